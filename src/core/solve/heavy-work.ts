import { isEquation, type AnyDocument } from '../document/schema';
import { seriesOf } from '../methods/comparisons';
import type { Cost } from '../methods/descriptor/method';
import { methodOf } from '../methods/registry';
import { attempt, Failure } from '../support/failure';
import { formatBytes, formatCount } from '../support/format';
import { prepare } from './prepare';

/** About two seconds on a laptop, and what a phone's tab can spare. */
const HEAVY = { operations: 4.5e9, bytes: 1.2e8 };

/** An adaptive method knows only its budget, so it has no cost here. */
function costOf(document: AnyDocument): Cost | undefined {
  const { experiment, refinement } = methodOf(document);
  if (!isEquation(document)) return experiment!.cost(document.options ?? {}, document.data ?? {});
  const { method, options, problem } = prepare(document);
  return refinement && method.cost(options, problem);
}

/** Says what is heavy in these documents or in their comparisons, if anything is. */
export function heavyWork(documents: AnyDocument[]): string | undefined {
  const all = documents.flatMap((document) => [
    document,
    ...seriesOf(document).map((series) => series.document),
  ]);
  for (const document of all) {
    const cost = attempt(() => costOf(document));
    if (
      cost &&
      !(cost instanceof Failure) &&
      (cost.operations > HEAVY.operations || cost.bytes > HEAVY.bytes)
    )
      return `${methodOf(document).name} with N = ${formatCount(cost.n)} needs about ${formatBytes(cost.bytes)} and ${cost.operations.toExponential(0)} operations.`;
  }
  return undefined;
}
