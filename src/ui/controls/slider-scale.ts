import { clamp } from '../../core/numerics/approximation/interval';

export interface SliderStops {
  min: number;
  max: number;
  step: number;
  /** The slider moves by factors: of two, if `step` is whole, and otherwise between round numbers. */
  log?: boolean;
}

interface SliderScale {
  /** Where a value lies on the slider, and back. */
  position: (value: number) => number;
  valueOf: (place: number) => number;
  first: number;
  last: number;
  stride: number;
}

/** The leading digits at which a logarithmic slider stops: the first list that leaves it few enough stops to hit. */
const LEADS = [
  [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8],
  [1, 1.5, 2, 3, 5],
  [1, 2, 3, 5],
  [1, 3],
];
const MOST_STOPS = 64;

export function sliderScale({ min, max, step, log }: SliderStops): SliderScale {
  const within = (value: number): number => clamp(Number(value.toPrecision(12)), min, max);
  if (!log)
    return {
      position: (x) => x,
      valueOf: (x) => (Math.abs(x) < step * 1e-9 ? 0 : within(x)),
      first: min,
      last: max,
      stride: step,
    };
  if (step >= 1)
    return {
      position: Math.log2,
      valueOf: (place) => within(2 ** place),
      first: Math.log2(min),
      last: Math.log2(max),
      stride: 1,
    };
  const leads = LEADS.find(({ length }) => length * Math.log10(max / min) <= MOST_STOPS) ?? [1];
  const stop = (place: number): number => {
    const decade = Math.floor(place / leads.length);
    return Number(`${leads[place - decade * leads.length]}e${decade}`);
  };

  const nearest = (x: number): number =>
    [-1, 0, 1]
      .map((shift) => Math.round(leads.length * Math.log10(x)) + shift)
      .reduce((p, q) => (Math.abs(Math.log(stop(q) / x)) < Math.abs(Math.log(stop(p) / x)) ? q : p));
  // Places count decades.
  const position = (x: number): number => nearest(x) / leads.length;
  return {
    position,
    valueOf: (place) => within(stop(Math.round(place * leads.length))),
    first: position(min),
    last: position(max),
    stride: 1 / leads.length,
  };
}
