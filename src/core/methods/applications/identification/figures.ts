import { uniformPoints, type RealFunction } from '../../../numerics/approximation/interval';
import type { Vector } from '../../../numerics/linalg/vector';
import { graphOf, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { errorCurveFigure, likelihoodFigure, parameterCountFigures } from './parameter-figures';
import type { Identification } from './run';
import { identifiedKernel, inUnits, memoryOf } from './units';

/** The overview shows the first three. */
export function identificationFigures(run: Identification, exact?: RealFunction): FigureArtifact[] {
  const { model, options, isExample } = run;
  const predictions = model.checks.map((_, k) => predictionFigure(run, k));
  // The paper's first test input is only a multiple of the fitted one, so the second says more.
  const leading = predictions[isExample ? 1 : 0];
  return [
    leading,
    firstKernelFigure(run, exact),
    likelihoodFigure(run),
    ...(options.order > 1 ? [secondKernelFigure(run)] : []),
    fitFigure(run),
    ...predictions.filter((figure) => figure !== leading),
    errorCurveFigure(run),
    ...(isExample && options.order === 3 ? parameterCountFigures(run) : []),
  ];
}

function outputSeries(
  { model: { units } }: Identification,
  label: string,
  times: number[],
  values: Vector,
  style?: FigureSeries['style'],
): FigureSeries {
  return { label, x: inUnits(units.time, times), y: inUnits(units.output, values), style };
}

function predictionFigure(run: Identification, index: number): FigureArtifact {
  const { model, solution, isExample } = run;
  const { name, label, times, output } = model.checks[index];
  return {
    id: `prediction-${name}`,
    view: 'Solution',
    title: `Prediction for ${label}`,
    caption: isExample
      ? 'The model never saw this input, which is several times stronger than the chirp: lower the order to see what each kernel adds.'
      : 'The model was not fitted to these rows, so the gap shows how far it can be trusted on an input of this kind.',
    draw: () => ({
      x: { title: model.units.time.name },
      y: { title: model.units.output.name },
      series: [
        outputSeries(run, 'predicted', times, model.predict(solution)[index]),
        outputSeries(run, isExample ? 'true' : 'recorded', times, output, 'guide'),
      ],
    }),
  };
}

function fitFigure(run: Identification): FigureArtifact {
  const { training, units } = run.model;
  return {
    id: 'fit',
    view: 'Solution',
    title: 'The record that was fitted',
    caption: 'A close fit proves little: very different kernels give the same output for one input.',
    draw: () => ({
      x: { title: units.time.name },
      y: { title: units.output.name },
      series: [
        outputSeries(run, 'data', training.times, run.output, 'points'),
        outputSeries(run, 'model', training.times, run.model.fitted(run.solution)),
      ],
    }),
  };
}

function firstKernelFigure(run: Identification, exact?: RealFunction): FigureArtifact {
  return {
    id: 'kernel-1',
    view: 'Solution',
    title: 'First kernel',
    caption: run.isExample
      ? 'With little noise and a small λ₁, the first kernel is the impulse response of the linearised oscillator.'
      : 'This is the impulse response for small inputs, but detail that is faster than the input is not fixed by the record.',
    draw() {
      const delays = uniformPoints([0, memoryOf(run.model)], 400);
      const known = exact ? [graphOf('impulse response', delays, exact, 'guide')] : [];
      return {
        x: { title: 'delay ξ' },
        y: { title: 'h₁' },
        series: [graphOf('identified', delays, identifiedKernel(run, 1)), ...known],
      };
    },
  };
}

function secondKernelFigure(run: Identification): FigureArtifact {
  return {
    id: 'kernel-2',
    view: 'Solution',
    title: 'Second kernel',
    caption:
      'It lives on the triangle ξ₁ ≥ ξ₂, and one record fixes only the part of it that this input excites.',
    draw() {
      const delays = uniformPoints([0, memoryOf(run.model)], 96);
      const kernel = identifiedKernel(run, 2);
      const z = delays.map((second) =>
        delays.map((first) => (first >= second ? kernel(first, second) : null)),
      );
      return {
        x: { title: 'delay ξ₁' },
        y: { title: 'delay ξ₂' },
        series: [],
        map: { label: 'h₂', x: delays, y: delays, z },
      };
    },
  };
}
