import {
  isEquation,
  readAnyDocument,
  type AnyDocument,
  type EquationDocument,
  type ExperimentDocument,
  type OptionValues,
} from '../document/schema';
import type { Raster } from '../io/types';
import type { ExperimentResult, Measure } from '../methods/descriptor/experiment';
import type { Seconds } from '../methods/descriptor/method';
import { Stopwatch, type ProgressListener } from '../methods/descriptor/monitor';
import { fromSaved } from '../methods/saved-defaults';
import { uniformPoints, type Interval } from '../numerics/approximation/interval';
import { describeProblem, isLinear } from '../problems/describe';
import { isFunctionProblem, type FunctionProblem } from '../problems/statement/function-problem';
import { Failure } from '../support/failure';
import { formatNumber } from '../support/format';
import { answerAt, assess, largestError, mismatchWarnings, runTask, valuesAt } from './assess';
import { assessExperiment, runExperiment } from './experiment';
import { otherSolutions } from './further-solutions';
import { definedOnly, prepare } from './prepare';

/** What `kernelscope solve --json` prints. */
export interface SolutionReport {
  method: string;
  /** The class of the equation and its singularity, in a line. */
  problem: string;
  /** What an adaptive method did, in a line. */
  account?: string;
  /** Every option as it was used, those that the method chose included. */
  options: OptionValues;
  /** The number of unknowns. */
  n: number;
  /** The number of matrix entries that were computed. */
  nonzeros: number;
  points: number[];
  /** Each unknown at the points. Where one is unbounded it is ±Infinity, which JSON prints as null. */
  values: Record<string, number[]>;
  /** Further solutions at the points, if they were asked for. */
  others?: Record<string, number[]>[];
  /** Figures of merit that the method has, such as a regularisation parameter. */
  measures?: Record<string, number>;
  /** The largest error at the points, if the exact solution was given. */
  error?: number;
  /** An estimate of the largest error on the domain; null if there is none, with a warning that says why. */
  errorEstimate: number | null;
  /** The method met its own stopping rule; for `auto`, the tolerance. */
  converged: boolean;
  warnings: string[];
  seconds: Seconds;
}

export interface Solution extends SolutionReport {
  /** An unknown, by default the first, at any point of the domain. */
  evaluate(t: number, unknown?: string): number;
}

export interface SolveSettings {
  /** Default: 101 uniform points. In two variables, x and y in turn. */
  points?: readonly number[];
  /** Also look for other solutions of a nonlinear equation. */
  others?: boolean;
  onProgress?: ProgressListener;
}

export function reportPoints(domain: Interval): number[] {
  return uniformPoints(domain, 101);
}

/** What `kernelscope solve --json` prints for a document that is not an equation. */
export interface ExperimentReport extends Pick<
  SolutionReport,
  'method' | 'options' | 'n' | 'nonzeros' | 'error' | 'errorEstimate' | 'converged' | 'warnings' | 'seconds'
> {
  account: string;
  measures: Record<string, number>;
  /** The names of the points' coordinates. */
  variables?: string[];
  /** Pairs, for a function of two variables. */
  points?: number[] | [number, number][];
  values?: Record<string, number[]>;
  /** A solution of two variables, at any point of its domain. */
  evaluate?: (x: number, y: number) => number;
  /** The picture that it made, if it makes one. */
  image?: () => Raster;
}

/** Solves a document, or an equation that is given as functions. Throws a Failure for bad input, and when there is no answer to give. */
export function solve(problem: EquationDocument | FunctionProblem, settings?: SolveSettings): Solution;
export function solve(document: ExperimentDocument, settings?: SolveSettings): ExperimentReport;
export function solve(
  document: AnyDocument | FunctionProblem,
  settings: SolveSettings = {},
): Solution | ExperimentReport {
  if (isFunctionProblem(document)) return solveEquation(document, settings);
  const checked = fromSaved(readAnyDocument(document));
  return isEquation(checked) ? solveEquation(checked, settings) : solveExperiment(checked, settings);
}

function solveExperiment(document: ExperimentDocument, settings: SolveSettings): ExperimentReport {
  const run = runExperiment(document, {}, new Stopwatch(settings.onProgress));
  const { account, n, nonzeros, measures, chosen, error, converged, warnings, image } = run.result;
  const assessment = assessExperiment(run);
  return {
    method: run.method.id,
    account,
    options: definedOnly({ ...run.options, ...chosen }),
    n,
    nonzeros,
    measures: byMeasureName(measures),
    ...valuesOf(run.result, settings.points),
    error,
    errorEstimate: assessment.estimate?.largest ?? null,
    converged,
    warnings: [...warnings, ...assessment.warnings],
    seconds: run.seconds,
    image,
  };
}

function valuesOf({ plane, curves }: ExperimentResult, at?: readonly number[]): Partial<ExperimentReport> {
  if (at && (!plane || at.length % 2 === 1))
    throw new Failure(
      'usage',
      plane
        ? 'Give two coordinates for each point.'
        : 'This kind of document is reported at its own points only.',
    );
  if (!plane)
    return curves ? { variables: [curves.variable], points: curves.points, values: curves.values } : {};
  const points = at?.flatMap((x, i): [number, number][] => (i % 2 ? [] : [[x, at[i + 1]]])) ?? plane.points;
  const evaluate = (x: number, y: number): number => plane.evaluate(x, y);
  const values = { [plane.unknown]: points.map(([x, y]) => evaluate(x, y)) };
  return { variables: plane.variables, points, values, evaluate };
}

const byMeasureName = (measures: Measure[]): Record<string, number> =>
  Object.fromEntries(measures.map(({ name, value }) => [name, value]));

function solveEquation(document: EquationDocument | FunctionProblem, settings: SolveSettings): Solution {
  const task = prepare(document);
  const { problem, exact } = task;
  const points = [...(settings.points ?? reportPoints(problem.domain))];
  const inside = points.map((t) => insideDomain(t, problem.domain));
  const watch = new Stopwatch(settings.onProgress);
  const result = runTask(task, watch);
  const values = watch.stage('evaluate', () => answerAt(result, inside, problem.domain));
  const error = exact && largestError(values, valuesAt(exact, inside));
  const { estimate, warnings } = watch.stage('estimate', () => assess(task, result, watch));
  const byName = (all: number[][]): Record<string, number[]> =>
    Object.fromEntries(problem.unknowns.map((name, i) => [name, all[i]]));
  return {
    method: task.method.id,
    problem: describeProblem(problem),
    account: result.account,
    options: definedOnly({ ...task.options, ...result.chosen }),
    n: result.n,
    nonzeros: result.nonzeros,
    points,
    values: byName(values),
    others: settings.others
      ? otherSolutions(problem, result).map((other) => byName(valuesAt(other, inside)))
      : undefined,
    measures: result.measures && byMeasureName(result.measures),
    error,
    errorEstimate: estimate?.largest ?? null,
    converged: result.converged,
    warnings: [
      ...task.warnings,
      ...result.warnings,
      ...warnings,
      ...mismatchWarnings(isLinear(problem), error, estimate),
    ],
    seconds: watch.seconds,
    evaluate(t, unknown = problem.unknowns[0]) {
      if (!problem.unknowns.includes(unknown))
        throw new Failure('usage', `The equation has no unknown “${unknown}”.`);
      return result.solution[problem.unknowns.indexOf(unknown)](insideDomain(t, problem.domain));
    },
  };
}

/** A point that misses the domain only by rounding is moved onto its end. */
function insideDomain(t: number, [a, b]: Interval): number {
  const slack = 1e-12 * (b - a);
  if (t >= a - slack && t <= b + slack) return Math.min(b, Math.max(a, t));
  throw new Failure(
    'usage',
    `The point ${t} lies outside the domain [${formatNumber(a, 15)}, ${formatNumber(b, 15)}].`,
  );
}
