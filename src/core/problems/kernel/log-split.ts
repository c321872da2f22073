import { add, call, multiply, number, power, subtract, symbol, ZERO } from '../../language/build';
import { interpret } from '../../language/compile';
import { differentiate } from '../../language/differentiate';
import { simplify } from '../../language/simplify';
import { dependsOn, mapArgs, replaceSymbol, type Expr } from '../../language/syntax';
import { probePoints, type Interval } from '../../numerics/approximation/interval';
import { attempt, Failure } from '../../support/failure';
import { ROW_VARIABLES, S, T } from '../normal-form/variables';
import { withOffset } from './offset';
import { tidyExponent } from './singularity';

/** For each function of x with a logarithm at 0, the factor of log x, from the function's arguments. */
const LOG_FACTORS: Readonly<Record<string, (...args: Expr[]) => Expr>> = {
  log: () => number(1),
  log2: () => number(Math.LOG2E),
  log10: () => number(Math.LOG10E),
  bessely: (order, x) => multiply(number(2 / Math.PI), call('besselj', order, x)),
  besselk: (order, x) => multiply(power(number(-1), add(order, number(1))), call('besseli', order, x)),
};

const LOG = 'logarithm';

/**
 * a and b in k = a·log|t − s| + b, or undefined if k is not linear in its logarithms. Off the diagonal no
 * measurement can tell a from b, so the formula must: log|sin(t − s)| is log|t − s| plus a smooth difference.
 */
export function splitLogarithm(kernel: Expr, domain: Interval): { a: Expr; b: Expr } | undefined {
  const logDistance = call('log', call('abs', subtract(T, S)));
  const mark = (node: Expr): Expr => {
    if (node.type !== 'call' || !Object.hasOwn(LOG_FACTORS, node.name)) return mapArgs(node, mark);
    const order = orderOnDiagonal(node.args.at(-1)!, domain);
    const factor = multiply(number(order), LOG_FACTORS[node.name](...node.args));
    return add(subtract(node, multiply(factor, logDistance)), multiply(factor, symbol(LOG)));
  };
  const marked = mark(kernel);
  const a = attempt(() => simplify(differentiate(marked, LOG)));
  if (a instanceof Failure || dependsOn(a, LOG)) return undefined;
  return { a, b: simplify(replaceSymbol(marked, LOG, ZERO)) };
}

/** q in g ~ |t − s|^q. */
function orderOnDiagonal(g: Expr, domain: Interval): number {
  const at = interpret(withOffset(g, domain), ROW_VARIABLES);
  const [t] = probePoints(domain, 1);
  const order = Math.log2(at(t, t, 2 ** -100) / at(t, t, 2 ** -150)) / 50;
  return Number.isFinite(order) ? tidyExponent(order) : 0;
}
