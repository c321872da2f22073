// What an example brings beside its equation, and when that stops applying.

import {
  isEquation,
  type AnyDocument,
  type EquationDocument,
  type UserData,
} from '../../../core/document/schema';
import { integralsIn, keyOf, mapArgs, type Expr } from '../../../core/language/syntax';
import { methodOf } from '../../../core/methods/catalogue';
import { hasDerivative, readStatement, type Statement } from '../../../core/problems/statement/read';
import { sidesOf } from '../../../core/problems/statement/roles';
import { attempt, Failure } from '../../../core/support/failure';
import { INHERITED_FIELDS, type DocumentState } from '../state';

const NOISE_OPTIONS = ['noise', 'shape', 'seed', 'delta'];

export function inheritedFrom(document: AnyDocument): Pick<DocumentState, 'inherited' | 'example'> {
  if (!isEquation(document)) return { inherited: {}, example: undefined };
  const given = Object.entries(document.options ?? {}).filter(([name]) => NOISE_OPTIONS.includes(name));
  const fields = INHERITED_FIELDS.flatMap((name) =>
    document[name] === undefined ? [] : [[name, document[name]] as const],
  );
  return {
    inherited: {
      ...Object.fromEntries(fields),
      ...(given.length > 0 && { options: Object.fromEntries(given) }),
    },
    example: document.equation,
  };
}

/** What the user sets is their own from then on. */
export function withoutNames<Fields extends object>(fields: Fields, names: readonly string[]): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name))) as Fields;
}

/** Lets an equation with a right side f(t) be read, where its exact solution or its table is not at hand. */
export const STAND_IN_DATA: UserData = {
  table: {
    columns: ['t', 'f'],
    values: [
      [0, 1],
      [0, 0],
    ],
  },
};

export function statementOf(document: EquationDocument): Statement | undefined {
  const statement = attempt(() => readStatement({ ...document, parameters: {} }));
  return statement instanceof Failure ? undefined : statement;
}

const summandsOf = (expr: Expr): Expr[] =>
  ['add', 'subtract', 'negate'].includes(expr.type) ? expr.args.flatMap(summandsOf) : [expr];

const withoutNumbers = (expr: Expr): Expr =>
  mapArgs(expr, (arg) => (arg.type === 'number' ? { ...arg, value: 1 } : withoutNumbers(arg)));

/** The example with other numbers, with one term changed, or with a term of its own still there, is still the example. */
function isVariant(statement: Statement, example: Statement): boolean {
  const [terms, original] = [statement, example].map(({ equations }) =>
    sidesOf(equations).flatMap(summandsOf),
  );
  const keyOfTerm = (term: Expr): string => keyOf(withoutNumbers(term));
  const keys = new Set(original.map(keyOfTerm));
  const shared = terms.filter((term) => keys.has(keyOfTerm(term)));
  const isTelling = (term: Expr): boolean =>
    term.type !== 'number' && !(term.type === 'apply' && statement.unknowns.includes(term.name));
  return (
    hasDerivative(statement) === hasDerivative(example) &&
    (shared.some(isTelling) || shared.length >= Math.max(terms.length, original.length) - 1)
  );
}

const limitsOf = ({ equations }: Statement): string[] =>
  integralsIn(sidesOf(equations)).map(({ args }) => args.slice(1).map(keyOf).join());

/**
 * An example's exact solution goes on defining f(t) while the equation is edited, but is not the solution of an
 * equation with its own right side. Its interval, tolerance and noise stay for as long as the equation is a variant of it.
 */
export function withFitting(
  document: EquationDocument,
  { inherited: { options: noise = {}, ...inherited }, example }: Pick<DocumentState, 'inherited' | 'example'>,
): { document: EquationDocument; isAnother: boolean } {
  const without = (names: readonly string[]): EquationDocument => ({
    ...document,
    ...inherited,
    ...Object.fromEntries(names.filter((name) => name in inherited).map((name) => [name, undefined])),
  });
  const bare = statementOf(without(INHERITED_FIELDS));
  const statement = statementOf(without([])) ?? bare;
  if (!statement) return { document, isAnother: false };

  const original =
    example === undefined ? undefined : statementOf({ equation: example, data: STAND_IN_DATA });
  const isAnother = original !== undefined && !isVariant(statement, original);
  const hasOtherLimits =
    original !== undefined &&
    limitsOf(original).length > 0 &&
    limitsOf(statement).some((limits) => !limitsOf(original).includes(limits));
  const fitting = without([
    ...(bare ? ['exact', 'guess'] : []),
    ...(statement === bare || !hasDerivative(statement) || bare?.conditions.length ? ['conditions'] : []),
    ...(isAnother ? ['tolerance', 'singularity'] : []),
    ...(isAnother || hasOtherLimits ? ['domain'] : []),
  ]);
  const { options: own = {} } = methodOf(document);
  const applying = Object.entries(isAnother ? {} : noise).filter(([name]) => Object.hasOwn(own, name));
  const options = document.options && {
    ...withoutNames(document.options, Object.keys(noise)),
    ...Object.fromEntries(applying),
  };
  return { document: { ...fitting, ...(options && { options }) }, isAnother };
}
