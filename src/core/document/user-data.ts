import { toBase64 } from '../io/base64';
import { checkImage, imageFormat, otherImageFormat } from '../io/image/header';
import { isMatrixFile, readMatrixFile } from '../io/matrix/read';
import { readTable } from '../io/table/read';
import type { UserData } from './schema';

const PICTURE_NAME = /\.(png|jpe?g|gif|webp|heic|heif|avif|tiff?|bmp|svg)$/i;

/** A file of the user's: a picture or a matrix if it is one or is named like one. Other text is a table, unless a matrix is wanted. */
export function dataFrom(
  bytes: Uint8Array,
  name: string,
  wantsMatrix = false,
): { data: UserData; warnings: string[] } {
  if (imageFormat(bytes) || otherImageFormat(bytes) || PICTURE_NAME.test(name)) {
    checkImage(bytes, name);
    return { data: { name, image: toBase64(bytes) }, warnings: [] };
  }
  if (wantsMatrix || isMatrixFile(bytes, name)) {
    // Read now, so that a broken file changes nothing. Its warnings come with each reading.
    readMatrixFile(bytes, name);
    return { data: { name, matrix: toBase64(bytes) }, warnings: [] };
  }
  const { table, warnings } = readTable(bytes, name);
  return { data: { name, table }, warnings };
}
