// The one path from a document of any kind to its report:
//   prepare   checks the document, finds its method, and reads its problem;
//   run       solves the problem, and then measures the result against the exact solution, if there is one;
//   assess    estimates the error from neighbouring sizes, and gathers the warnings;
//   report    gives it all as the plain object that the library returns and the command prints.
import {
  readAnyDocument,
  type AnyDocument,
  type EquationDocument,
  type ExperimentDocument,
} from '../document/schema';
import { fromSaved } from '../methods/saved-defaults';
import { isFunctionProblem, type FunctionProblem } from '../problems/statement/function-problem';
import { forgetUserData } from '../support/cache';
import { prepare } from './prepare';
import { reportOf, type ExperimentReport, type Solution, type SolveSettings } from './report';

/** Solves a document, or an equation that is given as functions. Throws a Failure for bad input, and when there is no answer to give. */
export function solve(problem: EquationDocument | FunctionProblem, settings?: SolveSettings): Solution;
export function solve(document: ExperimentDocument, settings?: SolveSettings): ExperimentReport;
export function solve(
  document: AnyDocument | FunctionProblem,
  settings: SolveSettings = {},
): Solution | ExperimentReport {
  try {
    const task = prepare(isFunctionProblem(document) ? document : fromSaved(readAnyDocument(document)));
    return reportOf(task, settings);
  } finally {
    // What is kept for a document without data lets the next solve of it skip the reading.
    // A matrix is too large to keep.
    const { data, kind } = Object(document) as AnyDocument;
    if (isFunctionProblem(document) || data || kind === 'matrix') forgetUserData();
  }
}
