import type { ReactNode } from 'react';
import { isMatrix, type AnyDocument } from '../../core/document/schema';
import { PRESET_GROUPS } from '../../gallery/papers';
import { DialogButton } from '../controls/Dialog';
import { FileButton } from '../controls/FileButton';
import { Export } from '../export/Export';
import { Share } from '../export/Share';
import icon from '../icon.svg';
import { goToCompress, goToExplorer, openPreset, reopenOwn } from '../store/commands/open';
import { goTo, setTheme } from '../store/commands/screen';
import { together } from '../store/state';
import { dispatch, useDocument, useView } from '../store/store';
import { redo, undo, useUndo } from '../store/undo';

const OWN = 'own';

export function Header(): ReactNode {
  const showsMatrix = useDocument(({ document }) => isMatrix(document));
  const place = useView(({ page, view }) =>
    page !== 'explorer' ? page : showsMatrix ? 'compress' : view === 'Paper' ? 'papers' : page,
  );
  const theme = useView((state) => state.theme);
  const other = theme === 'light' ? 'dark' : 'light';
  const canUndo = useUndo(({ past }) => past.length > 0);
  const canRedo = useUndo(({ future }) => future.length > 0);
  const go = {
    Explorer: () => dispatch(goToExplorer),
    Compress: () => dispatch(goToCompress),
    Gallery: () => dispatch(goTo({ page: 'gallery' })),
    Lessons: () => dispatch(goTo({ page: 'lessons' })),
    Papers: () => dispatch(together(goToExplorer, goTo({ view: 'Paper' }))),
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
            aria-current={name.toLowerCase() === place ? 'page' : undefined}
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

const nameOfOwn = (document: AnyDocument): string => (isMatrix(document) ? 'matrix' : 'equation');

function Examples(): ReactNode {
  const preset = useDocument((state) => state.preset);
  const own = useDocument((state) => state.own && nameOfOwn(state.own));
  const yours = useDocument(({ document }) => nameOfOwn(document));
  const isLesson = useView((state) => state.lesson !== undefined);
  return (
    <select
      aria-label="Example"
      value={preset ?? ''}
      onChange={({ target }) => dispatch(target.value === OWN ? reopenOwn : openPreset(target.value))}
    >
      {preset === undefined && (
        <option value="">{isLesson ? 'The lesson’s problem' : `Your ${yours}`}</option>
      )}
      {own && <option value={OWN}>{preset || isLesson ? `Your ${own}` : `Your earlier ${own}`}</option>}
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
