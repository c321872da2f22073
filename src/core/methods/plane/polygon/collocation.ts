import { formulasToLatex, readFormulas } from '../../../problems/plane/polygon/formulas';
import { describeRadialSingularity } from '../../../problems/plane/polygon/singularity';
import { defineExperiment, type Measure } from '../../descriptor/experiment';
import { byLevel } from '../../descriptor/method';
import { polygonMatrices, supportsArtifact } from './artifacts';
import { meshFigures, solutionFigures, WAVELET_FIGURES } from './figures';
import { polygonOptions, RULE_LABELS, type PolygonOptions } from './options';
import { polygonCost } from './plan';
import { collocateOnPolygon, isSweptEnough, type PolygonRun } from './run';
import { ruleFigures, solverFigures } from './study-figures';

const INTEGRATED = {
  'closed-form': 'in closed form',
  polar: 'by polar quadrature',
  graded: 'by the graded rule',
};

function accountOf({ plan: { roots, rule }, integrals }: PolygonRun): string {
  const growth = describeRadialSingularity(integrals.singularity);
  return [
    roots.length === 1 ? 'One triangle' : `${roots.length} triangles`,
    `${growth ? `a kernel like ${growth}` : 'a bounded kernel'}, integrated ${INTEGRATED[integrals.kind]}`,
    rule === 'none' ? 'nothing dropped' : RULE_LABELS[rule].toLowerCase(),
  ].join('; ');
}

export const polygonCollocation = defineExperiment<PolygonOptions>({
  kind: 'polygon',
  id: 'polygon-collocation',
  name: 'Wavelet collocation on a polygon',
  summary:
    'Collocation with piecewise linear wavelets on triangles, a truncated matrix and a multilevel solver, for weakly singular kernels in the plane.',
  reference: 'wang2003',
  formula: (options) => formulasToLatex(readFormulas(options)),
  options: polygonOptions,
  refinement: { ...byLevel, first: 1 },
  // Order 2 in the mesh width.
  order: () => 1,
  compression: {
    options: ['rule', 'nu'],
    cost: polygonCost,
    off: { compress: false },
    milder: ({ nu }) => ({ rule: 'strategy-1', nu: Math.min(8, Math.max(1.5, 2 * nu)) }),
  },
  cost: polygonCost,

  solve(_data, options, monitor) {
    const run = collocateOnPolygon(options, monitor);
    const { plan, integrals, system, iteration, solution, exact } = run;
    const { size, entries } = system.K;
    const { residuals, outcome } = iteration;
    const isIterated = plan.coarse < options.level;
    const error = exact && monitor.stage('evaluate', () => solution.sampledDistance(exact));
    const measures: Measure[] = [{ name: 'rate', label: 'share kept', value: entries / size ** 2 }];
    if (exact)
      measures.push({
        name: 'cornerError',
        label: 'error at corners',
        value: solution.cornerDistance(exact),
      });
    if (isIterated) measures.push({ name: 'steps', label: 'steps', value: residuals.length - 1 });
    const label = options.solver === 'gmres' ? 'GMRES' : 'Sweeps';
    return {
      account: accountOf(run),
      n: size,
      nonzeros: entries,
      converged:
        outcome === 'converged' || (options.sweeps !== undefined && isSweptEnough(iteration, options.level)),
      warnings: run.warnings,
      measures,
      error,
      plane: solution.plane(),
      chosen: {
        coarse: plan.coarse,
        ...(plan.rule !== 'none' && { rule: plan.rule }),
        ...(integrals.pieces && { pieces: integrals.pieces[0], finePieces: integrals.pieces[1] }),
      },
      artifacts: {
        matrices: polygonMatrices(run),
        supports: () => supportsArtifact(run),
        iterations: isIterated ? [{ label: `${label}, coarse level ${plan.coarse}`, residuals }] : [],
        figures: [
          ...solutionFigures(run),
          ...meshFigures(run),
          ...WAVELET_FIGURES,
          ...ruleFigures(run),
          ...solverFigures(run),
        ],
      },
    };
  },
});
