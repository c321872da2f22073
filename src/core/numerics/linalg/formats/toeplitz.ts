import { compositeNodes } from '../../approximation/interval';
import { ProductQuadrature } from '../../quadrature/product';
import type { Assembly } from '../../wavelets/assemble';
import { supportsBefore, supportsOn, type Multiwavelet } from '../../wavelets/multiwavelet';
import { addScaled, type Vector } from '../vector';
import type { BlockPattern } from './block-pattern';
import { BlockMatrix } from './block-sparse';

/**
 * The distinct entries of a pair of levels. Row support e takes the rows of phase e mod 2^coarser, and
 * these start `reach` column supports before the first one that it meets.
 */
interface Band {
  /** By how many halvings the column's support is finer, or coarser, than the row's. */
  finer: number;
  coarser: number;
  reach: number;
  /** In column supports. */
  width: number;
  /** Its place among the stored values. */
  start: number;
  end: number;
}

/** By row level, then column level. */
function bandsOf(pattern: BlockPattern): Band[][] {
  const levels = Array.from({ length: pattern.level + 1 }, (_, level) => level);
  let end = 0;
  return levels.map((r) =>
    levels.map((c) => {
      const halvings = Math.max(c, 1) - Math.max(r, 1);
      const [finer, coarser] = [Math.max(0, halvings), Math.max(0, -halvings)];
      const reach = Math.ceil(pattern.margin(r, c) / 2 ** coarser) | 0;
      const width = (1 << finer) + 2 * reach;
      const start = end;
      end += (1 << coarser) * width * pattern.order * pattern.order;
      return { finer, coarser, reach, width, start, end };
    }),
  );
}

/** How many numbers a ToeplitzMatrix stores: O(N), where the pattern has O(N log N). */
export function distinctEntries(pattern: BlockPattern): number {
  return bandsOf(pattern)[pattern.level][pattern.level].end;
}

/**
 * The kept entries of [⟨ℓ, Kw⟩] for a kernel k(t − s). Moving ℓ and w together leaves an entry as it is,
 * so each pair of levels is block Toeplitz, and one period of it is stored.
 */
export class ToeplitzMatrix extends BlockMatrix {
  readonly values: Float64Array;
  private readonly bands: Band[][];

  constructor(assembly: Omit<Assembly, 'multiplier'>) {
    const { pattern, wavelet, onProgress } = assembly;
    super(pattern);
    this.bands = bandsOf(pattern);
    this.values = new Float64Array(distinctEntries(pattern));

    // Of the first cell or support of a level, each function's image at every node of the interval and of
    // its copy to the left. No other images are needed, as the rest are shifts of these.
    let moments = finestMoments(assembly);
    let parents: Vector[] = moments.map((table) => new Float64Array(table.length));
    const images = moments.map((table) => new Float64Array(table.length));
    for (let c = pattern.level; c > 0; c--) {
      onProgress?.(1 - c / pattern.level);
      mergeHalves(wavelet, moments, pattern.size >> c, parents, images);
      this.fillColumns(wavelet, c, images);
      [moments, parents] = [parents, moments];
    }
    this.fillColumns(wavelet, 0, moments);
  }

  protected locate(rowLevel: number, support: number, runs: Int32Array, places: Int32Array): void {
    const { order, level } = this.pattern;
    const bands = this.bands[rowLevel];
    this.pattern.runs(rowLevel, support, runs);
    for (let c = 0; c <= level; c++) {
      const { finer, coarser, reach, width, start } = bands[c];
      const phase = support & ((1 << coarser) - 1);
      const first = supportsBefore(c) + ((support << finer) >> coarser) - reach;
      places[2 * c] = start + order * (phase * order * width - first);
      places[2 * c + 1] = order * width;
    }
  }

  /** Applies the functionals of every level to the images of the functions of level c. */
  private fillColumns(wavelet: Multiwavelet, c: number, images: Vector[]): void {
    const { order, level, size } = this.pattern;
    const { values } = this;
    const columnStep = (size / supportsOn(c)) | 0;
    for (let r = 0; r <= level; r++) {
      const { coarser, reach, width, start } = this.bands[r][c];
      const rowStep = (size / supportsOn(r)) | 0;
      const { own, shared } = nodesOfFunctionals(wavelet, r, level);
      for (let phase = 0; phase < 1 << coarser; phase++) {
        const from = size + phase * rowStep + reach * columnStep;
        const at = start + phase * width * order * order;
        applyFunctionals(wavelet, own, shared, images, from, columnStep, width, values, at);
      }
    }
  }
}

/** The rows of one support: its functionals, moved to node `from` and then back by `step` at a time. */
function applyFunctionals(
  { order, predict }: Multiwavelet,
  own: Int32Array,
  shared: Int32Array,
  images: Vector[],
  from: number,
  step: number,
  width: number,
  out: Float64Array,
  at: number,
): void {
  for (let j = 0; j < order; j++) {
    for (let k = 0; k < order; k++) {
      const image = images[k];
      for (let g = 0, node = from; g < width; g++, node -= step) {
        let sum = image[node + own[j]];
        for (let i = 0; i < shared.length; i++) sum -= predict[j * order + i] * image[node + shared[i]];
        out[at + (j * width + g) * order + k] = sum;
      }
    }
  }
}

/** The nodes yⱼ and xᵢ of the first support of level r, by their numbers on the finest level. */
function nodesOfFunctionals(
  { order, kept, added }: Multiwavelet,
  r: number,
  finest: number,
): { own: Int32Array; shared: Int32Array } {
  const onFinest = (node: number): number => {
    for (let level = r; level < finest; level++) node = 2 * (node - (node % order)) + kept[node % order];
    return node;
  };
  return r === 0
    ? { own: kept.map((_, i) => onFinest(i)), shared: new Int32Array(0) }
    : { own: added.map(onFinest), shared: kept.map(onFinest) };
}

/**
 * tables[i][N + m] = ∫ k(tₘ − s) φᵢ(s) ds over the first cell, for κ − N ≤ m < N. They are read off the rows
 * of the nodes in the first and last cells, so that the kernel is evaluated on its own square only.
 */
function finestMoments({ kernel, domain, wavelet, pattern }: Assembly): Vector[] {
  const { order, size } = pattern;
  const h = (domain[1] - domain[0]) / 2 ** pattern.level;
  const quadrature = new ProductQuadrature(kernel, wavelet.scaling);
  const tables = Array.from({ length: order }, () => new Float64Array(2 * size));
  const row = new Float64Array(size);
  const nodes = compositeNodes(domain, 2 ** pattern.level, wavelet.nodes);
  for (const first of [size - order, 0]) {
    for (let node = first; node < first + order; node++) {
      quadrature.begin(nodes[node], domain);
      quadrature.moments(h, 0, 2 ** pattern.level, row);
      tables.forEach((table, i) => {
        for (let at = 0; at < size; at += order) table[size + node - at] = row[at + i];
      });
    }
  }
  return tables;
}

/** The step of `WaveletImages` for whole tables. The second half of a support is the first, moved by `shift` nodes. */
function mergeHalves(
  { order, kept, added, predict, update }: Multiwavelet,
  moments: Vector[],
  shift: number,
  parents: Vector[],
  images: Vector[],
): void {
  const halves = [
    ...moments.map((table) => table.subarray(shift)),
    ...moments.map((table) => table.subarray(0, table.length - shift)),
  ];
  const wholes = parents.map((table) => table.subarray(shift));
  wholes.forEach((whole, i) => {
    whole.set(halves[kept[i]]);
    added.forEach((place, j) => addScaled(whole, predict[j * order + i], halves[place]));
  });
  images.forEach((table, j) => {
    const image = table.subarray(shift);
    image.set(halves[added[j]]);
    wholes.forEach((whole, i) => addScaled(image, -update[j * order + i], whole));
  });
}
