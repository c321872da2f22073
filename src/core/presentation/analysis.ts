import type { Interval } from '../numerics/approximation/interval';
import { describeProblem, familyOf } from '../problems/describe';
import type { Problem } from '../problems/problem';

/** What was found in an equation, before any method ran. */
export interface Analysis {
  summary: string;
  family: string;
  domain: Interval;
}

export function analysisOf(problem: Problem): Analysis {
  return { summary: describeProblem(problem), family: familyOf(problem), domain: problem.domain };
}
