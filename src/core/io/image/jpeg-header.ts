import { Failure } from '../../support/failure';

export interface JpegHeader {
  format: 'jpeg';
  width: number;
  height: number;
  isGrey: boolean;
  /** EXIF's, from 1 to 8. From 5 on, the stored rows are the picture's columns. */
  orientation: number;
  /** The three components are red, green and blue, not luminance and chrominance. */
  isRgb: boolean;
}

const [PROGRESSIVE, START_OF_SCAN, EXIF, ADOBE] = [0xc2, 0xda, 0xe1, 0xee];
const ORIENTATION_TAG = 0x0112;

const isFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
const textOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

/** Walks the segments before the first scan. Undefined if they hold no whole frame header. */
export function jpegHeader(bytes: Uint8Array, name: string): JpegHeader | undefined {
  let frame: Uint8Array | undefined;
  let orientation: number | undefined;
  let transform: number | undefined;
  for (let at = 2; at + 4 <= bytes.length;) {
    const marker = bytes[at + 1];
    if (bytes[at] !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    if (marker === START_OF_SCAN) break;
    const end = at + 2 + ((bytes[at + 2] << 8) | bytes[at + 3]);
    const body = bytes.subarray(at + 4, end);
    if (marker === EXIF && textOf(body.subarray(0, 5)) === 'Exif\0')
      orientation ??= orientationIn(body.subarray(6));
    if (marker === ADOBE && textOf(body.subarray(0, 5)) === 'Adobe') transform = body[11];
    if (isFrame(marker)) {
      if (frame || body.length < 9) return undefined;
      if (marker > PROGRESSIVE || body[0] !== 8)
        throw new Failure(
          'invalid-document',
          `${name} is a lossless, 12-bit or arithmetic-coded JPEG. Save it as PNG or as an ordinary JPEG.`,
        );
      frame = body;
    }
    at = end;
  }
  if (!frame) return undefined;
  const [rows, columns] = [(frame[1] << 8) | frame[2], (frame[3] << 8) | frame[4]];
  orientation ??= 1;
  const [width, height] = orientation > 4 ? [rows, columns] : [columns, rows];
  const isNamedRgb = textOf(Uint8Array.of(frame[6], frame[9], frame[12])) === 'RGB';
  const isRgb = frame[5] === 3 && (transform === undefined ? isNamedRgb : transform === 0);
  return { format: 'jpeg', width, height, isGrey: frame[5] === 1, orientation, isRgb };
}

/** From the first directory of a TIFF block. Damaged EXIF data are ignored, as viewers ignore them. */
function orientationIn(tiff: Uint8Array): number | undefined {
  if (tiff.length < 8) return undefined;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittle = tiff[0] === 0x49;
  const directory = view.getUint32(4, isLittle);
  if (directory + 2 > tiff.length) return undefined;
  const end = Math.min(tiff.length, directory + 2 + 12 * view.getUint16(directory, isLittle));
  for (let at = directory + 2; at + 12 <= end; at += 12) {
    if (view.getUint16(at, isLittle) !== ORIENTATION_TAG) continue;
    const isLong = view.getUint16(at + 2, isLittle) === 4;
    const value = isLong ? view.getUint32(at + 8, isLittle) : view.getUint16(at + 8, isLittle);
    return value >= 1 && value <= 8 ? value : undefined;
  }
  return undefined;
}
