import type { AnyDocument, EquationDocument } from '../core/document/schema';
import type { ReferenceId } from '../core/methods/descriptor/references';

export interface Preset<Document extends AnyDocument = EquationDocument> {
  /** The paper's number, a hyphen and the example's, as in "00-4.8"; or the name of a classic. */
  id: string;
  title: string;
  /** `designed`: an example of ours, which must never be shown as the paper's. */
  origin: 'paper' | 'designed' | 'classic';
  /** What there is to see, in a sentence or two. */
  note?: string;
  document: Document;
  /** Columns of the paper's tables that are drawn on the method's own figures. */
  printed?: PrintedPoints[];
}

export interface PrintedPoints {
  figure: string;
  table: string;
  /** The table's columns for the two axes. */
  x: string;
  y: string;
  label: string;
}

export interface Paper<Document extends AnyDocument = EquationDocument> {
  /** Two digits. */
  id: string;
  title: string;
  reference: ReferenceId;
  presets: Preset<Document>[];
  /** Headings for people, by column. A column that is not listed is headed by its name. */
  headings: Readonly<Record<string, string>>;
  /** Misprints and traps that belong to no single cell. */
  errata: string[];
}
