// The library. Whatever is exported here is kept in every later release.

export { Failure, type FailureCode } from './failure';
export type { EquationDocument, ExperimentDocument } from './problems/document';
export type { FunctionProblem } from './problems/given';
export { solve, type ExperimentReport, type Solution, type SolveSettings } from './studies/solve';
