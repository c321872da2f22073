import { constantValue } from '../../language/simplify';
import type { Expr } from '../../language/syntax';
import { probePoints, type Interval } from '../../numerics/approximation/interval';
import {
  valueAt,
  type Integrand,
  type RowFunction,
  type SurveyedIntegrand,
} from '../../numerics/quadrature/integrand';
import { RayRules } from '../../numerics/quadrature/rays';
import { surveyIntegrand, type Ranges } from '../../numerics/quadrature/survey';
import { PanelWalk } from '../../numerics/quadrature/walk';
import { attempt } from '../../support/failure';
import type { IntegralOperator } from '../classes/general/model';
import type { NormalForm } from '../normal-form/normalise';
import { hasUnknown, isSymbol, isUnknown, type Setting } from '../normal-form/variables';
import { isConvolution } from './convolution';
import { frequencyBound } from './frequency-bound';
import { kernelOf } from './index';
import type { KernelDetail } from './kernel-detail';
import { withOffset } from './offset';
import type { Singularity } from './singularity';

// What a kernel is like, as far as that allows a cheaper rule than the one that serves every kernel.

/** One panel's Gauss rule integrates this many radians of an exponential or a sine to rounding. */
const RESOLVED_RADIANS = 3;
/** Up to here the frequency stands in for a survey: no exponential can leave the range of floating point between samples. */
const MOST_RADIANS = 200;

/** A typical ∫|k| ds, from a few values. */
function magnitudeOf({ row }: Integrand, domain: Interval, ranges: Ranges): number {
  const rows = probePoints(domain, 4);
  let sum = 0;
  for (const t of rows) {
    const [lo, hi] = ranges(t);
    for (const s of [lo, hi, ...probePoints([lo, hi], 7)])
      sum += (Math.abs(valueAt(row, t, s)) * (hi - lo)) / 9;
  }
  return sum / rows.length;
}

/** Compiles a kernel, and finds the rules that may integrate it. Throws if it is not finite or not integrable. */
export function rulesFor(
  formula: Expr,
  singularity: Singularity,
  setting: Setting,
  ranges: Ranges,
): Pick<IntegralOperator, 'integrand' | 'power' | 'plainWidth' | 'frequency'> & { detail?: KernelDetail } {
  const { domain } = setting;
  const compiled = kernelOf(formula, setting, ranges);
  const power = powerOf(formula, compiled.row, domain);
  const length = domain[1] - domain[0];
  const frequency = frequencyBound(formula, 's', length);
  if (frequency * length <= MOST_RADIANS && frequencyBound(formula, 't', length) * length <= MOST_RADIANS) {
    const [scale, magnitude] = [
      Math.min(length / 2, RESOLVED_RADIANS / frequency),
      magnitudeOf(compiled, domain, ranges),
    ];
    if (magnitude > 1e-100 && magnitude < 1e100)
      return {
        integrand: { scale, magnitude, roughEnds: 0, ...compiled, detail: undefined },
        power,
        frequency,
      };
  }
  // A power has no detail that a few rows could miss.
  const detail = power ? undefined : compiled.detail();
  const integrand = surveyIntegrand(
    { ...compiled, detail: detail && compiled.detail },
    domain,
    ranges,
    power && 2,
  );
  const isTame =
    !singularity.elsewhere && integrand.roughEnds === 0 && !['log', 'algebraic'].includes(singularity.kind);
  if (!isTame) return { integrand, power, detail };
  const rows = [...domain, ...probePoints(domain, compiled.isConvolution() ? 2 : 12)];
  return {
    integrand,
    power,
    detail,
    plainWidth: plainWidthOf(integrand, [...rows, ...(detail?.rows ?? [])], ranges),
  };
}

/** See `GeneralEquation.compact`. */
export function isCompact({ equations, domain }: NormalForm): boolean {
  const [{ local, integrals }] = equations;
  const isOfValueAt = (expr: Expr, name: string): boolean =>
    expr.type === 'apply' && isSymbol(expr.args[0], name);
  const isAutonomous = (expr: Expr): boolean =>
    isUnknown(expr) ? isOfValueAt(expr, 's') : expr.type !== 'symbol' && expr.args.every(isAutonomous);
  return (
    equations.length === 1 &&
    local.length === 1 &&
    isOfValueAt(local[0].core, 't') &&
    constantValue(local[0].coefficient) !== undefined &&
    integrals.every(
      ({ outside, kernel, density }) =>
        !hasUnknown(outside) && isAutonomous(density) && isConvolution(kernel, domain),
    )
  );
}

/** γ, if the formula is built so as to be a multiple of |t − s|^γ on each side of the diagonal; otherwise NaN. */
function degreeOf(expr: Expr): number {
  const [x, y] = expr.args;
  if (expr.type === 'number') return 0;
  if (expr.type === 'negate') return degreeOf(x);
  if (expr.type === 'multiply') return degreeOf(x) + degreeOf(y);
  if (expr.type === 'divide') return degreeOf(x) - degreeOf(y);
  if (expr.type === 'power' && y.type === 'number') return degreeOf(x) * y.value;
  if (expr.type === 'call' && expr.name === 'abs') return degreeOf(x);
  if (expr.type === 'call' && expr.name === 'sqrt') return degreeOf(x) / 2;
  return isSymbol(expr, 'offset') ? 1 : NaN;
}

function powerOf(kernel: Expr, row: RowFunction, domain: Interval): IntegralOperator['power'] {
  const degree = degreeOf(withOffset(kernel, domain, 0));
  const [before, after] = [1, -1].map((offset) => valueAt(row, 0, 0, offset));
  // A factor that is out of range at distance 1 may be in range on the domain.
  const isInRange = [before, after].every((factor) => factor !== 0 && Math.abs(factor) !== Infinity);
  return degree > -1 && degree < 8 && isInRange ? { degree, before, after } : undefined;
}

/** Cells across a range; beyond this many, the plain rule would seldom apply. */
const MOST_CELLS = 32;

/**
 * A width up to which one Gauss rule integrates the kernel on either side of the diagonal, right up to it, and 0
 * if there is none. Equal cells must give what the graded walk gives, in each of `rows`.
 */
function plainWidthOf(integrand: SurveyedIntegrand, rows: number[], ranges: Ranges): number {
  const rules = new RayRules(integrand, 0);
  let [sum, size, reach] = [0, 0, 1];
  // Each side has another weight, and one that is not constant, so that no symmetry hides an error.
  const add = (rule: RayRules, { direction }: { direction: number }): void => {
    sum += (2 + direction) * rule.tiltedSum(reach);
    for (let j = 0; j < rule.count; j++) size += Math.abs(rule.terms[j]);
  };
  const walk = new PanelWalk(integrand, integrand, add);
  const agrees = (t: number, width: number): boolean => {
    const range = ranges(t);
    const [lo, hi] = range;
    if (!(lo < hi)) return true;
    walk.begin(t, range);
    if (walk.anchors.length > 1 || hi - lo > MOST_CELLS * width) return false;
    [sum, size, reach] = [0, 0, Math.max(t - lo, hi - t)];
    walk.cover(0, hi - lo);
    sum = -sum;
    for (const direction of [1, -1] as const) {
      const ray = { t, anchor: t, direction, floor: 0, range };
      const [near, far] = direction > 0 ? [lo - t, hi - t] : [t - hi, t - lo];
      for (let d = Math.max(0, near); d < far; d += width) {
        rules.panel(ray, d, Math.min(far, d + width));
        add(rules, ray);
      }
    }
    return Math.abs(sum) <= 3e-14 * size;
  };
  const widths = [1, 2, 4].map((parts) => integrand.scale / parts);
  return widths.find((width) => attempt(() => rows.every((t) => agrees(t, width))) === true) ?? 0;
}
