import type { TableRows } from '../../core/io/table/write';
import type { PlotContent } from './layout';
import { fromPlainText } from './text';

type Values = (number | null)[];

interface Trace {
  type?: string;
  name?: string;
  x?: number[];
  y?: Values;
  z?: Values[] | Values;
  x0?: number;
  dx?: number;
}

/** A plot's numbers: a column for each curve where they share their points, and else a row for each point. */
export function rowsOf({ traces, x, y }: PlotContent): TableRows {
  const all = (traces as Trace[]).map((trace) => ({ ...trace, name: fromPlainText(trace.name ?? '') }));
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
      [x.title, ...curves.map(({ name }) => name || y.title)],
      ...points.map((point, i) => [point, ...curves.map(({ values }) => values[i])]),
    ];
  return [
    ['curve', x.title, y.title],
    ...curves.flatMap((curve) =>
      curve.values.flatMap((value, i) => (value === null ? [] : [[curve.name, curve.points[i], value]])),
    ),
  ];
}
