import type { CentralStencil } from '../../../numerics/approximation/central-stencil';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import { gradedRule } from '../../../numerics/quadrature/rays';

/**
 * w(i, l) such that ∫₀¹ log|ih − σ| g(σ) dσ ≈ h Σₗ w(i, l) g(lh), by central part interpolation of a g that
 * vanishes beyond the ends. It is a sum of the moments ∫₀¹ log(h|d − x|) Lₖ(x) dx (Orav-Puurand 2013).
 */
export function logWeights(
  { offsets, basis }: CentralStencil,
  cells: number,
): (i: number, l: number) => number {
  const m = offsets.length;
  const [near, far] = [gradedRule(0), gaussLegendre(16)];
  const moments = new Float64Array(2 * cells * m);
  const indexOf = (d: number, k: number): number => (d + cells - 1) * m + k;
  for (let d = 1 - cells; d <= cells; d++) {
    const { nodes, weights } = d === 0 || d === 1 ? near : far;
    // Each node is a distance from the end of the cell that faces the singularity.
    const gap = d > 0 ? d - 1 : -d;
    nodes.forEach((x, q) => {
      const weight = weights[q] * Math.log((gap + x) / cells);
      basis.at(d > 0 ? 1 - x : x).forEach((value, k) => (moments[indexOf(d, k)] += weight * value));
    });
  }
  return (i, l) => {
    let total = 0;
    for (let k = 0; k < m; k++) {
      const cell = l - offsets[k];
      if (cell >= 0 && cell < cells) total += moments[indexOf(i - cell, k)];
    }
    return total;
  };
}
