import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { fromBase64 } from '../../../src/core/io/base64';
import { decodeImage, encodePng } from '../../../src/core/io/image/codec';
import { checkImage, imageFormat } from '../../../src/core/io/image/header';
import { maxDistance } from '../../../src/core/numerics/linalg/vector';
import { LIMITS } from '../../../src/core/support/limits';
import { writePng } from './png-writer';
// Written by Pillow: 48 × 32 pixels in six squares of the colours below, once turned as EXIF says.
import jpegs from './jpegs.json';

const SQUARES = [
  [200, 30, 30],
  [30, 180, 60],
  [40, 60, 210],
  [230, 220, 50],
  [20, 20, 20],
  [240, 240, 240],
];
const everyPixel = (width, height, pixel) =>
  Array.from({ length: width * height }, (_, i) => pixel(i % width, Math.floor(i / width))).flat();

describe('PNG', () => {
  const forms = [
    ...[1, 2, 4, 8, 16].map((depth) => ({ type: 0, channels: 1, depth })),
    ...[8, 16].flatMap((depth) =>
      [
        [2, 3],
        [4, 2],
        [6, 4],
      ].map(([type, channels]) => ({ type, channels, depth })),
    ),
  ];
  const shapes = [
    [1, 1],
    [13, 11],
    [2, 9],
  ].flatMap(([width, height]) => [false, true].map((interlaced) => ({ width, height, interlaced })));

  test.each(forms)('colour type $type in $depth bits, plain and interlaced', ({ type, channels, depth }) => {
    const pixel = (x, y) =>
      Array.from(
        { length: channels },
        (_, c) => (7919 * x * x + 10007 * y + 4099 * c + x * y + 1) % 2 ** depth,
      );
    const rgba = (x, y) => {
      const p = pixel(x, y).map((sample) => sample / (2 ** depth - 1));
      return [...(channels < 3 ? [p[0], p[0], p[0]] : p.slice(0, 3)), channels % 2 ? 1 : p.at(-1)];
    };
    for (const shape of shapes) {
      const image = decodeImage(writePng({ ...shape, type, depth }, pixel), 'a.png');
      const expected = everyPixel(shape.width, shape.height, rgba);
      expect([...image.rgba]).toEqual(expected.map((v) => Math.round(255 * v)));
      if (depth === 16) expect([...image.deep]).toEqual(expected.map((v) => Math.round(65535 * v)));
    }
  });

  test.each([1, 2, 4, 8])('a palette of %d bits, its first colour half transparent', (depth) => {
    const index = (x, y) => (x + 2 * y) % Math.min(6, 2 ** depth);
    const chunks = { PLTE: SQUARES.slice(0, 2 ** depth).flat(), tRNS: [128] };
    for (const shape of shapes) {
      const file = writePng({ ...shape, type: 3, depth, chunks }, (x, y) => [index(x, y)]);
      expect([...decodeImage(file, 'a.png').rgba]).toEqual(
        everyPixel(shape.width, shape.height, (x, y) => [...SQUARES[index(x, y)], index(x, y) ? 255 : 128]),
      );
    }
  });

  test('a colour key makes its own colour transparent, and no other', () => {
    const read = (form, pixel) => [
      ...decodeImage(writePng({ width: 2, height: 1, ...form }, pixel), 'a').rgba,
    ];
    expect(read({ type: 2, chunks: { tRNS: [0, 5, 0, 6, 0, 7] } }, (x) => [5, 6, 7 + x])).toEqual([
      5, 6, 7, 0, 5, 6, 8, 255,
    ]);
    expect(read({ type: 0, depth: 2, chunks: { tRNS: [0, 2] } }, (x) => [1 + x])).toEqual([
      85, 85, 85, 255, 170, 170, 170, 0,
    ]);
  });

  test.each([
    [1, 1, 1, () => [9, 9, 9, 255]],
    [1, 5000, 2, (_, y) => [y % 256, y % 256, y % 256, y % 7]],
    [5000, 1, 3, (x) => [x % 256, 3, 4, 255]],
    [7, 5, 4, (x, y) => [x, y, x * y, 40 * y]],
  ])('%d × %d is saved in %d channels and read back', (width, height, channels, pixel) => {
    const raster = { width, height, rgba: Uint8ClampedArray.from(everyPixel(width, height, pixel)) };
    const file = encodePng(raster);
    expect(decode(file, { checkCrc: true }).channels).toBe(channels);
    expect(decodeImage(file, 'a.png')).toEqual(raster);
  });
});

test.each(Object.keys(jpegs))('JPEG: %s', (form) => {
  const file = fromBase64(jpegs[form]);
  expect(checkImage(file, 'a.jpg')).toMatchObject({ format: 'jpeg', width: 48, height: 32 });
  const { rgba } = decodeImage(file, 'a.jpg');
  SQUARES.forEach(([r, g, b], k) => {
    const at = 4 * (48 * (8 + 16 * Math.floor(k / 3)) + 8 + 16 * (k % 3));
    const colour = form === 'grey' ? Array(3).fill(0.299 * r + 0.587 * g + 0.114 * b) : [r, g, b];
    expect(maxDistance(rgba.subarray(at, at + 4), [...colour, 255])).toBeLessThan(4);
  });
});

describe('refusals', () => {
  const png = writePng({ width: 9, height: 9, type: 0 }, (x, y) => [x * y]);

  test.each([
    ['GIF', 'GIF89a'],
    ['WebP', 'RIFF\n\0\0\0WEBPVP8 '],
    ['HEIC', '\0\0\0\x18ftypheic'],
    ['TIFF', 'II*\0'],
    ['TIFF', 'MM\0*'],
    ['BMP', 'BM6\0\0\0\0\0\0\0'],
    ['empty', ''],
    ['not a known picture', 'BMI,age\n20,30'],
  ])('%s is named', (what, start) => {
    const bytes = Buffer.from(start, 'latin1');
    expect(imageFormat(bytes)).toBeUndefined();
    expect(() => checkImage(bytes, 'a')).toThrow(new RegExp(`${what}.*Save it as PNG or JPEG`));
  });

  test('the limits are read from the header alone', () => {
    const header = (width) => writePng({ width, height: 5000, type: 2 }).subarray(0, 33);
    expect(checkImage(header(5000), 'a').width).toBe(5000);
    expect(() => decodeImage(header(5001), 'a')).toThrow(/5,001 × 5,000 pixels.*25,000,000/);
    const jpeg = Uint8Array.of(0xff, 0xd8, 0xff, 0xc0, 0, 11, 8, 0xea, 0x60, 0xea, 0x60, 1, 1, 0x11, 0);
    expect(() => decodeImage(jpeg, 'a')).toThrow(/60,000 × 60,000 pixels/);
    const long = new Uint8Array(LIMITS.fileBytes + 1);
    long.set(png);
    expect(() => checkImage(long, 'a')).toThrow(/the limit is 50/);
  });

  test.each([
    ['PNG', png, 12],
    ['baseline JPEG', fromBase64(jpegs.baseline), 2],
    ['progressive JPEG', fromBase64(jpegs.progressive), 2],
  ])('a %s that is cut short anywhere is called damaged', (_, file, trailer) => {
    for (let length = 8; length < file.length - trailer; length++)
      expect(() => decodeImage(file.subarray(0, length), 'a')).toThrow(/damaged or cut short/);
  });

  test('so is a PNG with a changed byte, no pixels or no palette', () => {
    for (const file of [
      png.with(70, png[70] ^ 1),
      writePng({ width: 3, height: 3, type: 0 }),
      writePng({ width: 0, height: 3, type: 0 }),
      writePng({ width: 3, height: 3, type: 3 }, () => [0]),
    ])
      expect(() => decodeImage(file, 'a')).toThrow(/damaged/);
  });
});
