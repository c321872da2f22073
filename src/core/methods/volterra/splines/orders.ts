import type { Interpolated } from '../../../discretisation/marching/collocation';
import { roughnessAtZero } from '../../../numerics/approximation/regularity';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import type { Volterra } from '../../../problems/classes/volterra';
import { densitiesAlone } from '../../../problems/classes/volterra/fractional-series';

/** A spline space, and how it enters the integrals. */
export interface SplineScheme {
  cells: number;
  eta: number[];
  grading: number;
  smoothing: number;
  interpolated: Interpolated;
}

/** ∫₀¹ xᵖ Π (x − ηₖ) dx. */
export function nodalMoment(eta: readonly number[], p = 0): number {
  const { nodes, weights } = gaussLegendre(eta.length + p);
  const moment = nodes.reduce((sum, x, j) => sum + eta.reduce((y, e) => y * (x - e), weights[j] * x ** p), 0);
  // The product is of size 4^−m. Parameters that are typed to seven digits still count as exact.
  return Math.abs(moment) <= 1e-6 * 4 ** -eta.length ? 0 : moment;
}

/** The order that the iterate adds to m: 1 − ν, as far as the nodal polynomial has vanishing moments. */
export function iterationGain({ nu }: Volterra, eta: readonly number[]): number {
  let vanishing = 0;
  while (vanishing < eta.length && nodalMoment(eta, vanishing) === 0) vanishing++;
  return Math.min(1 - nu, vanishing);
}

/** The integrals turn an error ε on the first cell, of length h, into one of ε·hᵖ. This is p. */
export function firstCellGain({ terms }: Volterra): number {
  return Math.min(1, ...terms.flatMap(({ corner, lambda }) => [corner, 1 - lambda]));
}

/** The first singular power of what is interpolated. A density may be rough through s as well as through u. */
export function roughnessOf(equation: Volterra, interpolated: Interpolated): number {
  const own = interpolated === 'density' ? densitiesAlone(equation) : [];
  return Math.min(equation.regularity(), ...own.map((f) => roughnessAtZero(f, equation.length)));
}

/** The theories know of no singularity but those on the diagonal and at the left end. */
export function unlessBroken({ terms }: Volterra, order: number): number | undefined {
  return terms.some(({ hasBreaks }) => hasBreaks) ? undefined : order;
}

/** min(m, ρrγ) for u ~ tᵞ (Kolk and Pedas 2009). A ρ that is not whole makes t itself rough, as σ^ρ. */
export function splineOrder(equation: Volterra, { eta, grading, smoothing }: SplineScheme): number {
  const gamma = Math.min(equation.regularity(), Number.isInteger(smoothing) ? Infinity : 1);
  return Math.min(eta.length, smoothing * grading * gamma);
}

/** min(m + α, r(γ + α)) for a kernel (t − s)^(α−1) and Gauss points (Määrits, Pedas and Vikerpuur 2024). */
function iterateOrder(equation: Volterra, { eta, grading, interpolated }: SplineScheme): number {
  return Math.min(
    eta.length + iterationGain(equation, eta),
    grading * (roughnessOf(equation, interpolated) + firstCellGain(equation)),
  );
}

export const ORDERS = { spline: splineOrder, iterate: iterateOrder };
