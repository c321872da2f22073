import type { Volterra } from '../../../problems/classes/volterra';
import { defineMethod } from '../../descriptor/solver';
import { collocateGlobally, type SchemeByDegree } from './collocate';
import { tauMuntzDescriptor, type MuntzOptions } from './descriptors';
import { quadraturePointsFigure } from './figures';
import { muntzFigures, muntzZeros } from './muntz-basis';
import { approximationOrder, smoothingExponent, volterraRoughness } from './order';
import { spectralCost, spectralResult } from './result';
import { ampleRulePoints, rescaledOperator, type RuleShape } from './rule';
import { mappedSpace } from './system';

const exponentOf = (equation: Volterra, { beta }: MuntzOptions): number =>
  beta ?? 1 / smoothingExponent(equation);

const ruleOf = (degree: number, beta: number, mapped: boolean): RuleShape =>
  mapped ? { points: ampleRulePoints(degree), rho: 1 / beta } : { points: degree + 1 };

/**
 * Collocation by polynomials in t^β, at the zeros of the Müntz–Jacobi function of index N + 1, where the tau
 * remainder vanishes. The unknowns are nodal values, which give the same function as the paper's coefficients.
 * O(N³). Shahmorad, Mostafazadeh and Erdogan (2025).
 */
export const tauMuntz = defineMethod(tauMuntzDescriptor, {
  order(equation, values) {
    const gamma = volterraRoughness(equation);
    const order = approximationOrder(gamma, 1 / exponentOf(equation, values), equation.denominator());
    // A Gauss rule in s errs by N^(−2 − 2γ) on sᵞ.
    return values.mapped || gamma === Infinity ? order : Math.min(order ?? Infinity, 2 + 2 * gamma);
  },
  cost: ({ degree, mapped }, equation) =>
    spectralCost(equation, degree, ruleOf(degree, 1, mapped).points * equation.terms.length),
  solve(equation, values, monitor) {
    const beta = exponentOf(equation, values);
    const schemes: SchemeByDegree = (n) => ({
      space: mappedSpace(equation.length, muntzZeros(n + 1, beta), 1 / beta),
      operator: rescaledOperator(equation.terms, ruleOf(n, beta, values.mapped)),
    });
    const root = collocateGlobally(equation, schemes, values.degree, monitor);
    const figures = [...muntzFigures(equation, values.degree, beta), quadraturePointsFigure(root)];
    return { ...spectralResult(root, figures), chosen: { beta } };
  },
});
