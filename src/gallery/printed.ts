import type { FigureSeries } from '../core/methods/descriptor/figure';
import type { Preset } from './paper';
import { paperOf } from './papers';
import { TABLES } from './tables';

/** The values that a preset's paper prints for one figure. */
export function printedSeries(
  { id, printed = [] }: Pick<Preset, 'id' | 'printed'>,
  figure: string,
): FigureSeries[] {
  return printed
    .filter((points) => points.figure === figure)
    .map(({ table, x, y, label }) => {
      const { columns, rows } = TABLES[paperOf(id)!.id].find((each) => each.id === table)!;
      const column = (name: string): number[] => rows.map((cells) => Number(cells[columns.indexOf(name)]));
      return { label, x: column(x), y: column(y), style: 'printed' };
    });
}
