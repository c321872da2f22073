// The decoder of fast-png 8.0 misreads interlaced files of fewer than 8 bits, refuses a colour key in a file of
// one or two pixels, and inflates without a bound. So the pixels are read here.
import { unzlibSync } from 'fflate';
import type { PngHeader } from './header';

/** The first column and row of a pass, and its steps along them. */
type Pass = readonly [number, number, number, number];

const WHOLE: Pass[] = [[0, 0, 1, 1]];
const ADAM7: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];
const PALETTE = 3;
const CHANNELS: Readonly<Record<number, number>> = { 0: 1, 2: 3, [PALETTE]: 1, 4: 2, 6: 4 };

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, crc) => {
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Red, green, blue and alpha, in 16 bits if the file has them and else in 8. Throws on a damaged file. */
export function pngPixels(bytes: Uint8Array, header: PngHeader): Uint8ClampedArray | Uint16Array {
  const { width, height, depth, colourType, isInterlaced } = header;
  const bits = CHANNELS[colourType] * depth;
  const passes = (isInterlaced ? ADAM7 : WHOLE)
    .map(([x, y, dx, dy]) => {
      const [columns, rows] = [Math.ceil((width - x) / dx), Math.ceil((height - y) / dy)];
      return { x, y, dx, dy, columns, rows, length: Math.ceil((columns * bits) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
  const size = passes.reduce((sum, { rows, length }) => sum + rows * (1 + length), 0);
  const chunks = readChunks(bytes);
  const stream = unzlibSync(chunks.data, { out: new Uint8Array(size) });
  if (stream.length < size) throw new Error('too few pixels');

  const pixels = new (depth === 16 ? Uint16Array : Uint8ClampedArray)(4 * width * height);
  const put = pixelWriter(header, chunks, pixels);
  let at = 0;
  for (const { x, y, dx, dy, columns, rows, length } of passes) {
    let above: Uint8Array = new Uint8Array(length);
    for (let row = 0; row < rows; row++, at += 1 + length) {
      const line = stream.subarray(at + 1, at + 1 + length);
      unfilter(stream[at], line, above, Math.ceil(bits / 8));
      for (let i = 0; i < columns; i++) put(line, i, 4 * ((y + row * dy) * width + x + i * dx));
      above = line;
    }
  }
  return pixels;
}

interface Chunks {
  data: Uint8Array;
  palette?: Uint8Array;
  transparency?: Uint8Array;
}

function readChunks(bytes: Uint8Array): Chunks {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Chunks = { data: new Uint8Array(bytes.length) };
  let filled = 0;
  for (let at = 8; at + 12 <= bytes.length;) {
    const end = at + 8 + view.getUint32(at);
    const type = String.fromCharCode(...bytes.subarray(at + 4, at + 8));
    if (type === 'IEND') break;
    const body = bytes.subarray(at + 8, end);
    const isUsed = ['IHDR', 'PLTE', 'tRNS', 'IDAT'].includes(type);
    if (isUsed && crc32(bytes.subarray(at + 4, end)) !== view.getUint32(end))
      throw new Error('wrong checksum');
    if (type === 'PLTE') chunks.palette = body;
    if (type === 'tRNS') chunks.transparency = body;
    if (type === 'IDAT') {
      chunks.data.set(body, filled);
      filled += body.length;
    }
    at = end + 4;
  }
  return { ...chunks, data: chunks.data.subarray(0, filled) };
}

/** Adds to each byte its prediction from the pixels to the left and above, in place. */
function unfilter(filter: number, line: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) throw new Error('unknown filter');
  if (filter === 0) return;
  for (let i = 0; i < line.length; i++) {
    const left = i < step ? 0 : line[i - step];
    if (filter === 1) line[i] += left;
    else if (filter === 2) line[i] += above[i];
    else if (filter === 3) line[i] += (left + above[i]) >> 1;
    else line[i] += paeth(left, above[i], i < step ? 0 : above[i - step]);
  }
}

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  return fromLeft <= fromUp && fromLeft <= fromCorner ? left : fromUp <= fromCorner ? up : corner;
}

/** Copies pixel i of a line to `pixels[at]` and the three places after it. */
function pixelWriter(
  { depth, colourType, isGrey }: PngHeader,
  { palette, transparency }: Chunks,
  pixels: Uint8ClampedArray | Uint16Array,
): (line: Uint8Array, i: number, at: number) => void {
  const most = 2 ** depth - 1;
  const wide = (line: Uint8Array, k: number): number => (line[2 * k] << 8) | line[2 * k + 1];
  const packed = (line: Uint8Array, k: number): number =>
    (line[(k * depth) >> 3] >> (8 - depth - ((k * depth) & 7))) & most;
  const sample = depth === 16 ? wide : packed;
  if (colourType === PALETTE)
    return (line, i, at) => {
      const index = sample(line, i);
      if (!palette || 3 * index + 3 > palette.length) throw new Error('a colour outside the palette');
      for (let c = 0; c < 3; c++) pixels[at + c] = palette[3 * index + c];
      pixels[at + 3] = transparency?.[index] ?? 255;
    };
  const channels = CHANNELS[colourType];
  const [scale, stride] = [depth === 16 ? 1 : 255 / most, isGrey ? 0 : 1];
  const key = [0, 1, 2].map((c) => (transparency ? wide(transparency, c * stride) : -1));
  return (line, i, at) => {
    let isKey = true;
    for (let c = 0; c < 3; c++) {
      const value = sample(line, i * channels + c * stride);
      pixels[at + c] = scale * value;
      isKey &&= value === key[c];
    }
    pixels[at + 3] = scale * (channels % 2 === 0 ? sample(line, (i + 1) * channels - 1) : isKey ? 0 : most);
  };
}
