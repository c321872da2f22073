import { decodeAnyText } from '../text';
import { readCsvMatrix } from './csv';
import { emptyGrid, fileFailure, type NumberGrid } from './grid';
import { readMatrixMarket } from './market';
import { isNpy, readNpy } from './npy';

/** The header of the CSV that a matrix's picture is saved as. */
const ENTRY_LIST = /^\ufeff?row,column,entry\r?\n/;

const isMarket = (head: string): boolean => /^\s*%%?matrixmarket/i.test(head);

/** Whether a file is a matrix, by its name or its first bytes, rather than perhaps a table. */
export function isMatrixFile(bytes: Uint8Array, name: string): boolean {
  const head = new TextDecoder().decode(bytes.subarray(0, 64));
  return /\.(mtx|mm|npy)$/i.test(name) || isNpy(bytes) || isMarket(head) || ENTRY_LIST.test(head);
}

/** A Matrix Market, .npy or CSV file. */
export function readMatrixFile(bytes: Uint8Array, name: string): { grid: NumberGrid; warnings: string[] } {
  if (bytes.length === 0) throw fileFailure(name, undefined, 'the file is empty.');
  if (isNpy(bytes) || /\.npy$/i.test(name)) return { grid: readNpy(bytes, name), warnings: [] };
  const { text } = decodeAnyText(bytes, name);
  if (ENTRY_LIST.test(text)) return { grid: readEntryList(text, name), warnings: [] };
  return isMarket(text.slice(0, 64)) || /\.(mtx|mm)$/i.test(name)
    ? { grid: readMatrixMarket(text, name), warnings: [] }
    : readCsvMatrix(text, name);
}

function readEntryList(text: string, name: string): NumberGrid {
  const { columns, values } = readCsvMatrix(text, name).grid;
  const entries = Array.from({ length: values.length / columns }, (_, k) =>
    values.subarray(k * columns, (k + 1) * columns),
  );
  const wrong = entries.findIndex(
    ([i, j]) => columns !== 3 || ![i, j].every((index) => Number.isInteger(index) && index > 0),
  );
  if (wrong >= 0)
    throw fileFailure(name, wrong + 2, 'it must hold a row and a column, counted from 1, and an entry.');
  const [rows, width] = [0, 1].map((side) => entries.reduce((most, entry) => Math.max(most, entry[side]), 0));
  const grid = emptyGrid(name, undefined, rows, width);
  for (const [i, j, value] of entries) grid.values[(i - 1) * width + j - 1] += value;
  return grid;
}
