import type { OptionValues } from '../document/schema';
import { displayName } from '../language/letters';
import type {
  BasisArtifact,
  IterationHistory,
  MatrixInfo,
  SupportsArtifact,
} from '../methods/descriptor/artifacts';
import type { Measure } from '../methods/descriptor/experiment';
import type { FigureInfo } from '../methods/descriptor/figure';
import type { Result, Seconds } from '../methods/descriptor/method';
import type { Stopwatch } from '../methods/descriptor/monitor';
import { METHODS } from '../methods/registry';
import { uniformPoints, type Interval } from '../numerics/approximation/interval';
import { maxNorm } from '../numerics/linalg/vector';
import { mayHaveOthers } from '../problems/classes/general/traits';
import { describeProblem, familyOf, isLinear } from '../problems/describe';
import type { Problem } from '../problems/problem';
import { answerAt, assess, largestError, mismatchWarnings, valuesAt } from '../solve/assess';
import { assessExperiment, sizeOfSolution, type ExperimentRun } from '../solve/experiment';
import type { Task } from '../solve/prepare';
import { attempt, Failure } from '../support/failure';
import { figuresOf } from './figures';

/** What was found in an equation, before any method ran. */
export interface Analysis {
  summary: string;
  family: string;
  domain: Interval;
  /** By method id, for those that do not apply. */
  objections: Record<string, string>;
}

export function analysisOf(problem: Problem): Analysis {
  const objections = METHODS.filter(({ experiment }) => !experiment).flatMap((method) => {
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

export interface UnknownCurves {
  name: string;
  computed: number[];
  exact?: number[];
  /** The pointwise error, or its estimate if there is no exact solution. */
  error?: number[];
}

/** A result as plain data for the views. The matrices stay behind, and are asked for by the tile. */
export interface ViewModel {
  method: string;
  chosen: OptionValues;
  n: number;
  nonzeros: number;
  error?: number;
  estimate?: { largest: number; source: string };
  warnings: string[];
  seconds: Seconds;
  variable: string;
  points: number[];
  unknowns: UnknownCurves[];
  matrices: MatrixInfo[];
  basis?: BasisArtifact;
  supports?: SupportsArtifact;
  iterations: IterationHistory[];
  /** Distances from the left end of the domain. */
  mesh?: { knots: number[]; nodes: number[] };
  figures: FigureInfo[];
  account?: string;
  measures: Measure[];
  /** It is worth looking for other solutions. */
  mayHaveOthers: boolean;
}

/** Every third of these is one of the 101 points at which the error is reported. */
const PLOT_POINTS = 301;
/** A true error below this share of the solution needs no estimate; a larger one does, to tell a coarse mesh from another solution. */
const SETTLED = 1e-3;

export function viewModelOf(task: Task, result: Result, watch: Stopwatch): ViewModel {
  const { problem, exact } = task;
  const even = uniformPoints(problem.domain, PLOT_POINTS);
  const points = [...new Set([...even, ...(result.checkpoints ?? [])])].sort((p, q) => p - q);
  const reportedPoints = new Set(even.filter((_, i) => i % 3 === 0));
  const computed = watch.stage('evaluate', () => answerAt(result, points, problem.domain));
  const exactValues = exact && valuesAt(exact, points);
  const reported = (values: number[][]): number[][] =>
    values.map((u) => u.filter((_, i) => reportedPoints.has(points[i])));
  const error = exactValues && largestError(reported(computed), reported(exactValues));
  const isSettled = error !== undefined && error <= SETTLED * maxNorm(computed.flat());
  const { estimate, warnings } = isSettled
    ? { estimate: result.estimate, warnings: [] }
    : watch.stage('estimate', () => assess(task, result, watch));
  const estimates = exact || !estimate ? undefined : attempt(() => valuesAt(estimate.pointwise, points));
  return {
    ...sharedParts(task.method.id, result, figuresOf(task, result)),
    error,
    estimate: estimate && { largest: estimate.largest, source: estimate.source },
    warnings: [
      ...task.warnings,
      ...result.warnings,
      ...warnings,
      ...mismatchWarnings(isLinear(problem), error, estimate),
    ],
    seconds: watch.seconds,
    variable: problem.letters[0],
    points,
    unknowns: problem.unknowns.map((name, k) => ({
      name: displayName(name),
      computed: computed[k],
      exact: exactValues?.[k],
      error:
        exactValues?.[k].map((value, i) => Math.abs(value - computed[k][i])) ??
        (estimates instanceof Failure ? undefined : estimates?.[k]),
    })),
    mayHaveOthers: mayHaveOthers(problem),
  };
}

export function pictureOfExperiment(run: ExperimentRun): ViewModel {
  const { method, result, seconds } = run;
  const isSettled = result.error !== undefined && result.error <= SETTLED * sizeOfSolution(result);
  const { estimate, warnings } = isSettled ? { estimate: undefined, warnings: [] } : assessExperiment(run);
  const curves = { variable: result.curves?.variable ?? 't', points: [], unknowns: [] };
  return {
    ...sharedParts(method.id, result, result.artifacts.figures ?? []),
    ...curves,
    error: result.error,
    estimate: estimate && { largest: estimate.largest, source: estimate.source },
    warnings: [...result.warnings, ...warnings],
    seconds,
    mayHaveOthers: false,
  };
}

function sharedParts(method: string, result: Omit<Result, 'solution'>, figures: FigureInfo[]) {
  const { chosen = {}, n, nonzeros, account, measures = [], artifacts } = result;
  const { matrices = [], basis, supports, iterations = [], mesh } = artifacts;
  return {
    method,
    chosen,
    n,
    nonzeros,
    account,
    measures,
    matrices: matrices.map(({ load: _load, ...info }) => info),
    basis: basis?.(),
    supports: supports?.(),
    iterations,
    mesh: mesh && { knots: mesh.knots, nodes: mesh.nodes },
    figures: figures.map(({ id, view, title, caption }) => ({ id, view, title, caption })),
  };
}
