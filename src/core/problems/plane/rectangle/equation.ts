import { compile } from '../../../language/compile';
import type { Expr } from '../../../language/syntax';
import { uniformPoints, type Interval } from '../../../numerics/approximation/interval';
import { maxNorm } from '../../../numerics/linalg/vector';
import type { Rectangle } from '../../../numerics/quadrature/plane';
import { Failure, inOption } from '../../../support/failure';
import { formatError, formatNumber } from '../../../support/format';
import { warn } from '../../../support/warning';
import { breakpointsOf } from '../../kernel/breakpoints';
import type { ReadProblem } from '../../problem';
import { invalid } from '../../statement/invalid';
import { accurateIntegral } from './forcing';
import { rectangleTerms, type RectangleTerm, type Surface } from './kernel';
import type { RectangleStatement } from './statement';

/** u = g + the terms. All that a method may know: the exact solution is not part of it. */
export interface RectangleEquation extends Pick<RectangleStatement, 'unknown' | 'variables'> {
  domain: Rectangle;
  terms: RectangleTerm[];
  isLinear: boolean;
  g: Surface;
  /** g is a typed formula without roots, logarithms or the like. */
  hasSmoothData: boolean;
  /** The values of the integrand that one value of g takes. */
  samples: number;
  guess?: Surface;
}

export type RectangleProblem = ReadProblem<RectangleEquation, Surface>;

/** `ends` are the far sides for a Volterra equation, by default 1 beyond the near ones. */
export function rectangleProblem(
  statement: RectangleStatement,

  ends: readonly (number | undefined)[] = [],
): RectangleProblem {
  const { unknown, variables, limits, forcing, data, exact: solution, guess: start } = statement;
  const [first, second] = limits.map(({ from, to }, k): Interval => [from, to ?? ends[k] ?? from + 1]);
  const domain = [first, second] as const;
  const surface =
    (option: string, name: string, f: Surface): Surface =>
    (x, y) => {
      const value = f(x, y);
      if (Number.isFinite(value)) return value;
      throw new Failure(
        'not-finite',
        `${name} is not a finite number at ${variables[0]} = ${formatNumber(x)}, ${variables[1]} = ${formatNumber(y)}. Look for a division by zero, or a root or logarithm of a negative number.`,
        { option },
      );
    };
  const compiled = (expr: Expr): Surface => compile(expr, ['x', 'y']);
  const terms = inOption('equation', () => {
    refuseVanishing(compiled(statement.coefficient), domain, statement);
    return rectangleTerms(statement, domain);
  });
  const equation: RectangleEquation = {
    unknown,
    variables,
    domain,
    terms,
    isLinear: terms.every(({ isLinear }) => isLinear),
    g: surface('equation', 'The right side', compiled(data)),
    hasSmoothData: !forcing && breakpointsOf(data).every(({ divisor }) => divisor),
    samples: 1,
    guess: start && surface('guess', 'The guess', compiled(start)),
  };
  if (!solution) return { problem: equation, warnings: [] };

  const exact = surface('exact', 'The exact solution', compiled(solution));
  const { integral, samples, doubt, probes } = accurateIntegral(
    terms,
    domain,
    solution,
    statement.kind === 'volterra',
  );
  const g = surface('exact', 'The integral of the exact solution', (x, y) => exact(x, y) - integral(x, y));
  if (forcing) {
    const warning = warn(
      'unresolved',
      `${forcing} could be computed only to about ${formatError(doubt)}, since the exact solution or the kernel is too rough. Smaller errors mean nothing.`,
    );
    return {
      problem: { ...equation, g, samples },
      exact,
      warnings: doubt > (statement.kind === 'volterra' ? 1e-11 : 1e-6) ? [warning] : [],
    };
  }
  const miss = maxNorm(probes.map(([x, y]) => g(x, y) - equation.g(x, y)));
  const isOff = miss > (1e-6 + 10 * doubt) * maxNorm(probes.map(([x, y]) => exact(x, y)));
  const warning = warn(
    'exact-mismatch',
    `The given exact solution misses the equation by ${formatError(miss)}, so the error means nothing. Correct it, clear it, or add f(${variables.join(',')}) to the equation.`,
  );
  return { problem: equation, exact, warnings: isOff ? [warning] : [] };
}

function refuseVanishing(
  c: Surface,
  [across, along]: Rectangle,
  { unknown, variables }: RectangleStatement,
): void {
  const values = uniformPoints(across, 33).flatMap((x) => uniformPoints(along, 33).map((y) => c(x, y)));
  if (!values.every((value) => value * values[0] > 0))
    throw invalid(
      `The factor of ${unknown}(${variables.join(',')}) vanishes on the rectangle, so the equation is not of the second kind.`,
    );
}
