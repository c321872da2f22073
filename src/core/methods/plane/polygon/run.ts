import { unseenDataWarnings, type CellSample } from '../../../diagnostics/unresolved-data';
import { thresholdOf } from '../../../discretisation/truncation';
import { dropBelow } from '../../../numerics/compression/threshold';
import type { Vector } from '../../../numerics/linalg/vector';
import { cellsAt, pointsOf, sizeUpTo } from '../../../numerics/triangles/cells';
import { pointIn, type Point } from '../../../numerics/triangles/geometry';
import type { PlaneFunction } from '../../../problems/plane/polygon/formulas';
import type { PolygonEquation } from '../../../problems/plane/polygon/read';
import { Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import type { Monitor } from '../../descriptor/monitor';
import { eigenvalueWarnings } from './eigenvalue';
import { integralsOf, type Integrals } from './integrals';
import { assemble } from './matrix';
import type { PolygonOptions } from './options';
import { defaultCoarse, polygonPlan, type PolygonPlan } from './plan';
import { PiecewiseLinear } from './solution';
import { MultilevelSystem, type MultilevelIteration } from './system';
import { truncationWarnings } from './truncation-check';
import { fromTriangleWavelets, toTriangleWavelets } from './wavelets';

export interface PolygonRun {
  options: PolygonOptions;
  plan: PolygonPlan;
  integrals: Integrals;
  system: MultilevelSystem;
  /** Those of K that are kept. */
  entries: number; /** Lf. */
  right: Vector;
  iteration: MultilevelIteration;
  solution: PiecewiseLinear;

  warnings: Warning[];
}

/** Of the residual, relative to the right side. */
export const TOLERANCE = 1e-11;

/** Solves (E − K)c = Lf. */
export function collocateOnPolygon(
  equation: PolygonEquation,
  options: PolygonOptions,
  monitor: Monitor,
): PolygonRun {
  const { level } = options;

  const plan = polygonPlan(options);
  const { roots } = plan;
  const integrals = monitor.stage('assemble', () => integralsOf(equation.kernel, roots, options));
  const warnings = [...plan.warnings, ...integrals.warnings];

  const forcing = monitor.stage('forcing', () => {
    const { f, doubt } = equation.forcing(roots, level, integrals);
    if (doubt > 0.01 * 4 ** -level)
      warnings.push(
        warn(
          'unresolved',
          `The kernel or the exact solution is rough, so the f that is made from them is good to only about ${formatError(doubt, 1)} of its size.`,
        ),
      );
    const points = cellsAt(roots, level).flatMap(({ corners }) => pointsOf(corners));
    const values = Float64Array.from(points, (x) => f(x[0], x[1]));
    if (equation.isTyped) warnings.push(...checkData(f, new PiecewiseLinear(roots, level, values)));
    return values;
  });
  const right = toTriangleWavelets(forcing, roots.length);
  const K = monitor.stage('assemble', () =>
    assemble(roots, level, plan.keeps, integrals.moments, (fraction) => monitor.progress(fraction)),
  );
  const threshold = thresholdOf(options);
  const entries = threshold === undefined ? K.stored : dropBelow(K, threshold);
  const system = new MultilevelSystem(K);
  const iteration = monitor.stage('solve', () => {
    warnings.push(...eigenvalueWarnings(system, defaultCoarse(roots, level)));
    return iterate(system, right, plan, options, warnings);
  });
  const solution = new PiecewiseLinear(roots, level, fromTriangleWavelets(iteration.c, roots.length));

  if (K.stored < K.rows ** 2 && integrals.kind !== 'graded' && iteration.outcome === 'converged')
    warnings.push(
      ...monitor.stage('evaluate', () => truncationWarnings(solution, forcing, integrals.moments[0])),
    );
  return { options, plan, integrals, system, entries, right, iteration, solution, warnings };
}

function checkData(f: PlaneFunction, interpolant: PiecewiseLinear): Warning[] {
  const cells = cellsAt(interpolant.roots, interpolant.level);
  const sample: CellSample = (i, s, t) => {
    // The far half of the square is folded onto the triangle.
    const point: Point = s + t > 1 ? [1 - t, 1 - s] : [s, t];
    return [f(...pointIn(cells[i].corners, point)), interpolant.onCell(i, point)];
  };
  return unseenDataWarnings('The right side', cells.length, sample, 'level');
}

/** Whether sweeps that were cut short have left an error well below that of the level. */
export const isSweptEnough = ({ residuals }: MultilevelIteration, level: number): boolean =>
  residuals.at(-1)! <= 1e-4 * 4 ** -level;

/** A coarse block of this size takes a few seconds to factor. */
const LARGEST_FALLBACK = 3100;

/** If GMRES fails with a coarse level that the user did not set, the plan's is raised. */
function iterate(
  system: MultilevelSystem,
  right: Vector,
  plan: PolygonPlan,
  options: PolygonOptions,
  warnings: Warning[],
): MultilevelIteration {
  const { solver, sweeps, level, coarse: given } = options;
  if (solver === 'gmres' || solver === 'direct') {
    const iteration = system.byGmres(plan.coarse, right, TOLERANCE);
    if (iteration.outcome === 'converged') return iteration;
    if (
      given === undefined &&
      plan.coarse < level &&
      sizeUpTo(plan.roots, plan.coarse + 1) <= LARGEST_FALLBACK
    ) {
      plan.coarse++;
      return iterate(system, right, plan, options, warnings);
    }
    throw new Failure(
      'diverged',
      `The residual stays at ${formatError(iteration.residuals.at(-1)!)} with the coarse level ${plan.coarse}: the kernel is too strong for it, or the equation is near an eigenvalue. Raise the coarse level, or weaken the kernel.`,
    );
  }
  const iteration = system.bySweeps(solver, plan.coarse, right, TOLERANCE, sweeps);
  const { residuals, outcome } = iteration;
  const [made, last] = [residuals.length - 1, residuals.at(-1)!];
  if (outcome === 'diverged')
    throw new Failure(
      'diverged',
      `The sweeps diverge with the coarse level ${plan.coarse}, and were stopped after ${made}. Raise the coarse level, or choose GMRES as the solver.`,
    );
  if (!isSweptEnough(iteration, level))
    warnings.push(
      warn(
        'not-converged',
        `After sweep ${made} with the coarse level ${plan.coarse} the residual is still ${formatError(last)}. Allow more sweeps, raise the coarse level, or choose GMRES.`,
      ),
    );
  return iteration;
}
