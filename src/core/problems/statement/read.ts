import { asList, type EquationDocument } from '../../document/schema';
import { number } from '../../language/build';
import { asDefinition, expander } from '../../language/definitions';
import { GREEK_NAMES } from '../../language/letters';
import type { Vocabulary } from '../../language/names';
import { CONSTANTS, freeSymbols, integralsIn, type Equation, type Expr } from '../../language/syntax';
import { Failure, inField, type TextField } from '../../support/failure';
import { formatList } from '../../support/format';
import { LIMITS } from '../../support/limits';
import { completed } from './bare';
import { doubtAbout, doubtFailure, type Doubt } from './doubts';
import { readConditions, readFunctions } from './fields';
import { invalid } from './invalid';
import { isCondition, readLines } from './lines';
import { rangeIn, startOfOpenIntegral } from './range';
import {
  findForcings,
  findUnknowns,
  findVariable,
  refuseStrangers,
  rolesInPlane,
  sidesOf,
  usesIn,
  type Roles,
} from './roles';
import { refuseSeveralVariables } from './unsupported';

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
  /** Every other name, with its first occurrence, and what else it may mean. */
  parameters: Map<string, { field: TextField; node: Expr; doubt?: () => Doubt | undefined }>;
  /** For typesetting: the equations and then the definitions, before those are substituted. */
  typed?: Equation[];
  /** The defined functions of the variable, written out. They are reported beside the unknowns. */
  defined?: Map<string, Expr>;
  /** The unknowns and those functions, in the order in which they first occur. */
  order?: string[];
  /** The ends of a range that was typed beside the equation, as in 0 ≤ t ≤ 1. */
  range?: Expr[];
  /** See `SortedLines`. */
  cycle?: string;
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
  return inField('equation', () => statementIn(document, dimension));
}

function statementIn(document: EquationDocument, dimension: 1 | 2): Statement {
  const values = [...parameterValues(document).keys()];
  const notes = new Set<string>();
  const lines = readLines(asList(document.equation), values, notes);
  refuseSeveralVariables(sidesOf(lines.equations), (name) => lines.definitions.has(name), dimension);
  const variable = findVariable(sidesOf(lines.equations), lines.definitions, values);

  const functions = new Set(lines.vocabulary.functions);
  const completion = { variable, functions, notes, start: () => startOfOpenIntegral(document, lines) };
  const complete = ({ left, right }: Equation): Equation => ({
    left: completed(left, completion),
    right: completed(right, completion),
  });
  const definitions = new Map(
    [...lines.definitions].map(([name, each]) => [
      name,
      { ...each, right: completed(each.right, completion, each.variables) },
    ]),
  );
  const expand = expander(definitions, variable);
  const writtenOut = ({ left, right }: Equation): Equation => ({ left: expand(left), right: expand(right) });

  const typed = lines.equations.map(complete);
  const all = typed.map(writtenOut);
  const isMoving = all.map((line) => dimension === 2 || !isCondition(line, variable));
  const counted = Math.max(1, new Set(usesIn(sidesOf(all)).map(({ node }) => node.name)).size);
  // Beside the equations there may be conditions, as in y' = y, y(0) = 1.
  const hasConditions = all.length > counted && isMoving.includes(true);
  const equations = all.filter((_, i) => isMoving[i] || !hasConditions);
  const known = equations.length > 1 && equations.find((line) => usesIn(sidesOf([line])).length === 0);
  if (known) {
    const twice = asDefinition(lines.equations[all.indexOf(known)])?.name;
    throw invalid(
      twice && definitions.has(twice)
        ? `${twice} is defined twice.`
        : 'This line holds no unknown, and defines no name.',
      lines.equations[all.indexOf(known)].left,
    );
  }
  if (equations.length > LIMITS.equations)
    throw new Failure('too-large', `A system may have at most ${LIMITS.equations} equations.`);
  const sides = sidesOf(equations);
  const roles =
    dimension === 1
      ? { unknowns: findUnknowns(usesIn(sides), equations.length), variables: [variable] }
      : rolesInPlane(sides);
  const { unknowns, variables } = roles;

  const shown = [...definitions.values()].filter(
    (each) => dimension === 1 && each.variables.join() === variable,
  );
  const defined = new Map(shown.map(({ name, left }) => [name, expand(left)]));
  const order = [...new Set(usesIn(sidesOf(lines.all)).map(({ node }) => node.name)), ...unknowns].filter(
    (name, i, names) => (unknowns.includes(name) || defined.has(name)) && names.indexOf(name) === i,
  );

  const vocabulary: Vocabulary = {
    values: [...lines.vocabulary.values!, ...variables],
    variables,
    functions: [...unknowns, ...[...definitions.keys()].filter((name) => functions.has(name))],
    notes,
  };
  const conditions = [
    ...all.filter((line) => !equations.includes(line)),
    ...inField('conditions', () =>
      readConditions(document.conditions ?? [], vocabulary)
        .map(complete)
        .map(writtenOut),
    ),
  ];
  const [exact, guess] = (['exact', 'guess'] as const).map((field) =>
    inField(field, () =>
      readFunctions(asList(document[field]), unknowns, order, vocabulary).map((expr) =>
        expand(completed(expr, completion)),
      ),
    ),
  );
  const forcings = findForcings(sides, roles, exact.length > 0 || document.data?.table !== undefined);
  const range = rangeIn(lines.ranges.map(expand), variable, document, notes);
  const trees = {
    equation: [...sides, ...defined.values(), ...(range ?? [])],
    conditions: sidesOf(conditions),
    exact,
    guess,
  };
  for (const field of ['conditions', 'exact', 'guess'] as const)
    refuseStrangers(trees[field], field === 'conditions' ? unknowns : [], field);
  const parameters = parametersIn(trees, roles, sidesOf(typed), document);
  for (const name of values)
    if (definitions.has(name))
      notes.add(`${name} is defined in the equation, so its value as a parameter is not used.`);
  if (lines.cycle) notes.add(lines.cycle);
  return {
    equations,
    conditions,
    exact,
    guess,
    ...roles,
    forcings,
    parameters,
    defined,
    order,
    range,
    cycle: lines.cycle,
    typed: [...typed, ...definitions.values()],
    notes: notes.size > 0 ? [...notes] : undefined,
  };
}

function parametersIn(
  trees: Record<TextField, Expr[]>,
  { unknowns, variables }: Roles,
  typed: Expr[],
  document: EquationDocument,
): Statement['parameters'] {
  const values = parameterValues(document);
  const parameters: Statement['parameters'] = new Map();
  const bound = integralsIn(typed).map((node) => node.variable);
  for (const [field, exprs] of Object.entries(trees) as [TextField, Expr[]][])
    for (const [name, node] of exprs.flatMap((expr) => [...freeSymbols(expr)])) {
      if (variables.includes(name) || parameters.has(name) || (CONSTANTS.has(name) && !values.has(name)))
        continue;
      if (unknowns.includes(name))
        throw invalid(`${name} needs its argument, as in ${name}(${variables.join()}).`, node, field);
      if (bound.includes(name))
        throw invalid(
          `${name} is the variable of an integral, and has no value outside it. Did you mean ${formatList(variables, 'or')}?`,
          node,
          field,
        );
      const doubt = (): Doubt | undefined =>
        doubtAbout(name, {
          source: asList(document[field]).join('\n'),
          variables: [...variables, ...bound],
          exprs,
        });
      parameters.set(name, { field, node, doubt });
    }
  return parameters;
}

/** The number that stands for each parameter of a statement. */
export function boundParameters(
  { parameters, variables }: Statement,
  document: Pick<EquationDocument, 'parameters'>,
): Map<string, Expr> {
  const values = parameterValues(document);
  const named = `${variables.length === 1 ? 'variable here is' : 'variables here are'} ${formatList(variables, 'and')}`;
  for (const [name, { field, node, doubt }] of parameters) {
    if (values.has(name)) continue;
    const asked = doubt?.();
    throw asked
      ? doubtFailure(asked, { field })
      : invalid(
          `${name} has no value. Give it one as a parameter, or check its spelling: the ${named}.`,
          node,
          field,
        );
  }
  return new Map([...parameters.keys()].map((name) => [name, number(values.get(name)!)]));
}

export function hasDerivative({ equations }: Statement): boolean {
  return usesIn(sidesOf(equations)).some(({ node }) => node.type === 'caputo' || node.primes > 0);
}
