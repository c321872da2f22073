import { integral, isNumber, multiply, number, product, sum, ZERO } from '../../../language/build';
import { replaceSymbol, substitute, type Expr } from '../../../language/syntax';
import type { RealFunction } from '../../../numerics/approximation/interval';
import { roughnessAtZero } from '../../../numerics/approximation/regularity';
import { once } from '../../../support/cache';
import { attempt, Failure, inField } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { knownFunction, numeric, requireBounded } from '../../normal-form/known-function';
import { S, T, type Setting } from '../../normal-form/variables';
import { equationClass, Objection, type Problem } from '../../problem';
import { abelKernel, asIntegralEquation, taylorPolynomial } from '../../rewrite/integrated';
import { distanceName, shifted } from '../../rewrite/shift';
import { asInitialValueProblem, causalIntegrals } from '../initial-value';
import { roughPointsOf } from './rough-points';
import { EXPONENT_NOISE, volterraTerms, type VolterraTerm } from './term';

/**
 * uᵢ(t) = gᵢ(t) + Σ ∫₀ᵗ k(t, s)·φ(t, s, u(s)) ds on [0, length]. Here t and s are distances from `start`,
 * the left end of the user's domain.
 */
export interface Volterra {
  start: number;
  length: number;
  /** The user's letter for the variable. */
  variable: string;
  /** One for each unknown. */
  g: RealFunction[];
  guess: RealFunction[];
  terms: VolterraTerm[];
  linear: boolean;
  /** The strongest exponent ν of any term, or the one that the user declared. */
  nu: number;
  /** Some term is not compact. */
  cordial: boolean;
  /** γ in u = smooth + c·tᵞ + …, as theory expects it from the kernels and the data; ∞ for a smooth solution. */
  regularity: () => number;
  /** The least q for which u is expected to be a series in t^(1/q), if there is a small one. */
  denominator: () => number | undefined;
  /** Where the data have a kink, a jump or a spike. */
  roughPoints: () => number[];
}

/** Every Volterra equation of the second kind or cordial, and every initial value problem that integrates to one. */
export const asVolterra = equationClass((original): Volterra | Objection => {
  const problem = asIntegralEquation(original);
  const system = problem instanceof Objection ? problem : asInitialValueProblem(problem);
  if (system instanceof Objection) return system;
  const integrals = causalIntegrals(system, original);
  if (integrals instanceof Objection) return integrals;
  return volterraOf(
    original,
    system.map(({ data }, i) => ({
      data,
      integrals: integrals[i].map((term) => ({ kernel: product(term.factors), density: term.density })),
    })),
  );
});

/** The same, with a compact operator: what the theories of weakly singular equations assume. */
export const asCompactVolterra = equationClass((problem): Volterra | Objection => {
  const equation = asVolterra(problem);
  if (equation instanceof Objection || !equation.cordial) return equation;
  return new Objection(
    'The kernel’s exponents on the diagonal and at the left end add up to ν + λ = 1, so the operator is cordial and not compact. This method needs ν + λ < 1.',
  );
});

/**
 * For D^α u = F(t, u), the form u = Taylor polynomial + J^α F(·, u) with all of F as the density, its data too.
 * Any other equation is given in the form of `asCompactVolterra`.
 */
export const asFixedPointVolterra = equationClass((problem): Volterra | Objection => {
  const usual = asCompactVolterra(problem);
  const system = asInitialValueProblem(problem);
  if (usual instanceof Objection || system instanceof Objection) return usual;
  if (
    system.some(
      ({ order, lower, integrals, leadingZero }) =>
        order === 0 || lower.length + integrals.length > 0 || leadingZero !== undefined,
    )
  )
    return usual;
  return volterraOf(
    problem,
    system.map(({ order, initial, data, local }) => {
      const F = sum([data, ...local.map(({ coefficient, core }) => multiply(coefficient, core))]);
      return {
        data: taylorPolynomial(initial, problem.domain[0]),
        integrals: [{ kernel: product(abelKernel(order)), density: replaceSymbol(F, 't', S) }],
      };
    }),
  );
});

/** The domain moved to start at 0. Messages then speak of "t − 2". */
export function shiftedSetting({ domain: [a, b], letters }: Setting): Setting {
  return { domain: [0, b - a], letters: [distanceName(letters[0], a), distanceName(letters[1], a)] };
}

/** The terms of ∫ kernel·density in one equation, on the moved domain. A kernel that is 0 has none. */
export function shiftedTerms(
  problem: Problem,
  equation: number,
  kernel: Expr,
  density: Expr,
): VolterraTerm[] {
  const [start] = problem.domain;
  const setting = shiftedSetting(problem);
  const k = numeric(shifted(kernel, start), setting);
  return isNumber(k, 0) ? [] : volterraTerms(equation, k, shifted(density, start), problem.unknowns, setting);
}

interface Formulas {
  data: Expr;
  integrals: { kernel: Expr; density: Expr }[];
}

function volterraOf(problem: Problem, equations: Formulas[]): Volterra | Objection {
  const [start] = problem.domain;
  const setting = shiftedSetting(problem);
  const length = setting.domain[1];
  const terms = equations.flatMap(({ integrals }, i) =>
    integrals.flatMap(({ kernel, density }) => shiftedTerms(problem, i, kernel, density)),
  );
  const worst = terms.find(({ corner }) => corner < -EXPONENT_NOISE);
  if (worst)
    return new Objection(
      `The kernel’s exponents on the diagonal and at the left end add up to ν + λ = ${formatNumber(1 - worst.corner, 3)}, with λ = ${formatNumber(worst.lambda, 3)}, so its integral is unbounded there. This method needs ν + λ < 1.`,
    );
  if (terms.some(({ lambda }) => lambda >= 1))
    return new Objection('The kernel is not integrable at the left end of the range of integration.');
  const functionOf = (expr: Expr, name: string): RealFunction =>
    requireBounded(knownFunction(shifted(expr, start), name, setting), name, setting).at;
  const g = equations.map(({ data }) => functionOf(data, 'The right side'));

  const exponents = once(() => [
    ...g.map((gi) => roughnessAtZero(gi, length)),
    ...terms.map((term) => roughnessOfImage(term, g, setting)),
  ]);
  return {
    start,
    length,
    variable: problem.letters[0],
    g,
    guess: problem.guess.map((expr) => inField('guess', () => functionOf(expr, 'The guess'))),
    terms,
    linear: terms.every(({ linear }) => linear),
    nu: problem.declared?.exponent ?? Math.max(...terms.map(({ nu }) => nu), terms.length ? -Infinity : 0),
    cordial: terms.some(({ corner }) => corner <= EXPONENT_NOISE),
    regularity: () =>
      problem.declared?.kind === 'algebraic' ? 1 - problem.declared.exponent : Math.min(...exponents()),
    denominator: () => commonDenominator([...exponents(), ...terms.map(({ corner }) => corner)]),
    roughPoints: once(() => roughPointsOf(problem)),
  };
}

/** How rough the term makes a constant: the first singular power of the solution, unless the data have a worse. */
function roughnessOfImage({ formula, corner }: VolterraTerm, g: RealFunction[], setting: Setting): number {
  // Off g(0), which is often a zero of the density.
  const constants = new Map(g.map((gi, j) => [`u${j}`, number(gi(0) + 0.37 * (Math.abs(gi(0)) || 1))]));
  const image = integral(substitute(formula, constants), 's', ZERO, T);
  const measured = attempt(() =>
    roughnessAtZero(knownFunction(image, 'The integral', setting).at, setting.domain[1]),
  );
  if (measured instanceof Failure) return Number.isInteger(corner) ? Infinity : corner;
  return Math.abs(measured - corner) < 0.01 && !Number.isInteger(measured) ? corner : measured;
}

export const isWhole = (x: number, tolerance = 1e-9): boolean => Math.abs(x - Math.round(x)) <= tolerance;

/** The least q up to 30 that makes every finite exponent a multiple of 1/q. */
export function commonDenominator(exponents: number[]): number | undefined {
  const finite = exponents.filter(Number.isFinite);
  return Array.from({ length: 30 }, (_, i) => i + 1).find((q) => finite.every((x) => isWhole(q * x)));
}
