import { expect, test } from 'vitest';
import { solve } from '../../../../src/core/index';
import { command } from '../../../cli/command';
import { verdictOn } from '../../../fuzz/closed-forms';
import { expectAbsolute, observedOrder, refusalOf } from '../../../support';

const { cos, exp, PI, sin, sqrt } = Math;
const fromZero = (right, more = {}) => ({ equation: `u'(t) = ${right}`, conditions: ['u(0) = 0'], ...more });
const tableOf = (rows, f) => {
  const times = Array.from({ length: rows + 1 }, (_, i) => i / rows);
  return { table: { columns: ['t', 'f'], values: [times, times.map(f)] } };
};

test.each([
  [{ equation: "u'(t) = -u(t)", conditions: ['u(0) = 1e20'], domain: [0, 60] }, (t) => 1e20 * exp(-t)],
  [
    { equation: "u'(t) = -(t-10)*u(t)", conditions: ['u(0) = 1'], domain: [0, 20] },
    (t) => exp(10 * t - (t * t) / 2),
  ],
  [
    { equation: "u'(t) = 1 - exp(u(t))", conditions: ['u(0) = 1'], domain: [0, 100] },
    (t) => -Math.log1p((exp(-1) - 1) * exp(-t)),
  ],
  [{ equation: "u''(t) = -u(t)", conditions: ['u(0) = 0', "u'(0) = 1"], domain: [0, 2000] }, sin],
  [{ equation: "u''(t) = 1e6*u(t)", conditions: ['u(0) = 1e6', 'u(1) = 0'] }, (t) => 1e6 * exp(-1e3 * t)],
  [{ equation: 'u(t) = 1 - 1e12*int(u(s), s, 0, t)' }, (t) => exp(-1e12 * t), [0, 1e-12, 1e-11, 1]],
  [
    { equation: '2*int(u(r)*r/sqrt(r^2-y^2), r, y, 1) = 1' },
    (y) => 1 / (PI * sqrt(1 - y * y)),
    [0, 0.001, 0.5, 0.99],
  ],
  [{ equation: 'int(u(s), s, t, 2) = cos(t) - cos(2)', domain: [0, 2] }, sin],
  [
    { equation: 'u(t) = 1 + int(1e4*exp(-((s - 0.3)*u(s)/1e-5)^2), s, 0, 1)' },
    () => (1 + sqrt(1 + 0.4 * sqrt(PI))) / 2,
  ],
  [fromZero('t^50*exp(-t)/gamma(51)', { domain: [0, 1e5] }), () => 1, [1e5]],
  [fromZero('exp(-log(t/1e-7)^2)/(t*sqrt(pi))'), () => 1, [1]],
  [fromZero('1e5*(tanh(1e6*(t - 0.3)) - tanh(1e6*(t - 0.30001)))'), () => 2, [1]],
  [fromZero('1e6*max(0, 1 - 1e6*abs(t - 0.3719))'), () => 1, [1]],
  [fromZero('int(exp(-((s - 0.3)/1e-6)^2)/1e-6, s, 0, t)'), () => 0.7 * sqrt(PI), [1]],
  [
    { equation: 'u(t) = 1 + int(2500*step(1e-4 - abs(t - s - 0.5))*u(s), s, 0, t)', domain: [0, 0.9] },
    () => 1.5,
    [0.9],
  ],
  [
    { equation: 'u(t) = 1/(1 + 1e10*(1 - t)) + int(t*s*u(s), s, 0, 1)/1e30' },
    (t) => 1 / (1 + 1e10 * (1 - t)),
  ],
  [{ equation: '(t + 1e-9)*u(t) = 1e-9 + int(u(s), s, 0, t)/1e30' }, (t) => 1e-9 / (t + 1e-9)],
  [{ equation: "u'(t) = -sqrt(abs(u(t)))*sign(u(t))", conditions: ['u(0) = 0'] }, () => 0],
])('%j is met at every point, with no warning but for a pole', (document, exact, at) => {
  const { points, values, converged, warnings } = solve(document, { points: at });
  expect(converged).toBe(true);
  expect(warnings.filter((warning) => !/unbounded at y = 1/.test(warning))).toEqual([]);
  points.forEach((t, i) => expectAbsolute(values.u[i], exact(t), 1e-8 * Math.max(1, Math.abs(exact(t)))));
});

test('one spike in a long table is found', () => {
  // A cardinal spline has the area of one step.
  const data = tableOf(20_000, (t, i) => cos(30 * t) + (i === 7191 ? 2 : 0));
  expectAbsolute(solve(fromZero('f(t)', { data })).evaluate(1), sin(30) / 30 + 2 / 20_000, 1e-8);
});

test('plain functions are sampled, and the report says so', () => {
  const { evaluate, notes } = solve({ kernel: () => 0.5, f: (t) => exp(-(((t - 0.3719) / 3e-4) ** 2)) });
  expectAbsolute(evaluate(0), 3e-4 * sqrt(PI), 1e-8);
  expect(notes.join()).toMatch(/can only be sampled/);
});

test.each([
  [{ equation: 'u(t) = 1 + int(sin(30*t)*sin(30*s)/pi*u(s), s, 0, 2*pi)' }, /at an eigenvalue/],
  [{ equation: 'u(t) = 1 + int(cos(20*(t-s))/pi*u(s), s, 0, 2*pi)', method: 'nystrom' }, /eigenvalue/],
  [
    { equation: "u''(t) + 1e12*pi^2*u(t) = 0", conditions: ['u(0) = 0', 'u(1e-6) = 0'], domain: [0, 1e-6] },
    /at an eigenvalue/,
  ],
  [fromZero('sqrt(u(t))'), /more than one solution/],
  [{ equation: 'u(t) = int(cbrt(u(s)), s, 0, t)' }, /more than one solution/],
  [
    { equation: "u''(t) = u(t)", conditions: ['u(0) = 1', "u'(0) = -1"], domain: [0, 60] },
    /magnifies rounding/,
  ],
  [fromZero('besselj(151, t)'), /at most 150/],
  [fromZero('ml(51, t)'), /α from 0.01 to 50/],
  [
    { equation: 'u(t) = 1 - int((t-s)^(-0.9996)*u(s), s, 0, t)' },
    /integrable, but the limit on the exponent is −0.9995/,
  ],
])('%j is refused with its cause', (document, cause) => expect(refusalOf(document).message).toMatch(cause));

test.each(['auto', 'spline-collocation'])(
  '%s shows the digits of a small value beside large ones',
  async (method) => {
    const { out } = await command([
      'solve',
      'u(t) = 1 + 30*int(u(s), s, 0, t)',
      '--method',
      method,
      '--at=0,1',
      ...(method === 'auto' ? [] : ['--set', 'cells=256']),
    ]);
    expect(out).toMatch(/^0 +1\.00+$/m);
  },
);

test.each([3, 4])(
  'piecewise collocation with %d points holds its order on fractional relaxation',
  (points) => {
    const document = {
      equation: 'D(u, 0.5)(t) = -u(t)',
      conditions: ['u(0) = 1'],
      exact: 'exp(t)*erfc(sqrt(t))',
    };
    const [coarse, fine] = [64, 512].map((cells) => ({ cells, points, grading: 2 * points }));
    expect(observedOrder(document, 'piecewise-collocation', coarse, fine)).toBeGreaterThan(points - 0.2);
  },
);

test.each([
  { form: 'stiffVolterra', U: 1.62e-6, w: 4.27e-6, digits: 8 },
  { form: 'abel', U: 0.0049, w: 5.5e-6, digits: 4 },
  { form: 'hump', U: 1.2e-6, m: 7.08, digits: 4 },
  { form: 'memory', U: 0.00145, w: 0.00813, digits: 8 },
])('a small solution is resolved in its own unit: $form', (settings) => {
  expect(verdictOn(solve, { T: 2, shift: 0, c: 0.3, w: 0.01, m: 4, ...settings }).verdict).toBe('right');
});

test('a solution that is only rounding is zero', () => {
  const { converged, values } = solve({
    equation: "u'(t) = sin(t)^2 + cos(t)^2 - 1 - u(t)",
    conditions: ['u(0) = 0'],
  });
  expect([converged, Math.max(...values.u.map(Math.abs)) < 1e-14]).toEqual([true, true]);
});
