import { product, symbol } from '../../../language/build';
import { compile } from '../../../language/compile';
import { differentiate } from '../../../language/differentiate';
import { dependsOn, mapArgs, substitute, type Expr } from '../../../language/syntax';
import type { PlaneGrowth, PlaneIntegrand, Rectangle } from '../../../numerics/quadrature/plane';
import { breakpointsOf } from '../../kernel/breakpoints';
import { withOffset } from '../../kernel/offset';
import { expand, signed, summands, type Term } from '../../normal-form/terms';
import { withUnknownAsSymbol } from '../../rewrite/known-solution';
import { breaksOf, growthOf, hasRoughPoint, KERNEL, raysOf, refusePole, usesOnly } from './growth';
import type { RectangleStatement } from './statement';

export type Surface = (x: number, y: number) => number;
type Density = (x: number, y: number, p: number, q: number, u: number) => number;

/** outer(x, y) ∫∫ kernel · density dp dq. Smooth factors are kept out of the kernel, which may leave a convolution. */
export interface RectangleTerm extends PlaneGrowth {
  outer: Surface;
  kernel: PlaneIntegrand;
  density: Density;
  /** ∂density/∂u. */
  slope: Density;
  /** The kernel depends on x − p and y − q alone. */
  isDifference: boolean;
  /** The density depends on x or y. */
  isCoupled: boolean;
  isLinear: boolean;
  hasLog: boolean;
  /** The kernel has a kink, a jump or a weak singularity away from p = x and q = y. */
  isRoughElsewhere: boolean;
  /** The whole integrand, for a known u(p, q). */
  along(u: Expr): PlaneIntegrand;
}

const DENSITY = ['x', 'y', 'p', 'q', 'u'];
const AXES = [
  ['x', 'p', 'dx'],
  ['y', 'q', 'dy'],
];

const uses = (expr: Expr, ...names: string[]): boolean => names.some((name) => dependsOn(expr, name));
const relettered = (expr: Expr, from: string[], to: string[]): Expr =>
  substitute(expr, new Map(from.map((name, i) => [name, symbol(to[i])])));

export function rectangleTerms(statement: RectangleStatement, domain: Rectangle): RectangleTerm[] {
  const rays = raysOf(domain, statement.kind === 'volterra');
  const terms = expand(statement.integrand, (part) => !uses(part, 'x', 'y'));
  return (statement.kind === 'volterra' ? terms.flatMap(byPowers) : terms).map(({ known, unknown }) => {
    const factors = known.map((factor) => withOffsets(factor, domain));
    const outer = factors.filter((factor) => usesOnly(factor, 'x', 'y'));
    const rest = factors.filter((factor) => !outer.includes(factor));
    const inner = rest.filter((factor) => usesOnly(factor, 'p', 'q') && breaksOf(factor, rays).length === 0);
    const expr = product(rest.filter((factor) => !inner.includes(factor)));
    const density = withUnknownAsSymbol(product([...inner, ...unknown]));
    const slope = differentiate(density, 'u');
    const kernel = compile(expr, KERNEL);
    const breaks = breaksOf(expr, rays);
    for (const { ray, at } of breaks) refusePole(kernel, ray, at, statement);
    return {
      ...growthOf(expr, kernel, rays, statement),
      outer: compile(product(outer), ['x', 'y']),
      kernel,
      density: compile(density, DENSITY),
      slope: compile(slope, DENSITY),
      isDifference: usesOnly(expr, 'dx', 'dy'),
      isCoupled: uses(density, 'x', 'y'),
      isLinear: !uses(slope, 'u'),
      isRoughElsewhere: breaks.length > 0 || inner.some((factor) => hasRoughPoint(factor, domain)),
      along(u) {
        const values = new Map([['u', relettered(u, ['x', 'y'], ['p', 'q'])]]);
        return compile(product([...outer, expr, substitute(density, values)]), KERNEL);
      },
    };
  });
}

const MOST_PARTS = 8;

/** A Gauss–Jacobi rule fits one power, so a sum such as 1 + (x − p)^−½ is multiplied out. */
function byPowers({ known, unknown }: Term): Term[] {
  const hasPower = (part: Expr): boolean =>
    uses(part, 'p', 'q') && breakpointsOf(part).some(({ divisor }) => !divisor);
  const products = known.reduce<Expr[][]>(
    (before, factor) => {
      const parts = summands(factor).map(signed);
      const isSplit = parts.length > 1 && parts.some(hasPower) && before.length * parts.length <= MOST_PARTS;
      return before.flatMap((factors) => (isSplit ? parts : [factor]).map((part) => [...factors, part]));
    },
    [[]],
  );
  return products.map((factors) => ({ known: factors, unknown }));
}

/** x − p becomes dx and y − q becomes dy. Parts in one direction alone get the full care of `withOffset`. */
function withOffsets(expr: Expr, domain: Rectangle): Expr {
  const line = ['t', 's', 'offset'];
  return AXES.reduce((whole, axis, k) => {
    const careful = (part: Expr): Expr =>
      usesOnly(part, 't', 's') ? withOffset(part, domain[k]) : mapArgs(part, careful);
    return relettered(withOffset(careful(relettered(whole, axis, line)), domain[k], 0), line, axis);
  }, expr);
}
