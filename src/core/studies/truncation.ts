// What dropping entries does to a wavelet method, from solves of its own.

import {
  logSeries,
  type Figure,
  type FigureArtifact,
  type FigureContext,
  type FigureSeries,
} from '../methods/descriptor/figure';
import type { NumberOption } from '../methods/descriptor/options';
import type { Result } from '../methods/descriptor/result';
import { conditionNumber, rowSumNorm, spectralNorm } from '../numerics/linalg/condition';
import { DenseMatrix } from '../numerics/linalg/dense';
import type { Operator } from '../numerics/linalg/operator';
import { maxNorm } from '../numerics/linalg/vector';
import { withOptions, type EquationTask } from '../solve/prepare';
import { runTask } from '../solve/run';
import { largestError, reportPoints, valuesAt } from '../solve/values';
import { attempt, Failure } from '../support/failure';
import { LAST_STUDIED_LEVEL, truncationFigureInfo } from './truncation-info';

/** Of the largest entry: two to a decade. */
const THRESHOLDS = Array.from({ length: 25 }, (_, k) => 10 ** (-1 - k / 2));
/** The inverse is formed, up to this size. */
const LARGEST_INVERTED = 520;

export function truncationFigures(task: EquationTask): FigureArtifact[] {
  const draws = [
    (context: FigureContext) => errorAgainstEntries(task, context),
    () => conditionNumbers(task),
  ];
  return truncationFigureInfo(task).map((info, k) => ({ ...info, draw: draws[k] }));
}

function errorAgainstEntries(task: EquationTask, context: FigureContext): Figure {
  const { method, options, problem } = task;
  const { order: name } = method.compression!;
  const { min = 2, max = 2 } = name ? (method.options[name] as NumberOption) : {};
  const points = reportPoints(problem.domain);
  const { solution, isExact } = context.reference();
  const reference = valuesAt(solution, points);
  const level = Math.min(Number(options.level), LAST_STUDIED_LEVEL);
  const curves: FigureSeries[] = [];
  const bands: [entries: number, error: number][] = [];
  for (let order = min; order <= max; order++) {
    const run = (threshold?: number): Result | Failure =>
      attempt(() =>
        runTask(withOptions(task, { level, compress: true, threshold, ...(name && { [name]: order }) })),
      );
    const pointOf = (result: Result): [number, number] => [
      result.nonzeros,
      largestError(valuesAt(result.solution, points), reference),
    ];
    const [full, banded] = [run(0), run()];
    if (full instanceof Failure) continue;
    if (!(banded instanceof Failure)) bands.push(pointOf(banded));
    const [whole, size] = [pointOf(full), maxNorm(denseOf(full.artifacts.matrices![0].load()).values)];
    const curve: [number, number][] = [];
    for (const share of THRESHOLDS) {
      const result = run(share * size);
      if (!(result instanceof Failure)) curve.push(pointOf(result));
      if (
        curve.length > 2 &&
        curve.slice(-2).every(([, error]) => Math.abs(error - whole[1]) <= 0.05 * whole[1])
      )
        break;
    }
    curves.push(seriesOfPoints(`order ${order}`, [...curve, whole]));
  }
  return {
    x: { title: 'entries kept', log: true },
    y: { title: isExact ? 'error' : 'distance from a finer solution', log: true },
    series: [...curves, seriesOfPoints('bands', bands, 'printed')],
  };
}

const seriesOfPoints = (
  label: string,
  points: [number, number][],
  style?: FigureSeries['style'],
): FigureSeries => {
  const shown = points.filter(([x]) => x > 0);
  return logSeries(
    label,
    shown.map(([x]) => x),
    shown.map(([, y]) => y),
    style,
  );
};

const denseOf = (matrix: Operator): DenseMatrix =>
  new DenseMatrix(matrix.rows, matrix.columns, matrix.block(0, 0, matrix.rows, matrix.columns));

function conditionNumbers(task: EquationTask): Figure {
  const { matrix, norm } = task.method.compression!.system!;
  const series = [true, false].map((compress) => {
    const points: [number, number][] = [];
    for (let level = 1, n = 0; 2 * n <= LARGEST_INVERTED && level <= 9; level++) {
      const result = attempt(() => runTask(withOptions(task, { level, compress, threshold: undefined })));
      if (result instanceof Failure) continue;
      n = result.n;
      const A = denseOf(result.artifacts.matrices!.find(({ id }) => id === matrix)!.load());
      points.push([n, conditionNumber(A, norm === 'maximum' ? rowSumNorm : spectralNorm)]);
    }
    return compress ? seriesOfPoints('bands', points) : seriesOfPoints('full matrix', points, 'printed');
  });
  return { x: { title: 'N', log: true }, y: { title: 'condition number', log: true }, series };
}
