import katex from 'katex';
import { describe, expect, test, vi } from 'vitest';
import { call, number, symbol } from '../../../src/core/language/build';
import { compile, interpret } from '../../../src/core/language/compile';
import { differentiate } from '../../../src/core/language/differentiate';
import { FUNCTIONS } from '../../../src/core/language/functions';
import { parseEquation, parseExpression } from '../../../src/core/language/parse';
import { equationToLatex, toLatex, toText } from '../../../src/core/language/print';
import { simplify } from '../../../src/core/language/simplify';
import { attempt } from '../../../src/core/support/failure';
import { expectAbsolute, failureOf, fc } from '../../support';

const [t, s] = [0.3, 0.7];
const valueOf = (text) => compile(parseExpression(text, { values: ['t', 's'] }), ['t', 's'])(t, s);
const { sin, cos, exp, log, abs, sqrt, PI } = Math;

test.each([
  ['-t^2', -(t ** 2)],
  ['2^3^2', 512],
  ['t**-2', t ** -2],
  ['2t', 2 * t],
  ['1/2t', t / 2],
  ['2e-3 + 2e^t', 0.002 + 2 * exp(t)],
  ['t(1-s)^2', t * (1 - s) ** 2],
  ['ts + st', 2 * t * s],
  ['|t-s||s|', abs(t - s) * s],
  ['||t-1| - s^2|', abs(1 - t - s * s)],
  ['π·t² − ln s', PI * t * t - log(s)],
  ['√s + s⁻¹', sqrt(s) + 1 / s],
  ['arctan(t) + max(t, s, 0.5)', Math.atan(t) + s],
  ['sin^2(t) + sin^-1(t)', sin(t) ** 2 + Math.asin(t)],
  ['gamma(0.5) + beta(1, 2)', sqrt(PI) + 0.5],
  ['\\frac12 t + \\frac{s}{1+t}', t / 2 + s / (1 + t)],
  ['\\sin \\pi t \\cos s', sin(PI * t) * cos(s)],
  ['\\sin t \\, s', sin(t) * s],
  ['\\log\\left|t-s\\right| s', log(abs(t - s)) * s],
  ['\\sqrt[3]{t} e^{-ts}', Math.cbrt(t) * exp(-t * s)],
  ['J_{1/2}(t)', sqrt(2 / (PI * t)) * sin(t)],
  ['E_{2}(-t^2) + ml(1, t)', cos(t) + exp(t)],
  ['E₁(1) + \\Gamma(3)', 0.21938393439552029 + 2],
])('%s', (text, expected) => expect(valueOf(text)).toBeCloseTo(expected, 13));

test.each([
  [
    'u(x) - \\int_0^1 \\frac{\\sin u(y)}{\\sqrt{|x-y|}} \\, dy = x^2',
    'u(x) - int(sin(u(y))/sqrt(abs(x - y)), y, 0, 1) = x^2',
  ],
  [
    '$\\varphi(t) = \\lambda\\int_{0}^{t} (t-\\tau)\\varphi^2(\\tau)\\,\\mathrm{d}\\tau + 1$',
    'phi(t) = lambda*int((t - tau)*phi(tau)^2, tau, 0, t) + 1',
  ],
  ['u(t) + \\int_0^t \\frac{u(s)\\,ds}{t+s} - 1 = 0', 'u(t) + int(u(s)/(t + s), s, 0, t) - 1 = 0'],
  ['u(t) = ∫₀¹ log|t−s| cos u(s) ds', 'u(t) = int(log(abs(t - s))*cos(u(s)), s, 0, 1)'],
  ['u(t) = \\int_{-1}^1 \\sin \\pi(s+t) u(s) ds.', 'u(t) = int(sin(pi*(s + t))*u(s), s, -1, 1)'],
  ['u(t) = \\int^b_a u(s) ds', 'u(t) = int(u(s), s, a, b)'],
  ["u''(t) + D(u, 1.5)(t) = D^{\\alpha} u(t)", "u''(t) + D(u, 1.5)(t) = D(u, alpha)(t)"],
  ['y_1(t) = \\int_0^t y_{1}(s) ds', 'y_1(t) = int(y_1(s), s, 0, t)'],
])('%s', (source, text) => {
  const equation = parseEquation(source);
  expect(`${toText(equation.left)} = ${toText(equation.right)}`).toBe(text);
  expect(() => katex.renderToString(equationToLatex(equation))).not.toThrow();
});

test.each([
  ['u(t) = 1 + * t', '*', /Expected a number, a name or “\(”/],
  ['u(t) = (1 + t', '(', /Expected “\)”/],
  ['u(t) = 1 + t)', ')', /Expected an operator or the end/],
  ['u(t) + 1', '1', /“=”/],
  ['u(t) = sqrtt(1 - t)', 'sqrtt', /Did you mean sqrt\?/],
  ['u(t) = \\fract{1}{t}', '\\fract', /Did you mean \\frac\?/],
  ['u(t) = int(u(s), s, 0)', 'int(u(s), s, 0)', /four parts/],
  ['u(t) = \\int_0^1 u(s)', '\\int', /differential/],
  ['u(t) = sin(t, 2)', 'sin(t, 2)', /1 argument/],
  ['u(t) = t # 2', '#', /no meaning/],
  ['u(t) = int(u(s), s, 0, inf)', 'inf', /finite/],
])('the mistake in %s is placed and explained', (source, culprit, message) => {
  const failure = failureOf(() => parseEquation(source));
  expect(source.slice(failure.place.span.from, failure.place.span.to)).toBe(culprit);
  expect(failure.message).toMatch(message);
});

test('deep or long text is refused', () => {
  for (const text of ['('.repeat(500), '-'.repeat(500), 't^'.repeat(500), '1+'.repeat(5000)])
    expect(failureOf(() => parseExpression(text)).code).toBe('too-large');
});

test('any text gives a tree or a Failure', () => {
  const pieces = [
    ..."()[]{}|^_+-*/=,'.t sdu1",
    'int',
    '\\int',
    '\\frac',
    'sin',
    '\\sqrt',
    'D',
    'J',
    'E',
    '\\left|',
    '²',
    '₀',
    '\\',
    'constructor',
    '__proto__',
  ];
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.constantFrom(...pieces), { size: 'medium' }).map((parts) => parts.join('')),
  );
  fc.assert(
    fc.property(texts, (text) => void expect(attempt(() => parseEquation(text))).toBeDefined()),
    { numRuns: 5000 },
  );
});

describe('random expressions', () => {
  const { expr } = fc.letrec((tie) => ({
    expr: fc.oneof(
      { depthSize: 'small', maxDepth: 4 },
      fc.constantFrom(symbol('t'), symbol('s'), number(2), number(0.5), number(-3), number(1e-7)),
      fc
        .tuple(fc.constantFrom('add', 'subtract', 'multiply', 'divide', 'power'), tie('expr'), tie('expr'))
        .map(([type, ...args]) => ({ type, args })),
      tie('expr').map((arg) => ({ type: 'negate', args: [arg] })),
      fc
        .tuple(fc.constantFrom('sin', 'exp', 'abs', 'sqrt', 'log', 'atan', 'erf'), tie('expr'))
        .map(([name, arg]) => call(name, arg)),
    ),
  }));

  test('text, LaTeX, generated code and closures all give the same value', () => {
    fc.assert(
      fc.property(expr, (tree) => {
        const value = interpret(simplify(tree), ['t', 's'])(t, s);
        fc.pre(Math.abs(value) < 1e4);
        for (const other of [compile(tree, ['t', 's'])(t, s), valueOf(toText(tree)), valueOf(toLatex(tree))])
          expectAbsolute(other, value, 1e-7 * Math.max(1, Math.abs(value)));
      }),
      { numRuns: 1500 },
    );
  });
});

test.each([...FUNCTIONS].filter(([, { partials }]) => partials.at(-1)))(
  'the derivative of %s agrees with a difference quotient',
  (name, { parameters, partials }) => {
    const point = /^(acosh|acoth|asec|acsc)$/.test(name) ? 1.7 : 0.6;
    partials.forEach((partial, slot) => {
      if (partial === null) return;
      const tree = call(
        name,
        ...parameters.map((_, i) => (i === slot ? parseExpression('t^2/' + point) : number(0.8 + i / 4))),
      );
      const [f, slope] = [compile(tree, ['t']), compile(differentiate(tree, 't'), ['t'])];
      expect(slope(point)).toBeCloseTo((f(point + 1e-5) - f(point - 1e-5)) / 2e-5, 6);
    });
  },
);

test('generated code holds none of the user’s text, and closures take over where it is forbidden', () => {
  const sources = [];
  vi.stubGlobal('Function', function (...parts) {
    sources.push(parts.join());
    throw new EvalError('blocked by a content security policy');
  });
  const f = compile(parseExpression('alert*sin(process)^process'), ['alert', 'process']);
  vi.unstubAllGlobals();
  expect(f(2, 1)).toBeCloseTo(2 * sin(1), 14);
  expect(sources).toHaveLength(1);
  expect(sources[0]).not.toMatch(/alert|process|sin/);
});
