import { displayName } from '../language/letters';
import { linearisedOperator } from '../methods/auto/linearised-operator';
import { graphOf, type Figure, type FigureArtifact, type FigureContext } from '../methods/descriptor/figure';
import type { Result } from '../methods/descriptor/result';
import { uniformPoints, type RealFunction } from '../numerics/approximation/interval';
import { modulus, type Complex } from '../numerics/complex';
import { eigenpairs } from '../numerics/linalg/eigen';
import { maxDistance, maxNorm } from '../numerics/linalg/vector';
import { modelOf } from '../problems/classes/general/traits';
import { readEquationProblem } from '../problems/problem';
import { parameterValues } from '../problems/statement/read';
import type { EquationTask } from '../solve/prepare';
import { once } from '../support/cache';
import { attempt, Failure } from '../support/failure';
import { formatNumber } from '../support/format';
import { SHOWN_EIGENVALUES, spectrumFigureInfo } from './spectrum-info';

const SHOWN_EIGENFUNCTIONS = 4;

export interface OperatorSpectrum {
  /** A parameter that multiplies the whole operator. It has been divided out of the eigenvalues. */
  factor?: { name: string; value: number };
  /** By falling size. */
  eigenvalues: Complex[];
  /** The real part of an eigenfunction's first component, scaled to a largest value of 1. */
  eigenfunction(index: number): RealFunction;
}

/** Of K in u − λKu = f, linearised at the result if the equation is nonlinear. */
export function spectrumOf(task: EquationTask, { solution }: Result): OperatorSpectrum {
  const model = modelOf(task.problem);
  const operator = model && linearisedOperator(model, solution);
  if (!operator)
    throw new Failure(
      'not-applicable',
      'The equation is not of the second kind at every point, so it has no operator K to show.',
    );
  const { matrix, grid } = operator;

  const factor = [...parameterValues(task.document)]
    .map(([name, value]) => ({ name, value }))
    .find(({ name, value }) => {
      const parameters = { ...Object.fromEntries(parameterValues(task.document)), [name]: 2 * value };
      const doubled = attempt(() => {
        const other = modelOf(readEquationProblem({ ...task.document, parameters }).problem);
        return other?.length === model.length ? linearisedOperator(other, solution)?.matrix : undefined;
      });
      if (value === 0 || doubled instanceof Failure || doubled?.size !== matrix.size) return false;
      return (
        maxDistance(
          doubled.values,
          matrix.values.map((entry) => 2 * entry),
        ) <=
        1e-9 * maxNorm(matrix.values)
      );
    });
  const pairs = eigenpairs(matrix).sort(
    (p, q) => modulus(q.value) - modulus(p.value) || q.value.im - p.value.im,
  );
  const scale = factor?.value ?? 1;
  return {
    factor,
    eigenvalues: pairs.map(({ value: { re, im } }) => ({ re: re / scale, im: im / scale })),
    eigenfunction(index) {
      const vector = pairs[index].vector.slice(0, grid.nodes.length);
      const peak = vector.reduce((most, next) => (modulus(next) > modulus(most) ? next : most));
      const values = Float64Array.from(
        vector,
        ({ re, im }) => (re * peak.re + im * peak.im) / modulus(peak) ** 2,
      );
      return (t) => grid.interpolate(values, t - model.start);
    },
  };
}

/** Draws the figures that `spectrumFigureInfo` announces. */
export function spectrumFigures(task: EquationTask, result: Result): FigureArtifact[] {
  const spectrum = once(() => spectrumOf(task, result));
  const drawings: FigureArtifact['draw'][] = [
    () => eigenvalueFigure(spectrum()),
    (context) => eigenfunctionFigure(spectrum(), task, context),
  ];
  return spectrumFigureInfo(task.problem).map((info, i) => ({ ...info, draw: drawings[i] }));
}

function eigenvalueFigure({ eigenvalues, factor }: OperatorSpectrum): Figure {
  const shown = eigenvalues.slice(0, SHOWN_EIGENVALUES);
  const critical = 1 / (factor?.value ?? 1);
  const label = factor ? `1/${displayName(factor.name)} = ${formatNumber(critical)}` : '1, in u − Ku = f';
  return {
    x: { title: 'real part' },
    y: { title: 'imaginary part' },
    isSquare: true,
    series: [
      {
        label: 'eigenvalues of K',
        x: shown.map(({ re }) => re),
        y: shown.map(({ im }) => im),
        style: 'points',
      },
      { label, x: [critical], y: [0], style: 'points' },
    ],
  };
}

function eigenfunctionFigure(
  spectrum: OperatorSpectrum,
  { problem }: EquationTask,
  { variable }: FigureContext,
): Figure {
  const { eigenvalues } = spectrum;
  const points = uniformPoints(problem.domain, 301);
  const leading = [...eigenvalues.entries()].filter(
    ([, value]) => value.im >= 0 && modulus(value) > 1e-10 * modulus(eigenvalues[0]),
  );
  const nameOf = ({ re, im }: Complex): string =>
    formatNumber(re) + (im > 1e-10 * Math.abs(re) ? ` ± ${formatNumber(im)}i` : '');
  return {
    x: { title: variable },
    y: { title: 'eigenfunction' },
    series: leading
      .slice(0, SHOWN_EIGENFUNCTIONS)
      .map(([index, value]) => graphOf(nameOf(value), points, spectrum.eigenfunction(index))),
  };
}
