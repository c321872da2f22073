import { METHODS } from '../methods/catalogue';
import type { Interval } from '../numerics/approximation/interval';
import { describeProblem, familyOf } from '../problems/describe';
import type { Problem } from '../problems/problem';

/** What was found in an equation, before any method ran. */
export interface Analysis {
  summary: string;
  family: string;
  domain: Interval;
  /** By method id, for those that do not apply. */
  objections: Record<string, string>;
}

export function analysisOf(problem: Problem): Analysis {
  const objections = METHODS.filter(({ kind }) => kind === 'equation').flatMap((method) => {
    const objection = method.objection(problem);
    return objection === undefined ? [] : [[method.id, objection] as const];
  });
  return {
    summary: describeProblem(problem),
    family: familyOf(problem),
    domain: problem.domain,
    objections: Object.fromEntries(objections),
  };
}
