import type { ExperimentDocument } from '../../document/schema';
import { fromBase64 } from '../../io/base64';
import type { NumberGrid } from '../../io/matrix/grid';
import { readMatrixFile } from '../../io/matrix/read';
import { interpret } from '../../language/compile';
import type { Expr } from '../../language/syntax';
import { probePoints, type Interval } from '../../numerics/approximation/interval';
import { DenseMatrix } from '../../numerics/linalg/dense';
import { evenIndices, type Operator } from '../../numerics/linalg/operator';
import { keepLatest } from '../../support/cache';
import { Failure } from '../../support/failure';
import { warn } from '../../support/warning';
import { withOffset } from '../kernel/offset';
import { classify, strongest } from '../kernel/singularity';
import { ROW_VARIABLES } from '../normal-form/variables';
import type { ReadProblem } from '../problem';
import { boundMatrixFormula, readMatrixFormula } from './formula';
import { SampledMatrix, type Sampling } from './sampled';

/** A matrix to compress. Nothing is solved, so its kernel need not be integrable. */
export interface MatrixProblem {
  matrix: Operator;
  /** The same on a coarser sampling with about this many rows. */
  resampled(rows: number): MatrixProblem;
  /** α, where entries grow like distance^−α towards the diagonal; 0 for a logarithm. */
  exponent?: number;
}

export interface MatrixDefinition {
  formula: string;
  size: number;
  columns?: number;
  from: number;
  to: number;
  diagonal?: number;
}

export function readMatrix(
  options: MatrixDefinition,
  { data, parameters }: ExperimentDocument,
): ReadProblem<MatrixProblem, never> {
  const { formula, size, columns, from, to, diagonal } = options;
  return data?.matrix === undefined
    ? ofFormula(JSON.stringify({ formula, size, columns, from, to, diagonal, parameters }))
    : ofFile(data.matrix, data.name ?? 'The matrix');
}

// While only the format or the cutoff changes, the problem stays the same object, and keeps its transforms.
const ofFile = keepLatest((text: string, name: string) => readMatrixBytes(fromBase64(text), name));
const ofFormula = keepLatest((json: string): ReadProblem<MatrixProblem, never> => {
  const settings = JSON.parse(json) as MatrixDefinition & Pick<ExperimentDocument, 'parameters'>;
  const { size, columns = size, from, to, diagonal } = settings;
  const read = readMatrixFormula(settings.formula, settings);
  const isIndexed = read.letters[0] === 'i';
  if (!isIndexed && !(from < to))
    throw new Failure('invalid-option', 'The interval’s left end must be less than its right.', {
      option: 'to',
    });
  const problem = sampledProblem(
    boundMatrixFormula(read, settings, isIndexed ? [0, Math.max(size, columns)] : [from, to]),
    {
      rows: size,
      columns,
      domain: isIndexed ? undefined : [from, to],
      letters: read.letters,
      diagonal,
    },
  );
  const isIdle = isIndexed && (from !== 0 || to !== 1);
  return {
    problem,
    warnings: isIdle
      ? [warn('ignored', 'A formula in i and j is taken at 1, 2, …, so the interval has no effect.')]
      : [],
  };
});

export function readMatrixBytes(bytes: Uint8Array, name: string): ReadProblem<MatrixProblem, never> {
  const { grid, warnings } = readMatrixFile(bytes, name);
  return { problem: storedProblem(grid), warnings: warnings.map((message) => warn('adjusted', message)) };
}

/** The columns that go with a coarser number of rows. */
const columnsFor = ({ rows, columns }: Operator, fewer: number): number =>
  Math.max(1, Math.round((columns * fewer) / rows));

export function storedProblem({ rows, columns, values }: NumberGrid): MatrixProblem {
  const matrix = new DenseMatrix(rows, columns, values);
  return {
    matrix,
    resampled(fewer) {
      const [down, across] = [evenIndices(rows, fewer), evenIndices(columns, columnsFor(matrix, fewer))];
      return storedProblem({ rows: fewer, columns: across.length, values: matrix.sample(down, across) });
    },
  };
}

function sampledProblem(formula: Expr, sampling: Sampling): MatrixProblem {
  const matrix = new SampledMatrix(formula, sampling);
  return {
    matrix,
    resampled: (rows) => sampledProblem(formula, { ...sampling, rows, columns: columnsFor(matrix, rows) }),
    exponent: exponentOf(formula, sampling.domain ?? [1, sampling.rows]),
  };
}

/** Measured as a kernel's singularity is, but of any strength. */
function exponentOf(formula: Expr, domain: Interval): number | undefined {
  const kernel = interpret(withOffset(formula, domain, 0), ROW_VARIABLES);
  const [t] = probePoints(domain, 1);
  const found = [1, -1].flatMap(
    (side) => classify([100, 175, 250].map((k) => kernel(t, t, side * 2 ** -k))) ?? [],
  );
  const { exponent } = strongest(found);
  return found.length > 0 && Number.isFinite(exponent) ? exponent : undefined;
}
