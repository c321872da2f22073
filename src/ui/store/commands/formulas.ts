// Commands that change the problem.
import {
  isEquation,
  takesParameters,
  type AnyDocument,
  type EquationDocument,
  type OptionValue,
} from '../../../core/document/schema';
import { parametersOf } from '../../../core/methods/catalogue';
import { withFittingKind } from '../../../core/problems/plane/rectangle/fitting-kind';
import { attempt, Failure, type TextField } from '../../../core/support/failure';
import type { DocumentState, StoreCommand, ViewState } from '../state';
import { statementOf, withFitting, withoutNames } from './inherited';

/** A document of another kind has some of an equation's fields, and is changed in those alone. */
export const setFields =
  (fields: Partial<EquationDocument>): StoreCommand =>
  ({ work }) => ({
    work: {
      document: { ...work.document, ...fields } as AnyDocument,
      inherited: withoutNames(
        work.inherited,
        Object.keys(fields).filter((name) => name !== 'options'),
      ),
    },
  });

export const setText =
  (field: TextField, text: string): StoreCommand =>
  ({ work, screen }) => {
    if (!isEquation(work.document)) return {};
    const lines = splitLines(text, field);
    const value = field === 'conditions' || lines.length > 1 ? lines : field === 'equation' ? text : lines[0];
    const inherited = withoutNames(work.inherited, [field]);
    const edited = { ...work.document, [field]: value };
    const { document, isAnother } =
      field === 'equation' ? withFitting(edited, work) : { document: edited, isAnother: false };
    const inPlane = statementOf(document) ? document : withFittingKind({ equation: document.equation });
    return {
      work: {
        ...withSliders(isEquation(inPlane) ? document : inPlane, work),
        inherited,
        isTyped: work.isTyped || field === 'equation',
        preset: field === 'guess' ? work.preset : undefined,
      },
      screen: field === 'equation' ? unzoomed(screen, isAnother) : undefined,
    };
  };

/** With another formula or domain, it is no longer the preset's problem. */
export const setProblemOption =
  (name: string, value: OptionValue): StoreCommand =>
  ({ work, screen }) => {
    const document = withFittingKind({
      ...work.document,
      options: { ...work.document.options, [name]: value },
    });
    const isSameKind = document.kind === work.document.kind;
    return {
      work: {
        ...withSliders(document, work),
        preset: undefined,
        ...(!isSameKind && { inherited: {}, example: undefined }),
      },
      screen: unzoomed(screen, !isSameKind),
    };
  };

/** A plot's zoom suits one curve. A matrix's is worth keeping from kernel to kernel, but not for another problem. */
function unzoomed({ plots, matrix }: ViewState, isAnother: boolean): Partial<ViewState> | undefined {
  if (!Object.values(plots).some(({ zoom }) => zoom) && !(isAnother && matrix.zoom)) return undefined;
  return {
    plots: Object.fromEntries(
      Object.entries(plots).map(([label, plot]) => [label, { ...plot, zoom: undefined }]),
    ),
    matrix: isAnother ? { ...matrix, zoom: undefined } : matrix,
  };
}

/**
 * Gives each name in the formulas a parameter: at the value that it last had, or else at 1. A name that looks like
 * something else gets none, so that the solve asks about it.
 */
function withSliders(
  document: AnyDocument,
  before: DocumentState,
): Pick<DocumentState, 'document' | 'remembered' | 'announced' | 'accepted'> {
  const { parameters: old = {} } = before.document;
  const remembered = { ...before.remembered, ...old };
  // The old parameters are left out: a half-typed function name would live on as one.
  const [names, earlier] = [document, before.document].map((each) =>
    attempt(() => parametersOf({ ...each, parameters: {} })),
  );
  const confirmed =
    earlier instanceof Failure ? [] : Object.keys(old).filter((name) => earlier.get(name)?.doubt?.());
  const accepted = [...new Set([...(before.accepted ?? []), ...confirmed])];
  if (names instanceof Failure || !takesParameters(document.kind)) return { document, remembered, accepted };
  const plain = [...names]
    .filter(([name, { doubt }]) => accepted.includes(name) || !doubt?.())
    .map(([name]) => name);
  const parameters = Object.fromEntries(
    plain.map((name) => [name, Object.hasOwn(remembered, name) ? remembered[name] : 1]),
  );
  return {
    document: { ...document, parameters: plain.length > 0 || isEquation(document) ? parameters : undefined },
    remembered,
    accepted,
    announced: plain.filter((name) => !Object.hasOwn(old, name) || before.announced?.includes(name)),
  };
}

// Commands that change the problem.

/** One formula for each line, except that a blank line, half an equation, or the inside of a bracket, goes with its neighbour. */
function splitLines(text: string, field: TextField): string[] {
  const isWhole = (part: string): boolean =>
    field === 'equation' || field === 'conditions' ? part.includes('=') : part.trim() !== '';
  const count = (part: string, marks: RegExp): number => part.match(marks)?.length ?? 0;
  const isOpen = (part: string): boolean =>
    count(part, /[([{]|\\begin/g) > count(part, /[)\]}]|\\end|\\right\./g);
  const parts: string[] = [];
  for (const line of text.trim() === '' ? [] : text.split('\n')) {
    if (
      parts.length === 0 ||
      (isWhole(line) && isWhole(parts.at(-1)!) && !isOpen(parts.at(-1)!) && !/^\s*[&=+]/.test(line))
    )
      parts.push(line);
    else parts[parts.length - 1] += `\n${line}`;
  }
  return parts;
}
