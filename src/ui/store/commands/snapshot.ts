import { isEquation, isMatrix, readAnyDocument, type AnyDocument } from '../../../core/document/schema';
import { methodOf } from '../../../core/methods/catalogue';
import { hasForm, statesProblem } from '../../../core/methods/descriptor/options';
import { fromSaved, toSaved } from '../../../core/methods/saved-defaults';
import { attempt, Failure } from '../../../core/support/failure';
import { PRESETS } from '../../../gallery/papers';
import { readView } from '../saved-view';
import type { State, StoreCommand } from '../state';

/** All that is on the screen, as a document that the command reads too. It is the saved file, and the link. */
export function takeSnapshot({ work, screen }: State): AnyDocument {
  const { document, preset, pinned, inherited } = work;
  const { view, matrix, panes, plots, showOthers, paper } = screen;
  const origin = { preset, inherited: Object.keys(inherited), pinned: pinned && toSaved(pinned) };
  return {
    ...toSaved(document),
    view: { view, matrix, plots, showOthers, paper, ...(isMatrix(document) && { panes }), ...origin },
  };
}

/**
 * A document from outside, checked so that the controls can show it. A number that is out of its range is let
 * through: the user may have typed it, and the solve will say what is wrong with it.
 */
function showable(value: unknown): AnyDocument {
  const { domain, tolerance } = Object(value) as Record<string, unknown>;
  const typed = {
    ...(Array.isArray(domain) && domain.length === 2 && domain.every(Number.isFinite) && { domain }),
    ...(Number.isFinite(tolerance) && { tolerance }),
  };
  const isTyped = Object.keys(typed).length > 0 && attempt(() => readAnyDocument(value)) instanceof Failure;
  const blanks = Object.fromEntries(Object.keys(typed).map((name) => [name, undefined]));
  const read = isTyped
    ? { ...readAnyDocument({ ...(value as object), ...blanks }), ...typed }
    : readAnyDocument(value);
  const document = fromSaved(read as AnyDocument);
  for (const { method: id, options = {} } of [document, ...(document.compare ?? [])]) {
    const method = methodOf({ ...document, method: id });
    for (const [name, given] of Object.entries(options)) {
      if (!Object.hasOwn(method.options, name) || hasForm(method.options[name], given)) continue;
      const meant = method.resolve({ [name]: given })[name];
      if (meant === undefined) delete options[name];
      else options[name] = meant;
    }
  }
  return document;
}

/** Shows a snapshot. Throws a Failure if it cannot be read. */
export function restoreSnapshot(value: unknown): StoreCommand {
  const document = showable(value);
  const { view = {} } = value as AnyDocument;
  const origin = view as Record<string, unknown>;
  const pinned = origin.pinned ? { ...showable(origin.pinned), data: undefined } : undefined;
  const texts = Object.entries(document).filter(
    ([field]) =>
      ['exact', 'guess', 'conditions'].includes(field) && [origin.inherited].flat().includes(field),
  );
  // A link must not pass another equation off under the name of a published example.
  const problemOf = (each: AnyDocument): string =>
    JSON.stringify(
      isEquation(each)
        ? [each.equation, each.exact]
        : Object.entries(methodOf(each).options).map(
            ([name, option]) => statesProblem(option) && (each.options?.[name] ?? option.default),
          ),
    );
  const preset = PRESETS.find(
    (each) => each.id === origin.preset && problemOf(each.document) === problemOf(document),
  )?.id;
  return ({ work: before }) => ({
    work: {
      document,
      preset,
      pinned,
      inherited: Object.fromEntries(texts),
      isMethodChosen: false,
      isTyped: false,
      own: preset ? (before.preset ? before.own : before.document) : undefined,
      foreign: document,
    },
    screen: { paper: undefined, ...readView(view), message: undefined },
  });
}
