import { negate } from '../../language/build';
import { simplify } from '../../language/simplify';
import { CONSTANTS, mapArgs, type Expr } from '../../language/syntax';
import type { Problem } from '../problem';

/** The same problem in the variable −t, on [−b, −a]. What reads only later values then reads only earlier ones. It takes no Caputo derivative. */
export function mirroredProblem(problem: Problem): Problem {
  const {
    equations,
    conditions,
    guess,
    domain: [a, b],
  } = problem;
  const opposite = (expr: Expr): Expr => negate(mirror(expr));
  const mirror = (expr: Expr): Expr => {
    if (expr.type === 'symbol') return CONSTANTS.has(expr.name) ? expr : negate(expr);
    if (expr.type === 'integral')
      return { ...expr, args: [mirror(expr.args[0]), opposite(expr.args[2]), opposite(expr.args[1])] };
    if (expr.type !== 'apply') return simplify(mapArgs(expr, mirror));
    const value = mapArgs(expr, opposite);
    return expr.primes % 2 ? negate(value) : value;
  };
  return {
    ...problem,
    domain: [-b, -a],
    conditions: conditions.map(mirror),
    guess: guess.map(mirror),
    equations: equations.map(({ local, integrals, data }) => ({
      data: mirror(data),
      local: local.map(({ coefficient, core }) => ({ coefficient: mirror(coefficient), core: mirror(core) })),
      integrals: integrals.map(({ outside, from, to, factors, kernel, density, singularity }) => ({
        outside: mirror(outside),
        from: opposite(to),
        to: opposite(from),
        factors: factors.map(mirror),
        kernel: mirror(kernel),
        density: mirror(density),
        singularity,
      })),
    })),
  };
}
