import {
  isEquation,
  readDocument,
  type AnyDocument,
  type EquationDocument,
} from '../src/core/document/schema';
import type { Figure } from '../src/core/methods/descriptor/figure';
import type { Result, Stage } from '../src/core/methods/descriptor/method';
import { Stopwatch } from '../src/core/methods/descriptor/monitor';
import { drawFigure } from '../src/core/presentation/figures';
import {
  findMatrix,
  matrixMarket,
  peakOf,
  tileOf,
  type Entry,
  type Tile,
  type TileWindow,
} from '../src/core/presentation/matrix-tiles';
import { sketchOf } from '../src/core/presentation/thumbnail';
import {
  analysisOf,
  pictureOfExperiment,
  viewModelOf,
  type Analysis,
  type ViewModel,
} from '../src/core/presentation/view-model';
import { runTask, valuesAt } from '../src/core/solve/assess';
import { drawExperimentFigure, runExperiment } from '../src/core/solve/experiment';
import { otherSolutions } from '../src/core/solve/further-solutions';
import { heavyWork } from '../src/core/solve/heavy-work';
import { prepare, problemOfDocument } from '../src/core/solve/prepare';
import { compressionCost, type CompressionCost } from '../src/core/studies/compression';
import { ON_SCREEN, studyOf, studySizes } from '../src/core/studies/convergence';
import type { ConvergencePoint } from '../src/core/studies/convergence-points';
import type { PublishedTable, TableCell } from '../src/core/studies/published-table';
import { recompute, type Effort } from '../src/core/studies/reproduction';
import { reportFailure, type FailureReport } from '../src/core/support/failure';
import { findPreset } from '../src/gallery/papers';

/** A thrown error would lose its code and its place on the way out of a worker, so failures travel as data. */
export type Reply<T> = { value: T; failure?: undefined } | { value?: undefined; failure: FailureReport };

function reply<T>(work: () => T): Reply<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { failure: reportFailure(error) };
  }
}

export interface StudyPlan {
  sizes: number[];
  order?: number;
}

const PROGRESS_INTERVAL_MS = 80;

/** The result on the screen, kept for its matrices and figures. */
let held: { result: Pick<Result, 'artifacts'>; draw: (id: string) => Figure } | undefined;

/** Everything that a worker does. */
export const engine = {
  read: (document: AnyDocument): Reply<Analysis | undefined> =>
    reply(() =>
      isEquation(document) ? analysisOf(problemOfDocument(readDocument(document)).problem) : undefined,
    ),

  heavy: (documents: AnyDocument[]): Reply<string | undefined> => reply(() => heavyWork(documents)),

  async data(bytes: Uint8Array, name: string) {
    const { dataFrom } = await import('../src/core/document/user-data');
    return reply(() => dataFrom(bytes, name));
  },

  sketch: (preset: string): Reply<Figure> => reply(() => sketchOf(findPreset(preset).document)),

  solve(document: AnyDocument, onProgress?: (stage: Stage, fraction: number) => void): Reply<ViewModel> {
    let reportedAt = performance.now();
    const watch = new Stopwatch((stage, fraction) => {
      if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
      reportedAt = performance.now();
      onProgress?.(stage, fraction);
    });
    return reply(() => {
      if (!isEquation(document)) {
        const run = runExperiment(document, {}, watch);
        const picture = pictureOfExperiment(run);
        held = { result: run.result, draw: (id) => drawExperimentFigure(run.result, id) };
        return picture;
      }
      const task = prepare(document);
      const result = runTask(task, watch);
      const picture = viewModelOf(task, result, watch);
      held = { result, draw: (id) => drawFigure(task, result, id) };
      return picture;
    });
  },

  release(): void {
    held = undefined;
  },

  tile: (id: string, window: TileWindow): Reply<Tile> =>
    reply(() => tileOf(findMatrix(held!.result, id), window)),

  peak: (id: string, row: number, column: number, span: number): Reply<Entry> =>
    reply(() => peakOf(findMatrix(held!.result, id), row, column, span)),

  matrixFile: (id: string): Reply<Blob> =>
    reply(() => new Blob([...matrixMarket(findMatrix(held!.result, id))])),

  figure: (id: string): Reply<Figure> => reply(() => held!.draw(id)),

  /** Each further solution, by unknown, at the given points. */
  others: (document: EquationDocument, points: number[]): Reply<number[][][]> =>
    reply(() => {
      const task = prepare(document);
      return otherSolutions(task.problem, runTask(task)).map((solution) => valuesAt(solution, points));
    }),

  compression: (document: EquationDocument): Reply<CompressionCost | undefined> =>
    reply(() => {
      const task = prepare(document);
      return compressionCost(task, runTask(task));
    }),

  plan: (document: AnyDocument): Reply<StudyPlan> =>
    reply(() => {
      const study = studyOf(document);
      return { sizes: studySizes(study, ON_SCREEN), order: study.order };
    }),

  point: (document: AnyDocument, size: number): Reply<ConvergencePoint> =>
    reply(() => studyOf(document).pointAt(size)),

  async table(
    paperId: string,
    table: PublishedTable,
    effort: Effort,
    onRow: (row: TableCell[]) => void,
  ): Promise<Reply<TableCell[][]>> {
    const { RECIPES } = await import('../src/gallery/recipes');
    return reply(() =>
      Array.from(recompute(table, RECIPES[paperId], effort), (row) => {
        onRow(row);
        return row;
      }),
    );
  },
};

export type Engine = typeof engine;
