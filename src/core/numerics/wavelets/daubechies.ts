import { complex, difference, modulus, over, polar, raised, times, type Complex } from '../complex';

/**
 * Daubechies' minimum-phase filter with M vanishing moments, of length 2M and norm 1. It is (1 + z)ᴹ times a factor
 * z − r for each root y of Σ C(M − 1 + k, k) yᵏ, k < M, where r + 1/r = 2 − 4y and |r| < 1. Daubechies (1992), ch. 6.
 */
export function daubechiesFilter(moments: number): number[] {
  const binomials = [1];
  for (let k = 1; k < moments; k++) binomials.push((binomials[k - 1] * (moments - 1 + k)) / k);
  const zeros = rootsOf(binomials).map((y) => {
    const middle = complex(1 - 2 * y.re, -2 * y.im);
    const r = difference(middle, raised(difference(times(middle, middle), complex(1)), 0.5));
    return modulus(r) < 1 ? r : over(complex(1), r);
  });
  let filter = [complex(1)];
  for (const zero of [...zeros, ...new Array<Complex>(moments).fill(complex(-1))])
    filter = [...filter, complex(0)].map((c, k) => (k === 0 ? c : difference(c, times(zero, filter[k - 1]))));
  const size = Math.hypot(...filter.map(({ re }) => re));
  return polished(filter.map(({ re }) => re / size));
}

/** The roots lose a digit or two. Projecting onto each condition Σ hₖhₖ₊₂ₘ = δₘ in turn restores orthonormality. */
function polished(h: number[]): number[] {
  const at = (k: number): number => h[k] ?? 0;
  for (let sweep = 0; sweep < 20; sweep++)
    for (let shift = 0; shift < h.length; shift += 2) {
      const defect = h.reduce((sum, value, k) => sum + value * at(k + shift), 0) - Number(shift === 0);
      const gradient = h.map((_, k) => at(k + shift) + at(k - shift));
      const step = defect / Math.hypot(...gradient) ** 2;
      h = h.map((value, k) => value - step * gradient[k]);
    }
  return h;
}

/** Of Σ cₖyᵏ, whose roots are simple, by the iteration of Durand and Kerner. */
function rootsOf(c: number[]): Complex[] {
  const roots = c.slice(1).map((_, k) => polar(0.4, 0.7 + (2 * Math.PI * k) / (c.length - 1)));
  for (let sweep = 0; sweep < 100; sweep++)
    roots.forEach((y, i) => {
      const value = c.reduceRight(
        (sum, coefficient) => difference(times(sum, y), complex(-coefficient)),
        complex(0),
      );
      const slope = roots.reduce(
        (product, other, k) => (k === i ? product : times(product, difference(y, other))),
        complex(c.at(-1)!),
      );
      roots[i] = difference(y, over(value, slope));
    });
  return roots;
}
