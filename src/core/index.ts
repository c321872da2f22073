// The library. Whatever is exported here is kept in every later release.

export { Failure, type FailureCode } from './support/failure';
export type { EquationDocument, ExperimentDocument } from './document/schema';
export type { FunctionProblem } from './problems/statement/function-problem';
export { solve, type ExperimentReport, type Solution, type SolveSettings } from './solve';
