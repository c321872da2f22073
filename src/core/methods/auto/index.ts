import { probePoints, type RealFunction } from '../../numerics/approximation/interval';
import { maxNorm } from '../../numerics/linalg/vector';
import { asCordial, checkSpectrum } from '../../problems/classes/cordial';
import { asGeneral } from '../../problems/classes/general';
import type { Field, Model } from '../../problems/classes/general/model';
import { Objection, type Problem } from '../../problems/problem';
import { attempt, Failure } from '../../support/failure';
import { formatCount, formatError, formatNumber } from '../../support/format';
import { denseArtifact, type MatrixArtifact } from '../descriptor/artifacts';
import { defineMethod, type Result } from '../descriptor/method';
import { checkpointsOf, onDomain } from '../descriptor/shared-options';
import { unknownAt, type Pass } from './discrete-solution';
import { MARGIN } from './error-indicator';
import { isIllPosed, regularisable } from './ill-posed';
import { budgetFor, MOST_OPERATIONS } from './mesh';
import { regularise } from './regularisation/regularise';
import { isFirstKind, SAFETY, solveToTolerance, type Verified } from './to-tolerance';

/** An amplification above this gets a warning; empirical. */
const SENSITIVE = 300;

export const auto = defineMethod<{ problem: Problem; model: Model }, object>({
  id: 'auto',
  name: 'Automatic',
  summary:
    'Adaptive piecewise collocation of high order. It refines where the error is, and checks its answer against a finer one.',
  reference: 'atkinson1997',
  takes(problem) {
    const model = asGeneral(problem);
    return model instanceof Objection ? model : { problem, model };
  },
  options: {},
  order: () => undefined,
  cost: () => ({ n: 2000, entries: 4e6, bytes: 3e8, operations: MOST_OPERATIONS }),
  solve({ problem, model }, _options, monitor) {
    if (isIllPosed(model)) return regularise(regularisable(problem), problem.tolerance, monitor);
    requireConsistentStart(model);
    const warnings = monitor.stage('estimate', () => cordialWarnings(problem, model));
    const { tolerance } = problem;
    const verified = monitor.stage('solve', () =>
      solveToTolerance(model, {
        tolerance,
        budget: budgetFor(problem),
        onProgress: (done) => monitor.progress(done),
      }),
    );
    const result = resultOf(verified, tolerance);
    return { ...result, warnings: [...warnings, ...result.warnings] };
  },
});

/** With a bounded kernel, ∫ₐᵗ vanishes at a for every integrable solution, so a first-kind equation's data must too. */
function requireConsistentStart(model: Model): void {
  const { fields, equations, variable, start, length } = model;
  const isBounded = (field: Field): boolean =>
    field.kind === 'known' ||
    (field.kind === 'integral' &&
      field.operator.singularity.kind === 'smooth' &&
      !field.operator.singularity.elsewhere);
  for (const { rows, evaluate } of model.initial ? equations : []) {
    if (!rows.every((id) => isBounded(fields[id]))) continue;
    const dataAt = (t: number): number =>
      evaluate(t, 0, ...rows.map((id) => (fields[id].kind === 'known' ? fields[id].at(t) : 0)));
    const first = attempt(() => dataAt(0));
    if (
      typeof first === 'number' &&
      Math.abs(first) > 1e-10 * maxNorm(probePoints([0, length], 9).map(dataAt))
    )
      throw new Failure(
        'singular',
        `The equation has no solution: its integral vanishes at ${variable} = ${formatNumber(start)}, so its right side must vanish at ${variable} = ${formatNumber(start)} too.`,
      );
  }
}

function cordialWarnings(problem: Problem, model: Model): string[] {
  if (
    !model.initial ||
    !model.linear ||
    model.compact ||
    model.orders.some((order) => order > 0) ||
    isFirstKind(model)
  )
    return [];
  const cordial = attempt(() => asCordial(problem));
  return cordial instanceof Failure || cordial instanceof Objection ? [] : checkSpectrum(cordial);
}

export function functionsOf({ pass, poles }: Pick<Verified, 'pass' | 'poles'>): RealFunction[] {
  const { model } = pass.grid;
  return model.unknowns.map((_, i) =>
    onDomain(model, (t) => {
      const pole = poles.find(({ at, unknown }) => unknown === i && Math.abs(t - at) <= 1e-15 * model.length);
      return pole ? pole.sign * Infinity : unknownAt(pass, i, t);
    }),
  );
}

function resultOf(verified: Verified, tolerance: number): Result {
  const { pass, check, poles, scales, error, amplification } = verified;
  const { grid, system, residuals } = pass;
  const { model, knots, nodes, panels } = grid;
  const solution = functionsOf(verified);
  const finer = functionsOf({ pass: check, poles });
  const n = nodes.length * model.unknowns.length + model.conditions.length;
  const place = (t: number): string => `${model.variable} = ${formatNumber(model.start + t)}`;
  const converged = error <= tolerance;
  const cause = pass.exhausted
    ? 'The solution has more detail than the largest mesh resolves.'
    : 'Floating point allows no less for this equation.';
  const perPanel = panels[0].points.length;
  return {
    solution,
    n,
    nonzeros: system ? n * n : (n * (n + perPanel * model.unknowns.length)) / 2,
    converged,
    account: accountOf(verified),
    estimate: {
      largest: error * Math.max(...scales),
      pointwise: solution.map((u, i) => (t) => SAFETY * Math.abs(u(t) - finer[i](t))),
      source: `checked against N = ${formatCount(check.grid.nodes.length * model.unknowns.length)}`,
    },
    checkpoints: checkpointsOf(model.start, knots).filter((t) =>
      poles.every(({ at }) => Math.abs(t - model.start - at) >= MARGIN * model.length),
    ),
    warnings: [
      ...pass.warnings,
      ...new Set(
        poles.map(
          ({ at, unknown }) =>
            `${model.unknowns[unknown]} is unbounded at ${place(at)}. Near that point the error is relative to its size, and is held from a distance of ${formatNumber(MARGIN * model.length, 2)} on.`,
        ),
      ),
      ...(amplification > SENSITIVE && !isFirstKind(model)
        ? [
            `The equation magnifies changes in its data about ${formatError(amplification, 1)} times: it is close to an eigenvalue${model.linear ? '' : ' or a fold'}, or badly conditioned.`,
          ]
        : []),
      ...(converged
        ? []
        : [
            `The tolerance ${formatError(tolerance, 1)} was not met: the error is about ${formatError(error)} of max(1, |u|). ${cause}`,
          ]),
    ],
    artifacts: {
      mesh: { knots, nodes: [...nodes] },
      iterations: residuals.length > 0 && !model.linear ? [{ label: 'First mesh', residuals }] : [],
      matrices: systemArtifact(pass),
    },
  };
}

export function systemArtifact({ system, grid: { panels } }: Pass): MatrixArtifact[] {
  if (!system) return [];
  const about = {
    id: 'system',
    label: 'System',
    caption: 'The collocation equations, linearised at the solution.',
  };
  return [
    denseArtifact({ ...about, blocks: panels.map(({ points }, j) => j * points.length) }, system.size, () =>
      system.jacobian(),
    ),
  ];
}

/** What was done, in a line. */
function accountOf({ pass: { grid, system } }: Verified): string {
  const { model, panels } = grid;
  const graded = [0, ...model.breaks, model.length].filter((point) =>
    panels.some(
      ({ left, right, width }) => (left === point || right === point) && width < 1e-3 * model.length,
    ),
  );
  const places = graded.slice(0, 3).map((point) => formatNumber(model.start + point));
  return [
    `${system ? 'Solved at once on' : 'Marched over'} ${panels.length} ${panels.length === 1 ? 'panel' : 'panels'} of degree ${panels[0].points.length - 1}`,
    ...(graded.length > 0
      ? [`graded towards ${model.variable} = ${places.join(', ')}${graded.length > 3 ? ', …' : ''}`]
      : []),
    ...(system && !model.linear ? [model.guess ? 'from the guess' : 'without a guess'] : []),
  ].join(', ');
}
