import type { Span } from '../support/failure';
import { call, isNumber, number, ONE, subtract, symbol } from './build';
import { FUNCTIONS } from './functions';
import type { Spelling } from './spellings';
import type { BinaryOperator, Expr } from './syntax';
import { syntaxError } from './tokens';

/** The call that a spelling and its typed arguments mean, with the optional ones filled in. */
const node = (type: BinaryOperator, ...args: Expr[]): Expr => ({ type, args });

/** Spellings that are formulas in other functions, or that have further arguments, by their number of arguments. */
const WRITTEN_OUT: Readonly<Record<string, ((...args: Expr[]) => Expr) | undefined>> = {
  'ml 2': (alpha, x) => call('ml', alpha, ONE, x),
  'sincpi 1': (x) => call('sinc', node('multiply', symbol('pi'), x)),
  'normpdf 3': (x, mean, width) =>
    node('divide', call('normpdf', node('divide', subtract(x, mean), width)), width),
  'normcdf 3': (x, mean, width) => call('normcdf', node('divide', subtract(x, mean), width)),
  'factorial 1': (x) => call('gamma', node('add', x, ONE)),
  'mod 2': (x, y) => node('subtract', x, node('multiply', y, call('floor', node('divide', x, y)))),
  'power 2': (x, y) => node('power', x, y),
  'divide 2': (x, y) => node('divide', x, y),
  'square 1': (x) => node('power', x, number(2)),
  // NumPy's second argument is the value at 0.
  'step 2': (x) => call('step', x),
};

/** The call that a spelling and its typed arguments mean, with the optional ones filled in. */
export function builtInCall(typed: string, { name, first }: Spelling, typedArgs: Expr[], span: Span): Expr {
  const args = first === undefined ? typedArgs : [number(first), ...typedArgs];
  const written = WRITTEN_OUT[`${name} ${args.length}`];
  if (written && (name !== 'step' || typed === 'heaviside')) return { ...written(...args), span };
  if ((name === 'min' || name === 'max') && args.length > 2)
    return { ...args.reduce((x, y) => call(name, x, y)), span };
  if (name === 'expintegrale') {
    if (args.length === 2 && isNumber(args[0], 1)) return { ...call('E1', args[1]), span };
    throw syntaxError('Of the exponential integrals only E₁ is known, as E1(x).', span);
  }
  const count = FUNCTIONS.get(name)?.parameters.length ?? (WRITTEN_OUT[`${name} 1`] ? 1 : 2);
  const wanted = count - (args.length - typedArgs.length);
  if (typedArgs.length === wanted) return { span, ...call(name, ...args) };
  const plural = wanted === 1 ? 'argument' : 'arguments';
  throw syntaxError(`Expected ${wanted} ${plural} for ${typed}, but found ${typedArgs.length}.`, span);
}

/** sin²x is a power, and sin⁻¹x the inverse function. */
export function raisedCall(called: Expr, exponent: Expr): Expr {
  const isMinusOne = exponent.type === 'negate' && isNumber(exponent.args[0], 1);
  if (isMinusOne && called.type === 'call' && FUNCTIONS.has(`a${called.name}`))
    return { ...called, name: `a${called.name}` };
  return { type: 'power', args: [called, exponent], span: called.span };
}
