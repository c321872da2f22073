import type { Cutoff } from '../../../numerics/compression/compressor';
import { RankCompressor } from '../../../numerics/compression/rank-compressor';
import type { WaveletCompressor } from '../../../numerics/compression/wavelet-compressor';
import type { WaveletForm } from '../../../numerics/compression/wavelet-form';
import type { HierarchicalMatrix } from '../../../numerics/linalg/formats/hierarchical';
import type { MatrixProblem } from '../../../problems/matrix/read';
import { perObject, recent } from '../../../support/cache';
import type { MatrixArtifact } from '../../descriptor/artifacts';
import type { Laboratory, Pane, PaneInfo } from '../../descriptor/laboratory';
import { usesWavelets, type CompressionOptions } from './descriptors';
import { pairFigure, sortedFigure, waveletsFigure } from './figures';
import { paneArtifact, type Built } from './panes';
import { blockProbe, rowProbe, waveletProbe } from './probes';
import { workbenchOf, type FormatChoice, type Workbench } from './workbench';

/** Workers come and go, so a count alone would repeat. */
let editions = Date.now() * 1000;
const editionOf = perObject(() => String(++editions));

/** The pictures of a matrix at the cutoff of a document. */
export function laboratoryOf(
  problem: MatrixProblem,
  { inverse }: Pick<CompressionOptions, 'inverse'>,
  cutoff: Cutoff,
): Laboratory & { build(pane: Pane): Built } {
  const bench = workbenchOf(problem);
  const benchOf = ({ content }: Pane): Workbench =>
    content === 'inverse' ? bench.inverse(inverse === 'second-kind') : bench;
  const builds = recent<Built>(3);
  const build = (pane: Pane): Built =>
    builds([pane.content === 'inverse', pane.format, usesWavelets(pane.format) && pane.wavelet], () => {
      const compressor = benchOf(pane).compressor(pane as FormatChoice);
      return { bench: benchOf(pane), compressor, compressed: compressor.at(cutoff) };
    });
  const panes = recent<PaneInfo & MatrixArtifact>(3);
  const artifactOf: Laboratory['pane'] = (pane) =>
    panes(pane, () => paneArtifact(pane, () => build(pane), bench, cutoff, editionOf(benchOf(pane))));
  return {
    build,
    pane: artifactOf,
    probe(pane, row, column) {
      const exponent = pane.content === 'inverse' ? undefined : problem.exponent;
      if (pane.content === 'original') return rowProbe(bench.source().matrix, row, exponent, false);
      const {
        compressor,
        compressed: { matrix },
      } = build(pane);
      if (compressor instanceof RankCompressor)
        return blockProbe(compressor, matrix as HierarchicalMatrix, row, column);
      if (pane.content === 'difference') return rowProbe(artifactOf(pane).load(), row, undefined, true);
      return waveletProbe(compressor, (matrix as WaveletForm).coefficients, row, column, exponent);
    },
    functions: (pane, entry) =>
      entry
        ? pairFigure((build(pane).compressor as WaveletCompressor).basis, entry.row, entry.column)
        : waveletsFigure(pane.wavelet),
    sorted: (pane) => sortedFigure(build(pane)),
  };
}
