import type { AnyDocument } from '../document/schema';
import { methodOf } from '../methods/catalogue';
import { seriesOf } from '../methods/comparisons';
import type { Cost } from '../methods/descriptor/cost';
import { attempt, Failure } from '../support/failure';
import { formatBytes, formatCount } from '../support/format';
import { prepare } from './prepare';

/** About two seconds on a laptop, and what a phone's tab can spare. */
const HEAVY = { operations: 4.5e9, bytes: 1.2e8 };

/** An adaptive method knows only its budget, so it has no cost here. */
function costOf(document: AnyDocument): Cost | undefined {
  const { method, options, problem } = prepare(document);
  return method.refinement || method.kind !== 'equation' ? method.cost(options, problem) : undefined;
}

export const withComparisons = (documents: AnyDocument[]): AnyDocument[] =>
  documents.flatMap((each) => [each, ...seriesOf(each).map(({ document }) => document)]);

/** Says what is heavy in these documents or in what they are compared with, if anything is. */
export function heavyWork(documents: AnyDocument[]): string | undefined {
  for (const document of withComparisons(documents)) {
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
