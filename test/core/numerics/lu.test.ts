import { afterEach, expect, test, vi } from 'vitest';
import { denseMatrix, factorLu } from '../../../src/core/numerics/linalg/dense';
import { luWorkspace } from '../../../src/core/numerics/linalg/lu-workspace';
import bytes from '../../../src/core/numerics/linalg/lu-update.as';

const entry = (i, j) => Math.sin((i + 1) * (j + 2) * (j + 3));

afterEach(() => vi.unstubAllGlobals());

test.each([5, 63, 64, 67, 128, 129, 262, 387])('PA = LU with |L| ≤ 1, for n = %d', (n) => {
  const { values, rows } = factorLu(denseMatrix(n, entry));
  expect(new Set(rows).size).toBe(n);
  let [defect, multiplier] = [0, 0];
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) {
      let sum = i <= j ? values[i * n + j] : 0;
      for (let k = 0; k < Math.min(i, j + 1); k++) sum += values[i * n + k] * values[k * n + j];
      defect = Math.max(defect, Math.abs(sum - entry(rows[i], j)));
      if (j < i) multiplier = Math.max(multiplier, Math.abs(values[i * n + j]));
    }
  expect(defect).toBeLessThan(1e-15 * n);
  expect(multiplier).toBeLessThanOrEqual(1);
});

test.each([0, NaN])('a column of %d is refused, and leaves nothing behind for the next matrix', (value) => {
  const before = factorLu(denseMatrix(131, entry));
  expect(factorLu(denseMatrix(200, (i, j) => (j === 131 ? value : entry(i, j))))).toBeUndefined();
  expect(factorLu(denseMatrix(131, entry))).toEqual(before);
});

test('the workspace is WebAssembly’s, is reused, and grows with n and not n²', () => {
  expect(WebAssembly.validate(bytes)).toBe(true);
  expect(bytes.length).toBeLessThan(2000);
  const { buffer } = luWorkspace(4096).values;
  expect(buffer.byteLength).toBeLessThan(10e6);
  factorLu(denseMatrix(300, entry));
  expect(luWorkspace(64).values.buffer === buffer).toBe(true);
});

function refuse() {
  throw new Error('Not supported.');
}

test.each([
  ['WebAssembly', undefined],
  ['its SIMD', { Module: refuse, Instance: WebAssembly.Instance }],
  [
    'memory for it',
    {
      Module: WebAssembly.Module,
      Instance: class {
        exports = { memory: { buffer: new ArrayBuffer(0), grow: refuse }, update: refuse };
      },
    },
  ],
])('without %s, plain JavaScript gives the same bits', async (_, standIn) => {
  const sizes = [70, 301];
  const expected = sizes.map((n) => factorLu(denseMatrix(n, entry)));
  vi.resetModules();
  const plain = await import('../../../src/core/numerics/linalg/dense');
  const { luWorkspace: workspace } = await import('../../../src/core/numerics/linalg/lu-workspace');
  vi.stubGlobal('WebAssembly', standIn);
  expect(workspace(64).values.buffer === workspace(64).values.buffer).toBe(false);
  sizes.forEach((n, k) => {
    const { values, rows } = plain.factorLu(denseMatrix(n, entry));
    expect(rows).toEqual(expected[k].rows);
    expect(values.every((value, at) => Object.is(value, expected[k].values[at]))).toBe(true);
  });
});
