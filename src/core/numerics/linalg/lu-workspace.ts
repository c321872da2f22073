import { once } from '../../support/cache';
import bytes from './lu-update.as';

/** Columns that are factored together. */
export const BLOCK = 128;
/** A row holds two blocks, and padding: a power of two would send every row to the same cache lines. See ROW in lu-update.as. */
export const STRIDE = 2 * BLOCK + 8;

/**
 * C ← C − AB for blocks of the workspace, given by the indices of their first entries. C is rows × columns,
 * both rounded up to multiples of 4, and A has `depth` ≥ 1 columns.
 */
type Update = (c: number, a: number, b: number, rows: number, columns: number, depth: number) => void;

export interface Workspace {
  values: Float64Array;
  update: Update;
}

const PAGE_BYTES = 65536;

/** Undefined where WebAssembly or its SIMD is missing, or a content security policy forbids it. */
const compiled = once(() => {
  try {
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    return exports as { memory: WebAssembly.Memory; update: Update };
  } catch {
    return undefined;
  }
});

/**
 * Room for two blocks of columns of an n × n matrix, valid until the next call. WebAssembly's memory never
 * shrinks, which is why the matrix itself stays out of it: this is 2 kB a row, or 29 MB for a matrix of 1.5 GB.
 */
export function luWorkspace(n: number): Workspace {
  const length = (n + 3) * STRIDE;
  const wasm = compiled();
  if (wasm && grown(wasm.memory, 8 * length))
    return { values: new Float64Array(wasm.memory.buffer, 0, length), update: wasm.update };
  const values = new Float64Array(length);
  return { values, update: (...blocks) => plainUpdate(values, ...blocks) };
}

function grown(memory: WebAssembly.Memory, size: number): boolean {
  const missing = Math.ceil((size - memory.buffer.byteLength) / PAGE_BYTES);
  try {
    if (missing > 0) memory.grow(missing);
    return true;
  } catch {
    return false;
  }
}

/** In tiles of 2 × 4, whose sums fit in registers. */
function plainUpdate(w: Float64Array, ...[c, a, b, rows, columns, depth]: Parameters<Update>): void {
  for (let i = 0; i < rows; i += 2) {
    for (let j = 0; j < columns; j += 4) {
      // prettier-ignore
      let p0 = 0, p1 = 0, p2 = 0, p3 = 0, q0 = 0, q1 = 0, q2 = 0, q3 = 0;
      for (let k = a + i * STRIDE, end = k + depth, at = b + j; k < end; k++, at += STRIDE) {
        // prettier-ignore
        const p = w[k], q = w[k + STRIDE], b0 = w[at], b1 = w[at + 1], b2 = w[at + 2], b3 = w[at + 3];
        p0 += p * b0;
        p1 += p * b1;
        p2 += p * b2;
        p3 += p * b3;
        q0 += q * b0;
        q1 += q * b1;
        q2 += q * b2;
        q3 += q * b3;
      }
      const at = c + i * STRIDE + j;
      w[at] -= p0;
      w[at + 1] -= p1;
      w[at + 2] -= p2;
      w[at + 3] -= p3;
      w[at + STRIDE] -= q0;
      w[at + STRIDE + 1] -= q1;
      w[at + STRIDE + 2] -= q2;
      w[at + STRIDE + 3] -= q3;
    }
  }
}
