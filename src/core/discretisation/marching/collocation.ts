import type { Monitor } from '../../methods/descriptor/monitor';
import { cellAt } from '../../numerics/approximation/mesh';
import { denseMatrix, factorLu, solveLu, type DenseMatrix } from '../../numerics/linalg/dense';
import { addScaled, dot, type Vector } from '../../numerics/linalg/vector';
import { newton, type SystemState } from '../../numerics/nonlinear/newton';
import { searchRoot } from '../../numerics/nonlinear/starts';
import type { Volterra } from '../../problems/classes/volterra';
import type { VolterraTerm } from '../../problems/classes/volterra/term';
import { Failure } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { combineUnknowns, type Cell } from '../space';
import { History, type CellDensity } from './history';

/** What the spline stands for under the integral: the solution u, or the density φ(u), as in product integration. */
export type Interpolated = 'solution' | 'density';

/** What a method answers with. */
export type Answer = 'spline' | 'iterate';

/** How one term is integrated. A method with rules of its own supplies these in the place of `History`. */
type TermRules = Pick<History, 'term' | 'finish' | 'at'> & {
  forEachNode(t: number, cell: Cell, visit: (s: number, weight: number) => void): void;
};

/** A node of the rule for one term on one cell, with the cell's basis there. */
interface Sample {
  s: number;
  weight: number;
  basis: Vector;
}

/** A cordial integral does not vanish with its range, so a collocation point at 0 is moved to this share of its cell. */
export const JUST_PAST_ZERO = 2 ** -44;

/**
 * Collocation for a Volterra equation, cell by cell, with every integral exact to about 1e-13.
 * O(N) memory and O(N²) operations; one small Newton iteration on each cell.
 */
export class Collocation {
  readonly knots: number[];
  /** On each cell, the values at its points: those of unknown i from i·m on. */
  readonly values: Vector[] = [];
  private readonly histories: TermRules[];

  constructor(
    readonly equation: Volterra,
    readonly cells: readonly Cell[],
    private readonly interpolated: Interpolated,
    monitor: Monitor,
    rulesOf = (term: VolterraTerm): TermRules => new History(term),
  ) {
    this.knots = [0, ...cells.map(({ right }) => right)];
    if (!cells.every(({ left, right }) => right > Math.max(left, 1e-250)))
      throw new Failure(
        'invalid-option',
        'The grading and the smoothing make the first cell too short for floating point. Lower them, or use fewer cells.',
      );
    const data = monitor.stage('forcing', () =>
      cells.map((cell) => Float64Array.from(equation.g.flatMap((g) => Array.from(cell.points, (t) => g(t))))),
    );
    this.histories = monitor.stage('assemble', () => equation.terms.map(rulesOf));
    monitor.stage('solve', () =>
      cells.forEach((cell, j) => {
        if (j % 16 === 0) monitor.progress((j / cells.length) ** 2);
        this.values.push(this.solveCell(j, data[j]));
        for (const history of this.histories) history.finish(cell, this.densityOn(j, history));
      }),
    );
  }

  /** The spline, by one cell's own formula. */
  onCell(j: number, t: number, unknown = 0): number {
    return combineUnknowns(this.values[j], this.cells[j].basisAt(t))[unknown];
  }

  /** The spline. At a knot it has the value from the left. */
  spline(t: number, unknown = 0): number {
    return this.onCell(cellAt(this.knots, t), t, unknown);
  }

  /** g + the integrals of the spline: continuous, and equal to the spline at the collocation points. O(N). */
  iterate(t: number, unknown = 0): number {
    const own = this.histories.filter(({ term }) => term.equation === unknown);
    return own.reduce((sum, history) => sum + history.at(this.pastZero(t)), this.equation.g[unknown](t));
  }

  /** The Jacobian of all the collocation equations at the solution, block lower triangular. For display: O(N²) memory. */
  jacobian(): DenseMatrix {
    const starts = this.values.map((_, j) =>
      this.values.slice(0, j).reduce((sum, { length }) => sum + length, 0),
    );
    const matrix = denseMatrix(starts.at(-1)! + this.values.at(-1)!.length, (i, j) => Number(i === j));
    this.cells.forEach(({ points }, j) => {
      for (let l = 0; l <= j; l++)
        this.subtractSlopes(
          points,
          this.samplesOn(points, l),
          this.values[l],
          matrix.values,
          starts[j] * matrix.size + starts[l],
          matrix.size,
        );
    });
    return matrix;
  }

  /** The derivative of −iterate(t) by the values of cell l: a row for each unknown. */
  negatedSlopes(t: number, l: number): Vector {
    const point = Float64Array.of(t);
    const { length } = this.values[l];
    const rows = new Float64Array(this.equation.g.length * length);
    this.subtractSlopes(point, this.samplesOn(point, l), this.values[l], rows, 0, length);
    return rows;
  }

  /** What cell l adds to iterate(t), for each unknown. */
  cellIntegrals(t: number, l: number): Vector {
    const sums = new Float64Array(this.equation.g.length);
    this.samplesOn(Float64Array.of(t), l).forEach(([samples], index) => {
      const { equation, density } = this.equation.terms[index];
      for (const { s, weight, basis } of samples)
        sums[equation] += weight * density(t, s, combineUnknowns(this.values[l], basis));
    });
    return sums;
  }

  private pastZero(t: number): number {
    return t === 0 && this.equation.cordial ? JUST_PAST_ZERO * this.knots[1] : t;
  }

  private solveCell(j: number, data: Vector): Vector {
    const { points } = this.cells[j];
    const { terms, linear } = this.equation;
    const m = points.length;
    const known = data.slice();
    for (const history of this.histories)
      points.forEach((t, k) => (known[history.term.equation * m + k] += history.at(t)));
    const samples = this.samplesOn(points, j);
    const u = new Float64Array(data.length / m);

    const state = (x: Vector): SystemState => {
      const residual = addScaled(x.slice(), -1, known);
      const sizes = known.map((value, row) => Math.abs(value) + Math.abs(x[row]));
      terms.forEach(({ equation, density }, index) =>
        points.forEach((t, k) => {
          for (const { s, weight, basis } of samples[index][k]) {
            const part = weight * density(t, s, combineUnknowns(x, basis, u));
            residual[equation * m + k] -= part;
            sizes[equation * m + k] += Math.abs(part);
          }
        }),
      );
      const linearise = () => {
        const matrix = denseMatrix(x.length, (row, column) => Number(row === column));
        this.subtractSlopes(points, samples, x, matrix.values, 0, x.length);
        const lu = factorLu(matrix);
        return (rhs: Vector) => lu && solveLu(lu, rhs);
      };
      return { residual, scale: Math.max(...sizes), linearise };
    };

    // The last values keep the iteration on the branch that it has followed so far.
    const last = j > 0 ? this.values[j - 1] : undefined;
    const continued = known.map((value, row) =>
      last ? last[((Math.floor(row / m) + 1) * last.length) / u.length - 1] : value,
    );
    const { root } = searchRoot(
      (start) => newton(state, start, { linear }),
      linear ? [known] : [continued, known],
    );
    if (root) return root.x;
    throw this.breakdown(j);
  }

  private breakdown(j: number): Failure {
    const { start, variable, linear } = this.equation;
    const where = `near ${variable} = ${formatNumber(start + this.cells[j].left)}`;
    if (this.cells[j].points.every((t) => t === this.cells[j].left))
      return new Failure(
        'diverged',
        `The explicit rule broke down ${where}: the solution may blow up or leave the domain of the nonlinearity there, or the rule is unstable on cells so long. Use more cells, or shorten the interval.`,
      );
    return linear
      ? new Failure(
          'singular',
          `The collocation equations are singular, or overflow, on cell ${j + 1}, ${where}. Use more cells, or other collocation points.`,
        )
      : new Failure(
          'diverged',
          `Newton’s method diverged ${where}: the solution may blow up or leave the domain of the nonlinearity there. Shorten the interval, or use more cells.`,
        );
  }

  /** By term and by point, a rule for the integral over cell l. */
  private samplesOn(points: Vector, l: number): Sample[][][] {
    const cell = this.cells[l];
    return this.histories.map((history) =>
      Array.from(points, (t) => {
        const samples: Sample[] = [];
        const productWeights = new Float64Array(cell.points.length);
        history.forEachNode(this.pastZero(t), cell, (s, weight) => {
          if (this.interpolated === 'solution') samples.push({ s, weight, basis: cell.basisAt(s).slice() });
          else addScaled(productWeights, weight, cell.basisAt(s));
        });
        if (this.interpolated === 'solution') return samples;
        return Array.from(cell.points, (s, k) => ({
          s,
          weight: productWeights[k],
          basis: productWeights.map((_, other) => Number(other === k)),
        }));
      }),
    );
  }

  /** Subtracts the derivative of the integrals at `points` by one cell's values from a block of a matrix. */
  private subtractSlopes(
    points: Vector,
    samples: Sample[][][],
    values: Vector,
    matrix: Vector,
    corner: number,
    stride: number,
  ): void {
    const u = new Float64Array(this.equation.g.length);
    this.equation.terms.forEach(({ equation, slopes }, index) =>
      points.forEach((t, k) => {
        const row = corner + (equation * points.length + k) * stride;
        for (const { s, weight, basis } of samples[index][k]) {
          combineUnknowns(values, basis, u);
          for (let i = 0; i < slopes.length; i++) {
            const slope = weight * slopes[i](t, s, u);
            if (Number.isFinite(slope))
              for (let l = 0; l < basis.length; l++) matrix[row + i * basis.length + l] -= slope * basis[l];
          }
        }
      }),
    );
  }

  private densityOn(j: number, { term: { density, separable } }: TermRules): CellDensity {
    const [cell, values] = [this.cells[j], this.values[j]];
    const u = new Float64Array(this.equation.g.length);
    if (this.interpolated === 'solution')
      return (t) => (s) => density(t, s, combineUnknowns(values, cell.basisAt(s), u));
    const interpolant: CellDensity = (t) => {
      const atPoints = cell.points.map((s, k) =>
        density(
          t,
          s,
          u.map((_, i) => values[i * cell.points.length + k]),
        ),
      );
      return (s) => dot(atPoints, cell.basisAt(s));
    };
    if (!separable) return interpolant;
    const forEveryT = interpolant(cell.right);
    return () => forEveryT;
  }
}
