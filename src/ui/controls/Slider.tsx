import type { ReactNode } from 'react';
import { Play } from './Play';
import { NumberField } from './ValueField';

interface Props {
  label: string;
  help?: string;
  value: number | undefined;
  min: number;
  max: number;
  step: number;
  /** The slider moves by factors: of two, if `step` is whole; or by quarters of a decade. */
  log?: boolean | 'decades';
  onChange: (value: number) => void;
  /** For a value that can be left to the method: whether it is, and how to leave it. */
  automatic?: { isOn: boolean; turnOn: () => void };
}

export function Slider({ label, help, value, min, max, step, log, onChange, automatic }: Props): ReactNode {
  const position = (x: number): number => (log === 'decades' ? Math.log10(x) : log ? Math.log2(x) : x);
  const current = value ?? min;
  const stride = !log ? step : step < 1 ? 0.25 : 1;
  const valueOf = (place: number): number =>
    Number(
      log && step < 1
        ? ((log === 'decades' ? 10 : 2) ** place).toPrecision(2)
        : (log ? 2 ** place : place).toPrecision(12),
    );
  const stepsTo = (x: number): number => Math.round((position(Math.max(x, min)) - position(min)) / stride);
  return (
    <div className="control" title={help}>
      <span className="control-label">{label}</span>
      <Play
        label={label}
        at={stepsTo(current)}
        last={stepsTo(max)}
        moveTo={(steps) => onChange(Math.min(max, valueOf(position(min) + steps * stride)))}
      />
      <input
        type="range"
        aria-label={label}
        aria-valuetext={String(current)}
        min={position(min)}
        max={position(max)}
        step={stride}
        value={position(Math.max(current, min))}
        onChange={({ target }) => onChange(valueOf(target.valueAsNumber))}
      />
      {automatic && (
        <button
          className="chip"
          aria-label={`Choose ${label} automatically`}
          aria-pressed={automatic.isOn}
          onClick={() => (automatic.isOn ? onChange(current) : automatic.turnOn())}
        >
          auto
        </button>
      )}
      <NumberField
        label={`${label}, value`}
        value={value}
        isShort
        onChange={onChange}
        onClear={automatic?.turnOn}
      />
    </div>
  );
}
