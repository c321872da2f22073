// The names that the lines of a text begin with, read before the lines are parsed: a definition may give a long name,
// or that of a function of the language, a meaning of its own.

import { GREEK } from './letters';
import type { Line } from './lines';
import { INDEXED, isBracket, type Vocabulary } from './names';
import { subscriptAt } from './notation';
import { functionsIn } from './parse';
import { lookUpFunction, needsBrackets } from './spellings';
import { isMark, mateOf } from './tokens';

interface Head {
  name: string;
  isFunction: boolean;
}

function headOf({ tokens }: Line): Head | undefined {
  const { script, last } = subscriptAt(tokens, 1) ?? { script: '', last: 0 };
  const end = isBracket(tokens[last + 1]) ? mateOf(tokens, last + 1) : last;
  const areNames = tokens
    .slice(last + 2, end)
    .every((token) => token.kind === 'name' || isMark(token, ',') || isMark(token, "'"));
  if (tokens[0].kind !== 'name' || !isMark(tokens[end + 1], '=') || !areNames) return undefined;
  const right = tokens.slice(end + 2);
  const isAnonymous =
    isMark(right[0], '@') ||
    right[0].text === 'function' ||
    (right[0].text === 'lambda' && right.some((token) => isMark(token, ':'))) ||
    isMark(right[mateOf(right, 0) + 1], '->');
  return {
    name: script ? `${tokens[0].text}_${script}` : tokens[0].text,
    isFunction: end > last || isAnonymous,
  };
}

/** The vocabulary of some lines that go together. */
export function vocabularyOf(lines: readonly Line[], given: Vocabulary): Vocabulary {
  const { values = [], functions = [] } = given;
  const functionsWith = (vocabulary: Vocabulary): string[] => [
    ...new Set([...(vocabulary.functions ?? []), ...lines.flatMap((line) => functionsIn(line, vocabulary))]),
  ];
  if (lines.length < 2) return { ...given, functions: functionsWith(given) };

  const names = lines.flatMap(({ tokens }) =>
    tokens.flatMap(({ kind, text }) => (kind === 'name' ? [text] : [])),
  );
  const usual = functionsWith(given);
  const heads = lines
    .flatMap((line) => headOf(line) ?? [])
    .filter(({ name }) => {
      const stem = name.split('_')[0];
      const isProduct =
        name.length > 1 &&
        !GREEK.has(name) &&
        [...name].every((letter) => names.includes(letter) || values.includes(letter));
      if (isProduct) return false;
      // sin(t) = ∫… is an equation. So is gamma(t) = ∫…, unless the lines would then lack an unknown.
      const isTaken =
        lookUpFunction(name) !== undefined || name === 'e' || (name !== stem && Object.hasOwn(INDEXED, stem));
      const mayYield = !lookUpFunction(name) || needsBrackets(name) || lookUpFunction(name)!.yields;
      return (
        !isTaken ||
        (mayYield && usual.length < lines.length && names.filter((each) => each === stem).length > 1)
      );
    });
  const named = (isFunction: boolean): string[] =>
    heads.filter((head) => head.isFunction === isFunction).map(({ name }) => name);
  const own = [
    ...functions,
    ...named(true).filter((name) => !values.includes(name) || usual.length < lines.length),
  ];
  const vocabulary = {
    ...given,
    functions: own,
    values: [...values, ...named(false).filter((name) => !usual.includes(name))],
  };
  return { ...vocabulary, functions: functionsWith(vocabulary) };
}
