import type { Interval } from '../approximation/interval';
import { gaussLegendre } from '../quadrature/gauss';
import { notFinite, valueAt, type SurveyedIntegrand } from '../quadrature/integrand';
import { gradedRule } from '../quadrature/rays';
import { LINEAR } from './orthonormal';

/** A kernel that is smooth off the diagonal and the edges of the square, on its `scale` in both variables. */
export interface PairKernel {
  kernel: SurveyedIntegrand;
  domain: Interval;
  /** It grows no faster than |t − s|^−exponent, but for logarithms. */
  exponent: number;
}

const MOST_NODES = 11;
/** How many more times a cell is halved towards an edge at which the kernel is rough. */
const EDGE_LEVELS = 8;

/** HALVES[half][2i + k]: scaling function i at node k of one half of its cell. */
const HALVES = [0, 1].map((half) =>
  Float64Array.from([0, 1, 2, 3], (n) => LINEAR.scaling.at((half + LINEAR.nodes[n & 1]) / 2)[n >> 1]),
);

/** Gauss rules by size, with the weights multiplied into the two scaling functions. */
const RULES = Array.from({ length: MOST_NODES - 1 }, (_, k) => {
  const { nodes, weights } = gaussLegendre(k + 2);
  const [first, second] = [0, 1].map((i) => weights.map((w, j) => w * LINEAR.scaling.at(nodes[j])[i]));
  return { nodes, first, second };
});

/**
 * The 2 × 2 blocks ∫∫ φᵢ(x) k(t, s) φⱼ(y) ds dx for two dyadic cells, with x and y the images of t and s in
 * [0, 1]. Cells that lie apart take a tensor Gauss rule. Cells that touch are integrated along the diagonal
 * once, on the finest level, and every coarser pair follows from its four quarters.
 */
export class CellPairs {
  private readonly length: number;
  private readonly finest: number;
  /** For each rule, the least distance to a singularity, in cell widths, at which it meets the tolerance. */
  private readonly clearances: Float64Array;
  /** touching[level][4·(2·row + column + 1) + 2i + j], for |row − column| ≤ 1. */
  private readonly touching: Float64Array[] = [];
  private readonly scratch = Array.from({ length: 128 }, () => new Float64Array(4));
  private readonly s = new Float64Array(MOST_NODES);
  private readonly offsets = new Float64Array(MOST_NODES);
  private readonly values = new Float64Array(MOST_NODES);

  constructor(
    private readonly problem: PairKernel,
    level: number,
    tolerance: number,
  ) {
    this.length = problem.domain[1] - problem.domain[0];
    this.finest = Math.max(level, Math.ceil(Math.log2(this.length / problem.kernel.scale)));
    this.clearances = Float64Array.from(RULES, ({ nodes }) => {
      const rho = tolerance ** (-1 / (2 * nodes.length - 1));
      return (rho + 1 / rho - 2) / 4;
    });
    this.touching[this.finest] = this.alongDiagonal();
    for (let coarser = this.finest - 1; coarser >= 0; coarser--) {
      const table = new Float64Array(12 << coarser);
      this.forEachTouching(coarser, (row, column, at) =>
        table.set(this.halved(coarser, row, coarser, column, true, 0), at),
      );
      this.touching[coarser] = table;
    }
  }

  /** The block by rows, valid until the next call. */
  block(rowLevel: number, row: number, columnLevel: number, column: number, depth = 0): Float64Array {
    const out = this.scratch[depth];
    if (rowLevel === columnLevel && Math.abs(row - column) <= 1) {
      const table = this.touching[rowLevel];
      for (let k = 0; k < 4; k++) out[k] = table[4 * (2 * row + column + 1) + k];
      return out;
    }
    const height = 1 / (1 << rowLevel);
    const width = 1 / (1 << columnLevel);
    const gap = Math.max(row * height - (column + 1) * width, column * width - (row + 1) * height);
    if (gap < Math.max(height, width))
      return this.halved(rowLevel, row, columnLevel, column, height >= width, depth);
    const rowRoom = this.room(rowLevel, row, gap);
    const columnRoom = this.room(columnLevel, column, gap);
    if (rowRoom < 1 || columnRoom < 1)
      return this.halved(rowLevel, row, columnLevel, column, rowRoom < 1, depth);
    return this.tensorGauss(row * height, height, rowRoom, column * width, width, columnRoom, out);
  }

  /** The distance from a cell to where the kernel stops being smooth, in widths of the cell. */
  private room(level: number, cell: number, gap: number): number {
    const { scale, roughEnds } = this.problem.kernel;
    const cells = 1 << level;
    const room = Math.min(gap, scale / this.length) * cells;
    if (roughEnds === 0) return room;
    return Math.min(
      room,
      Math.max(Math.min(cell, cells - 1 - cell), Number(level >= this.finest + EDGE_LEVELS)),
    );
  }

  private halved(
    rowLevel: number,
    row: number,
    columnLevel: number,
    column: number,
    halveRow: boolean,
    depth: number,
  ): Float64Array {
    const out = this.scratch[depth].fill(0);
    for (let half = 0; half < 2; half++) {
      const H = HALVES[half];
      const part = halveRow
        ? this.block(rowLevel + 1, 2 * row + half, columnLevel, column, depth + 1)
        : this.block(rowLevel, row, columnLevel + 1, 2 * column + half, depth + 1);
      for (let i = 0; i < 2; i++)
        for (let j = 0; j < 2; j++)
          out[2 * i + j] += halveRow
            ? H[2 * i] * part[j] + H[2 * i + 1] * part[2 + j]
            : H[2 * j] * part[2 * i] + H[2 * j + 1] * part[2 * i + 1];
    }
    return out;
  }

  private ruleFor(room: number): (typeof RULES)[number] {
    let choice = 0;
    while (choice < RULES.length - 1 && room < this.clearances[choice]) choice++;
    return RULES[choice];
  }

  private tensorGauss(
    x: number,
    height: number,
    rowRoom: number,
    y: number,
    width: number,
    columnRoom: number,
    out: Float64Array,
  ): Float64Array {
    const { s, offsets, values, length } = this;
    const { kernel, domain } = this.problem;
    const outer = this.ruleFor(rowRoom);
    const { nodes, first, second } = this.ruleFor(columnRoom);
    const m = nodes.length;
    const area = length * height * width;
    for (let j = 0; j < m; j++) s[j] = domain[0] + length * (y + width * nodes[j]);
    out[0] = out[1] = out[2] = out[3] = 0;
    for (let i = 0; i < outer.nodes.length; i++) {
      const at = x + height * outer.nodes[i];
      for (let j = 0; j < m; j++) offsets[j] = length * (at - y - width * nodes[j]);
      kernel.row(domain[0] + length * at, s, offsets, values, m);
      let left = 0;
      let right = 0;
      for (let j = 0; j < m; j++) {
        left += first[j] * values[j];
        right += second[j] * values[j];
      }
      if (!Number.isFinite(left)) throw notFinite(kernel, domain[0] + length * at, s[0], left);
      out[0] += area * outer.first[i] * left;
      out[1] += area * outer.first[i] * right;
      out[2] += area * outer.second[i] * left;
      out[3] += area * outer.second[i] * right;
    }
    return out;
  }

  private forEachTouching(level: number, visit: (row: number, column: number, at: number) => void): void {
    for (let row = 0; row < 1 << level; row++)
      for (let column = Math.max(0, row - 1); column < Math.min(1 << level, row + 2); column++)
        visit(row, column, 4 * (2 * row + column + 1));
  }

  private alongDiagonal(): Float64Array {
    const { kernel, domain, exponent } = this.problem;
    const h = this.length / 2 ** this.finest;
    // One node more than the kernel needs, as both scaling functions vary along the diagonal.
    const along = this.ruleFor(kernel.scale / h).nodes.length + 1;
    const rules = [-1, 0, 1].map((shift) =>
      touchingRule(shift, exponent, along, this.ruleFor(1).nodes.length),
    );
    const table = new Float64Array(12 << this.finest);
    this.forEachTouching(this.finest, (row, column, at) => {
      for (const { x, y, offset, weights } of rules[row - column + 1]) {
        const t = domain[0] + h * (row + x);
        const s = domain[0] + h * (column + y);
        const value = valueAt(kernel.row, t, s, h * offset);
        if (!Number.isFinite(value)) throw notFinite(kernel, t, s, value);
        for (let k = 0; k < 4; k++) table[at + k] += ((h * h) / this.length) * value * weights[k];
      }
    });
    return table;
  }
}

interface PairNode {
  x: number;
  y: number;
  /** shift + x − y, with all its digits. */
  offset: number;
  weights: Float64Array;
}

/**
 * A rule on the unit square for a kernel that is singular where shift + x − y = 0. Each of the triangles
 * x > y and x < y is swept by lines parallel to the diagonal, graded towards the singular one.
 */
function touchingRule(shift: number, exponent: number, along: number, across: number): PairNode[] {
  const line = gaussLegendre(along);
  return [1, -1].flatMap((side) => {
    const atCorner = side === -shift;
    // At a corner the lines shrink with their distance, which takes a whole power off the singularity.
    const lines = shift === side ? gaussLegendre(across) : gradedRule(atCorner ? 0 : exponent);
    return Array.from(lines.nodes).flatMap((d, k) => {
      const [gap, span] = atCorner ? [1 - d, d] : [d, 1 - d];
      const offset = atCorner ? shift * d : shift + side * d;
      const weight = lines.weights[k] * span;
      if (atCorner && weight * d ** -exponent < 1e-17) return [];
      return Array.from(line.nodes, (z, m) => {
        const [x, y] = side > 0 ? [gap + span * z, span * z] : [span * z, gap + span * z];
        const [rows, columns] = [x, y].map((point) => LINEAR.scaling.at(point).slice());
        const weights = Float64Array.from(
          [0, 1, 2, 3],
          (n) => weight * line.weights[m] * rows[n >> 1] * columns[n & 1],
        );
        return { x, y, offset, weights };
      });
    });
  });
}
