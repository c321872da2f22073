import type { EquationDocument } from '../../document/schema';
import { integral, multiply, negate, number, product, sum } from '../../language/build';
import { compile } from '../../language/compile';
import { displayName } from '../../language/letters';
import { constantValue, withValues } from '../../language/simplify';
import {
  contains,
  dependsOn,
  integralsIn,
  nodesOf,
  replaceSymbol,
  type Equation,
  type Expr,
} from '../../language/syntax';
import type { Interval } from '../../numerics/approximation/interval';
import type { Ranges } from '../../numerics/quadrature/survey';
import { inField, type TextField } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { kernelOf } from '../kernel/index';
import type { Singularity } from '../kernel/singularity';
import { withUnknownAtS } from '../rewrite/change-of-variable';
import { withFunctions } from '../rewrite/known-solution';
import { requireCovered, tableRange, withTable } from '../rewrite/table-data';
import { invalid } from '../statement/invalid';
import { boundParameters, type Statement } from '../statement/read';
import { sidesOf } from '../statement/roles';
import { numeric } from './known-function';
import { expand, isAffine, requireFewTerms, type Term } from './terms';
import { hasUnknown, S, T, type Setting } from './variables';

/** coefficient(t) · core, where the core holds unknowns and is not itself an integral: u(t), u′(t), u(t)². */
export interface LocalTerm {
  coefficient: Expr;
  core: Expr;
}

/** outside · ∫ kernel(t, s) · density ds, between limits that may depend on t. */
export interface IntegralTerm {
  /** 1, unless the integral is multiplied by an unknown. */
  outside: Expr;
  from: Expr;
  to: Expr;
  /** Every known factor, from inside and outside the integral; `kernel` is their product. */
  factors: Expr[];
  kernel: Expr;
  /** The factors that hold an unknown. It depends on t only if t cannot be parted from the unknown. */
  density: Expr;
  singularity: Singularity;
}

/** Σ local + Σ integrals = data(t). */
export interface NormalEquation {
  local: LocalTerm[];
  integrals: IntegralTerm[];
  data: Expr;
}

/** An equation analysed once, in the variables t and s and with its parameters replaced by numbers. */
export interface NormalForm extends Setting {
  unknowns: string[];
  equations: NormalEquation[];
  /** Each is an expression that must vanish. */
  conditions: Expr[];
  guess: Expr[];
  /** The points at which the right side was measured, if it comes from a table. */
  samples?: number[];
}

/** The normal form, and apart from it the exact solution, which no method may see. */
export function normalise(
  statement: Statement,
  document: EquationDocument,
): { form: NormalForm; exact: Expr[]; defined: [name: string, formula: Expr][] } {
  const [variable] = statement.variables;
  const renaming = boundParameters(statement, document).set(variable, T);
  const bind = (expr: Expr, field: TextField = 'equation'): Expr =>
    inField(field, () => withValues(expr, renaming));
  const residualOf = ({ left, right }: Equation, field?: TextField): Expr => ({
    type: 'subtract',
    args: [bind(left, field), bind(right, field)],
  });

  if (document.data?.matrix !== undefined)
    throw invalid(
      'An equation takes a table as its data, not a matrix. To compress the matrix, leave the equation out.',
    );
  if (document.data?.image)
    throw invalid(
      'An equation takes a table as its data, not a picture. To restore the picture, leave the equation out.',
    );
  const table = document.data?.table;
  const residuals = statement.equations
    .map((equation) => residualOf(equation))
    .map((residual) => (table ? withTable(residual, statement.forcings, table) : residual));
  const integrals = integralsIn(residuals).filter(hasUnknown);
  const typed = integralsIn(sidesOf(statement.typed ?? statement.equations)).at(0);
  const range = statement.range?.map((end) => constantValue(bind(end)) ?? NaN) as Interval | undefined;
  const setting: Setting = {
    domain: checkedDomain(
      document.domain ?? range ?? domainFromLimits(integrals, table && tableRange(table)),
    ),
    letters: [displayName(variable), displayName(typed?.variable ?? (variable === 's' ? 'y' : 's'))],
  };
  if (table) requireCovered(table, setting.domain);
  const exact = statement.exact.map((expr) => bind(expr, 'exact'));
  const equations = residuals.map((residual) => normalEquation(residual, statement, exact, setting));
  const { unknowns } = statement;
  return {
    form: {
      domain: setting.domain,
      letters: setting.letters,
      unknowns,
      equations,
      conditions: statement.conditions.map((condition) => residualOf(condition, 'conditions')),
      guess: statement.guess.map((expr) => bind(expr, 'guess')),
      samples: table?.values[0],
    },
    exact,
    defined: [...(statement.defined ?? [])].map(([name, expr]) => [name, bind(expr)]),
  };
}

/** Where the limits leave an end open, it is that of the user's table, or of [0, 1]. */
function domainFromLimits(integrals: Expr[], recorded?: Interval): Interval {
  const ends = (side: number): number[] => integrals.flatMap(({ args }) => constantValue(args[side]) ?? []);
  const [lower, upper] = [ends(1), ends(2)];
  const isBounded = integrals.some(({ args }) =>
    args.slice(1).every((limit) => constantValue(limit) !== undefined),
  );
  const [a, b] = [Math.min(...lower, ...upper), Math.max(...lower, ...upper)];
  if (a === Infinity && b === -Infinity && lower.length + upper.length === 0) return recorded ?? [0, 1];
  if (a !== b || isBounded) return [a, b];
  if (recorded) return lower.length > 0 ? [a, recorded[1]] : [recorded[0], b];
  return lower.length > 0 || b <= 0 ? [a, a < 1 ? 1 : a + 1] : [0, b];
}

function checkedDomain([a, b]: Interval): Interval {
  const interval = `[${formatNumber(a, 15)}, ${formatNumber(b, 15)}]`;
  if (!Number.isFinite(b - a))
    throw invalid(`The interval ${interval} is not finite. Give the integral finite limits.`);
  if (!(b - a > 1e-8 * Math.max(Math.abs(a), Math.abs(b), 1e-22)) || b - a > 1e30)
    throw invalid(
      `The interval ${interval} is empty, or too short or too long for floating point. Shift or rescale the variable.`,
    );
  return [a, b];
}

/** The normal form of `residual` = 0. */
export function normalEquation(
  residual: Expr,
  { unknowns, forcings }: Pick<Statement, 'unknowns' | 'forcings'>,
  exact: Expr[],
  setting: Setting,
): NormalEquation {
  const isForcing = (node: Expr): boolean => node.type === 'apply' && forcings.includes(node.name);
  const isSought = (node: Expr): boolean =>
    (node.type === 'apply' || node.type === 'caputo') && unknowns.includes(node.name);
  const equation: NormalEquation = { local: [], integrals: [], data: number(0) };
  const data: Expr[] = [];

  const place = ({ known, unknown }: Term): void => {
    const index = unknown.findIndex((factor) => factor.type === 'integral');
    const node = unknown[index];
    if (unknown.length === 0) data.push(product(known));
    else if (node?.type !== 'integral')
      equation.local.push({ coefficient: product(known), core: product(unknown) });
    else {
      const { body, from, to } = withUnknownAtS({
        body: replaceSymbol(node.args[0], node.variable, S),
        from: node.args[1],
        to: node.args[2],
      });
      if (hasUnknown(from) || hasUnknown(to))
        throw invalid('The limits of an integral may not depend on the unknown.', node);
      const keepWhole = (part: Expr): boolean => !dependsOn(part, 't') && !isAffine(part);
      const parts = expand(body, keepWhole);
      requireFewTerms(equation.integrals.length + parts.length);
      for (const inner of parts) {
        const density = inner.unknown.filter((factor) => dependsOn(factor, 's'));
        const outside = [
          ...unknown.toSpliced(index, 1),
          ...inner.unknown.filter((factor) => !density.includes(factor)),
        ];
        if (density.length === 0)
          place({ known: [...known, integral(product(inner.known), 's', from, to)], unknown: outside });
        else
          equation.integrals.push(
            integralTerm([...known, ...inner.known], product(outside), product(density), [from, to], setting),
          );
      }
    }
  };

  for (const term of expand(residual)) {
    const forcing = term.unknown.flatMap((factor) => nodesOf(factor)).find(isForcing);
    if (!forcing) place(term);
    else if (term.unknown.some((factor) => contains(factor, isSought)))
      throw invalid(
        'Only a right side can be computed from the exact solution. Write this function out.',
        forcing,
      );
  }
  equation.data = contains(residual, isForcing)
    ? withFunctions(leftSide(equation), unknowns, exact, setting.domain[0])
    : negate(sum(data));
  return equation;
}

export function integralTerm(
  factors: Expr[],
  outside: Expr,
  density: Expr,
  [from, to]: Expr[],
  setting: Setting,
): IntegralTerm {
  const kernel = numeric(product(factors), setting);
  const limits = { from: numeric(from, setting), to: numeric(to, setting) };
  const singularity = kernelOf(kernel, setting, rangesOf(limits)).singularity();
  return { outside, ...limits, factors, kernel, density, singularity };
}

/** The range of s for each t, with its ends in order. */
export function rangesOf(limits: Pick<IntegralTerm, 'from' | 'to'>): Ranges {
  const [from, to] = [compile(limits.from, ['t']), compile(limits.to, ['t'])];
  return (t) => [Math.min(from(t), to(t)), Math.max(from(t), to(t))];
}

/** Σ local + Σ integrals, as one expression. */
export function leftSide({ local, integrals }: NormalEquation): Expr {
  return sum([
    ...local.map(({ coefficient, core }) => multiply(coefficient, core)),
    ...integrals.map(({ outside, from, to, kernel, density }) =>
      multiply(outside, integral(multiply(kernel, density), 's', from, to)),
    ),
  ]);
}
