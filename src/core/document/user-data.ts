import { toBase64 } from '../io/base64';
import { checkImage, imageFormat, otherImageFormat } from '../io/image/header';
import { readTable } from '../io/table/read';
import type { UserData } from './schema';

const PICTURE_NAME = /\.(png|jpe?g|gif|webp|heic|heif|avif|tiff?|bmp|svg)$/i;

/** A file of the user's: a picture if it is one or is named like one, and else a table. */
export function dataFrom(bytes: Uint8Array, name: string): { data: UserData; warnings: string[] } {
  if (imageFormat(bytes) || otherImageFormat(bytes) || PICTURE_NAME.test(name)) {
    checkImage(bytes, name);
    return { data: { name, image: toBase64(bytes) }, warnings: [] };
  }
  const { table, warnings } = readTable(bytes, name);
  return { data: { name, table }, warnings };
}
