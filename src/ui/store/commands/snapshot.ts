import { isEquation, isMatrix, readAnyDocument, type AnyDocument } from '../../../core/document/schema';
import { methodOf } from '../../../core/methods/catalogue';
import { hasForm, statesProblem } from '../../../core/methods/descriptor/options';
import { fromSaved, toSaved } from '../../../core/methods/saved-defaults';
import { attempt, Failure } from '../../../core/support/failure';
import { PRESETS } from '../../../gallery/papers';
import { readView } from '../saved-view';
import type { State, StoreCommand } from '../state';
import { inheritedFrom, withoutNames } from './inherited';

/** All that is on the screen, as a document that the command reads too. It is the saved file, and the link. */
export function takeSnapshot({ work, screen }: State): AnyDocument {
  const { document, preset, pinned, inherited, example } = work;
  const { view, matrix, panes, plots, showOthers, paper, member } = screen;
  const origin = {
    preset,
    inherited: [...Object.keys(inherited), ...Object.keys(inherited.options ?? {})],
    example: preset ? undefined : example,
    pinned: pinned && toSaved(pinned),
  };
  return {
    ...toSaved(document),
    view: { view, matrix, plots, showOthers, paper, member, ...(isMatrix(document) && { panes }), ...origin },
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

/** Shows a snapshot, with its revision if it is one of My work. Throws a Failure if it cannot be read. */
export function restoreSnapshot(value: unknown, revision?: string): StoreCommand {
  const document = showable(value);
  const { view = {} } = value as AnyDocument;
  const origin = view as Record<string, unknown>;
  const pinned = origin.pinned ? { ...showable(origin.pinned), data: undefined } : undefined;
  const named = <Fields extends object>(fields: Fields): Fields =>
    withoutNames(
      fields,
      Object.keys(fields).filter((name) => ![origin.inherited].flat().includes(name)),
    );
  const brought = inheritedFrom(document);
  const inherited = named({
    ...brought.inherited,
    options: brought.inherited.options && named(brought.inherited.options),
  });
  const isText = [origin.example].flat().every((line) => typeof line === 'string');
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
  return () => ({
    work: {
      document,
      preset,
      pinned,
      inherited,
      example: preset ? brought.example : isText ? (origin.example as string | string[]) : undefined,
      revision,
      isMethodChosen: false,
      isTyped: false,

      foreign: document,
    },
    screen: { paper: undefined, member: undefined, ...readView(view), message: undefined },
  });
}
