import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { METHODS } from '../../../src/core/methods/catalogue';
import { nestedMonitor } from '../../../src/core/methods/descriptor/monitor';
import { asHammerstein } from '../../../src/core/problems/classes/hammerstein';
import { prepare } from '../../../src/core/solve/prepare';
import { trial } from '../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, observedOrder, presetDocument, refusalOf } from '../../support';

// None is symmetric, none is on [0, 1], and none is from a paper.
const KERNELS = {
  smooth: 'cos(3t + s)',
  kinked: '|t-s|(2 + t)/2',
  log: 'log|t-s| (1 + t s^2)/2',
  algebraic: 'exp(t - s)/|t-s|^0.6/6',
};
const equationWith = (kernel) => ({
  equation: `u(t) - int(${kernel}*sin(u(s)), s, -1, 2)/4 = f(t)`,
  exact: 'cos(2t) + t',
  guess: 't',
});

describe.each(Object.entries(KERNELS))('a %s kernel', (_name, kernel) => {
  const document = equationWith(kernel);
  const variants = [2, 3, 4].flatMap((order) => [true, false].map((compress) => ({ order, compress })));

  test.each(variants)('collocation attains order $order, compress = $compress', (options) => {
    const order = observedOrder(
      document,
      'wavelet-collocation',
      { ...options, level: 6 },
      { ...options, level: 8 },
    );
    expectAbsolute(order, options.order, 0.25);
  });

  test.each(variants)(
    'augmentation stays with collocation at order $order, compress = $compress',
    (options) => {
      const [collocation, augmentation] = ['wavelet-collocation', 'wavelet-augmentation'].map((id) =>
        trial(document, id, { ...options, level: 8 }),
      );
      expect(augmentation.error()).toBeLessThan(2 * collocation.error());
    },
  );

  test('Nyström attains the order that it predicts', () => {
    const { method, problem, options } = prepare({ ...document, method: 'nystrom' });
    const order = observedOrder(document, 'nystrom', { level: 5 }, { level: 8 });
    expect(order).toBeGreaterThan(method.order(problem, options) - 0.25);
  });

  test.each(['wavelet-collocation', 'wavelet-augmentation', 'nystrom'])(
    '%s gives the same with a frozen Jacobian',
    (id) => {
      const near = { ...document, guess: 'cos(2t)/2 + t' };
      const [newton, frozen] = ['newton', 'frozen'].map((solver) =>
        trial(near, id, { level: 5, solver }).error(),
      );
      expectRelative(frozen, newton, 1e-6);
    },
  );
});

test('the compressed path evaluates the kernel O(N log N) times', () => {
  const { problem, method } = prepare({
    equation: 'u(t) - int(log|t-s| u(s)^2/(9 + t s), s, 0, 1) = 1',
    method: 'wavelet-collocation',
  });
  const { kernel } = asHammerstein(problem);
  const { row } = kernel;
  let calls = 0;
  kernel.row = (...args) => ((calls += args[4]), row(...args));
  const perEntry = [9, 13].map((level) => {
    calls = 0;
    const { nonzeros } = method.solve(problem, { level }, nestedMonitor());
    return calls / nonzeros;
  });
  expect(perEntry[1]).toBeLessThan(perEntry[0]);
  expect(perEntry[0]).toBeLessThan(8);
});

// With the kernel ½, u = f + ∫f.
test.each([
  ['step(t - 0.501)', 0.499],
  ['exp(-1e6 (t - 0.3123)^2)', Math.sqrt(Math.PI) / 1000],
])('the estimate sees %s between the nodes', (f, mean) => {
  const { errorEstimate, evaluate } = solve({
    equation: `u(t) - int(u(s), s, 0, 1)/2 = ${f}`,
    method: 'wavelet-collocation',
    options: { level: 4 },
  });
  expectAbsolute(evaluate(0), mean, 3 * errorEstimate);
});

test.each([
  ['wavelet-collocation', 'cos(60(t-s))', { order: 4 }],
  ['wavelet-collocation', 'log|t-s|', {}],
  ['wavelet-augmentation', '1/sqrt|t-s|/4', {}],
  ['nystrom', 'exp(t s)/4', { level: 4 }],
])('%s estimates its error on %s without the exact solution', (method, kernel, options) => {
  const equation = `u(t) - int(${kernel}*u(s), s, 0, 1) = exp(t) - int(${kernel}*exp(s), s, 0, 1)`;
  const { values, points, errorEstimate } = solve({ equation, method, options });
  const error = Math.max(...values.u.map((u, i) => Math.abs(u - Math.exp(points[i]))));
  expect(errorEstimate / error).toBeGreaterThan(0.5);
  expect(errorEstimate / error).toBeLessThan(5);
});

describe.each(['auto', 'wavelet-collocation', 'wavelet-augmentation', 'nystrom'])('%s refuses', (method) => {
  test.each([
    ['u(t) - int(u(s)/|t-s|, s, 0, 1) = 1', 'not-integrable', /not integrable at s = t/],
    ['u(t) - int(u(s)/(s - 0.3), s, 0, 1) = 1', 'not-integrable', /s = 0.3/],
    ['u(t) - int(u(s)/sqrt(t-s), s, 0, 1) = 1', 'not-finite', /abs/],
    ['u(t) - int(u(s), s, 0, 1)/2 = sqrt(t - 0.5)', 'not-finite', /right side is not a number at t = 0/],
    ['u(t) - int(u(s), s, 0, 1)/2 = 1/(t - 0.3123)', 'not-finite', /infinite at t = 0.3123/],
    ['u(t) - int(u(s), s, 0, 1) = 1', 'singular', /eigenvalue/],
    ['u(t) - int(u(s), s, 0, 1) = t - 1/2', 'singular', /eigenvalue/],
    ['u(t) - pi^2 int(min(t,s)(1 - max(t,s)) u(s), s, 0, 1) = 1', 'singular', /eigenvalue/],
    ['u(t) = 1 + int(u(s)^2, s, 0, 1)', 'diverged', /diverged/],
    ['u(t) = 4 int(min(t,s)(1 - max(t,s)) exp(u(s)), s, 0, 1)', 'diverged', /fold/],
  ])('%s', (equation, code, message) => {
    const failure = refusalOf({ equation, method, options: method === 'auto' ? {} : { level: 5 } });
    expect(failure.code).toBe(code);
    expect(failure.message).toMatch(message);
  });
});

test.each([
  ['t u(t) - int(u(s), s, -1, 1) = 1', /third kind/],
  ['(t - 0.3)^2 u(t) - int(u(s), s, 0, 1) = 1', /t = 0.3.*third kind/],
  ['int(u(s), s, 0, 1) = 1', /first kind/],
  ['u(t) = int(sin(t u(s)), s, 0, 1)', /product/],
  ['u(t) = 1 + u(t) int(u(s), s, 0, 1)/9', /multiplied by the unknown/],
  ['u(t) - int(s^0.5/t^1.5 u(s), s, 0, t) = 1', /not compact/],
])('wavelet collocation says why it does not take %s', (equation, reason) => {
  expect(refusalOf({ equation, method: 'wavelet-collocation' }).message).toMatch(reason);
});

test('a size that will not fit is refused from its cost', () => {
  const tooLarge = (method, options) => refusalOf(presetDocument('00-4.8', { method, options }));
  expect(tooLarge('wavelet-collocation', { level: 15, compress: false }).message).toMatch(
    /N = 65,536 would need 34.4 GB/,
  );
  expect(tooLarge('wavelet-augmentation', { level: 22 }).code).toBe('too-large');
  expect(tooLarge('nystrom', { level: 12 }).code).toBe('too-large');
});

test.each(METHODS)('$id has defaults that lie within its own ranges', (method) => {
  const defaults = method.resolve({});
  expect(method.resolve(defaults)).toEqual(defaults);
  if (method.refinement)
    expect(defaults[method.refinement.option]).toBeGreaterThanOrEqual(method.refinement.first);
});
