import { Collocation } from '../../../discretisation/marching/collocation';
import { History } from '../../../discretisation/marching/history';
import { withinRange } from '../../../discretisation/marching/options';
import { cellsBetween } from '../../../discretisation/space';
import { gradedMesh } from '../../../numerics/approximation/mesh';
import { familyNodes } from '../../../numerics/approximation/nodes';
import type { SampledVolterra } from '../../../problems/classes/volterra/sampled';
import type { Monitor } from '../../descriptor/monitor';
import { SampledHistory } from './sampled-history';

export interface HpOptions {
  cells: number;
  degree: number;
  grading?: number;
  firstDegree?: number;
}

/** r = (M + 1)/γ restores the full order for a solution like tᵞ. */
export function gradingOf({ regularity }: SampledVolterra, { degree, grading }: HpOptions): number {
  return grading ?? withinRange((degree + 1) / regularity());
}

export function collocateHp(equation: SampledVolterra, options: HpOptions, monitor: Monitor): Collocation {
  const { degree, firstDegree = degree } = options;
  const knots = gradedMesh(equation.length, options.cells, gradingOf(equation, options));
  const cells = knots.slice(1).flatMap((right, j) => {
    const own = Math.round(firstDegree + ((degree - firstDegree) * j) / Math.max(1, options.cells - 1));
    return cellsBetween([knots[j], right], familyNodes('gauss', own + 1));
  });
  const size = cells.reduce((sum, { points }) => sum + points.length, 0);
  return new Collocation(equation, cells, 'solution', monitor, (term) =>
    equation.sampled.has(term) ? new SampledHistory(term, size) : new History(term),
  );
}
