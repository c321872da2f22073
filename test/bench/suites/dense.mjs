import { report, source } from '../harness.mjs';

const { denseMatrix, factorLu } = await source('src/core/numerics/linalg/dense.ts');

// The target for n = 1,024 is three times NumPy's time on one thread, which is measured apart.
for (const n of [32, 256, 1024]) {
  const { values } = denseMatrix(n, (i, j) => Math.sin((i + 1) * (j + 2) * (j + 3)));
  const times = Array.from({ length: Math.ceil(1e4 / n) }, () => {
    const matrix = { size: n, values: values.slice() };
    const start = performance.now();
    return factorLu(matrix) ? performance.now() - start : NaN;
  });
  const best = Math.min(...times);
  report(`LU, n = ${n}: ms`, best);
  report(`LU, n = ${n}: GFLOP/s`, ((2 / 3) * n ** 3) / best / 1e6);
}
