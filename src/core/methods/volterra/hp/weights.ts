import { barycentricBasis } from '../../../numerics/approximation/lagrange';
import { addScaled, type Vector } from '../../../numerics/linalg/vector';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';

/** From this many cell widths away, the series of `far` needs at most TERMS terms. */
export const FAR = 4;
const TERMS = 28;

/**
 * Product weights on [0, 1] for a kernel d^−ν·(smooth), where d is the distance from a point beyond 1 and the smooth
 * part is interpolated at the Gauss points xⱼ. They multiply the whole kernel: Wⱼ = ∫₀¹ ℓⱼ(x) (d(x)/d(xⱼ))^−ν dx.
 */
export interface ProductWeights {
  /** All of them, for the point 1 + gap. */
  near(gap: number): Vector;
  /** Wⱼ from 1/d(xⱼ) ≤ 1/FAR. */
  far(j: number, closeness: number): number;
}

export function sampledWeights(m: number, nu: number): ProductWeights {
  const gauss = gaussLegendre(m);
  const basis = barycentricBasis(gauss.nodes);
  const panel = gaussLegendre(12 + Math.floor(m / 2));

  // The binomial series of (1 − (x − xⱼ)/d(xⱼ))^−ν. Its terms 1 to m vanish, as Gauss's rule is exact for them.
  const exact = gaussLegendre(m + TERMS / 2);
  const series = new Float64Array(m * TERMS);
  exact.nodes.forEach((x, q) =>
    basis.at(x).forEach((value, j) => {
      for (let n = 0, term = exact.weights[q] * value; n < TERMS; n++) {
        series[j * TERMS + n] += term;
        term *= ((nu + n) * (x - gauss.nodes[j])) / (n + 1);
      }
    }),
  );

  return {
    near(gap) {
      const weights = new Float64Array(m);
      // Each panel is as wide as its distance from the point.
      for (let from = 0; from < 1;) {
        const width = Math.min(1 - from, Math.max(gap + from, 1e-300));
        panel.nodes.forEach((x, q) => {
          const back = from + width * x;
          addScaled(weights, width * panel.weights[q] * (gap + back) ** -nu, basis.at(1 - back));
        });
        from += width;
      }
      return weights.map((weight, j) => weight * (gap + 1 - gauss.nodes[j]) ** nu);
    },
    far(j, closeness) {
      let power = closeness;
      for (let n = 0; n < m; n++) power *= closeness;
      let sum = gauss.weights[j];
      for (let n = m + 1; n < TERMS && power > 1e-16; n++, power *= closeness)
        sum += series[j * TERMS + n] * power;
      return sum;
    },
  };
}
