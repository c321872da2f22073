import type { Table } from '../../io/types';
import { mapArgs, type Expr } from '../../language/syntax';
import { cubicSpline } from '../../numerics/approximation/cubic-spline';
import type { Interval } from '../../numerics/approximation/interval';
import { cellsAroundSpikes } from '../../numerics/approximation/spikes';
import { once } from '../../support/cache';
import { formatList, formatNumber } from '../../support/format';
import { invalid } from '../statement/invalid';

/** Puts the spline of a table's column in the place of each right side: the column of its name, or else the next one. */
export function withTable(residual: Expr, forcings: string[], { columns, values }: Table): Expr {
  if (forcings.length === 0)
    throw invalid('The equation does not use the table. Write f(t) for its values, or remove it.');
  const indexOf = (name: string): number =>
    columns.findIndex((column, k) => k > 0 && column.replace(/\s*[([].*/, '') === name);
  const areNamed = forcings.every((name) => indexOf(name) > 0);
  if (!areNamed && values.length !== forcings.length + 1)
    throw invalid(
      `The table has ${values.length - 1} columns beside the first, for ${formatList(forcings, 'and')}. Give each right side one column, or head a column with its name.`,
    );
  const splines = forcings.map((name, k) => {
    const column = values[areNamed ? indexOf(name) : k + 1];
    return {
      evaluate: cubicSpline(values[0], column),
      detail: once(() => cellsAroundSpikes(values[0], column)),
    };
  });
  const replace = (node: Expr): Expr =>
    node.type === 'apply' && forcings.includes(node.name)
      ? { type: 'native', ...splines[forcings.indexOf(node.name)], args: node.args }
      : mapArgs(node, replace);
  return replace(residual);
}

export function tableRange({ values: [times] }: Table): Interval {
  return [times[0], times[times.length - 1]];
}

/** Samples at the middles of cells stop half a step short of the ends, so one step is allowed for. */
export function requireCovered(table: Table, [a, b]: Interval): void {
  const [times] = table.values;
  const [first, last] = tableRange(table);
  const step = 1.001 * Math.max(times[1] - first, last - times[times.length - 2]);
  if (first - a > step || b - last > step)
    throw invalid(
      `The table covers [${formatNumber(first)}, ${formatNumber(last)}], and the equation needs [${formatNumber(a)}, ${formatNumber(b)}]. Change the limits or the domain.`,
    );
}
