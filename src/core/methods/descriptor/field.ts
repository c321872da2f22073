import type { Figure, FigureField } from './figure';

/** A continuous function on the rectangle that the two lists of coordinates span. */
export function fieldOnGrid(
  label: string,
  xs: readonly number[],
  ys: readonly number[],
  f: (x: number, y: number) => number,
): FigureField {
  const x = ys.flatMap(() => xs);
  const y = ys.flatMap((value) => xs.map(() => value));
  const width = xs.length;
  const triangles = x.flatMap((_, k) =>
    k % width === width - 1 || k + width >= x.length
      ? []
      : [k, k + 1, k + width, k + 1, k + width + 1, k + width],
  );
  return { label, x, y, z: x.map((value, k) => f(value, y[k])), triangles };
}

/** The field at the middles of size × size pixels that cover it; null outside its triangles. */
export function mapOf({ label, x, y, z, triangles }: FigureField, size: number): NonNullable<Figure['map']> {
  const middles = (values: number[]): { all: number[]; indexOf: (value: number) => number } => {
    const low = values.reduce((p, q) => Math.min(p, q));
    const step = (values.reduce((p, q) => Math.max(p, q)) - low) / size;
    const all = Array.from({ length: size }, (_, k) => low + (k + 0.5) * step);
    return { all, indexOf: (value) => Math.ceil((value - low) / step - 0.5) };
  };
  const [columns, rows] = [middles(x), middles(y)];
  const pixels = rows.all.map(() => columns.all.map((): number | null => null));
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = triangles.slice(k, k + 3);
    const [bx, by, cx, cy] = [x[b] - x[a], y[b] - y[a], x[c] - x[a], y[c] - y[a]];
    const area = bx * cy - by * cx;
    const [left, right] = [Math.min, Math.max].map((end) => columns.indexOf(end(x[a], x[b], x[c])));
    const [bottom, top] = [Math.min, Math.max].map((end) => rows.indexOf(end(y[a], y[b], y[c])));
    for (let row = Math.max(0, bottom); row <= Math.min(top, size - 1); row++)
      for (let column = Math.max(0, left); column <= Math.min(right, size - 1); column++) {
        const [px, py] = [columns.all[column] - x[a], rows.all[row] - y[a]];
        const [p, q] = [(px * cy - py * cx) / area, (bx * py - by * px) / area];
        if (Math.min(p, q, 1 - p - q) >= -1e-9)
          pixels[row][column] = z[a] + p * (z[b] - z[a]) + q * (z[c] - z[a]);
      }
  }
  return { label, x: columns.all, y: rows.all, z: pixels };
}
