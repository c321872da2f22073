import { attempt, Failure } from '../../support/failure';
import { probePoints, type Interval } from '../approximation/interval';
import type { Integrand, Smoothness, SurveyedIntegrand } from './integrand';
import { PanelWalk } from './walk';

/** The range of s for each t. */
export type Ranges = (t: number) => Interval;

const ROWS = 24;

/**
 * Integrates g(t, ·) with full error control for a sample of t, and records how narrow the panels had to be.
 * Throws if g is not finite or not integrable there.
 */
export function surveyIntegrand(
  integrand: Integrand,
  domain: Interval,
  ranges: Ranges,
  probes = ROWS,
): SurveyedIntegrand {
  const [a, b] = domain;
  const nearEnds = [1e-3, 1e-6].flatMap((share) => [a + share * (b - a), b - share * (b - a)]);
  const rows = (
    a < b ? [...probePoints(domain, probes), ...nearEnds, ...(integrand.detail?.().rows ?? [])] : [a]
  )
    .map((t) => ({ t, range: ranges(t) }))
    .filter(({ range }) => range[0] < range[1]);
  const longest = Math.max(0, ...rows.map(({ range }) => range[1] - range[0]));

  const sweep = (smoothness: Smoothness): { magnitude: number; scale: number } => {
    let sum = 0;
    const walk = new PanelWalk(integrand, smoothness, ({ terms, count }) => {
      for (let j = 0; j < count; j++) sum += Math.abs(terms[j]);
    });
    for (const { t, range } of rows) {
      walk.begin(t, range);
      walk.cover(0, range[1] - range[0]);
    }
    return { magnitude: sum / rows.length || 0, scale: Math.min(longest / 2, walk.narrowestFailure / 2) };
  };

  const { magnitude } = sweep({ scale: longest / 4, roughEnds: 2, magnitude: 0 });
  for (const roughEnds of [0, 1] as const) {
    const swept = attempt(() => sweep({ scale: 0, roughEnds, magnitude }));
    if (!(swept instanceof Failure) && swept.scale >= longest / 64)
      return { ...integrand, ...swept, roughEnds };
  }
  return { ...integrand, ...sweep({ scale: 0, roughEnds: 2, magnitude }), roughEnds: 2 };
}
