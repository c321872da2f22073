import { forcingAt, jacobianOf, type NodalSystem } from '../../../discretisation/nodal/system';
import { thresholdOf } from '../../../discretisation/truncation';
import { compositeNodes } from '../../../numerics/approximation/interval';
import { dropBelow } from '../../../numerics/compression/threshold';
import type { BlockMatrix } from '../../../numerics/linalg/formats/block-sparse';
import { ToeplitzMatrix } from '../../../numerics/linalg/formats/toeplitz';
import { gmres } from '../../../numerics/linalg/gmres';
import { addScaled, type LinearMap, type Vector } from '../../../numerics/linalg/vector';
import { assembleCollocation, type Assembly } from '../../../numerics/wavelets/assemble';
import { multiwavelet, type Multiwavelet } from '../../../numerics/wavelets/multiwavelet';
import {
  prolong,
  restrict,
  valuesFromCoefficients,
  valuesFromFunctionals,
  waveletCoefficients,
} from '../../../numerics/wavelets/pyramid';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import type { Monitor } from '../../descriptor/monitor';
import { isToeplitz, waveletPattern, type WaveletOptions } from './options';

/** A Hammerstein equation on the finest level, with its matrix Kₙ = [⟨ℓ, Kw⟩] assembled once. */
export class WaveletDiscretisation {
  readonly wavelet: Multiwavelet;
  readonly nodes: Vector;
  /** It may be that of a finer level. */
  readonly matrix: BlockMatrix;
  /** Those that are kept. */
  readonly entries: number;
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
      pattern: waveletPattern(options),
      onProgress: (done) => monitor.progress(done),
    };
    this.matrix =
      finer?.matrix ??
      monitor.stage('assemble', () =>
        isToeplitz(options, equation) ? new ToeplitzMatrix(assembly) : assembleCollocation(assembly),
      );
    const threshold = thresholdOf(options);
    this.entries =
      finer?.entries ??
      (threshold === undefined ? this.matrix.pattern.entries : dropBelow(this.matrix, threshold));
  }

  /**
   * The collocation equations at the nodes of `level`, with K truncated as it would be on `truncatedAs`.
   * Every coarser level's matrix is part of the finest one. K takes a z of any level up to `truncatedAs`.
   */
  system(level = this.options.level, truncatedAs = level): NodalSystem {
    const { equation, wavelet, matrix, options } = this;
    const narrower =
      truncatedAs < matrix.pattern.level ? waveletPattern({ ...options, level: truncatedAs }) : undefined;
    return {
      equation,
      nodes: restrict(wavelet, this.nodes, level),
      f: restrict(wavelet, this.f, level),
      K: (z) =>
        valuesFromFunctionals(wavelet, matrix.apply(waveletCoefficients(wavelet, z), level, narrower)),
    };
  }

  /**
   * An approximate inverse of I − diag(d)·K on `level`. K all but annihilates what is orthogonal to the `coarse`
   * level, so only the rest is solved for, there and roughly.
   */
  preconditioner(level: number, coarse: number): (d: Vector) => LinearMap {
    const { wavelet } = this;
    const { K, nodes } = this.system(coarse);
    return (d) => {
      const jacobian = jacobianOf(K, restrict(wavelet, d, coarse));
      return (r) => {
        const low = valuesFromCoefficients(
          wavelet,
          waveletCoefficients(wavelet, r).subarray(0, nodes.length),
        );
        const change = addScaled(gmres(jacobian, low, 1e-4).x, -1, low);
        return addScaled(prolong(wavelet, change, level), 1, r);
      };
    };
  }
}
