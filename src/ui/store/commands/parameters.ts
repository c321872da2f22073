// The parameters' sliders: their values, and their ranges.

import type { AnyDocument, SliderRange } from '../../../core/document/schema';
import { clamp } from '../../../core/numerics/approximation/interval';
import { together, type StoreCommand } from '../state';
import { setFields } from './formulas';
import { withoutNames } from './inherited';

/** A slider has about this many steps at most, so that a pointer can stop on each. */
const MOST_STEPS = 100;

/** The least of 1, 2 and 5 times a power of ten that is at least x. */
function roundedUp(x: number): number {
  const power = Math.floor(Math.log10(x));
  return (
    [1, 2, 5, 10].map((factor) => Number(`${factor}e${power}`)).find((round) => round >= x * (1 - 1e-9)) ?? x
  );
}

/** The document's own range for a parameter, or else a round one that holds the value with room to spare. */
export function rangeOf({ parameters = {}, ranges = {} }: AnyDocument, name: string): SliderRange {
  const value = parameters[name];
  const own = Object.hasOwn(ranges, name) ? ranges[name] : undefined;
  if (own && own.min <= value && value <= own.max) return own;
  const reach = roundedUp(Math.min(1e300, Math.max(1e-300, 1.5 * (Math.abs(value) || 1))));
  return { min: -reach, max: reach, fitted: true };
}

/** Where the slider can stop: at the multiples of a round step, or at the user's own steps from the left end. */
export function stopsOf({ min, max, step }: SliderRange): { min: number; max: number; step: number } {
  if (step !== undefined) return { min, max, step };
  const round = roundedUp(max / MOST_STEPS - min / MOST_STEPS);
  const multiple = (count: number): number => Number((count * round).toPrecision(14));
  return {
    min: multiple(Math.ceil(min / round - 1e-9)),
    max: multiple(Math.floor(max / round + 1e-9)),
    step: round,
  };
}

/** Undefined leaves the range to the explorer. */
export const setRange =
  (name: string, range: SliderRange | undefined): StoreCommand =>
  (state) => {
    const { parameters = {}, ranges = {} } = state.work.document;
    const others = withoutNames(ranges, [name]);
    if (!range) return setFields({ ranges: Object.keys(others).length > 0 ? others : undefined })(state);
    return setFields({
      ranges: { ...others, [name]: range },
      parameters: { ...parameters, [name]: clamp(parameters[name], range.min, range.max) },
    })(state);
  };

const acknowledge =
  (name: string): StoreCommand =>
  ({ work: { announced } }) => ({ work: { announced: announced?.filter((other) => other !== name) } });

/** For a typed value. A range that was only fitted to the old value is fitted again. */
export const setParameter =
  (name: string, value: number): StoreCommand =>
  (state) => {
    const { parameters, ranges } = state.work.document;
    const set = setFields({ parameters: { ...parameters, [name]: value } });
    return together(
      ...(ranges?.[name]?.fitted ? [setRange(name, undefined)] : []),
      set,
      acknowledge(name),
    )(state);
  };

/** For a dragged value, under which the range must hold still. */
export const slideParameter =
  (name: string, value: number): StoreCommand =>
  (state) => {
    const { document } = state.work;
    const range = rangeOf(document, name);
    const set = setFields({
      parameters: { ...document.parameters, [name]: value },
      ...(range !== document.ranges?.[name] && { ranges: { ...document.ranges, [name]: range } }),
    });
    return together(set, acknowledge(name))(state);
  };
