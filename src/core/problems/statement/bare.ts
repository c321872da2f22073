// What people leave out: the argument of a function, and the limits of an integral.

import { symbol } from '../../language/build';
import { displayName } from '../../language/letters';
import { toText } from '../../language/print';
import { contains, isBinder, mapArgs, OPEN_LIMITS, type Expr } from '../../language/syntax';
import { isSymbol } from '../normal-form/variables';

export interface Completion {
  variable: string;
  /** The functions that may stand without an argument. */
  functions: ReadonlySet<string>;
  start: () => Expr;
  notes: Set<string>;
}

const isBare = (node: Expr): boolean =>
  (node.type === 'apply' && node.args.length === 0) || (node.type === 'caputo' && node.args.length === 1);

/** A bare y is y at the variable of the integral or the derivative around it, and elsewhere at the equation's. */
export function completed(
  expr: Expr,
  { variable, functions, start, notes }: Completion,
  own: readonly string[] = [],
): Expr {
  const complete = (node: Expr, at: string, bound: readonly string[]): Expr => {
    if (node.type === 'symbol') {
      if (node.name === OPEN_LIMITS.to) return symbol(at);
      if (node.name === OPEN_LIMITS.from) return start();
      const isFunction = functions.has(node.name) && !bound.includes(node.name) && node.name !== 'e';
      return isFunction
        ? complete({ type: 'apply', name: node.name, primes: 0, args: [], span: node.span }, at, bound)
        : node;
    }
    if (node.type === 'apply' && node.args.length === 0 && bound.includes(node.name) && node.primes === 0)
      return { ...symbol(node.name), span: node.span };
    // y(1 − y) is a product.
    if (
      node.type === 'apply' &&
      node.args.length === 1 &&
      contains(node.args[0], (inner) => isBare(inner) && 'name' in inner && inner.name === node.name)
    )
      return complete(
        { type: 'multiply', args: [{ ...node, args: [] }, node.args[0]], span: node.span },
        at,
        bound,
      );
    const isInner = node.type === 'integral' || node.type === 'derivative';
    const filled = mapArgs(node, (arg, i) =>
      isBinder(node) && i === 0
        ? complete(arg, isInner ? node.variable : at, [...bound, node.variable])
        : complete(arg, at, bound),
    );
    if (node.type === 'integral' && isSymbol(node.args[1], OPEN_LIMITS.from))
      notes.add(
        `An integral without limits is taken from the start of the interval, ${toText(filled.args[1])}, to ${displayName(toText(filled.args[2]))}.`,
      );
    if (!isBare(node)) return filled;
    const name = displayName((node as { name: string }).name);
    if (at !== variable && bound.at(-1) === at)
      notes.add(
        `Under an integral over ${displayName(at)}, ${name} alone is read as ${name}(${displayName(at)}).`,
      );
    return { ...filled, args: [...filled.args, symbol(at)] };
  };
  return complete(expr, own.length === 1 ? own[0] : variable, own);
}
