import type { EquationDocument } from '../../document/schema';
import { interpret, type Compiled } from '../../language/compile';
import { dependsOn, type Expr } from '../../language/syntax';
import { probePoints, uniformPoints, type Interval } from '../../numerics/approximation/interval';
import { nearestFraction } from '../../numerics/approximation/regularity';
import { maxNorm } from '../../numerics/linalg/vector';
import { notIntegrable, valueAt, type Integrand } from '../../numerics/quadrature/integrand';
import type { Ranges } from '../../numerics/quadrature/survey';
import { formatNumber } from '../../support/format';
import { ROW_VARIABLES, type Setting } from '../normal-form/variables';
import { breakpointsOf, type Breakpoint } from './breakpoints';
import { withOffset } from './offset';

const KINDS = ['smooth', 'kink', 'jump', 'log', 'algebraic'] as const;

/** How a kernel behaves at s = t. */
export interface Singularity {
  kind: (typeof KINDS)[number];
  /** α in |t − s|^−α for the algebraic kind, negative for a cusp such as √|t − s|; otherwise 0. */
  exponent: number;
  /** The kernel's formula also breaks off the diagonal, or at an edge of the square. */
  elsewhere: boolean;
}

const of = (kind: Singularity['kind'], exponent = 0): Singularity => ({ kind, exponent, elsewhere: false });

export function strongest(singularities: readonly Singularity[]): Singularity {
  const rank = ({ kind, exponent }: Singularity): number =>
    exponent < 0 ? 1 + 1 / (2 - exponent) : KINDS.indexOf(kind) + exponent;
  const worst = singularities.reduce((most, next) => (rank(next) > rank(most) ? next : most), of('smooth'));
  return { ...worst, elsewhere: singularities.some(({ elsewhere }) => elsewhere) };
}

export function declaredSingularity(declared: NonNullable<EquationDocument['singularity']>): Singularity {
  return typeof declared === 'number' ? of(declared === 0 ? 'smooth' : 'algebraic', declared) : of(declared);
}

/** An exponent measured to about twelve digits, as the simple fraction that it stands for if there is one. */
export function tidyExponent(x: number): number {
  return nearestFraction(x, 1e-9, 100)?.value ?? Number(x.toPrecision(12));
}

/**
 * The formula tells whether anything happens on the diagonal. What happens is measured: with t − s a variable
 * of its own, the kernel can be read at 2⁻¹⁰⁰ from the diagonal and nearer, where only its leading term is left.
 */
export function findSingularity(
  kernel: Expr,
  integrand: Integrand,
  { domain }: Setting,
  ranges: Ranges,
): Singularity {
  const switches = breakpointsOf(kernel).map((each) => ({
    ...each,
    at: interpret(withOffset(each.expr, domain), ROW_VARIABLES),
  }));
  const rows = probePoints(domain, 7);
  const onDiagonal = switches.filter(
    ({ expr, at }) => dependsOn(expr, 't') && dependsOn(expr, 's') && rows.every((t) => at(t, t, 0) === 0),
  );
  const elsewhere = switches.some(
    (each) => !onDiagonal.includes(each) && vanishesSomewhere(each.at, domain, ranges),
  );
  return { ...(onDiagonal.length ? measure(onDiagonal, integrand, rows, ranges) : of('smooth')), elsewhere };
}

function vanishesSomewhere(g: Compiled, domain: Interval, ranges: Ranges): boolean {
  const values = uniformPoints(domain, 17)
    .flatMap((t) => uniformPoints(ranges(t), 17).map((s) => g(t, s, t - s)))
    .filter(Number.isFinite);
  const rounding = 1e-14 * maxNorm(values);
  return Math.min(...values) <= rounding && Math.max(...values) >= -rounding;
}

function measure(
  onDiagonal: Breakpoint[],
  integrand: Integrand,
  rows: number[],
  ranges: Ranges,
): Singularity {
  const mildest = of(onDiagonal.every(({ divisor }) => divisor) ? 'smooth' : 'kink');

  return strongest(
    rows.flatMap((t) => {
      const [lo, hi] = ranges(t);
      const sides = [...(lo < t && t <= hi ? [1] : []), ...(lo <= t && t < hi ? [-1] : [])];
      const values = sides.map((side) =>
        [100, 175, 250].map((k) => valueAt(integrand.row, t, t, side * 2 ** -k)),
      );
      const found = values.map((side) => classify(side) ?? mildest);
      const { exponent } = strongest(found);
      if (exponent >= 1) throw notIntegrable(integrand, t, t, exponent);
      const [left, right = left] = values.map((side) => side[2]);
      return Math.abs(left - right) > 1e-9 * (Math.abs(left) + Math.abs(right)) + 1e-30
        ? [...found, of('jump')]
        : found;
    }),
  );
}

/** From values at 2⁻¹⁰⁰, 2⁻¹⁷⁵ and 2⁻²⁵⁰ from a point. Undefined if they show no singularity. */
export function classify([far, middle, near]: number[]): Singularity | undefined {
  if (Math.abs(near) === Infinity)
    return of('algebraic', Number.isFinite(middle) ? tidyExponent(Math.log2(middle / far) / 75) : Infinity);
  const [outer, inner] = [Math.log2(middle / far) / 75, Math.log2(near / middle) / 75];
  if (!(Math.abs(inner) > 1e-9)) return undefined;
  // Powers of the logarithm raise the two measured exponents in a known proportion, and can be taken out.
  const logs = (outer - inner) / (Math.log2(175 / 100) - Math.log2(250 / 175));
  const hasLog = logs * 75 > 0.25;
  const exponent = hasLog
    ? Math.round((inner - logs * Math.log2(250 / 175)) * 1e3) / 1e3
    : tidyExponent(inner);
  if (hasLog && Math.abs(exponent) < 5e-3) return of('log');
  return exponent > 0 || !Number.isInteger(exponent) ? of('algebraic', exponent) : undefined;
}

export function describeSingularity(
  { kind, exponent, elsewhere }: Singularity,
  [t, s]: Setting['letters'],
): string {
  if (kind === 'smooth') return elsewhere ? `smooth at ${s} = ${t}, but not everywhere` : 'smooth kernel';
  if (kind === 'algebraic') return `singularity |${t} − ${s}|^${formatNumber(-exponent).replace('-', '−')}`;
  return `${kind === 'log' ? 'log singularity' : kind} at ${s} = ${t}`;
}

/** How many derivatives the integral gains: α for the kernel |t − s|^(α−1). */
export function smoothingOf({ kind, exponent }: Singularity): number {
  return { smooth: Infinity, kink: 2, jump: 1, log: 1, algebraic: 1 - exponent }[kind];
}

/** The power γ of the term (distance to an end)^γ that such a kernel puts into a solution, or ∞. */
export function endPowerOf(singularity: Singularity): number {
  return ['log', 'algebraic'].includes(singularity.kind) ? smoothingOf(singularity) : Infinity;
}
