import { divide, negate, ONE, product, subtract, sum, symbol } from '../../../language/build';
import { expander } from '../../../language/definitions';
import { constantValue, simplify, withValues } from '../../../language/simplify';
import { integralsIn, mapArgs, nodesOf, substitute, type Expr } from '../../../language/syntax';
import { attempt, Failure } from '../../../support/failure';
import { numeric } from '../../normal-form/known-function';
import { expand } from '../../normal-form/terms';
import { hasUnknown, isSymbol, type Setting } from '../../normal-form/variables';
import { invalid } from '../../statement/invalid';
import { readLines } from '../../statement/lines';
import type { Statement } from '../../statement/read';
import { argumentNames, PLANE_FORM, rolesInPlane, sidesOf, type Roles } from '../../statement/roles';

export type RectangleKind = 'fredholm' | 'volterra';

interface Outline {
  unknown: string;
  variables: [string, string];
  kind: RectangleKind;
}

/** u(x, y) = data + ∫∫ integrand dp dq, in these letters whatever the user wrote, with u(p, q) as an application. */
export interface RectangleStatement extends Outline {
  /** The user's letters for p and q. */
  bound: [string, string];
  /** The limits for p and for q. A Volterra equation has no upper ones. */
  limits: { from: number; to?: number }[];
  /** What multiplied u(x, y), and has been divided out. */
  coefficient: Expr;
  data: Expr;
  /** A right side such as f(x, y), which the exact solution defines. */
  forcing?: string;
  integrand: Expr;
  exact?: Expr;
  guess?: Expr;
}

type Application = Extract<Expr, { type: 'apply' }>;
type Integral = Extract<Expr, { type: 'integral' }>;

const isIntegral = (node: Expr): node is Integral => node.type === 'integral';
const applicationsIn = (expr: Expr): Application[] => nodesOf(expr).filter((node) => node.type === 'apply');

function kindOf(sides: Expr[], { variables }: Roles): RectangleKind {
  const isVariable = (end: Expr): boolean => variables.some((name) => isSymbol(end, name));
  return integralsIn(sides).some((node) => hasUnknown(node) && node.args.slice(1).some(isVariable))
    ? 'volterra'
    : 'fredholm';
}

/** Undefined for a text that is no equation of the second kind in two variables. It only parses. */
export function rectangleKindOf(text: string): RectangleKind | undefined {
  const kind = attempt(() => {
    const { equations, definitions } = readLines([text], [], new Set());
    const sides = sidesOf(equations).map(expander(definitions, 'x'));
    return kindOf(sides, rolesInPlane(sides));
  });
  return kind instanceof Failure ? undefined : kind;
}

/** `values` holds a number for each parameter. */
export function rectangleStatement(statement: Statement, values: Map<string, Expr>): RectangleStatement {
  const sides = withKnownIntegrals(
    sidesOf(statement.equations).map((side) => withValues(side, values)),
    statement.variables,
  );
  const [[unknown], variables] = [statement.unknowns, statement.variables as [string, string]];
  const outline = { unknown, variables, kind: kindOf(sides, statement) };
  const whole = subtract(sides[0], sides[1]);
  for (const node of nodesOf(whole))
    if (node.type === 'caputo' || (node.type === 'apply' && node.primes > 0))
      throw invalid('Derivatives are not supported on a rectangle.', node);

  const [coefficients, data]: Expr[][] = [[], []];
  const integrals: DoubleIntegral[] = [];
  let forcing: string | undefined;
  for (const { known, unknown: factors } of expand(whole)) {
    const [factor] = factors;
    if (!factor) data.push(product(known));
    else if (factors.length === 1 && isIntegral(factor))
      integrals.push(...doubleIntegrals(factor, known, outline));
    else if (
      factors.length > 1 ||
      factor.type !== 'apply' ||
      factor.args.length !== 2 ||
      argumentNames(factor).join() !== variables.join()
    )
      throw invalid(
        `Outside the integral there may only be known functions and multiples of ${unknown}(${variables.join(',')}).`,
        factors.flatMap((each) => nodesOf(each)).find(({ span }) => span),
      );
    else if (factor.name === unknown) coefficients.push(product(known));
    else if (forcing && forcing !== factor.name)
      throw invalid(`${factor.name} is not defined. Write its formula in its place.`, factor);
    else forcing = factor.name;
  }
  const [{ bound, limits }] = integrals;
  const other = integrals.find((each) => JSON.stringify(each.limits) !== JSON.stringify(limits));
  if (other) throw invalid('All integrals must be over the same rectangle.', other.node);
  const coefficient = renamed(sum(coefficients), variables);
  const moved = (expr: Expr): Expr => simplify(product([negate(divide(ONE, coefficient)), expr]));
  const integrand = sum(integrals.map(({ body }) => moved(body)));
  const [exact, guess] = (['exact', 'guess'] as const).map((field) =>
    statement[field]
      .map((expr) => {
        const stray = nodesOf(expr).find(isIntegral);
        if (stray) throw invalid('Expected a plain formula, without integrals or derivatives.', stray, field);
        return renamed(withValues(expr, values), variables);
      })
      .at(0),
  );
  return {
    ...outline,
    exact,
    guess,
    bound,
    limits,
    coefficient,
    forcing,
    data: moved(renamed(sum(data), variables)),
    integrand,
  };
}

/** An integral without the unknown, such as a definition may hold, as a function of the one variable that it depends on. */
function withKnownIntegrals(sides: Expr[], letters: string[]): Expr[] {
  const ends = integralsIn(sides)
    .filter(hasUnknown)
    .flatMap(({ args }) => args.slice(1).flatMap((end) => constantValue(end) ?? []));
  const start = Math.min(...ends);
  const setting: Setting = {
    domain: [start, Math.max(...ends) > start ? Math.max(...ends) : start + 1],
    letters: [letters[0], 's'],
  };
  const known = (node: Expr): Expr =>
    isIntegral(node) && !hasUnknown(node) && ends.length > 0 ? numeric(node, setting) : mapArgs(node, known);
  return sides.map(known);
}

interface DoubleIntegral extends Pick<RectangleStatement, 'bound' | 'limits'> {
  node: Expr;
  body: Expr;
}

/** With the factors before and between the integral signs moved inside. */
function doubleIntegrals(
  outer: Integral,
  before: Expr[],
  { unknown, variables, kind }: Outline,
): DoubleIntegral[] {
  return expand(outer.args[0]).map(({ known, unknown: [inner, ...more] }) => {
    if (!inner || !isIntegral(inner) || more.length > 0)
      throw invalid(`Expected a double integral, ${PLANE_FORM}.`, outer);
    const body = product([...known, inner.args[0]]);
    const third = nodesOf(body).find(isIntegral);
    if (third) throw invalid('Expected two integral signs, but here is a third.', third);
    const letters = [inner.variable, outer.variable];
    if (new Set([...letters, ...variables]).size < 4)
      throw invalid(`Each integral needs a letter of its own, other than ${variables.join(' and ')}.`, outer);
    const uses = applicationsIn(body);
    if (uses.length === 0) throw invalid(`Expected ${unknown} under this integral.`, inner);
    const bound = (argumentNames(uses[0])[0] === outer.variable ? letters.toReversed() : letters) as [
      string,
      string,
    ];
    for (const use of uses) {
      if (use.args.length !== 2 || argumentNames(use).join() !== bound.join())
        throw invalid(`Under the integral the unknown must be ${unknown}(${bound.join(',')}).`, use);
    }
    const limits = bound.map((letter, axis) =>
      limitsOf(letter === inner.variable ? inner : outer, variables[axis], kind),
    );
    return {
      node: outer,
      bound,
      limits,
      body: renamed(product([...before, body]), [...variables, ...bound]),
    };
  });
}

function limitsOf(node: Integral, variable: string, kind: RectangleKind): DoubleIntegral['limits'][number] {
  const [from, to] = node.args.slice(1).map((end) => constantValue(end) ?? NaN);
  if (Number.isFinite(from) && kind === 'volterra' && isSymbol(node.args[2], variable)) return { from };
  if (kind === 'fredholm' && Number.isFinite(to - from) && from < to) return { from, to };
  throw invalid(
    kind === 'volterra'
      ? `Expected ${node.variable} to run from a number to ${variable}: either both upper limits are the variables, or neither is.`
      : `Expected ${node.variable} to run from a number to a larger one: the domain must be a rectangle.`,
    node,
  );
}

function renamed(expr: Expr, letters: readonly string[]): Expr {
  return simplify(substitute(expr, new Map(letters.map((letter, i) => [letter, symbol('xypq'[i])]))));
}
