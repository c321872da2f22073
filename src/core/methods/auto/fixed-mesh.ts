import { solvabilityOf } from '../../diagnostics/solvability';
import { checkpointsOf } from '../../discretisation/cell-samples';
import { gradedMesh, twoSidedMesh } from '../../numerics/approximation/mesh';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { isFirstKind } from '../../problems/classes/general/traits';
import { Failure } from '../../support/failure';
import { defineMethod } from '../descriptor/solver';
import { piecewiseCollocationDescriptor } from './descriptors';
import { firstRoot, singularFailure } from './first-root';
import { discreteSolutionOf, systemOn } from './global-solve';
import { requireWellPosed } from './ill-posed';
import { marchOn } from './march';
import { Budget, hasSingularKernel, singularPoints, type RefinementGoal } from './mesh';
import { narrowestAt, panelsBetween } from './panel';
import { functionsOf, systemArtifact } from './result';
import { amplificationOf } from './sensitivity';
import { schemeFor } from './to-tolerance';

/** The discretisation of `auto` on a mesh that the user sets, so that every equation has a convergence curve. */
export const piecewiseCollocation = defineMethod(piecewiseCollocationDescriptor, {
  order: () => undefined,
  cost({ cells, points }, model) {
    const n = Math.max(cells, 2 * (model.breaks.length + 1)) * points * model.unknowns.length;
    const setUp = n * model.fields.length * (40 * n + 30_000);
    return model.initial
      ? { n, entries: (n * n) / 2, bytes: 400 * n, operations: setUp }
      : {
          n,
          entries: n * n,
          bytes: 8 * n * n * (2 + model.fields.length),
          operations: setUp + (model.linear ? 1 : 8) * n ** 3,
        };
  },
  solve(model, { cells, points, grading = hasSingularKernel(model) ? points : 1 }, monitor) {
    requireWellPosed(model);
    const plan: RefinementGoal = {
      target: 0,
      poles: [],
      budget: new Budget(Infinity),
      onProgress: (done) => monitor.progress(done),
    };
    const knots = knotsFor(model, cells, grading);
    const panels = panelsBetween(knots, schemeFor(model, points));
    const solveAtOnce = () => {
      const system = monitor.stage('assemble', () => systemOn(model, panels, plan));
      return monitor.stage('solve', () => discreteSolutionOf(system, firstRoot(system, plan.budget), plan));
    };
    const solved = model.initial ? monitor.stage('solve', () => marchOn(model, panels, plan)) : solveAtOnce();
    if (!solved)
      throw new Failure(
        'diverged',
        'The equations of one cell could not be solved: the solution may blow up. Use more cells, or the automatic method, which says where.',
      );
    if (
      solved.system &&
      solvabilityOf([{ norm: monitor.stage('estimate', () => amplificationOf(solved.system!)), growth: 1 }])
        .verdict === 'singular'
    )
      throw singularFailure();
    const pass = {
      ...solved,
      indications: solved.indications.map((each) => ({ ...each, iterate: false })),
    };
    const n = pass.grid.nodes.length * model.unknowns.length + model.conditions.length;
    return {
      solution: functionsOf({ solution: pass, poles: [] }),
      n,
      nonzeros: model.initial ? (n * (n + points * model.unknowns.length)) / 2 : n * n,
      converged: true,
      warnings: pass.warnings,
      chosen: { grading },
      checkpoints: isFirstKind(model) ? [] : checkpointsOf(model.start, knots),
      artifacts: {
        mesh: { knots, nodes: [...pass.grid.nodes] },
        matrices: systemArtifact(pass),
        iterations: model.linear || model.initial ? [] : [{ label: 'Newton', residuals: pass.residuals }],
      },
    };
  },
});

/** Each stretch between singular points has its share of the cells, graded to its left end, or to both. */
function knotsFor(model: GeneralEquation, cells: number, grading: number): number[] {
  const points = singularPoints(model);
  const knots = points.slice(1).flatMap((right, k) => {
    const [left, width] = [points[k], right - points[k]];
    const count = Math.max(1, Math.round((cells * width) / model.length));
    return (model.initial ? gradedMesh : twoSidedMesh)(width, count, grading)
      .slice(0, -1)
      .map((x) => left + x);
  });
  const kept = [model.length];
  for (const knot of knots.reverse())
    if (knot === 0 || kept.at(-1)! - knot >= narrowestAt(knot, model)) kept.push(knot);
  return kept.reverse();
}
