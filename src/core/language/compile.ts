import type { RowFunction } from '../numerics/quadrature/integrand';
import { recent } from '../support/cache';
import { FUNCTIONS } from './functions';
import { simplify } from './simplify';
import type { Expr } from './syntax';

export type Compiled = (...args: number[]) => number;

/** The variables of a row function, in the order of its arguments. */
export type RowVariables = readonly [t: string, s: string, offset: string];

/** An expression as a function of `variables`. It must hold no integral and no function of the user's. */
export function compile(expr: Expr, variables: readonly string[]): Compiled {
  const folded = simplify(expr);
  if (folded.type === 'number') return () => folded.value;
  if (folded.type === 'symbol' && folded.name === variables[0]) return (x) => x;
  const slots = variables.map((_, i) => `v${i}`).join(', ');
  return (
    generate<Compiled>(folded, variables, (code) => `(${slots}) => ${code}`) ?? interpret(folded, variables)
  );
}

/** The loop is generated with the expression, so that the engine inlines one into the other. */
export function compileRow(expr: Expr, variables: RowVariables): RowFunction {
  const folded = simplify(expr);
  const loop = (code: string): string => `(v0, s, offset, out, count) => {
    for (let i = 0; i < count; i++) { const v1 = s[i], v2 = offset[i]; out[i] = ${code}; } }`;
  const generated = generate<RowFunction>(folded, variables, loop);
  if (generated) return generated;
  const g = interpret(folded, variables);
  return (t, s, offset, out, count) => {
    for (let i = 0; i < count; i++) out[i] = g(t, s[i], offset[i]);
  };
}

/** Math.pow is several times slower than these. */
const QUICK_POWERS = new Map<number, Compiled>([
  [2, (x) => x * x],
  [3, (x) => x * x * x],
  [4, (x) => x * x * (x * x)],
  [-1, (x) => 1 / x],
  [-2, (x) => 1 / (x * x)],
  [0.5, Math.sqrt],
  [-0.5, (x) => 1 / Math.sqrt(x)],
  [1.5, (x) => x * Math.sqrt(x)],
]);

const INFIX = { add: '+', subtract: '-', multiply: '*', divide: '/' };
const ARITHMETIC: Record<keyof typeof INFIX | 'negate', Compiled> = {
  add: (x, y) => x + y,
  subtract: (x, y) => x - y,
  multiply: (x, y) => x * y,
  divide: (x, y) => x / y,
  negate: (x) => -x,
};

/** The function that a node applies, and its operands. */
function operation(expr: Expr): [Compiled, readonly Expr[]] {
  const [x, y] = expr.args;
  if (expr.type === 'call') return [FUNCTIONS.get(expr.name)!.evaluate, expr.args];
  if (expr.type === 'native') return [expr.evaluate, expr.args];
  if (expr.type === 'power') {
    if (x.type === 'number' && x.value === Math.E) return [Math.exp, [y]];
    const quick = y.type === 'number' ? QUICK_POWERS.get(y.value) : undefined;
    return quick ? [quick, [x]] : [Math.pow, expr.args];
  }
  if (expr.type in ARITHMETIC) return [ARITHMETIC[expr.type as keyof typeof ARITHMETIC], expr.args];
  throw new Error(`Cannot compile a node of type ${expr.type}.`);
}

function slotOf(name: string, variables: readonly string[]): number {
  const slot = variables.indexOf(name);
  if (slot < 0) throw new Error(`Cannot compile the free symbol ${name}.`);
  return slot;
}

/**
 * JavaScript for the expression. It holds only operators and numbered slots: never the user's text.
 * Undefined where a content security policy forbids generated code.
 */
function generate<T>(
  expr: Expr,
  variables: readonly string[],
  wrap: (code: string) => string,
): T | undefined {
  const helpers: Compiled[] = [];
  const numbers: number[] = [];
  const emit = (node: Expr): string => {
    if (node.type === 'number') return `c[${numbers.push(node.value) - 1}]`;
    if (node.type === 'symbol') return `v${slotOf(node.name, variables)}`;
    if (node.type === 'negate') return `(-${emit(node.args[0])})`;
    if (node.type === 'select')
      return `(${emit(node.args[0])} > 0 ? ${emit(node.args[1])} : ${emit(node.args[2])})`;
    if (node.type in INFIX) return `(${node.args.map(emit).join(INFIX[node.type as keyof typeof INFIX])})`;
    const [helper, args] = operation(node);
    if (!helpers.includes(helper)) helpers.push(helper);
    return `f${helpers.indexOf(helper)}(${args.map(emit).join(', ')})`;
  };
  const code = wrap(emit(expr));
  // Engines share what they learn between functions of equal source, so each set of helpers gets its own.
  const source = `/* ${helpers.map(helperId).join()} */ const [${helpers.map((_, i) => `f${i}`).join()}] = helpers; return ${code};`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the source is ours, as said above
    return factories(source, () => new Function('helpers', 'c', source) as Factory)(
      helpers,
      Float64Array.from(numbers),
    ) as T;
  } catch {
    return undefined;
  }
}

type Factory = (helpers: Compiled[], numbers: Float64Array) => unknown;
/** A slider changes only numbers. They are kept out of the source, so the engine's optimised code serves again. */
const factories = recent<Factory>(64);

const KNOWN_HELPERS = [
  Math.pow,
  ...QUICK_POWERS.values(),
  ...[...FUNCTIONS.values()].map(({ evaluate }) => evaluate),
];
const helperId = (helper: Compiled): number => KNOWN_HELPERS.indexOf(helper);

/** The same function as a tree of closures: slower, but allowed everywhere. */
export function interpret(expr: Expr, variables: readonly string[]): Compiled {
  const build = (node: Expr): ((slots: number[]) => number) => {
    if (node.type === 'number') return () => node.value;
    if (node.type === 'symbol') {
      const slot = slotOf(node.name, variables);
      return (slots) => slots[slot];
    }
    if (node.type === 'select') {
      const [condition, positive, otherwise] = node.args.map(build);
      return (slots) => (condition(slots) > 0 ? positive(slots) : otherwise(slots));
    }
    const [apply, args] = operation(node);
    const operands = args.map(build);
    const [x, y] = operands;
    if (operands.length === 1) return (slots) => apply(x(slots));
    if (operands.length === 2) return (slots) => apply(x(slots), y(slots));
    return (slots) => apply(...operands.map((operand) => operand(slots)));
  };
  const root = build(expr);
  return (...slots) => root(slots);
}
