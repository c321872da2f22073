import { asList, type EquationDocument } from '../../document/schema';
import { number } from '../../language/build';
import { GREEK_NAMES } from '../../language/letters';
import type { Vocabulary } from '../../language/names';
import { functionsIn, parseEquation, parseExpression } from '../../language/parse';
import {
  CONSTANTS,
  freeSymbols,
  integralsIn,
  mapArgs,
  type Equation,
  type Expr,
} from '../../language/syntax';
import { attempt, Failure, type TextField } from '../../support/failure';
import { formatList } from '../../support/format';
import { invalid } from './invalid';
import {
  findForcings,
  refuseStrangers,
  rolesInPlane,
  rolesOnInterval,
  sidesOf,
  usesIn,
  type Roles,
} from './roles';

/** The texts of a document as trees, and the part that each name plays. It takes no numerical work. */
export interface Statement extends Roles {
  /** Sentences on how it was read. */
  notes?: string[];
  equations: Equation[];
  conditions: Equation[];
  /** One for each unknown, or none. */
  exact: Expr[];
  guess: Expr[];
  /** Right sides such as f, which the exact solution defines. */
  forcings: string[];
  /** Every other name, with its first occurrence. */
  parameters: Map<string, { field: TextField; node: Expr }>;
}

/** The document's parameters under the names that the parser gives them: `lambda` for `λ`. */
export function parameterValues({
  parameters = {},
}: Pick<EquationDocument, 'parameters'>): Map<string, number> {
  return new Map(
    Object.entries(parameters).map(([name, value]) => [
      GREEK_NAMES.get(name) ?? name.replace(/^\\/, ''),
      value,
    ]),
  );
}

/** Reads an equation in one variable, or in two. */
export function readStatement(document: EquationDocument, dimension: 1 | 2 = 1): Statement {
  const values = [...parameterValues(document).keys()];
  const texts = asList(document.equation);
  const functions = parseLines('equation', texts, (text) => functionsIn(text, { values })).flat();
  const equations = parseLines('equation', texts, (text) => parseEquation(text, { values, functions }));
  const sides = sidesOf(equations);
  const roles = dimension === 1 ? rolesOnInterval(sides, equations.length, values) : rolesInPlane(sides);
  const { unknowns, variables } = roles;
  const vocabulary: Vocabulary = { values: [...values, ...variables], functions: unknowns };
  const conditions = parseLines('conditions', document.conditions ?? [], (text) =>
    parseEquation(text, vocabulary),
  );
  const [exact, guess] = (['exact', 'guess'] as const).map((field) =>
    readFunctions(field, document, unknowns, vocabulary),
  );
  const forcings = findForcings(sides, roles, exact.length > 0 || document.data?.table !== undefined);

  const parameters: Statement['parameters'] = new Map();
  const bound = integralsIn(sides).map((node) => node.variable);
  const trees = { equation: sides, conditions: sidesOf(conditions), exact, guess };
  for (const [field, exprs] of Object.entries(trees) as [TextField, Expr[]][]) {
    for (const [name, node] of exprs.flatMap((expr) => [...freeSymbols(expr)])) {
      if (variables.includes(name) || parameters.has(name) || (CONSTANTS.has(name) && !values.includes(name)))
        continue;
      if (unknowns.includes(name))
        throw invalid(`${name} needs its argument, as in ${name}(${variables.join()}).`, node, field);
      if (bound.includes(name))
        throw invalid(
          `${name} is the variable of an integral, and has no value outside it. Did you mean ${formatList(variables, 'or')}?`,
          node,
          field,
        );
      parameters.set(name, { field, node });
    }
    if (field !== 'equation') refuseStrangers(exprs, field === 'conditions' ? unknowns : [], field);
  }
  return { equations, conditions, exact, guess, ...roles, forcings, parameters };
}

/** The number that stands for each parameter of a statement. */
export function boundParameters(
  { parameters, variables }: Statement,
  document: Pick<EquationDocument, 'parameters'>,
): Map<string, Expr> {
  const values = parameterValues(document);
  const named = `${variables.length === 1 ? 'variable here is' : 'variables here are'} ${formatList(variables, 'and')}`;
  for (const [name, { field, node }] of parameters)
    if (!values.has(name))
      throw invalid(
        `${name} has no value. Give it one as a parameter, or check its spelling: the ${named}.`,
        node,
        field,
      );
  return new Map([...parameters.keys()].map((name) => [name, number(values.get(name)!)]));
}

export function hasDerivative({ equations }: Statement): boolean {
  return usesIn(sidesOf(equations)).some(({ node }) => node.type === 'caputo' || node.primes > 0);
}

/** Parses a field's lines. Spans count from the start of the first line, as in an editor that holds them all. */
function parseLines<T>(field: TextField, lines: string[], parse: (text: string) => T): T[] {
  let offset = 0;
  return lines.map((line) => {
    const start = offset;
    offset += line.length + 1;
    const parsed = attempt(() => parse(line));
    if (!(parsed instanceof Failure)) return shiftSpans(parsed, start);
    const { span } = parsed.place;
    throw new Failure(parsed.code, parsed.message, {
      field,
      span: span && { from: span.from + start, to: span.to + start },
    });
  });
}

function shiftSpans<T>(parsed: T, by: number): T {
  const shift = (expr: Expr): Expr => ({
    ...mapArgs(expr, shift),
    span: expr.span && { from: expr.span.from + by, to: expr.span.to + by },
  });
  if (by === 0 || Array.isArray(parsed)) return parsed;
  const tree = parsed as Expr | Equation;
  return ('left' in tree ? { left: shift(tree.left), right: shift(tree.right) } : shift(tree)) as T;
}

function readFunctions(
  field: 'exact' | 'guess',
  document: EquationDocument,
  unknowns: string[],
  vocabulary: Vocabulary,
): Expr[] {
  const lines = asList(document[field]).filter((line) => line.trim() !== '');
  if (lines.length > 0 && lines.length !== unknowns.length)
    throw invalid(
      `Expected one formula for each unknown, ${formatList(unknowns, 'and')}, but found ${lines.length}.`,
      undefined,
      field,
    );
  return parseLines(field, lines, (line) => parseExpression(withoutHead(line), vocabulary));
}

/** "u(t) = …" is as good as "…". Blanks keep the spans true. */
function withoutHead(line: string): string {
  return line.replace(/^[^=]*=/, (head) =>
    /^\s*[\\\p{L}\w{}]+\s*(\(\s*\S+(\s+\S+)?\s*\))?\s*=$/u.test(head) ? ' '.repeat(head.length) : head,
  );
}
