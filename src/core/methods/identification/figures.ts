import { uniformPoints } from '../../numerics/interval';
import type { Vector } from '../../numerics/vector';
import { compose, simplexValue, simplexWavelets } from '../../numerics/wavelets/simplex';
import { graphOf, type FigureArtifact, type FigureSeries } from '../figure';
import type { Signals } from './model';
import { impulseResponse } from './oscillator';
import type { Run } from './run';

export const inUnits = ({ origin, unit }: Signals['units']['time'], values: ArrayLike<number>): number[] =>
  Array.from(values, (value) => origin + unit * value);

/** The longest delay, in the user's units. */
export const memoryOf = ({ training, units }: Signals): number => training.memory * units.time.unit;

/** Kernel n at delays ξ₁ ≥ … ≥ ξₙ, in the user's units. */
export function kernelOf({ model, solution }: Run, order: number): (...delays: number[]) => number {
  const coefficients = solution[model.kernels.findIndex((kernel) => kernel.order === order)];
  const values = compose(simplexWavelets(order).wavelets, coefficients.slice());
  const { time, input, output } = model.units;
  const unit = output.unit / (time.unit * input.unit) ** order;
  return (...delays) =>
    unit *
    simplexValue(
      values,
      delays.map((delay) => delay / memoryOf(model)),
    );
}

function outputSeries(
  { model: { units } }: Run,
  label: string,
  times: number[],
  values: Vector,
  style?: FigureSeries['style'],
): FigureSeries {
  return { label, x: inUnits(units.time, times), y: inUnits(units.output, values), style };
}

export function predictionFigure(run: Run, index: number): FigureArtifact {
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

export function fitFigure(run: Run): FigureArtifact {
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

export function firstKernelFigure(run: Run): FigureArtifact {
  return {
    id: 'kernel-1',
    view: 'Solution',
    title: 'First kernel',
    caption: run.isExample
      ? 'With little noise and a small λ₁, the first kernel is the impulse response of the linearised oscillator.'
      : 'This is the impulse response for small inputs, but detail that is faster than the input is not fixed by the record.',
    draw() {
      const delays = uniformPoints([0, memoryOf(run.model)], 400);
      const known = run.isExample ? [graphOf('impulse response', delays, impulseResponse, 'guide')] : [];
      return {
        x: { title: 'delay ξ' },
        y: { title: 'h₁' },
        series: [graphOf('identified', delays, kernelOf(run, 1)), ...known],
      };
    },
  };
}

export function secondKernelFigure(run: Run): FigureArtifact {
  return {
    id: 'kernel-2',
    view: 'Solution',
    title: 'Second kernel',
    caption:
      'It lives on the triangle ξ₁ ≥ ξ₂, and one record fixes only the part of it that this input excites.',
    draw() {
      const delays = uniformPoints([0, memoryOf(run.model)], 96);
      const kernel = kernelOf(run, 2);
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
