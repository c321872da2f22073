import { familyNodes, type GaussFamily } from '../../../numerics/approximation/nodes';
import { asCompactVolterra, type Volterra } from '../../../problems/classes/volterra';
import { withProductKernels } from '../../../problems/classes/volterra/product-kernels';
import { byDegree, defineMethod } from '../../descriptor/method';
import { degreeOption, familyOption } from '../../descriptor/shared-options';
import { collocateGlobally, type SchemeByDegree } from './collocate';
import { quadraturePointsFigure } from './figures';
import { smoothnessFigure } from './jacobi-figures';
import { approximationOrder, volterraRoughness } from './order';
import { spectralCost, spectralResult } from './result';
import { rescaledOperator } from './rule';
import { mappedSpace } from './space';

/**
 * Collocation at the N + 1 Gauss–Jacobi nodes of the weight (1 − x)^−ν, which are also the quadrature points of
 * every row. O(N³). Chen and Tang (2009).
 */
export const jacobiSpectral = defineMethod<Volterra, { degree: number; family: GaussFamily }>({
  id: 'jacobi-spectral',
  name: 'Jacobi spectral collocation',
  summary:
    'One polynomial, collocated at the Gauss–Jacobi nodes of the kernel’s singularity. Exponential for a smooth solution.',
  reference: 'chen2009',
  takes: (problem) => withProductKernels(asCompactVolterra(problem)),
  options: {
    degree: degreeOption,
    family: familyOption,
  },
  refinement: byDegree,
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
