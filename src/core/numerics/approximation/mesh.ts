/** length·(j/cells)^grading for j = 0…cells: a mesh whose cells shrink towards 0. */
export function gradedMesh(length: number, cells: number, grading: number): number[] {
  return Array.from({ length: cells + 1 }, (_, j) => length * (j / cells) ** grading);
}

/** The same towards both ends: each half of [0, length] is graded towards its own. */
export function twoSidedMesh(length: number, cells: number, grading: number): number[] {
  const fromEnd = (j: number): number => (length / 2) * ((2 * j) / cells) ** grading;
  return Array.from({ length: cells + 1 }, (_, j) =>
    2 * j <= cells ? fromEnd(j) : length - fromEnd(cells - j),
  );
}

/** An increasing change of variable t = φ(σ) that maps [0, length] onto itself. */
export interface SmoothingMap {
  forward(sigma: number): number;
  inverse(t: number): number;
}

/** t = length·(σ/length)^ρ, which turns tᵖ into σ^(ρp). */
export function powerMap(length: number, rho: number): SmoothingMap {
  if (rho === 1) return { forward: (sigma) => sigma, inverse: (t) => t };
  return {
    forward: (sigma) => length * (sigma / length) ** rho,
    inverse: (t) => length * (t / length) ** (1 / rho),
  };
}

/** The index of the cell that holds t, among increasing knots. A knot belongs to the cell on its left, or its right. */
export function cellAt(knots: readonly number[], t: number, side: 'left' | 'right' = 'left'): number {
  let [lo, hi] = [0, knots.length - 1];
  while (hi - lo > 1) {
    const middle = (lo + hi) >> 1;
    if (side === 'left' ? t <= knots[middle] : t < knots[middle]) hi = middle;
    else lo = middle;
  }
  return lo;
}

export function halved(knots: number[]): number[] {
  return knots.flatMap((knot, j) => (j > 0 ? [(knots[j - 1] + knot) / 2, knot] : [knot]));
}
