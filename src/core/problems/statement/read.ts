import { asList, type EquationDocument } from '../../document/schema';
import { GREEK, GREEK_NAMES } from '../../language/letters';
import type { Vocabulary } from '../../language/names';
import { functionsIn, parseEquation, parseExpression, unknownFunction } from '../../language/parse';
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

/** The texts of a document as trees, and the part that each name plays. It takes no numerical work. */
export interface Statement {
  equations: Equation[];
  conditions: Equation[];
  /** One for each unknown, or none. */
  exact: Expr[];
  guess: Expr[];
  variable: string;
  unknowns: string[];
  /** Right sides such as f, which the exact solution defines. */
  forcings: string[];
  /** Every other name, with its first occurrence. */
  parameters: Map<string, { field: TextField; node: Expr }>;
}

/** The document's parameters under the names that the parser gives them: `lambda` for `λ`. */
export function parameterValues({ parameters = {} }: EquationDocument): Map<string, number> {
  return new Map(
    Object.entries(parameters).map(([name, value]) => [
      GREEK_NAMES.get(name) ?? name.replace(/^\\/, ''),
      value,
    ]),
  );
}

export function readStatement(document: EquationDocument): Statement {
  const values = [...parameterValues(document).keys()];
  const texts = asList(document.equation);
  const functions = parseLines('equation', texts, (text) => functionsIn(text, { values })).flat();
  const equations = parseLines('equation', texts, (text) => parseEquation(text, { values, functions }));
  const sides = sidesOf(equations);
  const uses = usesIn(sides);
  const unknowns = findUnknowns(uses, equations.length);
  const variable = findVariable(sides, uses, values);
  const vocabulary: Vocabulary = { values: [...values, variable], functions: unknowns };
  const conditions = parseLines('conditions', document.conditions ?? [], (text) =>
    parseEquation(text, vocabulary),
  );
  const [exact, guess] = (['exact', 'guess'] as const).map((field) =>
    readFunctions(field, document, unknowns, vocabulary),
  );
  const forcings = findForcings(
    uses,
    unknowns,
    variable,
    exact.length > 0 || document.data?.table !== undefined,
  );

  const parameters: Statement['parameters'] = new Map();
  const bound = integralsIn(sides).map((node) => node.variable);
  const trees = { equation: sides, conditions: sidesOf(conditions), exact, guess };
  for (const [field, exprs] of Object.entries(trees) as [TextField, Expr[]][]) {
    for (const [name, node] of exprs.flatMap((expr) => [...freeSymbols(expr)])) {
      if (name === variable || parameters.has(name) || (CONSTANTS.has(name) && !values.includes(name)))
        continue;
      if (unknowns.includes(name))
        throw invalid(`${name} needs its argument, as in ${name}(${variable}).`, node, field);
      if (bound.includes(name))
        throw invalid(
          `${name} is the variable of an integral, and has no value outside it. Did you mean ${variable}?`,
          node,
          field,
        );
      parameters.set(name, { field, node });
    }
    if (field !== 'equation') refuseStrangers(exprs, field === 'conditions' ? unknowns : [], field);
  }
  return { equations, conditions, exact, guess, variable, unknowns, forcings, parameters };
}

export function hasDerivative({ equations }: Statement): boolean {
  return usesIn(sidesOf(equations)).some(({ node }) => node.type === 'caputo' || node.primes > 0);
}

export function invalid(message: string, node?: Expr, field: TextField = 'equation'): Failure {
  return new Failure('invalid-equation', message, { field, span: node?.span });
}

const sidesOf = (equations: Equation[]): Expr[] => equations.flatMap(({ left, right }) => [left, right]);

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
export function withoutHead(line: string): string {
  return line.replace(/^[^=]*=/, (head) =>
    /^\s*[\\\p{L}\w{}]+\s*(\(\s*\S+(\s+\S+)?\s*\))?\s*=$/u.test(head) ? ' '.repeat(head.length) : head,
  );
}

interface Use {
  node: Extract<Expr, { type: 'apply' | 'caputo' }>;
  integrated: boolean;
}

function usesIn(exprs: Expr[]): Use[] {
  const uses: Use[] = [];
  const visit = (node: Expr, integrated: boolean): void => {
    if (node.type === 'apply' || node.type === 'caputo') uses.push({ node, integrated });
    node.args.forEach((arg, i) => visit(arg, integrated || (node.type === 'integral' && i === 0)));
  };
  for (const expr of exprs) visit(expr, false);
  return uses;
}

/** As many names as equations, preferring those that are integrated or differentiated and also stand alone. */
function findUnknowns(all: Use[], count: number): string[] {
  const uses = all.filter(({ node }) => node.type === 'caputo' || node.args.length === 1);
  const names = [...new Set(uses.map(({ node }) => node.name))];
  const score = (name: string): number => {
    const own = uses.filter(({ node }) => node.name === name);
    const operated = own.some(
      ({ node, integrated }) => integrated || node.type === 'caputo' || node.primes > 0,
    );
    return (
      4 * Number(operated) +
      2 * Number(own.some(({ integrated }) => !integrated)) +
      Number(isShortName(name) && !/^[fghk]/i.test(name))
    );
  };
  if (names.length === 0)
    throw invalid(
      'The equation has no unknown. Write it as a function, such as u(t), and as u(s) under the integral.',
    );
  if (names.length < count)
    throw invalid(
      `There are ${count} equations, but the only unknowns are ${formatList(names, 'and')}. Give one equation for each.`,
    );
  const best = names.toSorted((p, q) => score(q) - score(p)).slice(0, count);
  return names.filter((name) => best.includes(name));
}

const isShortName = (name: string): boolean =>
  GREEK.has(name.split('_')[0]) || /^[A-Za-z](\d+|_\w+)?$/.test(name);

function findVariable(sides: Expr[], uses: Use[], parameters: string[]): string {
  const free = sides.flatMap((side) => [...freeSymbols(side).keys()]).filter((name) => !CONSTANTS.has(name));
  const namesOf = (exprs: Expr[]): string[] =>
    exprs.flatMap((expr) => (expr.type === 'symbol' && free.includes(expr.name) ? [expr.name] : []));
  const applied = namesOf(uses.filter(({ integrated }) => !integrated).map(({ node }) => node.args.at(-1)!));
  if (applied.length > 0) return applied[0];
  const limits = namesOf(integralsIn(sides).flatMap(({ args }) => args.slice(1)));
  const candidates = [...['t', 'x'].filter((name) => free.includes(name)), ...limits, ...free];
  return candidates.find((name) => !parameters.includes(name)) ?? 't';
}

function findForcings(uses: Use[], unknowns: string[], variable: string, hasExact: boolean): string[] {
  const others = uses.filter(
    ({ node }) => !unknowns.includes(node.name) || (node.type === 'apply' && node.args.length > 1),
  );
  for (const { node, integrated } of others) {
    const [argument] = node.args;
    if (unknowns.includes(node.name))
      throw invalid(
        `${node.name} is a function of one variable here. Two variables need a document of the kind “rectangle” or “polygon”: see “Two dimensions” in the gallery.`,
        node,
      );
    if (!isShortName(node.name)) refuseStrangers([node], [], 'equation');
    if (
      integrated ||
      node.type === 'caputo' ||
      node.primes > 0 ||
      node.args.length > 1 ||
      argument.type !== 'symbol' ||
      argument.name !== variable
    )
      throw invalid(
        `${node.name} is not defined. Write its formula in its place, or add an equation for it.`,
        node,
      );
    if (!hasExact)
      throw invalid(
        `${node.name}(${variable}) is not defined. Write its formula in its place, or give the exact solution to compute it from, or a table of its values.`,
        node,
      );
  }
  return [...new Set(others.map(({ node }) => node.name))];
}

function refuseStrangers(exprs: Expr[], allowed: string[], field: TextField): void {
  const stranger = usesIn(exprs).find(({ node }) => !allowed.includes(node.name))?.node;
  if (!stranger) return;
  const from = stranger.span?.from ?? 0;
  const { message, place } = unknownFunction(stranger.name, { from, to: from + stranger.name.length });
  throw new Failure('syntax', message, { field, ...place });
}
