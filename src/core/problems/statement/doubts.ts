// A name with no value may be a parameter, or a slip for something else. Where it looks like something else, ask.

import { GREEK } from '../../language/letters';
import { COMMON_FUNCTIONS } from '../../language/names';
import { dependsOn, nodesOf, type Expr } from '../../language/syntax';
import { Failure, type Place, type Span, type Suggestion } from '../../support/failure';
import { formatList } from '../../support/format';
import { isSymbol } from '../normal-form/variables';

export interface Doubt {
  /** Whole sentences, which end with the likely meanings. */
  question: string;
  span?: Span;
  suggestions: Suggestion[];
}

export interface NameContext {
  /** The text that the spans refer to. */
  source: string;
  /** The variables, and those of the integrals. */
  variables: readonly string[];
  exprs: readonly Expr[];
}

const listed = (suggestions: Suggestion[]): string =>
  `Did you mean ${formatList(
    suggestions.map(({ meaning }) => meaning),
    'or',
  )}?`;
const replacing = (replacement: string, meaning = replacement): Suggestion => ({ meaning, replacement });

/** What a name that is called like a function, and is none, may mean. `argument` is the text in its bracket. */
export function meaningsOfCall(name: string, argument: string, variables: readonly string[]): Suggestion[] {
  const isSingle = variables.length === 1;
  const known = !isSingle
    ? undefined
    : /^(u|U|H|theta|Theta)$/.test(name)
      ? 'step'
      : /^(Phi|N)$/.test(name)
        ? 'normcdf'
        : name === 'phi'
          ? 'normpdf'
          : undefined;
  const head = `${name}(${variables.join(', ')})`;
  return [
    ...(known ? [replacing(`${known}(${argument})`)] : []),
    ...(isSingle ? [replacing(`${name}*(${argument})`, `the product ${name}*(${argument})`)] : []),
    { meaning: `a function that a line ${head} = … defines`, definition: `${head} = ` },
  ];
}

/** A word such as sint, xsinx or pit, as the formula that it may be. */
function runTogether(name: string, variables: readonly string[]): string | undefined {
  const factors = (text: string): string | undefined => {
    const [, first = '', rest] = new RegExp(`^(${[...GREEK.keys()].join('|')}|\\d+|.)(.*)$`).exec(text) ?? [];
    const isProduct = first !== '' && [...rest].every((letter) => variables.includes(letter));
    return isProduct
      ? [first, ...rest].join('*')
      : text.length === 2 && variables.includes(first)
        ? `${first}*${rest}`
        : undefined;
  };
  const [before, known, after] = name.split(new RegExp(`(${COMMON_FUNCTIONS.source})(.+)`));
  if (!known) return GREEK.has(name) || !/^[A-Za-z]{2,}$/.test(name) ? undefined : factors(name);
  const [left, argument] = [before && factors(before), factors(after)];
  return left === undefined || argument === undefined
    ? undefined
    : `${left && `${left}*`}${known}(${argument})`;
}

export function doubtAbout(name: string, { source, variables, exprs }: NameContext): Doubt | undefined {
  const nodes = exprs.flatMap((expr) => nodesOf(expr));
  const uses = nodes.filter((node) => node.type === 'symbol').filter((node) => node.name === name);
  const [{ span, bracket }] = uses;
  const asParameter = { meaning: `a parameter called ${name}`, parameter: name };
  const ask = (cause: string, suggestions: Suggestion[], at = span): Doubt => ({
    question: `${cause} ${listed(suggestions)}`,
    suggestions,
    span: at,
  });

  const isInExponent = nodes.some(
    (node) =>
      (node.type === 'power' || (node.type === 'call' && node.name === 'exp')) &&
      dependsOn(node.args.at(-1)!, name) &&
      (node.type === 'call' || isSymbol(node.args[0], 'e')),
  );
  const followsNumber = uses.some((use) => use.span && /\d/.test(source[use.span.from - 1] ?? ''));
  if (name === 'i' || name === 'im' || ((name === 'j' || name === 'I') && (isInExponent || followsNumber)))
    return {
      question: `${name} looks like the imaginary unit, and complex equations are not supported. Write the real and imaginary parts as a system, or make ${name} a real parameter.`,
      suggestions: [asParameter],
      span,
    };
  if (bracket && span && uses.every((use) => use.bracket)) {
    const argument = source
      .slice(bracket.from + 1, bracket.to - 1)
      .replace(/\\right$/, '')
      .trim();
    const note = name === 'delta' ? ' Dirac’s delta is not supported.' : '';
    return ask(
      `${name} is called like a function, but none has that name.${note}`,
      meaningsOfCall(name, argument, variables.slice(0, 1)),
      { from: span.from, to: bracket.to },
    );
  }
  const index = nodes.find((node) => node.type === 'sum' && name.endsWith(`_${node.variable}`));
  if (index?.type === 'sum') {
    const call = `${name.slice(0, -index.variable.length - 1)}(${index.variable})`;
    return ask(`${name} would be one number for every term of the sum.`, [
      { ...replacing(call, `${call}, with a line that defines it`), definition: `${call} = ` },
      asParameter,
    ]);
  }
  if (name === 'E' && nodes.some((node) => node.type === 'power' && isSymbol(node.args[0], 'E')))
    return ask('E has no value.', [replacing('e', 'the constant e'), asParameter]);
  if (name[0] === 'd' && variables.includes(name.slice(1)))
    return {
      question: `${name} looks like a differential, but it ends no ∫ and is in no derivative. Remove it, or make it a parameter.`,
      suggestions: [asParameter],
      span,
    };
  const formula = runTogether(name, variables);
  return formula === undefined
    ? undefined
    : ask(`${name} has no value.`, [
        replacing(
          formula.includes('(') || !/[/^]\s*$/.test(source.slice(0, span?.from)) ? formula : `(${formula})`,
          formula,
        ),
        asParameter,
      ]);
}

export const doubtFailure = ({ question, span, suggestions }: Doubt, place: Place): Failure =>
  new Failure('invalid-equation', question, { ...place, span, suggestions });
