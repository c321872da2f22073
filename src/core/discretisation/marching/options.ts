import type { NumberOption, OptionsOf, PointsOption } from '../../methods/descriptor/options';
import { cellsOption } from '../../methods/descriptor/shared-options';
import { clamp } from '../../numerics/approximation/interval';
import { familyNodes } from '../../numerics/approximation/nodes';

export interface PointOptions {
  cells: number;
  points: number;
  eta?: number[];
}

export interface SplineOptions extends PointOptions {
  grading?: number;
}

export const pointsOption: NumberOption = {
  type: 'number',
  label: 'Points m',
  unless: ['eta'],
  help: 'Collocation points on each cell. The spline has degree m − 1.',
  default: 3,
  min: 1,
  max: 10,
  integer: true,
};

export const etaOption: PointsOption = {
  type: 'points',
  label: 'Parameters η',
  help: 'Where the points lie in a cell, from 0 to 1. Their number replaces m. Default: the Gauss points.',
  most: pointsOption.max,
};

export const gradingOption: NumberOption = {
  type: 'number',
  label: 'Grading r',
  help: 'Knot j lies at the share (j/N)ʳ of the interval, so 1 is a uniform mesh.',
  min: 1,
  max: 60,
  slider: { max: 12, step: 0.25 },
};

export const smoothingOption: NumberOption = {
  type: 'number',
  label: 'Smoothing ρ',
  help: 'The spline is a polynomial in the ρ-th root of the distance from the left end, so 1 changes nothing.',
  min: 1,
  max: 60,
  slider: { max: 12, step: 0.25 },
};

export const pointOptions: OptionsOf<PointOptions> = {
  cells: cellsOption,
  points: pointsOption,
  eta: etaOption,
};

export const splineOptions: OptionsOf<SplineOptions> = { ...pointOptions, grading: gradingOption };

/** The collocation parameters: the given ones, or else the Gauss points. */
export function etaOf({ points, eta }: Pick<PointOptions, 'points' | 'eta'>): number[] {
  return eta ?? [...familyNodes('gauss', points)];
}

/** With this exponent the first of a million cells has the length 1e-180, and its integrals stay in range. */
export const STRONGEST_GRADING = 30;

/** A grading or smoothing exponent that theory asks for, as far as floating point allows. */
export function withinRange(exponent: number, alreadyApplied = 1): number {
  return clamp(Number(exponent.toPrecision(12)), 1, Math.max(1, STRONGEST_GRADING / alreadyApplied));
}
