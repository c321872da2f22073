import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { trial } from '../../../src/core/studies/reproduction';
import { findPreset } from '../../../src/gallery/papers';
import { expectRelative, presetDocument, runExperiment, said } from '../../support';
import { describePaper } from '../describe-paper';

const run = (id, options) => trial(presetDocument(id), 'jacobi-spectral', options);
const largest = ({ task, error }) => error(uniformPoints(task.problem.domain, 1001));

describePaper('20', ({ ours }) => {
  test('the weighted error of Table 1 goes on falling where the printed one stalls', () => {
    const rows = ours('table-1-l2', 'error').slice(4);
    [2.102e-5, 4.356e-6, 1.141e-6, 3.549e-7].forEach((error, i) => expectRelative(rows[i], error, 1e-3));
  });

  test.each([
    ['gauss', 1.95e-3],
    ['left-radau', 1.209e-3],
    ['right-radau', 2.654e-3],
    ['lobatto', 7.693e-4],
  ])('Example 5.1 at N = 8 with %s nodes', (family, error) =>
    expectRelative(largest(run('20-5.1', { degree: 8, family })), error, 1e-3),
  );

  test.each([
    [8, 1.343e-1],
    [16, 7.426e-2],
    [32, 3.918e-2],
    [64, 2.014e-2],
  ])('the solution that is not smooth, at N = %d', (degree, error) =>
    expectRelative(largest(run('20-rough', { degree })), error, 1e-3),
  );

  test('the predicted orders are 7.2, exponential and 1', () => {
    const [power, analytic, rough] = ['20-5.1', '20-5.2', '20-rough'].map((id) => {
      const { method, problem } = run(id, {}).task;
      return method.order(problem, {});
    });
    expect(power).toBeCloseTo(7.2, 2);
    expect([analytic, rough]).toEqual([undefined, 1]);
  });

  test.each([24, 32, 40])('Example 5.2 keeps to the true root at N = %d', (degree) =>
    expect(largest(run('20-5.2', { degree }))).toBeLessThan(1e-8),
  );

  test('a guess that leads to a false root of Example 5.2 does not decide the answer', () =>
    expect(solve(presetDocument('20-5.2', { guess: '0' })).error).toBeLessThan(1e-7));

  test.each([8, 12, 16, 20, 24, 32])(
    'on [0, 1] at N = %d, Example 5.2 has its true root or a warning',
    (degree) => {
      const { error, result } = trial(presetDocument('20-5.2', { domain: [0, 1] }), 'jacobi-spectral', {
        degree,
      });
      expect(error() < 1e-5 || /spurious/.test(said(result.warnings)), `error ${error()}`).toBe(true);
    },
  );

  const onSquare = (degree) => runExperiment(findPreset('20-square').document, { degree }).result.error;

  test.each([
    [4, 3.054e-3],
    [6, 2.186e-5],
    [8, 8.723e-8],
    [10, 2.214e-10],
  ])('two variables at N = %d', (degree, error) => expectRelative(onSquare(degree), error, 1e-3));

  test('two variables at N = 14 reach rounding level', () => expect(onSquare(14)).toBeLessThan(1e-12));
});
