import type { Failure } from '../../support/failure';
import { formatCount } from '../../support/format';
import { quoted } from '../table/sheet';
import {
  COMPLEX_MATRIX,
  emptyGrid,
  fileFailure,
  requireFiniteGrid,
  requireShape,
  type NumberGrid,
} from './grid';

const MAGIC = '\x93NUMPY';

const latin1 = (bytes: Uint8Array): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const isNpy = (bytes: Uint8Array): boolean => latin1(bytes.subarray(0, MAGIC.length)) === MAGIC;

/** By NumPy's code for the type. */
const READERS: Record<string, ((view: DataView, at: number, isLittle: boolean) => number) | undefined> = {
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f2: (view, at, isLittle) => fromHalf(view.getUint16(at, isLittle)),
  i8: (view, at, isLittle) => Number(view.getBigInt64(at, isLittle)),
  u8: (view, at, isLittle) => Number(view.getBigUint64(at, isLittle)),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => view.getUint8(at),
};

function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, (bits & 1023) / 1024];
  const size =
    exponent === 31
      ? fraction
        ? NaN
        : Infinity
      : exponent
        ? (1 + fraction) * 2 ** (exponent - 15)
        : fraction * 2 ** -14;
  return bits >> 15 ? -size : size;
}

const LONGEST_HEADER = 65_536;

/** NumPy's .npy format, versions 1 to 3. */
export function readNpy(bytes: Uint8Array, name: string): NumberGrid {
  const refuse = (cause: string): Failure => fileFailure(name, undefined, cause);
  if (!isNpy(bytes)) throw refuse('this is not a NumPy file. Write it with numpy.save.');
  if (bytes.length < 12) throw refuse('the file is cut short in its header.');
  if (![1, 2, 3].includes(bytes[6]))
    throw refuse(`the file has version ${bytes[6]} of NumPy’s format, and 1 to 3 are read.`);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [first, length] = bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  if (first + length > bytes.length) throw refuse('the file is cut short in its header.');
  const header = latin1(bytes.subarray(first, first + Math.min(length, LONGEST_HEADER)));
  const [type, order, shape] = [
    /['"]descr['"]:\s*(\[|['"][^'"]*)/,
    /['"]fortran_order['"]:\s*(True|False)/,
    /['"]shape['"]:\s*\(([\d\sL,]*)\)/,
  ].map((field) => field.exec(header)?.[1]);
  if (!type || !order || shape === undefined)
    throw refuse('its header is damaged: it must give the type, the order and the shape.');
  const code = type.replace(/^['"][<>|=]?/, '');
  if (code.startsWith('c')) throw refuse(COMPLEX_MATRIX);
  const read = Object.hasOwn(READERS, code) ? READERS[code] : undefined;
  if (!read)
    throw refuse(
      `its entries are ${type === '[' ? 'records' : `of the type ${quoted(code)}`}. Save the array as floats: A.astype(float).`,
    );
  const sizes = shape.match(/\d+/g)?.map(Number) ?? [];
  if (sizes.length !== 2)
    throw refuse(
      `it holds ${sizes.includes(0) ? 'an empty' : 'an'} array of ${sizes.length} dimension${sizes.length === 1 ? '' : 's'}, and a matrix has two.`,
    );
  const [rows, columns] = sizes;
  requireShape(name, undefined, rows, columns);
  const [width, start] = [Number(code[1]), first + length];
  const count = Math.floor((bytes.length - start) / width);
  if (count < rows * columns)
    throw refuse(
      `the file is cut short, after ${formatCount(count)} of its ${formatCount(rows * columns)} entries.`,
    );
  const grid = emptyGrid(name, undefined, rows, columns);
  const [down, across] = order === 'True' ? [1, rows] : [columns, 1];
  for (let i = 0, at = 0; i < rows; i++)
    for (let j = 0; j < columns; j++)
      grid.values[at++] = read(view, start + width * (i * down + j * across), type[1] !== '>');
  return requireFiniteGrid(name, grid);
}

export function writeNpy({ rows, columns, values }: NumberGrid): Uint8Array {
  const header = `${`{'descr': '<f8', 'fortran_order': False, 'shape': (${rows}, ${columns}), }`.padEnd(117)}\n`;
  const bytes = new Uint8Array(128 + 8 * values.length);
  bytes.set(
    Array.from(`${MAGIC}\x01\x00${String.fromCharCode(header.length)}\x00${header}`, (letter) =>
      letter.charCodeAt(0),
    ),
  );
  new Float64Array(bytes.buffer, 128).set(values);
  return bytes;
}
