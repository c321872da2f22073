// The library. Whatever is exported here is kept in every later release.

export { Failure, type FailureCode } from './failure';
export type { EquationDocument } from './problems/document';
export { solve, type Solution, type SolveSettings } from './studies/solve';
