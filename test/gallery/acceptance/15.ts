import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { searchGrids } from '../../../src/core/methods/multigrid/nested/automatic';
import { spectralRadius } from '../../../src/core/methods/multigrid/nested/figures';
import { NestedGrids } from '../../../src/core/methods/multigrid/nested/grids';
import { asHammerstein } from '../../../src/core/problems/classes/hammerstein';
import { prepare } from '../../../src/core/studies/task';
import { expectRelative, presetDocument, refusalOf } from '../../support';

const gridsOf = (id, parameters, rule = 'trapezoid') =>
  new NestedGrids(asHammerstein(prepare(presetDocument(id, { parameters })).problem), rule, 8);
const factorBetween = (x, y) => Math.max(x / y, y / x);

export default function acceptance({ paper, ours }) {
  test.each([
    ['table-2.5.1', 'atkinson', 2.1],
    ['table-2.5.2', 'hackbusch', 1.25],
    ['table-2.5.3', 'hemker-schippers', 1.25],
  ])('%s: the spectral radius and the observed factor are near every cell', (id, scheme, window) => {
    const { columns, rows } = paper.tables.find((table) => table.id === id);
    rows.forEach(([lambda, N, ...cells], row) => {
      const grids = gridsOf('15-2.5.1', { lambda });
      cells.forEach((printed, i) => {
        if (printed === null) return;
        const where = `λ = ${lambda}, N = ${N}, ${columns[i + 2]}`;
        const radius = spectralRadius(grids, { scheme, level: Math.log2(N), coarse: i + 1 }, 60);
        expect.soft(factorBetween(radius, printed), where).toBeLessThan(1.6);
        const observed = ours(id, columns[i + 2])[row];
        expect
          .soft(window < 2 ? 1 + Math.abs(observed / printed - 1) : factorBetween(observed, printed), where)
          .toBeLessThan(window);
      });
    });
  });

  test('multigrid factors fall fourfold per level, and Atkinson’s level off', () => {
    const lastRatio = (id) => ours(id, 'N0=4')[4] / ours(id, 'N0=4')[5];
    expectRelative(lastRatio('table-2.5.2'), 4, 0.05);
    expectRelative(lastRatio('table-2.5.3'), 4, 0.05);
    expectRelative(lastRatio('table-2.5.1'), 1, 0.05);
  });

  test('at λ = 100 Hackbusch’s scheme diverges where that of Hemker and Schippers converges', () => {
    const document = presetDocument('15-2.5.1');
    expect(solve(document).converged).toBe(true);
    const { code, message } = refusalOf({
      ...document,
      options: { ...document.options, scheme: 'hackbusch' },
    });
    expect(code).toBe('diverged');
    expect(message).toMatch(/diverged.*8 cells.*raise coarse/);
  });

  test.each([
    ['brakhage', 5, 2.125e-3],
    ['atkinson', 3, 4.764e-2],
    ['nystrom-hackbusch', 3, 2.427e-3],
    ['nystrom-hemker-schippers', 3, 2.072e-3],
    ['two-grid', 5, 1.336e-3],
    ['fixed-coarse', 3, 2.838e-2],
    ['hackbusch', 3, 2.182e-3],
    ['hemker-schippers', 3, 1.328e-3],
  ])('%s has the spectral radius of an independent computation', (scheme, coarse, radius) => {
    expectRelative(
      spectralRadius(gridsOf('15-2.5.1', { lambda: 10 }), { scheme, level: 6, coarse }, 600),
      radius,
      0.01,
    );
  });

  test.each([
    ['15-ii', { lambda: -2000, mu: 1 }, 1e-5, [3, 2]],
    ['15-iii', { lambda: 10, mu: 0.1 }, 1e-6, [5, 3]],
  ])('%s: a strong kernel gets more coarse cycles', (id, parameters, tol, gammas) => {
    const search = searchGrids(gridsOf(id, parameters, 'simpson'), { tol, maxCoarse: 5, maxLevel: 8 });
    expect(search.gammas.slice(1)).toEqual(gammas);
    expect(solve(presetDocument(id, { parameters, options: { tol } })).error).toBeLessThan(tol);
  });

  test('a missed tolerance is reported', () => {
    const { converged, warnings } = solve(presetDocument('15-i', { parameters: { lambda: -90, mu: 5 } }));
    expect(converged).toBe(false);
    expect(warnings.join()).toMatch(/tolerance 1.0e-3 was not met/);
  });
}
