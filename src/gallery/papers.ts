// gallery/ has a folder for each paper: its presets, its published tables, the recipe that recomputes them, and its
// lesson. This file gathers the presets.
import type { AnyDocument } from '../core/document/schema';
import { REFERENCES } from '../core/methods/descriptor/references';
import { Failure } from '../core/support/failure';
import { didYouMean, formatList } from '../core/support/format';
import { CLASSICS } from './classics';
import { MATRICES } from './matrices';
import type { Paper, Preset } from './paper';

/** Every folder here with a paper.ts, in the order of their numbers. */
export const PAPERS: readonly Paper<AnyDocument>[] = Object.values(
  import.meta.glob<Paper<AnyDocument>>('./*/paper.ts', { eager: true, import: 'paper' }),
);

/** The presets under their headings. */
export const PRESET_GROUPS: readonly { title: string; presets: readonly Preset<AnyDocument>[] }[] =
  PAPERS.map(({ id, title, reference, presets }) => ({
    title: `${id} ${title} · ${REFERENCES[reference].short}`,
    presets,
  })).toSpliced(
    1,
    0,
    { title: 'Classics', presets: CLASSICS },
    { title: 'Matrices to compress', presets: MATRICES },
  );

export const PRESETS: readonly Preset<AnyDocument>[] = PRESET_GROUPS.flatMap(({ presets }) => presets);

export const OPENING_PRESET = '00-4.8';
export const OPENING_MATRIX = 'matrix-log';

/** Undefined for a classic. */
export function paperOf(preset: string | undefined): Paper<AnyDocument> | undefined {
  return PAPERS.find(({ id }) => preset?.startsWith(`${id}-`));
}

export function findPaper(id: string): Paper<AnyDocument> {
  const paper = PAPERS.find((candidate) => candidate.id === id.padStart(2, '0'));
  if (paper) return paper;
  throw new Failure(
    'usage',
    `There is no paper “${id}”. The gallery has ${formatList(
      PAPERS.map((each) => each.id),
      'and',
    )}.`,
  );
}

/** `advice` says where the caller lists them. */
export function findPreset(id: string, advice = 'The Gallery lists them.'): Preset<AnyDocument> {
  const preset = PRESETS.find((candidate) => candidate.id === id);
  if (preset) return preset;
  throw new Failure(
    'usage',
    `There is no preset “${id}”.${didYouMean(
      id,
      PRESETS.map((each) => each.id),
    )} ${advice}`,
  );
}
