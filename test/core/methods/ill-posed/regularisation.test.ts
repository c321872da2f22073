import { describe, expect, test } from 'vitest';
import { Failure, solve } from '../../../../src/core';
import { RULES } from '../../../../src/core/discretisation/regularisation/rules';
import { findMethod } from '../../../../src/core/methods/catalogue';
import { uniformPoints } from '../../../../src/core/numerics/approximation/interval';
import { combination, thinSvd } from '../../../../src/core/numerics/linalg/svd';
import { dot, maxDistance, maxNorm } from '../../../../src/core/numerics/linalg/vector';
import { seededRandom } from '../../../../src/core/numerics/random';
import { drawFigure } from '../../../../src/core/presentation/figures';
import { trial } from '../../../../src/core/studies/reproduction';
import { attempt } from '../../../../src/core/support/failure';
import { expectAbsolute, expectRelative, presetDocument, refusalOf } from '../../../support';
import KNOWN from '../known-equations.json';

const GREEN = 'int(min(t,s)(max(t,s) - 1) u(s), s, 0, 1)';

function tableOf(f, domain, rows, noise) {
  const { normal } = seededRandom(7);
  const times = uniformPoints(domain, rows);
  return { table: { columns: ['t', 'f'], values: [times, times.map((t) => f(t) + noise * normal())] } };
}

test('the thin SVD finds the rank, and gives the matrix back', () => {
  const rows = Array.from({ length: 9 }, (_, i) =>
    new Float64Array(14).map((_zero, j) => Math.sin(i + j) + i * j),
  );
  const { values, left, right } = thinSvd(rows);
  expect(values).toHaveLength(3);
  right.forEach((v, i) => right.forEach((w, j) => expectAbsolute(dot(v, w), Number(i === j), 1e-13)));
  rows.forEach((row, i) =>
    expect(
      maxDistance(
        row,
        combination(
          right,
          values.map((s, j) => s * left[j][i]),
          14,
        ),
      ),
    ).toBeLessThan(1e-11),
  );
});

test.each(['gcv', 'l-curve'])('%s cuts where the data meet the noise', (rule) => {
  // The data σ^1.5 meet noise of 1e-6 at σ = 1e-4.
  const sigma = Array.from({ length: 40 }, (_, j) => 0.6 ** j);
  const beta = sigma.map((s, j) => s ** 1.5 + (j % 2 ? 1e-6 : -1e-6));
  const alpha = RULES[rule]({ sigma, beta, right: [], outside: 1e-6 * Math.sqrt(60), count: 100 });
  expectAbsolute(Math.log10(Math.sqrt(alpha)), -4.3, 1);
});

describe('auto on an ill-posed equation', () => {
  test('Phillips’s equation, as it is typed', () => {
    const { equation, domain, points, values } = KNOWN.find(({ id }) => id === 'phillips');
    const report = solve({ equation, domain }, { points });
    expect(maxDistance(report.values.u, values)).toBeLessThan(Math.min(0.02 * 2, report.errorEstimate));
    expect(report.converged).toBe(false);
    expect(report.account).toMatch(/Regularised/);
    expect(report.warnings.join()).toMatch(/ill-posed, so it was regularised/);
    expect(report.measures.alpha).toBe(report.options.alpha);
  });

  test.each([
    [
      'int(((cos(t) + cos(s)) sin(pi(sin(t) + sin(s)))/(pi(sin(t) + sin(s))))^2 u(s), s, -pi/2, pi/2) = f(t)',
      '2exp(-6(t - 0.8)^2) + exp(-2(t + 0.5)^2)',
    ],
    ['int(exp(t cos(s)) u(s), s, 0, pi) = 2sinh(t)/t', 'sin(t)'],
    ['int(sqrt(t^2 + s^2) u(s), s, 0, 1) = ((1 + t^2)^1.5 - t^3)/3', 't'],
    [`${GREEN} = exp(t) + (1 - e) t - 1`, 'exp(t)'],
    ['int(exp(-t s) u(s), s, 2, 5) = (exp(-2(t + 1)) - exp(-5(t + 1)))/(t + 1)', 'exp(-t)'],
    ['int(exp(-|t - s|/50) u(s), s, 1000, 1200) = f(t)', '1e6 cos(t/20)'],
  ])('%s comes within 2%%, and within its estimate', (equation, exact) => {
    const { error, errorEstimate, values } = solve({ equation, exact });
    expect(error).toBeLessThan(Math.min(0.02 * maxNorm(values.u), errorEstimate));
  });

  test.each([
    ['exp(t s)', 'sqrt(t)'],
    ['exp(-30(t - s)^2)', 'step(t - 0.403)'],
    ['cos(t s) s', '|t - 0.3|'],
  ])('behind %s, the rough solution %s does not pass for accurate', (kernel, exact) => {
    const { error, errorEstimate } = solve({ equation: `int(${kernel} u(s), s, 0, 1) = f(t)`, exact });
    expect(error).toBeLessThan(errorEstimate);
  });

  test.each([
    ['int(sin(t + s) u(s), s, 0, 1) = t', /outside the range/],
    [`${GREEN} = 1`, /outside the range/],
    ['int(exp(t s) u(s), s, 0, 1) = exp(t/2)', /no solution/],
    ['int(exp(t s) u(s)^2, s, 0, 1) = 1 + t', /nonlinear/],
  ])('%s is refused', (equation, message) => {
    expect(refusalOf({ equation })).toMatchObject({
      code: 'ill-posed',
      message: expect.stringMatching(message),
    });
  });

  test('a kernel of finite rank leaves the solution open', () => {
    const { converged, warnings } = solve({
      equation: 'int(sin(t + s) u(s), s, 0, 1) = sin(t)',
      tolerance: 1,
    });
    expect([converged, warnings.join()]).toEqual([false, expect.stringMatching(/not unique/)]);
  });

  test.each([40, 2000])('a noisy table of %d rows', (rows) => {
    const data = tableOf((t) => Math.exp(t) + (1 - Math.E) * t - 1, [0, 1], rows, 2e-4);
    const { points, values, errorEstimate, measures, account } = solve({ equation: `${GREEN} = f(t)`, data });
    expect(maxDistance(values.u, points.map(Math.exp))).toBeLessThan(Math.min(0.06 * Math.E, errorEstimate));
    expect(account).toMatch(/cross-validation/);
    if (rows < 600) expectRelative(measures.residual, 2e-4, 0.3);
  });

  test('a table outside the range is called so', () => {
    const data = tableOf((t) => Math.cos(6 * t), [0, 1], 60, 1e-3);
    const { converged, warnings } = solve({
      equation: 'int((1 + t s) u(s), s, 0, 1) = f(t)',
      data,
      tolerance: 1,
    });
    expect([converged, warnings.join()]).toEqual([false, expect.stringMatching(/outside the range/)]);
  });
});

describe('Tikhonov’s method', () => {
  const method = 'tikhonov-augmentation';

  test('on any interval it scales an eigenfunction by σ²/(σ² + α)', () => {
    // The Green's function of −u″ on [2, 5] has σ = 9/π² for this sine.
    const sigma = 9 / Math.PI ** 2;
    const equation = 'int((min(t,s) - 2)(5 - max(t,s))/3 u(s), s, 2, 5) = 9/pi^2 sin(pi (t - 2)/3)';
    const { evaluate, errorEstimate } = solve({ equation, method, options: { alpha: 0.1, shape: 'none' } });
    expectRelative(evaluate(3.5), sigma ** 2 / (sigma ** 2 + 0.1), 1e-3);
    expect(errorEstimate).toBeGreaterThan(1 - evaluate(3.5));
  });

  test('for a kernel of finite rank it says which solution it gives, and how well', () => {
    const { warnings, error, errorEstimate } = solve(presetDocument('02-1'));
    expect(warnings.join()).toMatch(/least norm/);
    expectAbsolute(errorEstimate / error, 3, 2);
  });

  test('the seed fixes the noise, whose norm is δ', () => {
    const run = (seed) =>
      solve(presetDocument('02-1', { options: { seed, noise: 0.01, alpha: 1e-9, level: 6 } }));
    expect(run(3).values).toEqual(run(3).values);
    expect(run(3).values).not.toEqual(run(4).values);
    expectRelative(run(3).measures.residual, 0.01, 0.01);
  });

  test('it reads the noise of a table', () => {
    const data = tableOf((t) => -Math.sin(Math.PI * t) / Math.PI ** 2, [0, 1], 400, 1e-4);
    const { options, evaluate } = solve({ equation: `${GREEN} = f(t)`, data, method, options: { level: 7 } });
    expectRelative(options.noise, 1e-4, 0.3);
    expectAbsolute(evaluate(0.5), 1, 0.05);
  });
});

test('the hyperbolic cross finds the ill-posed piece of an equation from no paper', () => {
  const { account, error, errorEstimate } = solve({
    equation:
      '(3step(2.5 - t) + (1 + t) step(t - 3)) u(t) + int((1 + t s/9) u(s)/(t - s)^0.3, s, 2, t) = f(t)',
    domain: [2, 4],
    exact: 'sin(pi t/3)',
    method: 'hyperbolic-cross',
    options: { delta: 0.003, level: 4 },
  });
  expect(account).toMatch('on [2.5, 3]');
  expect(error).toBeLessThan(Math.min(0.1, errorEstimate));
});

describe.each([
  ['02-2', { level: 4 }],
  ['19-B', { level: 3, noise: 0.02 }],
  ['gravity', {}],
])('%s', (id, base) => {
  const document = presetDocument(id);
  const method = findMethod(document.method);

  test('draws finite figures, with the parameter in use marked', () => {
    const { task, result } = trial(document, method.id, base);
    const figures = new Map(
      result.artifacts.figures.map((each) => [each.id, drawFigure(task, result, each.id)]),
    );
    for (const { series } of figures.values())
      expect(series.flatMap(({ x, y }) => [...x, ...y]).every((v) => v === null || Number.isFinite(v))).toBe(
        true,
      );
    const mark = figures.get('gcv').series.find(({ label }) => /in use/i.test(label));
    expect(mark.x).toEqual([result.measures[0].value]);
  });

  const extremes = Object.entries(method.options).flatMap(([name, option]) =>
    (option.type === 'choice' ? Object.keys(option.choices) : [option.min, option.max]).map((value) => [
      name,
      value,
    ]),
  );
  if (extremes.length > 0)
    test.each(extremes)('%s = %s gives numbers or a refusal', (name, value) => {
      const report = attempt(() => solve({ ...document, options: { ...base, [name]: value } }));
      if (report instanceof Failure) expect(report.message).not.toMatch(/NaN|undefined/);
      else expect([...report.values.u, report.errorEstimate].every(Number.isFinite)).toBe(true);
    });
});
