import { norm2, scale, type Vector } from '../../numerics/linalg/vector';
import { seededRandom } from '../../numerics/random';

/** The heights of a random step function on `cells` equal cells, whose L² norm is exactly `norm`. */
export function whiteNoise(seed: number, cells: number, length: number, norm: number): Vector {
  const { normal } = seededRandom(seed);
  const heights = new Float64Array(cells).map(normal);
  return scale(heights, norm / (norm2(heights) * Math.sqrt(length / cells)));
}
