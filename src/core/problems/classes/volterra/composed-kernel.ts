import beta from '@stdlib/math-base-special-beta';
import gamma from '@stdlib/math-base-special-gamma';
import { number, power, product, subtract } from '../../../language/build';
import { dependsOn, type Expr } from '../../../language/syntax';
import { probePoints } from '../../../numerics/approximation/interval';
import { maxDistance, maxNorm } from '../../../numerics/linalg/vector';
import { gaussJacobi, gaussLegendre, type Rule } from '../../../numerics/quadrature/gauss';
import { valueAt } from '../../../numerics/quadrature/integrand';
import { kernelOf } from '../../kernel/index';
import { numeric } from '../../normal-form/known-function';
import { rangesOf, type IntegralTerm } from '../../normal-form/normalise';
import { S, T } from '../../normal-form/variables';
import { Objection, type Problem } from '../../problem';

/** Narrow enough to see a peak whose width is a thousandth of the domain. */
const FINE_PANEL = 1 / 128;

/**
 * The kernel factors of J^α applied to a Volterra integral with the kernel (t − s)^−β q(t, s):
 *   (t − s)^(α−β) ∫₀¹ (1 − τ)^(α−1) τ^−β q(s + τ(t − s), s) dτ / Γ(α).
 */
export function composeKernel(term: IntegralTerm, alpha: number, problem: Problem): Expr[] | Objection {
  const [a, b] = problem.domain;
  const moving = term.factors.filter((factor) => dependsOn(factor, 't'));
  const integrand = kernelOf(numeric(product(moving), problem), problem, rangesOf(term));
  const rows = probePoints(problem.domain, 8);
  if (rows.some((t) => integrand.breaks(t, [a, t]).length > 0))
    return new Objection('Beside a derivative, the kernel may have no kink or jump away from the diagonal.');

  const { exponent } = term.singularity;
  const q = (s: number, d: number): number => valueAt(integrand.row, s + d, s, d) * d ** exponent;
  const meanBy =
    ({ nodes, weights }: Rule) =>
    (s: number, d: number): number => {
      let sum = 0;
      for (let j = 0; j < nodes.length; j++) sum += weights[j] * q(s, nodes[j] * d);
      return sum / gamma(alpha);
    };
  const starts = [a + 1e-6 * (b - a), ...rows];
  const samples = (f: (s: number, d: number) => number): number[] =>
    starts.flatMap((s) => [f(s, b - s), f(s, 0.37 * (b - s))]);
  // Two small rules can agree on a kernel whose peak both miss, so each choice is also held to a fine one.
  const reference = samples(meanBy(gradedJacobi(alpha - 1, -exponent, FINE_PANEL)));
  const isAccurate = (means: number[]): boolean => agree(means, reference, 1e-10);

  const outer = [
    ...term.factors.filter((factor) => !moving.includes(factor)),
    power(subtract(T, S), number(alpha - exponent)),
  ];
  const values = samples(q);
  const constant = (values[0] * beta(alpha, 1 - exponent)) / gamma(alpha);
  const everywhere = (value: number): number[] => values.map(() => value);
  if (agree(values, everywhere(values[0])) && isAccurate(everywhere(constant)))
    return [...outer, number(constant)];

  const gauss = (n: number): Rule => gaussJacobi(n, alpha - 1, -exponent);
  const enough = [2, 4, 8, 16, 32, 64, 128].find((n) => {
    const means = samples(meanBy(gauss(n)));
    return isAccurate(means) && agree(means, samples(meanBy(gauss(2 * n))));
  });
  const mean = meanBy(enough ? gauss(enough) : gradedJacobi(alpha - 1, -exponent, 1 / 2));
  if (!isAccurate(samples(mean)))
    return new Objection(
      `Beside a derivative the kernel is integrated in ${problem.letters[0]}, and it has a kink, a jump or a peak there, or oscillates too fast.`,
    );
  // On the diagonal itself q reads ∞·0; this near to it, q has its limit.
  return [
    ...outer,
    { type: 'native', evaluate: (s, d) => mean(s, Math.max(d, 1e-200)), args: [S, subtract(T, S)] },
  ];
}

function agree(values: number[], others: number[], tolerance = 2e-14): boolean {
  return maxDistance(values, others) <= tolerance * maxNorm(others);
}

/**
 * A composite rule for the weight (1 − τ)ᵃ τᵇ, for a function that is itself singular at or near τ = 0.
 * No panel is wider than `widest`.
 */
function gradedJacobi(a: number, b: number, widest: number): Rule {
  const pairs: [number, number][] = [];
  const add = (
    { nodes, weights }: Rule,
    from: number,
    width: number,
    weightAt: (x: number) => number,
  ): void =>
    nodes.forEach((x, j) => pairs.push([from + width * x, width * weights[j] * weightAt(from + width * x)]));
  add(gaussJacobi(16, a, 0), 1 - widest, widest, (x) => widest ** a * x ** b);
  let right = 1 - widest;
  while (right > 1e-15) {
    const left = Math.max(right / 4, right - widest);
    add(gaussLegendre(12), left, right - left, (x) => (1 - x) ** a * x ** b);
    right = left;
  }
  add(gaussJacobi(4, 0, b), 0, right, () => right ** b);
  return { nodes: Float64Array.from(pairs, ([x]) => x), weights: Float64Array.from(pairs, ([, w]) => w) };
}
