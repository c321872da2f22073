import { Failure } from '../support/failure';
import { formatCount } from '../support/format';
import { LIMITS } from '../support/limits';
import {
  add,
  call,
  divide,
  multiply,
  negate,
  number,
  ONE,
  power,
  select,
  subtract,
  sum,
  ZERO,
} from './build';
import { FUNCTIONS } from './functions';
import { parseExpression } from './parse';
import { simplify } from './simplify';
import { requireWithinLimits } from './size';
import { contains, dependsOn, substitute, type Expr } from './syntax';

/** A formula of the function table, at the arguments of a call. */
export function tableFormula(formula: string, name: string, args: readonly Expr[]): Expr {
  const { parameters } = FUNCTIONS.get(name)!;
  const values = new Map(parameters.map((parameter, i) => [parameter, args[i]]));
  return substitute(parseExpression(formula, { values: parameters }), values);
}

/** ∂expr/∂name. A jump contributes nothing: this is the derivative away from it. */
export function differentiate(expr: Expr, name: string): Expr {
  const result = derivative(simplify(expr), name);
  // It shares its parts, so it is quick to make, but whatever reads it visits each as often as it occurs.
  let size = 0;
  if (contains(result, () => ++size > LIMITS.derivativeSize))
    throw new Failure(
      'too-large',
      `This needs the derivative of a formula, which would have more than ${formatCount(LIMITS.derivativeSize)} parts. Simplify the formula.`,
    );
  return simplify(result);
}

/** The same before the parameters have values, so nothing is simplified. It may hold the user's functions. */
export function formalDerivative(expr: Expr, name: string): Expr {
  return requireWithinLimits(derivative(expr, name), expr.span);
}

function derivative(expr: Expr, name: string): Expr {
  if (!dependsOn(expr, name)) return ZERO;
  const [x, y, z] = expr.args;
  const d = (arg: Expr): Expr => derivative(arg, name);
  const refuse = (what: string): never => {
    throw new Failure(
      'not-applicable',
      `This needs the derivative of ${what}, for which there is no formula.`,
      { span: expr.span },
    );
  };
  switch (expr.type) {
    case 'symbol':
      return ONE;
    case 'negate':
      return negate(d(x));
    case 'add':
      return add(d(x), d(y));
    case 'subtract':
      return subtract(d(x), d(y));
    case 'multiply':
      return add(multiply(d(x), y), multiply(x, d(y)));
    case 'divide':
      return subtract(divide(d(x), y), divide(multiply(x, d(y)), power(y, number(2))));
    case 'power':
      return add(
        multiply(multiply(y, power(x, subtract(y, ONE))), d(x)),
        multiply(multiply(expr, call('log', x)), d(y)),
      );
    case 'select':
      return select(x, d(y), d(z));
    case 'call':
      return sum(
        FUNCTIONS.get(expr.name)!.partials.map((partial, i) => {
          if (!dependsOn(expr.args[i], name)) return ZERO;
          return multiply(tableFormula(partial ?? refuse(expr.name), expr.name, expr.args), d(expr.args[i]));
        }),
      );
    case 'piecewise':
      return { ...expr, args: expr.args.map((arg, i) => (i % 2 === 0 ? d(arg) : arg)) };
    case 'relation':
      return ZERO;
    case 'sum':
      return { ...expr, args: [d(x), y, z] };
    case 'apply':
      return expr.args.length === 1
        ? multiply({ ...expr, primes: expr.primes + 1 }, d(x))
        : refuse(expr.name);
    case 'native':
      return multiply(
        {
          type: 'native',
          evaluate: expr.slope ?? refuse('a function that is known by its values'),
          args: [x],
        },
        d(x),
      );
    default:
      return refuse('name' in expr ? expr.name : 'an integral');
  }
}
