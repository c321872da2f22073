import { maxDistance, maxNorm } from '../../numerics/linalg/vector';
import { describePlace } from '../../problems/classes/general/traits';
import { attempt, Failure } from '../../support/failure';
import type { DiscreteSolution } from './discrete-solution';
import { argumentsAt, type PanelMesh } from './grid';
import { march } from './march';
import { Budget, MOST_OPERATIONS } from './mesh';
import { PANEL_POINTS, schemeFor } from './to-tolerance';

/** Two tiny changes to the equations. Where the solution is unique, its answer to them is tiny too. */
const PUSHES = [1e-40, 1e-50];
/** They lead to one solution if they agree to this share of their distance from the first. */
const AGREEMENT = 0.1;

/**
 * Picard's theorem needs a finite slope. A marched solution that rests where the slope is infinite, as u = 0 does for
 * u′ = √u, may be one of many. That is shown if ever smaller pushes lead to the same other solution.
 */
export function requireUnique({ grid }: DiscreteSolution, tolerance: number): void {
  const { model, nodes } = grid;
  const node =
    model.initial && !model.linear && !model.guess
      ? nodes.findIndex((_, l) => hasInfiniteSlope(grid, l))
      : -1;
  if (node < 0) return;
  const endOf = ({ values }: PanelMesh): number[] => model.outputs.map((id) => values[id].at(-1)!);
  for (const sign of [-1, 1]) {
    const ends = attempt(() =>
      PUSHES.map((push) => {
        const equations = model.equations.map((formula) => ({
          ...formula,
          evaluate: (...args: number[]) => formula.evaluate(...args) + sign * push,
        }));
        const goal = {
          target: Math.max(tolerance, 1e-6),
          floor: 0,
          poles: [],
          budget: new Budget(MOST_OPERATIONS / 10),
          onProgress: () => undefined,
        };
        return endOf(march({ ...model, equations }, schemeFor(model, PANEL_POINTS), goal).grid);
      }),
    );
    if (ends instanceof Failure) continue;
    const distance = maxDistance(ends[1], endOf(grid));
    if (distance > 1e-6 * maxNorm(ends[1]) && maxDistance(ends[0], ends[1]) < AGREEMENT * distance)
      throw new Failure(
        'singular',
        `The equation has more than one solution: from ${describePlace(model, grid.knots[grid.panelAt(nodes[node])])} on, one rests where the nonlinearity has an infinite slope, and others leave it. Start a little away from there, or give a guess.`,
      );
  }
}

function hasInfiniteSlope(grid: PanelMesh, l: number): boolean {
  const {
    model: { equations, fields },
    nodes,
    values,
  } = grid;
  const densities = fields.flatMap((field) => (field.kind === 'integral' ? [field.density] : []));
  return [...equations, ...densities].some((formula) => {
    const args = grid.atColumn(
      formula,
      argumentsAt(formula, nodes[l], (id) => values[id][l]),
      l,
    );
    return formula.slopes.some((slope) => slope && !Number.isFinite(slope(...args)));
  });
}
