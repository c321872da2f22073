import { call, divide, negate, number, ONE, power, product, select, ZERO } from '../../language/build';
import { constantValue } from '../../language/simplify';
import { dependsOn, type Expr } from '../../language/syntax';
import { Failure } from '../../support/failure';
import { LIMITS } from '../../support/limits';
import { hasUnknown, isUnknown } from './variables';

/** A product of known factors and of factors that hold an unknown. */
export interface Term {
  known: Expr[];
  unknown: Expr[];
}

/** The operands of a chain of + and −, each with its sign. */
export function summands(expr: Expr, sign = 1): { sign: number; expr: Expr }[] {
  const [x, y] = expr.args;
  if (expr.type === 'negate') return summands(x, -sign);
  if (expr.type !== 'add' && expr.type !== 'subtract') return [{ sign, expr }];
  return [...summands(x, sign), ...summands(y, expr.type === 'add' ? sign : -sign)];
}

export const signed = ({ sign, expr }: { sign: number; expr: Expr }): Expr =>
  sign < 0 ? negate(expr) : expr;

/**
 * Multiplies an expression out just far enough to part the known factors from the unknown ones.
 * A sum for which `keepWhole` holds stays one factor, as u + u³ does under an integral.
 */
export function expand(expr: Expr, keepWhole: (sum: Expr) => boolean = () => false): Term[] {
  if (!hasUnknown(expr)) return [{ known: knownFactors(expr), unknown: [] }];
  const [x, y] = expr.args;
  const whole = [{ known: [], unknown: [expr] }];
  const parts = (arg: Expr): Term[] => expand(arg, keepWhole);
  switch (expr.type) {
    case 'add':
    case 'subtract': {
      const terms = keepWhole(expr) ? whole : summands(expr).flatMap((summand) => parts(signed(summand)));
      requireFewTerms(terms.filter(({ unknown }) => unknown.length > 0).length);
      return terms;
    }
    case 'negate':
      return times([{ known: [number(-1)], unknown: [] }], parts(x));
    case 'multiply':
      return times(parts(x), parts(y));
    case 'divide':
      return times(parts(x), raised(y, parts(y), -1));
    case 'power': {
      if (x.type === 'symbol' && x.name === 'e') return exponential(y);
      const exponent = constantValue(y);
      if (exponent === 1) return parts(x);
      return exponent !== undefined && Number.isInteger(exponent) ? raised(x, parts(x), exponent) : whole;
    }
    case 'select':
      // The unknown's factors stay linear, and the known ones are read only on their own branch.
      return hasUnknown(x)
        ? whole
        : [y, expr.args[2]].flatMap((branch, i) =>
            parts(branch).map(({ known, unknown }) => ({
              known: [i === 0 ? select(x, product(known), ZERO) : select(x, ZERO, product(known))],
              unknown,
            })),
          );
    case 'call':
      return expr.name === 'exp' ? exponential(x) : whole;
    default:
      return whole;
  }
}

function knownFactors(expr: Expr): Expr[] {
  const [x, y] = expr.args;
  if (expr.type === 'negate') return [number(-1), ...knownFactors(x)];
  if (expr.type === 'multiply') return [...knownFactors(x), ...knownFactors(y)];
  return expr.type === 'divide' ? [...knownFactors(x), divide(ONE, y)] : [expr];
}

export function requireFewTerms(count: number): void {
  if (count > LIMITS.terms)
    throw new Failure('too-large', `Multiplied out, an equation may have at most ${LIMITS.terms} terms.`);
}

function times(left: Term[], right: Term[]): Term[] {
  requireFewTerms(left.length * right.length);
  return left.flatMap((p) =>
    right.map((q) => ({ known: [...p.known, ...q.known], unknown: [...p.unknown, ...q.unknown] })),
  );
}

/** (ab)ⁿ = aⁿbⁿ for whole n. A sum is left as it is. */
function raised(base: Expr, terms: Term[], exponent: number): Term[] {
  const raise = (factor: Expr): Expr =>
    exponent === -1 ? divide(ONE, factor) : power(factor, number(exponent));
  const { known, unknown } = terms.length === 1 ? terms[0] : { known: [], unknown: [base] };
  return [{ known: known.map(raise), unknown: unknown.map(raise) }];
}

/** exp(a + u) = exp(a)·exp(u), where that takes t away from the unknown. */
function exponential(exponent: Expr): Term[] {
  const parts = summands(exponent).map(signed);
  const isOutside = (part: Expr): boolean => !hasUnknown(part) && dependsOn(part, 't');
  const exp = (some: Expr[]): Expr[] =>
    some.length
      ? [
          call(
            'exp',
            some.reduce((x, y) => ({ type: 'add', args: [x, y] })),
          ),
        ]
      : [];
  return [{ known: exp(parts.filter(isOutside)), unknown: exp(parts.filter((part) => !isOutside(part))) }];
}

/** Whether an expression is a sum of known multiples of the unknowns and their derivatives, plus data. */
export function isAffine(expr: Expr): boolean {
  return expand(expr).every(
    ({ unknown }) => unknown.length === 0 || (unknown.length === 1 && isLinearFactor(unknown[0])),
  );
}

const isLinearFactor = (factor: Expr): boolean =>
  isUnknown(factor) || (factor.type === 'integral' && isAffine(factor.args[0]));
