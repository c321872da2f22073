import { create } from 'zustand';
import {
  isEquation,
  type AnyDocument,
  type Comparison,
  type EquationDocument,
  type OptionValue,
} from '../../core/document/schema';
import { findMethod, methodOf } from '../../core/methods/catalogue';
import { sharedOptions } from '../../core/methods/comparisons';
import type { Analysis } from '../../core/presentation/analysis';
import { withFittingKind } from '../../core/problems/plane/rectangle/fitting-kind';
import { hasDerivative, readStatement, type Statement } from '../../core/problems/statement/read';
import { attempt, Failure, type TextField } from '../../core/support/failure';
import { findPreset, OPENING_PRESET } from '../../gallery/papers';
import { useView } from './view';

type Inherited = Partial<Pick<EquationDocument, TextField>>;

interface DocumentState {
  document: AnyDocument;
  /** The preset whose equation is still on the screen. */
  preset?: string;
  /** What the user had typed when they opened a preset, so that they can go back to it. */
  own?: AnyDocument;
  /** The formulas that came with the last preset, and that the user has not typed over. */
  inherited: Inherited;
  /** The user picked the method, rather than a preset. */
  isMethodChosen: boolean;
  /** The equation was typed since it was opened. */
  isTyped: boolean;
  /** The result to compare against. It has no data of its own, and uses those of `document`. */
  pinned?: AnyDocument;
  /** The last document to come from a link or a file. Its heavy work waits for a click. */
  foreign?: AnyDocument;
  /** The last document that the explorer made itself, which is no step of its own for undo. */
  yielded?: AnyDocument;
}

export function opened(preset: string): DocumentState {
  const { document } = findPreset(preset);
  const { exact, guess, conditions } = isEquation(document) ? document : ({} as Inherited);
  const inherited = Object.fromEntries(
    Object.entries({ exact, guess, conditions }).filter(([, formula]) => formula !== undefined),
  );
  return { document, preset, isMethodChosen: false, isTyped: false, inherited };
}

export const useDocument = create<DocumentState>(() => opened(OPENING_PRESET));

/** For the controls that are shown for an equation only. */
export function useEquation(): EquationDocument {
  return useDocument((state) => state.document as EquationDocument);
}

/** A document of another kind has some of an equation's fields, and is changed in those alone. */
export function changeDocument(change: (document: EquationDocument) => Partial<EquationDocument>): void {
  useDocument.setState(({ document }) => ({
    document: { ...document, ...change(document as EquationDocument) } as AnyDocument,
  }));
}

export function openPreset(id: string): void {
  const next = opened(id);
  useDocument.setState(({ document, preset, own, pinned }) => ({
    ...next,
    own: preset || useView.getState().lesson ? own : document,
    pinned: !document.data && isEquation(document) && isEquation(next.document) ? pinned : undefined,
  }));
  useView.setState({ page: 'explorer', lesson: undefined, paper: undefined, plots: {}, message: undefined });
}

export function reopenOwn(): void {
  useDocument.setState(({ document, own }) => ({
    document: own ?? document,
    preset: undefined,
    own: undefined,
    pinned: undefined,
    isTyped: false,
    inherited: {},
  }));
  useView.setState({ page: 'explorer', lesson: undefined, plots: {} });
}

/** The value that each parameter last had, so that retyping a name does not reset its slider. */
const remembered = new Map<string, number>();

export function setText(field: TextField, text: string): void {
  const lines = splitLines(text, field);
  const value = field === 'conditions' || lines.length > 1 ? lines : field === 'equation' ? text : lines[0];
  const state = useDocument.getState();
  if (!isEquation(state.document)) return;
  const { [field]: _typedOver, ...inherited } = state.inherited;
  for (const [name, number] of Object.entries(state.document.parameters ?? {})) remembered.set(name, number);
  const edited = { ...state.document, [field]: value };
  const document = field === 'equation' ? withFitting(edited, inherited) : edited;
  const statement = statementOf(document);
  const names = statement && [...statement.parameters.keys()];
  const parameters = names
    ? Object.fromEntries(names.map((name) => [name, remembered.get(name) ?? 1]))
    : document.parameters;
  const inPlane = statement ? document : withFittingKind({ equation: document.equation });
  useDocument.setState({
    document: isEquation(inPlane) ? { ...document, parameters } : inPlane,
    inherited,
    isTyped: state.isTyped || field === 'equation',
    preset: field === 'guess' ? state.preset : undefined,
  });
}

/** The old parameters are left out: a half-typed function name would live on as one. */
function statementOf(document: EquationDocument): Statement | undefined {
  const statement = attempt(() => readStatement({ ...document, parameters: {} }));
  return statement instanceof Failure ? undefined : statement;
}

/**
 * A preset's exact solution goes on defining f(t) while the equation is edited, but is not the solution of an
 * equation with its own right side. So what came with the preset is kept for just as long as it fits.
 */
function withFitting(document: EquationDocument, inherited: Inherited): EquationDocument {
  const without = (fields: Inherited): EquationDocument => ({
    ...document,
    ...inherited,
    ...Object.fromEntries(Object.keys(fields).map((name) => [name, undefined])),
  });
  const bare = statementOf(without(inherited));
  const statement = statementOf(without({})) ?? bare;
  if (!statement) return document;
  const { conditions, ...solutions } = inherited;
  const dropped = {
    ...(bare ? solutions : {}),
    ...(conditions && (statement === bare || !hasDerivative(statement)) ? { conditions } : {}),
  };
  return without(dropped);
}

/** One formula for each line, except that a blank line, or half an equation, goes with its neighbour. */
function splitLines(text: string, field: TextField): string[] {
  const isWhole = (part: string): boolean =>
    field === 'equation' || field === 'conditions' ? part.includes('=') : part.trim() !== '';
  const parts: string[] = [];
  for (const line of text.trim() === '' ? [] : text.split('\n')) {
    if (parts.length === 0 || (isWhole(line) && isWhole(parts.at(-1)!))) parts.push(line);
    else parts[parts.length - 1] += `\n${line}`;
  }
  return parts;
}

export function setParameter(name: string, value: number): void {
  changeDocument(({ parameters }) => ({ parameters: { ...parameters, [name]: value } }));
}

/** Undefined leaves the option to the method. */
export function setOption(name: string, value: OptionValue | undefined): void {
  changeDocument(({ options: { [name]: _old, ...options } = {} }) => ({
    options: value === undefined ? options : { ...options, [name]: value },
  }));
}

/** With another formula or domain, it is no longer the preset's problem. */
export function setProblemOption(name: string, value: OptionValue): void {
  setOption(name, value);
  useDocument.setState(({ document }) => ({ document: withFittingKind(document), preset: undefined }));
}

/** Shows another method. If it was being compared, the one that it replaces takes its place in the comparison. */
export function setMethod(id: string): void {
  useDocument.setState({ isMethodChosen: true });
  changeDocument((document) => {
    const { options = {}, compare = [] } = document;
    const [from, to] = [methodOf(document), findMethod(id)];
    const isPlain = (entry: Comparison, wanted: string): boolean => entry.method === wanted && !entry.options;
    const swapped = compare.some((entry) => isPlain(entry, id)) && from.refinement;
    const others = compare.filter((entry) => !isPlain(entry, id) && !isPlain(entry, from.id));
    return {
      method: id,
      options: sharedOptions(options, from, to),
      compare: swapped ? [{ method: from.id }, ...others] : compare,
    };
  });
}

/** The family of the last equation that was opened rather than typed. */
let openedFamily: string | undefined;

/**
 * A preset's method follows a change of kernel, but gives way to `auto` for a typed equation of another family, or
 * one that it does not take. The user's own choice stays, and objects.
 */
export function yieldToAuto({ family, objections }: Analysis): void {
  const { document, isMethodChosen, isTyped } = useDocument.getState();
  if (!isTyped) openedFamily = family;
  const [{ id }, auto] = [methodOf(document), findMethod().id];
  if (
    !isTyped ||
    isMethodChosen ||
    id === auto ||
    (family === openedFamily && (!objections[id] || objections[auto]))
  )
    return;
  const yielded = { ...document, method: undefined, options: {} };
  useDocument.setState({ document: yielded, yielded });
}

export const isSameComparison = (p: Comparison, q: Comparison): boolean =>
  JSON.stringify(p) === JSON.stringify(q);

export function setCompared(entry: Comparison, isCompared: boolean): void {
  changeDocument(({ compare = [] }) => ({
    compare: [...compare.filter((other) => !isSameComparison(other, entry)), ...(isCompared ? [entry] : [])],
  }));
}
