import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import { EditorView, showTooltip, type Tooltip } from '@codemirror/view';
import { GREEK } from '../../../core/language/letters';
import { useDocument } from '../../store/store';
import { callAt, signaturesIn } from './signatures';

const COMMANDS =
  'int frac sqrt sum dot ddot cdot left right begin{cases} end{cases} text le ge sin cos tan exp log'.split(
    ' ',
  );

export function completeName(context: CompletionContext): CompletionResult | null {
  const word = context.matchBefore(/\\?[A-Za-z]\w*/);
  // One letter is nearly always a whole name.
  if (!word || (word.text.length < 2 && !context.explicit)) return null;
  const text = context.state.doc.toString();
  const greek = (prefix: string): Completion[] =>
    [...GREEK].map(([name, glyph]) => ({ label: prefix + name, detail: glyph }));
  const own = [
    ...Object.keys(useDocument.getState().document.parameters ?? {}),
    ...[...text.matchAll(/^\s*([A-Za-z]\w+)\s*=/gm)].map(([, name]) => name),
  ];
  const options = word.text.startsWith('\\')
    ? [...COMMANDS.map((name) => ({ label: `\\${name}` })), ...greek('\\')]
    : [
        ...[...signaturesIn(text)].map(([label, parameters]) => ({
          label,
          detail: `(${parameters.join(', ')})`,
          apply: text[word.to] === '(' ? label : `${label}(`,
        })),
        ...greek(''),
        ...['otherwise', ...new Set(own)]
          .filter((name) => !GREEK.has(name) && name !== word.text)
          .map((label) => ({ label })),
      ];
  const matching = options
    .filter(({ label }) => label.startsWith(word.text))
    .sort((p, q) => p.label.length - q.label.length);
  return { from: word.from, options: matching, filter: false };
}

const focusChanged = StateEffect.define<boolean>();
const hasFocus = StateField.define({
  create: () => true,
  update: (value, { effects }) =>
    effects.reduce((now, effect) => (effect.is(focusChanged) ? effect.value : now), value),
});

/** Above the text, the arguments of the function around the cursor, with the present one in bold. */
export const signatureHelp: Extension = [
  hasFocus,
  EditorView.focusChangeEffect.of((_, isFocused) => focusChanged.of(isFocused)),
  showTooltip.compute(['doc', 'selection', hasFocus], (state): Tooltip | null => {
    const { head, empty } = state.selection.main;
    const call = state.field(hasFocus) && empty ? callAt(state.doc.toString(), head) : undefined;
    if (!call) return null;
    const part = (textContent: string, i: number): (Node | string)[] => [
      i > 0 ? ', ' : '',
      Object.assign(document.createElement(i === call.index ? 'b' : 'span'), { textContent }),
    ];
    const dom = Object.assign(document.createElement('div'), { className: 'signature', role: 'tooltip' });
    dom.append(`${call.name}(`, ...call.parameters.flatMap(part), ')');
    return { pos: 0, above: true, create: () => ({ dom }) };
  }),
];
