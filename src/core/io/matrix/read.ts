import { decodeAnyText } from '../text';
import { readCsvMatrix } from './csv';
import { fileFailure, type NumberGrid } from './grid';
import { readMatrixMarket } from './market';
import { isNpy, readNpy } from './npy';

const isMarket = (head: string): boolean => /^\s*%%?matrixmarket/i.test(head);

/** Whether a file is a matrix, by its name or its first bytes, rather than perhaps a table. */
export function isMatrixFile(bytes: Uint8Array, name: string): boolean {
  return (
    /\.(mtx|mm|npy)$/i.test(name) || isNpy(bytes) || isMarket(new TextDecoder().decode(bytes.subarray(0, 64)))
  );
}

/** A Matrix Market, .npy or CSV file. */
export function readMatrixFile(bytes: Uint8Array, name: string): { grid: NumberGrid; warnings: string[] } {
  if (bytes.length === 0) throw fileFailure(name, undefined, 'the file is empty.');
  if (isNpy(bytes) || /\.npy$/i.test(name)) return { grid: readNpy(bytes, name), warnings: [] };
  const { text } = decodeAnyText(bytes, name);
  return isMarket(text.slice(0, 64)) || /\.(mtx|mm)$/i.test(name)
    ? { grid: readMatrixMarket(text, name), warnings: [] }
    : readCsvMatrix(text, name);
}
