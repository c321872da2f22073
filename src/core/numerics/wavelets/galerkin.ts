import { clamp } from '../approximation/interval';
import type { BlockPattern } from '../linalg/formats/block-pattern';
import { WaveletMatrix } from '../linalg/formats/wavelet-matrix';
import type { Vector } from '../linalg/vector';
import { CellPairs, type PairKernel } from './cell-pairs';
import { WaveletImages, type CellMoments } from './images';
import { supportsBefore, supportsOn } from './multiwavelet';
import { LINEAR, SHAPES, toOrthonormal } from './orthonormal';

/**
 * The kept entries of [⟨w′, w − Kw⟩] in the orthonormal linear basis, in O(entries) operations.
 *
 * Each entry is computed from the finer of its two wavelets: a support gives its rows up to its own level,
 * and its columns above that level. In this order every row is filled from left to right.
 */
export function assembleGalerkin(
  problem: PairKernel,
  pattern: BlockPattern,
  onProgress?: (fraction: number) => void,
): WaveletMatrix {
  const { level: finest, size } = pattern;
  const matrix = new WaveletMatrix(pattern);
  const { values } = matrix;
  // A thousandth of h², the error of the method.
  const pairs = new CellPairs(problem, finest, clamp(1e-3 / 4 ** finest, 1e-14, 1e-9));
  const images = new WaveletImages(LINEAR, finest);
  const next = Int32Array.from({ length: size }, (_, row) => matrix.rowStart(row));
  const stash = new Float64Array(2 * size);
  const runs = pattern.newRuns();
  const transposed = pattern.transposed();

  const place = (entries: Vector, index: number, upTo: number, isRow: boolean): void => {
    for (let c = 0; c <= upTo; c++) {
      const end = 2 * (supportsBefore(c) + runs[2 * c + 1]);
      for (let k = 2 * (supportsBefore(c) + runs[2 * c]); k < end; k++)
        values[next[isRow ? index : k]++] = Number(k === index) - entries[k];
    }
  };
  for (let level = 0, index = 0; level <= finest; level++) {
    for (let support = 0; support < supportsOn(level); support++, index += 2) {
      if (index % 256 === 0) onProgress?.(index / size);
      for (const isRow of level === 0 ? [true] : [true, false]) {
        const upTo = isRow ? level : level - 1;
        (isRow ? pattern : transposed).runs(level, support, runs);
        functionalsOf(pairs, level, support, isRow, stash).forEach((functional, j) =>
          place(toOrthonormal(images.of(functional, runs, upTo), upTo, runs), index + j, upTo, isRow),
        );
      }
    }
  }
  return matrix;
}

/**
 * φ ↦ ⟨w, Kφ⟩, or ⟨φ, Kw⟩ for a column, for the two wavelets of a support. They share their quadrature:
 * the first leaves the moments of the second in `stash`.
 */
function functionalsOf(
  pairs: CellPairs,
  level: number,
  support: number,
  isRow: boolean,
  stash: Vector,
): CellMoments[] {
  const [shape, otherShape] = SHAPES[Math.min(level, 1)];
  const height = Math.sqrt(supportsOn(level));
  const [ownStride, otherStride] = isRow ? [2, 1] : [1, 2];
  const compute: CellMoments = (c, first, end, out) => {
    for (let cell = first; cell < end; cell++) {
      const at = (2 << c) + 2 * cell;
      out[2 * cell] = out[2 * cell + 1] = stash[at] = stash[at + 1] = 0;
      for (let node = 0; node < shape.length; node += 2) {
        const own = 2 * support + node / 2;
        const block = isRow ? pairs.block(level, own, c, cell) : pairs.block(c, cell, level, own);
        for (let i = 0; i < 2; i++) {
          const p = height * block[i * otherStride];
          const q = height * block[i * otherStride + ownStride];
          out[2 * cell + i] += shape[node] * p + shape[node + 1] * q;
          stash[at + i] += otherShape[node] * p + otherShape[node + 1] * q;
        }
      }
    }
  };
  const recall: CellMoments = (c, first, end, out) => {
    for (let k = 2 * first; k < 2 * end; k++) out[k] = stash[(2 << c) + k];
  };
  return [compute, recall];
}
