import type { RealFunction } from '../../../numerics/interval';
import { gradedMesh } from '../../../numerics/mesh';
import type { Vector } from '../../../numerics/vector';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { iteratedSolution } from '../../hammerstein/nodal';
import { forcingAt, solveSystem, valuesOfU, type NodalSystem } from '../../hammerstein/system';
import { within } from '../../monitor';
import type { DefectCorrection } from '../driver';
import { applyRows, ruleWeights, spaceWeights, weightRows, type Rows } from '../operator';
import { piecewiseSpace, type Space } from '../space';
import { interpolatingTransfer } from '../transfer';
import { nonlinearIteration, solveNear, type Correction, type NonlinearGrid } from './iteration';

export type CellQuadrature = 'product' | 'one-node';

/** Piecewise constant collocation at the midpoints of equal cells. */
export interface MidpointGrid extends NonlinearGrid {
  space: Space;
  weights: Rows;
  psi(u: Vector): Vector;
  /** f + T(u) at any point. The step function itself is only of first order between the midpoints. */
  iterate: (u: Vector) => RealFunction;
  /** The iteration for this grid with a coarse one of some cells. */
  twoGrid(coarseCells: number, correction: Correction): DefectCorrection;
}

export function midpointGrid(
  equation: Hammerstein,
  cells: number,
  quadrature: CellQuadrature,
  monitor = within(),
): MidpointGrid {
  const { domain } = equation;
  const length = domain[1] - domain[0];
  const space = piecewiseSpace(domain, gradedMesh(length, cells, 1), [0.5]);
  const { nodes } = space;
  const h = length / cells;
  // The one-node rule leaves out every cell that comes within h of the point.
  const weightsAt =
    quadrature === 'product'
      ? spaceWeights(equation, space)
      : ruleWeights(
          equation,
          nodes,
          nodes.map(() => h),
          1.4999 * h,
        );
  const weights = monitor.stage('assemble', () => weightRows(space, weightsAt, nodes, monitor));
  const psi = (u: Vector): Vector => u.map((value, j) => equation.psi(nodes[j], value));
  const system: NodalSystem = {
    equation,
    nodes,
    f: forcingAt(equation, nodes, monitor),
    K: (z) => applyRows(weights, z),
  };
  const grid: MidpointGrid = {
    cells,
    space,
    weights,
    psi,
    f: system.f,
    T: (u) => system.K(psi(u)),
    derivative(u) {
      const slopes = u.map((value, j) => equation.psiU(nodes[j], value));
      // An infinite slope, as of √u at 0, says nothing of use about a finite correction.
      return weights.map((row) => row.map((w, j) => (Math.abs(slopes[j]) === Infinity ? 0 : w * slopes[j])));
    },
    solve() {
      // The system for ψ(u) is first linearised at f + T(guess), which may be far from the guess; but it can
      // follow the solution from a weak kernel, and it says why it fails.
      const { guess } = equation;
      const near =
        guess &&
        solveNear(
          grid,
          grid.f,
          nodes.map((t) => guess(t)),
        );
      return near ?? valuesOfU(system, solveSystem(system, 'newton', within()).z);
    },
    iterate: (u) => iteratedSolution(equation, weightsAt, psi(u)),
    twoGrid(coarseCells, correction) {
      const coarse = coarseCells === cells ? grid : midpointGrid(equation, coarseCells, quadrature);
      return nonlinearIteration(grid, coarse, interpolatingTransfer(space, coarse.space), correction);
    },
  };
  return grid;
}
