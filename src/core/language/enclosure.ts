// Bounds a formula in t and s over a box, by interval arithmetic with a linear part (de Figueiredo and Stolfi 2004),
// so that t − t cancels. The bounds hold up to rounding.

import { clamp, type RealFunction } from '../numerics/approximation/interval';
import { attempt } from '../support/failure';
import { call, multiply } from './build';
import { tableFormula } from './differentiate';
import { FUNCTIONS } from './functions';
import { FUNCTION_SHAPES, type FunctionShape } from './shapes';
import { simplify } from './simplify';
import { contains, type Expr } from './syntax';

export type VariableBox = readonly [tFrom: number, tTo: number, sFrom: number, sTo: number];

export interface Enclosure {
  low: number;
  high: number;
  /** The value is within `rest` of centre + byT·x + byS·y, where x and y cross the box from −1 to 1. */
  centre: number;
  byT: number;
  byS: number;
  rest: number;
  /** How much it may change unseen between a dozen samples across the box. */
  hidden: number;
  /** Some part of it may be singular in the box. */
  isSingular: boolean;
}

/** With `excused`, the box is known to touch a singular point, so a singular part hides nothing. */
export type Bound = (box: VariableBox, excused?: boolean) => Enclosure;

/** A dozen samples show all that a power does while its base changes by this factor; empirical. */
const LARGEST_RATIO = 256;
/** The same for the logarithm of a high power. */
const POWER_REACH = 60;
/** A whole power up to this one hides nothing. */
const LOW_POWER = 12;

/** Of a simplified formula with no integral in it. */
export function boundOf(expr: Expr): Bound {
  const [x, y] =
    expr.type === 'call' && typeof FUNCTION_SHAPES[expr.name] === 'string' ? [] : expr.args.map(boundOf);
  const binary =
    (combine: (p: Enclosure, q: Enclosure) => Enclosure, second = y): Bound =>
    (box, excused) =>
      combine(x(box, excused), second(box, excused));
  switch (expr.type) {
    case 'number': {
      const constant = between(expr.value, expr.value);
      return () => constant;
    }
    case 'symbol':
      return expr.name === 't'
        ? (box) => ({ ...between(box[0], box[1]), byT: (box[1] - box[0]) / 2, rest: 0 })
        : (box) => ({ ...between(box[2], box[3]), byS: (box[3] - box[2]) / 2, rest: 0 });
    case 'negate':
      return (box, excused) => times(MINUS_ONE, x(box, excused));
    case 'add':
      return binary(plus);
    case 'subtract':
      return binary((p, q) => plus(p, times(MINUS_ONE, q)));
    case 'multiply':
      return binary(times);
    case 'divide':
      return binary(times, raised(y, -1));
    case 'power': {
      const [base, exponent] = expr.args;
      return exponent.type === 'number'
        ? raised(x, exponent.value)
        : boundOf(simplify(call('exp', multiply(exponent, call('log', base)))));
    }
    case 'select': {
      const z = boundOf(expr.args[2]);
      return (box, excused) => {
        const { low, high } = x(box, excused);
        return low > 0
          ? y(box, excused)
          : high <= 0
            ? z(box, excused)
            : either(y(box, excused), z(box, excused), Math.min, Math.max);
      };
    }
    case 'call': {
      const { name, args } = expr;
      const shape = FUNCTION_SHAPES[name];
      if (typeof shape === 'string') return boundOf(simplify(tableFormula(shape, name, args)));
      if (name === 'min')
        return binary((p, q) =>
          p.high <= q.low ? p : q.high <= p.low ? q : either(p, q, Math.min, Math.min),
        );
      if (name === 'max')
        return binary((p, q) =>
          p.low >= q.high ? p : q.low >= p.high ? q : either(p, q, Math.max, Math.max),
        );
      return ofLastArgument(FUNCTIONS.get(name)!.evaluate, args, shape);
    }
    case 'native': {
      const sampled = ofLastArgument(expr.evaluate, expr.args);
      const { detail } = expr;
      return (box, excused) => {
        const { low, high } = x(box, excused);
        const skips = detail?.().some(
          ([from, to]) => low < to && high > from && high - low > 3 * (to - from),
        );
        return skips ? between(-Infinity, Infinity, Infinity) : sampled(box, excused);
      };
    }
    default:
      throw new Error(`Cannot bound a node of type ${expr.type}.`);
  }
}

/** Whether all of a formula's bounds are true ones, and none comes from samples. */
export function isBounded(expr: Expr): boolean {
  const isSampled = (shape: (typeof FUNCTION_SHAPES)[string]): boolean =>
    typeof shape !== 'string' && (shape?.isSampled ?? !shape);
  return !contains(
    expr,
    (node) =>
      node.type === 'native' ||
      (node.type === 'call' && !['min', 'max'].includes(node.name) && isSampled(FUNCTION_SHAPES[node.name])),
  );
}

/** With no linear part. Where a formula has no value, nothing is known. */
function between(from: number, to: number, hidden = 0, isSingular = false): Enclosure {
  const [low, high] = from <= to ? [from, to] : [-Infinity, Infinity];
  const rest = high / 2 - low / 2;
  return {
    low,
    high,
    centre: rest < Infinity ? low + rest : 0,
    byT: 0,
    byS: 0,
    rest: rest < Infinity ? rest : Infinity,
    hidden,
    isSingular,
  };
}

const MINUS_ONE = between(-1, -1);

/** Gives an enclosure its linear part, which may also narrow it. */
function withLine(plain: Enclosure, centre: number, byT: number, byS: number, rest: number): Enclosure {
  const radius = Math.abs(byT) + Math.abs(byS) + rest;
  if (!(radius + Math.abs(centre) < Infinity) || rest >= plain.rest) return plain;
  // The linear part rounds at the size of its terms, which may be far above that of one end.
  const slack = radius + 4 * Number.EPSILON * (radius + Math.abs(centre));
  const { hidden, isSingular } = plain;
  return {
    low: Math.max(plain.low, centre - slack),
    high: Math.min(plain.high, centre + slack),
    centre,
    byT,
    byS,
    rest,
    hidden,
    isSingular,
  };
}

function plus(p: Enclosure, q: Enclosure): Enclosure {
  const plain = between(p.low + q.low, p.high + q.high, p.hidden + q.hidden, p.isSingular || q.isSingular);
  return withLine(plain, p.centre + q.centre, p.byT + q.byT, p.byS + q.byS, p.rest + q.rest);
}

/** 0·∞ is 0 here. */
const product = (x: number, y: number): number => (x === 0 || y === 0 ? 0 : x * y);
const sizeOf = ({ low, high }: Enclosure): number => Math.max(-low, high);
const radiusOf = ({ byT, byS, rest }: Enclosure): number => Math.abs(byT) + Math.abs(byS) + rest;

function times(p: Enclosure, q: Enclosure): Enclosure {
  const corners = [
    product(p.low, q.low),
    product(p.low, q.high),
    product(p.high, q.low),
    product(p.high, q.high),
  ];
  const hidden = product(p.hidden, sizeOf(q)) + product(q.hidden, sizeOf(p));
  return withLine(
    between(Math.min(...corners), Math.max(...corners), hidden, p.isSingular || q.isSingular),
    p.centre * q.centre,
    p.centre * q.byT + q.centre * p.byT,
    p.centre * q.byS + q.centre * p.byS,
    Math.abs(p.centre) * q.rest + Math.abs(q.centre) * p.rest + radiusOf(p) * radiusOf(q),
  );
}

type Extreme = (x: number, y: number) => number;

const either = (p: Enclosure, q: Enclosure, lower: Extreme, upper: Extreme): Enclosure =>
  between(
    lower(p.low, q.low),
    upper(p.high, q.high),
    Math.max(p.hidden, q.hidden),
    p.isSingular || q.isSingular,
  );

function raised(base: Bound, exponent: number): Bound {
  const isWhole = Number.isInteger(exponent);
  const f = (x: number): number => x ** exponent;
  const shape: FunctionShape = {
    turns: [0, -0],
    isBowed: true,
    domain: isWhole ? undefined : [0, Infinity],
    singular: isWhole && exponent >= 0 ? undefined : [0],
  };
  return (box, excused) => {
    const x = base(box, excused);
    const result = through(f, shape, x, excused);
    const least = Math.max(x.low, -x.high, 0);
    const isSteep =
      Math.abs(exponent) > LOW_POWER && !(Math.abs(exponent) * Math.log(sizeOf(x) / least) <= POWER_REACH);
    return isSteep ? { ...result, hidden: result.high - result.low || 0 } : result;
  };
}

/** The other arguments, such as an order, are taken at their centres. */
function ofLastArgument(
  evaluate: (...args: number[]) => number,
  args: readonly Expr[],
  shape: FunctionShape = { isSampled: true },
): Bound {
  const bounds = args.map(boundOf);
  const last = bounds.pop()!;
  return (box, excused) => {
    if (bounds.length === 0 && !shape.isSampled) return through(evaluate, shape, last(box, excused), excused);
    const others = bounds.map((bound) => bound(box).centre);
    const f = (x: number): number => {
      const value = attempt(() => evaluate(...others, x));
      return typeof value === 'number' ? value : NaN;
    };
    return through(f, shape, last(box, excused), excused);
  };
}

function through(f: RealFunction, shape: FunctionShape, x: Enclosure, excused = false): Enclosure {
  const { domain, turns = [], period, reach = Infinity, singular = [] } = shape;
  const from = domain ? clamp(x.low, ...domain) : x.low;
  const to = domain ? clamp(x.high, ...domain) : x.high;
  const width = to - from;
  const ends = [f(from), f(to)];
  const middle = f(from + width / 2);
  let values = [...ends, middle];
  if (period) {
    const first = turns[0] + period * Math.ceil((from - turns[0]) / period);
    values =
      width < 2 * period
        ? [...values, ...[first, first + period].filter((turn) => turn < to).map(f)]
        : [-1, 1];
  } else for (const turn of turns) if (from <= turn && turn <= to) values.push(f(turn));
  values = values.filter((value) => !Number.isNaN(value));

  let [isWild, isSingular] = [width > reach, false];
  for (const point of singular) {
    const nearest = Math.max(from - point, point - to, 0);
    if (nearest === 0 || width === Infinity) isSingular = true;
    else isWild ||= nearest + width > LARGEST_RATIO * nearest;
  }
  isWild ||=
    (isSingular && !excused) ||
    (shape.isAlgebraic === true && Math.asinh(to) - Math.asinh(from) > Math.log(LARGEST_RATIO));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const share = isWild ? 1 : x.hidden === 0 ? 0 : Math.min(1, x.hidden / (x.high - x.low) || 1);
  const plain = between(
    low,
    high,
    values.length > 0 ? product(share, high - low || 0) : 0,
    isSingular || x.isSingular,
  );
  if (!(width > 0 && from === x.low && to === x.high && (period || (shape.isBowed && from * to >= 0))))
    return plain;

  // The chord. A convex function is nowhere twice as far from it as in the middle, and a sine bends by at most 1.
  const slope = (ends[1] - ends[0]) / width;
  const gap = period ? (width * width) / 8 : 2 * Math.abs(middle - ends[0] / 2 - ends[1] / 2);
  return withLine(
    plain,
    ends[0] + slope * (x.centre - from),
    slope * x.byT,
    slope * x.byS,
    Math.abs(slope) * x.rest + gap,
  );
}
