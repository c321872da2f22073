import { useState, type ReactNode } from 'react';
import { displayName } from '../../core/language/letters';
import { Slider } from '../controls/Slider';
import { setParameter } from '../store/commands/formulas';
import { dispatch, useDocument } from '../store/store';

/** A slider for each parameter of the formulas. */
export function ParameterSliders(): ReactNode {
  const preset = useDocument((state) => state.preset);
  const parameters = useDocument(({ document }) => document.parameters);
  return Object.entries(parameters ?? {}).map(([name, value]) => (
    <Parameter key={`${preset} ${name}`} name={name} value={value} />
  ));
}

/** A round reach that holds the value with room to spare. */
function reachFor(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(Math.abs(value) || 1));
  return decade * ([2, 5, 10].find((factor) => factor * decade >= 1.5 * Math.abs(value)) ?? 20);
}

function Parameter({ name, value }: { name: string; value: number }): ReactNode {
  // The range follows a typed value, but must hold still under a dragged one.
  const [reach, setReach] = useState(reachFor(value));
  if (Math.abs(value) > reach) setReach(reachFor(value));
  return (
    <Slider
      label={withSubscript(displayName(name))}
      value={value}
      min={-reach}
      max={reach}
      step={reach / 200}
      onChange={(next) => dispatch(setParameter(name, next))}
    />
  );
}

/** λ₀ for λ0, as the typeset equation has it. */
function withSubscript(name: string): string {
  return name.replace(/_?(\d+)$/, (_, digits: string) =>
    digits.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]),
  );
}
