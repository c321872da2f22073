import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { inflowOf } from '../../../src/core/methods/applications/disk/period';
import { PeriodicSearch } from '../../../src/core/methods/applications/disk/periodic';
import { searchGrids } from '../../../src/core/methods/fredholm/multigrid/automatic';
import { spectralRadius } from '../../../src/core/methods/fredholm/multigrid/figures';
import { NestedGrids } from '../../../src/core/methods/fredholm/multigrid/grids';
import { asHammerstein } from '../../../src/core/problems/classes/hammerstein';
import { prepare } from '../../../src/core/solve/prepare';
import { quantitiesOf } from '../../../src/core/studies/reproduction';
import { smoothedFlow } from '../../../src/gallery/15-multigrid/flow-recipe';
import { expectAbsolute, expectRelative, presetDocument, refusalOf, runExperiment } from '../../support';
import { describePaper } from '../describe-paper';

const gridsOf = (id, parameters, rule = 'trapezoid') =>
  new NestedGrids(asHammerstein(prepare(presetDocument(id, { parameters })).problem), rule, 8);
const factorBetween = (x, y) => Math.max(x / y, y / x);

describePaper('15', ({ paper, ours }) => {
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

  test('table-4.4.2: the spectral radius and the observed factor are near every cell', () => {
    const { columns, rows } = paper.tables.find(({ id }) => id === 'table-4.4.2');
    rows.forEach(([k, N, ...cells], row) => {
      cells.forEach((printed, i) => {
        if (printed === null) return;
        const settings = { level: Math.log2(N), coarse: 3 + (i % 3), smoothing: i < 3 ? 'once' : 'twice' };
        const radius = quantitiesOf(smoothedFlow(k, settings)).spectralRadius();
        const where = `k = ${k}, N = ${N}, ${columns[i + 2]}`;
        expect.soft(factorBetween(radius, printed), where).toBeLessThan(1.6);
        expect
          .soft(factorBetween(ours('table-4.4.2', columns[i + 2])[row], printed), where)
          .toBeLessThan(2.1);
      });
    });
  });

  test.each(['B3_N0=8', 'B6_N0=8'])(
    'on a smooth contour the factor %s falls fourfold per level',
    (column) => {
      const factors = ours('table-4.4.2', column);
      expectRelative(factors[3] / factors[4], 4, 0.1);
    },
  );

  test('the automatic solver on the aerofoil meets its tolerance at k = 1.9, and reports the miss at 1.99', () => {
    const document = presetDocument('15-4.4.4');
    const met = solve(document);
    expect([met.converged, met.n]).toEqual([true, 256]);
    expectRelative(met.error, 5.42e-4, 0.01);
    const missed = solve({ ...document, options: { ...document.options, corner: 1.99, nose: -1.99 } });
    expect(missed.converged).toBe(false);
    expect(missed.warnings.join()).toMatch(/tolerance 1.0e-4 was not met/);
  });

  test('table-4.5.1: Jacobi’s relaxation reaches the cap wherever the monograph’s does', () => {
    const { columns, rows } = paper.tables.find(({ id }) => id === 'table-4.5.1');
    columns.forEach((column, i) =>
      expect(ours('table-4.5.1', column)).toEqual(rows.map((cells) => cells[i])),
    );
  });

  test('with a corner, the spectral radius grows with N', () => {
    const radiusOn = (level) =>
      quantitiesOf({ kind: 'aerofoil', options: { camber: 0, incidence: 0, level } }).spectralRadius();
    [0.57, 0.67, 0.73].forEach((radius, i) => expectRelative(radiusOn(6 + i), radius, 0.04));
  });

  test('method B takes under 8 work units', () => {
    for (const work of ours('table-5.4.1-B', 'work_units')) expect(work).toBeLessThan(8);
  });

  // The inflows are those of an independent computation.
  test.each([
    [1, 0.20143],
    [0.5, 0.11781],
    [0.1, 0.02557],
    [0.05, 0.01287],
  ])('at ε = %d the disk’s flow is the periodic one', (epsilon, inflow) => {
    const settings = { epsilon, level: 3, tol: 1e-5, residual: 5e-5 };
    expectAbsolute(inflowOf(new PeriodicSearch(settings, 'converged').flow), inflow, 5e-6);
  });

  test.each([
    ['simulation', 0.92],
    ['multigrid', 1.06],
  ])('at ε = 0.1 the published %s has a small residual, and is not called converged', (iteration, share) => {
    const { converged, warnings, measures } = runExperiment(presetDocument('15-disk'), { iteration }).result;
    const value = (name) => measures.find((measure) => measure.name === name).value;
    expect(value('residual')).toBeLessThan(5e-5);
    expectAbsolute(value('inflow') / value('periodicInflow'), share, 0.01);
    expect(converged).toBe(false);
    expect(warnings.join()).toMatch(/not yet periodic.*Set iteration to converged/);
  });
});
