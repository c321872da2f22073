// discretisation/ holds what families of methods share: the nodal operator, marching, the multigrid cycle,
// augmentation, regularisation, and here the space that they all work in.
//
// It is the piecewise polynomials, held by their values at nodes. Places are distances from the left end, since
// a graded cell can be far below the rounding of the user's variable.

import { compositeNodes, type Interval, type RealFunction } from '../numerics/approximation/interval';
import { combine, lagrangeBasis, type PolynomialBasis } from '../numerics/approximation/lagrange';
import { cellAt, gradedMesh, powerMap, type SmoothingMap } from '../numerics/approximation/mesh';
import type { Vector } from '../numerics/linalg/vector';

/** One piece: the polynomials in a local variable on [0, 1], with a basis that is 1 at one point and 0 at the others. */
export class Cell {
  readonly width: number;

  constructor(
    readonly left: number,
    readonly right: number,
    readonly points: Vector,
    readonly basis: PolynomialBasis,
    /** The local variable, where it is not linear in the distance. */
    private readonly mapped?: (distance: number) => number,
  ) {
    this.width = right - left;
  }

  localOf(distance: number): number {
    return this.mapped ? this.mapped(distance) : (distance - this.left) / this.width;
  }

  /** The array is reused by the next call. */
  basisAt(distance: number): Vector {
    return this.basis.at(this.localOf(distance));
  }
}

/** Polynomials in σ between `knots`, where the distance is map.forward(σ), with nodes at `local` ⊂ [0, 1]. */
export function cellsBetween(
  knots: readonly number[],
  local: ArrayLike<number>,
  map: SmoothingMap = powerMap(1, 1),
  basis = lagrangeBasis(local),
): Cell[] {
  return knots.slice(1).map((to, j) => {
    const from = knots[j];
    const points = Float64Array.from(local, (x) => map.forward(x === 1 ? to : from + x * (to - from)));
    return new Cell(
      map.forward(from),
      map.forward(to),
      points,
      basis,
      (t) => (map.inverse(t) - from) / (to - from),
    );
  });
}

/** The same basis on every cell of a mesh. Its lists are made when first asked for, since a mesh may have a million cells. */
export class PiecewiseSpace {
  readonly local: Vector;
  readonly basis: PolynomialBasis;
  readonly cells: number;
  /** The cells are equal, and share no node. */
  readonly isUniform: boolean;
  /** Cell c has the nodes from c·stride on. */
  readonly stride: number;
  readonly size: number;
  private readonly made: { knots?: number[]; distances?: Vector; nodes?: Vector } = {};

  /** `mesh` is the knots, or a number of equal cells. Between knots, neighbours share a node that lies on their common one. */
  constructor(
    readonly domain: Interval,
    mesh: number[] | number,
    local: ArrayLike<number>,
    sharesNodes = typeof mesh !== 'number',
  ) {
    this.local = Float64Array.from(local);
    this.basis = lagrangeBasis(this.local);
    this.isUniform = typeof mesh === 'number';
    this.cells = typeof mesh === 'number' ? mesh : mesh.length - 1;
    if (typeof mesh !== 'number') this.made.knots = mesh;
    this.stride = local.length - Number(sharesNodes && local[0] === 0 && this.local.at(-1) === 1);
    this.size = (this.cells - 1) * this.stride + local.length;
  }

  get knots(): number[] {
    return (this.made.knots ??= gradedMesh(this.domain[1] - this.domain[0], this.cells, 1));
  }

  /** Of the nodes. */
  get distances(): Vector {
    if (this.made.distances) return this.made.distances;
    const { knots, stride } = this;
    const distances = new Float64Array(this.size);
    for (let c = 0; c < this.cells; c++)
      this.local.forEach((x, i) => (distances[c * stride + i] = (1 - x) * knots[c] + x * knots[c + 1]));
    return (this.made.distances = distances);
  }

  /** In the user's variable. */
  get nodes(): Vector {
    const [a, b] = this.domain;
    return (this.made.nodes ??= this.isUniform
      ? compositeNodes(this.domain, this.cells, this.local)
      : this.distances.map((distance) => Math.min(b, a + distance)));
  }

  /** The first node of the cell that holds a distance, and the place in that cell. */
  locate(distance: number, cell = cellAt(this.knots, distance)): [number, number] {
    const { knots } = this;
    return [cell * this.stride, (distance - knots[cell]) / (knots[cell + 1] - knots[cell])];
  }

  interpolant(values: Vector): RealFunction {
    return (t) => combine(this.basis, values, ...this.locate(t - this.domain[0]));
  }
}

/** Every unknown, from its values at a cell's points (those of unknown i from i·m on) and the basis at some point. */
export function combineUnknowns(
  values: Vector,
  basis: Vector,
  into: Vector = new Float64Array(values.length / basis.length),
): Vector {
  for (let i = 0, k = 0; i < into.length; i++) {
    let sum = 0;
    for (let l = 0; l < basis.length; l++) sum += values[k++] * basis[l];
    into[i] = sum;
  }
  return into;
}
