// presentation/ turns results into plain data that can leave a worker: the view model (this file), figures,
// matrix tiles, thumbnails and code snippets. It draws nothing.
import { errorsAtPoints, sampled } from '../diagnostics/error-estimate';
import type { OptionValues } from '../document/schema';
import { displayName } from '../language/letters';
import type {
  BasisArtifact,
  IterationHistory,
  MatrixArtifact,
  MatrixInfo,
  SupportsArtifact,
} from '../methods/descriptor/artifacts';
import type { FigureInfo } from '../methods/descriptor/figure';
import type { Seconds, Stopwatch } from '../methods/descriptor/monitor';
import type { Measure, Result } from '../methods/descriptor/result';
import { uniformPoints } from '../numerics/approximation/interval';
import { maxNorm } from '../numerics/linalg/vector';
import { mayHaveOthers } from '../problems/classes/general/traits';
import { assess, SETTLED, warningsOf } from '../solve/assess';
import { isEquationTask, type EquationTask, type Task } from '../solve/prepare';
import type { Outcome } from '../solve/run';
import { answerAt, largestError, valuesAt } from '../solve/values';
import { spectrumFigureInfo } from '../studies/spectrum-info';
import { truncationFigureInfo } from '../studies/truncation-info';
import { attempt, Failure } from '../support/failure';
import type { Warning } from '../support/warning';

export interface UnknownCurves {
  name: string;
  computed: number[];
  exact?: number[];
  /** The pointwise error, or its estimate if there is no exact solution. */
  error?: number[];
  /** What decides the digits that are shown of each value. */
  doubt?: number[];
}

/** A result as plain data for the views. The matrices stay behind, and are asked for by the tile. */
export interface ViewModel {
  method: string;
  chosen: OptionValues;
  n: number;
  nonzeros: number;
  error?: number;
  estimate?: { largest: number; source: string };
  warnings: Warning[];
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

export function viewModelOf(task: Task, outcome: Outcome, watch: Stopwatch): ViewModel {
  const { chosen = {}, n, nonzeros, account, measures = [], artifacts } = outcome;
  const { matrices = [], basis, supports, iterations = [], mesh, figures = [] } = artifacts;
  const isOnInterval = isEquationTask(task);
  const { points, computed, exact, error } = isOnInterval
    ? watch.stage('evaluate', () => curvesOf(task, outcome))
    : { points: [], computed: [], exact: undefined, error: outcome.error };

  // A small true error is shown in the place of the estimate. A larger one needs it, to tell a coarse mesh from another solution.
  const size = (): number => maxNorm(isOnInterval ? computed.flat() : sampled(outcome, []).values);
  const assessment =
    error !== undefined && error <= SETTLED * size()
      ? { estimate: outcome.estimate, warnings: [] }
      : watch.stage('estimate', () => assess(task, outcome, watch));
  const { estimate } = assessment;
  const estimates = exact || !estimate ? undefined : attempt(() => valuesAt(estimate.pointwise, points));
  const doubts =
    isOnInterval && estimate && !exact
      ? errorsAtPoints(
          estimate,
          points,
          computed,
          computed.map((u) => maxNorm(u.filter(Number.isFinite))),
        )
      : undefined;
  return {
    method: task.method.id,
    chosen,
    n,
    nonzeros,
    account,
    measures,
    error,
    estimate: estimate && { largest: estimate.largest, source: estimate.source },
    warnings: warningsOf(task, outcome, error, assessment),
    seconds: watch.seconds,
    variable: isOnInterval ? task.problem.letters[0] : (outcome.curves?.variable ?? 't'),
    points,
    unknowns: (isOnInterval ? task.problem.unknowns : []).map((name, k) => ({
      name: displayName(name),
      computed: computed[k],
      exact: exact?.[k],
      doubt: doubts?.[k],
      error:
        exact?.[k].map((value, i) => Math.abs(value - computed[k][i])) ??
        (estimates instanceof Failure ? undefined : estimates?.[k]),
    })),
    matrices: matrices.map(infoOf),
    basis: basis?.(),
    supports: supports?.(),
    iterations,
    mesh: mesh && { knots: mesh.knots, nodes: mesh.nodes },
    figures: [
      ...figures.map(({ id, view, title, caption }) => ({ id, view, title, caption })),
      ...(isOnInterval ? [...spectrumFigureInfo(task.problem), ...truncationFigureInfo(task)] : []),
    ],
    mayHaveOthers: isOnInterval && mayHaveOthers(task.problem),
  };
}

function curvesOf(
  { problem: { domain }, exact: solution }: EquationTask,
  result: Result,
): { points: number[]; computed: number[][]; exact?: number[][]; error?: number } {
  const even = uniformPoints(domain, PLOT_POINTS);
  const points = [...new Set([...even, ...(result.checkpoints ?? [])])].sort((p, q) => p - q);
  const reportedPoints = new Set(even.filter((_, i) => i % 3 === 0));
  const computed = answerAt(result, points, domain);
  const exact = solution && valuesAt(solution, points);
  const reported = (values: number[][]): number[][] =>
    values.map((u) => u.filter((_, i) => reportedPoints.has(points[i])));
  return { points, computed, exact, error: exact && largestError(reported(computed), reported(exact)) };
}

/** Without its functions, which cannot leave a worker. */
export function infoOf<Artifact extends MatrixArtifact>({
  load: _load,
  outlines: _outlines,
  ...info
}: Artifact): Omit<Artifact, 'load' | 'outlines'> {
  return info;
}
