import { Failure } from '../failure';
import type { ExperimentResult } from '../methods/experiment';
import type { Figure } from '../methods/figure';
import type { Method, ResolvedOptions, Seconds } from '../methods/method';
import { Stopwatch } from '../methods/monitor';
import { methodOf } from '../methods/registry';
import { readAnyDocument, type ExperimentDocument, type OptionValues } from '../problems/document';
import { checkedOptions } from './task';

export interface ExperimentRun {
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
  const document = readAnyDocument(input);
  const method = methodOf(document);
  const { options, warnings } = checkedOptions(method, { ...document.options, ...changes });
  const result = method.experiment!.run(document.data ?? {}, options, watch);
  return {
    method,
    options,
    result: { ...result, warnings: [...warnings, ...result.warnings] },
    seconds: watch.seconds,
  };
}

export function drawExperimentFigure({ artifacts }: ExperimentResult, id: string): Figure {
  const figure = artifacts.figures?.find((candidate) => candidate.id === id);
  if (!figure) throw new Failure('usage', `This method has no figure “${id}”.`);
  const reference = (): never => {
    throw new Error('An experiment has no reference solution.');
  };
  return figure.draw({ variable: 't', unknowns: [], reference });
}
