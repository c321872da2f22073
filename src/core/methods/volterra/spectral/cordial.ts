import { familyNodes } from '../../../numerics/approximation/nodes';
import { maxNorm } from '../../../numerics/linalg/vector';
import { checkSpectrum, type Cordial } from '../../../problems/classes/cordial';
import { formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import { defineMethod } from '../../descriptor/solver';
import { collocateGlobally, type SchemeByDegree } from './collocate';
import { tauCordialDescriptor } from './descriptors';
import { kernelInterpolation } from './interpolated-kernel';
import { approximationOrder, volterraRoughness } from './order';
import { spectralCost, spectralResult } from './result';
import { ampleRulePoints, rescaledOperator } from './rule';
import { mappedSpace } from './system';
import { checkingDegree, estimateFigure, tauEstimate } from './tau-estimate';

const orderOf = (equation: Cordial): number | undefined =>
  approximationOrder(volterraRoughness(equation), 1, undefined);

/**
 * Collocation at the zeros of the Jacobi polynomial P^(a,b) of degree N + 1, with its own error estimate. O(N³).
 * Shahmorad, Mostafazadeh and Erdogan (2025).
 */
export const tauCordial = defineMethod(tauCordialDescriptor, {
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
        warn(
          'unresolved',
          `The error is about ${formatError(largest)}, so this degree is too low for the solution. Raise it.`,
        ),
      );
    return {
      ...spectralResult(root, [estimateFigure(root, estimate)]),
      warnings,
      estimate: { largest, pointwise, source },
      chosen: { extraDegree: extra },
    };
  },
});
