import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Span } from '../../core/support/failure';
import type CodeEditor from './editor/CodeEditor';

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

/**
 * A text area over an unseen copy of its text, which gives it its height and carries the underline. Its first focus
 * loads the full editor, which then takes its place. If that download fails, the text area goes on.
 */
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

  const area = useRef<HTMLTextAreaElement>(null);
  const [full, setFull] = useState<{ Editor: typeof CodeEditor; selection?: [number, number] }>();
  const isBusy = useRef(false);
  const upgrade = async (): Promise<void> => {
    const loaded = await import('./editor/CodeEditor').catch(() => undefined);
    // A drag that selects, or a character that is being composed, must end first.
    while (isBusy.current) await new Promise(requestAnimationFrame);
    const element = area.current;
    if (!loaded || !element || document.activeElement !== element) return;
    flushSync(() =>
      setFull({ Editor: loaded.default, selection: [element.selectionStart, element.selectionEnd] }),
    );
  };
  const busyUntil = (end: string) => (): void => {
    isBusy.current = true;
    for (const event of [end, 'pointercancel'])
      addEventListener(event, () => (isBusy.current = false), { once: true });
  };
  const onType = (text: string): void => setDraft((old) => ({ ...old, typed: text }));

  const to = mistake && typed.trimEnd() === text.trimEnd() ? Math.min(mistake.to, typed.length) : 0;
  const from = Math.max(0, Math.min(mistake?.from ?? 0, to - 1));
  if (full)
    return (
      <div className="formula-editor">
        <full.Editor
          label={label}
          text={typed}
          placeholder={placeholder}
          selection={full.selection}
          mistake={to > 0 ? { from, to } : undefined}
          onChange={onType}
          onBlur={handOn}
        />
      </div>
    );
  return (
    <div className="formula-editor">
      <div className="formula-frame">
        <div aria-hidden>
          {typed.slice(0, from)}
          {to > 0 && <span className="mistake">{typed.slice(from, to)}</span>}
          {typed ? typed.slice(to) : placeholder}{' '}
        </div>
        <textarea
          ref={area}
          onFocus={() => void upgrade()}
          onPointerDown={busyUntil('pointerup')}
          onCompositionStart={busyUntil('compositionend')}
          aria-label={label}
          aria-invalid={to > 0}
          rows={1}
          value={typed}
          placeholder={placeholder}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          onChange={({ target }) => onType(target.value)}
          onBlur={handOn}
        />
      </div>
    </div>
  );
}
