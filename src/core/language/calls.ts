import type { Span } from '../support/failure';
import { call, isNumber, number, ONE } from './build';
import { FUNCTIONS, type Spelling } from './functions';
import type { Expr } from './syntax';
import { syntaxError } from './tokens';

/** The call that a spelling and its typed arguments mean, with the optional ones filled in. */
export function builtInCall(typed: string, { name, first }: Spelling, typedArgs: Expr[], span: Span): Expr {
  const args = first === undefined ? typedArgs : [number(first), ...typedArgs];
  if (name === 'ml' && args.length === 2) return { ...call(name, args[0], ONE, args[1]), span };
  if ((name === 'min' || name === 'max') && args.length > 2)
    return { ...args.reduce((x, y) => call(name, x, y)), span };
  const wanted = FUNCTIONS.get(name)!.parameters.length - (args.length - typedArgs.length);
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
