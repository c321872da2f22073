import type { ReactNode } from 'react';
import { asList, isEquation } from '../../core/document/schema';
import { displayName } from '../../core/language/letters';
import { findMethod } from '../../core/methods/catalogue';
import { formatCount } from '../../core/support/format';
import { useOutcome } from '../store/outcome';
import { useView } from '../store/store';

/** After a change that has no result, says which result an export holds. */
export function HeldResult({ what }: { what: string }): ReactNode {
  const { status, shown } = useOutcome();
  const isOwn = useView(({ page, view }) => page === 'explorer' && view !== 'Paper');
  if (status === 'solved' || !shown || !isOwn) return null;
  const { document, picture } = shown;
  const facts = [
    ...(isEquation(document) ? asList(document.equation) : []),
    ...Object.entries(document.parameters ?? {}).map(([name, value]) => `${displayName(name)} = ${value}`),
    `${findMethod(picture.method).name}, N = ${formatCount(picture.n)}`,
  ];
  return (
    <p className="notice" data-kind="warning" role="status">
      Your last change {status === 'failed' ? 'was refused' : 'has no result yet'}. {what} of the last good
      result: {facts.join('; ')}.
    </p>
  );
}
