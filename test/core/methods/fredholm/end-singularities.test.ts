// Central part product integration, and product-integration collocation: the methods that treat both ends.
import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { drawFigure } from '../../../../src/core/presentation/figures';
import { trial } from '../../../../src/core/studies/reproduction';
import { expectAbsolute, observedOrder, refusalOf } from '../../../support';

function expectStatedOrder(document, method, options, cells) {
  const { task } = trial(document, method, { ...options, cells });
  const stated = task.method.order(task.problem, task.options);
  const observed = observedOrder(document, method, { ...options, cells }, { ...options, cells: 4 * cells });
  expect(observed).toBeGreaterThan(stated - 0.3);
  return { stated, observed };
}

function expectFiniteFigures(document, method, count) {
  const { task, result } = trial(document, method, {});
  expect(result.artifacts.figures).toHaveLength(count);
  for (const { id } of result.artifacts.figures) {
    const { series, map } = drawFigure(task, result, id);
    const lines = [...series.flatMap(({ x, y }) => [x, y]), ...(map?.z ?? [])];
    expect(lines.length, id).toBeGreaterThan(0);
    for (const line of lines) {
      const drawn = line.filter((value) => value !== null);
      expect(drawn.length, id).toBeGreaterThan(line.length / 2);
      expect(drawn.every(Number.isFinite), id).toBe(true);
    }
  }
}

describe('central-part-fredholm', () => {
  const method = 'central-part-fredholm';
  const withKernel = (kernel, density = 'u(s)') => ({
    equation: `u(t) - int((${kernel})*${density}, s, 1, 3)/4 = f(t)`,
    exact: 'cos(t) + t/2',
  });

  test.each([
    ['exp(t - 2*s)*log(abs(t - s)) + s/t', 'u(s)', 2],
    ['exp(t - 2*s)*log(abs(t - s)) + s/t', 'u(s)', 5],
    ['log(abs(sin(t - s)))', 'u(s)', 4],
    ['log((t^2 - s^2)^2)', 'u(s)', 3],
    ['K0(2*abs(t - s)) + Y0(abs(t - s))', 'u(s)', 4],
    ['cos(t*s)', 'u(s)', 4],
    ['log(abs(t - s))', 'sin(u(s))', 4],
  ])('the kernel %s with %s has the order m = %d', (kernel, density, stencil) => {
    const { stated } = expectStatedOrder(withKernel(kernel, density), method, { stencil }, 32);
    expect(stated).toBe(stencil);
  });

  // ∫ log|t − s| / √(1 − s²) ds = −π log 2 on [−1, 1], and with T₂(s) it is −π T₂(t)/2.
  test.each(['1 - s^2', '(1 - s)*(1 + s)'])(
    'the weight 1/√(%s) keeps its digits at both ends',
    (radicand) => {
      const document = {
        equation: `u(t) - int(log(abs(t - s))/sqrt(${radicand})*u(s), s, -1, 1) = (1 + pi/2)*(2*t^2 - 1) + 1 + pi*log(2)`,
        exact: '2*t^2',
      };
      const run = trial(document, method, { cells: 256, stencil: 6 });
      expect(run.result.chosen).toEqual({ leftFlatness: 13, rightFlatness: 13 });
      expect(run.error()).toBeLessThan(1e-8);
    },
  );

  test.each(['(s - 1)^(-0.75)', '(3 - s)^(-0.75)', '1/sqrt(1 - (s - 2)^2)'])(
    'data that are computed from the exact solution keep the order, with the weight %s',
    (weight) => {
      expect(expectStatedOrder(withKernel(`log(abs(t - s))*${weight}`), method, {}, 64).stated).toBe(4);
    },
  );

  test('each end gets its own smoothing', () => {
    const equation = 'u(t) - int(log(abs(t - s))*(3 - s)^(-2/3)*u(s), s, 1, 3) = 1';
    expect(trial({ equation }, method, {}).result.chosen).toEqual({ leftFlatness: 5, rightFlatness: 13 });
  });

  test('with f = 1, whose solution has t·log t at the ends, it agrees with wavelet collocation', () => {
    const equation = 'u(t) - int(log(abs(t-s))*u(s), s, 0, 1) = 1';
    const ours = solve({ equation, method, options: { cells: 256, stencil: 6 } });
    const other = solve({ equation, method: 'wavelet-collocation', options: { order: 4, level: 9 } });
    expect(ours.errorEstimate).toBeLessThan(1e-10);
    expect(other.errorEstimate).toBeLessThan(1e-6);
    for (const t of [0, 0.1, 0.5, 0.97, 1])
      expectAbsolute(ours.evaluate(t), other.evaluate(t), 2 * other.errorEstimate);
  });

  test.each([
    ['u(t) - int(u(s)/sqrt(abs(t - s)), s, 0, 1) = 1', /has a singularity/],
    ['u(t) - int(log(abs(t - s))^2*u(s), s, 0, 1) = 1', /does not split/],
    ['u(t) - int((log(abs(t - s)) + abs(t - s))*u(s), s, 0, 1) = 1', /does not split/],
    ['u(t) - int(log(t - s)*u(s), s, 0, t) = 1', /does not split/],
    ['u(t) - int(log(abs(t + s - 0.7))*u(s), s, 0, 1) = 1', /off the diagonal/],
    ['u(t) - int(log(abs(t - s))*u(s), s, 0, 1) = abs(t - 0.3)', /kink or a jump at 0.3/],
    ['u(t) - int(log(abs(t - s))*u(s), s, 0, 1) = log(1 - t)', /infinite at t = 1/],
    ['u(t) - int(3*t*s*u(s), s, 0, 1) = 1', /eigenvalue/],
  ])('%s is refused', (equation, cause) => {
    expect(refusalOf({ equation, method }).message).toMatch(cause);
  });

  test('every figure draws', () => {
    expectFiniteFigures({ equation: 'w(x) - int(log(abs(x - y))/sqrt(5 - y)*w(y), y, 2, 5) = x' }, method, 7);
  });
});

describe('product-integration', () => {
  const method = 'product-integration';
  const rough = {
    equation: "(1 + t)*u''(t) - u(t) - int(cos(t*s)*u(s)/abs(t - s)^0.25, s, 1, 3) = f(t)",
    conditions: ["u'(1) = 1", "u(3) + 2*u'(3) = 2^2.75 + 5.5*2^1.75 + 5"],
    exact: '(t - 1)^2.75 + t',
  };

  test.each([
    [{ points: 2, grading: 1 }, 1.75],
    [{ points: 2 }, 3.75],
    [{ eta: [0, 1] }, 2],
    [{ points: 3 }, 4.75],
  ])('a rough solution with mixed, inhomogeneous conditions and %j has the order %d', (options, order) => {
    const { stated, observed } = expectStatedOrder(rough, method, options, 16);
    expect(stated).toBeCloseTo(order, 6);
    expect(observed).toBeLessThan(order + 0.6);
  });

  test.each([
    [
      "u'''(t) + t*u(t) + int(log(abs(t - s))*u'(s), s, -1, 2) = f(t)",
      ['u(-1) = exp(-1)', "u'(2) = exp(2)", "u''(-1) + u(2) = exp(-1) + exp(2)"],
    ],
    ["u'(t) + int(u'(s)/sqrt(t - s), s, -1, t) = f(t)", ['u(-1) + u(2) = exp(-1) + exp(2)']],
    ["u''(t) + int(sin(t - s)/(t - s)*u(s), s, -1, 2) = f(t)", ['u(0.3) = exp(0.3)', "u'(2) = exp(2)"]],
    ["u''''(t) + u(t) = f(t)", ['u(-1) = exp(-1)', "u'(-1) = exp(-1)", 'u(2) = exp(2)', "u'(2) = exp(2)"]],
  ])('%s attains its stated order', (equation, conditions) => {
    const document = { equation, conditions, domain: [-1, 2], exact: 'exp(t)' };
    expect(expectStatedOrder(document, method, { points: 2 }, 16).stated).toBeGreaterThanOrEqual(2);
  });

  const ends = ['u(0) = 0', 'u(1) = 0'];
  test.each([
    ["u''(t) = u(t) + 1", ["u'(0) = 0", "u'(1) = 0"], /polynomial of degree below 2 can be added/],
    ["u'(t) = u(t) + 1", ['u(0) = u(1)'], /a constant can be added/],
    ["u''(t) = u(t) + 1", ['u(0) = 0'], /condition is missing/],
    ["u'(t) = u(t) + 1", ends, /too many/],
    ["u''(t) = u(t)^2 + 1", ends, /linear/],
    ["t*u''(t) = u(t) + 1", ends, /vanishes at t = 0/],
    ['D(u, 1.5)(t) = u(t) + 1', ends, /whole order/],
    ["u''(t) + pi^2*u(t) = 1", ends, /eigenvalue/],
    ["u''(t) + 400*pi^2*u(t) = 1", ends, /eigenvalue/],
    ["u''(t) + 12*int(u(s), s, 0, 1) = 1", ends, /eigenvalue/],
  ])('%s with %j is refused', (equation, conditions, cause) => {
    expect(refusalOf({ equation, conditions, method }).message).toMatch(cause);
  });

  test('a grading that rounding cannot hold is refused', () => {
    expect(refusalOf({ ...rough, method, options: { grading: 20 } }).message).toMatch(/Lower grading/);
  });

  test('a jump in the data brings a warning', () => {
    const { warnings } = solve({ equation: "u''(t) = u(t) + step(t - 0.3)", conditions: ends, method });
    expect(warnings.join()).toMatch(/jump at t = 0.3/);
  });

  test('every figure draws', () => expectFiniteFigures({ ...rough }, method, 3));
});
