import { useEffect, type ReactNode } from 'react';
import { currentLink } from '../store/address';
import { goTo } from '../store/commands/screen';
import { dispatch, useView } from '../store/store';

const stopPresenting = (): void => dispatch(goTo({ mode: 'normal' }));

/** From the modes that have no header. */
export function WayOut(): ReactNode {
  const mode = useView((state) => state.mode);
  useEffect(() => {
    if (mode !== 'present') return;
    const onKeyDown = ({ key }: KeyboardEvent): unknown =>
      key === 'Escape' && !document.querySelector('dialog') && stopPresenting();
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [mode]);
  if (mode === 'normal') return null;
  return mode === 'present' ? (
    <button className="chip" title="Escape" onClick={stopPresenting}>
      Stop presenting
    </button>
  ) : (
    <button className="chip" onClick={() => window.open(currentLink('normal').link, '_blank', 'noopener')}>
      Open in full
    </button>
  );
}
