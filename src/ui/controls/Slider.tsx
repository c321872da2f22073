import type { ReactNode } from 'react';
import { Play } from './Play';
import { NumberField } from './ValueField';
import { sliderScale, type SliderStops } from './slider-scale';

interface Props extends SliderStops {
  label: string;
  help?: string;
  value: number | undefined;

  onChange: (value: number) => void;
  /** For a typed value, if that is treated otherwise. */
  onType?: (value: number) => void;
  /** Stands after the label. */
  beside?: ReactNode;
  /** For a value that can be left to the method: whether it is, and how to leave it. */
  automatic?: { isOn: boolean; turnOn: () => void };
}

export function Slider({
  label,
  help,
  value,
  min,
  max,
  step,
  log,
  onChange,
  onType = onChange,
  beside,
  automatic,
}: Props): ReactNode {
  const { position, stride, valueOf, first, last } = sliderScale({ min, max, step, log });
  const current = value ?? min;
  const stepsTo = (x: number): number => Math.round((position(Math.max(x, min)) - first) / stride);
  return (
    <div className="control" title={help}>
      <span className="control-label">
        {label} {beside}
      </span>
      <Play
        label={label}
        at={stepsTo(current)}
        last={stepsTo(max)}
        moveTo={(steps) => onChange(valueOf(first + steps * stride))}
      />
      <input
        type="range"
        aria-label={label}
        aria-valuetext={String(current)}
        min={first}
        max={last}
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
        onChange={onType}
        onClear={automatic?.turnOn}
      />
    </div>
  );
}
