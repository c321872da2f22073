import { constantValue } from '../../../language/simplify';
import { contains, nodesOf, type Expr } from '../../../language/syntax';
import { attempt, Failure, inField } from '../../../support/failure';
import { formatList, formatNumber } from '../../../support/format';
import { isLinear } from '../../describe';
import { isCompact } from '../../kernel/cheap-rules';
import { abandonedSearches } from '../../kernel/detail';
import { spreadDetail } from '../../kernel/kernel-detail';
import { initialValues } from '../../normal-form/conditions';
import { knownFunction } from '../../normal-form/known-function';
import { leftSide } from '../../normal-form/normalise';
import { isAffine } from '../../normal-form/terms';
import { isUnknown, T } from '../../normal-form/variables';
import { equationClass, Objection, type Problem } from '../../problem';
import { withFunctions } from '../../rewrite/known-solution';
import { mirroredProblem } from '../../rewrite/mirror';
import { shifted } from '../../rewrite/shift';
import { derivativeOrder } from '../initial-value';
import { Lowering } from './lowering';
import type { GeneralEquation } from './model';

/** Any equation or system of the language that has as many conditions as its derivatives need. */
export const asGeneral = equationClass((typed): GeneralEquation | Objection => {
  // A term that a slider has set to zero must not count as a derivative.
  const isActive = (factor: Expr): boolean => constantValue(factor) !== 0;
  const problem = {
    ...typed,
    equations: typed.equations.map(({ local, integrals, data }) => ({
      data,
      local: local.filter(({ coefficient }) => isActive(coefficient)),
      integrals: integrals.filter(({ kernel }) => isActive(kernel)),
    })),
  };
  const { unknowns, domain, equations } = problem;
  const highestIn = (exprs: Expr[]): number[] => {
    const values = exprs.flatMap((expr) => nodesOf(expr).filter(isUnknown));
    return unknowns.map((name) =>
      Math.max(-1, ...values.filter((node) => 'name' in node && node.name === name).map(derivativeOrder)),
    );
  };
  const orders = highestIn(equations.map(leftSide));
  if (orders.includes(-1))
    return new Objection(
      `The unknown ${unknowns[orders.indexOf(-1)]} drops out of the equation, so nothing determines it.`,
    );
  requireConditions(problem, orders, highestIn(problem.conditions));

  const abandoned = abandonedSearches();
  const lowering = new Lowering(problem, orders);
  const formulas = equations.map((equation) => lowering.residual(equation));
  const outputs = unknowns.map((_, i) => lowering.value(i, 0));
  const areLinear = problem.conditions.every((condition) => isAffine(condition));
  const atPoints = !problem.conditions.some((condition) =>
    contains(condition, (node) => node.type === 'integral' && contains(node, isUnknown)),
  );
  const initial =
    !lowering.looksAhead && areLinear && atPoints ? initialValues(problem, orders.map(Math.ceil)) : undefined;
  const isCausal = Array.isArray(initial);
  const conditions = isCausal ? [] : problem.conditions.map((condition) => lowering.condition(condition));

  const length = domain[1] - domain[0];
  const distinct = (points: number[]): number[] =>
    points
      .toSorted((p, q) => p - q)
      .filter((x, i, all) => Math.min(x - (all[i - 1] ?? 0), length - x) > 1e-11 * length);
  const breaks = distinct(lowering.breaks);
  return {
    start: domain[0],
    length,
    variable: problem.letters[0],
    unknowns,
    orders,
    fields: lowering.fields,
    equations: formulas,
    conditions,
    outputs,
    linear: isLinear(problem) && areLinear,
    compact: isCompact(problem),
    initial: isCausal ? initial.flat() : undefined,
    isBackward: !isCausal && !lowering.looksBehind,
    breaks,
    detail: spreadDetail(lowering.detail, [0, length, ...breaks], lowering.kernels, lowering.maps, [
      0,
      length,
    ]),
    isSearched: abandonedSearches() === abandoned,
    guess: problem.guess.length > 0 ? inField('guess', () => guessOf(problem, orders, lowering)) : undefined,
  };
});

/** A problem that reads only later values, as Abel's inversion does, is marched from its right end. */
export function inMarchingOrder(problem: Problem, model: GeneralEquation): GeneralEquation {
  const mirrored = model.isBackward ? attempt(() => asGeneral(mirroredProblem(problem))) : undefined;
  return mirrored && 'initial' in mirrored && mirrored.initial ? { ...mirrored, isMirrored: true } : model;
}

function requireConditions(
  { unknowns, conditions, domain }: Problem,
  orders: number[],
  inConditions: number[],
): void {
  const refuse = (message: string): never => {
    throw new Failure('invalid-equation', message, { field: 'conditions' });
  };
  const wanted = orders.flatMap((order, i) =>
    Array.from(
      { length: Math.ceil(order) },
      (_, k) => `${unknowns[i]}${'′'.repeat(k)}(${formatNumber(domain[0])})`,
    ),
  );
  const needs = wanted.length === 1 ? '1 condition' : `${wanted.length} conditions`;
  if (conditions.length < wanted.length)
    refuse(
      `A condition is missing: the derivatives need ${needs}, such as ${formatList(wanted, 'and')}, and ${conditions.length || 'none'} ${conditions.length > 1 ? 'are' : 'is'} given.`,
    );
  if (conditions.length > wanted.length)
    refuse(
      wanted.length
        ? `There are too many conditions: the derivatives need ${needs}.`
        : 'An equation without derivatives takes no conditions.',
    );
  const tooHigh = orders.findIndex((order, i) => inConditions[i] > order);
  if (tooHigh >= 0)
    refuse(`A condition holds a higher derivative of ${unknowns[tooHigh]} than the equation does.`);
}

function guessOf(
  { unknowns, guess, domain: [a] }: Problem,
  orders: number[],
  { setting }: Lowering,
): GeneralEquation['guess'] {
  const derivative = (i: number, order: number) => {
    const node: Expr = {
      type: 'caputo',
      name: unknowns[i],
      args: [{ type: 'number', value: order, args: [] }, T],
    };
    return knownFunction(shifted(withFunctions(node, unknowns, guess, a), a), 'The guess', setting).at;
  };
  return {
    highest: orders.map((order, i) => derivative(i, order)),
    constants: orders.flatMap((order, i) =>
      Array.from({ length: Math.ceil(order) }, (_, k) => derivative(i, k)(0)),
    ),
  };
}
