import { expect, test } from 'vitest';
import { findMatrix, peakOf, tileOf } from '../../../src/core/presentation/matrix-tiles';
import { compressionCost } from '../../../src/core/studies/compression';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';

const whole = (matrix) =>
  tileOf(matrix, { row: 0, column: 0, span: matrix.size, pixels: matrix.size }).values;
const run = (equation, options, rest = {}) => trial({ equation, ...rest }, 'wavelet-collocation', options);

test('the entries of K are the functionals of the wavelets’ images', () => {
  // For k = t²s², (Kw)(t) = t²∫s²w. The moments of w₀₀ and w₁₀ are −1/12 and 1/32, and ⟨ℓ₁₀, t²⟩ = 1/12.
  const K = findMatrix(run('u(t) - int(t^2 s^2 u(s), s, 0, 1) = 1', { level: 2 }).result, 'K');
  const entry = (row, column) => peakOf(K, row, column, 1).value;
  expectRelative(entry(0, 0), -1 / 108, 1e-12);
  expectRelative(entry(2, 0), -1 / 144, 1e-12);
  expectRelative(entry(2, 2), 1 / 384, 1e-11);
});

test('the kept entries are those of the full matrix, and the dropped ones are small', () => {
  const { result } = trial(presetDocument('00-4.8'), 'wavelet-collocation', { level: 6 });
  const K = findMatrix(result, 'K');
  const [kept, all] = [whole(K), whole(findMatrix(result, K.completedBy))];
  expect(kept.filter((value) => !Number.isNaN(value))).toHaveLength(7856);
  kept.forEach((value, k) => expectAbsolute(all[k], value || 0, Number.isNaN(value) ? 1e-4 : 1e-13));
});

test('the Jacobian is E − ψᵤK, with E unit upper triangular', () => {
  // u = 2, so ψᵤ = 4 everywhere.
  const { result } = run(
    'u(t) - int(log|t-s| u(s)^2, s, 0, 1) = f(t)',
    { level: 4, order: 3, compress: false },
    { exact: '2', guess: '2.1' },
  );
  const [K, J] = ['K', 'jacobian'].map((id) => whole(findMatrix(result, id)));
  for (let i = 0; i < 48; i++)
    for (let j = 0; j <= i; j++) expectAbsolute(J[48 * i + j] + 4 * K[48 * i + j], Number(i === j), 1e-10);
});

test('a row of the nodal matrix sums to the integral of the kernel', () => {
  const nodal = whole(
    findMatrix(run('u(t) + int(u(s)/sqrt|t-s|, s, 0, 1) = 1', { level: 3 }).result, 'nodal'),
  );
  const t = (2 + 2 / 3) / 8;
  expectRelative(
    nodal.subarray(5 * 16, 6 * 16).reduce((p, q) => p + q),
    -2 * (Math.sqrt(t) + Math.sqrt(1 - t)),
    1e-12,
  );
});

test('a pixel shows the largest entry under it', () => {
  const K = findMatrix(trial(presetDocument('00-4.8'), 'wavelet-collocation', { level: 5 }).result);
  const { magnitudes } = tileOf(K, { row: 16, column: 32, span: 32, pixels: 4 });
  expect(magnitudes[5]).toBeCloseTo(Math.log10(Math.abs(peakOf(K, 24, 40, 8).value)), 5);
});

test('the cost of compression is measured against the full method of Table 8', () => {
  const { task, result } = trial(presetDocument('00-4.8'), 'wavelet-collocation', { level: 8 });
  const { against, otherError } = compressionCost(task, result);
  expect(against).toBe('full');
  expectRelative(otherError, 3.9456e-6, 1e-3);
});
