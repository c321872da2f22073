import { notFinite } from '../../numerics/quadrature/integrand';
import { PanelWalk } from '../../numerics/quadrature/walk';
import type { Vector } from '../../numerics/vector';
import type { Operator } from '../../problems/general/model';
import type { Panel } from './panel';

/** Product integration on panels: the integrals of an operator's kernel against each panel's basis. */
export class OperatorWeights {
  private readonly walk: PanelWalk;
  private panel?: Panel;
  private moments: Vector = new Float64Array(0);

  constructor(private readonly operator: Operator) {
    this.walk = new PanelWalk(
      operator.integrand,
      operator.integrand,
      ({ distances, terms, count }, { anchor, direction }) => {
        const { left, width, basis } = this.panel!;
        const { moments } = this;
        for (let j = 0; j < count; j++) {
          const values = basis.at((anchor - left + direction * distances[j]) / width);
          for (let l = 0; l < moments.length; l++) moments[l] += terms[j] * values[l];
        }
      },
    );
  }

  /** One weight for each of `nodes`, which are the points of `panels` in order. `keep` remembers the costly ones. */
  at(t: number, panels: readonly Panel[], nodes: Vector, keep = false): Vector {
    const weights = new Float64Array(nodes.length);
    const [from, to] = this.operator.limits(t);
    const [lo, hi] = from < to ? [from, to] : [to, from];
    if (!(lo < hi)) return weights;
    this.walk.begin(t, [lo, hi]);
    const size = panels[0].points.length;
    const far: number[] = [];
    panels.forEach((panel, j) => {
      if (panel.right <= lo || panel.left >= hi) return;
      if (panel.left >= lo && panel.right <= hi && this.isFar(panel)) return void far.push(j);
      const compute = (): Vector =>
        this.walked(panel, Math.max(panel.left, lo) - lo, Math.min(panel.right, hi) - lo);
      weights.set(keep ? panel.remember(this.operator, t, compute) : compute(), j * size);
    });
    for (let k = 0, end = 0; k < far.length; k = end) {
      while (++end < far.length && far[end] === far[end - 1] + 1);
      this.byOwnRule(
        t,
        panels.slice(far[k], far[end - 1] + 1),
        nodes.subarray(far[k] * size),
        weights.subarray(far[k] * size),
      );
    }
    return from < to ? weights : weights.map((weight) => -weight);
  }

  /** Where the kernel is as smooth as a resolved density, the panel's own Gauss rule integrates their product. */
  private isFar({ left, right, width, scheme }: Panel): boolean {
    if (!scheme.weights || width > this.operator.integrand.scale) return false;
    return this.walk.anchors.every(
      ({ position }) => Math.max(left - position, position - right) >= 1.5 * width,
    );
  }

  private byOwnRule(t: number, panels: readonly Panel[], nodes: Vector, out: Vector): void {
    const { integrand } = this.operator;
    const size = panels[0].points.length;
    const offsets = new Float64Array(panels.length * size);
    for (let k = 0; k < offsets.length; k++) offsets[k] = t - nodes[k];
    integrand.row(t, nodes, offsets, out, offsets.length);
    for (let j = 0, k = 0; j < panels.length; j++) {
      const { width, scheme } = panels[j];
      for (let l = 0; l < size; l++, k++) {
        if (!Number.isFinite(out[k])) throw notFinite(integrand, t, nodes[k], out[k]);
        out[k] *= width * scheme.weights![l];
      }
    }
  }

  private walked(panel: Panel, from: number, to: number): Vector {
    this.panel = panel;
    this.moments = new Float64Array(panel.points.length);
    this.walk.cover(from, to);
    return this.moments;
  }
}
