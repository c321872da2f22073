import { denseArtifact, type MeshArtifact } from '../../methods/descriptor/artifacts';
import type { Cost } from '../../methods/descriptor/cost';
import type { FigureArtifact } from '../../methods/descriptor/figure';
import type { Result } from '../../methods/descriptor/result';
import type { Volterra } from '../../problems/classes/volterra';
import { once } from '../../support/cache';
import { checkpointsOf, onDomain } from '../cell-samples';
import type { Answer, Collocation } from './collocation';
import { growthWarnings } from './growth';
import { unresolvedInMarching } from './unresolved';

/** Of a marching method with m points on each cell. `entries` counts what a stored matrix would hold. */
export function marchingCost(cells: number, m: number, { g, terms }: Volterra): Cost {
  const n = cells * m * g.length;
  const perPoint = (terms.some(({ hasBreaks }) => hasBreaks) ? 15_000 : 400) * cells + 30_000;
  return {
    n,
    entries: (n * (n + m * g.length)) / 2,
    bytes: 1500 * cells * (terms.length + 1),
    operations: cells * m * Math.max(1, terms.length) * perPoint,
  };
}

/** The largest system whose matrix is computed for display. */
export const LARGEST_SHOWN = 1536;

/** The first unknown by one cell's own formula. */
export function answerOnCells(collocation: Collocation, answer: Answer): (cell: number, t: number) => number {
  return (j, t) => (answer === 'spline' ? collocation.onCell(j, t) : collocation.iterate(t));
}

/** The result of a collocation, whose answer is the spline itself or its iterate. */
export function marchingResult(
  collocation: Collocation,
  answer: Answer,
  figures: FigureArtifact[] = [],
): Result & Required<Pick<Result, 'errorFloor'>> {
  const { equation, cells, knots, values } = collocation;
  let n = 0;
  const blocks = values.map(({ length }) => (n += length) - length);
  const mesh: MeshArtifact = {
    knots,
    nodes: cells.flatMap(({ points }) => [...points]),
    onCell: answerOnCells(collocation, answer),
  };
  const caption = 'The collocation equations, linearised at the solution. Marching never stores this matrix.';
  return {
    solution: equation.g.map((_, i) => onDomain(equation, (t) => collocation[answer](t, i))),
    n,
    nonzeros: values.reduce((sum, { length }, j) => sum + length * (blocks[j] + length), 0),
    converged: true,
    warnings: growthWarnings(collocation),
    checkpoints: checkpointsOf(equation.start, knots),
    errorFloor: once(() => unresolvedInMarching(collocation, answer)),
    artifacts: {
      mesh,
      figures,
      matrices:
        n > LARGEST_SHOWN
          ? []
          : [
              denseArtifact({ id: 'system', label: 'System', caption, blocks }, n, () =>
                collocation.jacobian(),
              ),
            ],
    },
  };
}
