import { FUNCTIONS } from '../../src/core/language/functions';
import { fc } from '../support';
import { mutated, oneOf } from './fuzz';

const words = (text) => text.trim().split(/\s+/);

const NUMBERS = words('0 1 1 2 2 3 0.5 0.5 0.1 (-1) (1/3) pi 10 50 1e-9 1e9 1e308 1e-320 1e999');
const PIECES = [
  ...NUMBERS,
  ...words(String.raw`
    + - * / ^ ( ) [ ] { } | , = _ ' . t s x u u(t) u(s) u'(t) u(0) f(t) v(s) e d ds D int sin sqrt log abs gamma
    lambda constructor __proto__ toString inf \ \\ \, \frac \int \int_0^t \sqrt \left( \right) \left| \right|
    \alpha \Gamma \cdot \mathrm{d} \text{a} ^{ _{ ^\prime ² ⁻¹ ₀ π λ √ ∫ − ″ $ % & # 😀 <b>
    < <= > == ; : ? @ ! -> .* .. && if else otherwise for in and where dy/dx d/dt \dot \ddot \hat \partial \le \sum Σ sum
    \begin{cases} \end{cases} \begin{align} \left\{ \text{ \quad Piecewise[ If[ Integrate[ Derivative[ np.exp lambda function
    \lfloor floor sinc ch Pi E t' K(t,s)= a= g(t)=`),
  ' ',
  '\n',
  '\0',
];

const tokensOf = (text) => text.match(/\\?[A-Za-z]+|[\d.]+|[^]/g) ?? [];

/** Mostly not formulas any more. */
export const mangled = (texts) =>
  mutated(texts.map(tokensOf), oneOf(PIECES)).map((tokens) => tokens.join(''));

/** Still a formula, with one number, variable, operator or function exchanged for another. */
export function altered(text) {
  const families = [
    NUMBERS,
    words('t s'),
    words('+ - * / ^'),
    words('sin cos exp log sqrt abs tan sign acos'),
  ];
  const familyOf = (token) =>
    /^\d/.test(token) ? NUMBERS : families.find((family) => family.includes(token));
  const tokens = tokensOf(text);
  const places = tokens.flatMap((token, at) => (familyOf(token) ? [at] : []));
  if (places.length === 0) return fc.constant(text);
  return oneOf(places).chain((at) =>
    oneOf(familyOf(tokens[at])).map((token) => tokens.with(at, token).join('')),
  );
}

/** Well-formed formulas of the given atoms, with every function of the language. */
export function formula(atoms, depth = 2) {
  const leaf = fc.oneof({ weight: 2, arbitrary: oneOf(atoms) }, { weight: 1, arbitrary: oneOf(NUMBERS) });
  if (depth === 0) return leaf;
  const part = formula(atoms, depth - 1);
  const operation = fc.tuple(part, oneOf([...'+-**/^']), part).map((parts) => `(${parts.join('')})`);
  const call = fc
    .tuple(oneOf([...FUNCTIONS]), part, leaf, leaf)
    .map(([[name, { parameters }], ...args]) => `${name}(${args.slice(0, parameters.length).reverse()})`);
  return fc.oneof(leaf, operation, operation, call);
}

const integral = fc
  .tuple(
    formula(['t', 's', '(t-s)', 'abs(t-s)'], 1),
    oneOf(['1', '1', '1', 'log(abs(t-s))', 'abs(t-s)^(-0.5)', '1/t', 'int(s*x, x, 0, s)']),
    fc.oneof(oneOf(['u(s)', 'u(s)', 'u(s)', 'u(s)^2', "u'(s)", 'u(t-s)', 'u(s/2)']), formula(['u(s)'], 1)),
    oneOf([
      '0, 1',
      '0, 1',
      '0, 1',
      '0, t',
      '0, t',
      '0, t',
      't, 1',
      '-1, 1',
      '1, 0',
      't/2, t',
      '0, t^2',
      't, t',
    ]),
  )
  .map(([kernel, factor, density, limits]) => `int(${kernel}*${factor}*${density}, s, ${limits})`);

const LEADING = [
  ...['u(t)', 'u(t)', 'u(t)', 'u(t)', '0', 't*u(t)', 'u(t)^3', 'u(t) + u(0)'].map((term) => [term, []]),
  ["u'(t)", ['u(0) = 1']],
  ['D(u, 0.5)(t)', ['u(0) = 0']],
  ["u''(t)", ['u(0) = 0', 'u(1) = 1']],
];

/** Documents of every class of equation, with a right side or with an exact solution. */
export const madeEquations = fc
  .tuple(oneOf(LEADING), fc.array(integral, { minLength: 1, maxLength: 2 }), formula(['t']), fc.nat(3))
  .map(([[term, conditions], integrals, known, form]) => ({
    equation: `${[term, ...integrals].join(' - ')} = ${form === 1 ? 'f(t)' : known}`,
    conditions,
    ...(form === 1 && { exact: known }),
  }));
