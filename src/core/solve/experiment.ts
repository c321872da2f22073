import { richardson, type Sampled } from '../diagnostics/error-estimate';
import { readAnyDocument, type ExperimentDocument, type OptionValues } from '../document/schema';
import type { ExperimentResult } from '../methods/descriptor/experiment';
import type { Figure } from '../methods/descriptor/figure';
import type { ErrorEstimate, Method, ResolvedOptions, Seconds } from '../methods/descriptor/method';
import { Stopwatch } from '../methods/descriptor/monitor';
import { methodOf } from '../methods/registry';
import { maxNorm } from '../numerics/linalg/vector';
import { attempt, Failure } from '../support/failure';
import { mismatchWarnings, roughnessWarnings, type Assessment } from './assess';
import { checkedOptions } from './prepare';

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
  warnings.push(...unusedWarnings(method, document));
  const result = method.experiment!.run(document.data ?? {}, options, watch);
  return {
    document,
    method,
    options,
    result: { ...result, warnings: [...warnings, ...result.warnings] },
    seconds: watch.seconds,
  };
}

/** Some options act only on the user's own data, or only without them. */
function unusedWarnings({ options }: Method, { options: given = {}, data }: ExperimentDocument): string[] {
  const unused = Object.keys(given).filter(
    (name) =>
      Object.hasOwn(options, name) &&
      options[name].only === (data ? 'without data' : 'with data') &&
      String(given[name]) !== String(options[name].default),
  );
  return unused.map((name) => `The option ${name} acts only ${options[name].only}, and was ignored.`);
}

function sampled({ n, plane, curves }: ExperimentResult): Sampled {
  const values =
    plane?.points.map(([x, y]) => plane.evaluate(x, y)) ?? Object.values(curves?.values ?? {}).flat();
  return { result: { n, solution: [] }, values };
}

export const sizeOfSolution = (result: ExperimentResult): number => maxNorm(sampled(result).values);

/** Estimates the error from the two coarser sizes, for a method that has a size. */
function estimateOf({ document, method, options, result }: ExperimentRun): ErrorEstimate | undefined {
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

/** The estimate, with what it says against the result. A method's own warnings already say why it may be poor. */
export function assessExperiment(run: ExperimentRun): Assessment {
  const { method, result } = run;
  const estimate = estimateOf(run);
  const { values } = sampled(result);
  if (!method.refinement || values.length === 0 || result.warnings.length > 0)
    return { estimate, warnings: [] };
  const { option } = method.refinement;
  if (!estimate)
    return {
      warnings: [`The error could not be estimated, as no coarser size has a result. Raise ${option}.`],
    };
  const size = maxNorm(values);
  // An experiment may measure its error at more points than it reports, so only a large one counts.
  const error = result.error !== undefined && result.error > 1e-3 * size ? result.error : undefined;
  return {
    estimate,
    warnings: [...roughnessWarnings(estimate, size, option), ...mismatchWarnings(false, error, estimate)],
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
