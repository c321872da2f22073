import type { Interval } from '../approximation/interval';
import type { PolynomialBasis } from '../approximation/lagrange';
import { gaussLegendre } from './gauss';
import { notFinite, type SurveyedIntegrand } from './integrand';
import { PANEL_NODES, type Ray, type RayRules } from './rays';
import { PanelWalk } from './walk';

/** Nodes that go to the integrand in one call. */
const BATCH = 1024;
/** The relative error that a Gauss rule is chosen for. */
const TOLERANCE = 1e-13;

/** A Gauss rule with its weights multiplied into the basis. */
interface CellRule {
  nodes: Float64Array;
  /** weights[i·m + j] = wⱼ φᵢ(xⱼ). */
  weights: Float64Array;
  /** The least distance to a singularity, in cell widths, at which the rule is accurate. */
  clearance: number;
}

/** Rules by rising size. m nodes err by ρ^−2m, with ρ the Bernstein ellipse that reaches the singularity. */
function cellRules(basis: PolynomialBasis): CellRule[] {
  const spare = Math.floor((basis.size - 1) / 2);
  const rules: CellRule[] = [];
  for (let m = Math.max(2, basis.size); m <= PANEL_NODES + spare; m++) {
    const { nodes, weights } = gaussLegendre(m);
    const rho = TOLERANCE ** (-1 / (2 * (m - spare)));
    rules.push({
      nodes,
      weights: new Float64Array(basis.size * m).map(
        (_, k) => weights[k % m] * basis.at(nodes[k % m])[Math.floor(k / m)],
      ),
      // A cell wider than the integrand's scale is never trusted to one rule.
      clearance: Math.max(1, ((rho + 1 / rho) / 2 - 1) / 2),
    });
  }
  return rules;
}

/**
 * Product integration: the moments ∫ g(t, s) φᵢ(s) ds of a singular g against a polynomial basis on the
 * cells of a mesh, to about 1e-13 of ∫|g|. A cell far from every singular point takes as few as
 * two values of g.
 */
export class ProductQuadrature {
  private readonly rules: CellRule[];
  private readonly walk: PanelWalk;
  private readonly s = new Float64Array(BATCH);
  private readonly offsets = new Float64Array(BATCH);
  private readonly values = new Float64Array(BATCH);
  /** For each cell of a batch, the index of its rule, or rules.length if it needs the panel walk. */
  private readonly choices = new Uint8Array(BATCH);
  private readonly walked: Float64Array;
  private walkedFrom = 0;
  private walkedWidth = 1;
  /** The ends of the cells, if they are not equal. */
  private knots?: ArrayLike<number>;
  private t = 0;
  private origin = 0;

  constructor(
    private readonly integrand: SurveyedIntegrand,
    private readonly basis: PolynomialBasis,
  ) {
    this.rules = cellRules(basis);
    this.walked = new Float64Array(basis.size);
    this.walk = new PanelWalk(integrand, integrand, (rules, ray) => this.addPanel(rules, ray));
  }

  /** Fixes t, and the range of s at whose left end the mesh starts. */
  begin(t: number, range: Interval): void {
    this.t = t;
    this.origin = range[0];
    this.walk.begin(t, range);
  }

  /** Writes the moments of cells first ≤ c < end, of width h, to out[at + c·size + i]. */
  moments(h: number, first: number, end: number, out: Float64Array, at = 0): void {
    while (first < end) {
      const next = this.sample(h, first, end);
      this.reduce(h, first, next, out, at);
      first = next;
    }
  }

  /** The same for every cell between `knots`, which are distances from the left end of the range. */
  momentsBetween(knots: ArrayLike<number>, out: Float64Array, at = 0): void {
    this.knots = knots;
    try {
      this.moments(0, 0, knots.length - 1, out, at);
    } finally {
      this.knots = undefined;
    }
  }

  /** Evaluates g at the nodes of as many cells as fit in a batch, and returns the cell after them. */
  private sample(step: number, first: number, end: number): number {
    const { rules, s, offsets, choices, origin, t, knots } = this;
    const { anchors } = this.walk;
    const largest = rules[rules.length - 1].nodes.length;
    const last = Math.min(end, first + BATCH);
    let count = 0;
    let cell = first;
    for (; cell < last && count + largest <= BATCH; cell++) {
      const from = knots ? knots[cell] : cell * step;
      const h = knots ? knots[cell + 1] - from : step;
      let gap = this.integrand.scale;
      for (let k = 0; k < anchors.length; k++) {
        const ahead = anchors[k].position - origin - from;
        const distance = ahead > 0 ? ahead - h : -ahead;
        if (distance < gap) gap = distance;
      }
      let choice = 0;
      while (choice < rules.length && gap < rules[choice].clearance * h) choice++;
      choices[cell - first] = choice;
      if (choice === rules.length) continue;
      const { nodes } = rules[choice];
      const offset = t - origin - from;
      for (let j = 0; j < nodes.length; j++, count++) {
        s[count] = origin + from + h * nodes[j];
        offsets[count] = offset - h * nodes[j];
      }
    }
    this.integrand.row(t, s, offsets, this.values, count);
    return cell;
  }

  private reduce(step: number, first: number, end: number, out: Float64Array, at: number): void {
    const { rules, values, choices, knots } = this;
    const { size } = this.basis;
    let count = 0;
    let total = 0;
    for (let cell = first; cell < end; cell++) {
      const target = at + cell * size;
      const h = knots ? knots[cell + 1] - knots[cell] : step;
      const choice = choices[cell - first];
      if (choice === rules.length) {
        out.set(this.walkCell(h, cell), target);
        continue;
      }
      const { nodes, weights } = rules[choice];
      const m = nodes.length;
      // Two members at a time, the last one twice if their number is odd: each value is then read half as often.
      for (let i = 0; i < size; i += 2) {
        const other = i + 1 < size ? i + 1 : i;
        let sum = 0;
        let otherSum = 0;
        for (let j = 0, w = i * m, v = other * m; j < m; j++) {
          const value = values[count + j];
          sum += weights[w + j] * value;
          otherSum += weights[v + j] * value;
        }
        out[target + i] = h * sum;
        out[target + other] = h * otherSum;
        total += sum + otherSum;
      }
      count += m;
    }
    if (Number.isFinite(total)) return;
    const bad = Math.max(
      0,
      values.findIndex((value) => !Number.isFinite(value)),
    );
    throw notFinite(this.integrand, this.t, this.s[bad], values[bad]);
  }

  private walkCell(h: number, cell: number): Float64Array {
    this.walkedFrom = this.knots ? this.knots[cell] : cell * h;
    this.walkedWidth = h;
    this.walked.fill(0);
    this.walk.cover(this.walkedFrom, this.knots ? this.knots[cell + 1] : (cell + 1) * h);
    return this.walked;
  }

  private addPanel({ distances, terms, count }: RayRules, { anchor, direction }: Ray): void {
    const { walked, basis, walkedWidth } = this;
    const centre = anchor - this.origin - this.walkedFrom;
    for (let j = 0; j < count; j++) {
      const values = basis.at((centre + direction * distances[j]) / walkedWidth);
      for (let i = 0; i < walked.length; i++) walked[i] += terms[j] * values[i];
    }
  }
}
