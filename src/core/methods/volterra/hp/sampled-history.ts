import type { CellDensity } from '../../../discretisation/marching/history';
import type { Cell } from '../../../discretisation/space';
import type { Vector } from '../../../numerics/linalg/vector';
import { gaussJacobi } from '../../../numerics/quadrature/gauss';
import type { VolterraTerm } from '../../../problems/classes/volterra/term';
import { FAR, sampledWeights, type ProductWeights } from './weights';

/**
 * One term's integrals by the rules of Wang and Chen (2023), for cells with Gauss points. Only (t − s)^−ν is
 * integrated exactly. The rest is sampled: at the points of a finished cell, and at Gauss–Jacobi nodes on the current one.
 */
export class SampledHistory {
  private readonly weightsBySize: ProductWeights[] = [];
  private readonly finished: { cell: Cell; density: CellDensity; first: number }[] = [];
  private readonly nodes: Vector;
  private readonly densities: Vector;
  private readonly offsets: Vector;
  private readonly kernels: Vector;
  private count = 0;

  /** `capacity` is the number of points of all the cells. */
  constructor(
    readonly term: VolterraTerm,
    capacity: number,
  ) {
    [this.nodes, this.densities, this.offsets, this.kernels] = [0, 1, 2, 3].map(
      () => new Float64Array(capacity),
    );
  }

  /** Visits a rule for the part of a cell below t: each node s with its weight times k(t, s). */
  forEachNode(t: number, { left, right, points }: Cell, visit: (s: number, weight: number) => void): void {
    const { kernel, nu } = this.term;
    if (t > right) {
      const weights = this.weightsFor(points.length).near((t - right) / (right - left));
      points.forEach((s, j) => visit(s, (right - left) * weights[j] * kernel(t, s, t - s)));
    } else if (t > left) {
      const { nodes, weights } = gaussJacobi(points.length, -nu, 0);
      nodes.forEach((x, j) => {
        const s = left + (t - left) * x;
        visit(s, (t - left) * weights[j] * (1 - x) ** nu * kernel(t, s, (t - left) * (1 - x)));
      });
    }
  }

  finish(cell: Cell, density: CellDensity): void {
    this.finished.push({ cell, density, first: this.count });
    this.nodes.set(cell.points, this.count);
    if (this.term.separable) this.densities.set(cell.points.map(density(cell.right)), this.count);
    this.count += cell.points.length;
  }

  /** The integral up to t over the finished cells. */
  at(t: number): number {
    const { nodes, densities, offsets, kernels, finished, term } = this;
    const passed = finished.findLastIndex(({ cell }) => cell.right < t) + 1;
    const current = finished.at(passed);
    const count = current?.first ?? this.count;
    for (let k = 0; k < count; k++) offsets[k] = t - nodes[k];
    term.integrand().row(t, nodes, offsets, kernels, count);
    let total = 0;
    if (current) this.forEachNode(t, current.cell, (s, weight) => (total += weight * current.density(t)(s)));
    for (let l = 0; l < passed; l++) {
      const { cell, density, first } = finished[l];
      const { left, right, points } = cell;
      if (!term.separable) densities.set(points.map(density(t)), first);
      const width = right - left;
      const weights = this.weightsFor(points.length);
      const near = t - right < FAR * width ? weights.near((t - right) / width) : undefined;
      let sum = 0;
      for (let j = 0, k = first; j < points.length; j++, k++)
        sum += (near ? near[j] : weights.far(j, width / offsets[k])) * kernels[k] * densities[k];
      total += width * sum;
    }
    return total;
  }

  private weightsFor(m: number): ProductWeights {
    return (this.weightsBySize[m] ??= sampledWeights(m, this.term.nu));
  }
}
