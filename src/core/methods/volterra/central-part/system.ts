import type { CentralScheme } from '../../../discretisation/central-part/scheme';
import { separation, type UnitPoint } from '../../../numerics/approximation/beta-map';
import { denseMatrix, factorLu, solveLu, type DenseMatrix } from '../../../numerics/linalg/dense';
import { addScaled, maxNorm, type Vector } from '../../../numerics/linalg/vector';
import type { SystemState } from '../../../numerics/nonlinear/newton';
import { gaussLegendre, type Rule } from '../../../numerics/quadrature/gauss';
import { gradedRule } from '../../../numerics/quadrature/rays';
import type { Volterra } from '../../../problems/classes/volterra';
import type { VolterraTerm } from '../../../problems/classes/volterra/term';
import type { Monitor } from '../../descriptor/monitor';

/** A quadrature node, carried through the map. Its weight includes the map's slope. */
interface Node extends UnitPoint {
  weight: number;
  /** The knots of its stencil, and their Lagrange polynomials there. */
  knots: number[];
  basis: Vector;
}

type NodeVisitor = (
  term: VolterraTerm,
  t: number,
  s: number,
  weight: number,
  node: Node,
  row: number,
) => void;

export const NODES_PER_CELL = 16;
/** A node nearer than this to a singular point is left out: its distance is about to underflow. */
const NEAREST = 1e-290;

/**
 * The collocation equations for v = u∘φ at the knots, with only v interpolated under the integral.
 * Unknown k at knot i has the index i·(number of unknowns) + k, which keeps the matrix nearly triangular.
 */
export class CentralSystem {
  readonly knots: UnitPoint[];
  readonly data: Vector;
  /** By term and cell, the rule for rows that do not touch the cell. */
  private readonly far: Node[][][];
  /** By term and cell, the rule for the row at the cell's right end, with each node's distance from it. */
  private readonly near: { node: Node; gap: number }[][][];

  constructor(
    private readonly equation: Volterra,
    private readonly scheme: CentralScheme,
    private readonly monitor: Monitor,
  ) {
    const { cells, map } = scheme;
    const { g, length, terms } = equation;
    this.knots = Array.from({ length: cells + 1 }, (_, i) => map.at(i / cells, (cells - i) / cells));
    this.data = monitor.stage('forcing', () =>
      Float64Array.from(this.knots.flatMap(({ x }) => g.map((gk) => gk(length * x)))),
    );
    const indices = Array.from({ length: cells }, (_, j) => j);
    [this.far, this.near] = monitor.stage('assemble', () => {
      const plain = indices.map((j) => this.fromLeft(j, gaussLegendre(NODES_PER_CELL), 1));
      return [
        terms.map(({ lambda }) => [this.fromLeft(0, this.ruleAtFlatEnd(lambda), 1), ...plain.slice(1)]),
        terms.map((term) => indices.map((j) => this.nearRule(term, j))),
      ] as const;
    });
  }

  state(v: Vector): SystemState {
    const residual = addScaled(v.slice(), -1, this.data);
    const sizes = v.map((value, row) => Math.abs(value) + Math.abs(this.data[row]));
    const u = new Float64Array(this.equation.g.length);
    this.forEachNode(({ density }, t, s, weight, node, row) => {
      const part = weight * density(t, s, interpolate(v, node, u));
      residual[row] -= part;
      sizes[row] += Math.abs(part);
    });
    const linearise = () => {
      const lu = factorLu(this.jacobian(v));
      return (rhs: Vector) => lu && solveLu(lu, rhs);
    };
    return { residual, scale: maxNorm(sizes), linearise };
  }

  jacobian(v: Vector): DenseMatrix {
    const matrix = denseMatrix(v.length, (i, j) => Number(i === j));
    const u = new Float64Array(this.equation.g.length);
    this.forEachNode(({ slopes }, t, s, weight, node, row) => {
      interpolate(v, node, u);
      for (let k = 0; k < u.length; k++) {
        const slope = weight * slopes[k](t, s, u);
        if (!Number.isFinite(slope)) continue;
        for (let l = 0; l < node.knots.length; l++)
          matrix.values[row * v.length + node.knots[l] * u.length + k] -= slope * node.basis[l];
      }
    });
    return matrix;
  }

  /** Visits the nodes of every integral, with the kernel multiplied into the weight. */
  private forEachNode(visit: NodeVisitor): void {
    const { g, length, terms } = this.equation;
    for (let i = 1; i < this.knots.length; i++) {
      if (i % 32 === 0) this.monitor.progress((i / this.knots.length) ** 2);
      const knot = this.knots[i];
      const t = length * knot.x;
      terms.forEach((term, index) => {
        const add = (node: Node, gap: number): void => {
          if (node.x < NEAREST || gap < NEAREST) return;
          const s = length * node.x;
          const weight = length * node.weight * term.kernel(t, s, length * gap);
          visit(term, t, s, weight, node, i * g.length + term.equation);
        };
        for (let j = 0; j < i - 1; j++)
          for (const node of this.far[index][j]) add(node, separation(knot, node));
        for (const { node, gap } of this.near[index][i - 1]) add(node, gap);
      });
    }
  }

  /** Where the map is flat, it turns the kernel's x^−exponent dx into t^(p(1 − exponent) − 1) dt. */
  private ruleAtFlatEnd(exponent: number): Rule {
    return gradedRule(Math.max(0, 1 - this.scheme.smoothing * (1 - exponent)));
  }

  private nearRule({ nu, lambda }: VolterraTerm, cell: number): { node: Node; gap: number }[] {
    const { cells, map } = this.scheme;
    const { nodes, weights } = cell === cells - 1 ? this.ruleAtFlatEnd(nu) : gradedRule(nu);
    // The first cell is singular at both ends, and is halved.
    const share = cell === 0 ? 0.5 : 1;
    const t = (cell + 1) / cells;
    const right = Array.from(nodes, (x, q) => {
      const offset = (share * x) / cells;
      return {
        node: this.nodeAt(cell, 1 - share * x, share * x, share * weights[q]),
        gap: offset * map.dividedDifference(t, t - offset, offset),
      };
    });
    const left = cell === 0 ? this.fromLeft(0, this.ruleAtFlatEnd(lambda), share) : [];
    return [...left.map((node) => ({ node, gap: separation(this.knots[1], node) })), ...right];
  }

  /** A rule on the first `share` of a cell. */
  private fromLeft(cell: number, { nodes, weights }: Rule, share: number): Node[] {
    return Array.from(nodes, (x, q) => this.nodeAt(cell, share * x, 1 - share * x, share * weights[q]));
  }

  private nodeAt(cell: number, fromLeft: number, fromRight: number, weight: number): Node {
    const { cells, map, stencil } = this.scheme;
    const [t, rest] = [(cell + fromLeft) / cells, (cells - 1 - cell + fromRight) / cells];
    const point = map.at(t, rest);
    return {
      x: point.x,
      rest: point.rest,
      weight: (weight * map.slope(t, rest)) / cells,
      knots: stencil.offsets.map((_, k) => stencil.knotOf(cell, k)),
      basis: stencil.basis.at(fromLeft).slice(),
    };
  }
}

function interpolate(v: Vector, { knots, basis }: Node, into: Vector): Vector {
  for (let k = 0; k < into.length; k++) {
    let sum = 0;
    for (let l = 0; l < knots.length; l++) sum += v[knots[l] * into.length + k] * basis[l];
    into[k] = sum;
  }
  return into;
}
