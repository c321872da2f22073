/** The constants of recursion (3.2.4) in Schippers (1983): two-grid factors fall by d per level, and C bounds the interpolation. */
export interface BoundConstants {
  d: number;
  C: number;
}

/** w₁ = v₁ and wₚ = vₚ + wₚ₋₁^γₚ (vₚ + C), with vₚ = v₁dᵖ⁻¹. Both lists hold level p at index p − 1. */
export function multigridBounds(v1: number, gammas: readonly number[], { d, C }: BoundConstants): number[] {
  let w = 0;
  return gammas.map((gamma, i) => (w = v1 * d ** i + w ** gamma * (v1 * d ** i + C)));
}

/** The solver's test, wₚ² ≤ vₚ on every level. */
export function convergesFast(v1: number, gammas: readonly number[], constants: BoundConstants): boolean {
  return multigridBounds(v1, gammas, constants).every((w, i) => w * w <= v1 * constants.d ** i);
}

/** The v₁ up to which a W-cycle is sure to keep wₚ ≤ 2vₚ. */
export function sufficientFactor({ d, C }: BoundConstants): number {
  return (Math.hypot(1, C / d) - C / d) / 2;
}

/** The largest v₁ with which a W-cycle on some levels passes the solver's test, by bisection. */
export function largestFactor(levels: number, constants: BoundConstants): number {
  const gammas = new Array<number>(levels).fill(2);
  let [passes, fails] = [0, 1];
  while (fails - passes > 1e-12) {
    const middle = (passes + fails) / 2;
    if (convergesFast(middle, gammas, constants)) passes = middle;
    else fails = middle;
  }
  return passes;
}

/** The γ to try when the coarsest grid may not grow: 3 on more and more levels, then 4 and 5 on the second. */
export function strongerCycles(levels: number): number[][] {
  const threeUpTo = (last: number): number[] =>
    Array.from({ length: levels }, (_, i) => (i > 0 && i <= last ? 3 : 2));
  const threes = Array.from({ length: levels - 1 }, (_, i) => threeUpTo(i + 1));
  return [...threes, ...[4, 5].map((gamma) => threeUpTo(levels).fill(gamma, 1, 2))];
}
