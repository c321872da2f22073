import { describe, expect, test } from 'vitest';
import { readMatrixFile } from '../../../src/core/io/matrix/read';
import { failureOf } from '../../support';

const rowsIn = (content, name) => {
  const { rows, columns, values } = readMatrixFile(Buffer.from(content), name).grid;
  return Array.from({ length: rows }, (_, i) => [...values.subarray(i * columns, (i + 1) * columns)]);
};
const refusal = (content, name) => failureOf(() => rowsIn(content, name)).message;

describe('Matrix Market', () => {
  const file = (banner, body) =>
    `%%MatrixMarket matrix ${banner}\n% a comment\n${body.replaceAll(';', '\n')}\n`;

  test.each([
    [
      'array real general',
      '2 3;1;4;2;5;3;6e0',
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
    ],
    [
      'array integer symmetric',
      '2 2;1;2;3',
      [
        [1, 2],
        [2, 3],
      ],
    ],
    [
      'array real skew-symmetric',
      '3 3;1;2;3',
      [
        [0, -1, -2],
        [1, 0, -3],
        [2, 3, 0],
      ],
    ],
    [
      'coordinate real general',
      '2 2 3;1 2 1.5;;2 1 -2D+00;1 2 1',
      [
        [0, 2.5],
        [-2, 0],
      ],
    ],
    [
      'coordinate real symmetric',
      '2 2 2;1 1 4;2 1 7',
      [
        [4, 7],
        [7, 0],
      ],
    ],
    ['Coordinate Pattern General', '1 2 1;1 2', [[0, 1]]],
  ])('%s', (banner, body, rows) => {
    expect(rowsIn(file(banner, body), 'a.mtx')).toEqual(rows);
    expect(rowsIn(`\ufeff${file(banner, body).replaceAll('\n', '\r\n')}`, 'pasted')).toEqual(rows);
  });

  test.each([
    ['coordinate complex general', '1 1 1;1 1 1 1', /line 1: the matrix is complex/],
    ['coordinate real general', '0 0 0', /line 3: the matrix is empty/],
    ['coordinate real general', '2 2 3;1 1 1', /line 4: the file ends after 1 of its 3 entries/],
    ['coordinate real general', '2 2 1;3 1 1', /line 4: the row must be .* 1 to 2/],
    ['coordinate real general', '2 2 1;1 1 nan', /line 4: “nan” is not finite/],
    ['coordinate real general', '2 2 1;1 1 1;2 2 1', /line 5: the file goes on/],
    ['coordinate real symmetric', '2 2 2;1 2 1;2 1 1', /line 5: .* one triangle/],
    ['array real general', '2 1;1;x', /line 5: “x” is not a number/],
    ['array real general', '900000000 900000000', /900,000,000 × 900,000,000\. The limit/],
  ])('%s with %s is refused', (banner, body, message) => {
    expect(refusal(file(banner, body), 'a.mtx')).toMatch(message);
  });
});

describe('NumPy', () => {
  const file = (type, order, shape, data) => {
    const header = `{'descr': '${type}', 'fortran_order': ${order}, 'shape': (${shape}), }\n`;
    return Buffer.concat([
      Buffer.from(`\x93NUMPY\x01\x00${String.fromCharCode(header.length)}\x00${header}`, 'latin1'),
      Buffer.from(data.buffer),
    ]);
  };
  const SIX = [1, 2, 3, 4, 5, -6];

  test('types, orders and byte orders', () => {
    expect(rowsIn(file('<f8', 'False', '2, 3', Float64Array.from(SIX)), 'a.npy')).toEqual([
      [1, 2, 3],
      [4, 5, -6],
    ]);
    expect(rowsIn(file('<f4', 'True', '2, 3', Float32Array.from(SIX)), 'a.npy')).toEqual([
      [1, 3, 5],
      [2, 4, -6],
    ]);
    expect(rowsIn(file('<i8', 'False', '1, 6', BigInt64Array.from(SIX, BigInt)), 'a')).toEqual([SIX]);
    expect(rowsIn(file('>i2', 'False', '1, 1', Uint8Array.of(1, 2)), 'a')).toEqual([[258]]);
    expect(rowsIn(file('<f2', 'False', '1, 2', Uint16Array.of(0x3e00, 0xc000)), 'a')).toEqual([[1.5, -2]]);
  });

  test.each([
    ['<c16', '1, 3', SIX, /complex/],
    ['<f8', '3, 3', SIX, /cut short, after 6 of its 9 entries/],
    ['<f8', '6,', SIX, /1 dimension, and a matrix has two/],
    ['<f8', '0, 3', [], /empty/],
    ['<f8', '1, 2', [1, Infinity], /row 1, column 2 is Infinity/],
    ['|O', '2, 3', SIX, /astype/],
    ['<f8', '100000, 100000', SIX, /The limit is/],
  ])('%s of the shape (%s) is refused', (type, shape, data, message) => {
    expect(refusal(file(type, 'False', shape, Float64Array.from(data)), 'a.npy')).toMatch(message);
  });
});

describe('CSV', () => {
  test.each([
    '1.5,2\n3,-4\n',
    '1,5;2\r\n3;-4',
    '1.5\t2\n3\t-4',
    '# saved\n  1.5e+00   2\n  3  -4\n',
    ',a,b\nx,1.5,2\ny,3,-4\n',
    ',0,1\n0,1.5,2\n1,3,-4\n',
    '"V1","V2"\n1.5,2\n3,-4\n',
  ])('%j', (text) =>
    expect(rowsIn(text, 'a.csv')).toEqual([
      [1.5, 2],
      [3, -4],
    ]),
  );

  test('headings are left out with a warning', () => {
    expect(readMatrixFile(Buffer.from(',a\nx,1\ny,2'), 'a.csv').warnings.join()).toMatch(
      /first row and first column/,
    );
  });

  test.each([
    ['', /empty/],
    ['a,b\n', /no numbers/],
    ['1,2,3\n4,5,6\n7,8', /line 3: this row has 2 entries.*cut short/],
    ['1,2\n3,1+2j', /line 2: in column 2, the matrix is complex/],
    [' (1e+00+2e+00j), (0e+00-1e+00j)\n (1e+00+0e+00j), (3e+00+0e+00j)', /complex/],
    ['1,2\nNaN,4', /line 2: in column 1, “NaN” is not finite/],
    ['1,2,3\n4,,6', /line 2: in column 2, an entry is missing/],
  ])('%j is refused', (text, message) => expect(refusal(text, 'a.csv')).toMatch(message));
});
