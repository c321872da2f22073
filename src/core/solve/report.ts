import { errorsAtPoints } from '../diagnostics/error-estimate';
import type { OptionValues } from '../document/schema';
import type { Raster } from '../io/types';
import { Stopwatch, type ProgressListener, type Seconds } from '../methods/descriptor/monitor';
import type { ErrorEstimate, Result } from '../methods/descriptor/result';
import { uniformPoints } from '../numerics/approximation/interval';
import { maxNorm } from '../numerics/linalg/vector';
import { describeProblem } from '../problems/describe';
import { attempt, Failure } from '../support/failure';
import { sentencesOf } from '../support/warning';
import { assess, warningsOf } from './assess';
import { otherSolutions } from './further-solutions';
import { definedOnly, isEquationTask, type EquationTask, type Task } from './prepare';
import { runAndMeasure } from './run';
import { answerAt, insideDomain, largestError, reportPoints, valuesAt } from './values';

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
  /** Each unknown, and each function of the variable that a line defines, at the points. Where one is unbounded it is ±Infinity, which JSON prints as null. */
  values: Record<string, number[]>;
  /** Further solutions at the points, if they were asked for. */
  others?: Record<string, number[]>[];
  /** Figures of merit that the method has, such as a regularisation parameter. */
  measures?: Record<string, number>;
  /** The largest error at the points, if the exact solution was given. */
  error?: number;
  /** An estimate of the largest error on the domain; null if there is none, with a warning that says why. */
  errorEstimate: number | null;
  /** The same at each point, shaped as `values`. */
  errorEstimates?: Record<string, number[]>;
  /** How the input was read, where that bears on the result. */
  notes?: string[];
  /** The method met its own stopping rule; for `auto`, the tolerance. */
  converged: boolean;
  warnings: string[];
  seconds: Seconds;
}

export interface Solution extends SolutionReport {
  /** One of `values`, by default the first, at any point of the domain. */
  evaluate(t: number, unknown?: string): number;
}

export interface SolveSettings {
  /** Default: 101 uniform points. In two variables, x and y in turn. */
  points?: readonly number[];
  /** Also look for other solutions of a nonlinear equation. */
  others?: boolean;
  onProgress?: ProgressListener;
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

export function reportOf(task: Task, settings: SolveSettings): Solution | ExperimentReport {
  // Before the solve, which a mistake in them would waste.
  if (isEquationTask(task)) settings.points?.forEach((t) => insideDomain(t, task.problem.domain));
  const watch = new Stopwatch(settings.onProgress);
  const outcome = runAndMeasure(task, watch);
  const { error = outcome.error, ...values }: Values = watch.stage('evaluate', () =>
    isEquationTask(task) ? valuesOnInterval(task, outcome, settings) : otherValues(outcome, settings.points),
  );
  const assessment = watch.stage('estimate', () => assess(task, outcome, watch));
  const { account, chosen, n, nonzeros, measures, converged } = outcome;
  const { estimate } = assessment;
  const errorEstimates =
    isEquationTask(task) && estimate
      ? watch.stage('estimate', () => estimatesAt(task, outcome, estimate, values as Solution))
      : undefined;
  return {
    method: task.method.id,
    ...(isEquationTask(task) && { problem: describeProblem(task.problem) }),
    account,
    options: definedOnly({ ...task.options, ...chosen }),
    n,
    nonzeros,
    ...values,
    measures: measures && Object.fromEntries(measures.map(({ name, value }) => [name, value])),
    error,
    errorEstimate: estimate?.largest ?? null,
    errorEstimates,
    notes: isEquationTask(task) ? task.problem.notes : undefined,
    converged,
    warnings: sentencesOf(warningsOf(task, outcome, error, assessment)),
    seconds: watch.seconds,
  } as Solution | ExperimentReport;
}

function estimatesAt(
  { problem: { domain, unknowns } }: EquationTask,
  result: Result,
  estimate: ErrorEstimate,
  { points, values }: Solution,
): Record<string, number[]> {
  const own = unknowns.map((name) => values[name]);
  // A few points may miss where the solution is largest.
  const others =
    points.length < 101 && estimate.relative === undefined
      ? valuesAt(result.solution, uniformPoints(domain, 11))
      : [];
  const sizes = own.map((u, i) => maxNorm([...u, ...(others[i] ?? [])].filter(Number.isFinite)));
  const errors = errorsAtPoints(
    estimate,
    points.map((t) => insideDomain(t, domain)),
    own,
    sizes,
  );
  // A defined function has only its rounding.
  const rounding = (name: string): number[] =>
    values[name].map((value) => (Number.isFinite(value) ? 4 * Number.EPSILON * Math.abs(value) : 0));
  return Object.fromEntries(
    Object.keys(values).map((name) => [name, errors[unknowns.indexOf(name)] ?? rounding(name)]),
  );
}

/** The fields of a report that depend on what the solution is a function of. */
type Values = Partial<Solution> | Partial<ExperimentReport>;

function valuesOnInterval(
  { problem, exact, reported = problem.unknowns.map((name) => [name]) }: EquationTask,
  result: Result,
  settings: SolveSettings,
): Values {
  const { domain, unknowns } = problem;
  const points = [...(settings.points ?? reportPoints(domain))];
  const inside = points.map((t) => insideDomain(t, domain));
  const values = answerAt(result, inside, domain);
  // A definition need not have values on the whole interval, and is then left out.
  const defined = new Map(
    reported.map(([name, formula]) => [name, formula && attempt(() => inside.map((t) => formula()(t)))]),
  );
  const names = reported.map(([name]) => name).filter((name) => !(defined.get(name) instanceof Failure));
  const byName = (all: number[][]): Record<string, number[]> =>
    Object.fromEntries(
      names.map((name) => [name, (defined.get(name) as number[] | undefined) ?? all[unknowns.indexOf(name)]]),
    );
  return {
    points,
    values: byName(values),
    others: settings.others
      ? otherSolutions(problem, result).map((other) => byName(valuesAt(other, inside)))
      : undefined,
    error: exact && largestError(values, valuesAt(exact, inside)),
    evaluate(t: number, unknown: string = names[0]): number {
      if (!names.includes(unknown)) throw new Failure('usage', `The equation has no unknown “${unknown}”.`);
      return (
        new Map(reported.map(([name, formula]) => [name, formula])).get(unknown)?.() ??
        result.solution[unknowns.indexOf(unknown)]
      )(insideDomain(t, domain));
    },
  };
}

function otherValues({ plane, curves, image }: Result, at?: readonly number[]): Values {
  if (at && (!plane || at.length % 2 === 1))
    throw new Failure(
      'usage',
      plane
        ? 'Give two coordinates for each point.'
        : 'This kind of document is reported at its own points only.',
    );
  if (!plane)
    return {
      ...(curves && { variables: [curves.variable], points: curves.points, values: curves.values }),
      image,
    };
  const points = at?.flatMap((x, i): [number, number][] => (i % 2 ? [] : [[x, at[i + 1]]])) ?? plane.points;
  const evaluate = (x: number, y: number): number => plane.evaluate(x, y);
  const values = { [plane.unknown]: points.map(([x, y]) => evaluate(x, y)) };
  return { variables: plane.variables, points, values, evaluate };
}
