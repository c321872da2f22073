import { thinned, uniformPoints } from '../../numerics/approximation/interval';
import { unknownAt, type DiscreteSolution } from './discrete-solution';
import { MARGIN } from './error-indicator';
import { cutsOf, singularPoints } from './mesh';
import { panelsBetween, type CollocationPoints, type Panel } from './panel';

/** The mesh of the check: other nodes everywhere, and a step further towards each singular point that was graded to. */
export function checkPanels(
  { grid: { panels, model } }: DiscreteSolution,
  scheme: CollocationPoints,
): Panel[] {
  const points = singularPoints(model);
  return panels.flatMap((panel) => {
    const isGraded =
      (points.includes(panel.left) || points.includes(panel.right)) && panel.width < model.length / 50;
    return panelsBetween([panel.left, ...(isGraded ? cutsOf(panel, model, 2) : []), panel.right], scheme);
  });
}

/** Of more panels than this, evenly spaced ones stand for all. */
const MOST_TESTED = 120;
const SHARES = { first: [0.002, 0.43, 0.998], more: [0.03, 0.13, 0.25, 0.49, 0.62, 0.81, 0.95] };

/** Even points, and some in each panel, but none next to a pole. `more` gives further ones in each panel instead. */
export function testPoints(
  { grid: { panels, model } }: DiscreteSolution,
  poles: number[],
  which: keyof typeof SHARES = 'first',
): number[] {
  const stride = Math.ceil(panels.length / MOST_TESTED);
  const inPanels = panels.flatMap(({ left, width }, j) =>
    j % stride === 0 || j < 4 ? SHARES[which].map((share) => left + share * width) : [],
  );
  return [...(which === 'first' ? uniformPoints([0, model.length], 101) : []), ...inPanels].filter((t) =>
    poles.every((pole) => Math.abs(t - pole) >= MARGIN * model.length),
  );
}

/** The nodes beside which a large unknown may pass through 0 or touch it. There the tolerance is absolute. */
function dipsOf({ grid: { model, values, nodes } }: DiscreteSolution, unknown: number): number[] {
  const u = values[model.outputs[unknown]];
  const dips: number[] = [];
  for (let l = 1; l + 1 < u.length; l++) {
    const [before, own, after] = [Math.abs(u[l - 1]), Math.abs(u[l]), Math.abs(u[l + 1])];
    const mayVanish = u[l - 1] * u[l + 1] < 0 || 4 * own < Math.max(before, after);
    if (own <= Math.min(before, after) && Math.max(before, after) > 1 && mayVanish) dips.push(nodes[l]);
  }
  return thinned(dips, MOST_TESTED);
}

/** How far apart two solutions are. */
export interface Difference {
  /** Relative to max(1, |u|) at each point. */
  pointwise: number;
  /** Relative to each unknown's scale, or to its own size where that is larger, as it is beside a pole. */
  overall: number;
}

/** `scales` are max(1, |u|) over the interval. */
export function differenceOf(
  pass: DiscreteSolution,
  other: DiscreteSolution,
  points: number[],
  scales: number[],
  poles: number[],
): Difference {
  let [pointwise, overall] = [0, 0];
  scales.forEach((scale, i) => {
    const dips = dipsOf(pass, i).filter((t) =>
      poles.every((pole) => Math.abs(t - pole) >= MARGIN * pass.grid.model.length),
    );
    // One solution after the other, since a change of degree sets the quadrature up anew.
    const [own, finer] = [pass, other].map((each) => [...points, ...dips].map((t) => unknownAt(each, i, t)));
    own.forEach((u, k) => {
      const distance = Math.abs(u - finer[k]);
      const isDip = k >= points.length;
      pointwise = Math.max(
        pointwise,
        isDip ? Math.max(distance, Number.EPSILON * Math.abs(u)) : distance / Math.max(1, Math.abs(u)),
      );
      overall = Math.max(overall, distance / Math.max(scale, Math.abs(u)));
    });
  });
  return { pointwise, overall };
}
