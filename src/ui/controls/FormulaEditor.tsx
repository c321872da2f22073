import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { Annotation, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  keymap,
  placeholder as placeholderText,
  type DecorationSet,
} from '@codemirror/view';
import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { Span } from '../../core/failure';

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

const fromOutside = Annotation.define<boolean>();
const setMistake = StateEffect.define<Span | undefined>();
const underline = Decoration.mark({ class: 'mistake' });

const mistakeField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const span = effects.find((effect) => effect.is(setMistake));
    if (!span) return docChanged ? Decoration.none : marks;
    const to = Math.min(span.value?.to ?? 0, newDoc.length);
    return span.value && to > 0
      ? Decoration.set(underline.range(Math.min(span.value.from, to - 1), to))
      : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function FormulaEditor({ label, text, placeholder = '', mistake, onChange }: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const handedOn = useRef<string>(undefined);
  const handOn = useEffectEvent(onChange);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const flush = (): void => {
      if (timer === undefined) return;
      clearTimeout(timer);
      timer = undefined;
      handedOn.current = editor.state.doc.toString();
      handOn(handedOn.current);
    };
    const editor = new EditorView({
      parent: parent.current!,
      extensions: [
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ 'aria-label': label }),
        EditorView.domEventHandlers({ blur: flush }),
        placeholderText(placeholder),
        mistakeField,
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          if (!docChanged || transactions.some((transaction) => transaction.annotation(fromOutside))) return;
          clearTimeout(timer);
          timer = setTimeout(flush, PAUSE_MS);
        }),
      ],
    });
    view.current = editor;
    handedOn.current = undefined;
    return () => {
      clearTimeout(timer);
      editor.destroy();
    };
  }, [label, placeholder]);

  useEffect(() => {
    const editor = view.current!;
    // Our own text coming back must not undo what was typed since.
    if (text.trim() === handedOn.current?.trim()) return;
    handedOn.current = text;
    editor.dispatch({
      changes: { from: 0, to: editor.state.doc.length, insert: text },
      annotations: fromOutside.of(true),
    });
  }, [text, label, placeholder]);

  useEffect(() => {
    const editor = view.current!;
    editor.dispatch({ effects: setMistake.of(editor.state.doc.toString() === text ? mistake : undefined) });
  }, [mistake, text]);

  return <div ref={parent} className="formula-editor" />;
}
