import { asList, isEquation, type AnyDocument } from '../core/document/schema';
import { attempt, Failure } from '../core/support/failure';

/** A Failure, with the line that caused it and a mark under the place. */
export class PlacedFailure extends Failure {
  constructor(
    { code, message, place }: Failure,
    readonly excerpt: string,
  ) {
    super(code, message, place);
  }
}

export function showingPlace<T>(document: AnyDocument, action: () => T): T {
  const outcome = attempt(action);
  if (!(outcome instanceof Failure)) return outcome;
  const { field, option, span } = outcome.place;
  const typed = option
    ? document.options?.[option]
    : field && isEquation(document) && asList(document[field]).join(' ');
  if (!span || typeof typed !== 'string') throw outcome;
  // Control characters could move a terminal's cursor.
  const text = typed.replace(/\p{Cc}/gu, ' ');
  const start = Math.max(0, span.from - 60);
  const marks = '^'.repeat(Math.max(1, Math.min(span.to, start + 120) - span.from));
  throw new PlacedFailure(
    outcome,
    `  ${text.slice(start, start + 120)}\n  ${' '.repeat(span.from - start)}${marks}\n`,
  );
}
