import type { HierarchicalMatrix } from '../../../numerics/linalg/formats/hierarchical';
import { factorHodlr } from '../../../numerics/linalg/formats/hodlr-solver';
import { gmres } from '../../../numerics/linalg/gmres';
import { evenIndices, type Operator } from '../../../numerics/linalg/operator';
import { addScaled, dot, maxNorm, minus, norm2, type LinearMap } from '../../../numerics/linalg/vector';
import { Failure } from '../../../support/failure';

const CHECKED_ROWS = 40;
const [GOAL, RESTARTS] = [1e-14, 4];

/**
 * Solves (I − Ã/N)x = 1, and takes the largest residual on some rows of the true matrix. HODLR is factored. The other
 * formats have only their products, and go by GMRES.
 */
export function solveSecondKind(
  A: Operator,
  approximation: Operator,
  isHodlr: boolean,
): { residual: number; factorSeconds: number; solveSeconds: number } {
  const n = A.rows;
  if (n !== A.columns) throw new Failure('not-applicable', 'Only a square matrix gives a system to solve.');
  const ones = new Float64Array(n).fill(1);
  const system: LinearMap = (x) => addScaled(x.slice(), -1 / n, approximation.apply(x));
  const start = performance.now();
  const direct = isHodlr ? factorHodlr(approximation as HierarchicalMatrix, -1 / n) : undefined;
  const factored = performance.now();
  const x = direct?.(ones) ?? new Float64Array(n);
  let rest = minus(ones, system(x));
  // The factorisation does not pivot between blocks, so it too may need correcting.
  for (let round = 0; round < RESTARTS && maxNorm(rest) > 100 * GOAL * Math.max(1, maxNorm(x)); round++)
    rest = minus(
      ones,
      system(
        addScaled(x, 1, gmres(system, rest, (GOAL * Math.sqrt(n)) / norm2(rest), { precondition: direct }).x),
      ),
    );
  if (!(maxNorm(rest) < 1e-6) || maxNorm(x) > 1e12)
    throw new Failure(
      'singular',
      `I − Ã/N is singular, or too ill-conditioned for ${direct ? 'its factorisation' : 'GMRES. HODLR is solved directly, and may do'}.`,
    );
  const solveSeconds = (performance.now() - factored) / 1000;
  const residuals = Array.from(
    evenIndices(n, Math.min(n, CHECKED_ROWS)),
    (i) => x[i] - dot(A.block(i, 0, 1, n), x) / n - 1,
  );
  return { residual: maxNorm(residuals), factorSeconds: (factored - start) / 1000, solveSeconds };
}
