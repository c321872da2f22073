import { integral, product, ZERO } from '../../language/build';
import { replaceSymbol, type Expr } from '../../language/syntax';
import type { RealFunction } from '../../numerics/approximation/interval';
import { roughnessAtZero } from '../../numerics/approximation/regularity';
import { once } from '../../support/cache';
import { inField } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { knownFunction } from '../normal-form/known-function';
import { S, T } from '../normal-form/variables';
import { equationClass, Objection } from '../problem';
import { shifted } from '../rewrite/shift';
import { asInitialValueProblem, causalIntegrals } from './initial-value';
import { commonDenominator, shiftedSetting, shiftedTerms, type Volterra } from './volterra';
import { roughPointsOf } from './volterra/rough-points';
import { EXPONENT_NOISE, type VolterraTerm } from './volterra/term';

/**
 * uᵢ′ = data + Σ a(t)·ψ(t, u) + Σ ∫₀ᵗ k(t, s)·φ(t, s, u(s)) ds on [0, length], after division by the coefficient of
 * uᵢ′. That may vanish at 0, like t^β in an equation of the third kind, so a and k may be unbounded there.
 */
export interface ThirdKind extends Pick<
  Volterra,
  'start' | 'length' | 'variable' | 'guess' | 'linear' | 'regularity' | 'denominator' | 'roughPoints'
> {
  /** uᵢ(0) + ∫₀ᵗ data. */
  g: RealFunction[];
  /** Each a·ψ as the term ∫₀ᵗ a(s)·ψ(s, u(s)) ds that it integrates to. */
  local: VolterraTerm[];
  /** The integrals, as they stand beside u′. */
  terms: VolterraTerm[];
}

export const asThirdKind = equationClass((problem): ThirdKind | Objection => {
  const system = asInitialValueProblem(problem);
  if (system instanceof Objection) return system;
  if (system.some(({ order, lower }) => order !== 1 || lower.length > 0))
    return new Objection('Takes equations of the first order: one first derivative in each, and no other.');
  const integrals = causalIntegrals(system, problem);
  if (integrals instanceof Objection) return integrals;

  const [start] = problem.domain;
  const setting = shiftedSetting(problem);
  const length = setting.domain[1];
  const inS = (expr: Expr): Expr => replaceSymbol(expr, 't', S);
  const local = system.flatMap((equation, i) =>
    equation.local.flatMap(({ coefficient, core }) => shiftedTerms(problem, i, inS(coefficient), inS(core))),
  );
  const terms = integrals.flatMap((own, i) =>
    own.flatMap((term) => shiftedTerms(problem, i, product(term.factors), term.density)),
  );
  if (terms.some(({ lambda }) => lambda >= 1))
    return new Objection('The kernel is not integrable at the left end of the range of integration.');
  // The power of t that each term makes of a constant, once the equation is integrated.
  const powers = [...local.map(({ corner }) => corner), ...terms.map(({ corner }) => corner + 1)];
  if (Math.min(...powers) < EXPONENT_NOISE)
    return new Objection(
      `After division by the coefficient of the derivative, a term grows like the power ${formatNumber(Math.min(...powers) - 1, 3)} of the distance to the left end. That is not integrable, and the initial value need not fix a solution. This method needs a power above −1.`,
    );

  const g = system.map(({ data, initial }): RealFunction => {
    const { at } = knownFunction(
      integral(inS(shifted(data, start)), 's', ZERO, T),
      'The right side',
      setting,
    );
    return (t) => initial[0] + (t > 0 ? at(t) : 0);
  });
  const exponents = once(() => [
    ...powers,
    ...g.map((gi) => roughnessAtZero(gi, length)),
    ...local.map(({ kernel }) => roughnessAtZero((s) => s * kernel(length, s, length - s), length)),
  ]);
  return {
    start,
    length,
    variable: problem.letters[0],
    g,
    guess: problem.guess.map(
      (expr) => inField('guess', () => knownFunction(shifted(expr, start), 'The guess', setting)).at,
    ),
    local,
    terms,
    linear: [...local, ...terms].every(({ linear }) => linear),
    regularity: () => Math.min(...exponents().filter((exponent) => !Number.isInteger(exponent))),
    denominator: () => commonDenominator(exponents()),
    roughPoints: once(() => roughPointsOf(problem)),
  };
});
