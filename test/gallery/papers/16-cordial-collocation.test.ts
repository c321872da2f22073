import { expect, test } from 'vitest';
import { diagonalBlock } from '../../../src/core/methods/volterra/cordial/applicability';
import { uniformPoints } from '../../../src/core/numerics/approximation/interval';
import { familyNodes } from '../../../src/core/numerics/approximation/nodes';
import { eigenvalues } from '../../../src/core/numerics/linalg/eigen';
import { asCordial } from '../../../src/core/problems/classes/cordial';
import { readEquationProblem } from '../../../src/core/problems/problem';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument, refusalOf } from '../../support';
import { describePaper } from '../describe-paper';

const cordialOf = (id, parameters) =>
  asCordial(readEquationProblem(presetDocument(id, { parameters })).problem);

describePaper('16', ({ ours }) => {
  test.each([
    ['table-1-mu-0.4', [1.898e-4, 1.126e-5, 6.658e-7, 3.959e-8, 2.374e-9, 1.436e-10]],
    ['table-1-mu4', [1.741e-4, 1.009e-5, 5.97e-7, 3.595e-8, 2.192e-9, 1.347e-10]],
    ['table-2-mu-0.4', [1.235e-4, 7.14e-6, 4.127e-7, 2.407e-8, 1.422e-9, 8.508e-11]],
    ['table-2-mu4', [8.503e-5, 4.988e-6, 2.981e-7, 1.807e-8, 1.107e-9, 6.83e-11]],
    ['table-3-mu-0.4', [2.727e-3, 1.539e-4, 6.8e-6, 3.005e-7, 1.328e-8, 5.869e-10]],
    ['table-3-mu4', [6.69e-5, 4.505e-6, 2.865e-7, 1.789e-8, 1.111e-9, 6.89e-11]],
  ])('%s agrees with an independent computation', (id, expected) => {
    ours(id, 'error').forEach((error, row) => expectRelative(error, expected[row], 0.01));
  });

  test('Figures 1 to 3: the eigenvalues of a hundred blocks lie inside the disc', () => {
    const sets = [familyNodes('gauss', 2), familyNodes('gauss', 4), familyNodes('chebyshev', 6)];
    const radii = [1.1, 5, 20, 50].flatMap((alpha) => {
      const equation = cordialOf('16-heat', { mu: 1, alpha });
      return sets
        .flatMap((tau) => Array.from({ length: 100 }, (_, i) => diagonalBlock(equation, tau, i + 1)))
        .flatMap(eigenvalues)
        .map(({ re, im }) => Math.hypot(2 * alpha * re - 1, 2 * alpha * im));
    });
    expectAbsolute(Math.max(...radii), 0.99957, 1e-5);
  });

  test('the eigenvalues of D₁ for α = 5 and two Gauss points', () => {
    const block = diagonalBlock(cordialOf('16-heat', { mu: 1, alpha: 5 }), familyNodes('gauss', 2), 1);
    for (const { re, im } of eigenvalues(block)) {
      expectAbsolute(re, 0.123461, 1e-6);
      expectAbsolute(Math.abs(im), 0.036019, 1e-6);
    }
  });

  test.each([
    [2, 8, 3.332e-3],
    [2, 16, 8.581e-4],
    [4, 8, 3.716e-7],
    [4, 16, 2.394e-8],
  ])('the heat conduction core with m = %d, N = %d', (points, cells, expected) => {
    const { knots, onCell } = trial(presetDocument('16-heat'), 'cordial-collocation', { points, cells })
      .result.artifacts.mesh;
    const errors = knots
      .slice(1)
      .flatMap((right, j) =>
        uniformPoints([knots[j], right], 11).map((t) => Math.abs(onCell(j, t) - Math.exp(t))),
      );
    expectRelative(Math.max(...errors), expected, 0.01);
  });

  test.each([4, 64])('the breakdown names its block, with %d cells', (cells) => {
    const options = { cells, eta: [0.5, 0.6] };
    const { message } = refusalOf(presetDocument('16-breakdown', { parameters: { k: 7 }, options }));
    expect(message).toMatch(/not applicable.*block i = 1\./);
  });

  test('the breakdown’s block has the eigenvalues −7/36 and 0, though the operator has the norm 1/24', () => {
    const equation = cordialOf('16-breakdown', { k: 7 });
    const values = eigenvalues(diagonalBlock(equation, Float64Array.of(0.5, 0.6), 1)).map(({ re }) => re);
    expectAbsolute(Math.min(...values), -7 / 36, 1e-11);
    expectAbsolute(Math.max(...values), 0, 1e-11);
    expectRelative(
      equation.coreIntegral(() => 1),
      1 / 24,
      1e-11,
    );
  });
});
