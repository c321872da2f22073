import type { Table } from '../../../io/types';
import { clamp } from '../../../numerics/approximation/interval';
import { maxDistance, type Vector } from '../../../numerics/linalg/vector';
import { betweenSolves, once, recent } from '../../../support/cache';
import type { Monitor } from '../../descriptor/monitor';
import { buildModel, withNoise, type AssembledKernel, type Signals, type VolterraSeriesModel } from './model';
import { identificationOptions, type IdentificationOptions } from './options';
import { oscillatorSignals } from './oscillator';
import { timeMatrix, type Penalty } from './penalty';
import { recordingSignals } from './recording';
import { searchLambdas, type Terms } from './rule';

/** One identification, as its report and its figures need it. */
export interface Identification {
  options: IdentificationOptions;
  isExample: boolean;
  model: VolterraSeriesModel;
  /** What was fitted, with its noise. */
  output: Vector;
  penalty: Penalty;
  /** The rule's choice, whether or not it was taken. */
  ruled: () => Penalty;
  solution: Vector[];
}

/** What a slider for the noise or a parameter does not change, for one table or for the oscillator. */
const cachesFor = (table?: Table) => ({
  table: structuredClone(table),
  kernels: recent<AssembledKernel>(3),
  models: recent<VolterraSeriesModel>(1),
  choices: recent<number[]>(1),
});
type Caches = ReturnType<typeof cachesFor>;

const lastUsed = betweenSolves(() => once((): { caches?: Caches } => ({})));
/** These live only as long as the caller keeps the table. */
const byTimes = new WeakMap<number[], Caches>();

/** A worker gets a fresh copy of the table each time, and a caller may change it in place, so its values are compared. */
function cachesOf(table?: Table): Caches {
  const fits = (known?: Caches): boolean =>
    known !== undefined &&
    String(known.table?.columns) === String(table?.columns) &&
    (table?.values ?? []).every(
      (column, k) =>
        column.length === known.table!.values[k].length && maxDistance(column, known.table!.values[k]) === 0,
    );
  const caches = [lastUsed().caches, table && byTimes.get(table.values[0])].find(fits) ?? cachesFor(table);
  if (table) byTimes.set(table.values[0], caches);
  return (lastUsed().caches = caches);
}

/** A table's model has a constant as well, since a recorded output seldom rests at zero. */
export function seriesTerms({ order, level1, level2, level3 }: IdentificationOptions, table?: Table): Terms {
  return [0, level1, level2, level3].map((level, n) => ({ order: n, level })).slice(table ? 0 : 1, order + 1);
}

export function identifySystem(
  table: Table | undefined,
  options: IdentificationOptions,
  monitor: Monitor,
): Identification {
  const { order, noise, seed, tied, compress, samples, memory, holdout, start, duration, amplitude } =
    options;
  const growth = options.growth ?? (table ? 16 : 1);
  const terms = seriesTerms(options, table);
  const settings = { samples, memory, holdout, start, growth };
  const { kernels, models, choices } = cachesOf(table);
  const source = table ? [settings, terms] : [duration, amplitude, samples];
  const key = [source, terms];
  // A recorded input need not be smooth on the coarse cells of the paper's quadrature.
  const quadrature = table ? 'exact' : options.quadrature;
  const signals = (): Signals =>
    table ? recordingSignals(table, terms, settings) : oscillatorSignals(duration, amplitude, samples);
  const model = monitor.stage('assemble', () =>
    models([key, quadrature], () =>
      buildModel(signals(), terms, quadrature, (part, make) => kernels([source, part], make)),
    ),
  );
  const output = withNoise(model.output, noise, seed);
  const search = (): number[] =>
    searchLambdas((lambdas) => model.criterion()({ lambdas, growth }, output), order, tied).lambdas;
  const ruled = once(() => ({ lambdas: choices([key, noise, seed, tied, growth], search), growth }));
  const penalty = monitor.stage('solve', () => penaltyOf(options, growth, ruled));
  // The fit would build these itself; they are asked for first, so that their time counts as assembly.
  monitor.stage('assemble', () => (compress ? model.columns() : timeMatrix(model.kernels, penalty)));
  const solution = monitor.stage('solve', () => model.fit(penalty, output, compress));
  return { options, isExample: !table, model, output, penalty, ruled, solution };
}

function penaltyOf(options: IdentificationOptions, growth: number, ruled: () => Penalty): Penalty {
  const { order, tied, lambda2, lambda3, fine1, fine2, split1, split2 } = options;
  const first = options.lambda ?? ruled().lambdas[0];
  if (tied) return { lambdas: new Array<number>(order).fill(first), growth };
  const following = (n: number): number =>
    clamp(
      ruled().lambdas[n] * (first / ruled().lambdas[0]),
      identificationOptions.lambda.min,
      identificationOptions.lambda.max,
    );
  const lambdas = [first, lambda2, lambda3].slice(0, order).map((given, n) => given ?? following(n));
  return { lambdas, fine: [fine1, fine2].slice(0, order), splits: [split1, split2], growth };
}
