import type { ReactNode } from 'react';
import { methodOf } from '../../core/methods/catalogue';
import { isUncompressed } from '../../core/methods/comparisons';
import { attempt, Failure } from '../../core/support/failure';
import { formatBytes, formatCount, formatError, formatShare } from '../../core/support/format';
import { useOutcome } from '../store/outcome';
import { useDocument } from '../store/store';
import { useStudy } from '../store/study';
import { OptionControl } from './OptionControl';

/** The sliders of a method that drops entries, with what they save and what they cost. */
export function Truncation(): ReactNode {
  const options = useDocument(({ document }) => document.options) ?? {};
  const method = useDocument(({ document }) => methodOf(document));
  const chosen = useOutcome(({ shown }) =>
    shown?.picture.method === method.id ? shown.picture.chosen : undefined,
  );
  const { compression } = method;
  if (!compression) return null;
  const cost = attempt(() => compression.cost({ ...chosen, ...options }));
  const isOn = !isUncompressed(method, options);
  return (
    <div className="truncation">
      {[...Object.keys(compression.off), ...(isOn ? compression.options : [])].map((name) => (
        <OptionControl key={name} name={name} />
      ))}
      {!(cost instanceof Failure) && (
        <dl className="figures">
          <dt>Kept</dt>
          <dd>
            {formatCount(cost.entries)} entries, {formatShare(cost.entries / cost.n ** 2)}
          </dd>
          <dt title="For all the kept entries. A kernel of t − s alone repeats them, and needs less.">
            Memory
          </dt>
          <dd>
            {formatBytes(8 * cost.entries)}
            {isOn && ` instead of ${formatBytes(8 * cost.n ** 2)}`}
          </dd>
          {isOn && method.kind === 'equation' && <ErrorCost />}
        </dl>
      )}
    </div>
  );
}

function ErrorCost(): ReactNode {
  const shown = useOutcome((state) => state.shown);
  const isSolved = useOutcome((state) => state.status === 'solved');
  const measured = useStudy((state) => state.compression);
  const isCurrent = isSolved && measured?.document === shown?.document;
  const cost = measured?.cost;
  const other = cost?.against === 'full' ? 'all' : 'wider bands';
  const error = shown?.picture.error;
  const isComparable = error !== undefined && cost?.otherError !== undefined;
  return (
    <>
      <dt>Error</dt>
      <dd data-stale={!isCurrent}>
        {!cost
          ? isCurrent
            ? 'too large to compare'
            : 'measuring…'
          : isComparable
            ? `${formatError(error, 3)}; with ${other}, ${formatError(cost.otherError!, 3)}`
            : `${formatError(cost.change)} more than with ${other}, at most`}
      </dd>
    </>
  );
}
