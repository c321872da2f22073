import { uniformPoints } from '../../numerics/approximation/interval';
import { dot, type Vector } from '../../numerics/linalg/vector';
import { unknownAt, type DiscreteSolution } from './discrete-solution';
import { MARGIN } from './error-indicator';
import { cutsOf, singularPoints } from './mesh';
import { panelsBetween, type CollocationPoints, type Panel } from './panel';
import type { WindowSystem } from './window-system';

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

/** Even points, and some in each panel, but none next to a pole. */
export function testPoints({ grid: { panels, model } }: DiscreteSolution, poles: number[]): number[] {
  const stride = Math.ceil(panels.length / 60);
  const inPanels = panels.flatMap(({ left, width }, j) =>
    j % stride === 0 || j < 4 ? [0.002, 0.43, 0.998].map((share) => left + share * width) : [],
  );
  return [...uniformPoints([0, model.length], 101), ...inPanels].filter((t) =>
    poles.every((pole) => Math.abs(t - pole) >= MARGIN * model.length),
  );
}

/** The largest difference of two solutions, relative to each unknown's scale, or to its own size where that is larger. */
export function differenceOf(
  pass: DiscreteSolution,
  other: DiscreteSolution,
  points: number[],
  scales: number[],
): number {
  let largest = 0;
  scales.forEach((scale, i) => {
    // One solution after the other, since a change of degree sets the quadrature up anew.
    const [own, finer] = [pass, other].map((each) => points.map((t) => unknownAt(each, i, t)));
    own.forEach(
      (u, k) => (largest = Math.max(largest, Math.abs(u - finer[k]) / Math.max(scale, Math.abs(u)))),
    );
  });
  return largest;
}

function sumOfSizes(x: Vector): number {
  let sum = 0;
  for (let k = 0; k < x.length; k++) sum += Math.abs(x[k]);
  return sum;
}

/**
 * How much the system magnifies a smooth change in its equations: the mean size of the answer to such a change,
 * each equation being scaled by the size of its terms. It is near 1 for a harmless problem, and unbounded at an eigenvalue.
 */
export function amplificationOf(system: WindowSystem): number {
  const { grid, size, count } = system;
  const { nodes, panels, model } = grid;
  const free = size - model.conditions.length;
  const perPanel = panels[0].points.length;
  const shareOf = (k: number): number =>
    k < free ? panels[Math.floor((k % count) / perPanel)].width / perPanel / model.length : 1;
  const x = Float64Array.from([...grid.highest.flatMap((v) => [...v]), ...grid.constants]);
  const solver = system.state(x).linearise();
  const { values } = system.jacobian();
  // One size for each equation or condition, so that the change stays smooth.
  const groupOf = (row: number): number =>
    row < free ? Math.floor(row / count) : row - free + model.equations.length;
  const sizes = new Float64Array(model.equations.length + model.conditions.length);
  for (let row = 0; row < size; row++)
    sizes[groupOf(row)] += shareOf(row) * sumOfSizes(values.subarray(row * size, (row + 1) * size));
  /** The mean |u| that a vector of unknowns gives, over the most that one of size 1 could. */
  const meanOutput = (unknown: number, vector: Vector): number => {
    const v = vector.subarray(unknown * count, (unknown + 1) * count);
    const rows = system.rows[model.outputs[unknown]];
    if (rows.length === 0) return v.reduce((sum, value, l) => sum + shareOf(l) * Math.abs(value), 0);
    let [size, most] = [0, 0];
    rows.forEach(({ weights, constants }, l) => {
      size += shareOf(l) * Math.abs(dot(weights, v) + dot(constants!, vector.subarray(free)));
      most += shareOf(l) * (sumOfSizes(weights) + sumOfSizes(constants!));
    });
    return size / most;
  };
  const answers = [0.7, 7.3].map((frequency) => {
    const change = x.map((_, row) => {
      const t = nodes[row % count] / model.length;
      return sizes[groupOf(row)] * Math.cos(0.4 + groupOf(row) + (frequency * t * (1 + t)) / 2);
    });
    const answer = solver(change, 0);
    return answer ? Math.max(...model.outputs.map((_, i) => meanOutput(i, answer))) : Infinity;
  });
  return Math.max(...answers);
}
