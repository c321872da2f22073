import { expect, test } from 'vitest';
import { onMeshes, solvabilityOf } from '../../../src/core/diagnostics/solvability';
import { solve } from '../../../src/core/solve/index';
import { refusalOf } from '../../support';

const verdictOf = (norms, gain) =>
  solvabilityOf(
    onMeshes([...norms.keys()], (k) => norms[k]),
    gain,
  ).verdict;

test.each([
  [[3, 3.1], 'solvable'],
  [[5e3, 2e4, 2.1e4], 'solvable'],
  [[1, 4, 16], 'solvable'],
  [[20, 80, 200], 'undecided'],
  [[3e3, 6e3, 1.2e4], 'singular'],
  [[1e12, 1e12], 'singular'],
  [[Infinity, Infinity], 'singular'],
])('the norms %j mean %s', (norms, verdict) => expect(verdictOf(norms)).toBe(verdict));

test('a norm that grows at the known rate is unbounded while it is still small', () => {
  expect([verdictOf([20, 80, 320]), verdictOf([20, 80, 320], 4)]).toEqual(['undecided', 'singular']);
});

// The operator c·3ts has the one eigenvalue c, and so has 9c·xypq on the square.
const documentsAt = (c) => [
  { equation: `u(t) = 1 + ${c}*int(3*t*s*u(s), s, 0, 1)` },
  { equation: `u(t) = 1 + ${c}*int(3*t*s*u(s), s, 0, 1)`, method: 'wavelet-collocation' },
  {
    kind: 'rectangle',
    options: { equation: `u(x,y) = 1 + ${c}*int(int(9*x*y*p*q*u(p,q), p, 0, 1), q, 0, 1)` },
  },
  { kind: 'polygon', options: { kernel: `${c}*12*x1*y1`, f: '1' } },
];

test('every family refuses at an eigenvalue, warns near one, and is silent away from it', () => {
  for (const document of documentsAt(1)) expect(refusalOf(document).code).toBe('singular');
  for (const document of documentsAt(0.9993)) expect(solve(document).warnings.join()).toMatch('magnifies');
  for (const document of documentsAt(0.5)) expect(solve(document).warnings).toEqual([]);
});
