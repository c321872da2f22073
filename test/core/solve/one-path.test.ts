import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { nestedMonitor } from '../../../src/core/methods/descriptor/monitor';
import { defineApplication } from '../../../src/core/methods/descriptor/solver';
import { polygonCollocationDescriptor } from '../../../src/core/methods/plane/polygon/descriptors';
import { NAMED_POLYGONS } from '../../../src/core/methods/plane/polygon/options';
import { polygonCost } from '../../../src/core/methods/plane/polygon/plan';
import { readPolygon } from '../../../src/core/problems/plane/polygon/read';
import { solve } from '../../../src/core/solve/index';
import { prepare } from '../../../src/core/solve/prepare';
import { runTask } from '../../../src/core/solve/run';
import { keepRecent } from '../../../src/core/support/cache';
import { expectAbsolute, refusalOf } from '../../support';

describe('parameters in the plane', () => {
  // ∫∫ q(1 + ax) = ½ + a/4, so u = 1 + ax with a = k/2/(1 − k/4).
  const equation = 'u(x,y) = c + k*int(int(x*q*u(p,q), p, 0, 1), q, 0, 1)';

  test.each([0.5, -2])('a rectangle takes k = %d, also in its exact solution', (k) => {
    const options = { equation, exact: 'c*(1 + x*k/(2 - k/2))' };
    const { error, warnings, evaluate } = solve({ kind: 'rectangle', options, parameters: { k, c: 3 } });
    expectAbsolute(evaluate(1, 0.2), 3 * (1 + k / (2 - k / 2)), 1e-10);
    expect([error < 1e-10, warnings]).toEqual([true, []]);
  });

  test('so does a Volterra equation, under a Greek name', () => {
    // u = Σ (λxy)ⁿ/n!², which is J₀(2) at λxy = −1.
    const options = { equation: 'u(x,y) = 1 + lambda*int(int(u(p,q), p, 0, x), q, 0, y)' };
    const { evaluate } = solve({
      kind: 'rectangle',
      method: 'rectangle-jacobi',
      options,
      parameters: { λ: -1 },
    });
    expectAbsolute(evaluate(1, 1), 0.22389077914123567, 1e-12);
  });

  test('and a polygon', () => {
    const options = { polygon: NAMED_POLYGONS.Square, kernel: 'k*x1*y2', f: 'c', level: 2 };
    expectAbsolute(
      solve({ kind: 'polygon', options, parameters: { k: 1, c: 3 } }).evaluate(0.9, 0.2),
      3 * (1 + 0.9 / 1.5),
      1e-5,
    );
  });

  test('a name with no value is marked in its own formula', () => {
    expect(refusalOf({ kind: 'rectangle', options: { equation }, parameters: { c: 1 } })).toMatchObject({
      message: expect.stringMatching('k has no value'),
      place: { option: 'equation', span: { from: 13, to: 14 } },
    });
    expect(refusalOf({ kind: 'polygon', options: { f: '1 + w' } }).place).toEqual({
      option: 'f',
      span: { from: 4, to: 5 },
    });
  });
});

test.each([
  [
    { equation: 'u(t) = exp(t) - t + int(t*s*u(s), s, 0, 1)', method: 'wavelet-collocation' },
    { exact: 'exp(t)' },
  ],
  [{ equation: 'u(t) = 1 + int(u(s), s, 0, t)', method: 'spline-collocation' }, { exact: 'exp(t)' }],
  [{ equation: 'u(t) = 1 + int(u(s), s, 0, t)' }, { exact: 'exp(t)' }],
  ...[
    ['rectangle', { equation: 'u(x,y) = 5*x^2/6 + int(int(x^2*q*u(p,q), p, 0, 1), q, 0, 1)' }],
    ['polygon', { polygon: NAMED_POLYGONS.Square, kernel: 'x1^2*y2', f: '5*x^2/6' }],
  ].map(([kind, options]) => [{ kind, options }, { options: { ...options, exact: 'x^2' } }]),
])('the exact solution changes neither the values nor the estimate of %j', (document, known) => {
  const [without, given] = [solve(document), solve({ ...document, ...known })];
  expect(given.error).toBeLessThan(0.01);
  expect([given.values, given.errorEstimate]).toEqual([without.values, without.errorEstimate]);
});

test('a solver is handed no formula among its options', () => {
  let seen;
  const method = defineApplication(polygonCollocationDescriptor, readPolygon, {
    cost: polygonCost,
    solve: (problem, options) => (seen = { ...problem, ...options }),
  });
  const document = { kind: 'polygon', options: { exact: '123456*x' } };
  method.solve(method.read(document).problem, document.options, nestedMonitor());
  expect(seen.level).toBe(3);
  expect(JSON.stringify(seen)).not.toMatch('123456');
});

describe('the core keeps no user data', () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const t = Array.from({ length: 64 }, (_, i) => i / 63);
  const tableOf = (...columns) => ({
    columns: ['t', 'u', 'v'].slice(0, columns.length + 1),
    values: [[...t], ...columns.map((f) => t.map(f))],
  });

  test.each([
    [
      'an equation',
      () => ({ equation: 'u(t) - int(t*s*u(s), s, 0, 1) = f(t)', data: { table: tableOf(Math.cos) } }),
    ],
    ['a signal', () => ({ kind: 'image', data: { table: tableOf(Math.cos) } })],
    [
      'a record',
      () => ({
        kind: 'identification',
        options: { order: 1 },
        data: {
          table: tableOf(
            (x) => Math.sin(30 * x * x),
            (x) => x * x,
          ),
        },
      }),
    ],
  ])('of %s', async (_, documentOf) => {
    const solved = () => {
      const document = documentOf();
      solve(document);
      return new WeakRef(document.data.table.values[0]);
    };
    const column = solved();
    // A weak reference holds on until the turn is over, and the engine's compiler until it has finished with a closure.
    for (let turn = 0; turn < 40 && column.deref(); turn++) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      collect();
    }
    expect(column.deref()).toBeUndefined();
  });

  test('nor a copy of them in a cache', () => {
    const cache = keepRecent(1);
    cache('key', () => 'the user’s');
    refusalOf({ equation: 'u(t) = ', data: { table: tableOf(Math.cos) } });
    expect(cache('key', () => 'made again')).toBe('made again');
  });
});

test('a warning has a code, and a report holds its sentence', () => {
  const document = { equation: 'u(t) = 1 + int(2.999*t*s*u(s), s, 0, 1)', method: 'nystrom' };
  const [warning] = runTask(prepare(document)).warnings;
  expect(warning.code).toBe('ill-conditioned');
  expect(solve(document).warnings).toEqual([warning.message]);
});

test('the option iterate gives uᵏ, and the default f + T(uᵏ)', () => {
  // With T u = ½∫u and f = 1, multigrid starts from 0.
  const valueBy = (iterate) =>
    solve({
      equation: 'u(t) = 1 + int(u(s), s, 0, 1)/2',
      method: 'multigrid',
      options: { steps: 0, iterate },
    }).evaluate(0.3);
  expect([valueBy(true), valueBy(false)]).toEqual([0, 1]);
});
