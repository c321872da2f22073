import { deflatedSolutions } from '../methods/auto/deflation';
import type { Result } from '../methods/descriptor/result';
import { probePoints, type RealFunction } from '../numerics/approximation/interval';
import { maxNorm } from '../numerics/linalg/vector';
import { mayHaveOthers, modelOf } from '../problems/classes/general/traits';
import type { Problem } from '../problems/problem';
import { largestError, valuesAt } from './values';

/** The solutions that deflation finds, less the one that is already there. */
export function otherSolutions(problem: Problem, result: Result): RealFunction[][] {
  const model = mayHaveOthers(problem) && modelOf(problem);
  if (!model) return [];
  const points = probePoints(problem.domain, 21);
  const found = deflatedSolutions(model, Math.max(problem.tolerance, 1e-8)).map((solution) => ({
    solution,
    values: valuesAt(solution, points),
  }));
  const own = valuesAt(result.solution, points);
  const distinct = found.filter(({ values }, k) =>
    found
      .slice(0, k)
      .every((earlier) => largestError(values, earlier.values) > 1e-5 * Math.max(1, maxNorm(values.flat()))),
  );
  // The result may be rough, so it stands for the nearest of them, if that is at all near.
  const distances = distinct.map(
    ({ values }) => largestError(own, values) / Math.max(1, maxNorm(values.flat())),
  );
  const nearest = Math.min(...distances, 0.05);
  return distinct.filter((_, k) => distances[k] > nearest).map(({ solution }) => solution);
}
