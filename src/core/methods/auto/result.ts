import { checkSolvability } from '../../diagnostics/solvability';
import { checkpointsOf, onDomain } from '../../discretisation/cell-samples';
import type { RealFunction } from '../../numerics/approximation/interval';
import { describePlace, isFirstKind, placeOf } from '../../problems/classes/general/traits';
import { formatCount, formatError, formatNumber } from '../../support/format';
import { warn } from '../../support/warning';
import { denseArtifact, type MatrixArtifact } from '../descriptor/artifacts';
import type { Result } from '../descriptor/result';
import { unknownAt, type DiscreteSolution } from './discrete-solution';
import { MARGIN } from './error-indicator';
import { singularFailure } from './first-root';
import { SAFETY, type CheckedSolution } from './to-tolerance';

export function functionsOf({
  solution: pass,
  poles,
}: Pick<CheckedSolution, 'solution' | 'poles'>): RealFunction[] {
  const { model } = pass.grid;
  return model.unknowns.map((_, i) => {
    const u = onDomain(model, (t) => {
      const pole = poles.find(({ at, unknown }) => unknown === i && Math.abs(t - at) <= 1e-15 * model.length);
      return pole ? pole.sign * Infinity : unknownAt(pass, i, t);
    });
    return model.isMirrored ? (t) => u(-t) : u;
  });
}

export function resultOf(verified: CheckedSolution, tolerance: number): Result {
  const { solution: pass, check, poles, scales, error, overall, rounding, solvability } = verified;
  const { grid, system, residuals } = pass;
  const { model, knots, nodes, panels } = grid;
  const solution = functionsOf(verified);
  const finer = functionsOf({ solution: check, poles });
  const n = nodes.length * model.unknowns.length + model.conditions.length;
  const fromLeft = (distances: number[]): number[] =>
    model.isMirrored ? distances.map((t) => model.length - t).reverse() : distances;
  const converged = error <= tolerance;
  const cause = pass.exhausted
    ? 'The solution has more detail than the largest mesh resolves.'
    : error <= 30 * rounding || error < 1e-12
      ? 'Rounding allows no less for this equation.'
      : 'Finer meshes did not lower it.';
  const perPanel = panels[0].points.length;
  return {
    solution,
    n,
    nonzeros: system ? n * n : (n * (n + perPanel * model.unknowns.length)) / 2,
    converged,
    account: accountOf(verified),
    estimate: {
      largest: overall * Math.max(...scales),
      relative: error,
      pointwise: solution.map((u, i) => (t) => SAFETY * Math.abs(u(t) - finer[i](t))),
      source: `checked against N = ${formatCount(check.grid.nodes.length * model.unknowns.length)}`,
    },
    checkpoints: checkpointsOf(0, knots)
      .filter((t) => poles.every(({ at }) => Math.abs(t - at) >= MARGIN * model.length))
      .map((t) => placeOf(model, t)),
    warnings: [
      ...pass.warnings,
      ...(model.isSearched
        ? []
        : [
            warn(
              'unchecked',
              'A formula has too much detail to be searched in full, so a narrow feature of it may have been missed.',
            ),
          ]),
      ...[
        ...new Set(
          poles.map(
            ({ at, unknown }) => `${model.unknowns[unknown]} is unbounded at ${describePlace(model, at)}.`,
          ),
        ),
      ].map((where) =>
        warn(
          'unbounded',
          `${where} Near that point the error is relative to its size, and is held from a distance of ${formatNumber(MARGIN * model.length, 2)} on.`,
        ),
      ),
      // An equation of the first kind magnifies by its nature.
      ...(isFirstKind(model)
        ? []
        : checkSolvability(
            solvability,
            singularFailure().message,
            `it is close to an eigenvalue${model.linear ? '' : ' or a fold'}, or badly conditioned`,
          )),
      ...(converged
        ? []
        : [
            warn(
              'tolerance-missed',
              `The tolerance ${formatError(tolerance, 1)} was not met: the error is about ${formatError(error)} of max(1, |u|). ${cause}`,
            ),
          ]),
    ],
    artifacts: {
      mesh: { knots: fromLeft(knots), nodes: fromLeft([...nodes]) },
      iterations: residuals.length > 0 && !model.linear ? [{ label: 'First mesh', residuals }] : [],
      matrices: systemArtifact(pass),
    },
  };
}

export function systemArtifact({ system, grid: { panels } }: DiscreteSolution): MatrixArtifact[] {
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
function accountOf({ solution: { grid, system } }: CheckedSolution): string {
  const { model, panels } = grid;
  const graded = [0, ...model.breaks, model.length].filter((point) =>
    panels.some(
      ({ left, right, width }) => (left === point || right === point) && width < 1e-3 * model.length,
    ),
  );
  const places = graded.slice(0, 3).map((point) => formatNumber(placeOf(model, point)));
  return [
    `${system ? 'Solved at once on' : `Marched ${model.isMirrored ? 'backwards ' : ''}over`} ${panels.length} ${panels.length === 1 ? 'panel' : 'panels'} of degree ${panels[0].points.length - 1}`,
    ...(graded.length > 0
      ? [`graded towards ${model.variable} = ${places.join(', ')}${graded.length > 3 ? ', …' : ''}`]
      : []),
    ...(system && !model.linear ? [model.guess ? 'from the guess' : 'without a guess'] : []),
  ].join(', ');
}
