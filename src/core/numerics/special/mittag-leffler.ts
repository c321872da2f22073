import gamma from '@stdlib/math-base-special-gamma';
import { complex, difference, over, polar, times, type Complex } from '../complex';

export const MITTAG_LEFFLER_LIMITS = { least: 0.01, most: 50 };

/** E_{α,β}(z) = Σ zᵏ / Γ(αk + β) for real z and α > 0, to about 1e-13 of max(1, |E|). */
export function mittagLeffler(alpha: number, beta: number, z: number): number {
  const { least, most } = MITTAG_LEFFLER_LIMITS;
  if (!(alpha >= least && alpha <= most && Math.abs(beta) <= most && Number.isFinite(z))) return NaN;
  if (Math.abs(z) ** (1 / alpha) <= 2) return powerSeries(alpha, beta, z);
  // A large β makes the transform too singular at 0 for the contour; this recurrence lowers it.
  if (beta > alpha + 1) return (mittagLeffler(alpha, beta - alpha, z) - 1 / gamma(beta - alpha)) / z;
  return laplaceInversion(alpha, beta, z);
}

const exponential = ({ re, im }: Complex): Complex => polar(Math.exp(re), im);

function powerSeries(alpha: number, beta: number, z: number): number {
  let sum = 0;
  for (let k = 0; ; k++) {
    const x = alpha * k + beta;
    const term = x <= 0 && Number.isInteger(x) ? 0 : z ** k / gamma(x);
    sum += term;
    if (x > 3 && !(Math.abs(term) > 1e-18 * Math.abs(sum))) return sum;
  }
}

/**
 * Inverts s^(α−β) / (s^α − z) by the trapezoidal rule on a parabola.
 * The poles are subtracted first and inverted exactly, so it does not matter on which side they lie.
 */
function laplaceInversion(alpha: number, beta: number, z: number): number {
  const radius = Math.abs(z) ** (1 / alpha);
  const poles: { at: Complex; residue: Complex }[] = [];
  for (let k = -Math.ceil(alpha); k <= Math.ceil(alpha); k++) {
    const angle = ((z < 0 ? 1 : 0) + 2 * k) * (Math.PI / alpha);
    if (Math.abs(angle) < Math.PI)
      poles.push({
        at: polar(radius, angle),
        residue: polar(radius ** (1 - beta) / alpha, (1 - beta) * angle),
      });
  }
  const nodes = 22;
  const [step, width] = [3 / nodes, (Math.PI * nodes) / 12];
  let sum = 0;
  for (let k = 0; k < nodes; k++) {
    const y = (k + 0.5) * step;
    const [size, angle] = [width * (1 + y * y), 2 * Math.atan(y)];
    const s = polar(size, angle);
    const denominator = difference(polar(size ** alpha, alpha * angle), complex(z));
    let value = over(polar(size ** (alpha - beta), (alpha - beta) * angle), denominator);
    for (const { at, residue } of poles) value = difference(value, over(residue, difference(s, at)));
    sum += times(times(exponential(s), value), complex(1, y)).re;
  }
  const fromPoles = poles.reduce((total, { at, residue }) => total + times(residue, exponential(at)).re, 0);
  return (2 * width * step * sum) / Math.PI + fromPoles;
}
