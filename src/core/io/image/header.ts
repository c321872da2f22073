// What can be known of a picture without decoding it. The page loads this file, so it imports no codec.
import { Failure } from '../../support/failure';
import { formatBytes, formatCount } from '../../support/format';
import { LIMITS } from '../../support/limits';
import { jpegHeader, type JpegHeader } from './jpeg-header';

export interface PngHeader {
  format: 'png';
  width: number;
  height: number;
  isGrey: boolean;
  depth: number;
  colourType: number;
  isInterlaced: boolean;
}

/** The width and height are those of the picture as it is seen, after any EXIF rotation. */
export type ImageHeader = PngHeader | JpegHeader;

const OTHER_FORMATS: Readonly<Record<string, RegExp>> = {
  GIF: /^GIF8[79]a/,
  WebP: /^RIFF.{4}WEBP/s,
  AVIF: /^.{4}ftypavi[fs]/s,
  HEIC: /^.{4}ftyp(he[iv][cxms]|m[is]f1)/s,
  TIFF: /^(II[*+]\0|MM\0[*+])/,
  BMP: /^BM.{4}\0{4}/s,
};

/** The bit depths that each PNG colour type allows. */
const DEPTHS: Readonly<Partial<Record<number, number[]>>> = {
  0: [1, 2, 4, 8, 16],
  2: [8, 16],
  3: [1, 2, 4, 8],
  4: [8, 16],
  6: [8, 16],
};

const opening = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 16));

export function imageFormat(bytes: Uint8Array): 'png' | 'jpeg' | undefined {
  const start = opening(bytes);
  if (start.startsWith('\x89PNG\r\n\x1a\n')) return 'png';
  return start.startsWith('\xff\xd8\xff') ? 'jpeg' : undefined;
}

/** The name of a picture format that is recognised but not read, such as "WebP". */
export function otherImageFormat(bytes: Uint8Array): string | undefined {
  return Object.keys(OTHER_FORMATS).find((format) => OTHER_FORMATS[format].test(opening(bytes)));
}

/** Reads the header only, and refuses what is too large or is neither PNG nor JPEG. */
export function checkImage(bytes: Uint8Array, name: string): ImageHeader {
  const format = imageFormat(bytes);
  if (!format) {
    const other = otherImageFormat(bytes);
    const what = other
      ? `is in the ${other} format`
      : bytes.length === 0
        ? 'is empty'
        : 'is not a known picture';
    throw new Failure('invalid-document', `${name} ${what}. Save it as PNG or JPEG.`);
  }
  if (bytes.length > LIMITS.fileBytes)
    throw new Failure(
      'too-large',
      `${name} has ${formatBytes(bytes.length)}, and the limit is ${formatBytes(LIMITS.fileBytes)}. Crop it or scale it down.`,
    );
  const header = format === 'png' ? pngHeader(bytes) : jpegHeader(bytes, name);
  if (!header || header.width === 0 || header.height === 0) throw damagedImage(name);
  if (header.width * header.height > LIMITS.pixels)
    throw new Failure(
      'too-large',
      `${name} has ${formatCount(header.width)} × ${formatCount(header.height)} pixels, and the limit is ${formatCount(LIMITS.pixels)} in all. Crop it or scale it down.`,
    );
  return header;
}

export function damagedImage(name: string): Failure {
  return new Failure('invalid-document', `${name} is damaged or cut short. Save or copy it again.`);
}

function pngHeader(bytes: Uint8Array): PngHeader | undefined {
  if (bytes.length < 29 || !opening(bytes).endsWith('IHDR')) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [depth, colourType, compression, filter, interlace] = bytes.subarray(24, 29);
  if (!DEPTHS[colourType]?.includes(depth) || compression !== 0 || filter !== 0 || interlace > 1)
    return undefined;
  return {
    format: 'png',
    width: view.getUint32(16),
    height: view.getUint32(20),
    isGrey: colourType === 0 || colourType === 4,
    depth,
    colourType,
    isInterlaced: interlace === 1,
  };
}
