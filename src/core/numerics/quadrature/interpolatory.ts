import { barycentricBasis } from '../approximation/lagrange';
import { familyNodes, type GaussFamily } from '../approximation/nodes';
import { addScaled } from '../linalg/vector';
import { gaussJacobi, type Rule } from './gauss';

/** The weights are the integrals of the Lagrange polynomials against (1 − x)ᵃ xᵇ. */
export function familyRule(family: GaussFamily, n: number, a: number, b: number): Rule {
  const gauss = gaussJacobi(n, a, b);
  if (family === 'gauss') return gauss;
  const nodes = familyNodes(family, n, a, b);
  const basis = barycentricBasis(nodes);
  const weights = new Float64Array(n);
  gauss.nodes.forEach((x, k) => addScaled(weights, gauss.weights[k], basis.at(x)));
  return { nodes, weights };
}
