import { expect, test } from 'vitest';
import { readTable } from '../../../src/core/io/table/read';
import { LIMITS } from '../../../src/core/support/limits';
import { failureOf, fc } from '../../support';

const read = (file) => readTable(typeof file === 'string' ? Buffer.from(file) : file, 'data.csv');
const CLEAN = 't,f\n0,1.5\n0.25,-2\n1,1250.5\n';
const VALUES = [
  [0, 0.25, 1],
  [1.5, -2, 1250.5],
];
const european = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['commas', CLEAN],
  ['commas and spaces', CLEAN.replaceAll(',', ', ')],
  ['semicolons', CLEAN.replaceAll(',', ';')],
  ['tabs', CLEAN.replaceAll(',', '\t')],
  ['aligned spaces', '   t       f\n   0     1.5\n0.25      -2\n   1  1250.5'],
  ['a Markdown table', '| t | f |\n|---|---|\n| 0 | 1.5 |\n| 0.25 | -2 |\n| 1 | 1250.5 |'],
  ['decimal commas and semicolons', european],
  ['decimal commas and tabs', european.replaceAll(';', '\t')],
  ['decimal commas and spaces', european.replaceAll(';', ' ')],
  ['decimal commas in quotes', '"t","f"\n"0","1,5"\n"0,25","-2"\n"1","1250,5"'],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16, big-endian', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16 without a mark', utf16(CLEAN)],
  ['Windows-1252', Buffer.from(`Messung bei 20 \xb0C\n${european.replace('-', '\x96')}`, 'latin1')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['a declared delimiter', `sep=;\n${european}`],
  ['a title and settings', `Run 3, 12 May\nRate,1000\n\n${CLEAN}`],
  ['a title that starts with a number', `2024 results,\n${CLEAN}`],
  ['comments', `# made today\n${CLEAN.replace('-2\n', '-2 # low\n% pause\n')}`],
  ['the header in a comment', `# ${CLEAN.replaceAll(',', ' ')}`],
  ['a row of units', CLEAN.replace('\n', '\ns,mV\n')],
  ['empty rows', `\n${CLEAN.replaceAll('\n', '\n\n,\n')}`],
  ['trailing delimiters', CLEAN.replaceAll('\n', ',,\n')],
  ['an empty first column', CLEAN.replace(/^(?=.)/gm, ',')],
  ['unsorted times', 't,f\n1,1250.5\n0,1.5\n0.25,-2'],
  ['a repeated header', CLEAN.replace('-2\n', '-2\nt,f\n')],
  ['a Unicode minus', CLEAN.replace('-', '−')],
  ['full-width digits', CLEAN.replace('0,1.5', '０,１.５')],
  ['Fortran exponents', 't f\n0.0D+00 0.15D+01\n2.5d-1 -2.\n1.0+000 1.2505E3'],
  ['thousands with a comma', CLEAN.replace('1250.5', '"1,250.5"')],
  ['thousands with a point', european.replace('1250', '1.250')],
  ['thousands with a space', european.replace('1250', '1\u202f250')],
])('%s reads as the clean table does', (_, file) => {
  expect(read(file)).toEqual({ table: { columns: ['t', 'f'], values: VALUES }, warnings: [] });
});

test.each([
  ['a footer', `${CLEAN}Total,1250\nEnd`, /row 5 on.*footer/],
  ['the index of pandas', ',t,f\n0,0,1.5\n1,0.25,-2\n2,1,1250.5', /numbers the rows/],
  ['the row names of R', '"t" "f"\n"1" 0 1.5\n"2" 0.25 -2\n"3" 1 1250.5', /numbers the rows/],
  ['a column of notes', 't,note,f\n0,"a, b",1.5\n0.25,,-2\n1,"two\nlines",1250.5', /“note”.*left out/],
  ['the time in second place', 'f,t\n1.5,0\n-2,0.25\n1250.5,1', /“t”.*taken as the time/],
  ['a row twice', `${CLEAN}0.25,-2`, /Row 5.*repeats/],
])('%s reads as the clean table does, with a warning', (_, file, warning) => {
  const { table, warnings } = read(file);
  expect(table).toEqual({ columns: ['t', 'f'], values: VALUES });
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('without a header the first row is data', () => {
  for (const file of [CLEAN.slice(4), european.slice(4), `My run\n${CLEAN.slice(4)}`])
    expect(read(file).table.values).toEqual(VALUES);
});

test('headings keep their units, spaces and letters', () => {
  expect(read('t (s) f [V]\n0 1\n1 2').table.columns).toEqual(['t (s)', 'f [V]']);
  expect(read(Buffer.from('Zeit;Gr\xf6\xdfe\n0;1\n1;2', 'latin1')).table.columns).toEqual(['Zeit', 'Größe']);
});

test('other cells settle what 1,234 means', () => {
  expect(read('0,5;1,234\n1;2').table.values[1]).toEqual([1.234, 2]);
  expect(read('0;1,234\n1;2,000.5').table.values[1]).toEqual([1234, 2000.5]);
});

test.each([
  ['t;f\n0;12\n1;1,234', /row 3: “1,234”.*ambiguous/],
  ['t;f\n0,5;12\n1;1.234', /row 3: “1.234”.*ambiguous/],
  ['t;f\n0;1,5\n1;2.5', /row 3.*another decimal mark.*row 2/],
  ['t,f\n0,0,1,5\n0,5,2,5', /row 1.*decimal mark/],
  ['t,f\n0,1.5\n1,1,250.5\n2,3', /row 3: it has 3 cells/],
  ['t,f\n0,1\n\n1,\n2,3', /row 4: column “f” has no value/],
  ['t,f\n0,NaN\n1,2\n2,3', /row 2: column “f” has no value/],
  ['t,f\n0,1\n1,2\n2', /row 4: column “f” has no value/],
  ['0,abc\n1,2\n2,3', /row 1: “abc”.*not a number/],
  ['t,f\n0,1\nabc,2\n2,3', /row 3: “abc”/],
  ['t,f\ninf,1\n1,2\n2,3', /row 2.*not finite/],
  ['t,f\n#DIV/0!,1\n1,2\n2,3', /row 2.*not a number/],
  ['t,f\n0,1\n1,2\nabout 2,3', /row 4.*not a number/],
  ['t,f\n0,1\n1,1e999', /row 3.*not finite/],
  ['t,f\n0,1 V\n1,2 V', /row 2.*unit/],
  ['t,f\n0,1\n1,2\n0,3', /row 4: the time 0 is also in row 2/],
  ['t,f\n2024-01-01 10:00,1\n2024-01-01 11:00,2', /row 2.*date/],
  ['t,f\n0,1', /row 2.*only row/],
  ['f\n1\n2', /no two columns.*row 2/],
  [' \n', /empty/],
  ['PK\x03\x04', /xlsx.*as CSV/],
  [Uint8Array.of(137, 80, 78, 71, 0, 0, 1), /not a text file/],
])('%j is refused with its cause', (file, message) => {
  expect(failureOf(() => read(file)).message).toMatch(message);
});

test('a file past the limit is refused before it is decoded', () => {
  expect(failureOf(() => read(new Uint8Array(LIMITS.fileBytes + 1))).code).toBe('too-large');
});

test('any numbers come back to the last bit', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((x) => x + 0);
  const rows = fc.uniqueArray(fc.tuple(number, number), { minLength: 2, selector: ([t]) => t });
  fc.assert(
    fc.property(rows, fc.constantFrom(',', ';', '\t', ' '), (pairs, delimiter) => {
      const { values } = read(pairs.map((pair) => pair.join(delimiter)).join('\n')).table;
      expect(values[0].map((t, i) => [t, values[1][i]])).toEqual(pairs.toSorted(([s], [t]) => s - t));
    }),
  );
});
