import { readAnyDocument, type AnyDocument, type ExperimentDocument } from '../document/schema';
import { emptyGrid, fileFailure, requireFiniteGrid, type NumberGrid } from '../io/matrix/grid';
import { FORMAT_IDS, isHierarchical, usesWavelets } from '../methods/applications/compression/descriptors';
import { isFormed } from '../methods/applications/compression/workbench';
import { Stopwatch, type ProgressListener } from '../methods/descriptor/monitor';
import { measureOf } from '../methods/descriptor/result';
import { fromSaved } from '../methods/saved-defaults';
import { readMatrixBytes, storedProblem, type MatrixProblem } from '../problems/matrix/read';
import { definedOnly, prepare, withOptions, type Task } from '../solve/prepare';
import { runTask } from '../solve/run';
import { forgetUserData } from '../support/cache';
import { Failure } from '../support/failure';
import { formatCount, formatList } from '../support/format';
import { LIMITS } from '../support/limits';
import { sentencesOf, warn } from '../support/warning';

export interface CompressSettings {
  /** Left out, every format is built. */
  format?: 'wavelet' | 'nonstandard' | 'low-rank' | 'hodlr' | 'h-matrix';
  /** `haar`, `db2` to `db10`, or `multi2` to `multi8`. Default: `multi4`. */
  wavelet?: string;
  /** For ‖A − Ã‖ ≤ tolerance·‖A‖ in the Frobenius norm. Default: 1e-6. */
  tolerance?: number;
  /** In its place: the size below which a coefficient or a singular value is dropped. */
  threshold?: number;
  /** Also solve (I − Ã/N)x = 1. */
  solve?: boolean;
  /** These five are for a formula. Default: 1,024 rows, as many columns, and [0, 1]. */
  size?: number;
  columns?: number;
  domain?: readonly [number, number];
  diagonal?: number;
  parameters?: Record<string, number>;
  /** What messages call a file. */
  name?: string;
  onProgress?: ProgressListener;
}

/** What `kernelscope compress --json` prints for one format. */
export interface CompressionReport {
  format: string;
  /** For the two wavelet forms. */
  wavelet?: string;
  /** The rows. */
  n: number;
  columns: number;
  /** Floating-point values. */
  stored: number;
  /** With the indices. */
  bytes: number;
  /** It stores fewer numbers than the matrix has. */
  compresses: boolean;
  /** ‖A − Ã‖/‖A‖ in the Frobenius norm. */
  error: number;
  errorIsEstimate: boolean;
  /** With `solve`: the largest on 40 rows of the true matrix. */
  residual: number | null;
  warnings: string[];
  seconds: { build: number; factor: number; solve: number };
  /** Ãx. */
  apply(x: ArrayLike<number>): Float64Array;
  /** Some rows of Ã, one after the other. By default all. */
  entries(firstRow?: number, rows?: number): Float64Array;
}

/** A formula in t and s or in i and j; the rows of a matrix; the bytes of a Matrix Market, .npy or CSV file; or a document of the kind `matrix`. */
export type MatrixInput = string | readonly ArrayLike<number>[] | Uint8Array | ExperimentDocument;

/** Compresses a matrix in one format, or in each. Throws a Failure for bad input. */
export function compress(
  matrix: MatrixInput,
  settings: CompressSettings & Required<Pick<CompressSettings, 'format'>>,
): CompressionReport;
export function compress(
  matrix: MatrixInput,
  settings?: CompressSettings & { format?: undefined },
): CompressionReport[];
export function compress(
  matrix: MatrixInput,
  settings?: CompressSettings,
): CompressionReport | CompressionReport[];
export function compress(
  matrix: MatrixInput,
  settings: CompressSettings = {},
): CompressionReport | CompressionReport[] {
  try {
    const task = matrixTask(matrix, settings);
    if (settings.format !== undefined) return compressionReport(task, settings.onProgress);
    const isWhole = isFormed((task.problem as MatrixProblem).matrix);
    const left = isWhole
      ? []
      : [warn('ignored', 'The other formats need the whole matrix, which is too large to form.')];
    return FORMAT_IDS.filter((format) => isWhole || isHierarchical(format)).map((format) =>
      compressionReport(
        withOptions({ ...task, warnings: [...task.warnings, ...left] }, { format }),
        settings.onProgress,
      ),
    );
  } finally {
    forgetUserData();
  }
}

function matrixTask(
  input: MatrixInput,
  { name = 'The matrix', onProgress: _listener, domain, parameters, ...given }: CompressSettings,
): Task {
  if (given.tolerance !== undefined && given.threshold !== undefined)
    throw new Failure('usage', 'Give a tolerance or a threshold, not both.');
  if (domain !== undefined && domain?.length !== 2)
    throw new Failure('usage', 'The domain must be two numbers, as in [0, 1].');
  const isStored = input instanceof Uint8Array || Array.isArray(input);
  const base: AnyDocument =
    typeof input === 'string'
      ? { kind: 'matrix', options: { formula: input } }
      : isStored
        ? { kind: 'matrix' }
        : fromSaved(readAnyDocument(input));
  if (base.kind !== 'matrix')
    throw new Failure(
      'usage',
      `This needs a matrix, not a document of the kind “${base.kind ?? 'equation'}”.`,
    );
  const own = definedOnly({ ...given, from: domain?.[0], to: domain?.[1] });
  const options = definedOnly({
    ...base.options,
    ...(given.tolerance !== undefined && { threshold: undefined }),
    ...own,
  });
  const task = prepare({ ...base, options, parameters: { ...base.parameters, ...parameters } });
  if (!isStored) return task;
  const { problem, warnings } =
    input instanceof Uint8Array
      ? readMatrixBytes(input, name)
      : { problem: storedProblem(gridOfRows(input as ArrayLike<number>[], name)), warnings: [] };
  const idle = Object.keys(own).filter((option) => task.method.options[option]?.only);
  const ignored =
    idle.length > 0
      ? [warn('ignored', `${formatList(idle, 'and')} can act only on a formula, and had no effect.`)]
      : [];
  return { ...task, problem, warnings: [...task.warnings, ...warnings, ...ignored] };
}

function gridOfRows(rows: readonly ArrayLike<number>[], name: string): NumberGrid {
  const grid = emptyGrid(name, undefined, rows.length, rows[0]?.length ?? 0);
  rows.forEach((row, i) => {
    if (row?.length !== grid.columns)
      throw fileFailure(
        name,
        undefined,
        `row ${i + 1} has ${row?.length ?? 'no'} entries, and the first has ${grid.columns}.`,
      );
    grid.values.set(
      Array.from(row, (entry) => (typeof entry === 'number' ? entry : NaN)),
      i * grid.columns,
    );
  });
  return requireFiniteGrid(name, grid);
}

function compressionReport(task: Task, onProgress?: ProgressListener): CompressionReport {
  const watch = new Stopwatch(onProgress);
  const result = runTask(task, watch);
  const matrix = result.artifacts.matrices![0].load();
  const { rows, columns } = matrix;
  const [format, wavelet] = [task.options.format, task.options.wavelet].map(String);
  const [measured, estimated, bytes, residual = null, factor = 0, solve = 0] = [
    'relativeError',
    'estimatedError',
    'bytes',
    'residual',
    'factorSeconds',
    'solveSeconds',
  ].map((name) => measureOf(result, name));
  return {
    format,
    wavelet: usesWavelets(format) ? wavelet : undefined,
    n: rows,
    columns,
    stored: result.nonzeros,
    bytes: bytes!,
    compresses: result.nonzeros < rows * columns,
    error: measured ?? estimated!,
    errorIsEstimate: measured === undefined,
    residual,
    warnings: sentencesOf([...task.warnings, ...result.warnings]),
    seconds: { build: watch.seconds.assemble, factor, solve },
    apply(x) {
      if (x.length !== columns)
        throw new Failure('usage', `The vector has ${x.length} entries, and the matrix ${columns} columns.`);
      return matrix.apply(Float64Array.from(x));
    },
    entries(first = 0, count = rows - first) {
      if (![first, count].every((k) => Number.isInteger(k) && k >= 0) || first + count > rows)
        throw new Failure('usage', `The rows are counted from 0 to ${rows - 1}.`);
      if (!isFormed({ rows: count, columns }))
        throw new Failure(
          'too-large',
          `Ask for at most ${formatCount(LIMITS.matrixEntries)} entries at a time.`,
        );
      return matrix.block(first, 0, count, columns);
    },
  };
}
