import { encode } from 'fast-png';
import { decode as decodeJpeg } from 'jpeg-js';
import type { Raster } from '../types';
import { checkImage, damagedImage } from './header';
import type { JpegHeader } from './jpeg-header';
import { pngPixels } from './png';

/** A picture the right way up. Colour profiles and gamma are not applied. */
export interface DecodedImage extends Raster {
  /** The same samples from 0 to 65535, for a file of 16 bits. */
  deep?: Uint16Array;
}

/** Enough for four full components at the limit on pixels. */
const JPEG_MEGABYTES = 800;

export function decodeImage(bytes: Uint8Array, name: string): DecodedImage {
  const header = checkImage(bytes, name);
  const { width, height } = header;
  let pixels: Uint8ClampedArray | Uint16Array;
  try {
    pixels = header.format === 'png' ? pngPixels(bytes, header) : jpegPixels(bytes, header);
  } catch (error) {
    if (/allocat/i.test(String(error))) throw error;
    throw damagedImage(name);
  }
  if (pixels instanceof Uint8ClampedArray) return { width, height, rgba: pixels };
  const rgba = new Uint8ClampedArray(pixels.length);
  for (let i = 0; i < rgba.length; i++) rgba[i] = pixels[i] / 257;
  return { width, height, rgba, deep: pixels };
}

function jpegPixels(bytes: Uint8Array, header: JpegHeader): Uint8ClampedArray {
  const { width, height, orientation, isRgb } = header;
  const stored = decodeJpeg(bytes, {
    useTArray: true,
    colorTransform: isRgb ? false : undefined,
    maxMemoryUsageInMB: JPEG_MEGABYTES,
  });
  if (orientation === 1) return new Uint8ClampedArray(stored.data.buffer);
  const isMirroredAcross = [2, 3, 6, 7].includes(orientation);
  const isMirroredDown = [3, 4, 7, 8].includes(orientation);
  const from = new Uint32Array(stored.data.buffer);
  const to = new Uint32Array(width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) {
      const across = isMirroredAcross ? width - 1 - x : x;
      const down = isMirroredDown ? height - 1 - y : y;
      to[y * width + x] = from[orientation > 4 ? across * height + down : down * width + across];
    }
  return new Uint8ClampedArray(to.buffer);
}

export function isGrey({ rgba, deep }: DecodedImage): boolean {
  const samples = deep ?? rgba;
  for (let at = 0; at < samples.length; at += 4)
    if (samples[at] !== samples[at + 1] || samples[at] !== samples[at + 2]) return false;
  return true;
}

export function isOpaque({ rgba }: Raster): boolean {
  for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== 255) return false;
  return true;
}

/** Eight bits a sample. A grey picture is written as grey, and an opaque one without alpha. */
export function encodePng(raster: Raster): Uint8Array {
  const { width, height, rgba } = raster;
  const kept = [...(isGrey(raster) ? [0] : [0, 1, 2]), ...(isOpaque(raster) ? [] : [3])];
  const channels = kept.length;
  const data = new Uint8Array(channels * width * height);
  for (let i = 0; i < width * height; i++)
    for (let c = 0; c < channels; c++) data[channels * i + c] = rgba[4 * i + kept[c]];
  return encode({ width, height, data, channels, depth: 8 });
}
