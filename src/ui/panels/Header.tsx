import type { ReactNode } from 'react';
import { PRESET_GROUPS } from '../../gallery/papers';
import { DialogButton } from '../controls/Dialog';
import { FileButton } from '../controls/FileButton';
import { Export } from '../export/Export';
import { Share } from '../export/Share';
import icon from '../icon.svg';
import { openPreset, reopenOwn } from '../store/commands/open';
import { goTo, goToExplorer, setTheme } from '../store/commands/screen';
import { dispatch, useDocument, useView } from '../store/store';
import { redo, undo, useUndo } from '../store/undo';

const OWN = 'own';

export function Header(): ReactNode {
  const place = useView(({ page, view }) => (page === 'explorer' && view === 'Paper' ? 'papers' : page));
  const theme = useView((state) => state.theme);
  const other = theme === 'light' ? 'dark' : 'light';
  const canUndo = useUndo(({ past }) => past.length > 0);
  const canRedo = useUndo(({ future }) => future.length > 0);
  const go = {
    Explorer: () => dispatch(goToExplorer),
    Gallery: () => dispatch(goTo({ page: 'gallery' })),
    Lessons: () => dispatch(goTo({ page: 'lessons' })),
    Papers: () => dispatch(goTo({ page: 'explorer', view: 'Paper' })),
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
        <FileButton label="Open" title="A saved document, a picture or a table" />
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

function Examples(): ReactNode {
  const preset = useDocument((state) => state.preset);
  const hasOwn = useDocument((state) => state.own !== undefined);
  const isLesson = useView((state) => state.lesson !== undefined);
  return (
    <select
      aria-label="Example"
      value={preset ?? ''}
      onChange={({ target }) => dispatch(target.value === OWN ? reopenOwn : openPreset(target.value))}
    >
      {preset === undefined && (
        <option value="">{isLesson ? 'The lesson’s problem' : 'Your equation'}</option>
      )}
      {hasOwn && (
        <option value={OWN}>{preset || isLesson ? 'Your equation' : 'Your earlier equation'}</option>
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
