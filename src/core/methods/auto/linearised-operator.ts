import type { RealFunction } from '../../numerics/approximation/interval';
import { halved } from '../../numerics/approximation/mesh';
import { denseMatrix, solveLu, type DenseMatrix } from '../../numerics/linalg/dense';
import type { Vector } from '../../numerics/linalg/vector';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { systemOn } from './global-solve';
import type { PanelMesh } from './grid';
import { LocalEquations } from './local-equations';
import { Budget, firstKnots, hasSingularKernel } from './mesh';
import { panelsBetween } from './panel';
import { schemeFor } from './to-tolerance';

/** The most unknowns of the matrix: its eigenvalues take a few tenths of a second. */
const MOST_UNKNOWNS = 200;

/**
 * The matrix of K in u − Ku = f, for an equation of the second kind linearised at `solution`, on a small fixed mesh.
 * Undefined if the equation cannot be brought to that form at every node.
 */
export function linearisedOperator(
  model: GeneralEquation,
  solution: readonly RealFunction[],
): { matrix: DenseMatrix; grid: PanelMesh } | undefined {
  const count = model.unknowns.length;
  let knots = firstKnots(model, hasSingularKernel(model));
  while (2 * (knots.length - 1) * 10 * count <= MOST_UNKNOWNS) knots = halved(knots);
  const points = Math.max(3, Math.min(12, Math.floor(MOST_UNKNOWNS / count / (knots.length - 1))));
  const plan = { target: 0, poles: [], budget: new Budget(), onProgress: () => undefined };
  const system = systemOn(model, panelsBetween(knots, schemeFor(model, points)), plan);
  const { grid, size } = system;
  system.load(system.vectorOf((i, t) => (model.linear ? 0 : solution[i](model.start + t))));
  const { values } = system.jacobian();

  // K = I − G⁻¹J, where G holds the derivatives by the unknowns outside the integrals.
  const matrix = denseMatrix(size, (i, j) => Number(i === j));
  const rowOf = (unknown: number, l: number): number => unknown * system.count + l;
  for (let l = 0; l < system.count; l++) {
    const lu = new LocalEquations(model, grid.nodes[l], (id) => grid.values[id][l]).factor();
    if (!lu) return undefined;
    for (let column = 0; column < size; column++) {
      const part: Vector = solveLu(
        lu,
        model.unknowns.map((_, e) => values[rowOf(e, l) * size + column]),
      );
      part.forEach((value, i) => (matrix.values[rowOf(i, l) * size + column] -= value));
    }
  }
  return matrix.values.every(Number.isFinite) ? { matrix, grid } : undefined;
}
