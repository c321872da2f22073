import { clamp } from '../approximation/interval';
import { addScaled, dot, norm2, scale, type LinearMap, type Vector } from './vector';

export interface KrylovSolution {
  x: Vector;
  /** ‖b − Ax‖₂ / ‖b‖₂, by the recurrence. */
  residual: number;
}

interface KrylovSettings {
  onStep?: (residual: number) => void;
  /** Roughly A⁻¹. Its results are kept, so it may itself be an unfinished iteration. */
  precondition?: LinearMap;
}

/** The Krylov basis may take this many numbers, 64 MB, but has between 60 and 800 vectors. */
const BASIS_NUMBERS = 2 ** 23;

/**
 * One cycle of GMRES for Ax = b from x = 0. It stops at the relative residual `tolerance` or when the basis
 * is full; a caller that wants more restarts it on its own residual.
 */
export function gmres(
  A: LinearMap,
  b: Vector,
  tolerance: number,
  { onStep, precondition }: KrylovSettings = {},
): KrylovSolution {
  const x = new Float64Array(b.length);
  const size = norm2(b);
  if (size === 0) return { x, residual: 0 };
  const mostSteps = Math.min(b.length, clamp(BASIS_NUMBERS / b.length, 60, 800));
  const basis = [scale(b.slice(), 1 / size)];
  const directions: Vector[] = [];
  const columns: number[][] = [];
  const rotations: [number, number][] = [];
  const g = [1];

  for (let k = 0; k < mostSteps && Math.abs(g[k]) > tolerance; k++) {
    directions.push(precondition?.(basis[k]) ?? basis[k]);
    const w = A(directions[k]);
    const h = basis.map((v) => {
      const projection = dot(v, w);
      addScaled(w, -projection, v);
      return projection;
    });
    const rest = norm2(w);
    rotations.forEach(([c, s], i) => {
      [h[i], h[i + 1]] = [c * h[i] + s * h[i + 1], c * h[i + 1] - s * h[i]];
    });
    const pivot = Math.hypot(h[k], rest);
    // A maps the newest direction into the span of the earlier images: it is singular.
    if (!(pivot > 1e-15)) break;
    rotations.push([h[k] / pivot, rest / pivot]);
    g.push((-rest / pivot) * g[k]);
    g[k] *= h[k] / pivot;
    h[k] = pivot;
    columns.push(h);
    onStep?.(Math.abs(g[k + 1]));
    basis.push(scale(w, 1 / rest));
  }

  for (let k = columns.length - 1; k >= 0; k--) {
    const y = g[k] / columns[k][k];
    for (let i = 0; i < k; i++) g[i] -= y * columns[k][i];
    addScaled(x, y * size, directions[k]);
  }
  return { x, residual: Math.abs(g[columns.length]) };
}
