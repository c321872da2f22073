import { LIMITS } from '../../support/limits';
import { clamp, type Interval } from '../approximation/interval';
import { gaussLegendre, type Rule } from './gauss';
import { notFinite, notIntegrable, valueAt, type Integrand } from './integrand';

/** The points s = anchor + direction·d, for d ≥ 0, on one side of a point where g(t, ·) may be singular. */
export interface Ray {
  t: number;
  anchor: number;
  direction: 1 | -1;
  /** The least d at which g can be evaluated: 0 on the diagonal, where d is passed apart from s. */
  floor: number;
  range: Interval;
}

/** A singular point and what lies between it and its neighbours. */
export interface Anchor {
  position: number;
  floor: number;
  gapBelow: number;
  gapAbove: number;
}

/** The diagonal and `breaks`, in order. Points that floating point cannot keep apart are merged. */
export function anchorsOf(t: number, breaks: number[], [lo, hi]: Interval): Anchor[] {
  const near = 1e-14 * Math.max(hi - lo, Math.abs(lo), Math.abs(hi));
  const positions = [t];
  for (const point of breaks) if (positions.every((p) => Math.abs(p - point) > near)) positions.push(point);
  positions.sort((p, q) => p - q);
  const diagonalIsBreak = breaks.some((point) => Math.abs(point - t) <= near);
  return positions.map((position, i) => ({
    position,
    floor: position === t && !diagonalIsBreak ? 0 : 2 ** -40 * Math.abs(position),
    gapBelow: position - (positions[i - 1] ?? -Infinity),
    gapAbove: (positions[i + 1] ?? Infinity) - position,
  }));
}

/** Nodes of a panel whose width is at most its distance from the anchor. */
export const PANEL_NODES = 10;
const PANEL = gaussLegendre(PANEL_NODES);
const GRADED = gaussLegendre(11);
/** Panel ends in y = log(length/d). Beyond the last, d² would underflow. */
const GRADED_ENDS = [0, 1, 3, 7, 15, 31, 63, 127, 255];
const CAPACITY = GRADED.nodes.length * GRADED_ENDS.length;

const depthFor = (exponent: number): number =>
  Math.min(exponent > 0.1 ? 30 / (1 - exponent) : 31, GRADED_ENDS[GRADED_ENDS.length - 1]);

/** e^−y at the nodes of the whole panels, which every graded rule shares. */
const WHOLE_PANELS = Float64Array.from(
  GRADED_ENDS.slice(1).flatMap((end, p) =>
    Array.from(GRADED.nodes, (x) => Math.exp(-GRADED_ENDS[p] - (end - GRADED_ENDS[p]) * x)),
  ),
);

function writeGraded(
  length: number,
  depth: number,
  exponent: number,
  nodes: Float64Array,
  weights: Float64Array,
): number {
  let count = 0;
  for (let p = 0; GRADED_ENDS[p] < depth; p++) {
    const isWhole = depth >= GRADED_ENDS[p + 1];
    const width = Math.min(depth, GRADED_ENDS[p + 1]) - GRADED_ENDS[p];
    for (let j = 0; j < GRADED.nodes.length; j++, count++) {
      nodes[count] =
        length * (isWhole ? WHOLE_PANELS[count] : Math.exp(-GRADED_ENDS[p] - width * GRADED.nodes[j]));
      weights[count] = nodes[count] * width * GRADED.weights[j];
    }
  }
  nodes[count] = length * Math.exp(-depth);
  weights[count] = nodes[count] / (1 - exponent);
  return count + 1;
}

/** The rule of `RayRules.graded` on [0, 1], for any function with powers and logarithms of x, the worst being x^−exponent. */
export function gradedRule(exponent: number): Rule {
  const [nodes, weights] = [new Float64Array(CAPACITY), new Float64Array(CAPACITY)];
  const count = writeGraded(1, depthFor(exponent), Math.max(0, exponent), nodes, weights);
  return { nodes: nodes.slice(0, count), weights: weights.slice(0, count) };
}

let evaluated = 0;

/** How many nodes all rules on rays have taken so far, for whoever must bound their work. */
export const nodesOnRays = (): number => evaluated;

/** Quadrature along a ray. Each rule leaves its nodes in `distances` and its terms w·g in `terms`. */
export class RayRules {
  readonly distances = new Float64Array(CAPACITY);
  readonly terms = new Float64Array(CAPACITY);
  count = 0;
  private readonly s = new Float64Array(CAPACITY);
  private readonly offsets = new Float64Array(CAPACITY);
  private readonly values = new Float64Array(CAPACITY);

  /** Contributions below `negligible` are not examined for growth: they may be rounding noise. */
  constructor(
    private readonly integrand: Integrand,
    private readonly negligible: number,
  ) {}

  /** Gauss's rule on near ≤ d ≤ far. */
  panel(ray: Ray, near: number, far: number): void {
    for (let j = 0; j < PANEL_NODES; j++) {
      this.distances[j] = near + (far - near) * PANEL.nodes[j];
      this.terms[j] = (far - near) * PANEL.weights[j];
    }
    this.evaluate(ray, PANEL_NODES, 0);
  }

  /**
   * A rule for 0 < d ≤ length that needs no formula for the singularity. In y = log(length/d) every power
   * and logarithm of d is smooth and decays, so Gauss panels of doubling width serve. What is left,
   * d < ε, is ε·g(ε)/(1 − α), with the exponent α of g ~ d^−α measured at ε.
   */
  graded(ray: Ray, length: number): void {
    // Relative to the panel too: next to a corner, the whole integral may be tiny.
    const negligible = Math.min(
      this.negligible,
      1e-13 * length * Math.abs(this.valueAlong(ray, length)) || Infinity,
    );
    let depth = this.reachableDepth(ray, length, 0);
    let exponent = this.exponentAt(ray, length * Math.exp(-depth), negligible);
    if (exponent > 0.1) {
      depth = this.reachableDepth(ray, length, exponent);
      // A tail that is too small to measure again still grows as it did.
      exponent = this.exponentAt(ray, length * Math.exp(-depth), negligible) || exponent;
    }
    this.evaluate(ray, writeGraded(length, depth, exponent, this.distances, this.terms), exponent);
  }

  /** The last rule's sum, with a weight that rises across 0 ≤ d ≤ far so that no symmetry hides an error. */
  tiltedSum(far: number): number {
    let sum = 0;
    for (let j = 0; j < this.count; j++) sum += this.terms[j] * (0.5 + this.distances[j] / far);
    return sum;
  }

  private reachableDepth(ray: Ray, length: number, exponent: number): number {
    return clamp(Math.log(length / ray.floor), 0, depthFor(exponent));
  }

  private exponentAt(ray: Ray, distance: number, negligible: number): number {
    const [near, far] = [this.realised(ray, distance), this.realised(ray, 2 * distance)];
    const inner = this.valueAlong(ray, near);
    if (Math.abs(inner) * near <= negligible) return 0;
    const exponent = Math.log(inner / this.valueAlong(ray, far)) / Math.log(far / near);
    if (exponent > LIMITS.exponent) throw notIntegrable(this.integrand, ray.t, ray.anchor, exponent);
    return exponent > 0 ? exponent : 0;
  }

  /** The distance that is left of d once s has been rounded. */
  private realised({ anchor, direction, floor }: Ray, d: number): number {
    return floor === 0 ? d : Math.abs(anchor + direction * d - anchor);
  }

  private valueAlong({ t, anchor, direction, range }: Ray, d: number): number {
    const s = clamp(anchor + direction * d, range[0], range[1]);
    return valueAt(this.integrand.row, t, s, t - anchor - direction * d);
  }

  private evaluate(ray: Ray, count: number, exponent: number): void {
    const { t, anchor, direction, range } = ray;
    const { distances, terms, s, offsets, values } = this;
    for (let j = 0; j < count; j++) {
      const d = this.realised(ray, distances[j]);
      // Rounding has moved the node; the known growth carries its value back.
      if (exponent > 0 && d !== distances[j]) terms[j] *= (d / distances[j]) ** exponent;
      s[j] = clamp(anchor + direction * d, range[0], range[1]);
      offsets[j] = t - anchor - direction * d;
    }
    this.integrand.row(t, s, offsets, values, count);
    for (let j = 0; j < count; j++) {
      if (!Number.isFinite(values[j])) throw notFinite(this.integrand, t, s[j], values[j]);
      terms[j] *= values[j];
    }
    this.count = count;
    evaluated += count;
  }
}
