import { useState, type ReactNode } from 'react';
import { constantIn } from '../../core/language/constant';
import { formatNumber } from '../../core/support/format';

interface Props<Value> {
  label: string;
  /** The current value, as text. */
  text: string;
  placeholder?: string;
  /** Undefined for text that is not a value. */
  parse: (text: string) => Value | undefined;
  /** Says what `parse` takes. */
  expected: string;
  onChange: (value: Value) => void;
  /** Called for an emptied field, if that is allowed. */
  onClear?: () => void;
}

/** A short text that takes effect on Enter or on leaving it. Text that is not a value stays, and is marked. */
export function ValueField<Value>({
  label,
  text,
  placeholder,
  parse,
  expected,
  onChange,
  onClear,
}: Props<Value>): ReactNode {
  const [draft, setDraft] = useState<{ typed: string; over: string; refused?: boolean }>();
  const active = draft?.over === text ? draft : undefined;
  // A refused text must not come back with the value that it was typed over.
  if (draft && !active) setDraft(undefined);
  const commit = (): void => {
    if (!active) return;
    const value = parse(active.typed);
    if (active.typed.trim() === '' && onClear) onClear();
    else if (value !== undefined) onChange(value);
    else return setDraft({ ...active, refused: true });
    setDraft(undefined);
  };
  return (
    <span className="value-field">
      <input
        type="text"
        aria-label={label}
        aria-invalid={active?.refused}
        autoComplete="off"
        spellCheck={false}
        value={active?.typed ?? text}
        placeholder={placeholder}
        onChange={(event) => setDraft({ typed: event.target.value, over: text })}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && commit()}
      />
      {active?.refused && <span role="alert">Expected {expected}.</span>}
    </span>
  );
}

type NumberProps = Pick<Props<number>, 'label' | 'placeholder' | 'onChange' | 'onClear'> & {
  value: number | undefined;
  /** The field has room for about six characters. */
  isShort?: boolean;
};

function shortened(value: number): string {
  const texts = [
    formatNumber(value, 7),
    formatNumber(value, 3),
    Number(value.toPrecision(2)).toExponential(),
  ];
  return Number.isInteger(value) && value < 1e7
    ? texts[0]
    : (texts.find((text) => text.length <= 6) ?? texts[2]);
}

/** Takes a number, or a constant such as 2*pi. */
export function NumberField({ value, isShort, ...props }: NumberProps): ReactNode {
  return (
    <ValueField
      {...props}
      text={value === undefined ? '' : isShort ? shortened(value) : formatNumber(value, 7)}
      parse={constantIn}
      expected="a number"
    />
  );
}
