import { call, divide, integral, multiply, number, power, subtract, symbol } from '../../language/build';
import { differentiate } from '../../language/differentiate';
import { constantValue, simplify } from '../../language/simplify';
import { mapArgs, replaceSymbol, type Expr } from '../../language/syntax';
import { LIMITS } from '../../support/limits';
import { S, T } from '../normal-form/variables';
import { invalid } from '../statement/invalid';

/** The order of a Caputo derivative. */
export function caputoOrder(node: Expr): number {
  const order = constantValue(node.args[0]);
  if (order === undefined || !(order >= 0 && order <= LIMITS.derivativeOrder))
    throw invalid(`The order of a derivative must be a constant from 0 to ${LIMITS.derivativeOrder}.`, node);
  return order;
}

/** The Riemann–Liouville integral J^α g(t) = ∫ₐᵗ (t − s)^(α−1) g(s) ds / Γ(α). */
export function fractionalIntegral(g: Expr, alpha: number, start: number): Expr {
  const weight = divide(power(subtract(T, S), number(alpha - 1)), call('gamma', number(alpha)));
  return integral(multiply(weight, replaceSymbol(g, 't', S)), 's', number(start), T);
}

/** Puts a formula in t in the place of each unknown. Caputo derivatives are taken from `start`. */
export function withFunctions(
  expr: Expr,
  unknowns: readonly string[],
  formulas: readonly Expr[],
  start: number,
): Expr {
  const node = mapArgs(expr, (arg) => withFunctions(arg, unknowns, formulas, start));
  if (node.type !== 'apply' && node.type !== 'caputo') return node;
  const order = node.type === 'apply' ? node.primes : caputoOrder(node);
  let formula = formulas[unknowns.indexOf(node.name)];
  for (let k = 0; k < order; k++) formula = differentiate(formula, 't');
  if (!Number.isInteger(order)) formula = fractionalIntegral(formula, Math.ceil(order) - order, start);
  return replaceSymbol(formula, 't', node.args.at(-1)!);
}

/** Puts the symbol `u` in the place of every value of an unknown. */
export function withUnknownAsSymbol(expr: Expr): Expr {
  const replace = (node: Expr): Expr => (node.type === 'apply' ? symbol('u') : mapArgs(node, replace));
  return simplify(replace(expr));
}
