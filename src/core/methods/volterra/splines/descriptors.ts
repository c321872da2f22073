import {
  pointOptions,
  smoothingOption,
  splineOptions,
  type PointOptions,
  type SplineOptions,
} from '../../../discretisation/marching/options';
import { asCompactVolterra, asFixedPointVolterra, type Volterra } from '../../../problems/classes/volterra';
import {
  asFractionalSeries,
  LARGEST_DENOMINATOR,
  type FractionalSeries,
} from '../../../problems/classes/volterra/fractional-series';
import { describeMethod } from '../../descriptor/method';
import { byCells } from '../../descriptor/refinement';
import { cellsOption } from '../../descriptor/shared-options';
import type { Sigmoid } from './sigmoids';

export const SIGMOID_LABELS: Readonly<Record<Sigmoid, string>> = {
  heaviside: 'Heaviside',
  logistic: 'Logistic',
  gompertz: 'Gompertz',
};

export const gradedCollocationDescriptor = describeMethod<Volterra, SplineOptions>({
  id: 'graded-collocation',
  name: 'Graded collocation',
  summary: 'Product integration on a graded mesh: interpolates the density, and answers with a spline.',
  reference: 'wang2017',
  family: 'volterra/splines',
  colour: 'violet',
  takes: asFixedPointVolterra,
  options: splineOptions,
  refinement: byCells,
});

export const fixedPointCollocationDescriptor = describeMethod<Volterra, SplineOptions>({
  id: 'fixed-point-collocation',
  name: 'Fixed-point collocation',
  summary: 'Solves for the density on a graded mesh, and integrates it for a continuous answer.',
  reference: 'wang2017',
  family: 'volterra/splines',
  colour: 'blue',
  takes: asFixedPointVolterra,
  options: splineOptions,
  refinement: byCells,
});

export const MOST_POWERS = 60;

export interface HybridOptions extends PointOptions {
  denominator?: number;
  firstEta?: number[];
}

export const hybridCollocationDescriptor = describeMethod<FractionalSeries, HybridOptions>({
  id: 'hybrid-collocation',
  name: 'Hybrid collocation',
  summary:
    'Merges the tiny cells of a graded mesh into one that carries the fractional powers of the solution.',
  reference: 'wang2017',
  family: 'volterra/splines',
  colour: 'vermilion',
  takes: asFractionalSeries,
  options: {
    ...pointOptions,
    denominator: {
      type: 'number',
      label: 'Denominator q',
      help: 'The first cell carries the powers 0, 1/q, …, m − 1/q. Default: from the exponents of the equation.',
      min: 1,
      max: LARGEST_DENOMINATOR,
      integer: true,
      advanced: true,
    },
    firstEta: {
      type: 'points',
      label: 'First cell’s η',
      help: 'The m·q collocation parameters of the first cell. Default: q-th powers of Chebyshev points.',
      most: MOST_POWERS,
      advanced: true,
    },
  },
  refinement: byCells,
});

export interface SigmoidalOptions {
  cells: number;
  sigmoid: Sigmoid;
  steepness?: number;
}

export const sigmoidalCollocationDescriptor = describeMethod<Volterra, SigmoidalOptions>({
  id: 'sigmoidal-collocation',
  name: 'Sigmoidal collocation',
  summary: 'Finds the jumps of a staircase one by one, with no iteration, and can round each into a sigmoid.',
  reference: 'costarelli2013',
  family: 'volterra/splines',
  colour: 'ochre',
  takes: asCompactVolterra,
  options: {
    cells: cellsOption,
    sigmoid: {
      type: 'choice',
      label: 'Sigmoid σ',
      help: 'The shape of each step in the answer. The jumps are the same for all three.',
      default: 'heaviside',
      choices: SIGMOID_LABELS,
    },
    steepness: {
      type: 'number',
      label: 'Steepness w',
      when: ['sigmoid', 'logistic', 'gompertz'],
      help: 'A smooth step is σ(w(t − c)). The default grows like N².',
      min: 1e-6,
      max: 1e15,
      slider: { min: 1, max: 1e5, log: true },
    },
  },
  refinement: byCells,
});

export interface SmoothedOptions extends SplineOptions {
  smoothing?: number;
}

export const smoothedCollocationDescriptor = describeMethod<Volterra, SmoothedOptions>({
  id: 'smoothed-collocation',
  name: 'Smoothed collocation',
  summary: 'Flattens the singularity at the left end by a change of variable, and collocates with splines.',
  reference: 'kolk2009',
  family: 'volterra/splines',
  colour: 'olive',
  takes: asCompactVolterra,
  options: { ...splineOptions, smoothing: smoothingOption },
  refinement: byCells,
});

export const splineCollocationDescriptor = describeMethod<Volterra, SplineOptions>({
  id: 'spline-collocation',
  name: 'Spline collocation',
  summary: 'Collocates with discontinuous polynomials on a graded mesh, one cell after another.',
  reference: 'maarits2024',
  family: 'volterra/splines',
  colour: 'brown',
  takes: asCompactVolterra,
  options: splineOptions,
  refinement: byCells,
});

export const iteratedCollocationDescriptor = describeMethod<Volterra, SplineOptions>({
  id: 'iterated-collocation',
  name: 'Iterated collocation',
  summary:
    'Puts the collocation spline into the equation once more, for a continuous answer of higher order.',
  reference: 'maarits2024',
  family: 'volterra/splines',
  colour: 'red',
  takes: asCompactVolterra,
  options: splineOptions,
  refinement: byCells,
});
