import { product, ZERO } from '../../../language/build';
import { constantValue } from '../../../language/simplify';
import { replaceSymbol } from '../../../language/syntax';
import { barycentricBasis, combine } from '../../../numerics/approximation/lagrange';
import { chebyshevNodes } from '../../../numerics/approximation/nodes';
import { roughnessAtZero } from '../../../numerics/approximation/regularity';
import { maxNorm } from '../../../numerics/linalg/vector';
import { once } from '../../../support/cache';
import { attempt, Failure } from '../../../support/failure';
import { knownFunction, requireBounded } from '../../normal-form/known-function';
import { S } from '../../normal-form/variables';
import { equationClass, Objection, type Problem } from '../../problem';
import { abelKernel } from '../../rewrite/integrated';
import { shifted } from '../../rewrite/shift';
import { asInitialValueProblem } from '../initial-value';
import { asCompactVolterra, shiftedSetting, shiftedTerms, type Volterra } from './index';
import type { VolterraTerm } from './term';

/** A Volterra equation as hp collocation treats it. Its `regularity` also counts the roughness of what is sampled. */
export interface SampledVolterra extends Volterra {
  /** The terms whose kernel is (t − s)^−ν times something fit to be sampled. The others are integrated exactly. */
  sampled: ReadonlySet<VolterraTerm>;
}

export const asSampledVolterra = equationClass((problem): SampledVolterra | Objection => {
  const usual = asCompactVolterra(problem);
  if (usual instanceof Objection) return usual;
  const { equation, data } = withDataApart(problem) ?? { equation: usual, data: [] };
  const terms = [...equation.terms, ...data];
  const sampled = terms.filter((term) => canBeSampled(term, usual.length));
  return {
    ...equation,
    terms,
    sampled: new Set(sampled),
    regularity: once(() => {
      const delay = problem.declared ? 0 : vanishingOrder(usual);
      const orders = sampled.map((term) => samplingOrder(term, usual) + (data.includes(term) ? 0 : delay));
      const ofData = delay > 0 ? usual.g.map((g) => roughnessAtZero(g, usual.length)) : [];
      return Math.min(usual.regularity() + delay, ...ofData, ...orders);
    }),
    denominator: usual.denominator,
    roughPoints: usual.roughPoints,
  };
});

/** For D^α u = f + …, the equation without f, and J^α f as a term. Undefined unless every f is bounded and unbroken. */
function withDataApart(problem: Problem): { equation: Volterra; data: VolterraTerm[] } | undefined {
  const system = asInitialValueProblem(problem);
  if (system instanceof Objection) return undefined;
  const [start] = problem.domain;
  const setting = shiftedSetting(problem);
  const isFit = system.every(({ order, data, leadingZero }) => {
    if (order === 0 || leadingZero !== undefined) return false;
    const name = 'The right side';
    const f = attempt(() =>
      requireBounded(knownFunction(shifted(data, start), name, setting), name, setting),
    );
    return !(f instanceof Failure) && f.breaks.length === 0;
  });
  if (!isFit) return undefined;
  const equations = problem.equations.map((equation) => ({ ...equation, data: ZERO }));
  const homogeneous = asCompactVolterra({ ...problem, equations });
  if (homogeneous instanceof Objection) return undefined;
  const dataTerms = system.flatMap(({ order, data }, i) =>
    constantValue(data) === 0
      ? []
      : shiftedTerms(problem, i, product(abelKernel(order)), replaceSymbol(data, 't', S)),
  );
  return { equation: homogeneous, data: dataTerms };
}

const NODES = chebyshevNodes(10);

function canBeSampled(
  { isProduct, hasBreaks, lambda, factor, integrand }: VolterraTerm,
  length: number,
): boolean {
  if (!isProduct || hasBreaks || lambda > 0 || integrand().roughEnds === 2) return false;
  // A factor such as t/(t + s) looks the same on every scale, so no first cell is short enough to resolve it.
  const t = length * 2 ** -100;
  const profile = (x: number): number => factor(t, x * t, (1 - x) * t) * x ** lambda;
  const values = NODES.map(profile);
  return (
    Math.abs(combine(barycentricBasis(NODES), values, 0, 1e-4) - profile(1e-4)) <= 1e-10 * maxNorm(values)
  );
}

/** A linear equation whose data start like t^q has such a solution, and its kernels' singular powers come q later. */
function vanishingOrder({ g, terms, linear, length }: Volterra): number {
  const zero = g.map(() => 0);
  if (!linear || terms.some(({ density }) => density(length, 0.61 * length, zero) !== 0)) return 0;
  const h = length * 2 ** -12;
  const orders = g.map((gi) => (gi(0) === 0 ? Math.floor(Math.log2(gi(2 * h) / gi(h)) + 0.01) : 0));
  return Math.min(...orders.map((q) => (q > 0 && q < Infinity ? q : 0)));
}

/** Sampling a power s^ρ on a first cell of width h errs by h^(ρ+1−ν) on that cell, and by h^(ρ+1) far from it. */
function samplingOrder({ factor, density, nu }: VolterraTerm, { g, length }: Volterra): number {
  const u = g.map((gi) => gi(0) || 0.37);
  const sampled = (s: number): number => factor(length, s, length - s) * density(length, s, u);
  return roughnessAtZero(sampled, length / 2) + Math.min(1, 1 - nu);
}
