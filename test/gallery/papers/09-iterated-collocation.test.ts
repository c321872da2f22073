import { expect, test } from 'vitest';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const RATIOS = {
  'table-1': { 1: 1.41, 2: 2, 4: 4 },
  'table-2': { 1: 2, 2: 4, 2.5: 5.66 },
  'table-3': { 1: 1.41, 2: 2, 4: 4 },
  'table-4': { 1: 2, 2: 4, 2.5: 4 },
  'table-5': { 1: 1.59, 2: 2.52, 4.5: 8 },
  'table-6': { 1: 2.52, 2: 6.35, 2.75: 12.7 },
};

describePaper('09', ({ paper, ours }) => {
  test.each([
    ['table-1-r4', 1, 7.561e-3],
    ['table-3-r4', 1, 6.181e-3],
    ['table-4-r2', 1, 1.23e-3],
    ['table-5-r4.5', 0, 4.586e-3],
  ])('%s: the exempt row %d agrees with an independent computation', (id, row, error) =>
    expectRelative(ours(id, 'error')[row], error, 0.001),
  );

  test('so does Table 6 for r = 2.75', () =>
    [2.094e-4, 1.738e-5, 1.354e-6, 1.07e-7, 8.539e-9, 6.767e-10].forEach((error, row) =>
      expectRelative(ours('table-6-r2.75', 'error')[row], error, 0.01),
    ));

  test.each(paper.tables)('$id ends at the ratio of theory, which the method predicts', (table) => {
    const { r, eta } = table.parameters;
    const ratio = RATIOS[table.id.slice(0, 7)][r];
    expectRelative(ours(table.id, 'ratio').at(-1), ratio, 0.02);
    const method = table.method === 'collocation' ? 'spline-collocation' : 'iterated-collocation';
    const { task } = trial(presetDocument(`09-${table.example}`), method, { cells: 1, eta, grading: r });
    expectRelative(2 ** task.method.order(task.problem, task.options), ratio, 0.005);
  });

  test.each([
    ['09-1', 2, 4, 2.5],
    ['09-2', 3, 4.5, 2.75],
  ])('%s chooses the paper’s gradings', (id, points, ...gradings) => {
    const chosen = (method) => trial(presetDocument(id), method, { cells: 2, points }).result.chosen.grading;
    expect(['spline-collocation', 'iterated-collocation'].map(chosen)).toEqual(gradings);
  });

  test.each(['09-1', '09-2'])('%s: the iterate meets the spline at the collocation points', (id) => {
    const [spline, iterate] = ['spline-collocation', 'iterated-collocation'].map(
      (method) => trial(presetDocument(id), method, { cells: 8, grading: 2 }).result,
    );
    for (const t of spline.artifacts.mesh.nodes)
      expectAbsolute(iterate.solution[0](t), spline.solution[0](t), 1e-13);
  });
});
