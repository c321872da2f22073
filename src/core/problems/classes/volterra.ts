import { attempt, Failure, inField } from '../../failure';
import { formatNumber } from '../../format';
import { integral, multiply, number, product, sum, ZERO } from '../../language/build';
import { replaceSymbol, contains, substitute, type Expr } from '../../language/syntax';
import type { RealFunction } from '../../numerics/interval';
import { nearestFraction, roughnessAtZero } from '../../numerics/regularity';
import { once } from '../../once';
import { knownFunction, numeric, requireBounded } from '../known';
import { equationClass, Objection, type Problem } from '../problem';
import { isUnknown, S, T, type Setting } from '../variables';
import { shifted } from '../volterra/shift';
import { volterraTerms, type VolterraTerm } from '../volterra/term';
import { asInitialValueProblem, fromStartToT, notVolterra } from './initial-value';
import { abelKernel, asIntegralEquation, taylorPolynomial } from './integrated';
import { isValueAt } from './second-kind';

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
}

/** Every Volterra equation of the second kind or cordial, and every initial value problem that integrates to one. */
export const asVolterra = equationClass((original): Volterra | Objection => {
  const problem = asIntegralEquation(original);
  const system = problem instanceof Objection ? problem : asInitialValueProblem(problem);
  if (system instanceof Objection) return system;
  const integrals = system.map((equation) => equation.integrals.map((term) => fromStartToT(term, original)));
  if (integrals.flat().includes(undefined)) return notVolterra(original);
  if (
    integrals
      .flat()
      .some((term) =>
        contains(term!.density, (node) =>
          node.type === 'integral' ? contains(node, isUnknown) : isUnknown(node) && !isValueAt(node, 's'),
        ),
      )
  )
    return new Objection(`Under the integral, the unknown must be taken at ${original.letters[1]} alone.`);
  return volterraOf(
    original,
    system.map(({ data }, i) => ({
      data,
      integrals: integrals[i].map((term) => ({ kernel: product(term!.factors), density: term!.density })),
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
  const from = (letter: string): string =>
    a === 0 ? letter : `${letter} ${a > 0 ? '−' : '+'} ${formatNumber(Math.abs(a))}`;
  return { domain: [0, b - a], letters: [from(letters[0]), from(letters[1])] };
}

interface Formulas {
  data: Expr;
  integrals: { kernel: Expr; density: Expr }[];
}

function volterraOf(problem: Problem, equations: Formulas[]): Volterra | Objection {
  const [start] = problem.domain;
  const setting = shiftedSetting(problem);
  const length = setting.domain[1];
  const terms = equations
    .flatMap(({ integrals }, i) =>
      integrals.map(({ kernel, density }) => ({
        i,
        kernel: numeric(shifted(kernel, start), setting),
        density: shifted(density, start),
      })),
    )
    .flatMap(({ i, kernel, density }) =>
      kernel.type === 'number' && kernel.value === 0
        ? []
        : volterraTerms(i, kernel, density, problem.unknowns, setting),
    );
  const worst = terms.find(({ corner, lambda }) => corner < -CORDIAL || lambda >= 1);
  if (worst)
    return new Objection(
      `The kernel’s exponents on the diagonal and at the left end add up to ν + λ = ${formatNumber(1 - worst.corner, 3)}, with λ = ${formatNumber(worst.lambda, 3)}, so its integral is unbounded there. This method needs ν + λ < 1.`,
    );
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
    cordial: terms.some(({ corner }) => corner <= CORDIAL),
    regularity: () =>
      problem.declared?.kind === 'algebraic' ? 1 - problem.declared.exponent : Math.min(...exponents()),
    denominator: () =>
      commonDenominator([...exponents(), ...terms.map(({ corner }) => corner)].filter(Number.isFinite)),
  };
}

/** A corner exponent this small is zero, as far as it can be measured. */
const CORDIAL = 1e-4;

/** How rough the term makes a constant: the first singular power of the solution, unless the data have a worse. */
function roughnessOfImage({ formula, corner }: VolterraTerm, g: RealFunction[], setting: Setting): number {
  const constants = new Map(g.map((gi, j) => [`u${j}`, number(gi(0) + 0.37 * (Math.abs(gi(0)) || 1))]));
  const image = integral(substitute(formula, constants), 's', ZERO, T);
  const measured = attempt(() =>
    roughnessAtZero(knownFunction(image, 'The integral', setting).at, setting.domain[1]),
  );
  if (measured instanceof Failure) return Number.isInteger(corner) ? Infinity : corner;
  return Math.abs(measured - corner) < 0.01 && !Number.isInteger(measured) ? corner : measured;
}

export function commonDenominator(exponents: number[]): number | undefined {
  const isWhole = (x: number): boolean => nearestFraction(x, 1e-9, 1) !== undefined;
  return Array.from({ length: 30 }, (_, i) => i + 1).find((q) => exponents.every((x) => isWhole(q * x)));
}
