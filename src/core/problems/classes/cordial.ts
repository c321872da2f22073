import { constantValue } from '../../language/simplify';
import { uniformPoints, type RealFunction } from '../../numerics/approximation/interval';
import type { Complex } from '../../numerics/complex';
import { signChanges } from '../../numerics/nonlinear/sign-changes';
import { PanelWalk } from '../../numerics/quadrature/walk';
import { mellinOnAxis, type CoreMeasure } from '../../numerics/special/mellin';
import { once } from '../../support/cache';
import { Failure } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { warn, type Warning } from '../../support/warning';
import { equationClass, Objection } from '../problem';
import { distanceName } from '../rewrite/shift';
import { asInitialValueProblem } from './initial-value';
import { asVolterra, type Volterra } from './volterra';
import { EXPONENT_NOISE, type VolterraTerm } from './volterra/term';

/** μu = ∫₀ᵗ t⁻¹φ(s/t) u(s) ds + f, perhaps with a smooth factor in the kernel and further compact terms. */
export interface Cordial extends Volterra {
  /** The constant in front of u as it was typed, or 1. `terms` and `g` have been divided by it. */
  mu: number;
  /** φ(x) dx for the core at t = 0, with μ not divided out. */
  core: CoreMeasure;
  /** ∫₀¹ φ(x)·weight(x) dx for that core. */
  coreIntegral: (weight: RealFunction) => number;
  /** φ̂(iy) from y = 0 to ∞, finest near μ. With its mirror image, this curve bounds the spectrum. */
  boundary: () => Complex[];
}

/** Panels on [0, 1], enough for a core as steep as x¹⁰⁰. */
const CORE_PANELS = 16;

export const asCordial = equationClass((problem): Cordial | Objection => {
  const equation = asVolterra(problem);
  if (equation instanceof Objection) return equation;
  if (equation.g.length > 1 || !equation.linear) return new Objection('Takes one linear equation.');
  const system = asInitialValueProblem(problem);
  const mu =
    (system instanceof Objection || system[0].order > 0 ? undefined : constantValue(system[0].leading)) ?? 1;
  const parts = equation.terms
    .filter(({ corner }) => corner <= EXPONENT_NOISE)
    .map((term) => once(() => coreOf(term, equation.length)));
  const core: CoreMeasure = (range, visit) =>
    parts.forEach((part) => part().measure(range, (x, weight) => visit(x, mu * weight)));
  const coreIntegral = (weight: RealFunction): number => {
    let sum = 0;
    core([0, 1], (x, share) => (sum += share * weight(x)));
    return sum;
  };
  const breaks = (): number[] => parts.flatMap((part) => part().breaks);
  return {
    ...equation,
    mu,
    core,
    coreIntegral,
    boundary: once(() => traceBoundary(mellinOnAxis(core, breaks()), mu)),
  };
});

function coreOf(
  { kernel, integrand, slopes }: VolterraTerm,
  length: number,
): { measure: CoreMeasure; breaks: number[] } {
  // As near to 0 as the formula stays in range, for a smooth factor to have its limit: s⁴⁹/t⁵⁰ soon reads 0/0.
  const isInRange = (t: number): boolean => Number.isFinite(kernel(t, 0.61 * t, 0.39 * t));
  const t =
    [44, 30, 20, 14, 8, 4].map((depth) => length * 2 ** -depth).find((at) => isInRange(at / 16)) ?? length;
  let visit: Parameters<CoreMeasure>[1];
  const walk = new PanelWalk(
    integrand(),
    { ...integrand(), roughEnds: 1 },
    ({ distances, terms, count }, { anchor, direction }) => {
      for (let j = 0; j < count; j++) {
        const s = anchor + direction * distances[j];
        visit(s / t, terms[j] * slopes[0](t, s, [0]));
      }
    },
  );
  const measure: CoreMeasure = ([from, to], visitor) => {
    visit = visitor;
    walk.begin(t, [0, t]);
    const ends = uniformPoints([from * t, to * t], 1 + Math.ceil(CORE_PANELS * (to - from)));
    ends.slice(1).forEach((end, k) => walk.cover(ends[k], end));
  };
  const breaks = integrand()
    .breaks(t, [0, t])
    .map((s) => s / t);
  return { measure, breaks: breaks.filter((x) => x > 0 && x < 1) };
}

/** The angle from p to q, seen from μ. */
function turn(p: Complex, q: Complex, mu: number): number {
  return Math.atan2((p.re - mu) * q.im - p.im * (q.re - mu), (p.re - mu) * (q.re - mu) + p.im * q.im);
}

/** The symbol along the imaginary axis, in steps that turn little about μ, so that no winding is missed. */
function traceBoundary(symbol: (y: number) => Complex, mu: number): Complex[] {
  const curve = [symbol(0)];
  const extend = (from: number, to: number, halvings: number): void => {
    const next = symbol(to);
    if (halvings === 0 || Math.abs(turn(curve.at(-1)!, next, mu)) < 0.5) return void curve.push(next);
    extend(from, (from + to) / 2, halvings - 1);
    extend((from + to) / 2, to, halvings - 1);
  };
  for (let y = 0, next = 1e-3; y < 1e8; y = next, next *= y > 0.1 && y < 1e3 ? 1.03 : 1.2)
    extend(y, next, 12);
  return [...curve, { re: 0, im: 0 }];
}

/** The number of roots of φ̂(λ) = μ with Re λ > 0, by the argument principle. */
function rootCount({ boundary, mu }: Cordial): number {
  const curve = boundary();
  const angle = curve.slice(1).reduce((sum, point, k) => sum + turn(curve[k], point, mu), 0);
  return Math.abs(Math.round(angle / Math.PI));
}

/** The whole powers that are tried first; a root beyond them is found by bisection. */
const WHOLE_POWERS = Array.from({ length: 17 }, (_, k) => k);

/**
 * Every power is an eigenfunction, V t^λ = φ̂(λ) t^λ with φ̂(λ) = ∫₀¹ φ(x) x^λ dx. If μ = φ̂(λ) for some Re λ ≥ 0, the
 * bounded solution is not unique: this warns of it, and refuses if λ is whole, as the smooth one is then lost too.
 */
export function checkSpectrum(equation: Cordial): Warning[] {
  const { mu, core, cordial, variable, start } = equation;
  if (!cordial) return [];
  const rule: [number, number][] = [];
  core([0, 1], (x, weight) => rule.push([x, weight]));
  if (rule.reduce((norm, [, weight]) => norm + Math.abs(weight), 0) < (1 - 1e-6) * Math.abs(mu)) return [];

  const gap = (lambda: number): number => rule.reduce((sum, [x, weight]) => sum + weight * x ** lambda, -mu);
  const base = start === 0 ? variable : `(${distanceName(variable, start)})`;
  const cause = (power: string): string =>
    `μ = ${formatNumber(mu)} lies in the spectrum of the cordial operator: ${base}^${power} solves the homogeneous equation`;
  const roots = signChanges((y) => gap(Math.expm1(y)), [0, 12], 48).map(Math.expm1);
  const whole = [...WHOLE_POWERS, ...roots.filter((root) => root < 1000).map(Math.round)].find(
    (k) => Math.abs(gap(k)) <= 1e-9 * Math.abs(mu),
  );
  if (whole !== undefined)
    throw new Failure(
      'singular',
      `${cause(String(whole))}, so there is no smooth solution, or there are infinitely many. Change μ.`,
    );
  const outcome = 'so the solution is not unique. This is at best the smooth one.';
  if (roots.length > 0) return [warn('not-unique', `${cause(formatNumber(roots[0], 3))}, ${outcome}`)];
  const count = rootCount(equation);
  // Complex roots come in pairs, so a single one is real, and beyond the range that was searched.
  return count > 0
    ? [warn('not-unique', `${cause('λ')} for a ${count > 1 ? 'complex' : 'very large'} λ, ${outcome}`)]
    : [];
}
