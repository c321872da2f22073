import { asCompactVolterra, type Volterra } from '../../../problems/classes/volterra';
import { withProductKernels } from '../../../problems/classes/volterra/product-kernels';
import { byDegree, defineMethod } from '../../descriptor/method';
import { degreeOption } from '../../descriptor/shared-options';
import { collocateGlobally, type SchemeByDegree } from './collocate';
import { quadraturePointsFigure } from './figures';
import { muntzFigures, muntzZeros } from './muntz-basis';
import { approximationOrder, smoothingExponent, volterraRoughness } from './order';
import { spectralCost, spectralResult } from './result';
import { ampleRulePoints, rescaledOperator, type RuleShape } from './rule';
import { mappedSpace } from './space';

interface MuntzOptions {
  degree: number;
  beta?: number;
  mapped: boolean;
}

const exponentOf = (equation: Volterra, { beta }: MuntzOptions): number =>
  beta ?? 1 / smoothingExponent(equation);

const ruleOf = (degree: number, beta: number, mapped: boolean): RuleShape =>
  mapped ? { points: ampleRulePoints(degree), rho: 1 / beta } : { points: degree + 1 };

/**
 * Collocation by polynomials in t^β, at the zeros of the Müntz–Jacobi function of index N + 1, where the tau
 * remainder vanishes. The unknowns are nodal values, which give the same function as the paper's coefficients.
 * O(N³). Shahmorad, Mostafazadeh and Erdogan (2025).
 */
export const tauMuntz = defineMethod<Volterra, MuntzOptions>({
  id: 'tau-muntz',
  name: 'Müntz–Jacobi tau-collocation',
  summary:
    'One polynomial in a fractional power of the variable, which follows the singularity at the left end.',
  reference: 'shahmorad2025',
  takes: (problem) => withProductKernels(asCompactVolterra(problem)),
  options: {
    degree: degreeOption,
    beta: {
      type: 'number',
      label: 'Basis exponent β',
      help: 'The basis is polynomial in t^β. Left to the method, it is 1/q if the solution is a series in t^(1/q) with a small q, and otherwise between 1/4 and 1/10, by how rough the solution is.',
      min: 0.1,
      max: 1,
      slider: { min: 0.25, step: 0.05 },
    },
    mapped: {
      type: 'boolean',
      label: 'Mapped rule',
      help: 'Integrate in the variable of the basis. The paper’s own rule does not, and converges only algebraically.',
      default: true,
    },
  },
  refinement: byDegree,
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
