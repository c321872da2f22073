import type { AnyDocument, EquationDocument, ExperimentDocument } from '../core/document/schema';
import type { FormatId } from '../core/methods/applications/compression/descriptors';
import type { ViewName } from '../core/methods/descriptor/figure';
import type { Pane } from '../core/methods/descriptor/laboratory';
import { findPreset } from './papers';

/** A solved document, for a claim to read its number from. */
export interface Facts {
  n: number;
  nonzeros: number;
  error: number;
  errorEstimate: number;
  /** Every option as it was used, those that the method chose included. */
  options: Record<string, number>;
  measures: Record<string, number>;
  /** The first unknown at a point. */
  at(t: number): number;
  /** Minus the slope in the legend of the plot of error against N, for the first curve or a compared one. */
  order(curve?: number): number;
  /** The slope in the legend of the plot of entries against N. */
  growth(curve?: number): number;
  /** Of the first iteration history. */
  steps: number;
  contraction: number;
  /** The message, if the document has no answer. */
  failure?: string;
}

/** A number in a lesson's text. A test computes it, and holds it to the digits that are printed. */
export interface Claim {
  printed: string;
  compute(before: Facts, after: Facts): number;
  /** The number is a bound, not a rounding. */
  bound?: 'below' | 'above';
}

/** Text, with mathematics between dollar signs. */
export type Prose = (string | Claim)[];

export const about = (printed: string, compute: Claim['compute']): Claim => ({ printed, compute });
export const below = (printed: string, compute: Claim['compute']): Claim => ({
  printed,
  compute,
  bound: 'below',
});
export const above = (printed: string, compute: Claim['compute']): Claim => ({
  printed,
  compute,
  bound: 'above',
});

/** A tag for lessons' texts. Backslashes stand as they are typed. */
export function prose(texts: TemplateStringsArray, ...claims: Claim[]): Prose {
  return texts.raw.flatMap((text, i) => (i < claims.length ? [text, claims[i]] : [text]));
}

/** Fields to lay over a document. Options and parameters are merged, unless the method changes. */
type Change = Partial<Omit<EquationDocument, 'kind'>> & { kind?: ExperimentDocument['kind'] };

interface LessonPanes {
  left?: Pane['content'];
  right?: Pane['content'];
  format?: FormatId;
  wavelet?: string;
}

export interface LessonStep {
  title: string;
  /** The state that the step opens: a preset, fields over it, or both. */
  preset?: string;
  set?: Change;
  view: ViewName;
  matrix?: { id?: string; style?: 'magnitude' | 'pattern'; showDropped?: boolean };
  /** For a matrix document: what its panes show. */
  panes?: LessonPanes;
  text: Prose; /** The one thing to change, in words and as fields. */
  task: Prose;
  change: Change;
  /** For a change that leaves no answer: words that the message must hold. */
  refusal?: string;
  question: Prose;
  answer: Prose;
}

export interface Lesson {
  /** The paper's number, or a name for any other lesson. It stands in links. */
  id: string;
  title: string;
  summary: string;
  steps: LessonStep[];
}

function overlaid(document: Change, change: Change = {}): AnyDocument {
  const options = { ...(change.method ? {} : document.options), ...change.options };
  const parameters = (document.parameters ?? change.parameters) && {
    ...document.parameters,
    ...change.parameters,
  };
  return { ...document, ...change, options, ...(parameters && { parameters }) } as AnyDocument;
}

export function startOf({ preset, set }: LessonStep): AnyDocument {
  return overlaid(preset === undefined ? {} : (findPreset(preset).document as Change), set);
}

export function changedDocument(step: LessonStep): AnyDocument {
  return overlaid(startOf(step) as Change, step.change);
}
