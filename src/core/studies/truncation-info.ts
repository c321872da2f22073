// Apart from ./truncation.ts, so that the figures can be listed without loading what draws them.

import type { FigureInfo } from '../methods/descriptor/figure';
import type { Task } from '../solve/prepare';

/** A threshold needs the full matrix, so its study stops at this level. */
export const LAST_STUDIED_LEVEL = 7;

export function truncationFigureInfo({ method: { compression }, options }: Task): FigureInfo[] {
  if (!compression?.system) return [];
  const level = Math.min(Number(options.level), LAST_STUDIED_LEVEL);
  return [
    {
      id: 'error-against-entries',
      view: 'Error',
      title: 'Error against entries kept',
      caption: `On level ${level}, as the threshold falls. A curve turns flat once the mesh limits the error. The open marks are the bands, which know no entry in advance.`,
    },
    {
      id: 'condition-number',
      view: 'Error',
      title: 'Condition number against N',
      caption: `Of the matrix that is solved with, in the ${compression.system.norm} norm. The bands should leave it as it is.`,
    },
  ];
}
