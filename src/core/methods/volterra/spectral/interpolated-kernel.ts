import type { Cell } from '../../../discretisation/space';
import { product } from '../../../language/build';
import { compile } from '../../../language/compile';
import { dependsOn, type Expr } from '../../../language/syntax';
import { probePoints } from '../../../numerics/approximation/interval';
import { combine } from '../../../numerics/approximation/lagrange';
import { dot, maxNorm } from '../../../numerics/linalg/vector';
import type { VolterraTerm } from '../../../problems/classes/volterra/term';
import { breakpointsOf } from '../../../problems/kernel/breakpoints';
import type { RowRule } from './rule';

/**
 * For a kernel k(t, s)/√(t² − s²), a change of the weights that puts the tensor interpolant of k in its place.
 * That reads k at s > t too, so any other kernel, or a k that may not extend there, is left exact.
 */
export function kernelInterpolation(term: VolterraTerm, space: Cell): (exact: RowRule) => RowRule {
  const { points, basis, width: length } = space;
  const k = smoothNumerator(term, length);
  const table = k && Array.from(points, (s) => points.map((t) => k(t, s)));
  if (!table?.every((column) => Number.isFinite(maxNorm(column)))) return (exact) => exact;
  return (exact) => {
    const { t, s, weights } = exact;
    const inT = basis.at(space.localOf(t));
    const row = table.map((column) => dot(column, inT));
    return {
      ...exact,
      weights: weights.map((w, p) =>
        w === 0 ? 0 : (w / k!(t, s[p])) * combine(basis, row, 0, space.localOf(s[p])),
      ),
    };
  };
}

/** k up to a constant, if the kernel is k/√(t² − s²) and the formula of k has no break or pole anywhere. */
function smoothNumerator(
  { formula, kernel }: VolterraTerm,
  length: number,
): ((t: number, s: number) => number) | undefined {
  const smooth = numeratorsOf(formula).filter(
    (each) => !dependsOn(each, 'u0') && breakpointsOf(each).length === 0,
  );
  const k = compile(product(smooth), ['t', 's']);
  const shares = probePoints([0, 1], 5).reverse();
  const [first, ...others] = probePoints([0, length], 5).map((t, i) => {
    const s = t * shares[i];
    return (kernel(t, s, t - s) * Math.sqrt(t * t - s * s)) / k(t, s);
  });
  return others.every((value) => Math.abs(value / first - 1) < 1e-10) ? k : undefined;
}

function numeratorsOf(expr: Expr): Expr[] {
  if (expr.type === 'multiply' || expr.type === 'negate') return expr.args.flatMap(numeratorsOf);
  return expr.type === 'divide' ? numeratorsOf(expr.args[0]) : [expr];
}
