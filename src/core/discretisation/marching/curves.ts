import { graphOf, type FigureContext, type FigureSeries } from '../../methods/descriptor/figure';

export const ANSWER_LABELS = { spline: 'Spline', iterate: 'Iterate' } as const;

export function referenceCurve(context: FigureContext, x: readonly number[]): FigureSeries {
  const { solution, isExact } = context.reference();
  return graphOf(isExact ? 'Exact' : 'Reference', x, solution[0], 'guide');
}

/** A curve that is drawn cell by cell from `first` on, and broken between cells. */
export function brokenCurve(
  label: string,
  start: number,
  samples: readonly number[][],
  onCell: (cell: number, distance: number) => number | null,
  first = 0,
): FigureSeries {
  const shown = samples.slice(first);
  return {
    label,
    x: shown.flatMap((distances) => [...distances, distances.at(-1)!].map((d) => start + d)),
    y: shown.flatMap((distances, j) => [...distances.map((d) => onCell(first + j, d)), null]),
  };
}
