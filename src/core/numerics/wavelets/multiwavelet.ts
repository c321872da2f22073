import { lagrangeBasis, type PolynomialBasis } from '../approximation/lagrange';
import { denseMatrix, factorLu, solveLu } from '../linalg/dense';
import { gaussLegendre } from '../quadrature/gauss';

/**
 * Discontinuous multiwavelets of order κ and their point functionals (Chen, Micchelli and Xu 2002).
 * The two halves of [0, 1] hold 2κ nodes: the κ nodes xᵢ of the whole, and κ new ones yⱼ. With φᵢ the
 * Lagrange basis of the whole and χⱼ the Lagrange function of yⱼ on its half,
 *   ℓⱼ = δ(yⱼ) − Σᵢ predict[j·κ + i] δ(xᵢ),     wⱼ = χⱼ − Σᵢ update[j·κ + i] φᵢ.
 * ℓⱼ annihilates, and wⱼ is orthogonal to, every polynomial of degree below κ; and ⟨ℓⱼ, wₖ⟩ = δⱼₖ.
 */
export interface Multiwavelet {
  order: number;
  nodes: Float64Array;
  scaling: PolynomialBasis;
  /** The places of the xᵢ, and of the yⱼ, among the 2κ nodes of the halves. */
  kept: Int32Array;
  added: Int32Array;
  predict: Float64Array;
  update: Float64Array;
}

/** κ fractions p/q that t ↦ 2t mod 1 maps into themselves, so that each level's nodes contain the last's. */
function invariantNodes(order: number): { numerators: number[]; denominator: number } {
  const indices = Array.from({ length: order }, (_, i) => i);
  return order % 2 === 0
    ? { numerators: indices.map((i) => i + 1), denominator: order + 1 }
    : { numerators: indices.map((i) => 2 ** i), denominator: 2 ** order - 1 };
}

export function multiwavelet(order: number): Multiwavelet {
  const { numerators, denominator } = invariantNodes(order);
  const nodes = Float64Array.from(numerators, (p) => p / denominator);
  const scaling = lagrangeBasis(nodes);
  const halves = [...numerators, ...numerators.map((p) => p + denominator)];
  const kept = Int32Array.from(numerators, (p) => halves.indexOf(2 * p));
  const added = Int32Array.from(halves.keys()).filter((place) => !kept.includes(place));

  const gauss = gaussLegendre(order);
  const integral = (f: (x: number) => number): number =>
    gauss.nodes.reduce((sum, x, k) => sum + gauss.weights[k] * f(x), 0);
  const phi = (i: number, x: number): number => scaling.at(x)[i];
  const gram = factorLu(denseMatrix(order, (i, j) => integral((x) => phi(i, x) * phi(j, x))))!;

  const predict = new Float64Array(order * order);
  const update = new Float64Array(order * order);
  added.forEach((place, j) => {
    predict.set(scaling.at(halves[place] / (2 * denominator)), j * order);
    const half = Math.floor(place / order);
    const products = nodes.map((_, i) => integral((x) => phi(place % order, x) * phi(i, (half + x) / 2)) / 2);
    update.set(solveLu(gram, products), j * order);
  });
  return { order, nodes, scaling, kept, added, predict, update };
}

/** The number of supports on a level. Levels 0 and 1 both have the whole interval. */
export function supportsOn(level: number): number {
  return level === 0 ? 1 : 1 << (level - 1);
}

/** The number of supports on all coarser levels. Times κ, it is the index of the level's first function. */
export function supportsBefore(level: number): number {
  return level === 0 ? 0 : 1 << (level - 1);
}

/** Member j of a level, on its support mapped to [0, 1]. At x = ½, `half` chooses the side. */
export function waveletValue(
  wavelet: Multiwavelet,
  level: number,
  j: number,
  x: number,
  half = x < 0.5 ? 0 : 1,
): number {
  const { order, scaling, added, update } = wavelet;
  if (level === 0) return scaling.at(x)[j];
  const own = Math.floor(added[j] / order) === half ? scaling.at(2 * x - half)[added[j] % order] : 0;
  return scaling.at(x).reduce((sum, value, i) => sum - update[j * order + i] * value, own);
}

/** Functional j of a level, on its support mapped to [0, 1]. */
export function functionalOf(
  wavelet: Multiwavelet,
  level: number,
  j: number,
): { points: number[]; weights: number[] } {
  const { order, nodes, added, predict } = wavelet;
  if (level === 0) return { points: [nodes[j]], weights: [1] };
  return {
    points: [(Math.floor(added[j] / order) + nodes[added[j] % order]) / 2, ...nodes],
    weights: [1, ...Array.from(nodes, (_, i) => -predict[j * order + i])],
  };
}
