// The blur (Kv)(x) = ∫₀¹ g((x − y)/σ)/σ · v(y) dy, applied to piecewise linear functions.
import erfc from '@stdlib/math-base-special-erfc';
import { clamp, compositeNodes, uniformPoints } from '../../../numerics/approximation/interval';
import { cellAt } from '../../../numerics/approximation/mesh';
import { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';

/** What lies beyond the ends: nothing, the mirror image, or more of a scene that is unknown. */
export type Edges = 'dark' | 'mirror' | 'open';

/** One direction of a picture, mapped to [0, 1] and cut into equal cells. */
export interface BlurAxis {
  cells: number;
  sigma: number;
  edges: Edges;
  quadrature: 'exact' | 'graded';
}

/** Beyond this many σ the kernel holds 8e-11 of its mass, and is left out. */
export const REACH = 6.5;

export const gaussian = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** The collocation points: the thirds of each cell. */
export const thirdPoints = (cells: number): Float64Array => compositeNodes([0, 1], cells, [1 / 3, 2 / 3]);

/** ∫K dy and ∫K·(y − p)/(q − p) dy over [p, q]. */
type Moments = (x: number, p: number, q: number, sigma: number) => [number, number];

/** On a cell of fewer σ than this the closed form cancels, and a Taylor series about its middle is the more exact. */
const SHORT_CELL = 2e-3;

const exactMoments: Moments = (x, p, q, sigma) => {
  const from = (p - x) / sigma;
  const to = (q - x) / sigma;
  const width = (q - p) / sigma;
  if (width < SHORT_CELL) {
    const z = (from + to) / 2;
    const mass = width * gaussian(z) * (1 + (width * width * (z * z - 1)) / 24);
    return [mass, mass * (0.5 - (z * width) / 12)];
  }
  const side = from + to > 0 ? Math.SQRT1_2 : -Math.SQRT1_2;
  const mass = Math.abs(erfc(side * from) - erfc(side * to)) / 2;
  return [mass, (gaussian(from) - gaussian(to) - from * mass) / width];
};

const GRADED_LAYERS = 16;

/** The paper's rule: the layer at distances 2^(ι−m) to 2^(ι+1−m) from x gets ι + 1 Gauss points. */
const gradedMoments: Moments = (x, p, q, sigma) => {
  const moments: [number, number] = [0, 0];
  const farthest = Math.max(q - x, x - p);
  for (let layer = 0, near = 0; near < farthest; layer++) {
    const far = 2 ** (layer + 1 - GRADED_LAYERS);
    for (const start of [x + near, x - far]) {
      const [from, to] = [Math.max(p, start), Math.min(q, start + far - near)];
      if (from >= to) continue;
      const { nodes, weights } = gaussLegendre(layer + 1);
      nodes.forEach((node, k) => {
        const y = from + (to - from) * node;
        const share = ((to - from) * weights[k] * gaussian((y - x) / sigma)) / sigma;
        moments[0] += share;
        moments[1] += (share * (y - p)) / (q - p);
      });
    }
    near = far;
  }
  return moments;
};

/** The point x, and unless the edges are dark its reflections in them, as far as the kernel reaches. */
function reflections(x: number, { sigma, edges }: BlurAxis): number[] {
  if (edges === 'dark') return [x];
  const reach = REACH * sigma;
  const turns = Math.ceil(reach / 2) + 1;
  return Array.from({ length: 2 * turns + 1 }, (_, k) => 2 * (k - turns))
    .flatMap((shift) => [shift + x, shift - x])
    .filter((point) => point > -reach && point < 1 + reach);
}

/**
 * A row for each node. Cell c of `knots` owns columns c·step and c·step + 1, whose functions are linear on it and
 * are 1 at `inset` of its length from one end, and 0 as far from the other.
 */
function integrate(
  axis: BlurAxis,
  knots: readonly number[],
  step: number,
  inset: number,
  moments: Moments,
): RowMatrix {
  const reach = REACH * axis.sigma;
  const cellsNear = (x: number): number[] => [x - reach, x + reach].map((y) => cellAt(knots, clamp(y, 0, 1)));
  const runs = Array.from(thirdPoints(axis.cells), (node) => {
    const [first, last] = cellsNear(node);
    const values = new Float64Array((last - first) * step + 2);
    for (const x of reflections(node, axis)) {
      const [from, to] = cellsNear(x);
      for (let cell = Math.max(first, from); cell <= Math.min(last, to); cell++) {
        const [mass, slope] = moments(x, knots[cell], knots[cell + 1], axis.sigma);
        const right = (slope - inset * mass) / (1 - 2 * inset);
        values[(cell - first) * step] += mass - right;
        values[(cell - first) * step + 1] += right;
      }
    }
    return { first: first * step, values };
  });
  return RowMatrix.ofRuns(runs);
}

/** K on the discontinuous piecewise linear functions, from values at the nodes to values at the nodes. */
export function nodalKernel(axis: BlurAxis): RowMatrix {
  const moments = axis.quadrature === 'exact' ? exactMoments : gradedMoments;
  return integrate(axis, uniformPoints([0, 1], axis.cells + 1), 2, 1 / 3, moments);
}

/** The exact blur, at the nodes, of the broken line through samples at `positions`. */
export function blurring(axis: BlurAxis, positions: readonly number[]): RowMatrix {
  return integrate(axis, positions, 1, 0, exactMoments);
}
