import {
  add,
  call,
  isNumber,
  multiply,
  negate,
  number,
  select,
  subtract,
  sum,
  symbol,
} from '../../language/build';
import { compile, interpret } from '../../language/compile';
import { differentiate } from '../../language/differentiate';
import { simplify } from '../../language/simplify';
import { contains, dependsOn, freeSymbols, mapArgs, replaceSymbol, type Expr } from '../../language/syntax';
import type { Interval, RealFunction } from '../../numerics/approximation/interval';
import { roughnessAtZero } from '../../numerics/approximation/regularity';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { once } from '../../support/cache';
import { attempt, Failure } from '../../support/failure';
import { breakpointsOf, breaksIn } from '../kernel/breakpoints';
import { withOffset } from '../kernel/offset';
import { shifted } from '../rewrite/shift';
import { numeric, requireBounded, withLimits } from './known-function';
import { ROW_VARIABLES, S, T, type Setting } from './variables';

/** The left end of the domain, or the right. */
export type End = 0 | 1;
export const ENDS = [0, 1] as const;

/** A point by its distance from an end, which may be far below the rounding of that end. */
export interface EndDistance {
  end: End;
  distance: number;
}

export function endDistanceOf(t: number, [a, b]: Interval): EndDistance {
  return t - a <= b - t ? { end: 0, distance: t - a } : { end: 1, distance: b - t };
}

const fromEnd = ({ end, distance }: EndDistance): number => (end ? -distance : distance);

/** A bounded function of t, compiled once for each end with the variable measured from that end. */
export interface MirroredFunction {
  at(place: EndDistance): number;
  /** The interior points where its formula has a kink or a jump. */
  breaks: number[];
  /** At each end, the first power of the distance that keeps it from being smooth; ∞ if there is none. */
  roughness: () => number[];
}

/** Where a formula is 0·∞ at an end, even a small power of this share of the domain has vanished. */
const AT_THE_END = 1e-150;

export function mirroredFunction(expr: Expr, name: string, setting: Setting): MirroredFunction {
  const { domain } = setting;
  const length = domain[1] - domain[0];
  const halves = ENDS.map((end): RealFunction => {
    const moved = simplify(shifted(expr, domain[end]));
    const formula = splitNearZero(withDigitsAtZero(end ? reflected(moved) : moved, length), length);
    const f = compile(numeric(formula, { ...setting, domain: [0, length] }), ['t']);
    // Where the formula fails, its limit is taken in the user's variable, which the message must name.
    const limit = withLimits((t) => f(Math.abs(t - domain[end])), name, setting);
    return (distance) => {
      for (const d of [distance, Math.max(distance, AT_THE_END * length)]) {
        const value = attempt(() => f(d));
        if (typeof value === 'number' && Number.isFinite(value) && (d === distance || settles(f, d)))
          return value;
      }
      return limit(domain[end] + fromEnd({ end, distance }));
    };
  });
  const at = ({ end, distance }: EndDistance): number => halves[end](distance);
  const breaks = breaksIn(simplify(withoutIntegrals(expr)), 't', domain);
  requireBounded({ at: (t) => at(endDistanceOf(t, domain)), breaks }, name, setting);
  return { at, breaks, roughness: once(() => halves.map((half) => roughnessAtZero(half, length / 2))) };
}

/** The expression with the signs of t and of the variables of its integrals reversed. */
function reflected(expr: Expr): Expr {
  if (expr.type === 'symbol') return negate(expr);
  const node = mapArgs(expr, reflected);
  if (node.type !== 'integral') return node;
  const [body, from, to] = node.args;
  return { ...node, args: [body, negate(to), negate(from)] };
}

/** Cuts each integral from 0 at 2t: over its whole range, quadrature could not tell a tiny t from 0. */
function splitNearZero(expr: Expr, length: number): Expr {
  if (expr.type !== 'integral') return mapArgs(expr, (arg) => splitNearZero(arg, length));
  const [body, from, to] = expr.args;
  if (!isNumber(from, 0) || !isNumber(to, length) || !dependsOn(expr, 't')) return expr;
  const cut = call('min', multiply(number(2), T), to);
  return add({ ...expr, args: [body, from, cut] }, { ...expr, args: [body, cut, to] });
}

const withoutIntegrals = (node: Expr): Expr =>
  node.type === 'integral' ? symbol('integral') : mapArgs(node, withoutIntegrals);

/** Whether f has stopped changing this near to the end, as an unbounded function has not. */
function settles(f: RealFunction, distance: number): boolean {
  const change = attempt(() => {
    const [near, far] = [distance, 1e10 * distance].map((d) => f(d));
    return Math.abs(near - far) / Math.max(1, Math.abs(near));
  });
  return typeof change === 'number' && change <= 1e-6;
}

/** A function of t, s and their difference, which is passed apart. */
export type MirroredKernel = (t: EndDistance, s: EndDistance, offset: number) => number;

/** A simplified g(t, s), compiled once for each corner of the square. */
export function mirroredKernel(expr: Expr, domain: Interval): MirroredKernel {
  const apart = replaceSymbol(withOffset(expr, domain), 's', symbol('column'));
  const corners = domain.map((tOrigin) => {
    const held = replaceSymbol(replaceSymbol(shifted(apart, tOrigin), 't', symbol('row')), 'column', S);
    return domain.map((sOrigin) => {
      const formula = simplify(replaceSymbol(shifted(held, sOrigin), 'row', T));
      return compile(withDigitsAtZero(formula, domain[1] - domain[0]), ROW_VARIABLES);
    });
  });
  return (t, s, offset) => corners[t.end][s.end](fromEnd(t), fromEnd(s), offset);
}

/** Near x = 0, a smooth part that vanishes there, as 1 − (1 + x)² or sin(π + πx) does, becomes x times its mean slope. */
function withDigitsAtZero(expr: Expr, length: number): Expr {
  const [name, ...others] = freeSymbols(expr).keys();
  const mayCancel =
    ['add', 'subtract', 'call'].includes(expr.type) &&
    others.length === 0 &&
    !contains(expr, ({ type }) => type === 'integral');
  const slope = mayCancel && name !== undefined && slopeAtSmoothZero(expr, name, length);
  if (!slope) return mapArgs(expr, (arg) => withDigitsAtZero(arg, length));
  const x = symbol(name);
  const { nodes, weights } = gaussLegendre(3);
  const mean = Array.from(nodes, (node, j) =>
    multiply(number(weights[j]), replaceSymbol(slope, name, multiply(number(node), x))),
  );
  return select(subtract(number(1e-4 * length), call('abs', x)), multiply(x, sum(mean)), expr);
}

function slopeAtSmoothZero(expr: Expr, name: string, length: number): Expr | undefined {
  const valueOf = (part: Expr, x: number): number => Math.abs(interpret(part, [name])(x));
  const vanishes = (part: Expr): boolean =>
    valueOf(part, 0) <= 1e-12 * Math.max(...[-1e-2, 1e-2].map((share) => valueOf(part, share * length) || 0));
  const slope = attempt(() => differentiate(expr, name));
  if (slope instanceof Failure || !vanishes(expr)) return undefined;
  return breakpointsOf(expr).some((each) => vanishes(each.expr)) ? undefined : slope;
}
