import { readAnyDocument } from '../../src/core/document/schema';
import { fromBase64 } from '../../src/core/io/base64';
import { decodeImage } from '../../src/core/io/image/codec';
import { crc32 } from '../../src/core/io/image/png';
import { readTable } from '../../src/core/io/table/read';
import { decodeText, parseJson } from '../../src/core/io/text';
import { attempt, Failure } from '../../src/core/support/failure';
import { writePng } from '../core/io/png-writer';
import { fc } from '../support';
import { fuzz, mutated, oneOf } from './fuzz';
import jpegs from '../core/io/jpegs.json';

const encode = (text) => new TextEncoder().encode(text);
const bytes = fc.oneof(oneOf([0, 1, 2, 8, 16, 127, 128, 0xc0, 0xda, 255]), fc.nat(255));

const TABLES = [
  't,f\n0,1.5\n0.5,2e-3\n1,-4\n',
  '\ufeff"Zeit [s]";"Wert"\r\n0,0;1.234,5\r\n0,5;2,5\r\n1,0;3,5\r\n',
  '# a comment\nindex\ttime\tx\ty\n0\t0\t1\t2\n1\t0.1\t3\t4\n2\t0.2\t5\t6\n',
  '  1.0D+00   2.0D-01\n  2.0D+00  -3.0D-01\n  3.0D+00   4.0D-01',
  '| t | u |\n|---|---|\n| 0 | 1 |\n| 1 | 2 |\n',
];
const cells = oneOf([
  ...',;\t\n\r "#|.-−%\0é0',
  '\n\n',
  '1e999',
  '1e-999',
  'nan',
  'inf',
  '1,000',
  '12:30',
  'sep=;\n',
]);
const tables = fc.oneof(
  mutated(oneOf(TABLES), cells, 5).map((characters) => [...encode(characters.join(''))]),
  mutated(oneOf(TABLES.map(encode)), bytes),
);

fuzz('a damaged table is refused, or is one that a document may hold', 500, tables, (file) => {
  const { table } = readTable(Uint8Array.from(file), 'a.csv');
  const read = attempt(() => readAnyDocument({ kind: 'identification', data: { table } }));
  if (read instanceof Failure) throw new Error(read.message);
});

const JSON_FILE = encode('{ "equation": "u(t) = \\\\int_0^t u(s) ds + 1", "domain": [0, 1], "options": {} }');
fuzz('a damaged JSON file is read or refused', 150, mutated(fc.constant(JSON_FILE), bytes, 1), (file) =>
  readAnyDocument(parseJson(decodeText(Uint8Array.from(file), 'a.json'), 'a.json')),
);

const PNGS = [
  { type: 0, depth: 2, channels: 1 },
  { type: 2, depth: 16, channels: 3, interlaced: true },
  { type: 3, depth: 4, channels: 1, chunks: { PLTE: Array(12).fill(90), tRNS: [0, 9] } },
  { type: 6, channels: 4 },
].map((form) => writePng({ width: 5, height: 3, ...form }, (x, y) => Array(form.channels).fill((x + y) % 4)));

/** With the checksums made right again, so that the damage reaches the decoder. */
function resealed(file) {
  const png = Uint8Array.from(file);
  const view = new DataView(png.buffer);
  for (let at = 8, end; at + 12 <= png.length; at = end + 4) {
    end = at + 8 + view.getUint32(at);
    if (end + 4 <= png.length) view.setInt32(end, crc32(png.subarray(at + 4, end)));
  }
  return [...png];
}

function decode(file) {
  const { width, height, rgba } = decodeImage(Uint8Array.from(file), 'a picture');
  if (!(width > 0 && height > 0 && rgba.length === 4 * width * height))
    throw new Error(`${rgba.length} bytes for ${width} × ${height} pixels`);
}

fuzz('a damaged PNG is decoded or refused', 300, mutated(oneOf(PNGS), bytes, 2).map(resealed), decode);
fuzz(
  'a damaged JPEG is decoded or refused',
  100,
  mutated(oneOf(Object.values(jpegs).map(fromBase64)), bytes),
  decode,
);
