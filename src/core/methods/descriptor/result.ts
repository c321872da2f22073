import type { OptionValues } from '../../document/schema';
import type { Raster } from '../../io/types';
import type { RealFunction } from '../../numerics/approximation/interval';
import type { Warning } from '../../support/warning';
import type { Artifacts } from './artifacts';
import type { Monitor } from './monitor';

/** A figure of merit, such as a signal-to-noise ratio. */
export interface Measure {
  /** Its key in JSON. */
  name: string;
  label: string;
  value: number;
  unit?: string;
}

export interface PlaneSolution {
  variables: [string, string];
  unknown: string;
  /** Where it is reported: a few hundred points that cover the domain, the same at every size. */
  points: [number, number][];
  /** Throws a Failure for a point outside the domain. */
  evaluate(x: number, y: number): number;
}

export interface Result<Exact = never> {
  /** For an equation in one variable: a function for each unknown, valid on the whole domain. */
  solution: RealFunction[];
  /** The solution, if it is a function of two variables. */
  plane?: PlaneSolution;
  /** For an application, its main curves on common points. A method with a `refinement` has the same points at every size. */
  curves?: { variable: string; points: number[]; values: Record<string, number[]> };
  /** The picture to save. */
  image?: () => Raster;
  /**
   * For the kinds that measure their error in a way of their own. It is called after the solve, if the exact
   * solution is known, and what it returns takes the place of the result's own fields.
   */
  against?: (exact: Exact) => Measured;
  n: number;
  nonzeros: number;
  /** The method met its own stopping rule. */
  converged: boolean;
  warnings: Warning[];
  /** What an adaptive method did, in a line. */
  account?: string;
  /** The values that the method chose itself. */
  chosen?: OptionValues;
  /** Figures of merit beside the error, such as the parameter that a rule chose. */
  measures?: Measure[];
  /** From a method that estimates its own error. */
  estimate?: ErrorEstimate;
  /** Points at which the error may peak between evenly spaced ones: next to knots, and in tiny cells. */
  checkpoints?: number[];
  /** An error that refinement can hide, such as that of a jump between two nodes. */
  errorFloor?: () => number;
  /** The solution at a coarser size, from a method that can find it with the matrix that it already has. */
  coarser?: (size: number, monitor: Monitor) => Approximation;
  artifacts: Artifacts;
}

/** The part of a result that an error estimate needs. */
export type Approximation = Pick<Result, 'n' | 'solution' | 'plane' | 'curves' | 'errorFloor'>;

export interface ErrorEstimate {
  /** Of the largest error over the domain. */
  largest: number;
  /** If the method holds its error point by point: the share of max(1, |u(t)|) that it is below. */
  relative?: number; /** Of the error at a point, for each unknown. */
  pointwise: RealFunction[];
  /** Where it comes from, as in "estimated from N = 1,024". */
  source: string;
}

/** What the exact solution adds to a result. */
export interface Measured extends Partial<Pick<Result, 'measures' | 'warnings' | 'artifacts'>> {
  /** The largest error. */
  error?: number;
}

/** A result's measure of that name. */
export const measureOf = ({ measures = [] }: Result, name: string): number | undefined =>
  measures.find((measure) => measure.name === name)?.value;
