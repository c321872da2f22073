import type { TableRows } from '../../core/io/table/write';
import type { PlotContent } from './layout';
import { fromPlainText } from './text';

type Values = (number | null)[];

interface Trace {
  type?: string;
  name?: string;
  /** The heading of its column, where that is not its name. */
  meta?: string;
  hoverinfo?: string;
  x?: number[];
  y?: Values;
  z?: Values[] | Values;
  x0?: number;
  dx?: number;
}

/** A plot's numbers: a column for each curve where they share their points, and else a row for each point. */
export function rowsOf({ traces, x, y }: PlotContent): TableRows {
  // A line that the pointer passes over is a guide to the eye, and no result.
  const all = (traces as Trace[])
    .filter(({ hoverinfo }) => hoverinfo !== 'skip')
    .map((trace) => ({ ...trace, name: fromPlainText(trace.meta ?? trace.name ?? '') }));
  const field = all.find(({ type }) => type === 'heatmap' || type === 'mesh3d');
  if (field) {
    const { x0 = 0, dx = 1 } = field;
    const points = field.z!.flatMap((row, i): Values[] =>
      Array.isArray(row)
        ? row.flatMap((z, j) => (z === null ? [] : [[field.x?.[j] ?? x0 + j * dx, field.y?.[i] ?? i, z]]))
        : [[field.x![i], field.y![i], row]],
    );
    return [[x.title, y.title, field.name || 'value'], ...points];
  }
  const curves = all.map(({ name, y: values = [], x: points = values.map((_, i) => i) }) => ({
    name,
    points,
    values,
  }));
  const points = curves.at(0)?.points ?? [];
  if (curves.every((curve) => String(curve.points) === String(points)))
    return [
      distinct([x.title, ...curves.map(({ name }) => name || y.title)]),
      ...points.map((point, i) => [point, ...curves.map(({ values }) => values[i])]),
    ];
  return [
    ['curve', x.title, y.title],
    ...curves.flatMap((curve) =>
      curve.values.flatMap((value, i) => (value === null ? [] : [[curve.name, curve.points[i], value]])),
    ),
  ];
}

/** Numbers the names that occur more than once. */
function distinct(names: string[]): string[] {
  const count = (name: string, end: number): number =>
    names.slice(0, end).filter((other) => other === name).length;
  return names.map((name, i) => (count(name, names.length) > 1 ? `${name} ${count(name, i + 1)}` : name));
}
