import { compile } from '../../language/compile';
import { tableFormula } from '../../language/differentiate';
import { boundOf, isBounded } from '../../language/enclosure';
import { FUNCTIONS } from '../../language/functions';
import { simplify } from '../../language/simplify';
import { freeSymbols, keyOf, nodesOf, type Expr } from '../../language/syntax';
import type { Interval } from '../../numerics/approximation/interval';
import { signChanges } from '../../numerics/nonlinear/sign-changes';
import { alongS, alongT, boundedZeros } from './detail';

/** An expression at whose zeros another one is not smooth. */
export interface Breakpoint {
  expr: Expr;
  /** It only divides, so the other may yet be smooth there, as sin(x)/x is. */
  divisor: boolean;
}

/** The switches of a simplified expression: what stands in its abs, sqrt, log, denominators and the like. */
export function breakpointsOf(expr: Expr): Breakpoint[] {
  const found = new Map<string, Breakpoint>();
  const note = (zeroOf: Expr, divisor: boolean): void => {
    for (const factor of vanishingFactors(zeroOf)) {
      const key = keyOf(factor);
      found.set(key, { expr: factor, divisor: divisor && (found.get(key)?.divisor ?? true) });
    }
  };
  for (const node of nodesOf(expr)) {
    const [x, y] = node.args;
    const isWhole = y?.type === 'number' && Number.isInteger(y.value);
    if (node.type === 'divide') note(y, true);
    // A condition made of steps switches where they do.
    else if (node.type === 'select') {
      if (!isIndicator(x)) note(x, false);
    } else if (node.type === 'power' && !(isWhole && y.value > 0)) note(x, isWhole);
    else if (node.type === 'call')
      for (const formula of FUNCTIONS.get(node.name)!.breaks)
        note(simplify(tableFormula(formula, node.name, node.args)), false);
  }
  return [...found.values()];
}

const isIndicator = (expr: Expr): boolean =>
  expr.type === 'call'
    ? expr.name === 'step' || expr.name === 'sign' || (expr.name === 'abs' && isIndicator(expr.args[0]))
    : expr.type === 'number' ||
      (['multiply', 'subtract', 'negate'].includes(expr.type) && expr.args.every(isIndicator));

/** Factors with the same zeros, stripped of what would hide a change of sign. */
function vanishingFactors(expr: Expr): Expr[] {
  const [x] = expr.args;
  if (expr.type === 'number' || (expr.type === 'call' && expr.name === 'exp')) return [];
  if (expr.type === 'multiply') return expr.args.flatMap(vanishingFactors);
  const passesZeros =
    ['negate', 'divide', 'power'].includes(expr.type) ||
    (expr.type === 'call' && ['abs', 'sqrt'].includes(expr.name));
  return passesZeros ? vanishingFactors(x) : [expr];
}

/** The interior zeros of those switches of `expr` that depend on `variable` alone. */
export function breaksIn(expr: Expr, variable: string, domain: Interval): number[] {
  return breakpointsOf(expr)
    .filter((candidate) => [...freeSymbols(candidate.expr).keys()].every((name) => name === variable))
    .flatMap(({ expr: switched }) => {
      const [f, bound] = [compile(switched, [variable]), boundOf(switched)];
      return (
        (isBounded(switched) &&
          boundedZeros(variable === 't' ? alongT(bound) : alongS(bound, 0), f, domain)) ||
        signChanges(f, domain, 1024)
      );
    });
}
