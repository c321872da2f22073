import { formatCount, formatNumber, formatSeconds } from '../../core/format';
import { findMethod } from '../../core/methods/registry';
import type { ExperimentDocument } from '../../core/problems/document';
import { solve } from '../../core/studies/solve';
import type { Arguments } from '../arguments';
import type { Terminal } from '../command';
import { alignedTable, csv, printJson, printWarnings } from '../output';

/** `solve` for a document that is not an equation. */
export function solveExperiment(document: ExperimentDocument, args: Arguments, terminal: Terminal): void {
  const report = solve(document);
  if (args.has('json')) return printJson(terminal, report);
  const { method, account, n, nonzeros, measures, points = [], values = {}, seconds, warnings } = report;
  const summary = [
    ['Method', findMethod(method).name],
    ['', account],
    ['Size', `N = ${formatCount(n)}, ${formatCount(nonzeros)} entries`],
    ...Object.entries(measures).map(([name, value]) => [name, formatNumber(value, 5)]),
    ['Time', `${formatSeconds(seconds.assemble + seconds.solve)} to assemble and solve`],
  ];
  const rows = points.map((t, i) => [t, ...Object.values(values).map((column) => column[i])]);
  const table =
    points.length > 0
      ? [['t', ...Object.keys(values)], ...rows]
      : [Object.keys(measures), Object.values(measures)];
  terminal.out(args.has('csv') ? csv(table) : alignedTable(summary));
  printWarnings(terminal, warnings);
}
