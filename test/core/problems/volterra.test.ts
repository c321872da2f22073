import erfc from '@stdlib/math-base-special-erfc';
import { expect, test } from 'vitest';
import { Collocation } from '../../../src/core/discretisation/marching/collocation';
import { cellsBetween } from '../../../src/core/discretisation/space';
import { nestedMonitor } from '../../../src/core/methods/descriptor/monitor';
import { gradedMesh, powerMap } from '../../../src/core/numerics/approximation/mesh';
import { familyNodes } from '../../../src/core/numerics/approximation/nodes';
import { asCordial, checkSpectrum } from '../../../src/core/problems/classes/cordial';
import {
  asCompactVolterra,
  asFixedPointVolterra,
  asVolterra,
} from '../../../src/core/problems/classes/volterra';
import { readEquationProblem } from '../../../src/core/problems/problem';
import { expectAbsolute, failureOf, said } from '../../support';

const read = (equationClass, document) => equationClass(readEquationProblem(document).problem);

function march(equation, { interpolated = 'solution', rho = 4, family = 'gauss' } = {}) {
  const cells = cellsBetween(
    gradedMesh(equation.length, 24, 1),
    familyNodes(family, 6),
    powerMap(equation.length, rho),
  );
  return new Collocation(equation, cells, interpolated, nestedMonitor());
}

test.each([
  [
    { equation: 'u(t) = 1 + int(u(s)/((t-s)^0.4 s^0.2), s, 0, t)' },
    { nu: 0.4, lambda: 0.2, corner: 0.4, isProduct: true },
    0.4,
    5,
  ],
  [
    { equation: 'u(t) = 1 + int(exp(t s) u(s), s, 0, t)' },
    { nu: 0, lambda: 0, corner: 1, isProduct: true },
    Infinity,
    1,
  ],
  [{ equation: 'u(t) = 1 + t^1.5 + int(u(s), s, 0, t)' }, { nu: 0 }, 1.5, 2],
  [{ equation: 'u(t) = 1 + int(log(t-s) u(s), s, 0, t)' }, { nu: 0, isProduct: false }, 1, undefined],
  [
    { equation: 'u(t) = 1 + int(u(s)/sqrt(t^2 - s^2), s, 0, t)/4' },
    { nu: 0.5, corner: 0, isProduct: true },
    Infinity,
    1,
  ],
  [
    { equation: 'D(u, 2/3)(t) = -u(t) + (t-2)^0.25', conditions: ['u(2) = 1'], domain: [2, 5] },
    { nu: 1 / 3, corner: 2 / 3 },
    2 / 3,
    12,
  ],
])('the exponents of %j are measured', (document, term, regularity, denominator) => {
  const equation = read(asVolterra, document);
  expect(equation.terms[0]).toMatchObject(term);
  expect([equation.regularity(), equation.denominator()]).toEqual([regularity, denominator]);
});

test('a sum of singularities is split into products', () => {
  const { terms } = read(asVolterra, { equation: 'u(t) = 1 + int((t + 1/sqrt(t-s)) u(s), s, 0, t)' });
  expect(terms.map(({ nu, isProduct }) => [nu, isProduct])).toEqual([
    [0, true],
    [0.5, true],
  ]);
});

// Each reformulation is checked by solving it, against a closed form.
test.each([
  ['D(u, 0.5)(t) = -u(t)', ['u(3) = 1'], [3, 5], (t) => Math.exp(t - 3) * erfc(Math.sqrt(t - 3))],
  [
    "u'(t) + 2u(t) + 5int(u(s), s, 0, t) = 1",
    ['u(0) = 0'],
    [0, 2],
    (t) => (Math.exp(-t) * Math.sin(2 * t)) / 2,
  ],
  [
    "u''(t) - t/2 u'(t) + u(t) = t/2 sin(t)",
    ["u(0) + u'(0) = -1", "u'(0) = 0"],
    [0, 1],
    (t) => t * t + Math.cos(t) - 2,
  ],
  ["u''(t) + D(u, 1.5)(t) + u(t) = 1 + t", ['u(0) = 1', "u'(0) = 1"], [0, 2], (t) => 1 + t],
  ["2u'(t) = -2u(t)^2", ['u(1) = 1'], [1, 2], (t) => 1 / t],
  ['u(t) - int(s^0.5/t^1.5 u(s), s, 0, t) = 1 + t + t^2', [], [0, 2], (t) => 3 + (5 * t) / 3 + 1.4 * t * t],
  ['t^1.5 u(t) + int(s^0.5 u(s), s, t, 0) = t^1.5', [], [0, 2], () => 3],
])('%s', (equation, conditions, domain, exact) => {
  const volterra = read(asVolterra, { equation, conditions, domain });
  const collocation = march(volterra);
  for (const share of [0, 0.01, 0.4, 1])
    expectAbsolute(
      collocation.iterate(share * volterra.length),
      exact(domain[0] + share * volterra.length),
      1e-8,
    );
});

test.each([
  'D(u, 0.4)(t) + t u(t) - int(exp(t s) u(s)/(t-s)^0.3, s, 1, t)/9 = f(t)',
  "u'(t) - int(log(t-s) sin(u(s)), s, 1, t) = f(t)",
  'D(u, 0.7)(t) + u(t)^3 = f(t)',
])('%s is solved from its exact solution', (equation) => {
  const volterra = read(asVolterra, {
    equation,
    conditions: ['u(1) = 1'],
    exact: '1 + (t-1)^1.5',
    domain: [1, 2],
  });
  expectAbsolute(march(volterra).spline(0.64), 1.512, 1e-8);
});

test('product integration, Lobatto points, systems and a density that holds t', () => {
  const rotation = { equation: ["v'(t) = -w(t)", "w'(t) = v(t)"], conditions: ['v(0) = 1', 'w(0) = 0'] };
  const collocation = march(read(asFixedPointVolterra, rotation), {
    interpolated: 'density',
    rho: 1,
    family: 'lobatto',
  });
  expectAbsolute(collocation.iterate(0.7, 1), Math.sin(0.7), 1e-12);
  const urysohn = read(asVolterra, { equation: 'u(t) = t + sin(t^2) - int(t cos(t u(s)), s, 0, t)' });
  for (const interpolated of ['solution', 'density'])
    expectAbsolute(march(urysohn, { interpolated, rho: 1 }).spline(0.9), 0.9, 1e-11);
});

test.each([
  [{ equation: 'D(u, 0.5)(t) = -u(t)' }, /initial condition is missing: give u\(0\)/],
  [{ equation: 'D(u, 1.5)(t) = -u(t)', conditions: ['u(0) = 1'] }, /give u′\(0\)/],
  [{ equation: "u'(t) = u(t)", conditions: ['u(1) = 1'] }, /initial conditions only/],
  [{ equation: 'u(t) = 1 + int(u(s)/sqrt(s(t-s)), s, 0, t)/9' }, /ν \+ λ = 1, so the operator is cordial/],
  [{ equation: 'u(t) = 1 + int(u(s)/(s(t-s))^0.6, s, 0, t)' }, /ν \+ λ = 1\.2/],
  [{ equation: 'u(t) = 1 + int(u(s), s, 0, 1)/2' }, /from the left end of the domain, 0, to t/],
  [{ equation: 'int(u(s), s, 0, t) = t' }, /first kind/],
])('%j is objected to', (document, reason) =>
  expect(read(asCompactVolterra, document).reason).toMatch(reason),
);

test('μ in the cordial spectrum is named', () => {
  // φ̂(λ) = 1/(2 + λ).
  const check = (mu) =>
    checkSpectrum(read(asCordial, { equation: `${mu} u(t) = 1 + int(s/t^2 u(s), s, 0, t)` }));
  expect(check(1)).toEqual([]);
  expect(said(check(0.4))).toMatch(/μ = 0\.4 lies in the spectrum.*t\^0\.5/);
  expect(failureOf(() => check(0.25)).message).toMatch(/t\^2 solves/);
});
