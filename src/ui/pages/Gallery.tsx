import { useDeferredValue, type ReactNode } from 'react';
import { asList, isEquation, type AnyDocument } from '../../core/document/schema';
import { methodOf } from '../../core/methods/catalogue';
import { REFERENCES } from '../../core/methods/descriptor/references';
import type { Preset } from '../../gallery/paper';
import { paperOf, PRESETS } from '../../gallery/papers';
import { topicOf, TOPICS } from '../../gallery/topics';
import { TypesetDocument } from '../controls/TypesetDocument';
import { openPreset } from '../store/commands/open';
import { goTo } from '../store/commands/screen';
import { together } from '../store/state';
import { dispatch, useView } from '../store/store';
import { useInSight } from '../useInSight';
import { Thumbnail } from './Thumbnail';

/** Without case, accents or the kind of apostrophe. */
const folded = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}’']/gu, '')
    .replaceAll('–', '-')
    .toLowerCase();

function sourceOf({ id, origin }: Preset<AnyDocument>): string {
  const paper = paperOf(id);
  if (!paper) return 'A classic';
  return `${origin === 'designed' ? 'Ours, for ' : ''}${REFERENCES[paper.reference].short}`;
}

const ENTRIES = PRESETS.map((preset) => {
  const { id, title, note, document } = preset;
  const words = [
    id,
    title,
    note,
    sourceOf(preset),
    paperOf(id)?.title,
    topicOf(preset),
    methodOf(document).name,
  ];
  return {
    preset,
    text: folded([...words, ...(isEquation(document) ? asList(document.equation) : [])].join(' ')),
  };
});

export default function Gallery(): ReactNode {
  const query = useView((state) => state.query ?? '');
  const words = folded(useDeferredValue(query)).split(/\s+/);
  const found = ENTRIES.filter(({ text }) => words.every((word) => text.includes(word))).map(
    ({ preset }) => preset,
  );
  return (
    <main className="page">
      <header>
        <h2>Gallery</h2>
        <input
          type="search"
          aria-label="Search the gallery"
          placeholder="Search: Volterra, log, multigrid, Chen…"
          value={query}
          onChange={({ target }) => dispatch(goTo({ query: target.value }))}
        />
        <p role="status" className="hint">
          {found.length === 0
            ? 'No example has all of these words.'
            : `${found.length} ${found.length === 1 ? 'example' : 'examples'}`}
        </p>
      </header>
      {Object.keys(TOPICS).map((topic) => {
        const presets = found.filter((preset) => topicOf(preset) === topic);
        return (
          presets.length > 0 && (
            <section key={topic} aria-label={topic}>
              <h3>{topic}</h3>
              <ul className="entries">
                {presets.map((preset) => (
                  <Entry key={preset.id} preset={preset} />
                ))}
              </ul>
            </section>
          )
        );
      })}
    </main>
  );
}

function Entry({ preset }: { preset: Preset<AnyDocument> }): ReactNode {
  const [ref, isSeen] = useInSight();
  const open = (): void => {
    dispatch(together(openPreset(preset.id), goTo({ view: 'Overview' })));
    scrollTo(0, 0);
  };
  return (
    <li ref={ref} className="entry">
      <div className="entry-head">
        <Thumbnail preset={preset.id} isWanted={isSeen} />
        <div>
          <button className="entry-title" onClick={open}>
            {preset.title}
          </button>
          <p className="hint">{sourceOf(preset)}</p>
        </div>
      </div>
      <TypesetDocument document={isSeen ? preset.document : undefined} />
    </li>
  );
}
