import { expect, test } from 'vitest';
import { correctDefects } from '../../../src/core/discretisation/multigrid/defect-correction';
import { midpointGrid } from '../../../src/core/methods/fredholm/two-grid/grid';
import { centroidGrid } from '../../../src/core/methods/plane/rectangle/grids';
import { maxDistance } from '../../../src/core/numerics/linalg/vector';
import { asUrysohn } from '../../../src/core/problems/classes/urysohn';
import { prepare } from '../../../src/core/solve/prepare';
import { trial } from '../../../src/core/studies/reproduction';
import { findPreset } from '../../../src/gallery/papers';
import { expectRelative, presetDocument, runExperiment } from '../../support';
import { describePaper } from '../describe-paper';

const run = (options, changes = {}) => trial(presetDocument('13-1', changes), 'nonlinear-two-grid', options);
const midpointError = ({ error, result }) => error(result.artifacts.mesh.nodes);

describePaper('13', ({ paper, ours }) => {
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

  // The closed form of f: the antiderivative of (s + a + b)/r, summed over the corners.
  const corner = (a, b) => {
    const [A, B] = [`(${a}+1e-30)`, `(${b}+1e-30)`];
    return `((1+x+y)*(${A}*asinh(${B}/abs${A}) + ${B}*asinh(${A}/abs${B})) + ((${A}+${B})*sqrt(${A}^2+${B}^2) + ${A}^2*asinh(${B}/abs${A}) + ${B}^2*asinh(${A}/abs${B}))/2)`;
  };
  const f = `sqrt(1+x+y) + (${corner('1-x', '1-y')} - ${corner('-x', '1-y')} - ${corner('1-x', '-y')} + ${corner('-x', '-y')})/4`;
  const square = findPreset('13-square').document;
  const equation = square.options.equation.replace('f(x,y)', f);
  const onSquare = (options) => runExperiment(square, { equation, ...options }).result;
  const measure = ({ measures }, name) => measures.find((each) => each.name === name).value;

  test('on the square, the computed right side is the closed form', () => {
    const [computed, closed] = [square.options, { ...square.options, equation }].map(
      (options) => prepare({ ...square, options }).problem.g,
    );
    expect(closed(0.3, 0.6)).toBeCloseTo(3.027930632226, 11);
    for (const [x, y] of [
      [0.3, 0.6],
      [0.002, 0.5],
      [0.998, 0.002],
      [0, 1],
    ])
      expect(computed(x, y)).toBeCloseTo(closed(x, y), 8);
  });

  test.each([
    ['product', 3, 5.3663e-3],
    ['product', 9, 1.2124e-3],
    ['product', 27, 2.0566e-4],
    ['product', 81, 3.0496e-5],
    ['product', 243, 4.2061e-6],
    ['one-node', 3, 1.7627],
    ['one-node', 9, 4.9297e-1],
    ['one-node', 27, 1.6877e-1],
    ['one-node', 81, 5.8526e-2],
    ['one-node', 243, 2.001e-2],
  ])('on the square, the %s system with %d cells a side has the error %d', (quadrature, cells, error) => {
    const grid = centroidGrid(
      prepare({ ...square, options: { ...square.options, equation } }).problem,
      cells,
      quadrature,
    );
    const { u } = correctDefects(
      grid.twoGrid(Math.min(cells, quadrature === 'product' ? 9 : 15), 'linearised'),
    );
    expectRelative(
      maxDistance(
        u,
        grid.centroids.map(([x, y]) => Math.sqrt(1 + x + y)),
      ),
      error,
      0.001,
    );
  });

  test.each([
    ['product', 3, 0.45],
    ['product', 9, 0.16],
    ['product', 27, 0.047],
    ['one-node', 9, 0.75],
    ['one-node', 27, 0.14],
  ])(
    'on the square, the %s rule with %d coarse cells a side contracts by %d',
    (quadrature, coarseCells, factor) => {
      expectRelative(
        measure(onSquare({ cells: 81, coarseCells, quadrature, exact: '' }), 'contraction'),
        factor,
        0.15,
      );
    },
    60_000,
  );

  test('on the square, the one-node rule diverges from 3 × 3 coarse cells', () =>
    expect(() => onSquare({ cells: 81, coarseCells: 3, quadrature: 'one-node' })).toThrow(
      /diverged.*3 × 3 cells/,
    ));

  test.each(['linearised', 'nonlinear'])(
    'the preset on the square has its error with the %s correction',
    (correction) => {
      const { result } = runExperiment(square, { correction });
      expectRelative(measure(result, 'centroidError'), 2.0566e-4, 0.001);
      expect(result.warnings).toEqual([]);
    },
  );
});
