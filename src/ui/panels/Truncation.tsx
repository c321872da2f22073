import { useState, type ReactNode } from 'react';
import type { OptionValues } from '../../core/document/schema';
import { methodOf } from '../../core/methods/catalogue';
import { isUncompressed } from '../../core/methods/comparisons';
import type { MethodDescriptor } from '../../core/methods/descriptor/method';
import { attempt, Failure } from '../../core/support/failure';
import { formatBytes, formatCount, formatError, formatList, formatShare } from '../../core/support/format';
import { useOutcome } from '../store/outcome';
import { useDocument } from '../store/store';
import { useStudy } from '../store/study';
import { useShownMatrix } from '../views/matrix/MatrixView';
import { CutoffSwitch } from './CutoffSwitch';
import { OptionControl } from './OptionControl';

/** The sliders of a method that drops entries, with what they save and what they cost. */
export function Truncation(): ReactNode {
  const options = useDocument(({ document }) => document.options) ?? {};
  const method = useDocument(({ document }) => methodOf(document));
  const picture = useOutcome(({ shown }) =>
    shown?.picture.method === method.id ? shown.picture : undefined,
  );
  const matrix = useShownMatrix(picture ?? { matrices: [] });
  const { compression } = method;
  if (!compression) return null;
  const settings = { ...picture?.chosen, ...options };
  const cost = attempt(() => compression.cost(settings));
  const isOn = !isUncompressed(method, options);
  const isThreshold = isOn && options.threshold !== undefined;
  // What a threshold keeps is known only after the solve, and each entry needs its index.
  const kept = isThreshold
    ? picture && { entries: picture.nonzeros, n: picture.n }
    : cost instanceof Failure
      ? undefined
      : cost;
  return (
    <div className="truncation">
      {Object.keys(compression.off).map((name) => (
        <OptionControl key={name} name={name} />
      ))}
      {isOn && <CutoffSwitch usual="Bands" />}
      {isThreshold ? (
        <OptionControl name="threshold" isRequired />
      ) : (
        isOn && compression.options.map((name) => <OptionControl key={name} name={name} />)
      )}
      {kept && (
        <dl className="figures">
          <dt>Kept</dt>
          <dd>
            {formatCount(kept.entries)} entries, {formatShare(kept.entries / kept.n ** 2)}
            {isOn &&
              matrix &&
              matrix.entries === matrix.size ** 2 &&
              kept.entries < kept.n ** 2 &&
              ', in the wavelet basis'}
          </dd>
          <dt
            title={
              isThreshold
                ? 'For the kept entries and their indices. All entries are computed first.'
                : 'For all the kept entries. A kernel of t − s alone repeats them, and needs less.'
            }
          >
            Memory
          </dt>
          <dd>
            {formatBytes((isThreshold ? 12 : 8) * kept.entries)}
            {isOn && ` instead of ${formatBytes(8 * kept.n ** 2)}`}
          </dd>
          {isOn && method.kind === 'equation' && <ErrorCost />}
        </dl>
      )}
      {isOn && !isThreshold && kept && (
        <BandRemark method={method} settings={settings} entries={kept.entries} />
      )}
    </div>
  );
}

/** Says which sliders have no effect where they stand, or why the last move had none. */
function BandRemark({
  method,
  settings,
  entries,
}: {
  method: MethodDescriptor;
  settings: OptionValues;
  entries: number;
}): ReactNode {
  const { options: names, idle } = method.compression!;
  const values = names.map((name) => settings[name] ?? method.options[name].default);
  const key = JSON.stringify([values, entries]);
  const [last, setLast] = useState<{ key: string; values: unknown[]; entries: number; inVain?: string }>({
    key,
    values,
    entries,
  });
  if (key !== last.key) {
    const moved = names.find((_, k) => values[k] !== last.values[k] && typeof last.values[k] === 'number');
    setLast({ key, values, entries, inVain: entries === last.entries ? moved : undefined });
  }
  const reasons = idle(settings);
  const labelled = (name: string): string => method.options[name].label;
  const remarks = [...new Set(Object.values(reasons))].map((reason) => {
    const labels = names.filter((name) => reasons[name] === reason).map(labelled);
    return `${formatList(labels, 'and')} ${labels.length > 1 ? 'have' : 'has'} no effect here: ${reason}`;
  });
  if (last.inVain && !reasons[last.inVain])
    remarks.push(
      `That move of ${labelled(last.inVain)} changed nothing: a band widens by whole supports, so it goes in steps.`,
    );
  return (
    <p className="hint extra" role="status" aria-label="Bands">
      {remarks.join(' ') || 'The bands are the same for every kernel. A threshold follows the kernel.'}
    </p>
  );
}

function ErrorCost(): ReactNode {
  const shown = useOutcome((state) => state.shown);
  const isSolved = useOutcome((state) => state.status === 'solved');
  const measured = useStudy((state) => state.compression);
  const isCurrent = isSolved && measured?.document === shown?.document;
  const isStopped = useStudy((state) => state.status === 'stopped');
  const cost = isStopped && !isCurrent ? undefined : measured?.cost;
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
            : isStopped
              ? 'not measured'
              : 'measuring…'
          : isComparable
            ? `${formatError(error, 3)}; with ${other}, ${formatError(cost.otherError!, 3)}`
            : `${formatError(cost.change)} more than with ${other}, at most`}
      </dd>
    </>
  );
}
