// What the editor knows of the language's names, as plain functions of a text.

import { FUNCTIONS } from '../../../core/language/functions';
import { lookUpFunction } from '../../../core/language/spellings';

const SPECIAL: Readonly<Record<string, string[]>> = {
  int: ['integrand', 'variable', 'from', 'to'],
  sum: ['term', 'index', 'first', 'last'],
  diff: ['function', 'variable', 'order'],
  D: ['unknown', 'order'],
  beta: ['a', 'b'],
  min: ['x', 'y'],
  max: ['x', 'y'],
  ml: ['α', 'β', 'z'],
};

/** The arguments of each function: the language's, and those that the text defines or applies. */
export function signaturesIn(text: string): Map<string, string[]> {
  const builtIn = [...FUNCTIONS].map(
    ([name, { parameters }]) => [name, name.startsWith('bessel') ? ['order', 'x'] : [...parameters]] as const,
  );
  const heads = [...text.matchAll(/(?:^|[;\n])\s*([A-Za-z]\w*)\(([\w\s,']+)\)\s*=/g)].filter(
    ([, name]) => !FUNCTIONS.has(name),
  );
  return new Map([
    ...builtIn,
    ...Object.entries(SPECIAL),
    ...heads.map(([, name, list]) => [name, list.split(',').map((each) => each.trim())] as const),
  ]);
}

/** The innermost call around a place in the text, and which of its arguments the place is in. */
export function callAt(
  text: string,
  place: number,
): { name: string; parameters: string[]; index: number } | undefined {
  const signatures = signaturesIn(text);
  let [depth, index] = [0, 0];
  for (let i = place - 1; i >= 0 && text[i] !== '\n'; i--) {
    if (')]}'.includes(text[i])) depth++;
    else if (text[i] === ',' && depth === 0) index++;
    else if ('([{'.includes(text[i]) && depth-- === 0) {
      const [name] = /(?:[A-Za-z]\w*)?$/.exec(text.slice(Math.max(0, i - 40), i))!;
      const parameters = signatures.get(name) ?? signatures.get(lookUpFunction(name)?.name ?? '');
      if (parameters) return { name, parameters, index };
      [depth, index] = [0, 0];
    }
  }
  return undefined;
}
