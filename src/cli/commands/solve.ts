import { isEquation } from '../../core/document/schema';
import { csv } from '../../core/io/table/write';
import { findMethod } from '../../core/methods/catalogue';
import { readStatement } from '../../core/problems/statement/read';
import { solve } from '../../core/solve';
import type { SolutionReport } from '../../core/solve/report';
import {
  formatCount,
  formatError,
  formatNumber,
  formatSeconds,
  formatSupported,
} from '../../core/support/format';
import { usageError } from '../arguments';
import { CSV_FLAG, JSON_FLAG, type Command } from '../command';
import { DOCUMENT_FLAGS, documentFrom } from '../input';
import { alignedTable, printJson, printWarnings } from '../output';
import { showingPlace } from '../place';
import { stagesTo } from '../progress';
import { INPUT_USAGE } from '../source';
import { numbersIn } from '../values';
import { solveExperiment } from './experiment';

export const solveCommand: Command = {
  usage: INPUT_USAGE,
  summary: 'solve an equation, restore a picture or identify a system',
  operands: 1,
  flags: {
    ...DOCUMENT_FLAGS,
    at: {
      value: 'T1,T2,…',
      help: 'the points to report (default: 101 uniform ones); in two variables, X1,Y1,X2,Y2,…',
    },
    out: { value: 'FILE.png', help: 'where to save a restored picture' },
    others: { help: 'also look for other solutions of a nonlinear equation' },
    ...JSON_FLAG,
    ...CSV_FLAG,
  },
  async run(args, terminal) {
    const document = await documentFrom(args, terminal);
    const points = args.has('at') ? args.all('at').flatMap((text) => numbersIn(text, 'at')) : undefined;
    if (!isEquation(document)) return solveExperiment(document, points, args, terminal);
    if (args.has('out')) throw usageError('--out saves a picture. For the values, use --csv or --json.');
    const report = showingPlace(document, () =>
      solve(document, { points, others: args.has('others'), onProgress: stagesTo(terminal.progress) }),
    );
    if (args.has('json')) return printJson(terminal, report);

    const errors = Object.values(report.errorEstimates ?? {});
    const own = Object.keys(report.values).length;
    const columns = [report.values, ...(report.others ?? [])].flatMap((solution, k) =>
      Object.entries(solution).map(([name, values]) => ({
        name: k ? `${name} (solution ${k + 1})` : name,
        values,
      })),
    );
    const header = [...readStatement(document).variables, ...columns.map(({ name }) => name)];
    const rows = report.points.map((t, i) => [t, ...columns.map(({ values }) => values[i])]);
    const shown = rows
      .map((row, i) =>
        row.map((value, k) =>
          k === 0
            ? formatNumber(value, 13)
            : formatSupported(value, k <= own ? errors[k - 1]?.[i] : 1e-6 * Math.max(1, Math.abs(value))),
        ),
      )
      .filter((_, i) => points || i % 10 === 0);
    terminal.out(
      args.has('csv') ? csv([header, ...rows]) : `${summary(report)}\n${alignedTable([header, ...shown])}`,
    );
    printWarnings(terminal, report.warnings);
  },
};

function summary({
  problem,
  method,
  account,
  options,
  n,
  nonzeros,
  error,
  errorEstimate,
  measures = {},
  notes = [],
  seconds,
}: SolutionReport): string {
  const settings = Object.entries(options).map(([name, value]) => `${name} = ${String(value)}`);
  return alignedTable([
    ['Equation', problem],
    ...notes.map((note) => ['Note', note]),
    ['Method', [findMethod(method).name, ...settings].join(', ')],
    ...(account ? [['', account]] : []),
    ['Size', `N = ${formatCount(n)}, ${formatCount(nonzeros)} entries`],
    ...(error === undefined ? [] : [['Error', formatError(error, 3)]]),
    ...Object.entries(measures).map(([name, value]) => [name, formatNumber(value, 5)]),
    ['Estimate', errorEstimate === null ? 'none' : formatError(errorEstimate)],
    ['Time', `${formatSeconds(seconds.assemble + seconds.solve)} to assemble and solve`],
  ]);
}
