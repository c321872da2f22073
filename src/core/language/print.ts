import { isNumber } from './build';
import { GREEK } from './letters';
import { isBinder, type Equation, type Expr, type RelationName } from './syntax';

const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

function precedence(expr: Expr): number {
  if (expr.type === 'add' || expr.type === 'subtract' || expr.type === 'negate') return SUM;
  if (expr.type === 'number' && expr.value < 0) return SUM;
  if (expr.type === 'multiply' || expr.type === 'divide') return PRODUCT;
  if (expr.type === 'relation') return 0;
  return expr.type === 'power' ? POWER : ATOM;
}

const isLogical = (expr: Expr): boolean =>
  expr.type === 'relation' && (expr.name === 'and' || expr.name === 'or');
const needsBracket = (relation: Expr, arg: Expr): boolean =>
  isLogical(relation) ? isLogical(arg) : arg.type === 'relation';

const rowsOfCases = ({ args }: Expr): [value: Expr, condition?: Expr][] =>
  args.flatMap((value, i) => (i % 2 === 0 ? [[value, args.at(i + 1)]] : []));

/** Text that `parseExpression` reads back to the same value. */
export function toText(expr: Expr): string {
  const operand = (i: number, least: number): string =>
    precedence(expr.args[i]) < least ? `(${toText(expr.args[i])})` : toText(expr.args[i]);
  const args = (): string => expr.args.map(toText).join(', ');
  switch (expr.type) {
    case 'number':
      return String(expr.value);
    case 'symbol':
      return expr.name;
    case 'negate':
      return `-${operand(0, PRODUCT)}`;
    case 'add':
    case 'subtract':
      return `${operand(0, SUM)} ${expr.type === 'add' ? '+' : '-'} ${operand(1, PRODUCT)}`;
    case 'multiply':
    case 'divide':
      return `${operand(0, PRODUCT)}${expr.type === 'multiply' ? '*' : '/'}${operand(1, POWER)}`;
    case 'power':
      return `${operand(0, ATOM)}^${operand(1, ATOM)}`;
    case 'call':
      return `${expr.name}(${args()})`;
    case 'apply':
      return `${expr.name}${"'".repeat(expr.primes)}${expr.args.length > 0 ? `(${args()})` : ''}`;
    case 'sum':
      return `sum(${toText(expr.args[0])}, ${expr.variable}, ${toText(expr.args[1])}, ${toText(expr.args[2])})`;
    case 'derivative':
      return `diff(${toText(expr.args[0])}, ${expr.variable}, ${expr.order})`;
    case 'relation':
      return expr.args
        .map((arg) => (needsBracket(expr, arg) ? `(${toText(arg)})` : toText(arg)))
        .join(` ${expr.name === '=' ? '==' : expr.name} `);
    case 'piecewise':
      return `{${rowsOfCases(expr)
        .map(([value, holds]) => `${toText(value)} ${holds ? `if ${toText(holds)}` : 'otherwise'}`)
        .join('; ')}}`;
    case 'caputo':
      return `D(${expr.name}, ${toText(expr.args[0])})(${expr.args.slice(1).map(toText).join()})`;
    case 'integral':
      return `int(${toText(expr.args[0])}, ${expr.variable}, ${toText(expr.args[1])}, ${toText(expr.args[2])})`;
    case 'select':
    case 'native':
      return `${expr.type}(${args()})`;
  }
}

/** A name in LaTeX. Anything but letters and digits is dropped, so that no name can carry a command. */
function nameToLatex(name: string): string {
  const [, base, accent] = /^(.*?)(?:_(hat|tilde|bar))?$/s.exec(name)!;
  const primes = /'*$/.exec(name)![0];
  const [letter, ...scripts] = base
    .replace(/^([A-Za-z]+)(\d+)$/, '$1_$2')
    .split('_')
    .map((part) => {
      const plain = part.replace(/[^A-Za-z0-9]/g, '');
      return GREEK.has(plain) ? `\\${plain} ` : /[A-Za-z]./.test(plain) ? `\\mathit{${plain}}` : plain;
    });
  const stem = accent ? `\\${accent}{${letter}}` : letter;
  return (scripts.length ? `${stem}_{${scripts.join('')}}` : stem) + primes;
}

const bracket = (latex: string): string =>
  /\\(frac|int|sqrt|sum|begin)|\^\{[^}]*\^/.test(latex) ? `\\left(${latex}\\right)` : `(${latex})`;

export function equationToLatex({ left, right }: Equation): string {
  return `${toLatex(left)} = ${toLatex(right)}`;
}

/** Formulas under one another. */
export const stacked = (lines: string[]): string =>
  lines.length === 1 ? lines[0] : `\\begin{gathered}${lines.join(' \\\\ ')}\\end{gathered}`;

export function toLatex(expr: Expr): string {
  const [x, y, z] = expr.args;
  const operand = (arg: Expr, least: number): string =>
    precedence(arg) < least ? bracket(toLatex(arg)) : toLatex(arg);
  const unsigned = (arg: Expr): string => {
    const latex = operand(arg, PRODUCT);
    return latex.startsWith('-') ? bracket(latex) : latex;
  };
  switch (expr.type) {
    case 'number':
      return String(expr.value)
        .replace(/e\+?(.*)/, '\\cdot 10^{$1}')
        .replace(/^1\\cdot /, '');
    case 'symbol':
      return nameToLatex(expr.name);
    case 'negate':
      return `-${unsigned(x)}`;
    case 'add':
    case 'subtract':
      return `${operand(x, SUM)} ${expr.type === 'add' ? '+' : '-'} ${unsigned(y)}`;
    case 'multiply': {
      // A sum takes in the factors after it.
      const left = endsInSum(x)
        ? bracket(toLatex(x))
        : x.type === 'negate'
          ? toLatex(x)
          : operand(x, PRODUCT);
      const right = unsigned(y);
      return `${left}${/^(\d|\\frac)/.test(right) || (x.type === 'symbol' && /^\(\w\)/.test(right)) ? ' \\cdot ' : '\\,'}${right}`;
    }
    case 'divide':
      // An integral on top of a fraction would be set too small to read.
      return x.type === 'integral'
        ? `\\frac{1}{${toLatex(y)}}${toLatex(x)}`
        : `\\frac{${toLatex(x)}}{${toLatex(y)}}`;
    case 'power': {
      const base = toLatex(x);
      const isPlain =
        precedence(x) === ATOM &&
        !isBinder(x) &&
        !(x.type === 'symbol' && x.name.endsWith("'")) &&
        !/^[\d.]+\\cdot|^(10|e)\^/.test(base);
      return `${isPlain ? base : bracket(base)}^{${exponentToLatex(y)}}`;
    }
    case 'call':
      return callToLatex(expr.name, expr.args);
    case 'apply':
      return (
        nameToLatex(expr.name) +
        "'".repeat(expr.primes) +
        (x ? bracket(expr.args.map(toLatex).join(', ')) : '')
      );
    case 'sum':
      return `\\sum_{${nameToLatex(expr.variable)}=${toLatex(y)}}^{${toLatex(z)}} ${unsigned(x)}`;
    case 'derivative': {
      const [variable, power] = [nameToLatex(expr.variable), expr.order === 1 ? '' : `^{${expr.order}}`];
      return x.type === 'apply'
        ? `\\frac{d${power} ${toLatex(x)}}{d${variable}${power}}`
        : `\\frac{d${power}}{d${variable}${power}}${bracket(toLatex(x))}`;
    }
    case 'relation': {
      const sides = expr.args.map((arg) => (needsBracket(expr, arg) ? bracket(toLatex(arg)) : toLatex(arg)));
      const isChain =
        expr.name === 'and' &&
        !isLogical(x) &&
        y.type === 'relation' &&
        !isLogical(y) &&
        x.args[1] === y.args[0];
      return isChain
        ? `${sides[0]} ${RELATIONS[y.name]} ${toLatex(y.args[1])}`
        : sides.join(` ${RELATIONS[expr.name]} `);
    }
    case 'piecewise':
      return `\\begin{cases} ${rowsOfCases(expr)
        .map(([value, holds]) => `${toLatex(value)} & ${holds ? toLatex(holds) : '\\text{otherwise}'}`)
        .join(' \\\\ ')} \\end{cases}`;
    case 'caputo':
      return `D^{${exponentToLatex(x)}}${nameToLatex(expr.name)}${y ? bracket(toLatex(y)) : ''}`;
    case 'integral':
      return `\\int_{${toLatex(y)}}^{${toLatex(z)}} ${operand(x, PRODUCT)}\\,d${nameToLatex(expr.variable)}`;
    case 'select':
    case 'native':
      return callToLatex(expr.type, expr.args);
  }
}

const RELATIONS: Readonly<Record<RelationName, string>> = {
  '<': '<',
  '<=': '\\le',
  '>': '>',
  '>=': '\\ge',
  '=': '=',
  '!=': '\\ne',
  and: '\\text{ and }',
  or: '\\text{ or }',
};

const endsInSum = (expr: Expr): boolean =>
  expr.type === 'sum' ||
  ((expr.type === 'multiply' || expr.type === 'negate') && endsInSum(expr.args.at(-1)!));

/** A fraction of two short things is easier to read on the line, at the size of an exponent. */
function exponentToLatex(expr: Expr): string {
  const isShort = (arg: Expr): boolean =>
    arg.args.length === 0 || (arg.type === 'negate' && isShort(arg.args[0]));
  const isSimple = expr.type === 'divide' && expr.args.every(isShort) && expr.args[1].type !== 'negate';
  return isSimple && !/\^/.test(toLatex(expr.args[1])) ? expr.args.map(toLatex).join('/') : toLatex(expr);
}

const SYMBOLS: Readonly<Record<string, string>> = {
  asin: '\\arcsin', acos: '\\arccos', atan: '\\arctan', gamma: '\\Gamma', beta: '\\mathrm{B}', E1: 'E_{1}', log2: '\\log_{2}', log10: '\\log_{10}',
}; // prettier-ignore

function callToLatex(name: string, args: readonly Expr[]): string {
  const parts = args.map(toLatex);
  if (name === 'abs') return `\\left|${parts[0]}\\right|`;
  if (name === 'floor' || name === 'ceil') return `\\left\\l${name} ${parts[0]}\\right\\r${name} `;
  if (name === 'sqrt') return `\\sqrt{${parts[0]}}`;
  if (name === 'exp' && !/\\(frac|int|sqrt)|\^/.test(parts[0])) return `e^{${parts[0]}}`;
  if (name.startsWith('bessel')) return `${name.slice(-1).toUpperCase()}_{${parts[0]}}${bracket(parts[1])}`;
  if (name === 'ml')
    return `E_{${isNumber(args[1], 1) && !isNumber(args[0], 1) ? parts[0] : parts.slice(0, 2).join(',')}}${bracket(parts[2])}`;
  const head = SYMBOLS[name] ?? `\\operatorname{${name}}`;
  return name === 'log' && args[0].type === 'call' && args[0].name === 'abs'
    ? head + parts[0]
    : head + bracket(parts.join(', '));
}
