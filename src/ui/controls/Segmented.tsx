import { useId, type ReactNode } from 'react';

interface Props<Value> {
  label: string;
  choices: readonly (readonly [Value, string])[];
  value: Value | undefined;
  onChange: (value: Value) => void;
}

/** Radio buttons that look like one switch. */
export function Segmented<Value extends string | number>({
  label,
  choices,
  value,
  onChange,
}: Props<Value>): ReactNode {
  const name = useId();
  return (
    <div className="segmented" role="radiogroup" aria-label={label}>
      {choices.map(([choice, text]) => (
        <label key={choice}>
          <input type="radio" name={name} checked={choice === value} onChange={() => onChange(choice)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}
