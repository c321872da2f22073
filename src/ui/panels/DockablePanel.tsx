import { useState, type ReactNode } from 'react';

/** On a narrow screen its controls lie far below the pictures, so it can be brought to the foot of the screen. */
export function DockablePanel({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const [isDocked, setDocked] = useState(false);
  const toggleDock = (): void => {
    const stage = document.querySelector('.stage');
    // The docked panel would cover a picture that begins below the equation.
    if (!isDocked && stage && stage.getBoundingClientRect().top > 0) stage.scrollIntoView();
    setDocked(!isDocked);
  };
  return (
    <section className="panel" aria-label={label} data-docked={isDocked}>
      <button className="dock primary" aria-pressed={isDocked} onClick={toggleDock}>
        {isDocked ? 'Hide options' : 'Options'}
      </button>
      {children}
    </section>
  );
}
