import { checkpointsOf } from '../../../discretisation/cell-samples';
import type { Collocation } from '../../../discretisation/marching/collocation';
import { uniformPoints } from '../../../numerics/approximation/interval';
import { maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import type { SampledVolterra } from '../../../problems/classes/volterra/sampled';
import { attempt, Failure } from '../../../support/failure';
import type { Figure, FigureArtifact, FigureContext, FigureSeries } from '../../descriptor/figure';
import { nestedMonitor } from '../../descriptor/monitor';
import { collocateHp, type HpOptions } from './scheme';

export function hpFigures(
  equation: SampledVolterra,
  options: HpOptions,
  collocation: Collocation,
): FigureArtifact[] {
  return [
    {
      id: 'h-and-p',
      view: 'Error',
      title: 'More cells, or a higher degree',
      caption:
        'A higher degree wins on a smooth solution. On a singular one both are slow, and a graded mesh restores the order.',
      draw: (context) => refinements(equation, Math.min(options.degree, 5), context),
    },
    {
      id: 'legendre',
      view: 'Basis',
      title: 'Legendre coefficients by cell',
      caption:
        'They fall fast where the solution is smooth, and slowly on a cell that touches a singularity.',
      draw: ({ unknowns }) => decay(collocation, unknowns[0]),
    },
  ];
}

function refinements(equation: SampledVolterra, degree: number, context: FigureContext): Figure {
  const { start, length } = equation;
  const { solution, isExact } = context.reference();
  const curve = (label: string, steps: HpOptions[]): FigureSeries => {
    const errors = steps.map((step) => {
      const run = attempt(() => collocateHp(equation, step, nestedMonitor()));
      if (run instanceof Failure) return null;
      const points = [...uniformPoints([start, start + length], 41), ...checkpointsOf(start, run.knots)];
      return maxNorm(solution.flatMap((u, i) => points.map((t) => run.spline(t - start, i) - u(t)))) || null;
    });
    const x = steps.map((step) => step.cells * (step.degree + 1) * solution.length);
    return { label, x, y: errors, style: 'marked' };
  };
  const byCells = (grading?: number): HpOptions[] =>
    [1, 2, 4, 8, 16, 32].map((cells) => ({ cells, degree, grading }));
  const byDegree = (cells: number): HpOptions[] =>
    [1, 2, 4, 6, 8, 10, 12].map((M) => ({ cells, degree: M, grading: 1 }));
  return {
    x: { title: 'unknowns', log: true },
    y: { title: isExact ? 'largest error' : 'largest distance from a finer solution', log: true },
    series: [
      curve(`h: uniform, M = ${degree}`, byCells(1)),
      curve(`h: graded, M = ${degree}`, byCells()),
      ...[1, 2, 4, 8].map((cells) => curve(`p: N = ${cells}`, byDegree(cells))),
    ],
  };
}

/** Zₖ = (2k + 1) Σ wᵢ Uᵢ Pₖ(2xᵢ − 1), from the values at the Gauss points of [0, 1]. */
export function legendreCoefficients(values: Vector): Vector {
  const { nodes, weights } = gaussLegendre(values.length);
  const coefficients = new Float64Array(values.length);
  nodes.forEach((x, i) => {
    for (let k = 0, before = 0, legendre = 1; k < values.length; k++) {
      coefficients[k] += (2 * k + 1) * weights[i] * values[i] * legendre;
      [before, legendre] = [legendre, ((2 * k + 1) * (2 * x - 1) * legendre - k * before) / (k + 1)];
    }
  });
  return coefficients;
}

function decay({ cells, values }: Collocation, unknown: string): Figure {
  const last = cells.length - 1;
  const shown = [...new Set([0, 1, 2, Math.floor(last / 2), last])]
    .filter((j) => j <= last)
    .sort((p, q) => p - q);
  return {
    x: { title: 'degree k' },
    y: { title: `|coefficient of Pₖ in ${unknown}|`, log: true },
    series: shown.map((j) => {
      const coefficients = [...legendreCoefficients(values[j].subarray(0, cells[j].points.length))];
      return {
        label: `cell ${j + 1}`,
        x: coefficients.map((_, k) => k),
        y: coefficients.map((value) => Math.abs(value) || null),
        style: 'marked',
      };
    }),
  };
}
