import {
  divide,
  isNumber,
  multiply,
  negate,
  product,
  select,
  subtract,
  sum,
  ZERO,
} from '../../language/build';
import { compile } from '../../language/compile';
import { differentiate } from '../../language/differentiate';
import { simplify } from '../../language/simplify';
import { dependsOn, keyOf, nodesOf, type Expr } from '../../language/syntax';
import { probePoints, uniformPoints, type RealFunction } from '../../numerics/approximation/interval';
import { valueAt, type SurveyedIntegrand } from '../../numerics/quadrature/integrand';
import { inField } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { breaksIn } from '../kernel/breakpoints';
import { kernelOf, type SurveyedKernel } from '../kernel/index';
import type { Singularity } from '../kernel/singularity';
import { fadesAt, knownFunction, numeric, requireBounded, withLimits } from '../normal-form/known-function';
import { rangesOf, type IntegralTerm } from '../normal-form/normalise';
import { isUnknown, S, type Setting } from '../normal-form/variables';
import { equationClass, Objection, type Problem } from '../problem';
import { asIntegralEquation } from '../rewrite/integrated';
import { withUnknownAsSymbol } from '../rewrite/known-solution';
import { isValueAt, scalarSecondKind } from './second-kind';

/** u(t) − ∫ₐᵇ k(t, s) ψ(s, u(s)) ds = f(t). With ψ = u it is the linear Fredholm equation. */
export interface Hammerstein extends Setting {
  kernel: SurveyedKernel;
  /** The kernel's, unless the user declared another. */
  singularity: Singularity;
  f: RealFunction;
  psi: (s: number, u: number) => number;
  /** ∂ψ/∂u. */
  psiU: (s: number, u: number) => number;
  linear: boolean;
  guess?: RealFunction;
  /** The interior points where the formulas for f, ψ or k(·, s) have a kink or a jump. */
  breaks: number[];
  /** Where f has a feature that a coarse mesh could step over. */
  spikes: () => number[];
}

export const asHammerstein = equationClass((original): Hammerstein | Objection => {
  const problem = asIntegralEquation(original);
  if (problem instanceof Objection) return problem;
  const reading = scalarSecondKind(problem);
  if (reading instanceof Objection) return reading;
  const { equation, coefficient } = reading;
  const objection = equation.integrals.map((term) => objectionTo(term, problem)).find(Boolean);
  const split = objection ?? separate(equation.integrals, problem);
  if (split instanceof Objection) return split;

  const { domain, letters } = problem;

  const k = simplify(negate(divide(split.kernel, coefficient)));
  const compiled = kernelOf(k, problem);
  const found = compiled.singularity();
  const kernel = compiled.surveyed();
  const corner = domain.find((end) => !isCompactAt(kernel, end, problem));
  if (corner !== undefined)
    return new Objection(
      `The kernel grows like 1/distance at ${letters[0]} = ${letters[1]} = ${formatNumber(corner)}, so the operator is not compact, as in a cordial equation.`,
    );

  const [column] = probePoints(domain, 1);
  const across = {
    at: withLimits((t) => valueAt(kernel.row, t, column), 'The kernel', problem),
    breaks: breaksIn(k, 't', domain),
  };
  if (across.breaks.length > 0) requireBounded(across, 'The kernel', problem);
  const f = requireBounded(
    knownFunction(divide(equation.data, coefficient), 'The right side', problem),
    'The right side',
    problem,
  );
  const psi = numeric(withUnknownAsSymbol(split.density), problem);
  const psiU = differentiate(psi, 'u');
  return {
    domain,
    letters,
    kernel,

    singularity: problem.declared ?? found,
    f: f.at,
    psi: compile(psi, ['s', 'u']),
    psiU: compile(psiU, ['s', 'u']),
    linear:
      !dependsOn(psiU, 'u') &&
      !nodesOf(psi).some(
        (node) => node.type === 'call' && ['step', 'sign'].includes(node.name) && dependsOn(node, 'u'),
      ),
    guess: problem.guess.map((expr) =>
      inField(
        'guess',
        () => requireBounded(knownFunction(expr, 'The guess', problem), 'The guess', problem).at,
      ),
    )[0],
    breaks: [...f.breaks, ...across.breaks, ...breaksIn(psi, 's', domain)],
    spikes: f.spikes,
  };
});

export function objectionTo(
  term: IntegralTerm,
  { domain: [a, b], unknowns: [u], letters: [t, s] }: Problem,
): Objection | undefined {
  if (!isNumber(term.outside, 1)) return new Objection('The integral may not be multiplied by the unknown.');
  if (
    nodesOf(term.density).some((node) =>
      node.type === 'integral' ? nodesOf(node).some(isUnknown) : isUnknown(node) && !isValueAt(node, 's'),
    )
  )
    return new Objection(`Under the integral, the unknown must appear as ${u}(${s}) alone.`);
  if (dependsOn(term.density, 't'))
    return new Objection(
      `The integrand must be a product k(${t}, ${s})·ψ(${s}, ${u}(${s})), with no ${t} in ψ.`,
    );
  const slack = 1e-12 * (b - a);
  const ends = uniformPoints([a, b], 257).flatMap(rangesOf(term));
  if (ends.every((end) => end >= a - slack && end <= b + slack)) return undefined;
  return new Objection(
    `The integral reaches outside the domain [${formatNumber(a)}, ${formatNumber(b)}], where ${u} is not known. Change the domain or the limits.`,
  );
}

/** Several integrals make one k·ψ if they share ψ, or share the part of the kernel that depends on t. */
function separate(terms: IntegralTerm[], setting: Setting): { kernel: Expr; density: Expr } | Objection {
  const allEqual = (key: (term: IntegralTerm) => string): boolean => new Set(terms.map(key)).size === 1;
  const [first] = terms;
  if (allEqual(({ density }) => keyOf(simplify(density))))
    return {
      kernel: sum(terms.map((term) => overDomain(term.kernel, term, setting))),
      density: first.density,
    };
  const moving = ({ factors }: IntegralTerm): Expr[] => factors.filter((factor) => dependsOn(factor, 't'));
  if (!allEqual((term) => [keyOf(term.from), keyOf(term.to), ...moving(term).map(keyOf).sort()].join()))
    return new Objection(
      'The integrals must share their nonlinearity or their kernel, so that they make one k·ψ.',
    );
  return {
    kernel: overDomain(numeric(product(moving(first)), setting), first, setting),
    density: sum(
      terms.map(({ factors, density }) =>
        multiply(product(factors.filter((factor) => !dependsOn(factor, 't'))), density),
      ),
    ),
  };
}

/** The kernel of the same integral taken over the whole domain: zero outside the limits. */
export function overDomain(kernel: Expr, { from, to }: IntegralTerm, { domain: [a, b] }: Setting): Expr {
  const isAt = (limit: Expr, end: number): boolean =>
    limit.type === 'number' && Math.abs(limit.value - end) <= 1e-12 * (b - a);
  const below = (limit: Expr, yes: Expr, no: Expr): Expr =>
    isAt(limit, b) ? yes : isAt(limit, a) ? no : select(subtract(limit, S), yes, no);
  return below(to, below(from, ZERO, kernel), below(from, negate(kernel), ZERO));
}

/** Whether the kernel's mass next to a corner of the square vanishes with the distance. */
export function isCompactAt(kernel: SurveyedIntegrand, end: number, { domain }: Setting): boolean {
  const mass = (t: number): number =>
    [0.37, 1.61].reduce(
      (total, share) => total + Math.abs((t - end) * valueAt(kernel.row, t, end + share * (t - end))),
      0,
    );
  return fadesAt(mass, end, domain);
}

export const asLinearFredholm = equationClass((problem): Hammerstein | Objection => {
  const equation = asHammerstein(problem);
  if (equation instanceof Objection || equation.linear) return equation;
  return new Objection(`Takes linear equations only, and this one is nonlinear in ${problem.unknowns[0]}.`);
});
