import type { ResidualProbe } from '../../../diagnostics/unresolved-data';
import { cellsBetween, combineUnknowns, type Cell } from '../../../discretisation/space';
import { barycentricBasis, combine } from '../../../numerics/approximation/lagrange';
import { powerMap, type SmoothingMap } from '../../../numerics/approximation/mesh';
import { denseMatrix, factorLu, solveLu, type DenseMatrix } from '../../../numerics/linalg/dense';
import { maxNorm, type Vector } from '../../../numerics/linalg/vector';
import type { SystemState } from '../../../numerics/nonlinear/newton';
import type { Volterra } from '../../../problems/classes/volterra';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import type { Monitor } from '../../descriptor/monitor';
import type { RowRule, RowRules } from './rule';

/** uᵢ = gᵢ + integrals, whatever they are. */
export interface FixedPointEquation extends Pick<
  Volterra,
  'start' | 'length' | 'variable' | 'g' | 'guess' | 'linear' | 'roughPoints'
> {
  cordial?: boolean;
}

/** The polynomials in ξ = (t/length)^(1/ρ), by their values at some nodes, which are values of ξ. */
export function mappedSpace(length: number, nodes: Vector, rho = 1): Cell {
  const power = powerMap(1, rho);
  const map: SmoothingMap = {
    forward: (xi) => length * power.forward(xi),
    inverse: (t) => power.inverse(t / length),
  };
  return cellsBetween([0, 1], nodes, map, barycentricBasis(nodes))[0];
}

/** What sets one global collocation method apart from another. */
export interface SpectralScheme {
  /** The whole interval. */
  space: Cell;
  operator: RowRules;
}

type Row = (RowRule & { xi: Vector })[];

/**
 * The equations u(tₖ) = g(tₖ) + Σ weights·φ(t, s, u(s)) at the m nodes of a space. A vector x holds the values of
 * unknown i from i·m on. The basis is evaluated afresh at each pass, since storing it would take m times the memory.
 */
export class CollocationSystem {
  readonly data: Vector;
  private readonly rows: Row[];

  constructor(
    readonly equation: FixedPointEquation,
    readonly scheme: SpectralScheme,
    monitor: Monitor,
  ) {
    const { points } = scheme.space;
    this.data = monitor.stage('forcing', () =>
      Float64Array.from(equation.g.flatMap((g) => Array.from(points, (t) => g(t)))),
    );
    this.rows = monitor.stage('assemble', () => Array.from(points, (t) => this.rowAt(t)));
  }

  valueAt(x: Vector, t: number, unknown = 0): number {
    const { space } = this.scheme;
    return combine(space.basis, x, unknown * space.basis.size, space.localOf(t));
  }

  /** g + integrals − u at any t > 0, for each unknown. It vanishes at the nodes when x solves the system. */
  residualAt(x: Vector, t: number, row = this.rowAt(t)): number[] {
    const { sums } = this.integrate(row, x);
    return this.equation.g.map((g, i) => g(t) + sums[i] - this.valueAt(x, t, i));
  }

  /** The same, each with ‖K‖ there. */
  probeAt(x: Vector, t: number): ResidualProbe[] {
    const { basis } = this.scheme.space;
    const row = this.rowAt(t);
    const u = new Float64Array(this.equation.g.length);
    const norms = new Float64Array(u.length);
    for (const { term, t: at, s, xi, weights } of row)
      weights.forEach((weight, p) => {
        if (!term.linear) combineUnknowns(x, basis.at(xi[p]), u);
        for (const slope of term.slopes) norms[term.equation] += Math.abs(weight * slope(at, s[p], u));
      });
    return this.residualAt(x, t, row).map((residual, i) => ({ residual, mass: norms[i] }));
  }

  state(x: Vector): SystemState {
    const residual = new Float64Array(x.length);
    let scale = 0;
    this.rows.forEach((row, k) => {
      const { sums, size } = this.integrate(row, x);
      sums.forEach((sum, i) => {
        const at = i * this.rows.length + k;
        residual[at] = x[at] - this.data[at] - sum;
        scale = Math.max(scale, Math.abs(x[at]) + Math.abs(this.data[at]) + size);
      });
    });
    const linearise = () => {
      const { size, values } = this.integralMatrix(x);
      const lu = factorLu(denseMatrix(size, (i, j) => Number(i === j) - values[i * size + j]));
      return (rhs: Vector) => lu && solveLu(lu, rhs);
    };
    return { residual, scale, linearise };
  }

  /** A, the derivative of the integrals by x. The Jacobian is I − A. */
  integralMatrix(x: Vector): DenseMatrix {
    const { basis } = this.scheme.space;
    const m = basis.size;
    const matrix = denseMatrix(x.length);
    const { values } = matrix;
    const u = new Float64Array(this.equation.g.length);
    this.rows.forEach((row, k) => {
      for (const { term, t, s, xi, weights } of row)
        for (let p = 0; p < s.length; p++) {
          const lagrange = basis.at(xi[p]);
          if (!term.linear) combineUnknowns(x, lagrange, u);
          for (let j = 0; j < u.length; j++) {
            const slope = weights[p] * term.slopes[j](t, s[p], u);
            if (slope === 0 || !Number.isFinite(slope)) continue;
            const first = (term.equation * m + k) * x.length + j * m;
            for (let l = 0; l < m; l++) values[first + l] += slope * lagrange[l];
          }
        }
    });
    return matrix;
  }

  private integrate(row: Row, x: Vector): { sums: Vector; size: number } {
    const { basis } = this.scheme.space;
    const u = new Float64Array(this.equation.g.length);
    const sums = new Float64Array(u.length);
    let size = 0;
    for (const { term, t, s, xi, weights } of row) {
      let sum = 0;
      for (let p = 0; p < s.length; p++) {
        const part = weights[p] * term.density(t, s[p], combineUnknowns(x, basis.at(xi[p]), u));
        sum += part;
        size += Math.abs(part);
      }
      sums[term.equation] += sum;
    }
    return { sums, size };
  }

  private rowAt(t: number): Row {
    const { space, operator } = this.scheme;
    const { start, variable } = this.equation;
    const row = t === 0 ? [] : operator(t);
    if (row.some(({ weights }) => !Number.isFinite(maxNorm(weights))))
      throw new Failure(
        'not-finite',
        `The kernel has no finite value at a quadrature point for ${variable} = ${formatNumber(start + t)}. Look for a root or a logarithm outside its domain, or an overflow.`,
      );
    return row.map((quadrature) => ({ ...quadrature, xi: quadrature.s.map((s) => space.localOf(s)) }));
  }
}
