import { expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { NAMED_POLYGONS } from '../../../../src/core/methods/plane/polygon/options';
import { turn } from '../../../../src/core/numerics/triangles/geometry';
import { delaunayTriangles } from '../../../../src/core/problems/plane/polygon/triangulate';
import {
  drawExperimentFigure,
  expectAbsolute,
  expectRelative,
  failureOf,
  fc,
  presetDocument,
  runExperiment,
} from '../../../support';

const run = (options) => runExperiment({ kind: 'polygon', options }).result;
const L = presetDocument('03-l-shape').options;

test.each([L.kernel, '-1/r^1.5', 'log(r)'])('order 2 on an L shape, with the kernel %s', (kernel) => {
  const [coarse, fine] = [3, 4].map((level) => run({ ...L, kernel, level }));
  expectAbsolute(Math.log2(coarse.error / fine.error), 2, 0.1);
  expect(fine.warnings).toEqual([]);
});

test('the order, direction, start and repetition of the vertices change nothing', () => {
  const backwards = [0.5, 0.5, 1, 0.5, 1, 0, 1, 0, 0.25, 0, 0, 0, 0, 1, 0.5, 1, 0.5, 0.5];
  expect(run({ ...L, level: 2, polygon: backwards }).error).toBe(run({ ...L, level: 2 }).error);
});

test('the triangles of a star fill it', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 4, maxLength: 20 }), (radii) => {
      const step = (2 * Math.PI) / radii.length;
      const corners = radii.map((r, i) => [r * Math.cos(i * step), r * Math.sin(i * step)]);
      const area = radii.reduce((sum, r, i) => sum + r * radii.at(i - 1) * Math.sin(step), 0);
      expectRelative(
        delaunayTriangles(corners).reduce((sum, t) => sum + Math.abs(turn(...t)), 0),
        area,
        1e-12,
      );
    }),
  );
});

test('polar quadrature agrees with the closed form, which is found however c/r is written', () => {
  const options = {
    polygon: NAMED_POLYGONS.Arrow,
    kernel: '-2/sqrt((x1-y1)^2 + (y2-x2)^2)',
    exact: 'x*y',
    level: 2,
  };
  const [closed, polar] = ['auto', 'polar'].map((quadrature) => run({ ...options, quadrature }));
  expect(closed.account).toMatch('closed form');
  expectRelative(polar.error, closed.error, 0.01);
  expect(run({ kernel: '1/r + x1/1000', level: 1 }).account).toMatch('polar');
});

test('a typed f gives the solution known by hand, and a left-over exact is set aside', () => {
  // On the unit square ∫ y₁(1 + cy₂) dy = ½ + c/4, so u = 1 + cx₂ with c = ⅔. Only the quadrature's 1e-6 is left.
  const options = { polygon: NAMED_POLYGONS.Square, kernel: 'x2*y1', f: '1', level: 2 };
  const stale = run({ ...options, exact: 'x^2 + y^2' });
  expectAbsolute(stale.plane.evaluate(0.2, 0.9), 1.6, 1e-6);
  expect([stale.error, stale.warnings]).toEqual([undefined, [expect.stringMatching('does not solve')]]);
  expect(run({ ...options, exact: '1 + 2y/3' }).error).toBeLessThan(1e-6);
  expect(failureOf(() => stale.plane.evaluate(2, 0)).message).toMatch('outside');
});

test('an equation at an eigenvalue is refused or warned of', () => {
  expect(failureOf(() => run({ kernel: '2' })).code).toBe('singular');
  // On the unit square ∫ 3y₁² dy = 1, but linear pieces miss that by O(h²).
  expect(run({ polygon: NAMED_POLYGONS.Square, kernel: '3x1^2', level: 3 }).warnings.join()).toMatch(
    'eigenvalue',
  );
});

test('a spike of f between the points is warned of, and a jump is not', () => {
  const warningsFor = (f) => run({ kernel: '1', f }).warnings;
  expect(warningsFor('1 + 1e4*exp(-1e5*((x-0.3)^2+(y-0.3)^2))').join()).toMatch('varies too fast');
  expect(warningsFor('1 + step(x - 0.3)')).toEqual([]);
});

test('a single sweep is not called converged', () =>
  expect(run({ kernel: '-1/r', level: 2, coarse: 1, solver: 'jacobi', sweeps: 1 }).converged).toBe(false));

test('truncation that spoils the answer is warned of', () => {
  const options = { exact: 'x^2 + y^2', polygon: NAMED_POLYGONS.Quadrangle, cut: 'fan', level: 4 };
  expect(run({ ...options, rule: 'copied' }).warnings.join()).toMatch('dropped entries');
  expect(run(options).warnings).toEqual([]);
});

test.each([
  [{ polygon: [0, 0, 1, 1, 1, 0, 0, 1] }, 'polygon', 'crosses itself'],
  [{ polygon: [0, 0, 1, 1, 2, 2] }, 'polygon', 'no area'],
  [{ polygon: [1, 1, 1, 1, 1, 1] }, 'polygon', 'no area'],
  [{ polygon: [0, 0, 2, 0, 2, 2, 1, 0, 0, 2] }, 'polygon', 'touches'],
  [{ kernel: '1/r^2' }, 'kernel', 'not integrable'],
  [{ kernel: '1/abs(x1 - y1)' }, 'kernel', 'not integrable'],
  [{ kernel: '1e200/r' }, 'kernel', 'Scale the kernel down'],
  [{ kernel: 'z/r' }, 'kernel', '“z”'],
  [{ f: 'log(x - 0.5)' }, 'f', 'no finite value'],
  [{ level: 9 }, undefined, 'limit'],
])('%j is refused', (options, option, cause) => {
  const { place, message } = failureOf(() => run(options));
  expect([place.option, message]).toEqual([option, expect.stringContaining(cause)]);
});

test('the report has an estimate near the error, and every figure has finite data', () => {
  const { error, errorEstimate } = solve({ kind: 'polygon', options: L });
  expectAbsolute(Math.log10(errorEstimate / error), 0, 0.6);
  const result = run({ ...L, level: 2 });
  for (const { id } of result.artifacts.figures) {
    const { series, field, frames } = drawExperimentFigure(result, id);
    const values = [...(frames?.[0].series ?? series).flatMap(({ y }) => y), ...(field?.z ?? [])];
    expect(values.length > 0 && values.every((y) => y === null || Number.isFinite(y)), id).toBe(true);
  }
});
