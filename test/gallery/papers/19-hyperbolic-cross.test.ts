import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { crossByCells, crossBySteps } from '../../../src/core/methods/ill-posed/hyperbolic-cross/matrix';
import { logLogSlope } from '../../../src/core/numerics/approximation/log-log-slope';
import { maxDistance } from '../../../src/core/numerics/linalg/vector';
import { trial } from '../../../src/core/studies/reproduction';
import { errorOn } from '../../../src/gallery/19-hyperbolic-cross/recipe';
import { expectAbsolute, expectRelative, figureOf, presetDocument } from '../../support';
import { describePaper } from '../describe-paper';

const FIRST = [0, 1 / 3];
const sweepError = (options, changes = {}) =>
  errorOn(trial(presetDocument('19-sweeps', changes), 'hyperbolic-cross', options), FIRST);

describePaper('19', ({ paper, ours }) => {
  test('nothing is shown as the paper’s', () => {
    expect([...paper.presets, ...paper.tables].filter(({ origin }) => origin !== 'designed')).toEqual([]);
  });

  test('the cross has (m + 1)·4ᵐ entries, and the known first ones', () => {
    const crosses = [1, 2, 3, 4, 5, 6].map((m) => crossBySteps(0.75, FIRST, m, 1).lines);
    expect(crosses.map((rows) => rows.reduce((sum, row) => sum + row.length, 0))).toEqual([
      8, 48, 256, 1280, 6144, 28672,
    ]);
    const [first, second] = crosses[2];
    expectAbsolute(first[0], 0.33424102, 1e-8);
    expectAbsolute(first[1], 0.13550012, 1e-8);
    expectAbsolute(second[0], -0.13550012, 1e-8);
  });

  test.each([1, 2, 3, 4, 5])('the two assemblies agree at m = %d', (m) => {
    const cells = crossByCells(0.75, FIRST, m, () => 1).lines;
    const gaps = crossBySteps(0.75, FIRST, m, 1).lines.map((row, i) => maxDistance(row, cells[i]));
    expect(Math.max(...gaps)).toBeLessThan(1e-12);
  });

  test('four sweeps are as good as thirty', () => {
    ours('designed-well-posed', 'error_alpha_0.75').forEach((error, row) =>
      expectRelative(sweepError({ level: row + 1, sweeps: 30 }), error, 0.001),
    );
  });

  test('scheme (15) with h = 1 + ts', () => {
    const equation = 'p*u(t) + int((1 + t*s)*(t - s)^(alpha - 1)*u(s), s, 0, t) = f(t)';
    [5.4375e-3, 1.5337e-3, 4.4244e-4, 1.2962e-4].forEach((error, i) =>
      expectRelative(sweepError({ level: i + 2 }, { equation }), error, 0.01),
    );
  });

  test('the rates in δ', () => {
    const [a, b] = ['designed-a', 'designed-b'].map((id) =>
      logLogSlope(ours(id, 'delta').map((delta, row) => [delta, ours(id, 'error_total')[row]])),
    );
    expectAbsolute(a, 0.4, 0.03);
    expect(b).toBeGreaterThanOrEqual(0.5);
  });

  test('the figure of the error against δ passes through the reference values', () => {
    const { rows, columns } = paper.tables[1];
    const { x, y } = figureOf(presetDocument('19-A'), 'rates')['Discrepancy principle'];
    expect(x).toEqual(rows.map(([delta]) => delta));
    rows.forEach((cells, row) => expectRelative(y[row], cells[columns.indexOf('error_middle')], 0.02));
  });

  test('the sweeps blow up as p shrinks', () => {
    const { y } = figureOf(presetDocument('19-sweeps'), 'sweep-breakdown')['4 sweeps'];
    expect([12, 8, 4, 0].map((i) => Number(y[i].toPrecision(2)))).toEqual([1.3e-4, 1.0e-3, 1.7, 4.9e4]);
  });

  test('the full Haar matrix holds the cross, and the norm of the operator', () => {
    const [cross, full] = [false, true].map((isFull) => crossBySteps(1, [0, 1], 3, 1, isFull).lines);
    cross.forEach((row, i) => expect(full[i].subarray(0, row.length)).toEqual(row));
    // On 64 cells the kernel 1[s < t] has entries 1/64 below the diagonal, and half that on it.
    const squares = full.reduce((sum, row) => sum + row.reduce((part, entry) => part + entry ** 2, 0), 0);
    expectRelative(squares, ((64 * 63) / 2 + 64 / 4) / 64 ** 2, 1e-10);
  });

  test('the last piece takes its history with h, not h/p', () => {
    const { rows, columns } = paper.tables[1];
    ours('designed-a', 'error_last').forEach((error, row) =>
      expectRelative(error, rows[row][columns.indexOf('error_last')], 0.02),
    );
  });

  test('sweeps that diverge are reported', () => {
    const { converged, warnings } = solve(
      presetDocument('19-sweeps', { parameters: { p: 0.01, alpha: 0.75 } }),
    );
    expect([converged, warnings.join()]).toEqual([false, expect.stringMatching(/sweeps do not converge/)]);
  });
});
