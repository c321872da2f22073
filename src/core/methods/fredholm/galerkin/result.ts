import { besidePoints, unresolvedError } from '../../../diagnostics/unresolved-data';
import { productWeights } from '../../../discretisation/nodal/operator';
import { PiecewiseSpace } from '../../../discretisation/space';
import { basisLevel } from '../../../discretisation/wavelet-basis';
import type { RealFunction } from '../../../numerics/approximation/interval';
import { WithoutZeros } from '../../../numerics/compression/threshold';
import { denseMatrix, type DenseMatrix } from '../../../numerics/linalg/dense';
import type { Operator } from '../../../numerics/linalg/operator';
import { dot, type Vector } from '../../../numerics/linalg/vector';
import { assembleGalerkin } from '../../../numerics/wavelets/galerkin';
import { supportsBefore } from '../../../numerics/wavelets/multiwavelet';
import { LINEAR, nodalValues, orthonormalValue } from '../../../numerics/wavelets/orthonormal';
import { imagesOf } from '../../../problems/classes/linear-fredholm';
import { withLimits } from '../../../problems/normal-form/known-function';
import { once } from '../../../support/cache';
import { warn, type Warning } from '../../../support/warning';
import { denseArtifact, withCompletion, type MatrixArtifact } from '../../descriptor/artifacts';
import { nestedMonitor } from '../../descriptor/monitor';
import type { Result } from '../../descriptor/result';
import { GalerkinDiscretisation } from './discretisation';
import { galerkinFigures } from './figures';
import { costWithBorder, galerkinPattern } from './options';

/** Above this level the printed basis has a condition number beyond 10¹². */
const LAST_PRINTED_LEVEL = 10;

/** The solution with coefficients x, and the pictures that go with it. */
export function galerkinResult(
  discretisation: GalerkinDiscretisation,
  x: Vector,
  warnings: Warning[],
): Result {
  const { equation, options, terms, tails } = discretisation;
  const border = tails.length;
  const entries = costWithBorder(options, border).entries - discretisation.dropped;
  const u = discretisation.expand(x).whole;
  const iterate = once(() => iterateOf(discretisation, x));
  const levels = Array.from({ length: options.level + 1 }, (_, level) => level);
  return {
    solution: [options.iterate ? iterate() : u],
    n: x.length,
    nonzeros: entries,
    converged: true,
    warnings: [...warnings, ...conditionWarnings(discretisation)],
    chosen: { singular: terms.length, a: options.a },
    errorFloor: once(() => unresolvedData(discretisation, u, iterate())),
    artifacts: {
      matrices: [
        ...withCompletion(
          {
            id: 'system',
            label: 'E − K',
            caption: `⟨w′, w − Kw⟩ for the functions of the row and the column.${border ? ` The border belongs to the ${options.basis === 'tails' ? 'tails of the singular functions' : 'singular functions, scaled so that their tails have norm 1'}.` : ''}`,
            size: x.length,
            entries,
            blocks: levels.map((level) => border + 2 * supportsBefore(level)),
            inBasis: true,
            load() {
              const system = discretisation.system(options.basis);
              return discretisation.dropped > 0 ? new WithoutZeros(system, entries, border) : system;
            },
          },
          () =>
            new GalerkinDiscretisation(equation, { ...options, compress: false }, nestedMonitor()).system(
              options.basis,
            ),
        ),
        ...standardBasis(discretisation),
      ],
      basis: () => ({
        domain: equation.domain,
        levels: levels.map((level) =>
          basisLevel(2, level, (j, y, half) => orthonormalValue(level, j, y, half), border),
        ),
        expands: border && options.basis === 'printed' ? 'u less its singular part' : 'u',
        coefficients: discretisation.convert(x, 'printed', options.basis),
      }),
      figures: galerkinFigures(discretisation, x),
    },
  };
}

/** Up to this level the full matrix is assembled for display. */
const LAST_FULL_LEVEL = 10;

/** The wavelets’ block, taken back to functions that live on one cell. */
function standardBasis({ equation, options }: GalerkinDiscretisation): MatrixArtifact[] {
  const size = 2 << options.level;
  const caption =
    'The kernel as the linear pieces see it, at two points of each cell, over N. No entry can be dropped.';
  const load = (): Operator => {
    const { values } = assembleGalerkin(equation, galerkinPattern({ ...options, compress: false }));
    const K = denseMatrix(size, (i, j) => (Number(i === j) - values[i * size + j]) / size);
    const turned = (matrix: DenseMatrix): DenseMatrix => {
      const rows = matrix.lines().map((row) => nodalValues(row));
      return denseMatrix(size, (i, j) => rows[j][i]);
    };
    return turned(turned(K));
  };
  return options.level > LAST_FULL_LEVEL
    ? []
    : [denseArtifact({ id: 'nodal', label: 'Standard basis', caption }, size, load)];
}

/** f + Ku at any point, in O(N) operations. */
function iterateOf(discretisation: GalerkinDiscretisation, x: Vector): RealFunction {
  const { equation, functions, tails, options } = discretisation;
  const { source, kernel, domain, f } = equation;
  const values = nodalValues(x.subarray(tails.length));
  const coefficients = discretisation.singularCoefficients(x);
  const singularImages = imagesOf(kernel, domain, functions);
  const weightsAt = productWeights(
    { ...source, kernel },
    new PiecewiseSpace(domain, 2 ** options.level, LINEAR.nodes),
  );
  const weights = new Float64Array(values.length);
  const image = (t: number): number => {
    weightsAt(t, weights);
    return f(t) + dot(weights, values) + dot(coefficients, singularImages(t));
  };
  return withLimits(image, 'The integral', source);
}

/** The residual beside the jumps, kinks and spikes of the data, which two levels can miss alike. */
function unresolvedData(
  { equation, options }: GalerkinDiscretisation,
  u: RealFunction,
  iterate: RealFunction,
): number {
  const { source, domain, kernel, exponent } = equation;
  const points = besidePoints([...source.breaks.slice(0, 16), ...source.spikes()], domain);
  const residual = unresolvedError(points, (t) => [{ residual: iterate(t) - u(t), mass: 0 }]);
  // The iterate sees that error only through the kernel's mass on one cell.
  return options.iterate ? residual * kernel.magnitude * 2 ** (-options.level * (1 - exponent)) : residual;
}

function conditionWarnings({ functions, tails, options }: GalerkinDiscretisation): Warning[] {
  const dropped = functions.size - tails.length;
  const warnings: Warning[] = [];
  if (dropped > 0)
    warnings.push(
      warn(
        'adjusted',
        `${dropped} of the ${functions.size} singular functions had to be left out: on this mesh they are linear, or repeat the others, too nearly for a well-conditioned system. Lower singular.`,
      ),
    );
  if (options.basis === 'printed' && tails.length > 0 && options.level > LAST_PRINTED_LEVEL)
    warnings.push(
      warn(
        'ill-conditioned',
        `Above level ${LAST_PRINTED_LEVEL} the matrix of the printed basis is too ill-conditioned for double precision. Set the basis to tails.`,
      ),
    );
  return warnings;
}
