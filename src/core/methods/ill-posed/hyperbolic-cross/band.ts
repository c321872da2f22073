import { probePoints, uniformPoints, type Interval } from '../../../numerics/approximation/interval';
import { maxNorm } from '../../../numerics/linalg/vector';
import { signChanges } from '../../../numerics/nonlinear/sign-changes';
import type { DegenerateAbel } from '../../../problems/classes/degenerate-abel';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';

/** Unless δ is given, p counts as small below this share of its largest value. */
export const SMALL = 0.06;
const SAMPLES = 4096;

export interface DegenerateInterval {
  /** The least interval that holds every point at which p is small. */
  interval: Interval;
  /** The largest |p| on it. */
  bound: number;
  warnings: Warning[];
}

export function findBand(
  { p, h, length, start, variable }: DegenerateAbel,
  delta?: number,
): DegenerateInterval | undefined {
  const largest = maxNorm(probePoints([0, length], SAMPLES).map((t) => p(t)));
  const threshold = delta ?? SMALL * largest;
  const excess = (t: number): number => (Math.abs(p(t)) <= threshold * (1 + 1e-9) ? -1 : 1);
  const edges = signChanges(excess, [0, length], SAMPLES);
  // A simple zero can slip between the samples, but its change of sign cannot.
  const zeros = signChanges(p, [0, length], SAMPLES).filter((t) => excess(t) < 0);
  const around = zeros.filter((t) => excess(t - length / SAMPLES) > 0 && excess(t + length / SAMPLES) > 0);
  const marks = [
    ...edges,
    ...[0, length].filter((t) => excess(t) < 0),
    ...around.flatMap((t) => [t - length / SAMPLES, t + length / SAMPLES]),
  ];
  if (marks.length === 0) return undefined;
  const snapped = (t: number): number => (t < 1e-9 * length ? 0 : t > (1 - 1e-9) * length ? length : t);
  const [from, to] = [Math.min(...marks), Math.max(...marks)];
  const spare = to - from < length / SAMPLES ? length / SAMPLES : 0;
  const interval: Interval = [snapped(from - spare), snapped(to + spare)];

  const inset = 1e-9 * (interval[1] - interval[0]);
  const inside = uniformPoints([interval[0] + inset, interval[1] - inset], 513);
  const diagonal = inside.slice(1).map((t) => h(t, t));
  const flat = diagonal.findIndex((value) => !(value * Math.sign(diagonal[0]) > 1e-9 * maxNorm(diagonal)));
  if (flat >= 0)
    throw new Failure(
      'not-applicable',
      `The kernel’s factor h vanishes on the diagonal near ${variable} = ${formatNumber(start + inside[flat + 1], 3)}, where the coefficient of the unknown is small too. This method needs one of them to stay away from zero.`,
    );
  const bound = Number(maxNorm(inside.map((t) => p(t))).toPrecision(6));
  const warning = warn(
    'regularised',
    `The coefficient of the unknown is small in several places, and reaches ${formatNumber(bound, 3)} between them. The method drops it on that whole stretch, which costs accuracy.`,
  );
  return { interval, bound, warnings: bound > 2 * threshold && around.length !== 1 ? [warning] : [] };
}
