import { thresholdOf } from '../../../discretisation/truncation';
import { sizeUpTo } from '../../../numerics/triangles/cells';
import type { PlaneFunction } from '../../../problems/plane/polygon/formulas';
import { readPolygon } from '../../../problems/plane/polygon/read';
import { describeRadialSingularity } from '../../../problems/plane/polygon/singularity';
import type { Artifacts } from '../../descriptor/artifacts';
import { defineApplication } from '../../descriptor/solver';
import { polygonMatrices, supportsArtifact } from './artifacts';
import { polygonCollocationDescriptor } from './descriptors';
import { meshFigures, solutionFigures, WAVELET_FIGURES } from './figures';
import { integralsOf } from './integrals';
import { RULE_LABELS } from './options';
import { countKept } from './pattern';
import { polygonCost, polygonPlan } from './plan';
import { collocateOnPolygon, isSweptEnough, type PolygonRun } from './run';
import { ruleFigures, solverFigures } from './study-figures';

const INTEGRATED = {
  'closed-form': 'in closed form',
  polar: 'by polar quadrature',
  graded: 'by the graded rule',
};

function accountOf({ plan: { roots, rule }, integrals, options }: PolygonRun): string {
  const growth = describeRadialSingularity(integrals.singularity);
  return [
    roots.length === 1 ? 'One triangle' : `${roots.length} triangles`,
    `${growth ? `a kernel like ${growth}` : 'a bounded kernel'}, integrated ${INTEGRATED[integrals.kind]}`,
    thresholdOf(options) !== undefined
      ? 'small entries dropped'
      : rule === 'none'
        ? 'nothing dropped'
        : RULE_LABELS[rule].toLowerCase(),
  ].join('; ');
}

export const polygonCollocation = defineApplication(polygonCollocationDescriptor, readPolygon, {
  // Order 2 in the mesh width.
  order: () => 1,
  cost: polygonCost,
  quantities({ kernel }, options) {
    const { roots, keeps } = polygonPlan(options);
    return {
      /** No entry is computed, so it reaches levels that would not fit. */
      keptShare: () => countKept(roots, options.level, keeps) / sizeUpTo(roots, options.level) ** 2,
      /** ∫ K(x, y) dy by the quadrature of the coarsest columns, over the triangles or over one quarter of each. */
      integral(x1, x2, quarter?: number) {
        const [moments] = integralsOf(kernel, roots, options).moments;
        const out = new Float64Array(3);
        return roots.reduce((sum, root) => {
          moments(x1, x2, quarter === undefined ? root : root.children[quarter], out);
          return sum + out[0] + out[1] + out[2];
        }, 0);
      },
    };
  },

  solve(equation, options, monitor) {
    const run = collocateOnPolygon(equation, options, monitor);
    const { plan, integrals, system, entries, iteration, solution } = run;
    const size = system.K.rows;
    const { residuals, outcome } = iteration;
    const isIterated = plan.coarse < options.level;
    const rate = { name: 'rate', label: 'share kept', value: entries / size ** 2 };
    const steps = isIterated ? [{ name: 'steps', label: 'steps', value: residuals.length - 1 }] : [];
    const label = options.solver === 'gmres' ? 'GMRES' : 'Sweeps';
    const artifacts = (exact?: PlaneFunction): Artifacts => ({
      matrices: polygonMatrices(run),
      supports: () => supportsArtifact(run),
      iterations: isIterated ? [{ label: `${label}, coarse level ${plan.coarse}`, residuals }] : [],
      figures: [
        ...solutionFigures(run, exact),
        ...meshFigures(run),
        ...WAVELET_FIGURES,
        ...ruleFigures(run, exact),
        ...solverFigures(run),
      ],
    });
    return {
      account: accountOf(run),
      n: size,
      nonzeros: entries,
      converged:
        outcome === 'converged' || (options.sweeps !== undefined && isSweptEnough(iteration, options.level)),
      warnings: run.warnings,
      measures: [rate, ...steps],
      solution: [],
      plane: solution.plane(),
      chosen: {
        coarse: plan.coarse,
        ...(plan.rule !== 'none' && { rule: plan.rule }),
        ...(integrals.pieces && { pieces: integrals.pieces[0], finePieces: integrals.pieces[1] }),
      },
      artifacts: artifacts(),
      against: (exact: PlaneFunction) => ({
        error: solution.sampledDistance(exact),
        measures: [
          rate,
          { name: 'cornerError', label: 'error at corners', value: solution.cornerDistance(exact) },
          ...steps,
        ],
        artifacts: artifacts(exact),
      }),
    };
  },
});

export default [polygonCollocation];
