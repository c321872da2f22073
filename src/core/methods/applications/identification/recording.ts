import type { Table } from '../../../io/types';
import { cubicSpline } from '../../../numerics/approximation/cubic-spline';
import { clamp } from '../../../numerics/approximation/interval';
import { maxNorm, norm2 } from '../../../numerics/linalg/vector';
import { Failure } from '../../../support/failure';
import type { Signals } from './model';
import { likelihood, searchLambdas, spreadIndices, type Terms } from './rule';

/** Of the rows held back, at most this many are predicted. */
const CHECKED_ROWS = 256;
/** A memory that is tried spans at least this many rows. */
const MEMORY_ROWS = 8;

export interface RecordingSettings {
  /** As shares of the record. */
  memory?: number;
  holdout: number;
  samples: number;
  start: 'auto' | 'zero' | 'steady';
  growth: number;
}

const refuse = (message: string): Failure => new Failure('invalid-document', message);
const meanOf = (values: readonly number[]): number => values.reduce((sum, x) => sum + x / values.length, 0);
const spreadAbout = (centre: number, values: readonly number[]): number =>
  norm2(Float64Array.from(values, (x) => x - centre)) / Math.sqrt(values.length);
const isConstant = (values: readonly number[]): boolean => values.every((x) => x === values[0]);

/**
 * A user's record, whose end is held back as the check. The memory is the unit of time, and input and output are scaled
 * to a mean square of 1, so that nothing depends on the user's units. What is left open is chosen by likelihood,
 * from the fitted rows alone.
 */
export function recordingSignals(table: Table, terms: Terms, settings: RecordingSettings): Signals {
  const { columns, values } = table;
  const [times, input, output] = values;
  const rows = times.length;
  const split = rows - Math.max(2, Math.round(settings.holdout * rows));
  const fitted = spreadIndices(split, settings.samples);
  const checked = spreadIndices(rows - split, CHECKED_ROWS).map((i) => split + i);
  const [early, seen] = [input.slice(0, split), fitted.map((i) => output[i])];
  if (early.every((u) => u === 0) || isConstant(seen))
    throw refuse(
      `The ${isConstant(seen) ? `output “${columns[2]}” is constant` : `input “${columns[1]}” is zero`} in the rows that are fitted, so they say nothing about the system. Check the order of the columns (time, input, output), or lower holdout.`,
    );
  const extreme = values.findIndex((column) => Math.abs(Math.log10(maxNorm(column))) > 290);
  if (extreme >= 0)
    throw refuse(
      `The column “${columns[extreme]}” is too large or too small for floating point. Change its unit.`,
    );
  const elapsed = times.map((t) => (t - times[0]) / (times[rows - 1] - times[0]));
  const spline = cubicSpline(elapsed, input);
  const level = meanOf(seen);
  const outputUnit = spreadAbout(level, seen);

  const signalsFor = (share: number, rest: number): Signals => {
    const inputUnit = spreadAbout(rest, early);
    const record = (indices: number[]) => ({
      input: (t: number) => (spline(t * share) - rest) / inputUnit,
      times: indices.map((i) => elapsed[i] / share),
      memory: 1,
      panels: clamp(Math.ceil((rows * share) / 3), 16, 256),
      output: Float64Array.from(indices, (i) => (output[i] - level) / outputUnit),
    });
    const { output: known, ...training } = record(fitted);
    return {
      training: { ...training, weight: 1 / fitted.length, adjoint: 'galerkin' },
      output: known,
      checks: [{ name: 'predictionError', label: 'the rows held back', ...record(checked) }],
      units: {
        time: { name: columns[0], origin: times[0], unit: share * (times[rows - 1] - times[0]) },
        input: { name: columns[1], origin: rest, unit: inputUnit },
        output: { name: columns[2], origin: level, unit: outputUnit },
      },
    };
  };

  // A delay longer than the fitted rows is never seen, so none is tried.
  const shares = settings.memory
    ? [settings.memory]
    : halvings(Math.max(MEMORY_ROWS / split, 1 / 256)).map((share) => share * elapsed[split - 1]);
  const candidates = restLevels(early, settings.start).flatMap((rest) =>
    shares.map((share) => signalsFor(share, rest)),
  );
  return candidates.length === 1 ? candidates[0] : likeliest(candidates, terms, settings.growth);
}

const halvings = (least: number): number[] =>
  Array.from({ length: 1 + Math.floor(-Math.log2(least)) }, (_, k) => 2 ** -k);

/** What the input may have been before the record. */
function restLevels(input: number[], start: RecordingSettings['start']): number[] {
  if (start === 'steady' && isConstant(input))
    throw refuse('The input never leaves its first value. If it is a step from zero, set start to zero.');
  if (start !== 'auto') return [start === 'zero' ? 0 : input[0]];
  return isConstant(input) || Math.abs(input[0]) < 0.1 * spreadAbout(meanOf(input), input)
    ? [0]
    : [0, input[0]];
}

function likeliest(candidates: Signals[], terms: Terms, growth: number): Signals {
  // A coarse third kernel and a coarse quadrature are enough to rank them.
  const coarse = terms.map(({ order, level }) => ({ order, level: Math.min(level, [0, 6, 3, 1][order]) }));
  const values = candidates.map(({ training, output }) => {
    const criterion = likelihood(coarse, { ...training, panels: Math.min(training.panels, 48) });
    const order = terms[terms.length - 1].order;
    return searchLambdas((lambdas) => criterion({ lambdas, growth }, output), order, false, 4).value;
  });
  return candidates[values.indexOf(Math.min(...values))];
}
