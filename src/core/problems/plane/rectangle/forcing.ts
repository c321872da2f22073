import { compile } from '../../../language/compile';
import type { Expr } from '../../../language/syntax';
import { maxDistance, maxNorm } from '../../../numerics/linalg/vector';
import {
  gaussBoxRule,
  singularBoxRule,
  type BoxRule,
  type Rectangle,
} from '../../../numerics/quadrature/plane';
import type { RectangleTerm, Surface } from './kernel';

interface AccurateIntegral {
  integral: Surface;
  /** The values of the integrand that one of its values takes. */
  samples: number;
  /** Its relative error at the probes. */
  doubt: number;
  probes: number[][];
}

/** Shares of the sides at which a rule is tried: inside, near an edge and near a corner. */
const PROBES = [
  [0.43, 0.61],
  [0.002, 0.83],
  [0.97, 0.998],
];

/** The integrals of a known u. Tanh-sinh rules are refined until two agree; a Gauss rule that agrees too replaces them. */
export function accurateIntegral(
  terms: RectangleTerm[],
  [[a, b], [c, d]]: Rectangle,
  u: Expr,
  isVolterra: boolean,
): AccurateIntegral {
  // Spectral collocation reaches rounding level, on few nodes; the midpoint rule has many, and stays far above it.
  const [densities, goal] = isVolterra ? [[8, 12, 16, 24], 1e-14] : [[4, 6, 8, 12], 1e-9];
  const integrands = terms.map((term) => term.along(u));
  const probes = PROBES.map(([s, t]) => [a + s * (b - a), c + t * (d - c)]);
  const size = maxNorm(probes.map(([x, y]) => compile(u, ['x', 'y'])(x, y)));
  type Trial = Omit<AccurateIntegral, 'doubt'> & { values: number[] };
  const tried = (rules: BoxRule[]): Trial => {
    const integral: Surface = (x, y) =>
      rules.reduce(
        (sum, { integrate }) =>
          sum + integrate(x, y, [isVolterra ? 0 : x - b, x - a], [isVolterra ? 0 : y - d, y - c]),
        0,
      );
    const samples = rules.reduce((sum, rule) => sum + rule.samples, 0) / (isVolterra ? 4 : 1);
    return { integral, samples, probes, values: probes.map(([x, y]) => integral(x, y)) };
  };
  const judged = (trial: Trial, { values }: Trial): AccurateIntegral => ({
    ...trial,
    doubt: maxDistance(trial.values, values) / Math.max(size, maxNorm(values)) || 0,
  });
  const robust = (density: number): Trial =>
    tried(terms.map((term, k) => singularBoxRule(integrands[k], term, 1 / density)));

  let [rule, finer] = densities.slice(0, 2).map(robust);
  for (const density of densities.slice(2))
    if (judged(rule, finer).doubt > goal) [rule, finer] = [finer, robust(density)];
  const fallback = judged(rule, finer);
  for (const points of isVolterra ? [] : [8, 11, 15, 20]) {
    const quick = judged(
      tried(terms.map(({ nu, hasLog }, k) => gaussBoxRule(integrands[k], nu, hasLog, points))),
      finer,
    );
    if (quick.doubt <= Math.max(goal, 0.1 * fallback.doubt)) return quick;
  }
  return fallback;
}
