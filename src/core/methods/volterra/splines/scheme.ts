import { Collocation, type Answer, type Interpolated } from '../../../discretisation/marching/collocation';
import { etaOf, type SplineOptions } from '../../../discretisation/marching/options';
import { marchingCost, marchingResult } from '../../../discretisation/marching/result';
import { lagrangeCells } from '../../../discretisation/marching/spline';
import { clamp } from '../../../numerics/approximation/interval';
import { gradedMesh, powerMap } from '../../../numerics/approximation/mesh';
import type { Volterra } from '../../../problems/classes/volterra';
import { formatNumber } from '../../../support/format';
import type { FigureArtifact } from '../../descriptor/figure';
import { byCells, type MethodDefinition, type Monitor } from '../../descriptor/method';
import { within } from '../../descriptor/monitor';
import { ORDERS, unlessBroken, type Scheme } from './orders';

/** With this exponent the first of a million cells has the length 1e-180, and its integrals stay in range. */
export const STRONGEST_GRADING = 30;

/** A grading or smoothing exponent that theory asks for, as far as floating point allows. */
export function withinRange(exponent: number, alreadyApplied = 1): number {
  return clamp(Number(exponent.toPrecision(12)), 1, Math.max(1, STRONGEST_GRADING / alreadyApplied));
}

/** Plain splines on a graded mesh. The default r = m/γ gives the order m for u ~ tᵞ. */
export function gradedScheme(equation: Volterra, options: SplineOptions, interpolated: Interpolated): Scheme {
  const eta = etaOf(options);
  const grading = options.grading ?? withinRange(eta.length / equation.regularity());
  return { cells: options.cells, eta, grading, smoothing: 1, interpolated };
}

export function collocate(equation: Volterra, scheme: Scheme, monitor: Monitor = within()): Collocation {
  const knots = gradedMesh(equation.length, scheme.cells, scheme.grading);
  const cells = lagrangeCells(knots, scheme.eta, powerMap(equation.length, scheme.smoothing));
  return new Collocation(equation, cells, scheme.interpolated, monitor);
}

/** The working part of the descriptor of a method that chooses a scheme, marches, and answers. */
export function marchWith<Values extends SplineOptions>(
  schemeOf: (equation: Volterra, options: Values) => Scheme,
  answer: Answer,
  figuresOf: (collocation: Collocation, scheme: Scheme) => FigureArtifact[],
): Pick<MethodDefinition<Volterra, Values>, 'refinement' | 'order' | 'cost' | 'solve'> {
  return {
    refinement: byCells,
    order: (equation, options) =>
      unlessBroken(equation, ORDERS[answer](equation, schemeOf(equation, options))),
    cost: (options, equation) => marchingCost(options.cells, etaOf(options).length, equation),
    solve(equation, options, monitor) {
      const scheme = monitor.stage('assemble', () => schemeOf(equation, options));
      const { eta, grading, smoothing } = scheme;
      const collocation = collocate(equation, scheme, monitor);
      const result = marchingResult(collocation, answer, figuresOf(collocation, scheme));
      return {
        ...result,
        chosen: { points: eta.length, eta, grading, ...('smoothing' in options && { smoothing }) },
        warnings: [...result.warnings, ...cappedWarnings(equation, scheme, answer)],
      };
    },
  };
}

function cappedWarnings(equation: Volterra, scheme: Scheme, answer: Answer): string[] {
  const { grading, smoothing, eta } = scheme;
  if (grading * smoothing < STRONGEST_GRADING) return [];
  const order = ORDERS[answer](equation, scheme);
  if (order > eta.length - 1e-6) return [];
  return [
    `The solution starts like the power ${formatNumber(equation.regularity(), 3)}, and the order ${eta.length} would need first cells too short for floating point. Expect the order ${formatNumber(order, 3)}.`,
  ];
}
