import type { KeyboardEvent, ReactNode } from 'react';

interface Props<Name> {
  names: readonly Name[];
  selected: Name;
  onSelect: (name: Name) => void;
  panelId: string;
}

export function Tabs<Name extends string>({ names, selected, onSelect, panelId }: Props<Name>): ReactNode {
  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>): void => {
    const at = names.indexOf(selected);
    const target = { ArrowRight: at + 1, ArrowLeft: at + names.length - 1, Home: 0, End: names.length - 1 }[
      event.key
    ];
    if (target === undefined) return;
    event.preventDefault();
    onSelect(names[target % names.length]);
    (event.currentTarget.children[target % names.length] as HTMLElement).focus();
  };
  return (
    <div role="tablist" aria-label="Views" className="tabs" onKeyDown={onKeyDown}>
      {names.map((name) => (
        <button
          key={name}
          role="tab"
          aria-selected={name === selected}
          aria-controls={panelId}
          tabIndex={name === selected ? 0 : -1}
          onClick={() => onSelect(name)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
