import { divide, multiply, number, ONE, symbol, ZERO } from '../../language/build';
import { compile } from '../../language/compile';
import { boundOf, isBounded } from '../../language/enclosure';
import { simplify } from '../../language/simplify';
import {
  CONSTANTS,
  contains,
  dependsOn,
  freeSymbols,
  keyOf,
  mapArgs,
  nodesOf,
  substitute,
  type Expr,
} from '../../language/syntax';
import { uniformPoints, type Interval, type RealFunction } from '../../numerics/approximation/interval';
import { CONSTANT_BASIS } from '../../numerics/approximation/lagrange';
import { oneSidedLimit } from '../../numerics/approximation/limit';
import { tabulated } from '../../numerics/approximation/tabulate';
import { ProductQuadrature } from '../../numerics/quadrature/product';
import { surveyIntegrand } from '../../numerics/quadrature/survey';
import { keepRecent, once } from '../../support/cache';
import { attempt, Failure } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { LIMITS } from '../../support/limits';
import { breaksIn } from '../kernel/breakpoints';
import { alongT, isSingularAt, peaksAmong } from '../kernel/detail';
import { frequencyBound } from '../kernel/frequency-bound';
import { integrandOf } from '../kernel/integrand';
import { detailOf, spreadDetail } from '../kernel/kernel-detail';
import { hasUnknown, S, T, type Setting } from './variables';

/** Simplifies an expression with no unknown, and turns each of its integrals into a compiled function. */
export function numeric(expr: Expr, setting: Setting): Expr {
  const convert = (node: Expr): Expr =>
    node.type === 'integral' ? knownIntegral(node, setting) : mapArgs(node, convert);
  return simplify(convert(expr));
}

/** The same for an integrand. An integral inside it is read thousands of times, so it is read from a table. */
export function integrable(expr: Expr, setting: Setting): Expr {
  const tabulate = (node: Expr): Expr =>
    node.type === 'native' && node.args.length === 1 && !node.slope && !hasUnknown(node)
      ? { ...node, evaluate: tabulated(node.evaluate, setting.domain) }
      : mapArgs(node, tabulate);
  return tabulate(numeric(expr, setting));
}

/** Each level multiplies the work several times over. */
function integralDepth({ type, args }: Expr): number {
  return Number(type === 'integral') + Math.max(0, ...args.map(integralDepth));
}

type Integral = Extract<Expr, { type: 'integral' }>;

const compiledIntegrals = keepRecent<Expr>(8);

/** A slider mostly moves a factor of the integrand, and without that factor the integral has been surveyed already. */
function knownIntegral(node: Integral, setting: Setting): Expr {
  const [factor, body] = withoutFactor(node.args[0]);
  // A compiled function may be the user's, which need not give the same values in the next solve.
  if (factor === 0 || contains(node, ({ type }) => type === 'native')) return compileIntegral(node, setting);
  const bare = { ...node, args: [body, ...node.args.slice(1)] };
  const key = [keyOf(bare), setting.domain, setting.letters];
  return multiply(
    number(factor),
    compiledIntegrals(key, () => compileIntegral(bare, setting)),
  );
}

/** An expression as a number times the rest. */
function withoutFactor(expr: Expr): [number, Expr] {
  if (expr.type === 'number') return [expr.value, ONE];
  if (!['negate', 'multiply', 'divide'].includes(expr.type)) return [1, expr];
  const [factor, rest] = withoutFactor(expr.args[0]);
  if (expr.type === 'negate') return [-factor, rest];
  if (expr.type === 'divide') return [factor, divide(rest, expr.args[1])];
  const [other, more] = withoutFactor(expr.args[1]);
  return [factor * other, multiply(rest, more)];
}

function compileIntegral(node: Integral, setting: Setting): Expr {
  if (integralDepth(node) > LIMITS.nestedIntegrals)
    throw new Failure(
      'too-large',
      `Integrals of known functions may be nested at most ${LIMITS.nestedIntegrals} deep. Write the inner ones out.`,
      { field: 'equation', span: node.span },
    );
  const free = [...freeSymbols(node).keys()].filter((name) => !CONSTANTS.has(name));
  if (free.length > 1) return throughOneArgument(node, free, setting);
  const outer = new Map(free.map((name) => [name, T]));
  const body = integrable(substitute(node.args[0], new Map([...outer, [node.variable, S]])), setting);
  const [from, to] = node.args
    .slice(1)
    .map((limit) => compile(numeric(substitute(limit, outer), setting), ['t']));
  const ranges = (t: number): Interval => [Math.min(from(t), to(t)), Math.max(from(t), to(t))];
  const domain: Interval = free.length ? setting.domain : [from(0), from(0)];
  const integrand = integrandOf(body, 'The integrand of the data', { ...setting, domain }, ranges);
  const quadrature = new ProductQuadrature(surveyIntegrand(integrand, domain, ranges), CONSTANT_BASIS);
  const value = new Float64Array(1);
  const integrate = (t: number): number => {
    const range = ranges(t);
    if (!(range[0] < range[1])) return range[0] === range[1] ? 0 : NaN;
    quadrature.begin(t, range);
    quadrature.moments(range[1] - range[0], 0, 1, value);
    return Math.sign(to(t) - from(t)) * value[0];
  };
  if (free.length === 0) return number(integrate(domain[0]));
  // An integral over a vanishing range need not vanish: (1/t)∫₀ᵗ does not. NaN then asks for the limit.
  const evaluate = (t: number): number =>
    from(t) === to(t) && !fadesAt(integrate, t, domain) ? NaN : integrate(t);
  const detail = once(() =>
    spreadDetail([], [...ranges(domain[0]), ...ranges(domain[1])], [integrand.detail()], [], domain),
  );
  return { type: 'native', evaluate, detail, args: [symbol(free[0])] };
}

/** An integral that depends on two variables through one expression, as k(t − s) does when an integral defines k. */
function throughOneArgument(node: Integral, free: string[], setting: Setting): Expr {
  const argument = nodesOf(node).find(
    (part) =>
      part !== node &&
      free.every((name) => dependsOn(part, name)) &&
      !dependsOn(part, node.variable) &&
      !contains(part, ({ type }) => type === 'integral') &&
      !free.some((name) => dependsOn(replaced(part), name)),
  );
  function replaced(part: Expr, within: Expr = node): Expr {
    return keyOf(within) === keyOf(part)
      ? symbol('(argument)')
      : mapArgs(within, (arg) => replaced(part, arg));
  }
  if (!argument || free.length > 2)
    throw new Failure(
      'not-applicable',
      'An integral inside a kernel may depend on one variable only, or on one expression such as t − s. Write its value out.',
      { field: 'equation', span: node.span },
    );
  const [at, points] = [compile(argument, free), uniformPoints(setting.domain, 33)];
  const values = points.flatMap((x) => points.map((y) => at(x, y))).filter(Number.isFinite);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const over = (domain: Interval): Expr => {
    const { evaluate } = compileIntegral(replaced(argument) as Integral, { ...setting, domain }) as Extract<
      Expr,
      { type: 'native' }
    >;
    const table = tabulated(evaluate, domain);
    // With a second argument it is not tabulated again, on the interval of the variable.
    return { type: 'native', evaluate: (_, x) => table(x), args: [ZERO, argument] };
  };
  // In a Volterra equation it need have no value for s > t.
  const whole = attempt(() => over([low, high]));
  if (!(whole instanceof Failure)) return whole;
  if (low < 0 && high > 0) return over([0, high]);
  throw whole;
}

/** Whether f tends to zero at t like some positive power, judged from inside the interval. */
export function fadesAt(f: RealFunction, t: number, [a, b]: Interval): boolean {
  const inwards = t < (a + b) / 2 ? b - a : a - b;
  const near = Math.max(1e-11, 1e-13 * Math.abs(t / inwards));
  return Math.abs(f(t + near * inwards)) <= 0.95 * Math.abs(f(t + 1e6 * near * inwards));
}

/** f, with its limit where it is 0/0 or 0·∞, and a Failure where it has no finite value. */
export function withLimits(f: RealFunction, name: string, { domain, letters }: Setting): RealFunction {
  const orNaN = (t: number): number => {
    const value = attempt(() => f(t));
    return value instanceof Failure ? NaN : value;
  };
  return (t) => {
    const value = attempt(() => f(t));
    if (typeof value === 'number' && Number.isFinite(value)) return value;
    const limit = typeof value === 'number' && !Number.isNaN(value) ? NaN : oneSidedLimit(orNaN, t, domain);
    if (Number.isFinite(limit)) return limit;
    throw value instanceof Failure ? value : notFiniteAt(name, letters[0], t, value);
  };
}

export function notFiniteAt(name: string, letter: string, t: number, value: number): Failure {
  const where = `at ${letter} = ${formatNumber(t)}`;
  const message = Number.isNaN(value)
    ? `${name} is not a number ${where}. Look for a root, a logarithm or an inverse function outside its domain, or for a gap between the branches of a piecewise formula; or change the interval.`
    : `${name} is infinite ${where}, and must be bounded. Look for a division by zero, a logarithm of zero or an overflow, or change the interval.`;
  return new Failure('not-finite', message);
}

/** A function of t that the user gave. */
export interface KnownFunction {
  at: RealFunction;
  /** The formula as it stands, which may be infinite or NaN. */
  raw: RealFunction;
  /** The interior points where its formula has a kink, a jump or a singularity. */
  breaks: number[];
  /** Cells on each of which a few samples show all that it does. None if the whole domain is such a cell. */
  detail: () => Interval[];
  /** Its bounds show that no part of it is singular at a point. */ isSmoothAt: (
    t: number,
  ) => boolean; /** The middles of its narrow peaks and layers. */
  spikes: () => number[];
  /** See `frequencyBound`. */
  frequency: number;
}

/** Compiles an expression in t alone. It is checked only where it is evaluated. */
export function knownFunction(expr: Expr, name: string, setting: Setting): KnownFunction {
  const folded = numeric(expr, setting);
  const raw = compile(folded, ['t']);
  const length = setting.domain[1] - setting.domain[0];
  const frequency = frequencyBound(folded, 't', length);
  const breaks = breaksIn(folded, 't', setting.domain);
  const detail = once(() => detailOf(folded, 't', setting.domain, breaks));
  const spikes = once(() =>
    [1024, 64, 8, 2].reduce<number[]>(
      (found, parts) => [
        ...found,
        ...peaksAmong(detail(), length / parts)
          .filter(({ run }) => found.every((at) => at < run[0] || at > run[1]))
          .map(({ at }) => at),
      ],
      [],
    ),
  );
  const isSmoothAt = (t: number): boolean =>
    frequency >= 0 || (isBounded(folded) && !isSingularAt(alongT(boundOf(folded)), t));
  return { at: withLimits(raw, name, setting), raw, breaks, detail, isSmoothAt, spikes, frequency };
}

/** Throws unless f is finite at its ends and at a sample of points, and does not grow at its breaks. */
export function requireBounded<F extends Pick<KnownFunction, 'at' | 'breaks'>>(
  f: F,
  name: string,
  { domain, letters }: Setting,
): F {
  const [a, b] = domain;
  uniformPoints(domain, 17).forEach((t) => f.at(t));
  for (const point of f.breaks) {
    const inwards = point < (a + b) / 2 ? b - a : a - b;
    const [far, middle, near] = [1e-6, 1e-9, 1e-12].map((share) => f.at(point + share * inwards));
    const keepsGrowing = Math.abs(near - middle) > 0.9 * Math.abs(middle - far);
    if (keepsGrowing && Math.abs(near) > 1.2 * Math.abs(middle))
      throw notFiniteAt(name, letters[0], point, Infinity);
  }
  return f;
}
