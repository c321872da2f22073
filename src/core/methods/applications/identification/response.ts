import type { RealFunction } from '../../../numerics/approximation/interval';
import { lagrangeBasis } from '../../../numerics/approximation/lagrange';
import { dot, type Vector } from '../../../numerics/linalg/vector';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import { simplexCells, simplexWavelets } from '../../../numerics/wavelets/simplex';

/** An input, which is zero before time 0, and the times at which the output is wanted. */
export interface Excitation {
  input: RealFunction;
  times: number[];
  /** The longest delay in the kernels. */
  memory: number;
  /** The number of Gauss panels across the memory that resolves the input. */
  panels: number;
}

const GAUSS = gaussLegendre(4);
const P = GAUSS.nodes.length;

/** ∫ from 0 to node i of the Lagrange polynomial of node j. */
const RUNNING = Float64Array.from({ length: P * P }, (_, at) => {
  const [end, j] = [GAUSS.nodes[Math.floor(at / P)], at % P];
  const basis = lagrangeBasis(GAUSS.nodes);
  return (
    end *
    dot(
      GAUSS.weights,
      GAUSS.nodes.map((x) => basis.at(end * x)[j]),
    )
  );
});

/**
 * For each time t, the integrals of ∏ u(t − ξᵣ) against the Lagrange functions of every cell.
 * On a cell each factor depends on one local coordinate, and 1 ≥ x₁ ≥ x₂ ≥ x₃ ≥ 0. So the integral is a single one over
 * x₂, of its factor times the running integrals of the first factor from above and of the third from below.
 */
export function responseMoments(
  n: number,
  level: number,
  { input, times, memory, panels }: Excitation,
): Vector[] {
  if (n === 0) return times.map(() => Float64Array.of(1));
  const { lagrange } = simplexWavelets(n);
  const [cells, slabs] = [simplexCells(n, level), 2 ** level];
  const [width, parts] = [memory / slabs, Math.ceil(panels / slabs)];
  const count = (parts + 1) * P;
  const [x, weights] = [new Float64Array(count), new Float64Array(count)];
  const [u, xu, below, xBelow, above, xAbove] = Array.from(
    { length: 6 },
    () => new Float64Array(slabs * count),
  );
  // The integrals over one cell against 1, x₁, x₂ and x₃.
  const powers = new Float64Array(4);
  return times.map((t) => {
    // The input starts inside one slab, so a panel ends at that place in all of them.
    const edges = [...Array.from({ length: parts + 1 }, (_, k) => k / parts), (t / width) % 1].sort(
      (p, q) => p - q,
    );
    for (let i = 0; i < count; i++) {
      const panel = Math.floor(i / P);
      x[i] = edges[panel] + (edges[panel + 1] - edges[panel]) * GAUSS.nodes[i % P];
      weights[i] = (edges[panel + 1] - edges[panel]) * GAUSS.weights[i % P];
    }
    for (let slab = 0; slab < slabs; slab++) {
      for (let i = 0, at = slab * count; i < count; i++, at++) {
        const time = t - (slab + x[i]) * width;
        u[at] = time > 0 ? input(time) : 0;
        xu[at] = x[i] * u[at];
      }
      if (n === 1) continue;
      accumulate(u, slab * count, edges, below, above);
      accumulate(xu, slab * count, edges, xBelow, xAbove);
    }
    const moments = new Float64Array(cells.length * (n + 1));
    cells.forEach((cell, index) => {
      if (Math.max(...cell) * width >= t) return;
      const [first, middle, last] = [cell[0] * count, cell[Math.min(1, n - 1)] * count, cell[n - 1] * count];
      powers.fill(0);
      for (let i = 0; i < count; i++) {
        const own = weights[i] * u[middle + i];
        const outer = n > 1 ? above[first + i] : 1;
        const inner = n > 2 ? below[last + i] : 1;
        powers[0] += outer * own * inner;
        powers[1] += (n > 1 ? xAbove[first + i] : x[i]) * own * inner;
        powers[2] += outer * x[i] * own * inner;
        if (n > 2) powers[3] += outer * own * xBelow[last + i];
      }
      for (let a = 0; a <= n; a++)
        for (let r = 0; r <= n; r++) moments[index * (n + 1) + a] += lagrange[a][r] * powers[r] * width ** n;
    });
    return moments;
  });
}

/** The integrals of one slab's samples from 0 up to each node, and from there to 1. */
function accumulate(samples: Vector, start: number, edges: number[], below: Vector, above: Vector): void {
  let total = 0;
  const end = start + (edges.length - 1) * P;
  for (let at = start, panel = 0; at < end; at += P, panel++) {
    const h = edges[panel + 1] - edges[panel];
    for (let i = 0; i < P; i++) {
      let sum = 0;
      for (let j = 0; j < P; j++) sum += RUNNING[i * P + j] * samples[at + j];
      below[at + i] = total + h * sum;
    }
    for (let j = 0; j < P; j++) total += h * GAUSS.weights[j] * samples[at + j];
  }
  for (let at = start; at < end; at++) above[at] = total - below[at];
}

/** For each time t, ∏ u(t − ξᵣ) at the collocation points of every cell. */
export function responseValues(n: number, level: number, { input, times, memory }: Excitation): Vector[] {
  const { points } = simplexWavelets(n);
  const cells = simplexCells(n, level);
  // Every coordinate is a multiple of one step, so the input is sampled once for each.
  const steps = 2 ** (n + 1) - 1;
  const places = cells.flatMap((cell) =>
    points.flatMap((x) => x.map((y, r) => Math.round((cell[r] + y) * steps))),
  );
  const samples = new Float64Array(steps * 2 ** level);
  return times.map((t) => {
    for (let k = 0; k < samples.length; k++) {
      const time = t - (k * memory) / samples.length;
      samples[k] = time > 0 ? input(time) : 0;
    }
    const values = new Float64Array(cells.length * (n + 1)).fill(1);
    for (let i = 0; i < values.length; i++)
      for (let r = 0; r < n; r++) values[i] *= samples[places[i * n + r]];
    return values;
  });
}

/** The values of the orthogonal projection of a function, from its moments. */
export function projectedValues(n: number, level: number, memory: number, moments: Vector): Vector {
  const { inverseMass } = simplexWavelets(n);
  const volume = (memory / 2 ** level) ** n;
  const values = new Float64Array(moments.length);
  for (let at = 0; at < values.length; at += n + 1)
    for (let a = 0; a <= n; a++)
      for (let b = 0; b <= n; b++) values[at + a] += (inverseMass[a][b] * moments[at + b]) / volume;
  return values;
}
