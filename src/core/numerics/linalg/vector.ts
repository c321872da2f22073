export type Vector = Float64Array;
export type LinearMap = (x: Vector) => Vector;

export function dot(x: Vector, y: Vector): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

export function norm2(x: Vector): number {
  const squares = dot(x, x);
  if (squares > 1e-280 && squares < 1e280) return Math.sqrt(squares);
  const size = maxNorm(x);
  return size > 0 && size < Infinity ? size * norm2(x.map((value) => value / size)) : size;
}

/** max |xᵢ|, and NaN if any entry is NaN. */
export function maxNorm(x: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < x.length; i++) most = Math.max(most, Math.abs(x[i]));
  return most;
}

export function maxDistance(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < x.length; i++) most = Math.max(most, Math.abs(x[i] - y[i]));
  return most;
}

/** y ← y + αx; returns y. */
export function addScaled(y: Vector, alpha: number, x: Vector): Vector {
  for (let i = 0; i < y.length; i++) y[i] += alpha * x[i];
  return y;
}

/** x ← αx; returns x. */
export function scale(x: Vector, alpha: number): Vector {
  for (let i = 0; i < x.length; i++) x[i] *= alpha;
  return x;
}

export const plus = (x: Vector, y: Vector): Vector => addScaled(x.slice(), 1, y);

export const minus = (x: Vector, y: Vector): Vector => addScaled(x.slice(), -1, y);
