import {
  acceptCompletion,
  autocompletion,
  completionStatus,
  moveCompletionSelection,
  selectedCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, insertNewline } from '@codemirror/commands';
import { bracketMatching } from '@codemirror/language';
import { Compartment, EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, placeholder as showPlaceholder, tooltips } from '@codemirror/view';
import { useEffect, useEffectEvent, useLayoutEffect, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Span } from '../../../core/support/failure';
import { completeName, signatureHelp } from './assistance';

interface Props {
  label: string;
  text: string;
  placeholder?: string;
  /** Where the cursor stood in the text area whose place it takes. */
  selection?: [number, number];
  mistake?: Span;
  onChange: (text: string) => void;
  onBlur: () => void;
}

const underline = new Compartment();

function underlining(mistake: Span | undefined): Extension {
  return [
    EditorView.decorations.of(
      Decoration.set(mistake ? Decoration.mark({ class: 'mistake' }).range(mistake.from, mistake.to) : []),
    ),
    EditorView.contentAttributes.of({ 'aria-invalid': String(mistake !== undefined) }),
  ];
}

/** Tab takes the first completion. Enter takes one only after the arrow keys chose it, since it also starts a line. */
function completeByTab(view: EditorView): boolean {
  if (completionStatus(view.state) !== 'active') return false;
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

export default function CodeEditor({
  label,
  text,
  placeholder,
  selection,
  mistake,
  onChange,
  onBlur,
}: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  const changed = useEffectEvent(onChange);
  const blurred = useEffectEvent(onBlur);
  const create = useEffectEvent(
    () =>
      new EditorView({
        parent: parent.current!,
        state: EditorState.create({
          doc: text,
          selection: selection && { anchor: selection[0], head: selection[1] },
          extensions: [
            history(),
            bracketMatching(),
            autocompletion({
              override: [completeName],
              selectOnOpen: false,
              icons: false,
              interactionDelay: 0,
            }),
            signatureHelp,
            tooltips({ parent: document.body }),
            keymap.of([
              { key: 'Tab', run: completeByTab },
              { key: 'Enter', run: insertNewline },
              ...defaultKeymap,
              ...historyKeymap,
            ]),
            showPlaceholder(placeholder ?? ''),
            underline.of([]),
            EditorView.lineWrapping,
            EditorView.contentAttributes.of({ 'aria-label': label }),
            // The page must have the text before a blur or a click can follow it.
            EditorView.updateListener.of(({ docChanged, state, transactions }) => {
              if (docChanged && transactions.some((each) => !each.isUserEvent('outside')))
                flushSync(() => changed(state.doc.toString()));
            }),
            EditorView.domEventHandlers({ blur: () => blurred() }),
          ],
        }),
      }),
  );
  useLayoutEffect(() => {
    const editor = (view.current = create());
    editor.focus();
    return () => editor.destroy();
  }, []);

  const { from, to } = mistake ?? {};
  useEffect(() => {
    // After the update that may have caused this one.
    queueMicrotask(() => {
      const editor = view.current!;
      const isOther = editor.state.doc.toString() !== text;
      if (isOther)
        editor.dispatch({
          changes: { from: 0, to: editor.state.doc.length, insert: text },
          userEvent: 'outside',
        });
      const end = editor.state.doc.length;
      editor.dispatch({
        ...(isOther && { selection: { anchor: end } }),
        effects: underline.reconfigure(
          underlining(from !== undefined && from < end ? { from, to: Math.min(to!, end) } : undefined),
        ),
      });
    });
  }, [text, from, to]);
  return <div ref={parent} />;
}
