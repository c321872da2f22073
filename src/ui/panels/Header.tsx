import type { ReactNode } from 'react';
import { PRESET_GROUPS } from '../../gallery/papers';
import { openPreset, reopenOwn, useDocument } from '../store/document';
import { useView } from '../store/view';

const OWN = '';

export function Header(): ReactNode {
  const preset = useDocument((state) => state.preset);
  const hasOwn = useDocument((state) => state.own !== undefined || state.preset === undefined);
  const theme = useView((state) => state.theme);
  const other = theme === 'light' ? 'dark' : 'light';
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" width={24} height={24} />
        Kernelscope
      </h1>
      <select
        aria-label="Example"
        value={preset ?? OWN}
        onChange={({ target }) => (target.value === OWN ? reopenOwn() : openPreset(target.value))}
      >
        {hasOwn && <option value={OWN}>Your equation</option>}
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
      <button
        className="quiet"
        aria-label={`Switch to the ${other} theme`}
        onClick={() => useView.setState({ theme: other })}
      >
        {other === 'dark' ? 'Dark' : 'Light'}
      </button>
    </header>
  );
}
