import type { Span } from '../support/failure';

export type BinaryOperator = 'add' | 'subtract' | 'multiply' | 'divide' | 'power';

export type RelationName = '<' | '<=' | '>' | '>=' | '=' | '!=' | 'and' | 'or';

type Node =
  | { type: 'number'; value: number }
  /** `bracket` is one that follows it at once, as if it were a function. */
  | { type: 'symbol'; name: string; bracket?: Span }
  | { type: 'negate' | BinaryOperator }
  /** A function of the language's table. */
  | { type: 'call'; name: string }
  /** A function that the user named, such as u or f, differentiated `primes` times. */
  | { type: 'apply'; name: string; primes: number }
  /** args: order, point. */
  | { type: 'caputo'; name: string }
  /** args: integrand, lower limit, upper limit. */
  | { type: 'integral'; variable: string }
  // The next four are as they were typed. `lowered` and the statement write them in terms of the others.
  /** args: term, first index, last index. */
  | { type: 'sum'; variable: string }
  /** args: function of `variable`, point. */
  | { type: 'derivative'; variable: string; order: number }
  /** args: a value and its condition for each branch, and perhaps the value otherwise. */
  | { type: 'piecewise' }
  /** As a number it is 1 where it holds, and else 0. */
  | { type: 'relation'; name: RelationName }
  /** args: condition, value where it is positive, value elsewhere. Never typed. */
  | { type: 'select' }
  /** A function that has already been compiled, perhaps with its derivative and the narrow cells that hold its detail. Never typed. */
  | {
      type: 'native';
      evaluate: (...args: number[]) => number;
      slope?: (x: number) => number;
      detail?: () => readonly (readonly [number, number])[];
    };

/** One tree serves text and LaTeX. Every node keeps its operands in `args`, so one traversal serves all. */
export type Expr = Node & { args: readonly Expr[]; span?: Span };

export interface Equation {
  left: Expr;
  right: Expr;
}

export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
]);

export function mapArgs(expr: Expr, change: (arg: Expr, index: number) => Expr): Expr {
  const { args } = expr;
  let changed: Expr[] | undefined;
  for (let i = 0; i < args.length; i++) {
    const arg = change(args[i], i);
    if (arg !== args[i]) (changed ??= args.slice())[i] = arg;
  }
  return changed ? withArgs(expr, changed) : expr;
}

/** For the common nodes a literal is far quicker than a spread, which meets too many shapes to be compiled. */
function withArgs(expr: Expr, args: Expr[]): Expr {
  const { span } = expr;
  switch (expr.type) {
    case 'negate':
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'divide':
    case 'power':
      return { type: expr.type, args, span };
    case 'call':
      return { type: 'call', name: expr.name, args, span };
    case 'apply':
      return { type: 'apply', name: expr.name, primes: expr.primes, args, span };
    default:
      return { ...expr, args };
  }
}

/** Every node, parents first. */
export function nodesOf(expr: Expr, into: Expr[] = []): Expr[] {
  into.push(expr);
  for (const arg of expr.args) nodesOf(arg, into);
  return into;
}

export function integralsIn(exprs: readonly Expr[]): Extract<Expr, { type: 'integral' }>[] {
  return exprs
    .reduce((nodes: Expr[], expr) => nodesOf(expr, nodes), [])
    .filter((node) => node.type === 'integral');
}

export function contains(expr: Expr, test: (node: Expr) => boolean): boolean {
  if (test(expr)) return true;
  for (const arg of expr.args) if (contains(arg, test)) return true;
  return false;
}

/** An integral, a sum or a derivative: its variable is bound in its first argument. */
export const isBinder = (expr: Expr): expr is Extract<Expr, { variable: string }> =>
  expr.type === 'integral' || expr.type === 'sum' || expr.type === 'derivative';

/** The symbols that no integral binds, each with its first occurrence. */
export function freeSymbols(
  expr: Expr,
  bound: readonly string[] = [],
  into = new Map<string, Expr>(),
): Map<string, Expr> {
  if (expr.type === 'symbol' && !bound.includes(expr.name) && !into.has(expr.name)) into.set(expr.name, expr);
  expr.args.forEach((arg, i) =>
    freeSymbols(arg, isBinder(expr) && i === 0 ? [...bound, expr.variable] : bound, into),
  );
  return into;
}

export function dependsOn(expr: Expr, name: string): boolean {
  if (expr.type === 'symbol') return expr.name === name;
  const { args } = expr;
  const isShadowed = isBinder(expr) && expr.variable === name;
  for (let i = isShadowed ? 1 : 0; i < args.length; i++) if (dependsOn(args[i], name)) return true;
  return false;
}

/** Replaces free symbols, all at once. An integral's variable is renamed where it would capture one. */
export function substitute(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  if (expr.type === 'symbol') return values.get(expr.name) ?? expr;
  if (!isBinder(expr)) return mapArgs(expr, (arg) => substitute(arg, values));
  const [body, ...limits] = expr.args;
  const inner = new Map([...values].filter(([name]) => name !== expr.variable && dependsOn(body, name)));
  let { variable } = expr;
  const taken = (name: string): boolean =>
    [...inner.values()].some((value) => dependsOn(value, name)) ||
    (name !== expr.variable && dependsOn(body, name));
  while (taken(variable)) variable += '_1';
  inner.set(expr.variable, { type: 'symbol', name: variable, args: [] });
  return {
    ...expr,
    variable,
    args: [substitute(body, inner), ...limits.map((limit) => substitute(limit, values))],
  };
}

export function replaceSymbol(expr: Expr, name: string, value: Expr): Expr {
  return substitute(expr, new Map([[name, value]]));
}

const nativeIds = new WeakMap<object, number>();
let nativeCount = 0;

/** A string that two trees share exactly when they are the same but for their spans. */
export function keyOf(expr: Expr): string {
  let key = `${expr.type}:${labelOf(expr)}(`;
  for (const arg of expr.args) key += `${keyOf(arg)},`;
  return `${key})`;
}

function labelOf(expr: Expr): string | number {
  if (expr.type === 'number') return expr.value;
  if (expr.type === 'apply') return `${expr.name}:${expr.primes}`;
  if (expr.type === 'derivative') return `${expr.variable}:${expr.order}`;
  if (isBinder(expr)) return expr.variable;
  if (expr.type !== 'native') return 'name' in expr ? expr.name : '';
  if (!nativeIds.has(expr.evaluate)) nativeIds.set(expr.evaluate, nativeCount++);
  return nativeIds.get(expr.evaluate)!;
}

/** The limits of an integral that was typed without them: the start of the interval, and the variable. No text has these names. */
export const OPEN_LIMITS = { from: '(start)', to: '(variable)' } as const;
