import { symbol } from '../../language/build';
import { contains, type Expr } from '../../language/syntax';
import type { Interval } from '../../numerics/approximation/interval';

// In the normal form the variable is always t and the variable of integration s, whatever the user wrote.

export const T = symbol('t');
export const S = symbol('s');
/** t − s as a variable of its own. */
export const OFFSET = symbol('offset');
export const ROW_VARIABLES = ['t', 's', 'offset'] as const;

/** Where an expression lives, and the user's letters for t and s in messages about it. */
export interface Setting {
  domain: Interval;
  letters: readonly [string, string];
}

export const isUnknown = (node: Expr): boolean => node.type === 'apply' || node.type === 'caputo';
export const hasUnknown = (expr: Expr): boolean => contains(expr, isUnknown);
export const isSymbol = (expr: Expr, name: string): boolean => expr.type === 'symbol' && expr.name === name;
