import type { Compressed, Cutoff } from '../../../numerics/compression/compressor';
import type { WaveletCompressor } from '../../../numerics/compression/wavelet-compressor';
import type { WaveletBasis, WaveletForm } from '../../../numerics/compression/wavelet-form';
import { HierarchicalMatrix } from '../../../numerics/linalg/formats/hierarchical';
import { LowRankMatrix } from '../../../numerics/linalg/formats/low-rank';
import { entriesAt, EntryMatrix, type Operator } from '../../../numerics/linalg/operator';
import { addScaled } from '../../../numerics/linalg/vector';
import { once } from '../../../support/cache';
import type { MatrixArtifact, MatrixInfo } from '../../descriptor/artifacts';
import { PANE_CONTENTS, type Pane, type PaneInfo } from '../../descriptor/laboratory';
import { FORMAT_NAMES, type FormatId } from './descriptors';
import type { AnyCompressor, Workbench } from './workbench';

/** A matrix in one format at one cutoff. */
export interface Built {
  bench: Workbench;
  compressor: AnyCompressor;
  compressed: Compressed;
}

export function paneArtifact(
  pane: Pane,
  built: () => Built,
  bench: Workbench,
  cutoff: Cutoff,
  edition: string,
): PaneInfo & MatrixArtifact {
  const { rows, columns } = bench.matrix;
  const whole = rows * columns;
  const shaped = ({ rows, columns }: Operator): Pick<MatrixInfo, 'size' | 'shape'> => ({
    size: Math.max(rows, columns),
    shape: [rows, columns],
  });
  const plain = {
    id: JSON.stringify(pane),
    caption: '',
    whole,
    entries: whole,
    blocks: [0],
    ...shaped(bench.matrix),
  };
  if (pane.content === 'original')
    // A formula is drawn by samples: the largest entry of each pixel would hide its waves.
    return { ...plain, label: 'Original', edition, load: () => bench.matrix };

  const { compressor, compressed } = built();
  const { matrix, ...storage } = compressed;
  const name = FORMAT_NAMES[pane.format as FormatId];
  const shared = {
    ...plain,
    storage,
    edition: `${edition} ${JSON.stringify(cutoff)}`,
    label: pane.content === 'format' ? name : `${PANE_CONTENTS[pane.content]}, ${name}`,
  };
  if (pane.content === 'difference') {
    const outlines =
      matrix instanceof HierarchicalMatrix
        ? once(() => matrix.leaves.map(({ matrix: _matrix, ...block }) => block))
        : undefined;
    return { ...shared, outlines, load: once(() => differenceOfMatrices(bench.source().matrix, matrix)) };
  }
  if (matrix instanceof HierarchicalMatrix) {
    const outlines = once(() =>
      matrix.leaves.map(({ matrix: part, ...block }) => ({
        ...block,
        rank: part instanceof LowRankMatrix ? part.rank : undefined,
      })),
    );
    return { ...shared, outlines, load: () => matrix };
  }

  const { basis, coefficients } = matrix as WaveletForm;
  const level = Math.min(pane.level ?? Infinity, basis.levels);
  const shown = level < basis.levels ? (compressor as WaveletCompressor).partly(level, cutoff) : coefficients;
  return {
    ...shared,
    ...shaped(shown),
    ...layoutOfLevels(basis, level),
    levels: basis.levels,
    entries: shown.stored,
    load: () => shown,
  };
}

function differenceOfMatrices(A: Operator, approximation: Operator): Operator {
  const difference = new EntryMatrix(
    A.rows,
    A.columns,
    (i, j) => A.block(i, j, 1, 1)[0] - approximation.block(i, j, 1, 1)[0],
  );
  difference.block = (...at) => addScaled(A.block(...at), -1, approximation.block(...at));
  difference.sample = (...at) => addScaled(entriesAt(A, ...at), -1, entriesAt(approximation, ...at));
  return difference;
}

function layoutOfLevels(
  basis: WaveletBasis,
  levels: number,
): Pick<MatrixArtifact, 'blocks' | 'columnBlocks' | 'blockNames' | 'inBasis' | 'outlines'> {
  const taken = Array.from({ length: levels }, (_, level) => level);
  if (basis.isStandard) {
    const [blocks, columnBlocks] = basis.sides.map(({ lengths }) => [
      0,
      ...lengths.slice(1, levels + 1).reverse(),
    ]);
    return {
      blocks,
      columnBlocks,
      inBasis: true,
      ...(levels < basis.levels && { blockNames: ['averages', ...taken.map(() => 'details')] }),
    };
  }
  /** For each level: where its details begin, where its averages begin, and where it ends. */
  const [down, across] = [0, 1].map((side) =>
    taken.map((level) => {
      const end = basis.offsetAt(side, level + 1);
      return [basis.offsetAt(side, level), end - basis.lengthAt(side, level + 1), end];
    }),
  );
  const outlines = taken.flatMap((level) =>
    [
      [0, 0],
      [0, 1],
      [1, 0],
    ].map(([i, j]) => ({
      row: down[level][i],
      column: across[level][j],
      rows: down[level][i + 1] - down[level][i],
      columns: across[level][j + 1] - across[level][j],
    })),
  );
  const [blocks, columnBlocks] = [down, across].map((side, k) => [
    ...side.flatMap(([details, averages]) => [details, averages]),
    basis.offsetAt(k, levels),
  ]);
  return {
    blocks,
    columnBlocks,
    blockNames: [...taken.flatMap(() => ['details', 'averages']), ''],
    inBasis: true,
    outlines: () => outlines,
  };
}
