import type { Failure } from '../../support/failure';
import { formatCount, formatList } from '../../support/format';
import { quoted } from '../table/sheet';
import {
  COMPLEX_MATRIX,
  emptyGrid,
  fileFailure,
  pointNumber,
  requireFiniteGrid,
  whyNoEntry,
  type NumberGrid,
} from './grid';

const BANNER = '%%MatrixMarket matrix coordinate real general';
const WORDS = [
  ['matrix'],
  ['coordinate', 'array'],
  ['real', 'double', 'integer', 'pattern', 'complex'],
  ['general', 'symmetric', 'skew-symmetric', 'hermitian'],
];

/** The Matrix Market format of Boisvert, Pozo and Remington (1996). An entry that is listed twice is summed. */
export function readMatrixMarket(text: string, name: string): NumberGrid {
  let [at, line] = [0, 0];
  const refuse = (cause: string): Failure => fileFailure(name, line, cause);
  const breaks = /\r*\n|\r|$/g;
  /** The words of the next line that holds any. */
  const next = (skipsComments = true): string[] | undefined => {
    while (at < text.length) {
      breaks.lastIndex = at;
      const { index, 0: end } = breaks.exec(text)!;
      const content = text.slice(at, index).trim();
      [at, line] = [index + (end.length || 1), line + 1];
      if (content !== '' && content !== '\x1a' && !(skipsComments && content[0] === '%'))
        return content.split(/\s+/);
    }
    return undefined;
  };

  const [mark = '', ...banner] = (next(false) ?? []).map((word) => word.toLowerCase());
  if (!/^%%?matrixmarket$/.test(mark))
    throw refuse(`a Matrix Market file begins with a line such as “${BANNER}”.`);
  WORDS.forEach((allowed, k) => {
    if (!allowed.includes(banner[k]))
      throw refuse(
        `expected ${formatList(allowed, 'or')} in the banner, but found ${banner[k] ? quoted(banner[k]) : 'nothing'}.`,
      );
  });
  const [, layout, field, symmetry] = banner;
  if (field === 'complex') throw refuse(COMPLEX_MATRIX);
  const isListed = layout === 'coordinate';
  if (field === 'pattern' && !isListed) throw refuse('a pattern must have the layout coordinate.');

  const sizes = next();
  if (!sizes) throw refuse('the file ends before the size of the matrix.');
  if (sizes.length !== (isListed ? 3 : 2) || !sizes.every((word) => /^\d+$/.test(word)))
    throw refuse(
      `expected the numbers of ${isListed ? 'rows, columns and entries' : 'rows and columns'}, but found ${quoted(sizes.join(' '))}.`,
    );
  const [rows, columns, listed] = sizes.map(Number);
  const mirror = symmetry === 'general' ? 0 : symmetry === 'skew-symmetric' ? -1 : 1;
  if (mirror && rows !== columns)
    throw refuse(`a ${symmetry} matrix must be square, and this one is ${rows} × ${columns}.`);
  const grid = emptyGrid(name, line, rows, columns);
  const count = isListed ? listed : mirror ? (rows * (rows + mirror)) / 2 : rows * columns;

  const valueOf = (word: string): number => {
    const value = pointNumber(word);
    if (Number.isFinite(value)) return value;
    throw refuse(whyNoEntry(word));
  };
  const indexOf = (word: string, size: number, what: string): number => {
    const index = Number(word);
    if (Number.isInteger(index) && index >= 1 && index <= size) return index - 1;
    throw refuse(`the ${what} must be a whole number from 1 to ${size}, not ${quoted(word)}.`);
  };
  const width = !isListed ? 1 : field === 'pattern' ? 2 : 3;
  let side = 0;
  // An array goes down its columns, and a symmetric one holds the lower triangle alone.
  for (let k = 0, i = Number(mirror < 0), j = 0; k < count; k++) {
    const words = next();
    if (!words)
      throw refuse(
        `the file ends after ${formatCount(k)} of its ${formatCount(count)} entries. It may have been cut short.`,
      );
    if (words.length !== width)
      throw refuse(
        `expected ${['a value', 'a row and a column', 'a row, a column and a value'][width - 1]}, but found ${quoted(words.join(' '))}.${at >= text.length ? ' The file may have been cut short.' : ''}`,
      );
    if (isListed) [i, j] = [indexOf(words[0], rows, 'row'), indexOf(words[1], columns, 'column')];
    const value = field === 'pattern' ? 1 : valueOf(words[width - 1]);
    grid.values[i * columns + j] += value;
    if (mirror && i !== j) {
      if ((side ||= Math.sign(i - j)) !== Math.sign(i - j))
        throw refuse(
          `a ${symmetry} file lists one triangle, and this one has entries in both. Call it general in the banner.`,
        );
      grid.values[j * columns + i] += mirror * value;
    } else if (mirror < 0 && value !== 0) throw refuse('a skew-symmetric matrix has zeros on its diagonal.');
    if (!isListed && ++i === rows) [i, j] = [mirror ? j + 1 + Number(mirror < 0) : 0, j + 1];
  }
  if (next()) throw refuse(`the file goes on after the ${formatCount(count)} entries that it announced.`);
  return requireFiniteGrid(name, grid);
}
