import { compositeNodes } from '../../numerics/interval';
import type { Vector } from '../../numerics/vector';
import { assembleCollocation } from '../../numerics/wavelets/assemble';
import type { WaveletMatrix } from '../../numerics/wavelets/matrix';
import { multiwavelet, type Multiwavelet } from '../../numerics/wavelets/multiwavelet';
import { restrict, valuesFromFunctionals, waveletCoefficients } from '../../numerics/wavelets/pyramid';
import type { Hammerstein } from '../../problems/classes/hammerstein';
import { forcingAt, type NodalSystem } from '../hammerstein/system';
import type { Monitor } from '../method';
import { truncation, type WaveletOptions } from './options';

/** A Hammerstein equation on the finest level, with its matrix Kₙ = [⟨ℓ, Kw⟩] assembled once. */
export class WaveletDiscretisation {
  readonly wavelet: Multiwavelet;
  readonly nodes: Vector;
  readonly matrix: WaveletMatrix;
  private readonly f: Vector;

  constructor(
    readonly equation: Hammerstein,
    readonly options: WaveletOptions,
    monitor: Monitor,
  ) {
    const wavelet = (this.wavelet = multiwavelet(options.order));
    this.nodes = compositeNodes(equation.domain, 2 ** options.level, wavelet.nodes);
    this.f = forcingAt(equation, this.nodes, monitor);
    this.matrix = monitor.stage('assemble', () =>
      assembleCollocation({
        ...equation,
        wavelet,
        pattern: truncation(options),
        onProgress: (done) => monitor.progress(done),
      }),
    );
  }

  /**
   * The collocation equations at the nodes of `level`, with K truncated as it would be on `truncatedAs`.
   * Every coarser level's matrix is part of the finest one. K takes a z of any level up to `truncatedAs`.
   */
  system(level = this.options.level, truncatedAs = level): NodalSystem {
    const { equation, wavelet, matrix, options } = this;
    const narrower = truncatedAs < options.level ? truncation({ ...options, level: truncatedAs }) : undefined;
    return {
      equation,
      nodes: restrict(wavelet, this.nodes, level),
      f: restrict(wavelet, this.f, level),
      K: (z) =>
        valuesFromFunctionals(wavelet, matrix.multiply(waveletCoefficients(wavelet, z), level, narrower)),
    };
  }
}
