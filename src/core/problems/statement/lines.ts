// The lines of the field `equation`, sorted into equations, definitions, conditions and remarks on the variable's range.

import {
  asDefinition,
  cycleThrough,
  describeCycle,
  namesIn,
  type Definition,
} from '../../language/definitions';
import { vocabularyOf } from '../../language/heads';
import { linesOf, type Line } from '../../language/lines';
import { isBracket, type Vocabulary } from '../../language/names';
import { parseLine } from '../../language/parse';
import { lookUpFunction, needsBrackets } from '../../language/spellings';
import {
  contains,
  dependsOn,
  integralsIn,
  isBinder,
  nodesOf,
  type Equation,
  type Expr,
} from '../../language/syntax';
import { isMark, mateOf } from '../../language/tokens';
import { invalid } from './invalid';
import { sidesOf } from './roles';

export interface SortedLines {
  equations: Equation[];
  definitions: Map<string, Definition>;
  /** Relations, such as 0 ≤ t ≤ 1. */
  ranges: Expr[];
  /** Both kinds of line, as they were typed. */
  all: Equation[];
  vocabulary: Vocabulary;
  /** A sentence on functions that are defined by each other, and so are solved for. */
  cycle?: string;
}

const isApplied = (node: Expr): node is Extract<Expr, { type: 'apply' | 'caputo' }> =>
  node.type === 'apply' || node.type === 'caputo';
const functionsOf = (exprs: Expr[]): string[] => [
  ...new Set(exprs.flatMap((expr) => nodesOf(expr).filter(isApplied)).map(({ name }) => name)),
];

/** As u(0) = 1: it takes functions at fixed points only. */
export function isCondition({ left, right }: Equation, variable: string): boolean {
  return (
    [left, right].some((side) => contains(side, isApplied)) &&
    ![left, right].some((side) => dependsOn(side, variable))
  );
}

function sorted(
  all: Equation[],
  parameters: readonly string[],
): Pick<SortedLines, 'equations' | 'definitions' | 'cycle'> {
  if (all.length === 1) return { equations: all, definitions: new Map() };
  const candidates = new Map<string, Definition>();
  const lineOf = new Map<Equation, string>();
  const variables = new Set(
    sidesOf(all)
      .flatMap((side) => nodesOf(side))
      .flatMap((node) => (node.type === 'derivative' ? [node.variable] : [])),
  );
  for (const line of all) {
    const definition = asDefinition(line);
    if (!definition || candidates.has(definition.name) || variables.has(definition.name)) continue;
    candidates.set(definition.name, definition);
    lineOf.set(line, definition.name);
  }
  const definitions = new Map<string, Definition>();
  const grow = (isDefinition: (definition: Definition) => boolean): void => {
    for (let size = -1; size < definitions.size;) {
      size = definitions.size;
      for (const [name, candidate] of candidates)
        if (!definitions.has(name) && isDefinition(candidate)) definitions.set(name, candidate);
    }
  };
  const remaining = (): Equation[] => all.filter((line) => !definitions.has(lineOf.get(line) ?? ''));
  const sought = (): string[] => functionsOf(sidesOf(remaining())).filter((name) => !definitions.has(name));
  const isKnown = ({ right, variables: own }: Definition): boolean => {
    const functions = functionsOf([right]);
    return [...namesIn(right, own)].every(
      (name) => definitions.has(name) || !(functions.includes(name) || candidates.has(name)),
    );
  };
  grow(isKnown);
  // What holds the unknown is an abbreviation if it cannot be an unknown itself, as c in c = ∫u, or F in F(t, s) = t u(s).
  grow((candidate) => {
    const { name, left, right, variables: own } = candidate;
    const isUsed = all.some(
      (line) => lineOf.get(line) !== name && sidesOf([line]).some((side) => namesIn(side).has(name)),
    );
    const isUnknownToo =
      own.length > 1 && integralsIn([right]).some((integral) => functionsOf([integral]).includes(name));
    if (left.type === 'apply')
      return own.length > 1 && !isUnknownToo && (isUsed || !!cycleThrough(name, candidates));
    return (
      !parameters.includes(name) &&
      remaining().length > Math.max(1, sought().length) &&
      (isUsed || !contains(right, isApplied))
    );
  });
  // With nothing else to solve for, the functions of one variable are the unknowns.
  if (remaining().length === 0)
    for (const [name, { variables: own }] of definitions) if (own.length === 1) definitions.delete(name);

  const plain = new Map(
    [...candidates].filter(
      ([name, { right }]) =>
        !definitions.has(name) &&
        !contains(
          right,
          (node) => isBinder(node) || (isApplied(node) && (node.type === 'caputo' || node.primes > 0)),
        ),
    ),
  );
  const cycle = [...plain.keys()].map((name) => cycleThrough(name, plain)).find(Boolean);
  return {
    equations: remaining(),
    definitions,
    cycle:
      cycle &&
      `${describeCycle(cycle)}, which makes ${cycle.length === 2 ? 'it an unknown' : 'them unknowns'} too.`,
  };
}

/** A name that must be the unknown if nothing else is: gamma(s), u(t − s) or a bare u under an integral. */
function likelyUnknown(
  lines: Line[],
  { equations, definitions, vocabulary }: SortedLines,
  parameters: readonly string[],
): string | undefined {
  const sides = sidesOf(equations);
  const integrals = integralsIn(sides);
  const bound = integrals.map(({ variable }) => variable);
  const inside = integrals.flatMap(({ args }) => nodesOf(args[0]));
  const isFree = (name: string): boolean =>
    !parameters.includes(name) &&
    !definitions.has(name) &&
    !bound.includes(name) &&
    !vocabulary.functions!.includes(name) &&
    name !== 'pi';
  const texts = lines.flatMap(({ tokens }) => tokens);
  const taken = texts.filter(
    ({ kind, text }, i) =>
      kind === 'name' &&
      (text === 'e' || needsBrackets(text) || lookUpFunction(text)?.yields) &&
      isBracket(texts[i + 1]) &&
      texts.slice(i + 2, mateOf(texts, i + 1)).some((inner) => bound.includes(inner.text)) &&
      !texts.slice(i + 2, mateOf(texts, i + 1)).some((inner) => isMark(inner, ',')),
  );
  const symbols = (exprs: Expr[]): Extract<Expr, { type: 'symbol' }>[] =>
    exprs.filter((node) => node.type === 'symbol');
  const everywhere = symbols(sides.flatMap((side) => nodesOf(side)));
  const isAlwaysCalled = (name: string): boolean =>
    everywhere.every((node) => node.name !== name || node.bracket);
  const called = symbols(inside).filter(
    ({ name, bracket }) =>
      bracket &&
      isAlwaysCalled(name) &&
      texts.some(({ text, from }) => bound.includes(text) && from > bracket.from && from < bracket.to),
  );
  const limits = integrals.flatMap(({ args }) => args.slice(1));
  const bare = symbols(inside).filter(
    ({ name }) =>
      !/^[txe]$/.test(name) &&
      !limits.some((limit) => dependsOn(limit, name)) &&
      everywhere.some((node) => node.name === name && !inside.includes(node)),
  );
  const preferred = (names: string[]): string | undefined =>
    names.findLast((name) => !/^[fghkK]/.test(name)) ?? names.at(-1);
  const bareNames = [...new Set(bare.map(({ name }) => name))].filter(isFree);
  const usual =
    bareNames.length > 1 ? bareNames.filter((name) => /^([uvwyz]|phi|psi)/.test(name)) : bareNames;
  return (
    // Beside u(t − s), a gamma(s) or a J0(s) is the function that it usually is.
    preferred(called.map(({ name }) => name).filter(isFree)) ??
    preferred(taken.map(({ text }) => text).filter(isFree)) ??
    usual.at(0)
  );
}

export function readLines(texts: string[], parameters: readonly string[], notes: Set<string>): SortedLines {
  const lines = linesOf(texts);
  const read = (functions: string[]): SortedLines => {
    const vocabulary = vocabularyOf(lines, { values: parameters, functions, notes });
    const parsed = lines.map((line) => parseLine(line, vocabulary));
    const all = parsed.flatMap(([left, right]) => (right ? [{ left, right }] : []));
    if (all.length === 0) throw invalid('Expected an equation, with “=”.', parsed[0][0]);
    return {
      ...sorted(all, parameters),
      all,
      vocabulary,
      ranges: parsed.flatMap((sides) => (sides.length === 1 ? sides : [])),
    };
  };
  const promoted: string[] = [];
  for (;;) {
    const found = read(promoted);
    const sought = functionsOf(sidesOf(found.equations)).filter((name) => !found.definitions.has(name));
    const moving = found.equations.filter((line) =>
      sidesOf([line]).some((side) =>
        contains(side, (node) => isBinder(node) || (isApplied(node) && node.args.at(-1)?.type !== 'number')),
      ),
    );
    const name = sought.length < moving.length ? likelyUnknown(lines, found, parameters) : undefined;
    if (name === undefined) return found;
    promoted.push(name);
  }
}
