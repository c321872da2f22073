import { compile, compileRow } from '../language/compile';
import { dependsOn, type Expr } from '../language/syntax';
import { probePoints, type Interval } from '../numerics/interval';
import type { Integrand } from '../numerics/quadrature/integrand';
import type { Ranges } from '../numerics/quadrature/survey';
import { signChanges } from '../numerics/roots';
import { withOffset } from './offset';
import { switchesOf } from './switches';
import { ROW_VARIABLES, type Setting } from './variables';

const SAMPLES = 48;

/** Compiles a simplified g(t, s) that holds no integral, with a way to find its breaks in each row. */
export function integrandOf(
  expr: Expr,
  name: string,
  { domain, letters }: Setting,
  ranges: Ranges,
): Integrand {
  const rootsIn = (g: (t: number, s: number) => number, t: number, [lo, hi]: Interval): number[] => {
    // Each side of the diagonal is searched alone, so that the root at s = t hides no other.
    const gap = 1e-12 * Math.max(hi - lo, Math.abs(t));
    const sides: Interval[] = [
      [lo, Math.min(hi, t - gap)],
      [Math.max(lo, t + gap), hi],
    ];
    return sides.flatMap((side) => (side[0] < side[1] ? signChanges((s) => g(t, s), side, SAMPLES) : []));
  };
  const rows = [...domain, ...probePoints(domain, SAMPLES)];
  const finders = switchesOf(expr)
    .filter((candidate) => dependsOn(candidate.expr, 's'))
    .flatMap((candidate): Integrand['breaks'][] => {
      const compiled = compile(withOffset(candidate.expr, domain), ROW_VARIABLES);
      const g = (t: number, s: number): number => compiled(t, s, t - s);
      if (!rows.some((t) => rootsIn(g, t, ranges(t)).length > 0)) return [];
      if (dependsOn(candidate.expr, 't')) return [(t, range) => rootsIn(g, t, range)];
      const ends = rows.flatMap(ranges);
      const fixed = signChanges((s) => g(0, s), [Math.min(...ends), Math.max(...ends)], 16 * SAMPLES);
      return [() => fixed];
    });
  return {
    name,
    letters,
    row: compileRow(withOffset(expr, domain), ROW_VARIABLES),
    breaks: (t, range) => finders.flatMap((find) => find(t, range)),
  };
}
