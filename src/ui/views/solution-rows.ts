import type { TableRows } from '../../core/io/table/write';
import type { UnknownCurves, ViewModel } from '../../core/presentation/view-model';

/**
 * The solution as a table that can be read in again: a column with a name of its own for each curve, and no empty cell.
 * So it leaves out a point at which a curve is unbounded, or which the pinned result lacks.
 */
export function solutionRows(picture: ViewModel, others: number[][][] = [], pinned?: ViewModel): TableRows {
  const { points, unknowns, variable } = picture;
  type Column = [heading: string, values: (number | undefined)[] | undefined];
  const columnsOf = (curves: UnknownCurves[], prefix = ''): Column[] =>
    curves.flatMap(({ name, computed, exact, error }): Column[] => {
      const start = `${prefix}${curves.length > 1 ? `${name} ` : ''}`;
      return [
        [`${start}computed`, computed],
        [`${start}exact`, prefix ? undefined : exact],
        [`${start}${exact ? 'error' : 'estimate'}`, error],
      ];
    });
  const places = new Map(pinned?.points.map((t, i) => [t, i]));
  const isSameInterval = pinned && places.has(points[0]) && pinned.points.at(-1) === points.at(-1);
  const columns = [
    ...columnsOf(unknowns),
    ...others.flatMap((solution, index) =>
      solution.map((values, k): Column => [
        `${solution.length > 1 ? `${unknowns[k].name} ` : ''}solution ${index + 2}`,
        values,
      ]),
    ),
    ...columnsOf(isSameInterval ? pinned.unknowns : [], 'pinned ').map(([heading, values]): Column => [
      heading,
      values && points.map((t) => values[places.get(t) ?? NaN]),
    ]),
  ].filter(([, values]) => values);
  return [
    [variable, ...columns.map(([heading]) => heading)],
    ...points
      .map((t, i) => [t, ...columns.map(([, values]) => values![i] ?? NaN)])
      .filter((row) => row.every(Number.isFinite)),
  ];
}
