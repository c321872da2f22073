// A picture or a signal, in the one form that the restoration works on.
import type { UserData } from '../../../document/schema';
import { fromBase64 } from '../../../io/base64';
import { decodeImage, isGrey, isOpaque, type DecodedImage } from '../../../io/image/codec';
import { checkImage } from '../../../io/image/header';
import type { Raster, Table } from '../../../io/types';
import { uniformPoints } from '../../../numerics/approximation/interval';
import { keepLatest } from '../../../support/cache';
import { Failure } from '../../../support/failure';
import { emptyChannel, type Channel } from './channel';
import { CHART_SIDE, resolutionChart, SIGNAL_SAMPLES, wavePacket } from './stand-ins';

export type StandIn = 'white' | 'black' | 'signal';

/** What is known before a file is decoded. */
export interface Shape {
  size: [width: number, height: number];
  /** At most: a colour file may turn out to be grey. */
  channels: number;
  isSignal: boolean;
  isStandIn: boolean;
}

export interface Subject {
  /** Where the samples lie in [0, 1], across and down. */
  positions: number[][];
  /** `unscale` gives the user's value for one of ours. */
  channels: { name: string; unscale: (value: number) => number }[];
  /** A fresh copy of a channel, scaled to a range of 1. */
  plane(channel: number): Channel;
  /** The step to which the samples were rounded. */
  quantum: number;
  picture?: Raster;
  table?: Table;
}

const fileOf = keepLatest(fromBase64);
const nameOf = ({ name }: UserData): string => name ?? 'The picture';

export function shapeOf(data: UserData, standIn: StandIn): Shape {
  const { image, table } = data;
  if (image !== undefined && table)
    throw new Failure('invalid-document', 'The data hold both a picture and a table. Give one of them.');
  if (image !== undefined) {
    const header = checkImage(fileOf(image), nameOf(data));
    return {
      size: [header.width, header.height],
      channels: header.isGrey ? 1 : 3,
      isSignal: false,
      isStandIn: false,
    };
  }
  if (table)
    return {
      size: [table.values[0].length, 1],
      channels: table.values.length - 1,
      isSignal: true,
      isStandIn: false,
    };
  const isSignal = standIn === 'signal';
  return {
    size: isSignal ? [SIGNAL_SAMPLES, 1] : [CHART_SIDE, CHART_SIDE],
    channels: 1,
    isSignal,
    isStandIn: true,
  };
}

// A document reaches a worker as a new copy each time, so its data are recognised by their text.
const ownPicture = keepLatest((image: string, name: string) =>
  pictureSubject(decodeImage(fileOf(image), name)),
);
const ownSignal = keepLatest((json: string, keepsZero: boolean) =>
  signalSubject(JSON.parse(json) as Table, keepsZero),
);
const standInSubject = keepLatest((standIn: StandIn) =>
  standIn === 'signal' ? signalSubject(wavePacket(), true) : pictureSubject(resolutionChart(standIn)),
);

/** The same object while the data stay the same. With `keepsZero`, a signal is scaled but not shifted. */
export function subjectOf(data: UserData, standIn: StandIn, keepsZero: boolean): Subject {
  if (data.image !== undefined) return ownPicture(data.image, nameOf(data));
  return data.table ? ownSignal(JSON.stringify(data.table), keepsZero) : standInSubject(standIn);
}

function pictureSubject(image: DecodedImage): Subject {
  const { width, height, rgba, deep } = image;
  const [samples, peak] = deep ? [deep, 65535] : [rgba, 255];
  const hasHoles = !isOpaque(image);
  return {
    positions: [width, height].map((count) => (count === 1 ? [0] : uniformPoints([0, 1], count))),
    channels: (isGrey(image) ? ['grey'] : ['red', 'green', 'blue']).map((name) => ({
      name,
      unscale: (value) => value,
    })),
    plane(channel) {
      const grid = emptyChannel(width, height);
      const { values } = grid;
      for (let i = 0; i < values.length; i++)
        values[i] = rgba[4 * i + 3] === 0 ? NaN : samples[4 * i + channel] / peak;
      if (hasHoles) {
        for (let y = 0; y < height; y++) bridge(values, y * width, 1, width);
        for (let x = 0; x < width; x++) bridge(values, x, width, height, 0);
      }
      return grid;
    },
    quantum: 1 / peak,
    picture: { width, height, rgba },
  };
}

/**
 * The colour under a transparent pixel is arbitrary, and must not bleed into its neighbours. This replaces the
 * gaps (NaN) of a line by straight lines between the visible values, and a line that has none by `empty`.
 */
function bridge(values: Channel['values'], start: number, step: number, count: number, empty = NaN): void {
  const at = (i: number): number => values[start + i * step];
  for (let i = 0, last = -1; i <= count; i++) {
    if (i < count && Number.isNaN(at(i))) continue;
    const from = last >= 0 ? at(last) : i < count ? at(i) : empty;
    const to = i < count ? at(i) : from;
    for (let k = last + 1; k < i; k++)
      values[start + k * step] = from + ((to - from) * (k - last)) / (i - last);
    last = i;
  }
}

const LARGEST_VALUE = 1e200;

function signalSubject(table: Table, keepsZero: boolean): Subject {
  if (table.values.some((column) => column.some((value) => Math.abs(value) > LARGEST_VALUE)))
    throw new Failure(
      'not-finite',
      `The table holds a number beyond ${LARGEST_VALUE}. Give it in larger units.`,
    );
  const [times, ...columns] = table.values;
  const scales = columns.map((column) => {
    const [least, most] = [Math.min, Math.max].map((pick) => column.reduce((p, q) => pick(p, q)));
    return { offset: keepsZero ? 0 : least, range: most - least || Math.abs(most) || 1 };
  });
  return {
    positions: [times.map((t) => (t - times[0]) / (times.at(-1)! - times[0])), [0]],
    channels: scales.map(({ offset, range }, c) => ({
      name: table.columns[c + 1],
      unscale: (value) => offset + range * value,
    })),
    plane: (c) => ({
      width: times.length,
      height: 1,
      values: Float64Array.from(columns[c], (value) => (value - scales[c].offset) / scales[c].range),
    }),
    quantum: 0,
    table,
  };
}
