import { barycentricBasis, type PolynomialBasis } from '../../../numerics/approximation/lagrange';
import { powerMap } from '../../../numerics/approximation/mesh';
import type { Vector } from '../../../numerics/linalg/vector';

/** The polynomials in ξ = (t/length)^(1/ρ), by their values at some nodes. */
export interface SpectralSpace {
  length: number;
  /** The nodes, as values of t. */
  points: Vector;
  /** The Lagrange polynomials of the nodes, as functions of ξ. */
  basis: PolynomialBasis;
  xiOf: (t: number) => number;
}

/** `nodes` are values of ξ. */
export function mappedSpace(length: number, nodes: Vector, rho = 1): SpectralSpace {
  const map = powerMap(1, rho);
  return {
    length,
    points: nodes.map((xi) => length * map.forward(xi)),
    basis: barycentricBasis(nodes),
    xiOf: (t) => map.inverse(t / length),
  };
}

/** The same space on the first part of its interval. */
export function shortened({ length, points, basis, xiOf }: SpectralSpace, share: number): SpectralSpace {
  return {
    length: share * length,
    points: points.map((t) => share * t),
    basis,
    xiOf: (t) => xiOf(t / share),
  };
}
