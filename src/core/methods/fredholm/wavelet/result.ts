import { unresolvedAtNodes } from '../../../diagnostics/unresolved-data';
import { iteratedSolution, productWeights } from '../../../discretisation/nodal/operator';
import { valuesOfU } from '../../../discretisation/nodal/system';
import { PiecewiseSpace } from '../../../discretisation/space';
import { thresholdOf } from '../../../discretisation/truncation';
import { basisLevel } from '../../../discretisation/wavelet-basis';
import { clamp, type RealFunction } from '../../../numerics/approximation/interval';
import { WithoutZeros } from '../../../numerics/compression/threshold';
import { EntryMatrix, type Operator } from '../../../numerics/linalg/operator';
import { maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { ProductQuadrature } from '../../../numerics/quadrature/product';
import { assembleCollocation } from '../../../numerics/wavelets/assemble';
import {
  functionalOf,
  supportsBefore,
  waveletValue,
  type Multiwavelet,
} from '../../../numerics/wavelets/multiwavelet';
import { waveletCoefficients } from '../../../numerics/wavelets/pyramid';
import { once } from '../../../support/cache';
import { withCompletion, type BasisLevel, type MatrixArtifact } from '../../descriptor/artifacts';
import { requireFit } from '../../descriptor/cost';
import type { Monitor } from '../../descriptor/monitor';
import { checkedOption } from '../../descriptor/options';
import { byLevel } from '../../descriptor/refinement';
import type { Approximation, Result } from '../../descriptor/result';
import { levelOption } from '../../descriptor/shared-options';
import { WaveletDiscretisation } from './discretisation';
import { storedCost, waveletBandFactor, waveletPattern } from './options';

/** The solution uₙ = f + Kzₙ. */
function approximation(discretisation: WaveletDiscretisation, z: Vector): Approximation {
  const { equation, wavelet, options } = discretisation;
  const space = new PiecewiseSpace(equation.domain, 2 ** options.level, wavelet.nodes);
  const u = iteratedSolution(equation, productWeights(equation, space), z);
  return {
    solution: [u],
    n: z.length,
    errorFloor: once(
      () => unresolvedAtNodes(equation, space, z, u) + coarseTruncationError(discretisation, z, u),
    ),
  };
}

/** The solution and the pictures that go with it. `solve` is how the method finds z, here for the coarser levels. */
export function waveletResult(
  discretisation: WaveletDiscretisation,
  z: Vector,
  solve: (coarser: WaveletDiscretisation, monitor: Monitor) => { z: Vector },
): Omit<Result, 'warnings'> {
  const { equation, wavelet, entries, options } = discretisation;
  return {
    ...approximation(discretisation, z),
    nonzeros: entries,
    converged: true,
    chosen: { a: waveletBandFactor(options) },
    coarser(given, monitor) {
      const level = checkedOption('level', levelOption, given) as number;
      const coarser = new WaveletDiscretisation(equation, { ...options, level }, monitor, discretisation);
      return approximation(coarser, solve(coarser, monitor).z);
    },
    artifacts: {
      matrices: matricesOf(discretisation, z),
      basis: () => ({
        domain: equation.domain,
        levels: Array.from({ length: options.level + 1 }, (_, level) => collocationLevel(wavelet, level)),
        orderOption: 'order',
        expands: equation.linear ? 'u' : 'z = ψ(·, u)',
        coefficients: waveletCoefficients(wavelet, z),
      }),
    },
  };
}

/**
 * The effect on u of the entries dropped from the coarse rows. Neighbouring levels drop the same ones, so
 * their difference does not show it; and it is large when those rows do not resolve the kernel.
 */
function coarseTruncationError(discretisation: WaveletDiscretisation, z: Vector, u: RealFunction): number {
  const { equation, options } = discretisation;
  if (waveletPattern(options).entries === z.length ** 2) return 0;
  const resolving =
    Math.ceil(Math.log2((equation.domain[1] - equation.domain[0]) / equation.kernel.scale)) + 2;
  const level = Math.min(options.level, clamp(resolving, 5, 8));
  const coarse = discretisation.system(level, options.level);
  const defect = valuesOfU(coarse, z).map(
    (truncated, i) => equation.psiU(coarse.nodes[i], truncated) * (u(coarse.nodes[i]) - truncated) || 0,
  );
  return maxNorm(coarse.K(defect));
}

function matricesOf(discretisation: WaveletDiscretisation, z: Vector): MatrixArtifact[] {
  const { equation, wavelet, matrix, entries, nodes, options } = discretisation;
  const { size } = matrix.pattern;
  const isThresholded = thresholdOf(options) !== undefined;
  const blocks = Array.from(
    { length: options.level + 1 },
    (_, level) => wavelet.order * supportsBefore(level),
  );
  const slopes = once(() => valuesOfU(discretisation.system(), z).map((u, i) => equation.psiU(nodes[i], u)));
  const assemble = (compress: boolean, multiplier?: () => Vector) => {
    // The Jacobian is never Toeplitz, so it may not fit where the solve did.
    requireFit(storedCost({ ...options, compress }), { refinement: byLevel });
    const pattern = waveletPattern({ ...options, compress });
    return assembleCollocation({ ...equation, wavelet, pattern, multiplier: multiplier?.() });
  };

  const shared = { size, entries, blocks, inBasis: true };
  return [
    ...withCompletion(
      {
        ...shared,
        id: 'K',
        label: 'K',
        caption: 'Functional ℓ of the row, applied to K times wavelet w of the column.',
        load: () => (isThresholded ? new WithoutZeros(matrix, entries) : matrix),
      },
      () => assemble(false),
    ),
    ...withCompletion(
      {
        ...shared,
        id: 'jacobian',
        label: 'Jacobian',
        caption: `⟨ℓ, w − ψᵤ·Kw⟩ at the solution, ${isThresholded ? 'whole, since the threshold acts on K alone' : 'truncated by the same rule as K'}.`,
        entries: matrix.pattern.entries,
        load: once(() => assemble(options.compress, slopes)),
      },
      () => assemble(false, slopes),
    ),
    {
      id: 'nodal',
      label: 'Standard basis',
      caption:
        'The same operator on the same space, in the Lagrange basis of the nodes. No entry can be dropped.',
      size,
      entries: size * size,
      blocks: [0],
      load: () => nodalEntries(discretisation),
    },
  ];
}

function nodalEntries({
  equation: { kernel, domain },
  wavelet,
  nodes,
  options,
}: WaveletDiscretisation): Operator {
  const { order } = wavelet;
  const quadrature = new ProductQuadrature(kernel, wavelet.scaling);
  const moments = new Float64Array(order);
  const h = (domain[1] - domain[0]) / 2 ** options.level;
  let currentRow = -1;
  return new EntryMatrix(nodes.length, nodes.length, (row, column) => {
    if (row !== currentRow) quadrature.begin(nodes[(currentRow = row)], domain);
    const cell = Math.floor(column / order);
    quadrature.moments(h, cell, cell + 1, moments, -cell * order);
    return moments[column % order];
  });
}

function collocationLevel(wavelet: Multiwavelet, level: number): BasisLevel {
  return {
    ...basisLevel(wavelet.order, level, (j, x, half) => waveletValue(wavelet, level, j, x, half)),
    functionals: Array.from({ length: wavelet.order }, (_, j) => functionalOf(wavelet, level, j)),
  };
}
