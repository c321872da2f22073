// workers/ keeps the numerics off the page's thread. This file is what a worker does, and client.ts is how the page
// asks for it.
import {
  asList,
  isEquation,
  readAnyDocument,
  readDocument,
  type AnyDocument,
  type EquationDocument,
  type UserData,
} from '../src/core/document/schema';
import type { dataFrom } from '../src/core/document/user-data';
import type { FormatId } from '../src/core/methods/applications/compression/descriptors';
import { findMethod, methodOf, METHODS } from '../src/core/methods/catalogue';
import type { Figure } from '../src/core/methods/descriptor/figure';
import type {
  Laboratory,
  Pane,
  PaneInfo,
  StoragePoint,
  TitledFigure,
} from '../src/core/methods/descriptor/laboratory';
import type { MethodDescriptor } from '../src/core/methods/descriptor/method';
import { Stopwatch, type ProgressListener } from '../src/core/methods/descriptor/monitor';
import type { Result } from '../src/core/methods/descriptor/result';
import { analysisOf, type Analysis } from '../src/core/presentation/analysis';
import { matrixAsData, matrixMarket } from '../src/core/presentation/matrix-file';
import {
  findMatrix,
  peakOf,
  tileOf,
  type Entry,
  type Tile,
  type TileWindow,
} from '../src/core/presentation/matrix-tiles';
import { infoOf, viewModelOf, type ViewModel } from '../src/core/presentation/view-model';
import type { MatrixProblem } from '../src/core/problems/matrix/read';
import { heavyWork, withComparisons } from '../src/core/solve/heavy-work';
import { prepare, problemOfDocument, type Task } from '../src/core/solve/prepare';
import { runAndMeasure, runTask } from '../src/core/solve/run';
import { valuesAt } from '../src/core/solve/values';
import { compressionCost, type CompressionCost } from '../src/core/studies/compression';
import { ON_SCREEN, studyOf, studySizes } from '../src/core/studies/convergence';
import type { ConvergencePoint } from '../src/core/studies/convergence-points';
import type { PublishedTable, TableCell } from '../src/core/studies/published-table';
import type { Effort } from '../src/core/studies/reproduction';
import { forgetUserData } from '../src/core/support/cache';
import { Failure, reportFailure, type FailureReport } from '../src/core/support/failure';
import { LIMITS } from '../src/core/support/limits';
import { findPreset } from '../src/gallery/papers';
import { loadSolvers } from './families';

/** A thrown error would lose its code and its place on the way out of a worker, so failures travel as data. */
export type Reply<T> = { value: T; failure?: undefined } | { value?: undefined; failure: FailureReport };

async function reply<T>(work: () => T | Promise<T>): Promise<Reply<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { failure: reportFailure(error) };
  }
}

/** Loads the solver of a document, and that of `auto` if errors may have to be measured against its solution. */
function loadFor(document: AnyDocument, needsReference = false): Promise<void> {
  const isByAuto = needsReference && isEquation(document) && !asList(document.exact).join('').trim();
  return loadSolvers([methodOf(document), ...(isByAuto ? [findMethod()] : [])]);
}

async function taskOf(document: AnyDocument): Promise<Task> {
  await loadFor(readAnyDocument(document));
  return prepare(document);
}

export interface StudyPlan {
  sizes: number[];
  order?: number;
}

const PROGRESS_INTERVAL_MS = 80;

/** The result on the screen, kept for its matrices and figures. */
let held: { task: Task; result: Result } | undefined;

function heldResult(): Result {
  if (held) return held.result;
  throw new Failure('usage', 'The work on this picture was stopped. Solve again to look into it.');
}

let lastFigure: Promise<unknown> | undefined;

const laboratory = (): Laboratory => heldResult().artifacts.laboratory!;

/** Everything that a worker does. What the first picture does not need is loaded on demand. */
export const engine = {
  read: (document: AnyDocument): Promise<Reply<Analysis | undefined>> =>
    reply(() =>
      isEquation(document) ? analysisOf(problemOfDocument(readDocument(document)).problem) : undefined,
    ),

  /** Each method's objection, or null. They are passed on one by one as well, since some take long. */
  objections: (
    document: EquationDocument,
    onVerdict: (id: string, objection: string | null) => void,
  ): Promise<Reply<Record<string, string | null>>> =>
    reply(() => {
      const { problem } = problemOfDocument(readDocument(document));
      // The document's own method has been asked already, and its relatives share that work.
      const distance = ({ family }: MethodDescriptor): number =>
        Number(family !== methodOf(document).family && family !== 'auto');
      const methods = METHODS.filter(({ kind }) => kind === 'equation').sort(
        (p, q) => distance(p) - distance(q),
      );
      return Object.fromEntries(
        methods.map(({ id }) => {
          const objection = findMethod(id).objection(problem) ?? null;
          onVerdict(id, objection);
          return [id, objection];
        }),
      );
    }),

  heavy: (documents: AnyDocument[]): Promise<Reply<string | undefined>> =>
    reply(async () => {
      await loadSolvers(withComparisons(documents).map(methodOf));
      return heavyWork(documents);
    }),

  data: (
    bytes: Uint8Array,
    name: string,
    wantsMatrix: boolean,
  ): Promise<Reply<ReturnType<typeof dataFrom>>> =>
    reply(async () => (await import('../src/core/document/user-data')).dataFrom(bytes, name, wantsMatrix)),

  sketch: (preset: string): Promise<Reply<Figure>> =>
    reply(async () => {
      const task = await taskOf(findPreset(preset).document);
      return (await import('../src/core/presentation/thumbnail')).sketchOf(task);
    }),

  solve: (document: AnyDocument, onProgress?: ProgressListener): Promise<Reply<ViewModel>> =>
    reply(async () => {
      const task = await taskOf(document);
      // A matrix that is too large to form has room for one set of factors only.
      if (held?.result.artifacts.laboratory && held.result.n ** 2 > LIMITS.matrixEntries) held = undefined;
      let reportedAt = performance.now();
      const watch = new Stopwatch((stage, fraction) => {
        if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
        reportedAt = performance.now();
        onProgress?.(stage, fraction);
      });
      const result = runAndMeasure(task, watch);
      const model = viewModelOf(task, result, watch);
      held = { task, result };
      return model;
    }),

  release(): void {
    if (held?.result.artifacts.laboratory) forgetUserData();
    held = undefined;
  },

  /** Returns once the jobs before it have. */
  ping(): void {},

  tile: (id: string, window: TileWindow): Promise<Reply<Tile>> =>
    reply(() => tileOf(findMatrix(heldResult(), id), window)),

  peak: (id: string, row: number, column: number, span: number): Promise<Reply<Entry>> =>
    reply(() => peakOf(findMatrix(heldResult(), id), row, column, span)),

  matrixFile: (id: string): Promise<Reply<Blob>> =>
    reply(() => {
      const { load, entries } = findMatrix(heldResult(), id);
      return new Blob([...matrixMarket(load(), entries)]);
    }),

  matrixData: (id: string, name: string): Promise<Reply<UserData>> =>
    reply(() => matrixAsData(findMatrix(heldResult(), id).load(), name)),

  pane: (pane: Pane): Promise<Reply<PaneInfo>> => reply(() => infoOf(laboratory().pane(pane))),
  probe: (pane: Pane, row: number, column: number): Promise<Reply<TitledFigure>> =>
    reply(() => laboratory().probe(pane, row, column)),
  functions: (pane: Pane, entry?: { row: number; column: number }): Promise<Reply<TitledFigure>> =>
    reply(() => laboratory().functions(pane, entry)),
  sorted: (pane: Pane): Promise<Reply<TitledFigure>> => reply(() => laboratory().sorted(pane)),

  storageCurve: (document: AnyDocument, rows: number, format: FormatId): Promise<Reply<StoragePoint[]>> =>
    reply(async () => {
      const { problem, options } = await taskOf(document);
      const { storageCurve } = await import('../src/core/methods/applications/compression/curves');
      return storageCurve(problem as MatrixProblem, rows, { format, wavelet: String(options.wavelet) });
    }),

  figure(id: string): Promise<Reply<Figure>> {
    const [shown, earlier] = [held, lastFigure];
    return (lastFigure = reply(async () => {
      const { task, result } = shown!;
      await loadFor(task.document, true);
      const { drawFigure } = await import('../src/core/presentation/figures');
      // In the order in which they were asked for, and each sent before the next is begun.
      await earlier;
      await new Promise((resolve) => setTimeout(resolve));
      return drawFigure(task, result, id);
    }));
  },

  /** Each further solution, by unknown, at the given points. */
  others: (document: EquationDocument, points: number[]): Promise<Reply<number[][][]>> =>
    reply(async () => {
      await loadFor(document);
      const { otherSolutions } = await import('../src/core/solve/further-solutions');
      const task = prepare(document);
      return otherSolutions(task.problem, runTask(task)).map((solution) => valuesAt(solution, points));
    }),

  compression: (document: EquationDocument): Promise<Reply<CompressionCost | undefined>> =>
    reply(async () => {
      await loadFor(document);
      const task = prepare(document);
      return compressionCost(task, runTask(task));
    }),

  plan: (document: AnyDocument): Promise<Reply<StudyPlan>> =>
    reply(async () => {
      await loadFor(document);
      const study = studyOf(document);
      return { sizes: studySizes(study, ON_SCREEN), order: study.order };
    }),

  point: (document: AnyDocument, size: number): Promise<Reply<ConvergencePoint>> =>
    reply(async () => {
      await loadFor(document, true);
      return studyOf(document).pointAt(size);
    }),

  table: (
    paperId: string,
    table: PublishedTable,
    effort: Effort,
    onRow: (row: TableCell[]) => void,
  ): Promise<Reply<TableCell[][]>> =>
    reply(async () => {
      const [{ RECIPES }, { recompute }] = await Promise.all([
        import('../src/gallery/recipes'),
        import('../src/core/studies/reproduction'),
        loadSolvers(METHODS),
      ]);
      return Array.from(recompute(table, RECIPES[paperId], effort), (row) => {
        onRow(row);
        return row;
      });
    }),
};

export type Engine = typeof engine;
