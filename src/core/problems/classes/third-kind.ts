import { inField } from '../../failure';
import { formatNumber } from '../../format';
import { integral, product, ZERO } from '../../language/build';
import { constantValue } from '../../language/simplify';
import { contains, replaceSymbol, type Expr } from '../../language/syntax';
import type { RealFunction } from '../../numerics/interval';
import { roughnessAtZero } from '../../numerics/regularity';
import { once } from '../../once';
import { knownFunction, numeric } from '../known';
import { equationClass, Objection } from '../problem';
import { isUnknown, S, T } from '../variables';
import { shifted } from '../volterra/shift';
import { volterraTerms, type VolterraTerm } from '../volterra/term';
import { asInitialValueProblem, fromStartToT, notVolterra } from './initial-value';
import { isValueAt } from './second-kind';
import { commonDenominator, shiftedSetting, type Volterra } from './volterra';

/**
 * uᵢ′ = data + Σ a(t)·ψ(t, u) + Σ ∫₀ᵗ k(t, s)·φ(t, s, u(s)) ds on [0, length], after division by the coefficient of
 * uᵢ′. That may vanish at 0, like t^β in an equation of the third kind, so a and k may be unbounded there.
 */
export interface ThirdKind extends Pick<
  Volterra,
  'start' | 'length' | 'variable' | 'guess' | 'linear' | 'regularity' | 'denominator'
> {
  /** uᵢ(0) + ∫₀ᵗ data. */
  g: RealFunction[];
  /** Each a·ψ as the term ∫₀ᵗ a(s)·ψ(s, u(s)) ds that it integrates to. */
  local: VolterraTerm[];
  /** The integrals, as they stand beside u′. */
  terms: VolterraTerm[];
}

/** An exponent this near to the limit of integrability is on it, as far as it can be measured. */
const MARGIN = 1e-4;

export const asThirdKind = equationClass((problem): ThirdKind | Objection => {
  const system = asInitialValueProblem(problem);
  if (system instanceof Objection) return system;
  if (system.some(({ order, lower }) => order !== 1 || lower.length > 0))
    return new Objection('Takes equations of the first order: one first derivative in each, and no other.');
  const integrals = system.map((equation) => equation.integrals.map((term) => fromStartToT(term, problem)));
  if (integrals.flat().includes(undefined)) return notVolterra(problem);
  const isMisplaced = (node: Expr): boolean =>
    node.type === 'integral' ? contains(node, isUnknown) : isUnknown(node) && !isValueAt(node, 's');
  if (integrals.flat().some((term) => contains(term!.density, isMisplaced)))
    return new Objection(`Under the integral, the unknown must be taken at ${problem.letters[1]} alone.`);

  const [start] = problem.domain;
  const setting = shiftedSetting(problem);
  const length = setting.domain[1];
  const inS = (expr: Expr): Expr => replaceSymbol(expr, 't', S);
  const termsOf = (i: number, kernel: Expr, density: Expr): VolterraTerm[] => {
    const k = numeric(shifted(kernel, start), setting);
    return constantValue(k) === 0
      ? []
      : volterraTerms(i, k, shifted(density, start), problem.unknowns, setting);
  };
  const local = system.flatMap((equation, i) =>
    equation.local.flatMap(({ coefficient, core }) => termsOf(i, inS(coefficient), inS(core))),
  );
  const terms = integrals.flatMap((own, i) =>
    own.flatMap((term) => termsOf(i, product(term!.factors), term!.density)),
  );
  if (terms.some(({ lambda }) => lambda >= 1))
    return new Objection('The kernel is not integrable at the left end of the range of integration.');
  // The power of t that each term makes of a constant, once the equation is integrated.
  const powers = [...local.map(({ corner }) => corner), ...terms.map(({ corner }) => corner + 1)];
  if (Math.min(...powers) < MARGIN)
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
    denominator: () => commonDenominator(exponents().filter(Number.isFinite)),
  };
});
