import { factorLu, solveLu, type LuFactors } from '../../../numerics/linalg/dense';
import { addScaled, dot, maxNorm, norm2, type Vector } from '../../../numerics/linalg/vector';
import { seededRandom } from '../../../numerics/random';
import { decompose, simplexWavelets } from '../../../numerics/wavelets/simplex';
import { once, recent } from '../../../support/cache';
import { Failure } from '../../../support/failure';
import { exactOutputs, keptColumns, solveCompressed, type KeptColumn } from './compressed';
import { applyAdjoint, kernelOperator, type KernelOperator, type Training } from './operator';
import { diagonalOf, timeMatrix, type Penalty } from './penalty';
import { outputsByLevel } from './quadrature';
import { responseMoments, type Excitation } from './response';
import { likelihood, type Criterion, type Terms } from './rule';

/** An output that the model is not fitted to. */
export interface Check extends Excitation {
  /** Its key in JSON. */
  name: string;
  label: string;
  output: Vector;
}

/** What is known of a system, in the units of the solve. */
export interface Signals {
  training: Training;
  output: Vector;
  checks: Check[];
  /** A user's value is origin + unit × ours. */
  units: Record<'time' | 'input' | 'output', { name: string; origin: number; unit: number }>;
}

/** All that depends on neither the noise nor the parameters. A solution is the wavelet coefficients of each kernel. */
export interface VolterraSeriesModel extends Signals {
  kernels: KernelOperator[];
  columns: () => KeptColumn[];
  criterion: () => Criterion;
  /** The paper's (U*U + Λ)h = U*v. In full it is h = Λ⁻¹U*f with (I + UΛ⁻¹U*)f = v, which has only the size of v. */
  fit(penalty: Penalty, output: Vector, compress: boolean): Vector[];
  fitted(solution: Vector[]): Vector;
  /** The output for each check. */
  predict(solution: Vector[]): Vector[];
}

/** Kept by kernel, so that a change of the order, or of one level, leaves the others as they are. */
export interface AssembledKernel {
  kernel: KernelOperator;
  checkRows: Vector[][];
}

/** How the entries of the compressed matrix are integrated. */
export type ColumnQuadrature = 'exact' | 'levels';

/** `assembled` is a cache for these signals. */
export function buildModel(
  signals: Signals,
  terms: Terms,
  quadrature: ColumnQuadrature,
  assembled: (key: unknown, make: () => AssembledKernel) => AssembledKernel,
): VolterraSeriesModel {
  const parts = terms.map(({ order, level }) =>
    assembled([order, level], () => ({
      kernel: kernelOperator(order, level, signals.training),
      checkRows: signals.checks.map((check) =>
        responseMoments(order, level, check).map((row) => decompose(simplexWavelets(order).moments, row)),
      ),
    })),
  );
  const kernels = parts.map(({ kernel }) => kernel);
  const checkRows = signals.checks.map((_, k) => parts.map((part) => part.checkRows[k]));
  const columns = once(() =>
    keptColumns(kernels, quadrature === 'exact' ? exactOutputs : outputsByLevel(signals.training)),
  );
  const factors = recent<LuFactors | undefined>(2);
  const solveFull = (penalty: Penalty, output: Vector): Vector[] | undefined => {
    const lu = factors(penalty, () => factorLu(timeMatrix(kernels, penalty)));
    if (!lu) return undefined;
    const f = solveLu(lu, output);
    return kernels.map((kernel) => {
      const diagonal = diagonalOf(kernel, penalty);
      return applyAdjoint(kernel, f).map((value, i) => value / diagonal[i]);
    });
  };
  return {
    ...signals,
    kernels,
    columns,
    criterion: once(() => likelihood(terms, signals.training)),
    fit(penalty, output, compress) {
      const solution = compress
        ? solveCompressed(kernels, columns(), penalty, output)
        : solveFull(penalty, output);
      if (solution?.every((each) => Number.isFinite(maxNorm(each)))) return solution;
      throw new Failure('singular', 'The regularised system is singular. Raise lambda.');
    },
    fitted: (solution) =>
      outputOf(
        kernels.map(({ forward }) => forward),
        solution,
      ),
    predict: (solution) => checkRows.map((rows) => outputOf(rows, solution)),
  };
}

function outputOf(rows: Vector[][], solution: Vector[]): Vector {
  return Float64Array.from(rows[0], (_, q) =>
    solution.reduce((sum, each, k) => sum + dot(rows[k][q], each), 0),
  );
}

export function relativeError(computed: Vector, truth: Vector): number {
  return norm2(addScaled(computed.slice(), -1, truth)) / norm2(truth);
}

/** The relative error in L² for each check. */
export function checkErrors(model: VolterraSeriesModel, solution: Vector[]): number[] {
  return model.predict(solution).map((predicted, k) => relativeError(predicted, model.checks[k].output));
}

/** With Gaussian noise whose norm is `level` times that of the output. */
export function withNoise(output: Vector, level: number, seed: number): Vector {
  const noise = output.map(seededRandom(seed).normal);
  return addScaled(output.slice(), (level * norm2(output)) / norm2(noise), noise);
}
