import { checkSolvability, solvabilityOf, type Amplification } from '../../../diagnostics/solvability';
import type { Complex } from '../../../numerics/complex';
import { denseMatrix } from '../../../numerics/linalg/dense';
import { eigenvalues } from '../../../numerics/linalg/eigen';
import { addScaled, dot, norm2, scale, type Vector } from '../../../numerics/linalg/vector';
import { seededRandom } from '../../../numerics/random';
import { formatError, formatNumber } from '../../../support/format';
import type { Warning } from '../../../support/warning';
import { atEigenvalue, type MultilevelSystem } from './system';

const ONE: Complex = { re: 1, im: 0 };
const gap = (p: Complex, q: Complex): number => Math.hypot(p.re - q.re, p.im - q.im);
export const nearestTo = (target: Complex, values: Complex[]): Complex =>
  values.reduce((best, next) => (gap(next, target) < gap(best, target) ? next : best));

/** The operator's eigenvalues μ near 1 on one level, by Arnoldi's method on A⁻¹E, whose own are 1/(1 − μ). */
export function eigenvaluesNearOne(
  system: MultilevelSystem,
  level: number,
  coarse: number,
  steps = 8,
): Complex[] {
  const solve = (b: Vector): Vector =>
    level <= coarse ? system.solveCoarse(level, b) : system.byGmres(coarse, b, 1e-8).c;
  const random = seededRandom(1);
  // One solve first, so that the start is mostly what is sought.
  const start = solve(
    Float64Array.from({ length: system.sizeAt(level) }, (_, i) => random.normal() / (1 + i)),
  );
  const basis = [scale(start, 1 / norm2(start))];
  const columns: number[][] = [];
  while (columns.length < Math.min(steps, start.length)) {
    const w = solve(system.identity(basis.at(-1)!));
    const size = norm2(w);
    const column = basis.map((v) => {
      const projection = dot(v, w);
      addScaled(w, -projection, v);
      return projection;
    });
    const rest = norm2(w);
    if (!Number.isFinite(rest)) throw atEigenvalue();
    columns.push([...column, rest]);
    if (rest <= 1e-7 * size) break;
    basis.push(scale(w, 1 / rest));
  }
  return eigenvalues(denseMatrix(columns.length, (i, j) => columns[j][i] ?? 0)).map(({ re, im }) => ({
    re: 1 - re / (re * re + im * im),
    im: im / (re * re + im * im),
  }));
}

/** The quadrature leaves an eigenvalue uncertain by this much. */
const QUADRATURE_ERROR = 1e-6;

/**
 * The test for solvability. The matrices are too large to invert, so the norm of the inverse is taken as 1/|1 − μ|
 * for the eigenvalue μ nearest 1. That moves by O(h²), and is followed from level to level and extrapolated.
 */
export function eigenvalueWarnings(system: MultilevelSystem, coarse: number): Warning[] {
  const { level: n } = system.K;
  let [limit, error] = [ONE, 0];
  function* levels(): Generator<Amplification> {
    const first = Math.max(1, coarse);
    let before = eigenvaluesNearOne(system, first - 1, coarse);
    for (let level = first; level <= n; level++) {
      const values = eigenvaluesNearOne(system, level, coarse, level <= coarse ? 8 : 4);
      const mu = nearestTo(ONE, values);
      const old = nearestTo(mu, before);
      const [distance, change] = [gap(mu, ONE), gap(mu, old)];
      limit = { re: mu.re + (mu.re - old.re) / 3, im: mu.im + (mu.im - old.im) / 3 };
      // Level 0 is too coarse to extrapolate from, so the first step needs a wider margin.
      error = Math.max(level === 1 ? (4 * change) / 3 : change / 3, QUADRATURE_ERROR);
      const isOne = distance < QUADRATURE_ERROR && (change < QUADRATURE_ERROR || level === n);
      const margin = Math.min(distance, gap(limit, ONE));
      yield { norm: isOne ? Infinity : 1 / distance, growth: distance > 0.5 ? 1 : 1 + error / margin };
      before = values;
    }
  }
  const solvability = solvabilityOf(levels());
  return checkSolvability(
    solvability,
    atEigenvalue().message,
    `it is at or near an eigenvalue. The operator has one at about ${formatNumber(limit.re, 5)}, give or take ${formatError(error, 1)}, and 1 must not be one. The result may be far off. Raise the level, or change the factor of the kernel`,
  );
}
