import { dependsOn, type Expr } from '../../language/syntax';

const EXPONENTIALS = ['exp', 'sin', 'cos', 'sinh', 'cosh'];

/**
 * How fast a simplified formula can vary with `variable` on an interval of this length: a rate σ such that it is
 * no harder to resolve than sin σx. The formula must be made of sums and products of polynomials and of
 * exponentials, sines and cosines of linear functions; for any other the frequency is NaN. Such a formula has no
 * singularity and no spike, so nothing need be searched for.
 */
export function frequencyBound(expr: Expr, variable: string, length: number): number {
  const frequency = (node: Expr): number => {
    const [x, y] = node.args;
    switch (node.type) {
      case 'number':
        return 0;
      case 'symbol':
        return node.name === variable ? 1 / length : 0;
      case 'negate':
        return frequency(x);
      case 'add':
      case 'subtract':
        return Math.max(frequency(x), frequency(y));
      case 'multiply':
        return frequency(x) + frequency(y);
      case 'divide':
        return y.type === 'number' ? frequency(x) : NaN;
      case 'power':
        if (x.type === 'number') return Math.abs(Math.log(x.value) * linearSlope(y, variable));
        return y.type === 'number' && Number.isInteger(y.value) && y.value > 0 ? y.value * frequency(x) : NaN;
      case 'call':
        return EXPONENTIALS.includes(node.name) ? Math.abs(linearSlope(x, variable)) : NaN;
      default:
        return NaN;
    }
  };
  return frequency(expr);
}

/** The slope in `variable` of a formula that is linear in all its variables, and NaN for any other. */
function linearSlope(expr: Expr, variable: string): number {
  const [x, y] = expr.args;
  if (expr.type === 'number' || expr.type === 'symbol') return Number(dependsOn(expr, variable));
  if (expr.type === 'negate') return -linearSlope(x, variable);
  if (expr.type === 'add') return linearSlope(x, variable) + linearSlope(y, variable);
  if (expr.type === 'subtract') return linearSlope(x, variable) - linearSlope(y, variable);
  if (expr.type === 'multiply' && x.type === 'number') return x.value * linearSlope(y, variable);
  if (expr.type === 'multiply' && y.type === 'number') return y.value * linearSlope(x, variable);
  return expr.type === 'divide' && y.type === 'number' ? linearSlope(x, variable) / y.value : NaN;
}
