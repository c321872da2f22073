import { divide, negate, ONE, product, subtract, sum, symbol } from '../../../language/build';
import { parseEquation, parseExpression, unknownFunction } from '../../../language/parse';
import { constantValue, simplify } from '../../../language/simplify';
import {
  CONSTANTS,
  freeSymbols,
  nodesOf,
  substitute,
  type Equation,
  type Expr,
} from '../../../language/syntax';
import { attempt, Failure } from '../../../support/failure';
import { expand } from '../../normal-form/terms';
import { isSymbol, isUnknown } from '../../normal-form/variables';
import { invalid, withoutHead } from '../../statement/read';

export type RectangleKind = 'fredholm' | 'volterra';

/** The part that each name plays in an equation in two variables. */
interface Outline {
  equation: Equation;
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
  forcing?: Application;
  integrand: Expr;
}

type Application = Extract<Expr, { type: 'apply' }>;
type Integral = Extract<Expr, { type: 'integral' }>;

const FORM = 'as in u(x,y) = 1 + int(int(x*q*u(p,q), p, 0, 1), q, 0, 1)';
const isIntegral = (node: Expr): node is Integral => node.type === 'integral';
const applicationsIn = (expr: Expr): Application[] => nodesOf(expr).filter((node) => node.type === 'apply');
const namesOf = ({ args }: Expr): string[] =>
  args.flatMap((arg) => (arg.type === 'symbol' ? [arg.name] : []));
const outside = (expr: Expr): Expr[] => (isIntegral(expr) ? [] : [expr, ...expr.args.flatMap(outside)]);

/** Parses, and does no more. */
function outlineOf(text: string): Outline {
  const equation = parseEquation(text);
  const whole = subtract(equation.left, equation.right);
  const integrals = nodesOf(whole).filter(isIntegral);
  const isPair = (node: Expr): boolean => node.args.length === 2;
  const integrated = integrals.flatMap(applicationsIn).filter(isPair);
  const alone = outside(whole).filter((node): node is Application => node.type === 'apply' && isPair(node));
  if (integrated.length === 0)
    throw invalid(`Expected an unknown of two variables under a double integral, ${FORM}.`);
  const own = alone.find(({ name }) => integrated.some((node) => node.name === name));
  if (!own)
    throw invalid(
      `The unknown must also stand outside the integral, ${FORM}: equations of the first kind are not solved on a rectangle.`,
      integrated.at(-1),
    );
  const [x, y] = namesOf(own);
  if (y === undefined || x === y)
    throw invalid(`Expected two different letters here, as in ${own.name}(x,y).`, own);
  const isMoving = integrals.some(({ args }) =>
    args.slice(1).some((end) => isSymbol(end, x) || isSymbol(end, y)),
  );
  return { equation, unknown: own.name, variables: [x, y], kind: isMoving ? 'volterra' : 'fredholm' };
}

/** Undefined for a text that is no equation of the second kind in two variables. */
export function rectangleKindOf(text: string): RectangleKind | undefined {
  const outline = attempt(() => outlineOf(text));
  return outline instanceof Failure ? undefined : outline.kind;
}

export function readRectangleStatement(text: string): RectangleStatement {
  const outline = outlineOf(text);
  const { equation, unknown, variables } = outline;
  const whole = subtract(equation.left, equation.right);
  refuseParameters(whole, variables);
  for (const node of nodesOf(whole))
    if (node.type === 'caputo' || (node.type === 'apply' && node.primes > 0))
      throw invalid('Derivatives are not supported on a rectangle.', node);

  const [coefficients, data]: Expr[][] = [[], []];
  const integrals: DoubleIntegral[] = [];
  let forcing: Application | undefined;
  for (const { known, unknown: factors } of expand(whole)) {
    const [factor] = factors;
    const stray = known.flatMap((each) => nodesOf(each)).find(isIntegral);
    if (stray)
      throw invalid(
        `Every integral must hold ${unknown}. Write this one’s value, or move its integrand into the other.`,
        stray,
      );
    if (!factor) data.push(product(known));
    else if (factors.length === 1 && isIntegral(factor))
      integrals.push(...doubleIntegrals(factor, known, outline));
    else if (
      factors.length > 1 ||
      factor.type !== 'apply' ||
      factor.args.length !== 2 ||
      namesOf(factor).join() !== variables.join()
    )
      throw invalid(
        `Outside the integral there may only be known functions and multiples of ${unknown}(${variables.join(',')}).`,
        factors.flatMap((each) => nodesOf(each)).find(({ span }) => span),
      );
    else if (factor.name === unknown) coefficients.push(product(known));
    else if (forcing && forcing.name !== factor.name) throw undefinedFunction(factor);
    else forcing = factor;
  }
  const [{ bound, limits }] = integrals;
  const other = integrals.find((each) => JSON.stringify(each.limits) !== JSON.stringify(limits));
  if (other) throw invalid('All integrals must be over the same rectangle.', other.node);
  const coefficient = renamed(sum(coefficients), variables);
  const moved = (expr: Expr): Expr => simplify(product([negate(divide(ONE, coefficient)), expr]));
  const integrand = sum(integrals.map(({ body }) => moved(body)));
  return {
    ...outline,
    bound,
    limits,
    coefficient,
    forcing,
    data: moved(renamed(sum(data), variables)),
    integrand,
  };
}

/** A known function of the equation's two variables, in x and y. Undefined for an empty text. */
export function readSurface(text: string, { variables }: Outline): Expr | undefined {
  if (text.trim() === '') return undefined;
  const expr = parseExpression(withoutHead(text), { values: variables });
  const stranger = nodesOf(expr).find((node) => isUnknown(node) || isIntegral(node));
  if (stranger?.type === 'apply') throw unknownFunction(stranger.name, stranger.span!);
  if (stranger) throw invalid('Expected a plain formula, without integrals or derivatives.', stranger);
  refuseParameters(expr, variables);
  return renamed(expr, variables);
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
      throw invalid(`Expected a double integral, ${FORM}.`, outer);
    const body = product([...known, inner.args[0]]);
    const third = nodesOf(body).find(isIntegral);
    if (third) throw invalid('Expected two integral signs, but here is a third.', third);
    const letters = [inner.variable, outer.variable];
    if (new Set([...letters, ...variables]).size < 4)
      throw invalid(`Each integral needs a letter of its own, other than ${variables.join(' and ')}.`, outer);
    const uses = applicationsIn(body);
    if (uses.length === 0) throw invalid(`Expected ${unknown} under this integral.`, inner);
    const bound = (namesOf(uses[0])[0] === outer.variable ? letters.toReversed() : letters) as [
      string,
      string,
    ];
    for (const use of uses) {
      if (use.name !== unknown) throw undefinedFunction(use);
      if (use.args.length !== 2 || namesOf(use).join() !== bound.join())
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

function refuseParameters(expr: Expr, variables: readonly string[]): void {
  for (const [name, node] of freeSymbols(expr))
    if (!variables.includes(name) && !CONSTANTS.has(name))
      throw invalid(
        `${name} has no value here. The variables are ${variables.join(' and ')}; write a number in its place.`,
        node,
      );
}

const undefinedFunction = (node: Application): Failure =>
  invalid(`${node.name} is not defined. Write its formula in its place.`, node);
