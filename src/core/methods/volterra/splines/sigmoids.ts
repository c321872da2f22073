import type { Interval, RealFunction } from '../../../numerics/approximation/interval';
import { cellAt } from '../../../numerics/approximation/mesh';

export type SmoothSigmoid = 'logistic' | 'gompertz';
export type Sigmoid = 'heaviside' | SmoothSigmoid;

/** Of Gompertz's exp(−α e^(−βx)), as Costarelli and Spigler (2013) choose them. */
const [ALPHA, BETA] = [0.85, 0.1];

interface Shape {
  at: RealFunction;
  /** The steepness w, times the length of the interval: the usual one, and the least that theory covers. */
  usual(cells: number): number;
  least(cells: number): number;
}

const SHAPES: Readonly<Record<SmoothSigmoid, Shape>> = {
  logistic: { at: (x) => 1 / (1 + Math.exp(-x)), usual: (n) => n * n, least: (n) => n * Math.log(n - 1) },
  gompertz: {
    at: (x) => Math.exp(-ALPHA * Math.exp(-BETA * x)),
    usual: (n) => (n * n) / (ALPHA * BETA),
    least: (n) =>
      (n / BETA) * Math.max(...[-Math.log(1 - 1 / n), Math.log(n)].map((y) => Math.abs(Math.log(y / ALPHA)))),
  },
};

/** The ends of equal cells, each counted from the nearer end. At a jump, this rounding decides the side. */
export function twoSidedGrid([a, b]: Interval, cells: number): number[] {
  const step = (b - a) / cells;
  return Array.from({ length: cells + 1 }, (_, k) =>
    k <= cells / 2 ? a + k * step : b - (cells - k) * step,
  );
}

/** The function with the value heights[k] from nodes[k] up to the next node, as a sum of steps. */
export class Staircase {
  constructor(
    readonly nodes: readonly number[],
    readonly heights: readonly number[],
  ) {}

  jump(k: number): number {
    return this.heights[k] - (k > 0 ? this.heights[k - 1] : 0);
  }

  /** yₖ σ(w(t − cₖ)). The first step is centred one cell before the interval, so that it is complete inside. */
  step(k: number, sigmoid: SmoothSigmoid, steepness: number, t: number): number {
    const { nodes } = this;
    const centre = k > 0 ? nodes[k] : nodes[0] - (nodes[1] - nodes[0]);
    return this.jump(k) * SHAPES[sigmoid].at(steepness * (t - centre));
  }

  steepness(sigmoid: SmoothSigmoid, which: 'usual' | 'least' = 'usual'): number {
    return SHAPES[sigmoid][which](this.nodes.length - 1) / (this.nodes.at(-1)! - this.nodes[0]);
  }

  /** The sum of all the steps, in one shape. */
  sum(sigmoid: Sigmoid, steepness?: number): RealFunction {
    const { nodes, heights } = this;
    if (sigmoid === 'heaviside')
      return (t) => heights[t >= nodes.at(-1)! ? nodes.length - 1 : cellAt(nodes, t, 'right')];
    const w = steepness ?? this.steepness(sigmoid);
    return (t) => heights.reduce((total, _, k) => total + this.step(k, sigmoid, w, t), 0);
  }
}
