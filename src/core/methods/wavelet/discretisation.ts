import { compositeNodes } from '../../numerics/interval';
import type { Vector } from '../../numerics/vector';
import { assembleCollocation, type Assembly } from '../../numerics/wavelets/assemble';
import type { BlockMatrix } from '../../numerics/wavelets/block-matrix';
import { multiwavelet, type Multiwavelet } from '../../numerics/wavelets/multiwavelet';
import { restrict, valuesFromFunctionals, waveletCoefficients } from '../../numerics/wavelets/pyramid';
import { ToeplitzMatrix } from '../../numerics/wavelets/toeplitz';
import type { Hammerstein } from '../../problems/classes/hammerstein';
import { forcingAt, type NodalSystem } from '../hammerstein/system';
import type { Monitor } from '../method';
import { isToeplitz, truncation, type WaveletOptions } from './options';

/** A Hammerstein equation on the finest level, with its matrix Kₙ = [⟨ℓ, Kw⟩] assembled once. */
export class WaveletDiscretisation {
  readonly wavelet: Multiwavelet;
  readonly nodes: Vector;
  /** It may be that of a finer level. */
  readonly matrix: BlockMatrix;
  private readonly f: Vector;

  /** Given a `finer` one with the same other options, nothing is assembled. */
  constructor(
    readonly equation: Hammerstein,
    readonly options: WaveletOptions,
    monitor: Monitor,
    finer?: WaveletDiscretisation,
  ) {
    const wavelet = (this.wavelet = multiwavelet(options.order));
    this.nodes = compositeNodes(equation.domain, 2 ** options.level, wavelet.nodes);
    this.f = finer ? restrict(wavelet, finer.f, options.level) : forcingAt(equation, this.nodes, monitor);
    const assembly: Assembly = {
      ...equation,
      wavelet,
      pattern: truncation(options),
      onProgress: (done) => monitor.progress(done),
    };
    this.matrix =
      finer?.matrix ??
      monitor.stage('assemble', () =>
        isToeplitz(options, equation) ? new ToeplitzMatrix(assembly) : assembleCollocation(assembly),
      );
  }

  /**
   * The collocation equations at the nodes of `level`, with K truncated as it would be on `truncatedAs`.
   * Every coarser level's matrix is part of the finest one. K takes a z of any level up to `truncatedAs`.
   */
  system(level = this.options.level, truncatedAs = level): NodalSystem {
    const { equation, wavelet, matrix, options } = this;
    const narrower =
      truncatedAs < matrix.pattern.level ? truncation({ ...options, level: truncatedAs }) : undefined;
    return {
      equation,
      nodes: restrict(wavelet, this.nodes, level),
      f: restrict(wavelet, this.f, level),
      K: (z) =>
        valuesFromFunctionals(wavelet, matrix.multiply(waveletCoefficients(wavelet, z), level, narrower)),
    };
  }
}
