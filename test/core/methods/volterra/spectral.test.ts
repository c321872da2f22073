import erfc from '@stdlib/math-base-special-erfc';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { muntzJacobi } from '../../../../src/core/methods/volterra/spectral/muntz-basis';
import { gaussLegendre } from '../../../../src/core/numerics/quadrature/gauss';
import { trial } from '../../../../src/core/studies/reproduction';
import { expectAbsolute, expectRelative, observedOrder, refusalOf } from '../../../support';

const relaxation = { equation: 'D(u, 0.5)(t) = -u(t)', conditions: ['u(3) = 1'], domain: [3, 5] };
const roughRelaxation = { ...relaxation, exact: 'exp(t-3) erfc(sqrt(t-3))' };
const abel = (exact) => ({
  equation: 'u(t) + int(cos(t s)/(t-s)^0.25 u(s), s, 1, t) = f(t)',
  domain: [1, 3],
  exact,
});
const cordial = (exact) => ({
  equation: '3u(t) - int(exp(s-t)/sqrt((t+1)^2 - (s+1)^2) u(s), s, -1, t) = f(t)',
  domain: [-1, 1],
  exact,
});
const thirdKind = (exact) => ({
  equation: "sqrt(t-1) u'(t) + u(t) - int(cos(s)/sqrt(t-s) u(s), s, 1, t) = f(t)",
  conditions: ['u(1) = 2'],
  domain: [1, 2.5],
  exact,
});
const rotation = {
  equation: ["v'(t) = -w(t)", "w'(t) = v(t) (v(t)^2 + w(t)^2)"],
  conditions: ['v(2) = 1', 'w(2) = 0'],
  domain: [2, 4],
  exact: ['cos(t-2)', 'sin(t-2)'],
};

function predictedOrder(document, method, options = {}) {
  const { task } = trial(document, method, { ...options, degree: 8 });
  return task.method.order(task.problem, options);
}

test.each([
  ['jacobi-spectral', {}, 1, roughRelaxation],
  ['jacobi-spectral', { family: 'right-radau' }, 3, abel('1 + (t-1)^1.5')],
  ['tau-muntz', { mapped: false }, 3, roughRelaxation],
  ['tau-muntz', { beta: 0.5 }, 3, abel('1 + (t-1)^0.75')],
  ['tau-cordial', {}, 3, cordial('1 + (t+1)^1.5')],
  // The outer rule meets u(1)/√(t − 1), which is rougher than the solution.
  ['third-kind-legendre', { rho: 1 }, 1, thirdKind('2 + (t-1)^1.5')],
  ['third-kind-legendre', { rho: 2 }, 3, thirdKind('2 + (t-1)^0.75')],
])('%s with %j attains the order %d', (method, options, order, document) => {
  expect(predictedOrder(document, method, options)).toBeCloseTo(order, 6);
  const observed = observedOrder(document, method, { ...options, degree: 24 }, { ...options, degree: 48 });
  expectRelative(observed, order, 0.1);
});

test.each([
  ['jacobi-spectral', 'a smooth solution', abel('exp(t)')],
  ['jacobi-spectral', 'a nonlinear system', rotation],
  [
    'jacobi-spectral',
    'a sum of singular kernels',
    {
      equation: 'u(t) + int((t + 1/sqrt(t-s) + (s-1)^(-1/3)) sin(u(s)), s, 1, t) = f(t)',
      domain: [1, 2],
      exact: 'cos(t)',
    },
  ],
  ['tau-muntz', 'Caputo relaxation', roughRelaxation],
  [
    'tau-muntz',
    'a nonlinear Caputo equation',
    { ...relaxation, equation: 'D(u, 2/3)(t) + u(t)^2 = f(t)', exact: '1 + (t-3)^(2/3) + sin(t-3)/9' },
  ],
  ['tau-cordial', 'the paper’s core', cordial('cos(t)')],
  [
    'tau-cordial',
    'another core',
    { equation: 'u(t) - int(sqrt(s)/t^1.5 u(s), s, 0, t) = f(t)', domain: [0, 2], exact: 'exp(t)' },
  ],
  ['third-kind-legendre', 'a start that is not 0', thirdKind('2 + sqrt(t-1) + (t-1)^2')],
  ['third-kind-legendre', 'a nonlinear system', rotation],
  [
    'third-kind-legendre',
    'an ordinary integro-differential equation',
    {
      equation: "u'(t) + 2u(t) + 5int(u(s), s, 0, t) = 1",
      conditions: ['u(0) = 0'],
      domain: [0, 2],
      exact: 'exp(-t) sin(2t)/2',
    },
  ],
])('%s converges exponentially for %s', (method, _, document) => {
  expect(predictedOrder(document, method)).toBeUndefined();
  const { error, warnings } = solve({ ...document, method, options: { degree: 24 } });
  expect(error).toBeLessThan(1e-10);
  expect(warnings).toEqual([]);
});

test('the basis exponent follows the order of the derivative', () => {
  const { options, evaluate } = solve({ ...relaxation, method: 'tau-muntz' });
  expect(options.beta).toBe(0.5);
  expectAbsolute(evaluate(4), Math.E * erfc(1), 1e-11);
});

test('a large denominator is not taken for a mild singularity', () => {
  const { error } = solve({
    ...relaxation,
    equation: 'D(u, 0.9)(t) = -u(t)',
    exact: 'ml(0.9, 1, -(t-3)^0.9)',
    method: 'tau-muntz',
  });
  expect(error).toBeLessThan(1e-4);
});

test.each(['jacobi-spectral', 'tau-muntz', 'third-kind-legendre'])(
  '%s follows a solution that ends far from its start',
  (method) => {
    const logistic = { equation: "u'(t) = u(t)(1 - u(t))", conditions: ['u(0) = 0.01'], domain: [0, 15] };
    const { error } = solve({ ...logistic, exact: '1/(1 + 99exp(-t))', method, options: { degree: 40 } });
    expect(error).toBeLessThan(1e-6);
  },
);

test('the Müntz–Jacobi functions are orthogonal, with ∫Jₙ² = 1/(2nβ + 1)', () => {
  const { nodes, weights } = gaussLegendre(12);
  const inner = (i, j) =>
    nodes.reduce(
      (sum, z, k) =>
        sum + 3 * z * z * weights[k] * muntzJacobi(i, 1 / 3)(z ** 3) * muntzJacobi(j, 1 / 3)(z ** 3),
      0,
    );
  expectAbsolute(inner(2, 4), 0, 1e-13);
  expectAbsolute(inner(3, 3), 1 / 3, 1e-13);
});

test.each([
  ['an error that falls slowly', cordial('sqrt(t+1)'), {}],
  [
    'an error that falls at every second degree',
    cordial('cos(4t)'),
    { jacobiA: -0.5, jacobiB: -0.5, degree: 9 },
  ],
  [
    'a kernel that the nodes do not resolve',
    { equation: 'u(t) = f(t) + int(t cos(9s)/sqrt(t^2 - s^2) u(s), s, 0, t)', domain: [0, 2], exact: '1' },
    { degree: 10 },
  ],
])('the cordial estimate sees %s', (_, document, options) => {
  const { error, errorEstimate } = solve({ ...document, method: 'tau-cordial', options });
  expect(errorEstimate / error).toBeGreaterThan(0.6);
  expect(errorEstimate / error).toBeLessThan(2);
});

test.each(['jacobi-spectral', 'tau-muntz', 'third-kind-legendre'])(
  '%s does not pass a blow-up off',
  (method) => {
    const document = { equation: "u'(t) = u(t)^2", conditions: ['u(0) = 1'], domain: [0, 2], method };
    for (const degree of [2, 3, 5, 8, 16, 25]) {
      let message;
      try {
        message = solve({ ...document, options: { degree } }).warnings.join();
      } catch (failure) {
        message = failure.message;
      }
      expect(message).toMatch(/may blow up/);
    }
  },
);

test.each([
  ['jacobi-spectral', { equation: 'u(t) = 1 + int(log(t-s) u(s), s, 0, t)' }, /has a logarithm/],
  ['jacobi-spectral', { equation: 'u(t) = 1 + int(abs(s - 0.5) u(s), s, 0, t)' }, /kink or a jump/],
  ['jacobi-spectral', { equation: 'u(t) = 1 + int(u(s), s, 0, 1)/2' }, /from the left end/],
  ['tau-muntz', { equation: 'u(t) = 1 + int(u(s), s, 0, t)/(2t)' }, /cordial and not compact/],
  ['tau-muntz', { equation: 'u(t) = 1 + int(exp(sqrt(t-s)) u(s), s, 0, t)' }, /not a power times a smooth/],
  ['tau-cordial', { equation: 'u(t) = 1 + int(u(s)^2, s, 0, t)/(9t)' }, /one linear equation/],
  ['tau-cordial', { equation: 'u(t) = 1 + int(u(s)/sqrt(t^2 - s^2), s, 0, t)' }, /lies in the spectrum/],
  ['third-kind-legendre', relaxation, /first order/],
  [
    'third-kind-legendre',
    { equation: "t u'(t) = 2u(t) + t", conditions: ['u(0) = 0'] },
    /power [−-]1 of the/,
  ],
  ['third-kind-legendre', { equation: "t u'(t) = 1 + t u(t)", conditions: ['u(0) = 0'] }, /integra/],
  [
    'third-kind-legendre',
    { equation: "(t - 0.5) u'(t) = u(t)", conditions: ['u(0) = 1'] },
    /vanishes at t = 0.5/,
  ],
  ['third-kind-legendre', { equation: "u'(t) = u(t)" }, /initial condition is missing/],
])('%s refuses %j', (method, document, cause) =>
  expect(refusalOf({ ...document, method }).message).toMatch(cause),
);

describe.each([
  ['jacobi-spectral', { family: 'lobatto' }, roughRelaxation],
  ['jacobi-spectral', {}, rotation],
  ['tau-muntz', {}, roughRelaxation],
  ['tau-cordial', {}, cordial('cos(t)')],
  ['third-kind-legendre', { family: 'lobatto' }, thirdKind('2 + sqrt(t-1)')],
  ['third-kind-legendre', {}, rotation],
])('the artifacts of %s with %j', (method, options, document) => {
  const run = () => trial(document, method, { ...options, degree: 8 });

  test('every figure draws finite data, on the user’s domain', () => {
    const { task, result } = run();
    const reference = () => ({ solution: task.exact, isExact: true });
    const [a, b] = document.domain;
    expect(result.artifacts.figures.length).toBeGreaterThan(1);
    for (const figure of result.artifacts.figures) {
      const { x: axis, series } = figure.draw({ variable: 'z', unknowns: task.problem.unknowns, reference });
      expect(series.length).toBeGreaterThan(1);
      for (const { x, y } of series) {
        const drawn = y.filter((value) => value !== null);
        expect(y).toHaveLength(x.length);
        expect(drawn.length).toBeGreaterThan(x.length / 2);
        expect([...x, ...drawn].every(Number.isFinite)).toBe(true);
        if (axis.title === 'z') expect(x.every((t) => t >= a && t <= b)).toBe(true);
      }
    }
  });

  test('the residual vanishes at the nodes', () => {
    const { task, result } = run();
    const figure = result.artifacts.figures.find(({ id }) => id === 'residual');
    const { series } = figure.draw({ variable: 't', unknowns: task.problem.unknowns });
    const [curve, nodes] = [series[0], series.at(-1).x.slice(1)];
    for (const t of nodes) expectAbsolute(curve.y[curve.x.indexOf(t)], 0, 1e-11);
  });
});

test('the matrix integrates: each row of A sums to the integral of the kernel', () => {
  const document = { equation: 'u(t) = 1 + int(u(s)/sqrt(t-s), s, 2, t)', domain: [2, 3] };
  const { mesh, matrices } = trial(document, 'jacobi-spectral', { degree: 5 }).result.artifacts;
  const sums = [];
  matrices[0].load().forEachRun(0, 6, (_row, _column, count, values, first) => {
    sums.push(values.slice(first, first + count).reduce((p, q) => p + q));
  });
  mesh.nodes.forEach((distance, row) => expectAbsolute(sums[row], 2 * Math.sqrt(distance), 1e-13));
});
