// AssemblyScript, compiled to WebAssembly by scripts/assemblyscript.mjs. It is the twin of `plainUpdate` in
// lu-workspace.ts, and must add in the same order, so that both give the same bits.

/** Bytes in a row of the workspace. As a constant, it goes into the load instructions. */
const ROW: usize = 8 * 264;
/** So many rows of A stay in the cache while B passes. */
const ROWS_AT_ONCE = 64;

/** C ← C − AB, in tiles of 4 × 4. The blocks are given by the indices of their first entries. */
export function update(c: i32, a: i32, b: i32, rows: i32, columns: i32, depth: i32): void {
  for (let top = 0; top < rows; top += ROWS_AT_ONCE) {
    const bottom = min(rows, top + ROWS_AT_ONCE);
    for (let j = 0; j < columns; j += 4)
      for (let i = top; i < bottom; i += 4)
        updateTile(8 * (c + j) + i * ROW, 8 * a + i * ROW, 8 * (b + j), depth);
  }
}

@inline
function updateTile(c: usize, a: usize, b: usize, depth: i32): void {
  let left0 = f64x2.splat(0), left1 = left0, left2 = left0, left3 = left0;
  let right0 = left0, right1 = left0, right2 = left0, right3 = left0;
  const end = a + 8 * depth;
  do {
    const left = v128.load(b), right = v128.load(b, 16);
    let factor = v128.load64_splat(a);
    left0 = plusProduct(left0, factor, left);
    right0 = plusProduct(right0, factor, right);
    factor = v128.load64_splat(a, ROW);
    left1 = plusProduct(left1, factor, left);
    right1 = plusProduct(right1, factor, right);
    factor = v128.load64_splat(a, 2 * ROW);
    left2 = plusProduct(left2, factor, left);
    right2 = plusProduct(right2, factor, right);
    factor = v128.load64_splat(a, 3 * ROW);
    left3 = plusProduct(left3, factor, left);
    right3 = plusProduct(right3, factor, right);
    a += 8;
    b += ROW;
  } while (a < end);
  subtract(c, left0, right0);
  subtract(c + ROW, left1, right1);
  subtract(c + 2 * ROW, left2, right2);
  subtract(c + 3 * ROW, left3, right3);
}

@inline
function plusProduct(sum: v128, x: v128, y: v128): v128 {
  return f64x2.add(sum, f64x2.mul(x, y));
}

@inline
function subtract(at: usize, left: v128, right: v128): void {
  v128.store(at, f64x2.sub(v128.load(at), left));
  v128.store(at, f64x2.sub(v128.load(at, 16), right), 16);
}
