import { compile, compileRow } from '../../language/compile';
import { boundOf, isBounded, type Bound } from '../../language/enclosure';
import { dependsOn, type Expr } from '../../language/syntax';
import { probePoints, type Interval, type RealFunction } from '../../numerics/approximation/interval';
import { signChanges } from '../../numerics/nonlinear/sign-changes';
import { valueAt, type Integrand, type RowFunction } from '../../numerics/quadrature/integrand';
import type { Ranges } from '../../numerics/quadrature/survey';
import { once } from '../../support/cache';
import { Failure } from '../../support/failure';
import { LIMITS } from '../../support/limits';
import { ROW_VARIABLES, type Setting } from '../normal-form/variables';
import { breakpointsOf } from './breakpoints';
import { alongS, boundedZeros } from './detail';
import { kernelDetail, type KernelDetail } from './kernel-detail';
import { withOffset } from './offset';

export interface SearchedIntegrand extends Integrand {
  detail: () => KernelDetail;
}

const SAMPLES = 48;

/** Compiles a simplified g(t, s) that holds no integral, with a way to find its breaks in each row. */
export function integrandOf(
  expr: Expr,
  name: string,
  { domain, letters }: Setting,
  ranges: Ranges,
): SearchedIntegrand {
  const rootsIn = (
    g: (t: number, s: number) => number,
    t: number,
    [lo, hi]: Interval,
    bound?: Bound,
  ): number[] => {
    // Each side of the diagonal is searched alone, so that the root at s = t hides no other.
    const gap = 1e-12 * Math.max(hi - lo, Math.abs(t));
    const sides: Interval[] = [
      [lo, Math.min(hi, t - gap)],
      [Math.max(lo, t + gap), hi],
    ];
    const f = (s: number): number => g(t, s);
    return sides.flatMap((side) =>
      side[0] < side[1]
        ? ((bound && boundedZeros(alongS(bound, t), f, side)) ?? signChanges(f, side, SAMPLES))
        : [],
    );
  };
  const divisors: ((t: number, s: number) => number)[] = [];
  const switches = breakpointsOf(expr).filter((candidate) => dependsOn(candidate.expr, 's'));
  if (switches.filter((each) => !each.divisor && dependsOn(each.expr, 't')).length > LIMITS.movingBreaks)
    throw new Failure(
      'too-large',
      `${name} may have at most ${LIMITS.movingBreaks} kinks, jumps and singularities that move with ${letters[0]}. Write it with fewer abs, step, min and max.`,
    );
  const finders = switches.flatMap((candidate): Integrand['breaks'][] => {
    const compiled = compile(withOffset(candidate.expr, domain), ROW_VARIABLES);
    const g = (t: number, s: number): number => compiled(t, s, t - s);
    const rows = [...domain, ...probePoints(domain, SAMPLES)];
    // Samples are quicker, and serve unless the bounds find roots that lie too close together for them.
    const bound = isBounded(candidate.expr) ? boundOf(candidate.expr) : undefined;
    const isClose =
      bound &&
      bound([0, 1, 0, 1]).rest > 0 &&
      rows.some(
        (t, k) => k % 6 === 1 && rootsIn(g, t, ranges(t), bound).length > rootsIn(g, t, ranges(t)).length,
      );
    if (!isClose && !rows.some((t) => rootsIn(g, t, ranges(t)).length > 0)) return [];
    if (candidate.divisor) divisors.push(g);
    if (dependsOn(candidate.expr, 't'))
      return [(t, range) => rootsIn(g, t, range, isClose ? bound : undefined)];
    const ends = rows.flatMap(ranges);
    const [f, all]: [RealFunction, Interval] = [(s) => g(0, s), [Math.min(...ends), Math.max(...ends)]];
    const fixed = (bound && boundedZeros(alongS(bound, 0), f, all)) ?? signChanges(f, all, 16 * SAMPLES);
    return [() => fixed];
  });
  const row = compileRow(withOffset(expr, domain), ROW_VARIABLES);
  const breaks: Integrand['breaks'] = (t, range) => finders.flatMap((find) => find(t, range));
  return {
    name,
    letters,
    row: divisors.length > 0 ? bridged(row, divisors, domain) : row,
    breaks,
    detail: once(() => kernelDetail(expr, domain, ranges, breaks)),
  };
}

/** Where a divisor rounds to zero off the diagonal and leaves 0/0, as in sin(t + s)/(t + s), the mean of both sides. */
function bridged(
  row: RowFunction,
  divisors: ((t: number, s: number) => number)[],
  [a, b]: Interval,
): RowFunction {
  return (t, s, offset, out, count) => {
    row(t, s, offset, out, count);
    for (let i = 0; i < count; i++) {
      if (!Number.isNaN(out[i])) continue;
      const at = s[i];
      if (divisors.every((g) => g(t, at) !== 0)) continue;
      let mean = NaN;
      for (let step = 1e-13 * (b - a); Number.isNaN(mean) && step < 1e-6 * (b - a); step *= 10)
        mean = (valueAt(row, t, at - step) + valueAt(row, t, at + step)) / 2;
      out[i] = mean;
    }
  };
}
