import { Failure } from '../failure';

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
