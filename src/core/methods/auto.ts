import { attempt, Failure, isNoAnswer } from '../failure';
import { formatCount, formatError } from '../format';
import { clamp } from '../numerics/interval';
import { maxNorm } from '../numerics/vector';
import { asHammerstein, type Hammerstein } from '../problems/classes/hammerstein';
import { Objection, type Problem } from '../problems/problem';
import { comparisonPoints, observedRate, richardson, sampled, type Sampled } from './estimate';
import { amplification, checkAlternative } from './hammerstein/alternative';
import { defineMethod, type Monitor, type Result } from './method';
import { waveletCollocation } from './wavelet/collocation';

const ORDER = 4;
const FIRST_LEVEL = 2;
/** N = 65,536: about 250 MB. */
const LAST_LEVEL = 14;
/** From here on, refinement stops if the observed order cannot reach the tolerance by the last level. */
const PATIENCE = 11;
/** Levels in a row that may fail, in case the first meshes are only too coarse. */
const MOST_FAILURES = 4;
/** Richardson's estimate is asymptotic; this covers its error before the asymptote. */
const SAFETY = 2;

export const auto = defineMethod<{ problem: Problem; equation: Hammerstein }, object>({
  id: 'auto',
  name: 'Automatic',
  summary: 'Refines wavelet collocation of order 4 until the error estimate meets the tolerance.',
  reference: 'kaneko2012',
  takes(problem) {
    const equation = asHammerstein(problem);
    return equation instanceof Objection ? equation : { problem, equation };
  },
  options: {},
  order: () => undefined,
  cost: (_options, { problem }) => waveletCollocation.cost({ order: ORDER, level: LAST_LEVEL }, problem),
  solve: ({ problem, equation }, _options, monitor) => refine(problem, equation, monitor),
});

function refine(problem: Problem, equation: Hammerstein, monitor: Monitor): Result {
  monitor.stage('estimate', () => checkAlternative(equation));
  const points = comparisonPoints(problem.domain);
  // A kernel with fine structure needs its coarse blocks whole.
  const a = clamp((problem.domain[1] - problem.domain[0]) / (4 * equation.kernel.scale), 1, 4);
  let ladder: Sampled[] = [];
  for (let level = FIRST_LEVEL, failures = 0; ; level++) {
    const result = attempt(() => waveletCollocation.solve(problem, { order: ORDER, level, a }, monitor));
    if (result instanceof Failure) {
      if (!isNoAnswer(result.code) || ++failures >= MOST_FAILURES || level > PATIENCE - 3) throw result;
      ladder = [];
      continue;
    }
    ladder = [...ladder.slice(-2), monitor.stage('estimate', () => sampled(result, points))];
    if (ladder.length < 3) continue;

    const last = ladder[2];
    const size = Math.max(1, maxNorm(last.values));
    const estimate = monitor.stage('estimate', () => richardson(ladder, last, ORDER));
    const rounding = 1e-14 * amplification(equation) * size;
    // Until the mesh resolves the kernel, the error does not fall steadily, and two levels can agree by chance.
    const isResolved =
      level >= PATIENCE || 2 ** level * equation.kernel.scale >= 4 * (problem.domain[1] - problem.domain[0]);
    const largest = Math.max(SAFETY * estimate.largest, rounding);
    const goal = problem.tolerance * size;
    const converged = largest <= goal;
    const reachable = largest / observedRate(ladder, ORDER) ** (LAST_LEVEL - level) <= goal;
    if (!isResolved) continue;
    if (!converged && largest > 10 * rounding && level < LAST_LEVEL && (reachable || level < PATIENCE))
      continue;

    const cause =
      largest > 10 * rounding
        ? 'The solution is too rough for a uniform mesh.'
        : 'Rounding errors allow no less.';
    const shortfall = `The tolerance ${formatError(problem.tolerance, 1)} was not met: the error is about ${formatError(largest)} at N = ${formatCount(result.n)}. ${cause}`;
    return {
      ...result,
      converged,
      warnings: converged ? result.warnings : [...result.warnings, shortfall],
      chosen: { ...result.chosen, order: ORDER, level },
      estimate: { ...estimate, largest },
    };
  }
}
