import { describe, expect, test } from 'vitest';
import { Failure, solve } from '../../../../src/core';
import { methodForRectangle } from '../../../../src/core/problems/plane/rectangle/texts';
import { prepare } from '../../../../src/core/solve/prepare';
import { attempt } from '../../../../src/core/support/failure';
import { findPreset } from '../../../../src/gallery/papers';
import { drawExperimentFigure, failureOf, runExperiment } from '../../../support';

const documentOf = (options, method = methodForRectangle(options.equation)) => ({
  version: 1,
  kind: 'rectangle',
  method,
  options,
});
const run = (options, method?) => runExperiment(documentOf(options, method)).result;
const refusal = (options, method?) => failureOf(() => run(options, method));
function statedOrder(options) {
  const task = prepare(documentOf(options));
  return task.method.order(task.problem, task.options);
}
const observedOrder = (coarse, fine) => Math.log(coarse.error / fine.error) / Math.log(fine.n / coarse.n);
const square = (integrand, rest = '1') => `u(x,y) = ${rest} + int(int(${integrand}, p, 0, 1), q, 0, 1)`;
const causal = (integrand, rest = '1') => `u(x,y) = ${rest} + int(int(${integrand}, p, 0, x), q, 0, y)`;
const R2 = '((x-p)^2+(y-q)^2)';

describe('two-grid iteration on a rectangle', () => {
  const over = (integrand) => `(2+x)*w(x,y) + int(int(${integrand}, b, 2, 2.5), a, -1, 1) = f(x,y)`;
  test.each([
    ['a logarithm', 'log((x-a)^2+(y-b)^2) * sin(w(a,b))'],
    ['an unsymmetric convolution', 'y * exp((x-a)/2 - 2*(y-b)) * a^2 * w(a,b)^3'],
    ['a stored matrix', 'cos(x*a + b) * w(a,b)^2 / ((x-a)^2+(y-b)^2)^(1/4)'],
    ['a nonlinearity in x, and two terms', 'sin(x*w(a,b) + b) + y*w(a,b)'],
  ])('%s: the returned solution has the stated order', (_name, integrand) => {
    const options = { equation: over(integrand), exact: 'cos(x + y/2)', guess: '0.5' };
    const [coarse, fine] = [12, 24].map((cells) => run({ ...options, cells }));
    expect(statedOrder(options)).toBe(1);
    expect(observedOrder(coarse, fine)).toBeGreaterThan(0.9);
    expect(fine.error).toBeLessThan(0.02);
    expect(fine.warnings).toEqual([]);
  });

  // A constant is in the space, so that only the weights can be wrong; the right sides are closed forms.
  test.each([
    ['1/sqrt(abs(x-p)*abs(y-q))', '4*(sqrt(x)+sqrt(1-x))*(sqrt(y)+sqrt(1-y))'],
    ['abs(x-p)^(-0.9) * (y-q)^2', '10*(x^0.1+(1-x)^0.1)*(y^3+(1-y)^3)/3'],
    ['abs(x-p)', '(x^2+(1-x)^2)/2'],
  ])('integrates %s, which is singular along lines', (kernel, integral) => {
    const { error, warnings } = run({
      equation: square(`-${kernel}*u(p,q)`, `1 + ${integral}`),
      exact: '1',
      cells: 9,
    });
    expect(error).toBeLessThan(1e-5);
    expect(warnings).toEqual([]);
  });

  test('a strong singularity keeps at least its stated order', () => {
    const options = { equation: square(`-u(p,q)/${R2}^0.75/20`, 'f(x,y)'), exact: 'exp(x*y)' };
    expect(statedOrder(options)).toBe(0.5);
    expect(observedOrder(run({ ...options, cells: 8 }), run({ ...options, cells: 16 }))).toBeGreaterThan(0.5);
  });

  test('LaTeX, other letters and another order of terms give the same solution, with an honest estimate', () => {
    const equation = String.raw`\int_0^2\int_1^2 s\,\sigma\tau\, v(\sigma,\tau)\,d\sigma\,d\tau + v(s,t) - 1 = 0`;
    // v = 1 − cs with c = ∫∫στv = 3 − 14c/3.
    const { evaluate, errorEstimate } = solve(documentOf({ equation }));
    const error = Math.abs(evaluate(2, 0.3) - (1 - (2 * 9) / 17));
    expect(error).toBeLessThan(1e-3);
    expect(errorEstimate / error).toBeGreaterThan(0.5);
    expect(errorEstimate / error).toBeLessThan(3);
    expect(() => evaluate(0.5, 1)).toThrow(/outside the rectangle \[1, 2\] × \[0, 2\]/);
  });

  test('the guess chooses between two solutions', () => {
    const at = (guess) =>
      run({ equation: square('u(p,q)^2', '3/16'), guess, cells: 5 }).plane.evaluate(0.3, 1);
    expect(at('0')).toBeCloseTo(0.25, 6);
    expect(at('u(x, y) = 1')).toBeCloseTo(0.75, 6);
  });
});

describe('Jacobi collocation on a rectangle', () => {
  test.each(['gauss', 'left-radau', 'right-radau', 'lobatto'])(
    'a nonlinear equation converges exponentially with %s nodes',
    (family) => {
      const equation =
        'z(r,t) + int(int(cos(r*b) * z(a,b)^2 / ((r-a)^0.9 * sqrt(t-b)), b, -1, t), a, 1, r)/10 = h(r,t)';
      const errors = [4, 8, 12].map(
        (degree) =>
          run({ equation, exact: 'sin(r - t/2)', firstEnd: 2.5, secondEnd: 0.5, degree, family }).error,
      );
      expect(errors[1]).toBeLessThan(1e-3 * errors[0]);
      expect(errors[2]).toBeLessThan(1e-9);
    },
  );

  test('the Goursat problem has the solution I₀(2√(xy))', () => {
    const { error, warnings } = run({
      equation: causal('u(p,q)'),
      exact: 'besseli(0, 2*sqrt(x*y))',
      firstEnd: 2,
    });
    expect(error).toBeLessThan(1e-11);
    expect(warnings).toEqual([]);
  });

  test('each power in a sum gets its own rule', () => {
    const equation = causal('u(p,q)*(1/sqrt(x-p) - (y-q)^(-1/4) + sqrt(x-p))', 'f(x,y)');
    expect(run({ equation, exact: 'cos(x*y)', degree: 10 }).error).toBeLessThan(1e-10);
  });

  test('smooth data give the stated algebraic order', () => {
    const options = { equation: causal('-u(p,q)/sqrt(x-p)'), secondEnd: 0.5 };
    // The Neumann series, Σ (−√(πx) y)ᵏ / (k! Γ(1 + k/2)).
    const exact = Array.from(
      { length: 16 },
      (_, k) => `(-sqrt(pi*x)*y)^${k}/(gamma(${k + 1})*gamma(${1 + k / 2}))`,
    ).join('+');
    const [coarse, fine] = [10, 20].map((degree) => run({ ...options, exact, degree }));
    expect(statedOrder(options)).toBe(0.5);
    expect(observedOrder(coarse, fine)).toBeCloseTo(0.5, 1);
  });

  test('a solution that blows up is not passed off as one', () => {
    const outcome = attempt(() =>
      run({ equation: causal('u(p,q)^2'), firstEnd: 3, secondEnd: 3, degree: 6 }),
    );
    expect(outcome instanceof Failure ? outcome.message : outcome.warnings.join()).toMatch(/blow up/);
  });
});

test.each([
  [square(`u(p,q)/${R2}`), 'not-integrable', /distance\^−2/],
  [square('u(p,q)/(x-p)'), 'not-integrable', /p = x/],
  [square('u(p,q)/(p-0.3)'), 'not-integrable', /pole at p = 0.3/],
  [square('u(p,q)/q'), 'not-integrable', /pole/],
  [causal('u(p,q)/(y-q)^1.5'), 'not-integrable', /q = y/],
  [square('u(p,q)/sqrt(x-p)'), 'not-finite', /abs/],
  [square('u(p,q)'), 'singular', /eigenvalue/],
  [square('9*x*y*p*q*u(p,q)'), 'singular', /eigenvalue/],
  [square('u(p,q)', 'f(x,y)'), 'invalid-equation', /give the exact solution/],
  [square('c*u(p,q)'), 'invalid-equation', /c has no value/],
  [square('u(p,y)'), 'invalid-equation', /must be u\(p,q\)/],
  [square('u(p,q)', 'u(x,y)^2'), 'invalid-equation', /Outside the integral/],
  [square('u(p,q)', 'u(x,y)'), 'invalid-equation', /second kind/],
  ['u(x,y) = int(int(u(p,q), p, 0, x), q, 0, 1)', 'invalid-equation', /both upper limits/],
  ['u(x,y) = int(int(u(p,q), p, 0, q), q, 0, 1)', 'invalid-equation', /must be a rectangle/],
  ['u(x,y) = int(u(p,y), p, 0, 1)', 'invalid-equation', /double integral/],
  [causal('log(x-p)*u(p,q)'), 'not-applicable', /logarithm/],
  [causal(`u(p,q)/sqrt(${R2})`), 'not-applicable', /at a point/],
])('%s is refused as %s', (equation, code, message) => {
  expect(refusal({ equation })).toMatchObject({ code, message: expect.stringMatching(message) });
});

test.each(['abs(p-0.3)', '1/sqrt((p-0.4)^2+(q-0.6)^2)'])('the factor %s brings a warning', (factor) =>
  expect(run({ equation: square(`-${factor}*u(p,q)`), cells: 4 }).warnings.join()).toMatch(/does not follow/),
);

test.each([
  [square('u(p,q)/2', '1 + 1e4*exp(-1e5*((x-0.37)^2+(y-0.3)^2))'), { cells: 9 }, /varies too fast/],
  [square('cos(36*pi*p)*u(p,q)/2'), { cells: 9 }, /integrand varies too fast/],
  [causal('-exp(p-x+q-y)*u(p,q)'), { degree: 6, firstEnd: 1e4, secondEnd: 1e4 }, /do not rely/],
  [square('u(p,q)/2', 'cos(36*pi*x)'), { cells: 9 }, /varies too fast/],
  [causal('u(p,q)', '1 + exp(-4000*((x-0.44)^2+(y-0.44)^2))'), { degree: 6 }, /do not rely/],
])('%s, whose data fall between the nodes, brings a warning', (equation, size, warning) =>
  expect(run({ equation, ...size }).warnings.join()).toMatch(warning),
);

test('the contraction for 1/r is the same on two fine grids, and is drawn beside h(1 + |log h|)', () => {
  const result = run({ equation: square(`-u(p,q)/sqrt(${R2})/2`), cells: 15 });
  const [smaller, larger, epsilon] = drawExperimentFigure(result, 'contraction').series;
  expect(smaller.y[0] / larger.y[0]).toBeCloseTo(1, 0);
  expect(epsilon.y[0]).toBeCloseTo((1 + Math.log(3)) / 3, 12);
  larger.y.forEach((factor, k) => expect(factor).toBeLessThan(epsilon.y[k]));
});

test('an equation without a solution names the coarse grid', () =>
  expect(refusal({ equation: square('u(p,q)^2'), coarseCells: 5 }).message).toMatch(/diverged.*5 × 5/));

test('each method names the other, and a mistake is laid on its option', () => {
  expect(refusal({ equation: causal('u(p,q)') }, 'rectangle-two-grid').message).toMatch('rectangle-jacobi');
  expect(refusal({ equation: square('u(p,q)') }, 'rectangle-jacobi').message).toMatch('rectangle-two-grid');
  expect(refusal({ equation: causal('u(p,q)'), exact: 'x + z' }).place).toEqual({
    option: 'exact',
    span: { from: 4, to: 5 },
  });
  expect(refusal({ equation: causal('u(p,q)'), secondEnd: -1 }).place.option).toBe('secondEnd');
  expect(refusal({ equation: square('sin(x*p)*u(p,q)'), cells: 729 }).code).toBe('too-large');
  expect(run({ equation: causal('u(p,q)'), exact: 'x' }).warnings.join()).toMatch(/misses the equation/);
});

test.each(['u(t) = 1 + int(u(s), s, 0, t)', 'u(t) = int(k(t,s)*u(s), s, 0, 1)', 'u(x,y) = (', ''])(
  '“%s” is no equation in two variables',
  (text) => expect(methodForRectangle(text)).toBeUndefined(),
);

test.each([
  ['13-square', { cells: 1 }],
  ['13-plate', { cells: 10, coarseCells: 1, steps: 0 }],
  ['13-plate', { cells: 2, coarseCells: 45, quadrature: 'one-node' }],
  ['20-square', { degree: 1, family: 'lobatto' }],
  ['20-square-rough', {}],
])('%s with %o draws every figure', (id, changes) => {
  const { result } = runExperiment(findPreset(id).document, changes);
  expect(result.artifacts.figures[0].id).toBe('solution');
  for (const figure of result.artifacts.figures) {
    const { field, series } = drawExperimentFigure(result, figure.id);
    expect([...(field?.z ?? []), ...series.flatMap(({ y }) => y)].some(Number.isNaN)).toBe(false);
  }
});
