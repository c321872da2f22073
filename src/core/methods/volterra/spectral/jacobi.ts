import { familyNodes } from '../../../numerics/approximation/nodes';
import { defineMethod } from '../../descriptor/solver';
import { collocateGlobally, type SchemeByDegree } from './collocate';
import { jacobiSpectralDescriptor } from './descriptors';
import { quadraturePointsFigure } from './figures';
import { smoothnessFigure } from './jacobi-figures';
import { approximationOrder, volterraRoughness } from './order';
import { spectralCost, spectralResult } from './result';
import { rescaledOperator } from './rule';
import { mappedSpace } from './system';

/**
 * Collocation at the N + 1 Gauss–Jacobi nodes of the weight (1 − x)^−ν, which are also the quadrature points of
 * every row. O(N³). Chen and Tang (2009).
 */
export const jacobiSpectral = defineMethod(jacobiSpectralDescriptor, {
  order: (equation) => approximationOrder(volterraRoughness(equation), 1, undefined),
  cost: ({ degree }, equation) => spectralCost(equation, degree, (degree + 1) * equation.terms.length),
  solve(equation, { degree, family }, monitor) {
    // A kernel that vanishes on the diagonal would push the nodes away from the right end.
    const exponent = -Math.max(0, equation.nu);
    const schemes: SchemeByDegree = (n) => ({
      space: mappedSpace(equation.length, familyNodes(family, n + 1, exponent)),
      operator: rescaledOperator(equation.terms, { points: n + 1, family }),
    });
    const root = collocateGlobally(equation, schemes, degree, monitor);
    return spectralResult(root, [quadraturePointsFigure(root), smoothnessFigure(equation, schemes)]);
  },
});
