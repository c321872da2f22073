import { divide, isNumber, multiply, negate, number, ONE, sum } from '../../language/build';
import { constantValue } from '../../language/simplify';
import { contains, nodesOf, type Expr } from '../../language/syntax';
import { formatNumber } from '../../support/format';
import { initialValues } from '../normal-form/conditions';
import { numeric } from '../normal-form/known-function';
import {
  integralTerm,
  leftSide,
  type IntegralTerm,
  type LocalTerm,
  type NormalEquation,
} from '../normal-form/normalise';
import { isSymbol, isUnknown, T } from '../normal-form/variables';
import { equationClass, Objection, type Problem } from '../problem';
import { caputoOrder } from '../rewrite/known-solution';
import { isValueAt, zeroOf } from './second-kind';

/** coefficient(t) times a derivative of order `order` of one unknown. */
export interface DerivativeTerm {
  unknown: number;
  order: number;
  coefficient: Expr;
}

/** D^order u = data(t) + Σ lower + Σ local + Σ integrals, for one unknown u. The order may be whole, or 0. */
export interface ExplicitEquation {
  order: number;
  /** u(a), u′(a), …: one for each whole number below the order. */
  initial: number[];
  data: Expr;
  /** Derivatives of positive, lower order. */
  lower: DerivativeTerm[];
  /** Terms in the values of the unknowns at t. */
  local: LocalTerm[];
  integrals: IntegralTerm[];
  /** What the typed equation was divided by, and a point where that is zero, as in an equation of the third kind. */
  leading: Expr;
  leadingZero?: number;
}

export const derivativeOrder = (node: Expr): number =>
  node.type === 'caputo' ? caputoOrder(node) : node.type === 'apply' ? node.primes : 0;

export function hasDerivatives({ equations }: Problem): boolean {
  return equations.some((equation) =>
    contains(leftSide(equation), (node) => node.type === 'caputo' || derivativeOrder(node) > 0),
  );
}

/** One equation for each unknown, in their order, each solved for its highest derivative. */
export const asInitialValueProblem = equationClass((problem): ExplicitEquation[] | Objection => {
  const explicit: (Omit<ExplicitEquation, 'initial'> | undefined)[] = problem.unknowns.map(() => undefined);
  for (const equation of problem.equations) {
    const solved = solveForHighest(equation, problem);
    if (solved instanceof Objection) return solved;
    if (explicit[solved.unknown])
      return new Objection(
        'Each equation of a system must give the highest derivative of a different unknown.',
      );
    explicit[solved.unknown] = solved;
  }
  const equations = explicit.map((equation) => equation!);
  if (equations.some(({ lower }) => lower.some(({ unknown, order }) => order > equations[unknown].order)))
    return new Objection('An unknown’s highest derivative must stand in its own equation.');
  const counts = equations.map(({ order }) => Math.ceil(order));
  if (problem.conditions.length > 0 && counts.every((count) => count === 0))
    return new Objection('Takes no conditions: an equation without derivatives needs none.');
  const initial = initialValues(problem, counts);
  return initial instanceof Objection
    ? initial
    : equations.map((equation, i) => ({ ...equation, initial: initial[i] }));
});

function solveForHighest(
  equation: NormalEquation,
  problem: Problem,
): (Omit<ExplicitEquation, 'initial'> & { unknown: number }) | Objection {
  const [t] = problem.letters;
  const nameOf = (node: Expr): number => problem.unknowns.indexOf('name' in node ? node.name : '');
  const active = equation.local.filter(({ coefficient }) => constantValue(coefficient) !== 0);
  const values = active.flatMap(({ core }) => nodesOf(core));
  if (values.some((node) => node.type === 'integral' && contains(node, isUnknown)))
    return new Objection('Takes no function of an integral of the unknown.');
  if (values.some((node) => isUnknown(node) && !isSymbol(node.args.at(-1)!, 't')))
    return new Objection(`Outside an integral, the unknown must be taken at ${t}.`);
  if (active.some(({ core }) => !isUnknown(core) && contains(core, (node) => derivativeOrder(node) > 0)))
    return new Objection('The equation must be linear in its derivatives.');
  if (equation.integrals.some(({ density }) => contains(density, (node) => derivativeOrder(node) > 0)))
    return new Objection('Takes no derivative under the integral.');
  if (equation.integrals.some(({ outside }) => !isNumber(outside, 1)))
    return new Objection('The integral may not be multiplied by the unknown.');

  const plain = active.filter(({ core }) => isUnknown(core));
  const order = Math.max(...plain.map(({ core }) => derivativeOrder(core)));
  const highest = plain.filter(({ core }) => derivativeOrder(core) === order);
  if (active.length === 0)
    return new Objection(
      `Needs ${problem.unknowns[0]}(${t}) outside the integral: this equation is of the first kind.`,
    );
  if (order <= 0 && highest.length < active.length)
    return new Objection(
      `Outside the integral, the unknown must appear as a multiple of ${problem.unknowns[0]}(${t}).`,
    );
  const unknown = nameOf(highest[0].core);
  if (highest.some(({ core }) => nameOf(core) !== unknown))
    return new Objection(
      'Each equation of a system must have one unknown, or one highest derivative, outside its integrals.',
    );

  const leading = sum(highest.map(({ coefficient }) => coefficient));
  const moved = (coefficient: Expr): Expr => negate(divide(coefficient, leading));
  const rest = active.filter((term) => !highest.includes(term));
  const leadingZero = zeroOf(numeric(leading, problem), problem);
  if (leadingZero !== undefined && (leadingZero > problem.domain[0] || constantValue(leading) === 0))
    return new Objection(
      `The coefficient of the ${order > 0 ? 'highest derivative' : 'unknown'} vanishes at ${t} = ${formatNumber(Math.abs(leadingZero) < 1e-12 ? 0 : leadingZero)}: this equation is of the third kind.`,
    );
  const asValue = (core: Expr): Expr =>
    core.type === 'caputo' ? { type: 'apply', name: core.name, primes: 0, args: [T] } : core;
  return {
    unknown,
    order,
    leading,
    leadingZero,
    data: divide(equation.data, leading),
    lower: rest.flatMap(({ core, coefficient }) =>
      derivativeOrder(core) > 0
        ? [{ unknown: nameOf(core), order: derivativeOrder(core), coefficient: moved(coefficient) }]
        : [],
    ),
    local: rest.flatMap(({ core, coefficient }) =>
      derivativeOrder(core) > 0 ? [] : [{ core: asValue(core), coefficient: moved(coefficient) }],
    ),
    integrals: equation.integrals.map(({ factors, density, from, to }) =>
      integralTerm([...factors, moved(ONE)], ONE, density, [from, to], problem),
    ),
  };
}

/** The same integral from the left end of the domain to t, if it is one of those. */
export function fromStartToT(term: IntegralTerm, { domain: [a, b] }: Problem): IntegralTerm | undefined {
  const isStart = (limit: Expr): boolean =>
    limit.type === 'number' && Math.abs(limit.value - a) <= 1e-12 * (b - a);
  if (isStart(term.from) && isSymbol(term.to, 't')) return term;
  if (!isSymbol(term.from, 't') || !isStart(term.to)) return undefined;
  return {
    ...term,
    from: term.to,
    to: term.from,
    factors: [number(-1), ...term.factors],
    kernel: multiply(number(-1), term.kernel),
  };
}

/** The integrals of each equation, if all run from the left end to t and take the unknowns at s alone. */
export function causalIntegrals(system: ExplicitEquation[], problem: Problem): IntegralTerm[][] | Objection {
  const causal = system.map(({ integrals }) =>
    integrals.flatMap((term) => fromStartToT(term, problem) ?? []),
  );
  if (causal.some(({ length }, i) => length < system[i].integrals.length)) return notVolterra(problem);
  const isMisplaced = (node: Expr): boolean =>
    node.type === 'integral' ? contains(node, isUnknown) : isUnknown(node) && !isValueAt(node, 's');
  return causal.flat().some(({ density }) => contains(density, isMisplaced))
    ? new Objection(`Under the integral, the unknown must be taken at ${problem.letters[1]} alone.`)
    : causal;
}

export function notVolterra({ domain, letters }: Problem): Objection {
  return new Objection(
    `Needs every integral of the unknown to run from the left end of the domain, ${formatNumber(domain[0])}, to ${letters[0]}.`,
  );
}
