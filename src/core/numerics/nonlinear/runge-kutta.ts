import { addScaled, maxNorm, type Vector } from '../linalg/vector';

// The pair of orders 5 and 4 of Dormand and Prince. The last stage is taken at the new solution.
const NODES = [0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [],
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];

/**
 * The solution of y′ = f(t, y), y(0) = start, at increasing times ≥ 0. Each step's error is held below
 * tolerance·max(|y|, tolerance). Where the solution blows up, the list stops short.
 */
export function integrateOde(
  f: (t: number, y: Vector) => Vector,
  start: Vector,
  times: readonly number[],
  tolerance: number,
): Vector[] {
  const states: Vector[] = [];
  const span = times[times.length - 1];
  let [t, y, step] = [0, start, span / 100];
  for (const target of times) {
    while (t < target) {
      const h = Math.min(step, target - t);
      const slopes: Vector[] = [];
      const advance = (from: Vector, weights: number[]): Vector =>
        weights.reduce((sum, weight, k) => addScaled(sum, h * weight, slopes[k]), from);
      STAGES.forEach((weights, k) => slopes.push(f(t + NODES[k] * h, advance(y.slice(), weights))));
      const next = advance(y.slice(), STAGES[6]);
      const excess =
        maxNorm(advance(new Float64Array(y.length), ERROR)) /
        (tolerance * Math.max(maxNorm(next), tolerance));
      if (excess <= 1) [t, y] = [h < step ? target : t + h, next];
      if (h === step || !(excess <= 1)) step = h * Math.min(5, Math.max(0.2, 0.9 * excess ** -0.2 || 0));
      if (step <= 1e-12 * t + 1e-30 * span) return states;
    }
    states.push(y);
  }
  return states;
}
