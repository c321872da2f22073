import { familyNodes } from '../../../numerics/approximation/nodes';
import { maxNorm } from '../../../numerics/linalg/vector';
import { asCordial, checkSpectrum, type Cordial } from '../../../problems/classes/cordial';
import { withProductKernels } from '../../../problems/classes/volterra/product-kernels';
import { formatError } from '../../../support/format';
import { byDegree, defineMethod } from '../../descriptor/method';
import type { NumberOption } from '../../descriptor/options';
import { degreeOption } from '../../descriptor/shared-options';
import { collocateGlobally, type SchemeByDegree } from './collocate';
import { kernelInterpolation } from './interpolated-kernel';
import { approximationOrder, volterraRoughness } from './order';
import { spectralCost, spectralResult } from './result';
import { ampleRulePoints, rescaledOperator } from './rule';
import { mappedSpace } from './space';
import { checkingDegree, estimateFigure, tauEstimate } from './tau-estimate';

interface TauCordialOptions {
  degree: number;
  jacobiA: number;
  jacobiB: number;
  interpolateKernel: boolean;
  extraDegree?: number;
}

const jacobiExponent = (letter: string, end: string, value: number): NumberOption => ({
  type: 'number',
  label: `Jacobi exponent ${letter}`,
  help: `The exponent of the nodes’ weight at the ${end} end. The convergence proof covers values below −1/3.`,
  default: value,
  min: -0.99,
  max: 2,
  slider: { max: 0, step: 0.01 },
});

const orderOf = (equation: Cordial): number | undefined =>
  approximationOrder(volterraRoughness(equation), 1, undefined);

/**
 * Collocation at the zeros of the Jacobi polynomial P^(a,b) of degree N + 1, with its own error estimate. O(N³).
 * Shahmorad, Mostafazadeh and Erdogan (2025).
 */
export const tauCordial = defineMethod<Cordial, TauCordialOptions>({
  id: 'tau-cordial',
  name: 'Jacobi tau-collocation',
  summary: 'One polynomial for a linear cordial equation, with an error estimate from a second solve.',
  reference: 'shahmorad2025',
  takes: (problem) => withProductKernels(asCordial(problem)),
  options: {
    degree: degreeOption,
    jacobiA: jacobiExponent('a', 'right', -2 / 3),
    jacobiB: jacobiExponent('b', 'left', -3 / 4),
    interpolateKernel: {
      type: 'boolean',
      label: 'Interpolate the kernel',
      help: 'In a kernel k/√(t² − s²), replace k by its interpolant at the nodes, as the paper does. Other kernels stay exact.',
      default: true,
      advanced: true,
    },
    extraDegree: {
      type: 'number',
      label: 'Extra degree M − N',
      help: 'The error is estimated at degree M. Left to the method, M is N + 1 unless 2N + 2 shows a clearly larger error.',
      min: 1,
      max: 402,
      integer: true,
      slider: { max: 16 },
      advanced: true,
    },
  },
  refinement: byDegree,
  order: orderOf,
  cost({ degree, extraDegree }, equation) {
    const at = (n: number) => spectralCost(equation, n, ampleRulePoints(n) * equation.terms.length);
    const own = at(degree);
    const higher = at(extraDegree === undefined ? checkingDegree(degree) : degree + extraDegree);
    return { ...own, bytes: own.bytes + higher.bytes, operations: 2 * own.operations + higher.operations };
  },
  solve(equation, { degree, jacobiA, jacobiB, interpolateKernel, extraDegree }, monitor) {
    const warnings = monitor.stage('estimate', () => checkSpectrum(equation));
    const schemes: SchemeByDegree = (n) => {
      const space = mappedSpace(equation.length, familyNodes('gauss', n + 1, jacobiA, jacobiB));
      const exact = rescaledOperator(equation.terms, { points: ampleRulePoints(n) });
      if (!interpolateKernel) return { space, operator: exact };
      const changes = equation.terms.map((term) => kernelInterpolation(term, space));
      return { space, operator: (t) => exact(t).map((quadrature, i) => changes[i](quadrature)) };
    };
    const root = collocateGlobally(equation, schemes, degree, monitor);
    const estimate = monitor.stage('estimate', () =>
      tauEstimate(root, schemes, extraDegree, () => orderOf(equation)),
    );
    const { largest, pointwise, source, extra } = estimate;
    if (largest > Math.max(0.1 * maxNorm(root.x), 1e-12))
      warnings.push(
        `The error is about ${formatError(largest)}, so this degree is too low for the solution. Raise it.`,
      );
    return {
      ...spectralResult(root, [estimateFigure(root, estimate)]),
      warnings,
      estimate: { largest, pointwise, source },
      chosen: { extraDegree: extra },
    };
  },
});
