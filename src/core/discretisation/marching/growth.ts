import { thinned } from '../../numerics/approximation/interval';
import { formatNumber } from '../../support/format';
import { warn, type Warning } from '../../support/warning';
import type { Collocation } from './collocation';

/** The growth is read on this many cells. */
const CELLS_READ = 12;

/**
 * Collocation at m points damps a mode that grows by more than about e^(2m) on a cell, on every such mesh alike.
 * In a system the signs of the kernel do not show growth, and a cordial kernel is as strong on any cell.
 */
export function growthWarnings(collocation: Collocation): Warning[] {
  const { equation, cells } = collocation;
  if (equation.g.length > 1 || equation.cordial) return [];
  const outrun = thinned([...cells.keys()], CELLS_READ).find((j) => {
    const { points } = cells[j];
    const feedback = collocation.negatedSlopes(points.at(-1)!, j).reduce((sum, slope) => sum - slope, 0);
    return feedback > 2 * points.length;
  });
  if (outrun === undefined) return [];
  const where = `${equation.variable} = ${formatNumber(equation.start + cells[outrun].left)}`;
  return [
    warn(
      'unstable',
      `Near ${where} the equation magnifies a disturbance faster than these cells can follow, so the true solution may grow far beyond this one. Use more cells, or shorten the interval.`,
    ),
  ];
}
