import { uniformPoints, type RealFunction } from '../../../numerics/approximation/interval';
import { maxNorm } from '../../../numerics/linalg/vector';
import { graphOf, type FigureArtifact } from '../../descriptor/figure';
import type { ErrorEstimate } from '../../descriptor/result';
import {
  collocateGlobally,
  leastError,
  solutionOf,
  type SchemeByDegree,
  type SpectralRoot,
} from './collocate';
import { plotPoints, spectralError } from './figures';

interface TauEstimate extends ErrorEstimate {
  /** M − N. */
  extra: number;
  /** E, with its sign. */
  signed: RealFunction;
}

/** The estimate at M = N + 1 is kept if a much higher M finds no more than this many times as much. */
const AGREEMENT = 1.5;

/** The M against which the estimate at N + 1 is checked. */
export const checkingDegree = (degree: number): number => 2 * degree + 2;

/**
 * E^{N,M} solves the equation at degree M with the residual of u_N as its right side. The equation is linear and
 * u_N lies in the larger space, so E = u_M − u_N. M = N + 1 sees little of an error that falls slowly, or only at
 * every second degree: unless `extra` fixes M, it is checked against a much higher one.
 */
export function tauEstimate(
  root: SpectralRoot,
  schemes: SchemeByDegree,
  extra: number | undefined,
  order: () => number | undefined,
): TauEstimate {
  const { equation } = root.system;
  const degree = root.x.length - 1;
  const points = [
    ...uniformPoints([equation.start, equation.start + equation.length], 1001),
    ...plotPoints(root),
  ];
  const at = (higher: number, factor = 1): TauEstimate => {
    const difference = spectralError(root, solutionOf(collocateGlobally(equation, schemes, higher)));
    const signed: RealFunction = (t) => factor * difference(t);
    return {
      extra: higher - degree,
      signed,
      largest: Math.max(maxNorm(points.map(signed)), 1e-14 * maxNorm(root.x)),
      pointwise: [(t) => Math.abs(signed(t))],
      source: `estimated from the error equation at degree ${higher}`,
    };
  };
  const next = at(degree + (extra ?? 1));
  if (extra !== undefined) return next;
  const higher = checkingDegree(degree);
  // At an algebraic order, u_M keeps the share (N/M)^order of the error.
  const check = at(higher, 1 / (1 - ((degree + 1) / (higher + 1)) ** (order() ?? Infinity)));
  const chosen = check.largest > AGREEMENT * next.largest ? check : next;
  return { ...chosen, largest: Math.max(chosen.largest, leastError(root)) };
}

export function estimateFigure(root: SpectralRoot, { signed, extra }: TauEstimate): FigureArtifact {
  return {
    id: 'estimate',
    view: 'Error',
    title: 'The estimate over the error',
    caption: `The estimate solves the error’s own equation at degree N + ${extra}, and needs no exact solution.`,
    draw(context) {
      const { solution, isExact } = context.reference();
      const points = plotPoints(root);
      const label = isExact ? 'error' : 'error against a finer solution';
      return {
        x: { title: context.variable },
        y: { title: 'error' },
        series: [
          graphOf('estimate', points, signed),
          graphOf(label, points, spectralError(root, solution), 'guide'),
        ],
      };
    },
  };
}
