import type { ExperimentDocument } from '../../core/document/schema';
import { encodePng } from '../../core/io/image/codec';
import { csv } from '../../core/io/table/write';
import { findMethod } from '../../core/methods/catalogue';
import { solve } from '../../core/solve';
import { formatCount, formatError, formatNumber, formatSeconds } from '../../core/support/format';
import { usageError, type Arguments } from '../arguments';
import type { Terminal } from '../command';
import { writeChunks } from '../files';
import { alignedTable, printJson, printWarnings } from '../output';
import { showingPlace } from '../place';
import { stagesTo } from '../progress';

/** `solve` for a document that is not an equation. */
export function solveExperiment(
  document: ExperimentDocument,
  at: number[] | undefined,
  args: Arguments,
  terminal: Terminal,
): void {
  if (args.has('others')) throw usageError('--others is for an equation in one variable.');
  const out = args.last('out');
  if (out !== undefined && !/\.png$/i.test(out))
    throw usageError('--out writes a PNG file: end its name in .png.');
  const report = showingPlace(document, () =>
    solve(document, { points: at, onProgress: stagesTo(terminal.progress) }),
  );
  if (out !== undefined) {
    if (!report.image)
      throw usageError('This document makes no picture. For its values, use --csv or --json.');
    writeChunks(out, [encodePng(report.image())]);
  }
  if (args.has('json')) return printJson(terminal, report);
  const { method, account, n, nonzeros, measures, error, errorEstimate, seconds, warnings } = report;
  const { variables = [], points = [], values = {} } = report;
  const summary = [
    ['Method', findMethod(method).name],
    ['', account],
    ['Size', `N = ${formatCount(n)}, ${formatCount(nonzeros)} entries`],
    ...(error === undefined ? [] : [['Error', formatError(error, 3)]]),
    ...(errorEstimate === null ? [] : [['Estimate', formatError(errorEstimate)]]),
    ...Object.entries(measures).map(([name, value]) => [name, formatNumber(value, 5)]),
    ['Time', `${formatSeconds(seconds.assemble + seconds.solve)} to assemble and solve`],
    ...(report.image ? [['Picture', out ?? 'not saved: add --out FILE.png']] : []),
  ];
  const rows = points.map((point, i) => [point, Object.values(values).map((column) => column[i])].flat());
  const header = [...variables, ...Object.keys(values)];
  const table = points.length > 0 ? [header, ...rows] : [Object.keys(measures), Object.values(measures)];
  const asked = at
    ? `\n${alignedTable([header, ...rows.map((row) => row.map((x) => formatNumber(x, 10)))])}`
    : '';
  terminal.out(args.has('csv') ? csv(table) : alignedTable(summary) + asked);
  printWarnings(terminal, warnings);
}
