import { Collocation, type Answer, type Interpolated } from '../../../discretisation/marching/collocation';
import {
  etaOf,
  STRONGEST_GRADING,
  withinRange,
  type SplineOptions,
} from '../../../discretisation/marching/options';
import { marchingCost, marchingResult } from '../../../discretisation/marching/result';
import { cellsBetween } from '../../../discretisation/space';
import { gradedMesh, powerMap } from '../../../numerics/approximation/mesh';
import type { Volterra } from '../../../problems/classes/volterra';
import { formatNumber } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import type { FigureArtifact } from '../../descriptor/figure';
import { nestedMonitor, type Monitor } from '../../descriptor/monitor';
import type { Solver } from '../../descriptor/solver';
import { ORDERS, unlessBroken, type SplineScheme } from './orders';

/** Plain splines on a graded mesh. The default r = m/γ gives the order m for u ~ tᵞ. */
export function gradedScheme(
  equation: Volterra,
  options: SplineOptions,
  interpolated: Interpolated,
): SplineScheme {
  const eta = etaOf(options);
  const grading = options.grading ?? withinRange(eta.length / equation.regularity());
  return { cells: options.cells, eta, grading, smoothing: 1, interpolated };
}

export function collocateSplines(
  equation: Volterra,
  scheme: SplineScheme,
  monitor: Monitor = nestedMonitor(),
): Collocation {
  const knots = gradedMesh(equation.length, scheme.cells, scheme.grading);
  const cells = cellsBetween(knots, scheme.eta, powerMap(equation.length, scheme.smoothing));
  return new Collocation(equation, cells, scheme.interpolated, monitor);
}

/** The solver of a method that chooses a scheme, marches, and answers. */
export function marchWith<Values extends SplineOptions>(
  schemeOf: (equation: Volterra, options: Values) => SplineScheme,
  answer: Answer,
  figuresOf: (collocation: Collocation, scheme: SplineScheme) => FigureArtifact[],
): Solver<Volterra, Values> {
  return {
    order: (equation, options) =>
      unlessBroken(equation, ORDERS[answer](equation, schemeOf(equation, options))),
    cost: (options, equation) => marchingCost(options.cells, etaOf(options).length, equation),
    solve(equation, options, monitor) {
      const scheme = monitor.stage('assemble', () => schemeOf(equation, options));
      const { eta, grading, smoothing } = scheme;
      const collocation = collocateSplines(equation, scheme, monitor);
      const result = marchingResult(collocation, answer, figuresOf(collocation, scheme));
      return {
        ...result,
        chosen: { points: eta.length, eta, grading, ...('smoothing' in options && { smoothing }) },
        warnings: [...result.warnings, ...cappedWarnings(equation, scheme, answer)],
      };
    },
  };
}

function cappedWarnings(equation: Volterra, scheme: SplineScheme, answer: Answer): Warning[] {
  const { grading, smoothing, eta } = scheme;
  if (grading * smoothing < STRONGEST_GRADING) return [];
  const order = ORDERS[answer](equation, scheme);
  if (order > eta.length - 1e-6) return [];
  return [
    warn(
      'reduced-order',
      `The solution starts like the power ${formatNumber(equation.regularity(), 3)}, and the order ${eta.length} would need first cells too short for floating point. Expect the order ${formatNumber(order, 3)}.`,
    ),
  ];
}
