import { attempt, Failure } from '../support/failure';

/** The text of a file in UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  try {
    return new TextDecoder(isLittle ? 'utf-16le' : isBig ? 'utf-16be' : 'utf-8', { fatal: true }).decode(
      bytes,
    );
  } catch {
    throw new Failure('invalid-document', `${name} is not text in UTF-8 or UTF-16. Save it as UTF-8.`);
  }
}

const SIGNATURES: readonly (readonly [start: string, kind: string, remedy: string])[] = [
  [
    'PK\x03\x04',
    'a spreadsheet (xlsx or ods) or a zip archive',
    'Save the sheet as CSV, or unpack the archive.',
  ],
  ['\xd0\xcf\x11\xe0', 'an Excel workbook', 'Save the sheet as CSV.'],
  ['\x1f\x8b', 'compressed with gzip', 'Unpack it first.'],
  ['MATLAB 5.0 MAT', 'a MATLAB file', 'Write the table with writematrix.'],
  ['\x93NUMPY', 'a NumPy file', 'Write the table with numpy.savetxt.'],
  ['%PDF-', 'a PDF file', 'Copy the table into a spreadsheet, and save it as CSV.'],
];

/** As `decodeText`, but other text is taken as Windows-1252. Digits are the same in every code page, and only letters can come out wrong. */
export function decodeAnyText(bytes: Uint8Array, name: string): { text: string; isGuessed: boolean } {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const known = SIGNATURES.find(([start]) => head.startsWith(start));
  if (known) throw new Failure('invalid-document', `${name} is ${known[1]}, not text. ${known[2]}`);
  const unicode = attempt(() => decodeText(bytes, name));
  const isGuessed = unicode instanceof Failure;
  // Some versions of Node decode Windows-1252 as Latin-1, which loses the dash that stands for a minus.
  const text = isGuessed ? new TextDecoder('windows-1252').decode(bytes).replaceAll('\x96', '–') : unicode;
  if ([...text.slice(0, 4096)].some((letter) => letter < '\t'))
    throw new Failure('invalid-document', `${name} is not a text file. Save it as CSV in UTF-8.`);
  return { text, isGuessed };
}

export function parseJson(text: string, name: string): unknown {
  if (text.trim() === '') throw new Failure('invalid-document', `${name} is empty.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = (error as Error).message;
    const position = /position (\d+)/.exec(detail);
    const line = position ? ` on line ${text.slice(0, Number(position[1])).split('\n').length}` : '';
    const hint = /escape/i.test(detail) ? ' In JSON, each backslash of LaTeX is written twice.' : '';
    throw new Failure('invalid-document', `${name} is not valid JSON${line}: ${detail}.${hint}`);
  }
}
