import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { AnyDocument, ExperimentDocument } from '../../core/document/schema';
import { FORMAT_IDS } from '../../core/methods/applications/compression/descriptors';
import { isFormed } from '../../core/methods/applications/compression/workbench';
import { DenseMatrix } from '../../core/numerics/linalg/dense';
import { matrixMarket } from '../../core/presentation/matrix-file';
import {
  compress,
  type CompressionReport,
  type CompressSettings,
  type MatrixInput,
} from '../../core/studies/compress';
import { Failure } from '../../core/support/failure';
import {
  formatBytes,
  formatCount,
  formatError,
  formatList,
  formatSeconds,
  formatShare,
} from '../../core/support/format';
import { LIMITS } from '../../core/support/limits';
import { usageError, type Arguments } from '../arguments';
import { JSON_FLAG, type Command, type Terminal } from '../command';
import { readInput, writeChunks } from '../files';
import { alignedTable, printJson, printWarnings } from '../output';
import { showingPlace } from '../place';
import { stagesTo } from '../progress';
import { startingDocument } from '../source';
import { assignments, numberIn, numbersIn } from '../values';

const USAGE = '"FORMULA" | FILE.mtx | FILE.npy | FILE.csv | FILE.json | LINK | - | --preset ID';

export const compressCommand: Command = {
  usage: USAGE,
  summary: 'compress a matrix, in one format or in each',
  operands: 1,
  flags: {
    preset: { value: 'ID', help: 'start from a preset' },
    size: { value: 'N', help: 'the rows of a formula’s matrix (default: 1024)' },
    columns: { value: 'N', help: 'its columns (default: as many)' },
    domain: { value: 'A,B', help: 'where a formula in t and s is sampled (default: 0,1)' },
    diagonal: { value: 'NUMBER', help: 'the entries of its diagonal (default: its own, or 0 if not finite)' },
    parameters: { value: 'NAME=VALUE,…', help: 'parameters of the formula' },
    set: { value: 'NAME=VALUE', help: 'the same' },
    format: { value: 'ID', help: `${formatList(FORMAT_IDS, 'or')} (default: each)` },
    wavelet: { value: 'ID', help: 'haar, db2 to db10, or multi2 to multi8 (default: multi4)' },
    tolerance: { value: 'E', help: 'the relative error in the Frobenius norm (default: 1e-6)' },
    threshold: { value: 'T', help: 'in its place: drop coefficients or singular values below T' },
    solve: { help: 'also solve (I − Ã/N)x = 1, and report the residual' },
    out: { value: 'FILE.mtx', help: 'write Ã in the original basis' },
    ...JSON_FLAG,
  },
  async run(args, terminal) {
    const [format, out] = [args.last('format'), args.last('out')];
    if (out !== undefined && format === undefined)
      throw usageError('--out writes one matrix: choose its --format.');
    const { matrix, name } = await matrixFrom(args, terminal);
    const numbers = ['size', 'columns', 'diagonal', 'tolerance', 'threshold']
      .filter((flag) => args.has(flag))
      .map((flag) => [flag, numberIn(args.last(flag)!, flag)]);
    const parameters = ['parameters', 'set'].flatMap((flag) =>
      args
        .all(flag)
        .flatMap((text) => assignments(text, flag).map(([key, value]) => [key, numberIn(value, flag)])),
    );
    const settings = {
      ...Object.fromEntries(numbers),
      parameters: Object.fromEntries(parameters) as object,
      domain: args.has('domain') ? numbersIn(args.last('domain')!, 'domain') : undefined,
      format,
      wavelet: args.last('wavelet'),
      solve: args.has('solve') || undefined,
      name,
      onProgress: stagesTo(terminal.progress),
    } as CompressSettings;
    const typed: AnyDocument = {
      kind: 'matrix',
      options: typeof matrix === 'string' ? { formula: matrix } : {},
    };
    const result = showingPlace(typed, () => compress(matrix, settings));
    const reports = [result].flat();
    if (out !== undefined) writeApproximation(reports[0], out);
    if (args.has('json')) return printJson(terminal, result);
    terminal.out(tableOf(reports));
    printWarnings(terminal, new Set(reports.flatMap(({ warnings }) => warnings)));
  },
};

async function matrixFrom(
  args: Arguments,
  terminal: Terminal,
): Promise<{ matrix: MatrixInput; name?: string }> {
  const source = args.positional.at(0);
  if (source === undefined && !args.has('preset')) throw usageError(`Give the matrix: ${USAGE}.`);
  if (source === undefined || args.has('preset') || /\.json$|#(?:.*&)?doc=|^\s*\{"/i.test(source))
    return { matrix: (await startingDocument(args, terminal)) as ExperimentDocument };
  if (source === '-' || (existsSync(source) && !statSync(source).isDirectory()))
    return {
      matrix: await readInput(source, LIMITS.matrixFileBytes, terminal),
      name: source === '-' ? 'The input' : basename(source),
    };
  if (/\.(mtx|mm|npy|npz|mat|csv|tsv|txt|dat|gz)$/i.test(source))
    throw usageError(`There is no file “${source}”.`);
  return { matrix: source };
}

function writeApproximation(report: CompressionReport, path: string): void {
  const { n: rows, columns } = report;
  if (!isFormed({ rows, columns }))
    throw new Failure(
      'too-large',
      `Ã has ${formatCount(rows * columns)} entries, too many to write. Choose a smaller size.`,
    );
  const values = report.entries();
  writeChunks(path, matrixMarket(new DenseMatrix(rows, columns, values), values.length));
}

function tableOf(reports: CompressionReport[]): string {
  const [{ n, columns, residual }] = reports;
  const rows = reports.map(
    ({ format, wavelet, stored, bytes, compresses, error, errorIsEstimate, residual, seconds }) => [
      wavelet ? `${format}, ${wavelet}` : format,
      formatCount(stored),
      compresses ? formatShare(stored / (n * columns)) : 'does not compress',
      formatBytes(bytes),
      `${formatError(error, 3)}${errorIsEstimate ? ', estimated' : ''}`,
      ...(residual === null ? [] : [formatError(residual)]),
      formatSeconds(seconds.build + seconds.factor + seconds.solve),
    ],
  );
  const heading = [
    'Format',
    'Stored',
    'Share',
    'Memory',
    'Error',
    ...(residual === null ? [] : ['Residual']),
    'Time',
  ];
  return `${formatCount(n)} × ${formatCount(columns)}: ${formatCount(n * columns)} entries, ${formatBytes(8 * n * columns)}\n\n${alignedTable([heading, ...rows])}`;
}
