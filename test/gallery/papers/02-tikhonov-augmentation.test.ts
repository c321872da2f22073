import { expect, test } from 'vitest';
import { compositeNodes, uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { logLogSlope } from '../../../src/core/numerics/approximation/log-log-slope';
import { addScaled, norm2 } from '../../../src/core/numerics/linalg/vector';
import { gaussLegendre } from '../../../src/core/numerics/quadrature/gauss';
import { waveletSum } from '../../../src/core/numerics/wavelets/orthonormal';
import { asFirstKind } from '../../../src/core/problems/classes/first-kind';
import { readEquationProblem } from '../../../src/core/problems/problem';
import { trial } from '../../../src/core/studies/reproduction';
import { outcome } from '../../../src/gallery/02-tikhonov-augmentation/recipe';
import { expectAbsolute, expectRelative, figureOf, presetDocument, refusalOf } from '../../support';
import { describePaper } from '../describe-paper';

/** δ, α*, its error, and the error of the a priori rule: from an independent computation without noise. */
const CHECK = {
  1: [
    [5.637e-3, 4.459e-2, 8.571e-2, 6.207e-2],
    [4.549e-4, 7.728e-3, 1.576e-2, 1.21e-2],
    [1.824e-4, 4.167e-3, 8.562e-3, 6.626e-3],
    [6.065e-5, 1.986e-3, 4.108e-3, 3.197e-3],
    [8.455e-5, 2.483e-3, 5.127e-3, 3.984e-3],
  ],
  2: [
    [3.04e-2, 3.632e-1, 1.759e-1, 3.061e-2],
    [2.213e-3, 5.098e-2, 4.288e-2, 3.397e-3],
    [2.39e-4, 7.023e-3, 9.799e-3, 4.144e-4],
    [1.232e-5, 8.287e-4, 1.323e-3, 3.071e-5],
    [3.029e-6, 3.197e-4, 5.39e-4, 7.917e-6],
  ],
};

describePaper('02', ({ paper, ours }) => {
  const printed = (example, column) => {
    const { rows, columns } = paper.tables[example - 1];
    return rows.map((row) => row[columns.indexOf(column)]);
  };

  test('g(α)/δ meets τ at both marked crossings', () => {
    const figure = figureOf(presetDocument('02-1'), 'a-posteriori');
    const [first, second] = [figure['A posteriori'], figure['Second crossing']];
    for (const { y } of [first, second]) expectRelative(y[0], 3, 1e-5);
    expect(second.x[0]).toBeGreaterThan(10 * first.x[0]);
  });

  test('the basis is orthonormal', () => {
    const points = compositeNodes([0, 1], 16, gaussLegendre(2).nodes);
    const members = Array.from({ length: 32 }, (_, i) =>
      points.map(waveletSum(new Float64Array(32).fill(1, i, i + 1))),
    );
    members.forEach((v, i) =>
      members.forEach((w, j) =>
        expectAbsolute(v.reduce((sum, x, q) => sum + x * w[q], 0) / 32, Number(i === j), 1e-12),
      ),
    );
  });

  test.each([
    [1, (t, s) => Math.sin(s + t)],
    [2, (t, s) => (1 + t * s) * Math.exp(t * s)],
  ])('the solution of Example %d solves it', (example, k) => {
    const { problem, exact } = readEquationProblem(presetDocument(`02-${example}`));
    const { nodes, weights } = gaussLegendre(20);
    for (const t of uniformPoints([0, 1], 11))
      expectAbsolute(
        nodes.reduce((sum, s, q) => sum + weights[q] * k(t, s) * exact[0](s), 0),
        asFirstKind(problem).f(t),
        1e-12,
      );
  });

  test.each([1, 2])('Example %d agrees with an independent computation', (example) => {
    CHECK[example].forEach(([noise, alpha, error, told], row) => {
      const found = outcome(example, { noise, shape: 'none' });
      expectRelative(found.alpha, alpha, 0.005);
      expectRelative(found.error, error, 0.005);
      expectRelative(
        outcome(example, { noise, shape: 'none', rule: 'a-priori', solver: 'direct' }).error,
        told,
        0.005,
      );
      expectRelative(ours(`table-${example}`, 'alpha_star')[row], alpha, 0.01);
      expectRelative(ours(`table-${example}`, 'error_a_posteriori')[row], error, 0.03);
    });
  });

  test.each([1, 2])('in Example %d augmentation gives the direct solution', (example) => {
    for (const [noise] of CHECK[example]) {
      const run = (options) =>
        trial(presetDocument(`02-${example}`), 'tikhonov-augmentation', { noise, ...options }).result;
      const augmented = run({});
      const direct = run({ solver: 'direct', alpha: augmented.chosen.alpha });
      const [x, y] = [augmented, direct].map(({ artifacts }) => artifacts.basis().coefficients);
      expect(augmented.warnings.join()).not.toMatch(/breaks down/);
      expect(norm2(addScaled(x, -1, y))).toBeLessThan(1e-9);
    }
  });

  test('the errors fall at the promised rates', () => {
    const [first, second] = [1, 2].map((example) =>
      logLogSlope(
        ours(`table-${example}`, 'error_a_posteriori').map((error, row) => [CHECK[example][row][0], error]),
      ),
    );
    expectAbsolute(first, 0.67, 0.02);
    expect(second).toBeGreaterThanOrEqual(0.5);
  });

  test.each([
    [1, 1.5],
    [2, 1.8],
  ])('the errors of Table %d hold to a factor %d', (example, factor) => {
    ours(`table-${example}`, 'error_a_posteriori').forEach((error, row) =>
      expectAbsolute(Math.log(error / printed(example, 'error_a_posteriori')[row]), 0, Math.log(factor)),
    );
  });

  test('the a priori errors of Table 1 hold to 25%', () => {
    ours('table-1', 'error_a_priori').forEach((error, row) =>
      expectRelative(error, printed(1, 'error_a_priori')[row], 0.25),
    );
  });

  test('the rule has a root up to δ = 0.114, and says so beyond', () => {
    expect(outcome(1, { noise: 0.11, shape: 'none' }).alpha).toBeGreaterThan(0.11 ** 2);
    expect(refusalOf(presetDocument('02-1', { options: { noise: 0.2, shape: 'none' } })).message).toMatch(
      /noise is too large/,
    );
  });

  test('a coarse level that is too low does not fake α = δ²', () => {
    const [noise, alpha] = CHECK[2][4];
    expectRelative(outcome(2, { noise, shape: 'none', coarse: 0 }).alpha, alpha, 0.005);
  });
});
