import { expect, test } from 'vitest';
import { correctDefects } from '../../../src/core/methods/multigrid/driver';
import { midpointGrid } from '../../../src/core/methods/multigrid/nonlinear/grid';
import { maxDistance } from '../../../src/core/numerics/vector';
import { asUrysohn } from '../../../src/core/problems/classes/urysohn';
import { trial } from '../../../src/core/studies/reproduction';
import { prepare } from '../../../src/core/studies/task';
import { expectRelative, presetDocument } from '../../support';

const run = (options, changes = {}) => trial(presetDocument('13-1', changes), 'nonlinear-two-grid', options);
const midpointError = ({ error, result }) => error(result.artifacts.mesh.nodes);

export default function acceptance({ paper, ours }) {
  test('the rows with N ≥ 243 match an independent computation', () => {
    const expected = [1.306e-5, 1.141e-5, 1.167e-5, 1.208e-5, 1.669e-6, 2.177e-6, 1.418e-6, 1.387e-6];
    ours('table-1-large', 'error').forEach((error, row) => expectRelative(error, expected[row], 0.01));
  });

  test.each(paper.tables)('$id: the full coarse solve agrees with one Newton step', ({ id, rows }) => {
    const { problem, exact } = prepare(presetDocument('13-1'));
    rows.forEach(([coarse, cells, steps], row) => {
      const grid = midpointGrid(asUrysohn(problem), cells, 'product');
      const { u } = correctDefects(grid.twoGrid(coarse, 'nonlinear'), { steps });
      expectRelative(maxDistance(u, grid.space.nodes.map(exact[0])), ours(id, 'error')[row], 0.01);
    });
  });

  test.each([
    ['product', 3, 4.985e-2],
    ['product', 9, 7.6261e-3],
    ['product', 27, 8.9994e-4],
    ['product', 81, 1.0178e-4],
    ['product', 243, 1.1385e-5],
    ['product', 729, 1.328e-6],
    ['one-node', 81, 1.8664e-1],
    ['one-node', 243, 8.7863e-2],
    ['one-node', 729, 4.0268e-2],
  ])('the converged %s system on %d cells has the error %d', (quadrature, cells, error) => {
    expectRelative(midpointError(run({ cells, quadrature })), error, 0.001);
  });

  test.each([
    [3, 0.239],
    [9, 0.117],
    [27, 0.051],
    [81, 0.021],
  ])('%d coarse cells contract by %d', (coarseCells, factor) => {
    expectRelative(run({ cells: 729, coarseCells }).result.artifacts.iterations[0].contraction, factor, 0.15);
  });

  test('from 0 the iteration converges to the other solution', () => {
    const other = run({ cells: 81 }, { parameters: { c: 0 } });
    expectRelative(midpointError(other), 0.3195, 0.001);
    expect(other.result.artifacts.iterations[0].residuals.at(-1)).toBeLessThan(1e-13);
  });
}
