// The library. Whatever is exported here is kept in every later release.
import './methods/index';

export type { EquationDocument, ExperimentDocument } from './document/schema';
export type { FunctionProblem } from './problems/statement/function-problem';
export { solve } from './solve/index';
export type { ExperimentReport, Solution, SolveSettings } from './solve/report';
export { Failure, type FailureCode } from './support/failure';

export {
  compress,
  type CompressionReport,
  type CompressSettings,
  type MatrixInput,
} from './studies/compress';
