import type { Expr } from './syntax';

// Constructors that fold numbers, zeros and ones, so that derived trees stay small.

export const number = (value: number): Expr => ({ type: 'number', value, args: [] });
export const symbol = (name: string): Expr => ({ type: 'symbol', name, args: [] });
export const call = (name: string, ...args: Expr[]): Expr => ({ type: 'call', name, args });
export const integral = (body: Expr, variable: string, from: Expr, to: Expr): Expr => ({
  type: 'integral',
  variable,
  args: [body, from, to],
});

export const ZERO = number(0);
export const ONE = number(1);

export function isNumber(expr: Expr, value: number): boolean {
  return expr.type === 'number' && expr.value === value;
}

export function negate(x: Expr): Expr {
  if (x.type === 'number') return number(0 - x.value);
  return x.type === 'negate' ? x.args[0] : { type: 'negate', args: [x] };
}

export function add(x: Expr, y: Expr): Expr {
  if (x.type === 'number' && y.type === 'number') return number(x.value + y.value);
  if (isNumber(x, 0)) return y;
  return isNumber(y, 0) ? x : { type: 'add', args: [x, y] };
}

export function subtract(x: Expr, y: Expr): Expr {
  if (x.type === 'number' && y.type === 'number') return number(x.value - y.value);
  if (isNumber(x, 0)) return negate(y);
  return isNumber(y, 0) ? x : { type: 'subtract', args: [x, y] };
}

export function multiply(x: Expr, y: Expr): Expr {
  if (x.type === 'number' && y.type === 'number') return number(x.value * y.value);
  if (isNumber(x, 0) || isNumber(y, 0)) return ZERO;
  if (isNumber(x, 1)) return y;
  if (isNumber(x, -1)) return negate(y);
  return isNumber(y, 1) ? x : { type: 'multiply', args: [x, y] };
}

export function divide(x: Expr, y: Expr): Expr {
  if (x.type === 'number' && y.type === 'number') return number(x.value / y.value);
  return isNumber(x, 0) || isNumber(y, 1) ? x : { type: 'divide', args: [x, y] };
}

export function power(x: Expr, y: Expr): Expr {
  if (x.type === 'number' && y.type === 'number') return number(x.value ** y.value);
  if (isNumber(y, 0)) return ONE;
  return isNumber(y, 1) ? x : { type: 'power', args: [x, y] };
}

export function select(condition: Expr, positive: Expr, otherwise: Expr): Expr {
  if (condition.type === 'number') return condition.value > 0 ? positive : otherwise;
  if (isNumber(positive, 0) && isNumber(otherwise, 0)) return ZERO;
  return { type: 'select', args: [condition, positive, otherwise] };
}

export const sum = (terms: readonly Expr[]): Expr => terms.reduce(add, ZERO);
export const product = (factors: readonly Expr[]): Expr => factors.reduce(multiply, ONE);
