import type { DefectCorrection } from '../../../discretisation/multigrid/defect-correction';
import { interpolationMatrix } from '../../../discretisation/multigrid/transfer';
import { discretise, type AffineRows, type LinearDiscretisation } from '../../../discretisation/nodal/linear';
import { productWeights, resolvent } from '../../../discretisation/nodal/operator';
import { PiecewiseSpace } from '../../../discretisation/space';
import { twoSidedMesh } from '../../../numerics/approximation/mesh';
import { DenseMatrix } from '../../../numerics/linalg/dense';
import { addScaled, minus, plus, type LinearMap, type Vector } from '../../../numerics/linalg/vector';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { once } from '../../../support/cache';
import type { Monitor } from '../../descriptor/monitor';
import type { Meshing } from './meshing';
import { isModified, localNodes, type Projection, type TwoGridScheme } from './theory';

/** Product integration Tπₘ on a graded mesh, which stands for the operator in every approximation. */
export interface FineGrid extends LinearDiscretisation {
  /** The same kind of space with another number of cells. */
  spaceOf(cells: number): PiecewiseSpace;
  /** At its own nodes. */
  rows: () => AffineRows;
  /** uₘ at the nodes, by LU. */
  solveDirectly(): Vector;
}

export function fineGrid(
  equation: Hammerstein,
  { interpolation, grading, cells }: Meshing & { cells: number },
  monitor?: Monitor,
): FineGrid {
  const { domain } = equation;
  const spaceOf = (n: number): PiecewiseSpace =>
    new PiecewiseSpace(domain, twoSidedMesh(domain[1] - domain[0], n, grading), localNodes(interpolation));
  const space = spaceOf(cells);
  const discretisation = discretise(equation, space, productWeights(equation, space));
  const rows = once(() => discretisation.rowsAt(space.nodes, monitor));
  return {
    ...discretisation,
    spaceOf,
    rows,
    solveDirectly: once(() => resolvent(rows().K, 'cells')(rows().g())),
  };
}

/**
 * A fine grid and a coarse projection πₙ. A whole function is held by its values at the fine nodes and then at
 * the coarse ones: these are seldom fine nodes, and interpolating onto them would spoil the order.
 */
export class GridPair {
  readonly coarse: PiecewiseSpace;
  readonly atCoarse: AffineRows;
  /** πₙTπₙ. */
  readonly A: DenseMatrix;
  /** Coarse values to fine ones. */
  readonly prolong: LinearMap;
  /** (I − A)⁻¹, factored on first use. */
  readonly collocate: () => LinearMap;
  /** πₙ(T + T(I − πₙ)T)πₙ, the one system behind the modified projection. */
  readonly modifiedMatrix: () => DenseMatrix;
  private readonly solveModified: () => LinearMap;

  constructor(
    readonly fine: FineGrid,
    readonly cells: number,
    /** The option that sets `cells`, for messages. */
    readonly option: string,
  ) {
    this.coarse = fine.spaceOf(cells);
    const { nodes } = this.coarse;
    const prolongation = interpolationMatrix(this.coarse, fine.space);
    const onCoarse = (row: Vector): Vector => prolongation.applyTransposed(row);
    this.prolong = (w) => prolongation.apply(w);
    this.atCoarse = fine.rowsAt(nodes);
    this.A = DenseMatrix.ofRows(this.atCoarse.K.lines().map(onCoarse));
    this.collocate = once(() => resolvent(this.A, option));
    this.modifiedMatrix = once(() => {
      // (I − πₙ)Tπₙ at the fine nodes.
      const A = this.A.lines();
      const D = fine
        .rows()
        .K.lines()
        .map((row, i) =>
          prolongation.lines[i].reduce(
            (sum, weight, k) => addScaled(sum, -weight, A[prolongation.firsts[i] + k]),
            onCoarse(row),
          ),
        );
      return DenseMatrix.ofRows(
        this.atCoarse.K.lines().map((row, i) =>
          D.reduce((sum, d, j) => addScaled(sum, row[j], d), A[i].slice()),
        ),
      );
    });
    this.solveModified = once(() => resolvent(this.modifiedMatrix(), option));
  }

  finePart = (v: Vector): Vector => v.subarray(0, this.fine.space.nodes.length);
  coarsePart = (v: Vector): Vector => v.subarray(this.fine.space.nodes.length);
  g = (): Vector => joined(this.fine.rows().g(), this.atCoarse.g());
  K = (v: Vector): Vector => joined(this.fine.rows().K.apply(v), this.atCoarse.K.apply(v));
  /** The piecewise polynomial with these coarse values. */
  spline = (w: Vector): Vector => joined(this.prolong(w), w);
  /** (I − πₙ)v. */
  remainder = (v: Vector): Vector => minus(v, this.spline(this.coarsePart(v)));
  /** (I − πₙTπₙ)⁻¹πₙb. */
  collocation = (b: Vector): Vector => this.spline(this.collocate()(this.coarsePart(b)));

  /** (I − Tₙᴹ)⁻¹b for Tₙᴹ = πₙT + Tπₙ − πₙTπₙ. It is w + (I − πₙ)(b + Tw), with w from one coarse system. */
  modified = (b: Vector): Vector => {
    const w = this.spline(
      this.solveModified()(plus(this.coarsePart(b), this.atCoarse.K.apply(this.remainder(b)))),
    );
    return plus(w, this.remainder(plus(b, this.K(w))));
  };

  /** One of the four approximations at the fine nodes. */
  approximate(approximation: Projection): Vector {
    const g = this.g();
    const u = isModified(approximation) ? this.modified(g) : this.collocation(g);
    return this.finePart(approximation.startsWith('iterated') ? plus(g, this.K(u)) : u);
  }
}

function joined(fine: Vector, coarse: Vector): Vector {
  const whole = new Float64Array(fine.length + coarse.length);
  whole.set(fine);
  whole.set(coarse, fine.length);
  return whole;
}

/** Method 1 is v + S(ρ) and method 2 is v + ρ + S(Tρ), for the residual ρ and a coarse solver S. */
export function twoGridIteration(pair: GridPair, scheme: TwoGridScheme | 'collocation-1'): DefectCorrection {
  const g = pair.g();
  const S: LinearMap = scheme.startsWith('modified')
    ? pair.modified
    : scheme.startsWith('collocation')
      ? pair.collocation
      : (b) => plus(pair.collocation(b), pair.remainder(b));
  return {
    start: new Float64Array(g.length),
    residual: (v) => minus(plus(g, pair.K(v)), v),
    step(v, residual) {
      const [smoothed, defect] = scheme.endsWith('1') ? [v, residual] : [plus(v, residual), pair.K(residual)];
      return { smoothed, corrected: plus(smoothed, S(defect)) };
    },
    coarse: { cells: pair.cells, option: pair.option },
  };
}
