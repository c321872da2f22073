import { describe, expect, test } from 'vitest';
import { compress } from '../../../src/core/index';
import { expectAbsolute, failureOf } from '../../support';

describe('a matrix that is too large to form', () => {
  const N = 4100;
  const at = (k) => (k + 0.5) / N;

  test.each([
    ['log(abs(t-s))', 'hodlr', (t, s) => (t === s ? 0 : Math.log(Math.abs(t - s)))],
    [
      'exp(-((t-s-0.3)/0.0005)^2)*exp(-((t-0.7)/0.01)^2) + t*s',
      'h-matrix',
      (t, s) => Math.exp(-(((t - s - 0.3) / 0.0005) ** 2) - ((t - 0.7) / 0.01) ** 2) + t * s,
    ],
    [
      'max(0, t-0.9)*max(0, 0.1-s)/(1+t*s)',
      'hodlr',
      (t, s) => (Math.max(0, t - 0.9) * Math.max(0, 0.1 - s)) / (1 + t * s),
    ],
    [
      'exp(-((t-0.7)^2+(s-0.2)^2)/1e-5) + t',
      'hodlr',
      (t, s) => Math.exp(-((t - 0.7) ** 2 + (s - 0.2) ** 2) / 1e-5) + t,
    ],
    ['exp(-3000*abs(t-s))', 'h-matrix', (t, s) => Math.exp(-3000 * Math.abs(t - s))],
  ])('%s as %s meets the tolerance, and says that its error is an estimate', (formula, format, kernel) => {
    const report = compress(formula, { size: N, format, tolerance: 1e-8 });
    let [error, norm] = [0, 0];
    for (let top = 0; top < N; top += 410)
      report.entries(top, 410).forEach((value, k) => {
        const exact = kernel(at(top + Math.floor(k / N)), at(k % N));
        error += (value - exact) ** 2;
        norm += exact ** 2;
      });
    expect(report.errorIsEstimate).toBe(true);
    expect(Math.sqrt(error / norm)).toBeLessThanOrEqual(1e-8);
    expectAbsolute(report.error, Math.sqrt(error / norm), 3e-9);
  });

  test('is built in the hierarchical formats alone', () => {
    expect(compress('t*s', { size: N }).map(({ format }) => format)).toEqual(['hodlr', 'h-matrix']);
    expect(failureOf(() => compress('t*s', { size: N, format: 'wavelet' })).message).toMatch(/choose HODLR/);
  });
});
