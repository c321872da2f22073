import type { ReferenceId } from '../core/methods/references';
import type { EquationDocument } from '../core/problems/document';
import type { PublishedTable } from '../core/studies/published';

export interface Preset {
  /** The paper's number, a hyphen and the example's, as in "00-4.8"; or the name of a classic. */
  id: string;
  title: string;
  /** `designed`: an example of ours, which must never be shown as the paper's. */
  origin: 'paper' | 'designed' | 'classic';
  /** What there is to see, in a sentence or two. */
  note?: string;
  document: EquationDocument;
}

export interface Paper {
  /** Two digits. */
  id: string;
  title: string;
  reference: ReferenceId;
  presets: Preset[];
  tables: PublishedTable[];
  /** Headings for people, by column. A column that is not listed is headed by its name. */
  headings: Readonly<Record<string, string>>;
  /** Misprints and traps that belong to no single cell. */
  errata: string[];
}
