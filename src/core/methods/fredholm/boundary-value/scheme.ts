import { etaOf, type SplineOptions } from '../../../discretisation/marching/options';
import { clamp } from '../../../numerics/approximation/interval';
import { maxDistance } from '../../../numerics/linalg/vector';
import type { BoundaryValue } from '../../../problems/classes/boundary-value';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';

export interface ProductIntegrationOptions extends SplineOptions {
  interpolation?: number;
  xi?: number[];
}

/** A mesh graded towards both ends, with the collocation points η and the interpolation nodes ξ of each cell. */
export interface ProductScheme {
  cells: number;
  grading: number;
  eta: number[];
  xi: number[];
}

/** The given nodes; else η if that was given; else one Gauss point more than m, which is what raises the order. */
export function xiOf({ points, eta, interpolation, xi }: ProductIntegrationOptions): number[] {
  return xi ?? (interpolation === undefined && eta ? eta : etaOf({ points: interpolation ?? points + 1 }));
}

const areGauss = (nodes: number[]): boolean => maxDistance(nodes, etaOf({ points: nodes.length })) < 1e-9;

/** The order in u that Pedas and Tamme (2011) prove is the least of slope·r and plateau. Their 1 − ν is γ here. */
function orderLine(equation: BoundaryValue, eta: number[], xi: number[]): { slope: number; plateau: number } {
  const { order: n, local, integrals } = equation;
  const gamma = equation.regularity();
  const [m, m1] = [eta.length, xi.length];
  const basic = integrals.length > 0 ? Math.min(m, m1) : m;
  if (integrals.some(({ derivative }) => derivative === n)) return { slope: gamma, plateau: basic };
  if (!areGauss(eta) || !areGauss(xi)) return { slope: 1 + gamma, plateau: basic };
  const highest = Math.max(0, ...[...local, ...integrals].map(({ derivative }) => derivative));
  const interpolated = integrals.map(
    ({ singularity: { exponent, elsewhere } }) => m1 + (elsewhere ? 0 : Math.min(1, 1 - exponent)),
  );
  const conditioned = equation.conditions.flatMap(({ terms }) =>
    terms.filter(({ at }) => !equation.domain.includes(at)),
  );
  // A condition inside a cell loses what Gauss points gain over whole cells.
  const gains = [m, n - highest, ...conditioned.map(({ derivative }) => n - derivative)];
  return { slope: 1 + gamma, plateau: Math.min(m + Math.min(...gains), ...interpolated) };
}

export function productOrder(equation: BoundaryValue, { grading, eta, xi }: ProductScheme): number {
  const { slope, plateau } = orderLine(equation, eta, xi);
  return Math.min(slope * grading, plateau);
}

/** The shortest cell, relative to the ends of the domain: by default, and before its points merge in rounding. */
const SHORTEST = { chosen: 1e-12, allowed: 1e-14 };

/** The default grading is the least, in tenths, that reaches the plateau of the order. */
export function productScheme(equation: BoundaryValue, options: ProductIntegrationOptions): ProductScheme {
  const { cells } = options;
  const [eta, xi] = [etaOf(options), xiOf(options)];
  const [a, b] = equation.domain;
  const steepest = (share: number): number => {
    const range = (b - a) / 2 / (share * Math.max(b - a, Math.abs(a), Math.abs(b)));
    return Math.max(1, Math.floor((10 * Math.log(range)) / Math.log(Math.max(1, cells / 2))) / 10);
  };
  const { slope, plateau } = orderLine(equation, eta, xi);
  const grading =
    options.grading ??
    clamp(Math.ceil((10 * plateau) / slope - 1e-9) / 10, 1, Math.min(12, steepest(SHORTEST.chosen)));
  if (grading > steepest(SHORTEST.allowed))
    throw new Failure(
      'invalid-option',
      `With ${cells} cells and this grading, the last cells vanish in rounding. Lower grading to ${formatNumber(steepest(SHORTEST.allowed))}, or use fewer cells.`,
    );
  return { cells, grading, eta, xi };
}
