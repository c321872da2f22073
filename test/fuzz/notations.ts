// Random equations, and printers for them in each notation that is read. Only ours are the product's own.
import fc from 'fast-check';
import { call, integral, number, symbol } from '../../src/core/language/build';
import { toLatex, toText } from '../../src/core/language/print';

const node = (type, ...args) => ({ type, args });
const y = (at, primes = 0) => ({ type: 'apply', name: 'y', primes, args: [symbol(at)] });

function formulaIn(...names) {
  const leaf = fc.oneof(
    fc.constantFrom(...names, 'a').map(symbol),
    fc.constantFrom(1, 2, 0.5, 30).map(number),
  );
  return fc.letrec((tie) => ({
    expr: fc.oneof(
      { depthSize: 'small', maxDepth: 3 },
      leaf,
      fc
        .tuple(fc.constantFrom('add', 'subtract', 'multiply', 'divide', 'power'), tie('expr'), tie('expr'))
        .map((parts) => node(...parts)),
      fc
        .tuple(fc.constantFrom('sin', 'sqrt', 'abs', 'cosh', 'atan', 'floor'), tie('expr'))
        .map(([name, arg]) => call(name, arg)),
      fc
        .tuple(tie('expr'), fc.constantFrom('<', '<=', '>', '>='), leaf, leaf, tie('expr'))
        .map(([value, name, left, right, other]) =>
          node('piecewise', value, { type: 'relation', name, args: [left, right] }, other),
        ),
      tie('expr').map((term) => ({
        type: 'sum',
        variable: 'k',
        args: [node('multiply', symbol('k'), term), number(1), number(3)],
      })),
    ),
  })).expr;
}

export const randomEquation = fc
  .tuple(fc.nat(2), formulaIn('x'), formulaIn('x', 't'), fc.constantFrom(symbol('x'), number(1)))
  .map(([order, data, kernel, end]) => ({
    left: y('x', order),
    right: node('add', data, integral(node('multiply', kernel, y('t')), 't', number(0), end)),
  }));

const capital = (name) => (name === 'atan' ? 'ArcTan' : name[0].toUpperCase() + name.slice(1));
const CODE = {
  equals: ' == ',
  operators: { add: ' + ', subtract: ' - ', multiply: '*', divide: '/', power: '^' },
  call: (name, x) => `${name}(${x})`,
  unknown: (at, order) => (order ? `diff(y(${at}), ${at}, ${order})` : `y(${at})`),
  sum: (term, from, to) => `sum(${term}, k, ${from}, ${to})`,
};

export const NOTATIONS = {
  text: toText,
  latex: toLatex,
  hand: {
    ...CODE,
    equals: ' = ',
    operators: { ...CODE.operators, subtract: ' − ', multiply: '·' },
    call: (name, x) => (name === 'floor' ? `⌊${x}⌋` : `${{ cosh: 'ch', atan: 'arctg' }[name] ?? name}(${x})`),
    unknown: (at, order) => [at === 't' ? 'y(t)' : 'y(x)', 'dy/dx', 'd²y/dx²'][order],
    integral: (body, from, to) => `∫_${from}^${to} dt (${body})`,
    piecewise: (value, condition, other) => `{${condition}: ${value}, ${other}}`,
    sum: (term, from, to) => `(∑_{k=${from}}^${to} (${term}))`,
  },
  mathematica: {
    ...CODE,
    operators: { ...CODE.operators, multiply: ' ' },
    call: (name, x) => `${capital(name)}[${x}]`,
    unknown: (at, order) => [`y[${at}]`, `y'[${at}]`, `Derivative[2][y][${at}]`][order],
    integral: (body, from, to) => `Integrate[${body}, {t, ${from}, ${to}}]`,
    piecewise: (value, condition, other) => `Piecewise[{{${value}, ${condition}}}, ${other}]`,
    sum: (term, from, to) => `Sum[${term}, {k, ${from}, ${to}}]`,
  },
  matlab: {
    ...CODE,
    operators: { ...CODE.operators, multiply: '.*', divide: './', power: '.^' },
    integral: (body, from, to) => `integral(@(t) ${body}, ${from}, ${to})`,
    piecewise: (value, condition, other) => `piecewise(${condition}, ${value}, ${other})`,
    sum: (term, from, to) => `symsum(${term}, k, ${from}, ${to})`,
  },
  numpy: {
    ...CODE,
    operators: { ...CODE.operators, power: '**' },
    call: (name, x) => `np.${name.replace('atan', 'arctan')}(${x})`,
    integral: (body, from, to) => `quad(lambda t: ${body}, ${from}, ${to})[0]`,
    piecewise: (value, condition, other) => `np.where(${condition}, ${value}, ${other})`,
    sum: (term, from, to) => `sum(${term} for k in range(${from}, ${Number(to) + 1}))`,
  },
  julia: {
    ...CODE,
    call: (name, x) => `${name}.(${x})`,
    integral: (body, from, to) => `quadgk(t -> ${body}, ${from}, ${to})[1]`,
    piecewise: (value, condition, other) => `(${condition} ? ${value} : ${other})`,
    sum: (term, from, to) => `sum(${term} for k in ${from}:${to})`,
  },
  r: {
    ...CODE,
    integral: (body, from, to) => `integrate(function(t) ${body}, ${from}, ${to})$value`,
    piecewise: (value, condition, other) => `ifelse(${condition}, ${value}, ${other})`,
  },
};

export function printedIn(notation, { left, right }) {
  if (typeof notation === 'function') return `${notation(left)} = ${notation(right)}`;
  const print = (expr) => {
    const parts = expr.args.map(print);
    if (expr.args.length === 0) return toText(expr);
    if (expr.type === 'call') return notation.call(expr.name, ...parts);
    if (expr.type === 'apply') return notation.unknown(parts[0], expr.primes);
    if (expr.type === 'relation') return parts.join(` ${expr.name} `);
    if (!notation.operators[expr.type]) return notation[expr.type](...parts);
    // Without a sign between them, a name and a bracket would be a call, and two numbers a mistake.
    const isJuxtaposed = notation.operators[expr.type] === ' ';
    return `(${parts.map((part) => (isJuxtaposed ? `(${part})` : part)).join(notation.operators[expr.type])})`;
  };
  return print(left) + notation.equals + print(right);
}
