import { useState, type ReactNode } from 'react';
import { displayName } from '../../core/language/letters';
import { METHODS } from '../../core/methods/catalogue';
import { formatNumber } from '../../core/support/format';
import { TypesetDocument } from '../controls/TypesetDocument';
import {
  deleteWork,
  duplicateWork,
  renameWork,
  reopenWork,
  titleOf,
  useMyWork,
  type WorkEntry,
} from '../store/my-work';
import { useDocument } from '../store/store';
import { useInSight } from '../useInSight';

const WHEN = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' });

export default function MyWork(): ReactNode {
  const entries = useMyWork((state) => state.entries);
  const [deleted, setDeleted] = useState<{ title: string; restore: () => void }>();
  const remove = async (entry: WorkEntry): Promise<void> =>
    setDeleted({ title: titleOf(entry), restore: await deleteWork(entry) });
  return (
    <main className="page">
      <header>
        <h2>My work</h2>
        <p className="hint">
          {entries?.length === 0
            ? 'Nothing yet. Whatever you type or change is kept here.'
            : 'Everything that you edited, kept in this browser with its data. To keep a copy elsewhere, open it and use Export.'}
        </p>
      </header>
      {deleted && (
        <p className="notice" role="status">
          Deleted “{deleted.title}”.{' '}
          <button onClick={() => (deleted.restore(), setDeleted(undefined))}>Bring it back</button>
        </p>
      )}
      <ul className="entries works">
        {entries?.map((entry) => (
          <Work key={entry.id} entry={entry} onDelete={() => void remove(entry)} />
        ))}
      </ul>
    </main>
  );
}

function Work({ entry, onDelete }: { entry: WorkEntry; onDelete: () => void }): ReactNode {
  const [ref, isSeen] = useInSight();
  const [isNaming, setNaming] = useState(false);
  const isOpen = useDocument((state) => state.revision === entry.revision);
  const { snapshot, data, at, isUnstored } = entry;
  const title = titleOf(entry);
  const facts = [
    ...Object.entries(snapshot.parameters ?? {}).map(
      ([name, value]) => `${displayName(name)} = ${formatNumber(value)}`,
    ),
    METHODS.find(({ id }) => id === snapshot.method)?.name,
    entry.name && data?.name,
    WHEN.format(at),
    isOpen && 'open now',
  ];
  return (
    <li ref={ref} className="entry" aria-label={title}>
      {isNaming ? (
        <input
          type="text"
          aria-label="Name"
          autoFocus
          defaultValue={entry.name}
          placeholder={title}
          onBlur={({ target }) => (renameWork(entry, target.value), setNaming(false))}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Escape') currentTarget.value = entry.name ?? '';
            if (key === 'Enter' || key === 'Escape') currentTarget.blur();
          }}
        />
      ) : (
        <button className="entry-title" onClick={() => void reopenWork(entry)}>
          {title}
        </button>
      )}
      <p className="hint">{facts.filter(Boolean).join(' · ')}</p>
      {isUnstored && (
        <p className="notice" data-kind="warning">
          Not stored: it lasts until this page is closed or reloaded.
        </p>
      )}
      <TypesetDocument document={isSeen ? snapshot : undefined} />
      <div className="buttons">
        <button onClick={() => setNaming(true)}>Rename</button>
        <button onClick={() => duplicateWork(entry, `${title} (copy)`)}>Duplicate</button>
        <button onClick={onDelete}>Delete</button>
      </div>
    </li>
  );
}
