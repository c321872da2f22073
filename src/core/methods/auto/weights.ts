import { scale, type Vector } from '../../numerics/linalg/vector';
import { gaussLegendre, type Rule } from '../../numerics/quadrature/gauss';
import { notFinite, type RowFunction } from '../../numerics/quadrature/integrand';
import { PanelWalk } from '../../numerics/quadrature/walk';
import type { IntegralOperator } from '../../problems/classes/general/model';
import { addPowerMoments, addRuleMoments } from './moments';
import type { Panel } from './panel';
import { pooledZeros } from './vector-pool';

/** A kernel's `plainWidth` was measured with a rule of this many points, and holds for none with fewer. */
const LEAST_PLAIN_POINTS = 10;

/** Polynomials of this many points follow so many radians of a sine to nine digits, and its product with a resolved density is integrated to rounding. */
const radiansFor = (size: number): number => size ** 2 / 40;

/**
 * By its number of points m: how many widths a panel must lie from a singularity for its own rule to serve. The rule
 * errs by ρ^(1 − 2m), with ρ the Bernstein ellipse that reaches the singularity, and no finer mesh lowers that.
 */
const CLEARANCES = Float64Array.from({ length: 33 }, (_, m) =>
  Math.max(1.5, 1e13 ** (1 / (2 * m - 1)) / 4 - 0.5),
);

/** Product integration on panels: the integrals of an operator's kernel against each panel's basis. */
export class OperatorWeights {
  private walk?: PanelWalk;
  private panel?: Panel;
  private moments: Vector = new Float64Array(0);
  private offsets: Vector = new Float64Array(0);
  /** A Gauss rule for part of a panel, and room for its nodes and terms. */
  private gauss!: Rule;
  private part!: { distances: Vector; terms: Vector; count: number };
  /** The row in hand: its point and its range, and whether the walk has been told of them. */
  private t = 0;
  private lo = 0;
  private hi = 0;
  private hasBegun = false;

  /** Parts of the operator, whose own layout varies too much for the engine to read it fast. */
  private readonly limits: IntegralOperator['limits'];
  private readonly power: IntegralOperator['power'];
  private readonly plainWidth: number;
  private readonly frequency: number;
  private readonly row: RowFunction;
  private readonly scale: number;

  constructor(private readonly operator: IntegralOperator) {
    ({
      limits: this.limits,
      power: this.power,
      plainWidth: this.plainWidth = 0,
      frequency: this.frequency = Infinity,
    } = operator);
    ({ row: this.row, scale: this.scale } = operator.integrand);
  }

  /** One weight for each of `nodes`, which are the points of `panels` in order. `keep` remembers the costly ones. */
  at(t: number, panels: readonly Panel[], nodes: Vector, keep = false): Vector {
    const { power, plainWidth, frequency, limits } = this;
    const weights = pooledZeros(nodes.length);
    const range = limits(t);
    const lo = Math.min(range[0], range[1]);
    const hi = Math.max(range[0], range[1]);
    if (!(lo < hi)) return weights;
    const size = panels[0].points.length;
    this.begin(t, lo, hi, size, nodes.length);
    const widestPlain = size >= LEAST_PLAIN_POINTS ? Math.max(plainWidth, radiansFor(size) / frequency) : 0;
    let farFrom = 0;
    for (let j = 0; j < panels.length; j++) {
      const panel = panels[j];
      const { left, right, width } = panel;
      const isPlain = width <= widestPlain;
      if (left >= lo && right <= hi && panel.scheme.weights)
        if (isPlain ? t <= left || t >= right : this.isFar(panel)) continue;
      if (farFrom < j) this.byOwnRule(panels, farFrom, j, nodes, weights);
      farFrom = j + 1;
      if (right <= lo || left >= hi) continue;
      if (power && (left >= lo || lo === t) && (right <= hi || hi === t)) this.byPower(panel);
      else if (isPlain) this.byGauss(panel);
      else if (keep) this.moments.set(panel.remember(this.operator, t, () => [...this.byWalk(panel)]));
      else this.byWalk(panel);
      panel.writeWeights(this.moments, weights, j * size);
    }
    if (farFrom < panels.length) this.byOwnRule(panels, farFrom, panels.length, nodes, weights);
    return range[0] < range[1] ? weights : scale(weights, -1);
  }

  private begin(t: number, lo: number, hi: number, size: number, count: number): void {
    this.t = t;
    this.lo = lo;
    this.hi = hi;
    this.hasBegun = false;
    if (this.offsets.length < count) this.offsets = new Float64Array(2 * count);
    if (this.moments.length === size) return;
    this.moments = new Float64Array(size);
    this.gauss = gaussLegendre(size);
    this.part = { distances: new Float64Array(size), terms: new Float64Array(size), count: size };
  }

  private begunWalk(): PanelWalk {
    const { integrand } = this.operator;
    this.walk ??= new PanelWalk(integrand, integrand, (rule, { anchor, direction }) => {
      const { left, width } = this.panel!;
      addRuleMoments(this.moments, rule, (2 * (anchor - left)) / width - 1, (2 * direction) / width);
    });
    if (!this.hasBegun) this.walk.begin(this.t, [this.lo, this.hi]);
    this.hasBegun = true;
    return this.walk;
  }

  /** Where the kernel is as smooth as a resolved density, the panel's own Gauss rule integrates their product. */
  private isFar({ left, right, width }: Panel): boolean {
    const { t } = this;
    const clearance = CLEARANCES[this.moments.length] * width;
    if (width > this.scale || Math.max(left - t, t - right) < clearance) return false;
    if (this.power) return true;
    for (const { position } of this.begunWalk().anchors)
      if (Math.max(left - position, position - right) < clearance) return false;
    return true;
  }

  private byOwnRule(panels: readonly Panel[], from: number, to: number, all: Vector, weights: Vector): void {
    const { t, offsets, moments } = this;
    const size = moments.length;
    const nodes = from > 0 ? all.subarray(from * size) : all;
    const out = from > 0 ? weights.subarray(from * size) : weights;
    const count = (to - from) * size;
    for (let k = 0; k < count; k++) offsets[k] = t - nodes[k];
    this.row(t, nodes, offsets, out, count);
    for (let j = from, k = 0; j < to; j++) {
      const { width, scheme } = panels[j];
      const shares = scheme.weights!;
      for (let l = 0; l < size; l++, k++) {
        if (!Number.isFinite(out[k])) throw notFinite(this.operator.integrand, t, nodes[k], out[k]);
        out[k] *= width * shares[l];
      }
    }
  }

  private byPower({ left, right, width }: Panel): void {
    const { t, lo, hi, moments } = this;
    const { degree, before, after } = this.power!;
    moments.fill(0);
    if (left < t && lo < t) addPowerMoments(moments, before, degree + 1, t - right, t - left, width, 1);
    if (right > t && hi > t) addPowerMoments(moments, after, degree + 1, left - t, right - t, width, -1);
  }

  /** Each side of the diagonal has a rule of its own, since the kernel may have a kink or a jump there. */
  private byGauss(panel: Panel): void {
    const from = Math.max(panel.left, this.lo);
    const to = Math.min(panel.right, this.hi);
    this.moments.fill(0);
    if (from < this.t) this.addGauss(panel, from, Math.min(to, this.t));
    if (to > this.t) this.addGauss(panel, Math.max(from, this.t), to);
  }

  private addGauss({ left, width }: Panel, from: number, to: number): void {
    const { t, offsets, gauss, part } = this;
    const { distances: s, terms, count } = part;
    for (let j = 0; j < count; j++) {
      s[j] = from + (to - from) * gauss.nodes[j];
      offsets[j] = t - from - (to - from) * gauss.nodes[j];
    }
    this.row(t, s, offsets, terms, count);
    for (let j = 0; j < count; j++) {
      if (!Number.isFinite(terms[j])) throw notFinite(this.operator.integrand, t, s[j], terms[j]);
      terms[j] *= (to - from) * gauss.weights[j];
      s[j] = gauss.nodes[j];
    }
    addRuleMoments(this.moments, part, (2 * (from - left)) / width - 1, (2 * (to - from)) / width);
  }

  private byWalk(panel: Panel): Vector {
    const { lo, hi } = this;
    this.panel = panel;
    this.moments.fill(0);
    this.begunWalk().cover(Math.max(panel.left, lo) - lo, Math.min(panel.right, hi) - lo);
    return this.moments;
  }
}
