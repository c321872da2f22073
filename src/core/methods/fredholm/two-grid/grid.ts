import type { DefectCorrection } from '../../../discretisation/multigrid/defect-correction';
import {
  nonlinearIteration,
  solveNear,
  type NonlinearGrid,
} from '../../../discretisation/multigrid/nonlinear-two-grid';
import type { CellQuadrature, Correction } from '../../../discretisation/multigrid/options';
import { interpolatingTransfer } from '../../../discretisation/multigrid/transfer';
import {
  iteratedSolution,
  nodalMatrix,
  productWeights,
  ruleWeights,
} from '../../../discretisation/nodal/operator';
import { forcingAt, solveSystem, valuesOfU, type NodalSystem } from '../../../discretisation/nodal/system';
import { PiecewiseSpace } from '../../../discretisation/space';
import type { RealFunction } from '../../../numerics/approximation/interval';
import { gradedMesh } from '../../../numerics/approximation/mesh';
import { denseMatrix, type DenseMatrix } from '../../../numerics/linalg/dense';
import { dot, type Vector } from '../../../numerics/linalg/vector';
import type { Urysohn } from '../../../problems/classes/urysohn';
import { Failure } from '../../../support/failure';
import { nestedMonitor } from '../../descriptor/monitor';

/** Piecewise constant collocation at the midpoints of equal cells. */
export interface MidpointGrid extends NonlinearGrid {
  space: PiecewiseSpace;
  weights: DenseMatrix;
  psi(u: Vector): Vector;
  /** f + T(u) at any point. The step function itself is only of first order between the midpoints. */
  iterate: (u: Vector) => RealFunction;
  /** The iteration for this grid with a coarse one of some cells. */
  twoGrid(coarseCells: number, correction: Correction): DefectCorrection;
}

export function midpointGrid(
  urysohn: Urysohn,
  cells: number,
  quadrature: CellQuadrature,
  monitor = nestedMonitor(),
): MidpointGrid {
  const { base: equation, coupled } = urysohn;
  const { domain } = equation;
  const length = domain[1] - domain[0];
  const space = new PiecewiseSpace(domain, gradedMesh(length, cells, 1), [0.5]);
  const { nodes } = space;
  const h = length / cells;
  // The one-node rule leaves out every cell that comes within h of the point.
  const weightsAt =
    quadrature === 'product'
      ? productWeights(equation, space)
      : ruleWeights(
          equation,
          nodes,
          nodes.map(() => h),
          1.4999 * h,
        );
  const weights = monitor.stage('assemble', () => nodalMatrix(space, weightsAt, monitor));
  const psi = (u: Vector): Vector => u.map((value, j) => equation.psi(nodes[j], value));
  const system: NodalSystem = {
    equation,
    nodes,
    f: forcingAt(equation, nodes, monitor),
    K: (z) => weights.apply(z),
  };
  /** The values that the weights at t act on. */
  const densityAt = (t: number, u: Vector): Vector =>
    coupled ? u.map((value, j) => coupled.phi(t, nodes[j], value)) : psi(u);
  const grid: MidpointGrid = {
    cells,
    space,
    weights,
    psi,
    f: system.f,
    T: (u) => (coupled ? nodes.map((t, i) => dot(weights.row(i), densityAt(t, u))) : system.K(psi(u))),
    derivative: (u) =>
      denseMatrix(cells, (i, j) => {
        const slope = coupled ? coupled.phiU(nodes[i], nodes[j], u[j]) : equation.psiU(nodes[j], u[j]);
        // An infinite slope, as of √u at 0, says nothing of use about a finite correction.
        return Math.abs(slope) === Infinity ? 0 : weights.values[i * cells + j] * slope;
      }),
    solve() {
      const { guess } = equation;
      const near = (guess || coupled) && solveNear(grid, grid.f, guess ? nodes.map((t) => guess(t)) : grid.f);
      if (near) return near;
      if (coupled)
        throw new Failure(
          'diverged',
          'Newton’s method diverged. Give a guess near the solution; the equation may have none.',
        );
      // The system for ψ(u) strays further from a guess, but it can follow the solution from a weak kernel.
      return valuesOfU(system, solveSystem(system, 'newton', nestedMonitor()).z);
    },
    iterate: (u) =>
      coupled
        ? (t) => iteratedSolution(equation, weightsAt, densityAt(t, u))(t)
        : iteratedSolution(equation, weightsAt, psi(u)),
    twoGrid(coarseCells, correction) {
      const coarse = coarseCells === cells ? grid : midpointGrid(urysohn, coarseCells, quadrature);
      return nonlinearIteration(grid, coarse, interpolatingTransfer(space, coarse.space), correction);
    },
  };
  return grid;
}
