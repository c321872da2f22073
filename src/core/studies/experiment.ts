import { attempt, Failure } from '../failure';
import { richardson, type Sampled } from '../methods/estimate';
import type { ExperimentResult } from '../methods/experiment';
import type { Figure } from '../methods/figure';
import type { ErrorEstimate, Method, ResolvedOptions, Seconds } from '../methods/method';
import { Stopwatch } from '../methods/monitor';
import { methodOf } from '../methods/registry';
import { readAnyDocument, type ExperimentDocument, type OptionValues } from '../problems/document';
import { checkedOptions } from './task';

export interface ExperimentRun {
  document: ExperimentDocument;
  method: Method;
  options: ResolvedOptions;
  result: ExperimentResult;
  seconds: Seconds;
}

/** Solves a document that is not an equation, with some options changed. */
export function runExperiment(
  input: ExperimentDocument,
  changes: OptionValues = {},
  watch = new Stopwatch(),
): ExperimentRun {
  const document = readAnyDocument(input) as ExperimentDocument;
  const method = methodOf(document);
  const { options, warnings } = checkedOptions(method, { ...document.options, ...changes });
  const result = method.experiment!.run(document.data ?? {}, options, watch);
  return {
    document,
    method,
    options,
    result: { ...result, warnings: [...warnings, ...result.warnings] },
    seconds: watch.seconds,
  };
}

function sampled({ n, plane, curves }: ExperimentResult): Sampled {
  const values =
    plane?.points.map(([x, y]) => plane.evaluate(x, y)) ?? Object.values(curves?.values ?? {}).flat();
  return { result: { n, solution: [] }, values };
}

/** Estimates the error from the two coarser sizes, for a method that has a size. */
export function estimateOf({ document, method, options, result }: ExperimentRun): ErrorEstimate | undefined {
  const { refinement, experiment } = method;
  if (!refinement) return undefined;
  const own = sampled(result);
  const below = refinement.coarser(options[refinement.option] as number);
  const coarser = [refinement.coarser(below), below]
    .map((size) => attempt(() => sampled(runExperiment(document, { [refinement.option]: size }).result)))
    .filter((rung): rung is Sampled => !(rung instanceof Failure));
  if (coarser.length === 0 || own.values.length === 0) return undefined;
  const order = experiment!.order(options);
  const doublings = Math.log2(result.n / coarser.at(-1)!.result.n);
  return richardson([...coarser, own], own, order && order * doublings);
}

export function drawExperimentFigure({ artifacts }: ExperimentResult, id: string): Figure {
  const figure = artifacts.figures?.find((candidate) => candidate.id === id);
  if (!figure) throw new Failure('usage', `This method has no figure “${id}”.`);
  const reference = (): never => {
    throw new Error('An experiment has no reference solution.');
  };
  return figure.draw({ variable: 't', unknowns: [], reference });
}
