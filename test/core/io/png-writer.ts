// Writes every form of PNG from the specification, with each of the five filters in turn.
import { zlibSync } from 'fflate';
import { crc32 } from '../../../src/core/io/image/png';

const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];
const word = (n) => [n >>> 24, (n >>> 16) & 255, (n >>> 8) & 255, n & 255];
const range = (n) => Array.from({ length: n }, (_, i) => i);

function chunk(type, body) {
  const named = [...Buffer.from(type), ...body];
  return [...word(body.length), ...named, ...word(crc32(Uint8Array.from(named)))];
}

function filtered(line, above, step, filter) {
  return line.map((byte, i) => {
    const [a, b, c] = [line[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0];
    const nearest = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q))[0];
    return (byte - [0, a, b, (a + b) >> 1, nearest][filter]) & 255;
  });
}

/** `pixel(x, y)` gives the samples of one pixel. Without it the file has a header and no pixels. */
export function writePng({ width, height, type, depth = 8, interlaced = false, chunks = {} }, pixel?) {
  const stream = [];
  for (const pass of !pixel ? '' : interlaced ? '1234567' : '*') {
    let above = [];
    for (const y of range(height)) {
      const pixels = range(width)
        .filter((x) => !interlaced || ADAM7[y % 8][x % 8] === pass)
        .map((x) => pixel(x, y));
      if (pixels.length === 0) continue;
      const bits = pixels.flat().map((sample) => sample.toString(2).padStart(depth, '0'));
      const line = bits
        .join('')
        .match(/.{1,8}/g)
        .map((byte) => parseInt(byte.padEnd(8, '0'), 2));
      stream.push(y % 5, ...filtered(line, above, Math.ceil((pixels[0].length * depth) / 8), y % 5));
      above = line;
    }
  }
  const data = zlibSync(Uint8Array.from(stream));
  return Uint8Array.from([
    ...[0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10],
    ...chunk('IHDR', [...word(width), ...word(height), depth, type, 0, 0, Number(interlaced)]),
    ...Object.entries(chunks).flatMap(([name, body]) => chunk(name, body)),
    ...chunk('IDAT', data.subarray(0, 5)),
    ...chunk('IDAT', data.subarray(5)),
    ...chunk('IEND', []),
  ]);
}
