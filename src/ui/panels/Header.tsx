import { lazy, type ReactNode } from 'react';
import { isMatrix } from '../../core/document/schema';
import { PRESET_GROUPS } from '../../gallery/papers';
import { DialogButton } from '../controls/Dialog';
import { FileButton } from '../controls/FileButton';
import icon from '../icon.svg';
import { goToCompress, goToExplorer, openPreset } from '../store/commands/open';
import { goTo, setTheme } from '../store/commands/screen';
import { reopenWork, titleOf, useMyWork, type WorkEntry } from '../store/my-work';
import { lineOf } from '../store/state';
import { dispatch, useDocument, useView } from '../store/store';
import { redo, undo, useUndo } from '../store/undo';

const Share = lazy(() => import('../export/Share'));
const Export = lazy(() => import('../export/Export'));

export function Header(): ReactNode {
  const showsMatrix = useDocument(({ document }) => isMatrix(document));
  const place = useView(({ page }) => (page === 'explorer' && showsMatrix ? 'compress' : page));
  const theme = useView((state) => state.theme);
  const other = theme === 'light' ? 'dark' : 'light';
  const canUndo = useUndo(({ past }) => past.length > 0);
  const canRedo = useUndo(({ future }) => future.length > 0);
  const go = {
    Explorer: () => dispatch(goToExplorer),
    Compress: () => dispatch(goToCompress),
    Gallery: () => dispatch(goTo({ page: 'gallery' })),
    Lessons: () => dispatch(goTo({ page: 'lessons' })),
    Papers: () => dispatch(goTo({ page: 'papers' })),
    'My work': () => dispatch(goTo({ page: 'work' })),
  };
  return (
    <header className="header">
      <h1>
        <img src={icon} alt="" width={24} height={24} />
        Kernelscope
      </h1>
      <nav aria-label="Pages">
        {Object.entries(go).map(([name, onClick]) => (
          <button
            key={name}
            aria-current={name.toLowerCase().endsWith(place) ? 'page' : undefined}
            onClick={onClick}
          >
            {name}
          </button>
        ))}
      </nav>
      <Examples />
      <div className="buttons">
        <button aria-label="Undo" title="Undo (Ctrl+Z)" disabled={!canUndo} onClick={undo}>
          ↶
        </button>
        <button aria-label="Redo" title="Redo (Ctrl+Shift+Z)" disabled={!canRedo} onClick={redo}>
          ↷
        </button>
        <FileButton label="Open" title="A saved document, a picture, a table or a matrix" />
        <DialogButton heading="Share" face="Share">
          <Share />
        </DialogButton>
        <DialogButton heading="Export" face="Export">
          <Export />
        </DialogButton>
        <button onClick={() => dispatch(goTo({ mode: 'present', page: 'explorer' }))}>Present</button>
        <button
          aria-label={`Switch to the ${other} theme`}
          title={`Switch to the ${other} theme`}
          onClick={() => dispatch(setTheme(other))}
        >
          ◐
        </button>
      </div>
    </header>
  );
}

/** The menu has this many of the latest documents of My work. */
const RECENT = 5;

function Examples(): ReactNode {
  const preset = useDocument((state) => state.preset);
  const revision = useDocument((state) => state.revision);
  const entries = useMyWork((state) => state.entries) ?? [];
  const yours = useDocument(({ document }) => (isMatrix(document) ? 'matrix' : 'equation'));
  const isLesson = useView((state) => state.lesson !== undefined);
  const isOpen = (entry: WorkEntry): boolean => lineOf(entry.revision) === lineOf(revision);
  const recent = entries.filter((entry) => !isOpen(entry)).slice(0, RECENT);
  const open = (value: string): void => {
    const entry = recent.find(({ id }) => `work ${id}` === value);
    if (entry) void reopenWork(entry);
    else dispatch(openPreset(value));
  };
  return (
    <select aria-label="Example" value={preset ?? ''} onChange={({ target }) => open(target.value)}>
      {preset === undefined && (
        <option value="">
          {entries.find(isOpen)?.name ?? (isLesson ? 'The lesson’s problem' : `Your ${yours}`)}
        </option>
      )}
      {recent.length > 0 && (
        <optgroup label="My work">
          {recent.map((entry) => (
            <option key={entry.id} value={`work ${entry.id}`}>
              {titleOf(entry).replace(/^(.{70}).+/s, '$1…')}
            </option>
          ))}
        </optgroup>
      )}
      {PRESET_GROUPS.map(({ title, presets }) => (
        <optgroup key={title} label={title}>
          {presets.map((each) => (
            <option key={each.id} value={each.id}>
              {each.title}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
