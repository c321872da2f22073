import { interpret } from '../../../language/compile';
import { freeSymbols, type Expr } from '../../../language/syntax';
import { probePoints, uniformPoints } from '../../../numerics/approximation/interval';
import type { PlaneGrowth, PlaneIntegrand, Rectangle } from '../../../numerics/quadrature/plane';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { breakpointsOf } from '../../kernel/breakpoints';
import { classify, strongest, type Singularity } from '../../kernel/singularity';
import type { RectangleStatement } from './statement';

/** The variables of a `PlaneIntegrand`. */
export const KERNEL = ['x', 'y', 'p', 'q', 'dx', 'dy'];

export const usesOnly = (expr: Expr, ...names: string[]): boolean =>
  [...freeSymbols(expr).keys()].every((name) => names.includes(name));

/** From a point (x, y) to the edge of the region of integration, at the offsets (dx, dy). */
type Ray = [x: number, y: number, dx: number, dy: number];

const onRay = (g: PlaneIntegrand, [x, y, dx, dy]: Ray, a: number, b = a): number =>
  g(x, y, x - a * dx, y - b * dy, a * dx, b * dy);

export function raysOf(domain: Rectangle, isVolterra: boolean): Ray[] {
  const [xs, ys] = domain.map((side) => probePoints(side, 3));
  const [lefts, lows] = domain.map((side) => (isVolterra ? [side[0]] : side));
  return xs.flatMap((x, i) => {
    const y = ys[(i + 1) % 3];
    return lefts.flatMap((p) =>
      lows.flatMap((q): Ray[] => [
        [x, y, x - p, 0.61 * (y - q)],
        [x, y, 0.61 * (x - p), y - q],
      ]),
    );
  });
}

/** Where, away from their starts, the rays meet a point at which the formula is not smooth. */
export function breaksOf(expr: Expr, rays: Ray[]): { ray: Ray; at: number }[] {
  const moving = breakpointsOf(expr).filter((each) => !usesOnly(each.expr, 'x', 'y'));
  return moving.flatMap((each) => {
    const g = interpret(each.expr, KERNEL);
    return rays.flatMap((ray) => {
      let [lo, hi] = [1e-3, 1 / 16];
      const first = onRay(g, ray, lo);
      if (Math.abs(onRay(g, ray, 1)) < 1e-14 * Math.abs(first)) return [{ ray, at: 1 }];
      const isPast = (share: number): boolean => onRay(g, ray, share) * first < 0;
      while (hi <= 1 && !isPast(hi)) hi += 1 / 16;
      if (hi > 1) return [];
      while (hi - lo > 1e-15) [lo, hi] = isPast((lo + hi) / 2) ? [lo, (lo + hi) / 2] : [(lo + hi) / 2, hi];
      return [{ ray, at: lo }];
    });
  });
}

/** Whether a function of p and q has, or nearly has, a singular point, which the rays would pass by. */
export function hasRoughPoint(expr: Expr, [across, along]: Rectangle): boolean {
  return breakpointsOf(expr).some((each) => {
    const g = interpret(each.expr, ['p', 'q']);
    const sizes = uniformPoints(across, 49).flatMap((p) =>
      uniformPoints(along, 49).map((q) => Math.abs(g(p, q))),
    );
    return Math.min(...sizes) < 5e-4 * Math.max(...sizes);
  });
}

const ADVICE = 'Principal values and finite parts are not supported.';

export function refusePole(
  kernel: PlaneIntegrand,
  ray: Ray,
  at: number,
  { bound }: RectangleStatement,
): void {
  const growth = Math.abs(onRay(kernel, ray, at - 1e-10) / onRay(kernel, ray, at - 1e-7));
  if (!(growth > 990)) return;
  const [p, q] = [0, 1].map((k) => formatNumber(Number((ray[k] - at * ray[k + 2]).toFixed(12))));
  throw new Failure(
    'not-integrable',
    `The kernel is not integrable: it has a pole at ${bound[0]} = ${p}, ${bound[1]} = ${q}. ${ADVICE}`,
  );
}

/** Measured as in one variable, so near to the singularity that only the leading term is left. */
export function growthOf(
  expr: Expr,
  kernel: PlaneIntegrand,
  rays: Ray[],
  { variables, bound }: RectangleStatement,
): PlaneGrowth & { hasLog: boolean } {
  if (rays.some((ray) => [0.1, 0.5, 0.9].some((share) => Number.isNaN(onRay(kernel, ray, share)))))
    throw new Failure(
      'not-finite',
      'The kernel is not a number on part of the rectangle. Look for a root, a fractional power or a logarithm of a negative number: abs(…) may be missing.',
    );
  const measure = (at: (ray: Ray, tiny: number) => number): Singularity =>
    strongest(rays.flatMap((ray) => classify([100, 175, 250].map((k) => at(ray, 2 ** -k))) ?? []));
  const point = measure((ray, tiny) => onRay(kernel, ray, tiny));
  const lines = [
    measure((ray, tiny) => onRay(kernel, ray, tiny, 0.5)),
    measure((ray, tiny) => onRay(kernel, ray, 0.5, tiny)),
  ];
  const refuse = (where: string, distance: string, exponent: number, most: number): void => {
    if (exponent < most) return;
    const growth = Number.isFinite(exponent)
      ? `like ${distance}^−${formatNumber(exponent, 3)}`
      : 'faster than any power';
    throw new Failure(
      'not-integrable',
      `The kernel is not integrable at ${where}: it grows ${growth}, and the exponent must be above −${most}. ${ADVICE}`,
    );
  };
  lines.forEach(({ exponent }, k) =>
    refuse(`${bound[k]} = ${variables[k]}`, `|${variables[k]} − ${bound[k]}|`, exponent, 1),
  );
  refuse(`(${bound.join(', ')}) = (${variables.join(', ')})`, 'distance', point.exponent, 2);
  const switches = breakpointsOf(expr)
    .filter(({ divisor }) => !divisor)
    .map((each) => interpret(each.expr, KERNEL));
  const breaksOn = (k: number): boolean =>
    lines[k].kind !== 'smooth' || switches.some((g) => onRay(g, rays[0], k / 2, (1 - k) / 2) === 0);
  return {
    nu: point.exponent,
    lines: [breaksOn(0) ? lines[0].exponent : undefined, breaksOn(1) ? lines[1].exponent : undefined],
    // A logarithm beside a power shows as a measured exponent that drifts.
    hasLog: rays.some((ray) => {
      const [far, near] = [2 ** -100, 2 ** -200].map(
        (tiny) => onRay(kernel, ray, tiny) * tiny ** point.exponent,
      );
      return Math.abs(near / far) > 1.3;
    }),
  };
}
