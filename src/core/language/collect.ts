import { multiply, number, sum, symbol } from './build';
import { mapArgs, type Expr } from './syntax';

/** Coefficients by symbol; the constant term has the empty name. */
type Affine = Map<string, number>;

/** Rewrites each affine part of a simplified expression with its like terms added up, so that t − t is 0. */
export function collected(expr: Expr): Expr {
  if (expr.type === 'apply' || expr.type === 'caputo') return expr;
  const affine = affineOf(expr);
  if (!affine) return mapArgs(expr, collected);
  return sum([...affine].map(([name, c]) => (name ? multiply(number(c), symbol(name)) : number(c))));
}

function affineOf(expr: Expr): Affine | undefined {
  if (expr.type === 'number') return new Map([['', expr.value]]);
  if (expr.type === 'symbol') return new Map([[expr.name, 1]]);
  const [x, y] = expr.args;
  const combined = (...parts: [Expr, number][]): Affine | undefined => {
    const total: Affine = new Map();
    for (const [part, factor] of parts) {
      const affine = affineOf(part);
      if (!affine) return undefined;
      for (const [name, c] of affine) {
        const next = (total.get(name) ?? 0) + factor * c;
        total.set(name, Math.abs(next) <= 1e-15 * Math.abs(factor * c) ? 0 : next);
      }
    }
    return total;
  };
  if (expr.type === 'negate') return combined([x, -1]);
  if (expr.type === 'add' || expr.type === 'subtract')
    return combined([x, 1], [y, expr.type === 'add' ? 1 : -1]);
  if (expr.type === 'multiply' && x.type === 'number') return combined([y, x.value]);
  if ((expr.type === 'multiply' || expr.type === 'divide') && y.type === 'number')
    return combined([x, expr.type === 'divide' ? 1 / y.value : y.value]);
  return undefined;
}
