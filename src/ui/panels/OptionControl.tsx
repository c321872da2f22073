import { lazy, type ReactNode } from 'react';
import { constantsIn } from '../../core/language/constant';
import { methodOf } from '../../core/methods/catalogue';
import type { MethodDescriptor } from '../../core/methods/descriptor/method';
import { isOffered, overriderOf } from '../../core/methods/descriptor/options';
import { formatNumber } from '../../core/support/format';
import { Boundary } from '../controls/Boundary';
import { FormulaField, Mistake } from '../controls/FormulaField';
import { Segmented } from '../controls/Segmented';
import { Select } from '../controls/Select';
import { Slider } from '../controls/Slider';
import { ValueField } from '../controls/ValueField';
import { setProblemOption } from '../store/commands/formulas';
import { setOption } from '../store/commands/method';
import { useFailure, useOutcome } from '../store/outcome';
import { dispatch, useDocument } from '../store/store';

const PolygonEditor = lazy(() => import('../controls/PolygonEditor'));

/** The control for one option of the document's method, made from its description. A required one cannot be left to the method. */
export function OptionControl({
  name,
  isRequired = false,
}: {
  name: string;
  isRequired?: boolean;
}): ReactNode {
  const method = useDocument(({ document }) => methodOf(document));
  const isShown = useDocument(({ document: { data, options = {} } }) =>
    isOffered(method.options, name, options, !!data),
  );
  const overrider = useDocument(({ document }) =>
    isShown ? overriderOf(method.options[name], document.options ?? {}) : undefined,
  );
  if (!isShown) return null;
  const control = <Control method={method} name={name} isRequired={isRequired} />;
  return method.options[name].unless ? (
    <fieldset className="rows" disabled={overrider !== undefined}>
      {control}
      {overrider && <p className="hint">Not used while “{method.options[overrider].label}” is set.</p>}
    </fieldset>
  ) : (
    control
  );
}

function Control({
  method,
  name,
  isRequired,
}: {
  method: MethodDescriptor;
  name: string;
  isRequired: boolean;
}): ReactNode {
  const given = useDocument(({ document }) => document.options?.[name]);
  const chosen = useOutcome(({ shown }) =>
    shown?.picture.method === method.id ? shown.picture.chosen[name] : undefined,
  );
  const failed = useFailure();
  const failure =
    failed?.failure.option === name && failed.document.options?.[name] === given ? failed.failure : undefined;
  const option = method.options[name];
  const { label, help } = option;
  const value = given ?? option.default ?? chosen;
  const onChange = (next: Parameters<typeof setOption>[1]): void => dispatch(setOption(name, next));

  if (option.type === 'formula')
    return (
      <FormulaField
        label={label}
        short={label}
        takesDefinitions={method.kind === 'matrix'}
        help={help}
        placeholder={option.placeholder}
        text={String(value)}
        failure={failure}
        onChange={(text) => dispatch(setProblemOption(name, text))}
      />
    );
  if (option.type === 'polygon')
    return (
      <Boundary>
        <PolygonEditor
          option={option}
          value={value as number[]}
          onChange={(next) => dispatch(setProblemOption(name, next))}
        />
        <Mistake failure={failure} />
      </Boundary>
    );
  if (
    option.type === 'number' &&
    !(option.integer && option.max - option.min < 4 && option.default !== undefined)
  ) {
    const automatic =
      option.default === undefined && !isRequired
        ? { isOn: given === undefined, turnOn: () => onChange(undefined) }
        : undefined;
    const range = { min: option.min, max: option.max, step: option.integer ? 1 : 0.01, ...option.slider };
    return (
      <Slider
        label={label}
        help={help}
        value={value as number | undefined}
        {...range}
        automatic={automatic}
        onChange={onChange}
      />
    );
  }

  let input: ReactNode;
  if (option.type === 'boolean')
    input = (
      <input
        type="checkbox"
        aria-label={label}
        checked={value === true}
        onChange={({ target }) => onChange(target.checked)}
      />
    );
  else if (option.type === 'points') {
    const listed = (points: unknown): string =>
      Array.isArray(points) ? points.map((x: number) => formatNumber(x)).join(', ') : '';
    input = (
      <ValueField
        label={label}
        text={listed(given)}
        placeholder={listed(chosen) || 'auto'}
        parse={constantsIn}
        expected="numbers with commas"
        onChange={onChange}
        onClear={() => onChange(undefined)}
      />
    );
  } else {
    const choices: [string | number, string][] =
      option.type === 'choice'
        ? Object.entries(option.choices)
        : Array.from({ length: option.max - option.min + 1 }, (_, i) => [
            option.min + i,
            String(option.min + i),
          ]);
    const isShort = choices.reduce((length, [, text]) => length + text.length + 3, 0) <= 26;
    input = isShort ? (
      <Segmented label={label} choices={choices} value={value as string | number} onChange={onChange} />
    ) : (
      <Select label={label} value={String(value)} choices={Object.fromEntries(choices)} onChange={onChange} />
    );
  }
  return (
    <div className="control" title={help}>
      <span className="control-label">{label}</span>
      {input}
    </div>
  );
}

/** The rarer options, folded away. Its heading names those that are set, so that none acts unseen. */
export function MoreOptions({ names, isOpen }: { names: string[]; isOpen?: boolean }): ReactNode {
  const document = useDocument((state) => state.document);
  const { options } = methodOf(document);
  const { options: given = {}, data } = document;
  const set = names.filter(
    (name) =>
      isOffered(options, name, given, !!data) &&
      String(given[name] ?? options[name].default) !== String(options[name].default),
  );
  return (
    names.length > 0 && (
      <details className="extra" open={isOpen}>
        <summary>
          More options{set.length > 0 && `. Set: ${set.map((name) => options[name].label).join(', ')}`}
        </summary>
        {names.map((name) => (
          <OptionControl key={name} name={name} />
        ))}
      </details>
    )
  );
}
