import { dot, type Vector } from '../../numerics/linalg/vector';
import { gaussLegendre, type Rule } from '../../numerics/quadrature/gauss';
import { gradedRule } from '../../numerics/quadrature/rays';
import { PanelWalk } from '../../numerics/quadrature/walk';
import type { VolterraTerm } from '../../problems/classes/volterra/term';
import type { Cell } from '../space';

/** What multiplies the kernel on one finished cell, as a function of s, for a given t. */
export type CellDensity = (t: number) => (s: number) => number;

/** More panels than this on one cell are not stored: the cell is then integrated afresh for each t. */
const MOST_PANELS = 200;

/**
 * One term's integral over the cells that are finished, in O(N) memory and O(N) operations for each t.
 * A cell that is far from t uses a stored rule with the density multiplied in; a near one, graded panels.
 */
export class History {
  private readonly walk: PanelWalk;
  private visit: (s: number, weight: number) => void = () => undefined;
  private readonly cells: { cell: Cell; density: CellDensity; farFrom: number; end: number }[] = [];
  private nodes: Vector = new Float64Array(256);
  private weights: Vector = new Float64Array(256);
  private offsets: Vector = new Float64Array(256);
  private values: Vector = new Float64Array(256);
  private count = 0;

  constructor(readonly term: VolterraTerm) {
    const integrand = term.integrand();
    // The left end is graded towards even for a smooth kernel: the solution and the basis may be singular there.
    this.walk = new PanelWalk(
      integrand,
      { ...integrand, roughEnds: 1 },
      ({ distances, terms, count }, { anchor, direction }) => {
        for (let j = 0; j < count; j++) this.visit(anchor + direction * distances[j], terms[j]);
      },
    );
  }

  /** Visits a rule for the part of a cell below t: each node s with its weight times k(t, s). */
  forEachNode(
    t: number,
    { left, right }: Pick<Cell, 'left' | 'right'>,
    visit: (s: number, weight: number) => void,
  ): void {
    if (t <= left) return;
    this.visit = visit;
    this.walk.begin(t, [0, t]);
    this.walk.cover(left, Math.min(t, right));
  }

  finish(cell: Cell, density: CellDensity): void {
    const { left, right, points } = cell;
    const { scale } = this.term.integrand();
    const rule = gaussLegendre(9 + Math.ceil(points.length / 2));
    const known = this.term.separable ? density(right) : () => 1;
    let farFrom = Infinity;
    if (!this.term.hasBreaks && right - left <= MOST_PANELS * scale) {
      // A panel is no wider than its distance from 0, or from any t that counts as far.
      const widest = Math.min(right - left, right / 2, scale);
      farFrom = right + widest;
      let end = right;
      for (; end > (left || Math.min(right / 4, scale)); end = Math.max(left, end / 2, end - widest))
        this.store(rule, Math.max(left, end / 2, end - widest), end, known);
      if (left === 0) this.store(gradedRule(this.term.lambda), 0, end, known);
    }
    this.cells.push({
      cell,
      density,
      farFrom: Math.max(farFrom, this.cells.at(-1)?.farFrom ?? 0),
      end: this.count,
    });
  }

  /** The integral up to t over the finished cells. */
  at(t: number): number {
    const { cells } = this;
    const far = cells.findLastIndex(({ farFrom }) => farFrom <= t) + 1;
    let sum = far > 0 ? this.overFarCells(t, far) : 0;
    for (let j = far; j < cells.length && cells[j].cell.left < t; j++) {
      const density = cells[j].density(t);
      this.forEachNode(t, cells[j].cell, (s, weight) => (sum += weight * density(s)));
    }
    return sum;
  }

  private overFarCells(t: number, far: number): number {
    const { nodes, offsets, values, cells } = this;
    const { end } = cells[far - 1];
    for (let k = 0; k < end; k++) offsets[k] = t - nodes[k];
    this.term.integrand().row(t, nodes, offsets, values, end);
    if (!this.term.separable) {
      for (let j = 0, k = 0; j < far; j++)
        for (const density = cells[j].density(t); k < cells[j].end; k++) values[k] *= density(nodes[k]);
    }
    return dot(values.subarray(0, end), this.weights);
  }

  private store(rule: Rule, from: number, to: number, density: (s: number) => number): void {
    if (this.count + rule.nodes.length > this.nodes.length) {
      const grown = (old: Vector): Vector => {
        const larger = new Float64Array(2 * old.length);
        larger.set(old);
        return larger;
      };
      [this.nodes, this.weights, this.offsets, this.values] = [
        this.nodes,
        this.weights,
        this.offsets,
        this.values,
      ].map(grown);
    }
    rule.nodes.forEach((x, j) => {
      const s = from + (to - from) * x;
      this.nodes[this.count] = s;
      this.weights[this.count++] = (to - from) * rule.weights[j] * density(s);
    });
  }
}
