// The fields that go with an equation: its conditions, its exact solution and its guess.

import { linesOf } from '../../language/lines';
import type { Vocabulary } from '../../language/names';
import { parseLine } from '../../language/parse';
import type { Equation, Expr } from '../../language/syntax';
import { Failure } from '../../support/failure';
import { formatList } from '../../support/format';
import { invalid } from './invalid';

/** One text may hold several, and u(0) = u(1) = 0 is two. */
export function readConditions(texts: string[], vocabulary: Vocabulary): Equation[] {
  return linesOf(texts).flatMap((line) => {
    const sides = parseLine(line, vocabulary, { most: Infinity });
    if (sides.length === 1)
      throw invalid(
        'A condition is an equation at a point, such as u(0) = 1. Inequalities, and conditions over a range, are not supported.',
        sides[0],
        'conditions',
      );
    return sides.slice(0, -1).map((left) => ({ left, right: sides.at(-1)! }));
  });
}

/** A formula for each unknown. A list with one for each name of `order` is as good, and "u(t) = …" as good as "…". */
export function readFunctions(
  all: string[],
  unknowns: string[],
  order: string[],
  vocabulary: Vocabulary,
): Expr[] {
  const texts = all.filter((text) => text.trim() !== '');
  if (texts.length > 0 && texts.length !== unknowns.length && texts.length !== order.length)
    throw new Failure(
      'invalid-equation',
      `Expected one formula for each unknown, ${formatList(unknowns, 'and')}, but found ${texts.length}.`,
    );
  const lines = linesOf(texts.map(withoutHead));
  if (lines.length > texts.length)
    throw new Failure('invalid-equation', 'Expected one formula here. Definitions go with the equation.');
  const formulas = lines.map((line) => parseLine(line, vocabulary, { least: 1, most: 1 })[0]);
  return texts.length > unknowns.length ? unknowns.map((name) => formulas[order.indexOf(name)]) : formulas;
}

/** Blanks keep the spans true. */
function withoutHead(line: string): string {
  return line.replace(/^[^=]*==?/, (head) =>
    /^\s*[\\\p{L}\w{}]+\s*([([]\s*\S+(\s+\S+)?\s*[)\]])?\s*==?$/u.test(head) ? ' '.repeat(head.length) : head,
  );
}
