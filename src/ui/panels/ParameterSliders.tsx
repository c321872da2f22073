import { useState, type ReactNode } from 'react';
import type { SliderRange } from '../../core/document/schema';
import { constantIn } from '../../core/language/constant';
import { displayName } from '../../core/language/letters';
import { formatList, formatNumber } from '../../core/support/format';
import { Slider } from '../controls/Slider';
import { ValueField } from '../controls/ValueField';
import { rangeOf, setParameter, setRange, slideParameter, stopsOf } from '../store/commands/parameters';
import { dispatch, useDocument } from '../store/store';

/** A slider for each parameter of the formulas. */
export function ParameterSliders(): ReactNode {
  const document = useDocument((state) => state.document);
  return Object.entries(document.parameters ?? {}).map(([name, value]) => (
    <Parameter key={name} name={name} value={value} range={rangeOf(document, name)} />
  ));
}

function Parameter({ name, value, range }: { name: string; value: number; range: SliderRange }): ReactNode {
  const [isEditing, setEditing] = useState(false);
  const label = withSubscript(displayName(name));
  const stops = stopsOf(range);
  const field = (part: 'min' | 'max' | 'step', word: string, expected: string): ReactNode => {
    const changed = (x?: number): SliderRange => ({
      min: range.min,
      max: range.max,
      step: range.step,
      [part]: x,
    });
    const parse = (text: string): number | undefined => {
      const x = constantIn(text);
      const { min, max, step = max - min } = changed(x);
      return x !== undefined && min < max && step > 0 && step <= max - min ? x : undefined;
    };
    return (
      <>
        <span className="hint">{word}</span>
        <ValueField
          label={`${label}, ${word}`}
          text={range[part] === undefined ? '' : formatNumber(range[part], 7)}
          placeholder={formatNumber(stops[part])}
          expected={expected}
          parse={parse}
          onChange={(x) => dispatch(setRange(name, changed(x)))}
          onClear={() => dispatch(setRange(name, part === 'step' ? changed() : undefined))}
        />
      </>
    );
  };
  return (
    <>
      <Slider
        label={label}
        beside={
          <button
            className="chip extra"
            aria-label={`Range of ${label}`}
            aria-pressed={isEditing}
            title="Change the slider’s ends and step"
            onClick={() => setEditing(!isEditing)}
          >
            {formatNumber(range.min, 3)} to {formatNumber(range.max, 3)}
          </button>
        }
        value={value}
        {...stops}
        onChange={(next) => dispatch(slideParameter(name, next))}
        onType={(next) => dispatch(setParameter(name, next))}
      />
      {isEditing && (
        <div className="control extra">
          {field('min', 'from', 'a number below the right end')}
          {field('max', 'to', 'a number above the left end')}
          {field('step', 'step', 'a positive number that fits between the ends')}
        </div>
      )}
    </>
  );
}

/** λ₀ for λ0, as the typeset equation has it. */
function withSubscript(name: string): string {
  return name.replace(/_?(\d+)$/, (_, digits: string) =>
    digits.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]),
  );
}

/** A slip of the hand must not become a parameter unseen. */
export function NewParameters(): ReactNode {
  const announced = useDocument((state) => state.announced) ?? [];
  const parameters = useDocument(({ document }) => document.parameters) ?? {};
  const values = announced
    .filter((name) => name in parameters)
    .map((name) => `${withSubscript(displayName(name))} = ${formatNumber(parameters[name])}`);
  return (
    values.length > 0 && (
      <p className="notice" role="status">
        {values.length === 1 ? 'New parameter' : 'New parameters'}: {formatList(values, 'and')}.{' '}
        {values.length === 1 ? 'Its slider is' : 'Their sliders are'} below.
      </p>
    )
  );
}
