import { halvingTransfer, type Transfer } from '../../../discretisation/multigrid/transfer';
import { discretise, type AffineRows, type LinearDiscretisation } from '../../../discretisation/nodal/linear';
import { productWeights, resolvent, ruleWeights } from '../../../discretisation/nodal/operator';
import { PiecewiseSpace } from '../../../discretisation/space';
import { gradedMesh } from '../../../numerics/approximation/mesh';
import type { Operator } from '../../../numerics/linalg/operator';
import type { LinearMap } from '../../../numerics/linalg/vector';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { endPowerOf, smoothingOf } from '../../../problems/kernel/singularity';
import { once } from '../../../support/cache';
import type { Monitor } from '../../descriptor/monitor';
import type { NewtonCotesRule } from './options';

/** The lowest level that has the nodes for a rule's prolongation. */
export const lowestLevel = (rule: NewtonCotesRule): number => (rule === 'simpson' ? 2 : 0);

/** 2 or 4, unless the kernel limits what Simpson's rule gains or makes the solution rough at the ends. */
export function ruleOrder({ singularity }: Hammerstein, rule: NewtonCotesRule): number {
  const full = rule === 'trapezoid' ? 2 : 3 + Math.min(1, smoothingOf(singularity));
  return Math.min(full, 2 * endPowerOf(singularity));
}

/** Nyström's method on 2^level equal cells. */
export interface NystromGrid extends LinearDiscretisation {
  rows: () => AffineRows;
  K: LinearMap;
  /** (I − K)⁻¹, by LU. */
  solve: LinearMap;
  /** To the level below. */
  transfer(): Transfer;
}

/** The grids of one equation, each built when it is first needed. */
export class NestedGrids {
  /** Multiplications so far, in products with K and in direct solves. */
  work = 0;
  private readonly built: NystromGrid[] = [];
  /** The plain rule serves; otherwise the kernel is integrated against the rule's polynomials. */
  private readonly isPlain: boolean;

  constructor(
    readonly equation: Hammerstein,
    readonly rule: NewtonCotesRule,
    finest: number,
    private readonly monitor?: Monitor,
  ) {
    const { singularity, kernel, domain } = equation;
    // The trapezoidal rule keeps its order across a kink on the diagonal, and Simpson's does not.
    const isSmoothEnough =
      singularity.kind === 'smooth' || (singularity.kind === 'kink' && rule === 'trapezoid');
    this.isPlain =
      isSmoothEnough && !singularity.elsewhere && kernel.scale * 2 ** finest >= domain[1] - domain[0];
  }

  at(level: number): NystromGrid {
    return (this.built[level] ??= this.build(2 ** level));
  }

  /** A product with a matrix, counted as work. */
  product(matrix: () => Operator): LinearMap {
    return (x) => {
      this.work += matrix().stored;
      return matrix().apply(x);
    };
  }

  private build(cells: number): NystromGrid {
    const { equation, rule } = this;
    const { domain } = equation;
    const length = domain[1] - domain[0];
    const local = rule === 'simpson' ? [0, 0.5, 1] : [0, 1];
    const space = new PiecewiseSpace(domain, gradedMesh(length, cells / (local.length - 1), 1), local);
    const weights = space.nodes.map((_, j) => {
      const inner = rule === 'simpson' ? (2 + 2 * (j % 2)) / 3 : 1;
      return ((j % cells === 0 ? inner / 2 : inner) * length) / cells;
    });
    const weightsAt = this.isPlain
      ? ruleWeights(equation, space.nodes, weights)
      : productWeights(equation, space);
    const discretisation = discretise(equation, space, weightsAt);
    const rows = once(() => discretisation.rowsAt(space.nodes, this.monitor));
    const inverse = once(() => {
      this.work += (cells + 1) ** 3 / 3;
      return resolvent(rows().K, 'the coarse level');
    });
    return {
      ...discretisation,
      rows,
      K: this.product(() => rows().K),
      solve: (b) => {
        this.work += b.length ** 2;
        return inverse()(b);
      },
      transfer: once(() => halvingTransfer(cells / 2, rule === 'simpson' ? 4 : 2)),
    };
  }
}
