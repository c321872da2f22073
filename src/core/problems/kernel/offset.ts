import { add, call, multiply, negate, number, select, subtract, sum } from '../../language/build';
import { interpret } from '../../language/compile';
import { differentiate } from '../../language/differentiate';
import { dependsOn, mapArgs, substitute, type Expr } from '../../language/syntax';
import { probePoints, type Interval } from '../../numerics/approximation/interval';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { attempt, Failure } from '../../support/failure';
import { signed, summands } from '../normal-form/terms';
import { isSymbol, OFFSET, ROW_VARIABLES, T } from '../normal-form/variables';

/**
 * Rewrites a simplified g(t, s) so that it keeps its digits as s → t, where a singular factor needs them most.
 * Each t − s becomes the variable `offset`. Any other sum that vanishes on the diagonal, such as t² − s²
 * or 1 − cos(t − s), is taken there as the integral of its derivative.
 */
export function withOffset(expr: Expr, domain: Interval, depth = 3): Expr {
  const rewrite = (arg: Expr): Expr => withOffset(arg, domain, depth);
  if (!dependsOn(expr, 't') || !dependsOn(expr, 's')) return expr;
  if (expr.type !== 'add' && expr.type !== 'subtract') return mapArgs(expr, rewrite);

  const terms = summands(expr).map(signed);
  const slope = (name: string): number => terms.reduce((total, term) => total + multipleOf(term, name), 0);
  if (slope('t') !== 0 && slope('t') === -slope('s')) {
    const rest = terms.filter((term) => !multipleOf(term, 't') && !multipleOf(term, 's'));
    return sum([multiply(number(slope('t')), OFFSET), ...rest.map(rewrite)]);
  }
  const parts = terms.map(rewrite);
  // What is free of s comes first, so that t − 1 + s keeps the digits of a small s.
  const plain = sum(
    terms
      .map((_, k) => k)
      .sort((p, q) => Number(dependsOn(terms[p], 's')) - Number(dependsOn(terms[q], 's')))
      .map((k) => parts[k]),
  );
  if (depth === 0 || !cancelsOnDiagonal(parts, domain)) return plain;
  const derivative = attempt(() => differentiate(expr, 's'));
  if (derivative instanceof Failure) return plain;

  const inner = withOffset(derivative, domain, depth - 1);
  const { nodes, weights } = gaussLegendre(3);
  const mean = Array.from(nodes, (x, j) => {
    const offset = multiply(number(x), OFFSET);
    return multiply(
      number(weights[j]),
      substitute(
        inner,
        new Map([
          ['s', subtract(T, offset)],
          ['offset', offset],
        ]),
      ),
    );
  });
  const isNear = subtract(number(1e-2 * (domain[1] - domain[0])), call('abs', OFFSET));
  const size = parts.map((part) => call('abs', part)).reduce(add);
  const losesDigits = subtract(
    add(multiply(number(1e-3), size), number(Number.MIN_VALUE)),
    call('abs', plain),
  );
  return select(isNear, select(losesDigits, negate(multiply(OFFSET, sum(mean))), plain), plain);
}

/** c if the term is c·name, and otherwise 0. */
function multipleOf(term: Expr, name: string): number {
  const [x, y] = term.args;
  if (term.type === 'negate') return -multipleOf(x, name);
  if (term.type === 'multiply' && x.type === 'number') return x.value * multipleOf(y, name);
  if (term.type === 'multiply' && y.type === 'number') return y.value * multipleOf(x, name);
  if (term.type === 'divide' && y.type === 'number') return multipleOf(x, name) / y.value;
  return isSymbol(term, name) ? 1 : 0;
}

/** Whether the terms add up to zero all along s = t, without each being zero. */
function cancelsOnDiagonal(terms: Expr[], domain: Interval): boolean {
  const functions = terms.map((term) => interpret(term, ROW_VARIABLES));
  const samples = probePoints(domain, 5).map((t) => functions.map((g) => g(t, t, 0)));
  const vanishes = (values: number[]): boolean =>
    Math.abs(values.reduce((p, q) => p + q)) <= 1e-15 * values.reduce((p, q) => p + Math.abs(q), 0);
  return (
    samples.flat().every(Number.isFinite) &&
    samples.every(vanishes) &&
    samples.flat().some((value) => value !== 0)
  );
}
