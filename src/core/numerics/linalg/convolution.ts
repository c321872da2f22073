import FFT from 'fft.js';
import type { LinearMap, Vector } from './vector';

/** The side of the periodic grid in which a convolution on n × n points does not wrap round. */
export const paddedSize = (n: number): number => 2 ** Math.ceil(Math.log2(2 * n));

/**
 * z ↦ Σₖₗ w(i − k, j − l) zₖₗ on an n × n grid with i running fastest, by FFT in O(n² log n).
 * `w` is called once for each pair of differences.
 */
export function planeConvolution(n: number, w: (di: number, dj: number) => number): LinearMap {
  const size = paddedSize(n);
  const fft = new FFT(size);
  const [line, image] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  /** Transforms the first `count` lines of complex numbers, whose entries are `stride` apart. */
  const sweep = (
    data: Vector,
    count: number,
    stride: number,
    way: 'transform' | 'inverseTransform',
  ): void => {
    for (let l = 0; l < count; l++) {
      const first = stride === 1 ? 2 * l * size : 2 * l;
      for (let k = 0, at = first; k < line.length; k += 2, at += 2 * stride) {
        line[k] = data[at];
        line[k + 1] = data[at + 1];
      }
      fft[way](image, line);
      for (let k = 0, at = first; k < line.length; k += 2, at += 2 * stride) {
        data[at] = image[k];
        data[at + 1] = image[k + 1];
      }
    }
  };
  const [spectrum, work] = [new Float64Array(2 * size * size), new Float64Array(2 * size * size)];
  for (let dj = 1 - n; dj < n; dj++)
    for (let di = 1 - n; di < n; di++)
      spectrum[2 * (((dj + size) % size) * size + ((di + size) % size))] = w(di, dj);
  sweep(spectrum, size, 1, 'transform');
  sweep(spectrum, size, size, 'transform');
  const slot = (k: number): number => 2 * (Math.floor(k / n) * size + (k % n));
  return (z) => {
    work.fill(0);
    for (let k = 0; k < z.length; k++) work[slot(k)] = z[k];
    sweep(work, n, 1, 'transform');
    sweep(work, size, size, 'transform');
    for (let k = 0; k < work.length; k += 2) {
      const real = work[k] * spectrum[k] - work[k + 1] * spectrum[k + 1];
      work[k + 1] = work[k] * spectrum[k + 1] + work[k + 1] * spectrum[k];
      work[k] = real;
    }
    sweep(work, size, size, 'inverseTransform');
    sweep(work, n, 1, 'inverseTransform');
    return z.map((_, k) => work[slot(k)]);
  };
}
