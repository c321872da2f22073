import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import type { Span } from '../../core/support/failure';

interface Props {
  label: string;
  text: string;
  placeholder?: string;
  /** What to underline in `text`. */
  mistake?: Span;
  onChange: (text: string) => void;
}

/** A pause in typing of this length hands the text on. */
const PAUSE_MS = 250;

/** A text area over an unseen copy of its text, which gives it its height and carries the underline. */
export function FormulaEditor({ label, text, placeholder, mistake, onChange }: Props): ReactNode {
  const [draft, setDraft] = useState({ typed: text, handedOn: text, seen: text });
  // Our own text coming back must not undo what was typed since.
  if (text !== draft.seen)
    setDraft(
      text.trim() === draft.handedOn.trim()
        ? { ...draft, seen: text }
        : { typed: text, handedOn: text, seen: text },
    );
  const { typed, handedOn } = draft;
  const handOn = (): void => {
    if (typed === handedOn) return;
    setDraft({ ...draft, handedOn: typed });
    onChange(typed);
  };
  const onPause = useEffectEvent(handOn);
  useEffect(() => {
    const timer = setTimeout(onPause, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  const to = mistake && typed.trimEnd() === text.trimEnd() ? Math.min(mistake.to, typed.length) : 0;
  const from = Math.max(0, Math.min(mistake?.from ?? 0, to - 1));
  return (
    <div className="formula-editor">
      <div className="formula-frame">
        <div aria-hidden>
          {typed.slice(0, from)}
          {to > 0 && <span className="mistake">{typed.slice(from, to)}</span>}
          {typed ? typed.slice(to) : placeholder}{' '}
        </div>
        <textarea
          aria-label={label}
          aria-invalid={to > 0}
          rows={1}
          value={typed}
          placeholder={placeholder}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          onChange={({ target }) => setDraft({ ...draft, typed: target.value })}
          onBlur={handOn}
        />
      </div>
    </div>
  );
}
