import { useRef, type ReactNode } from 'react';
import type { FailureReport, Suggestion } from '../../core/support/failure';
import { setParameter } from '../store/commands/parameters';
import { dispatch } from '../store/store';
import { FormulaEditor } from './FormulaEditor';

interface Props {
  label: string;
  /** The label as it is shown, if it is. */
  short?: string;
  help?: string;
  placeholder?: string;
  text: string;
  /** Lines may be added to it. */
  takesDefinitions?: boolean;
  /** What is wrong with `text`. */
  failure?: FailureReport;
  onChange: (text: string) => void;
}

export function FormulaField({ short, help, failure, takesDefinitions, ...editor }: Props): ReactNode {
  const control = useRef<HTMLDivElement>(null);
  const follow = ({ replacement, definition, parameter }: Suggestion): void => {
    const { text, onChange } = editor;
    const { from, to } = failure?.span ?? { from: 0, to: 0 };
    if (parameter) return dispatch(setParameter(parameter, 1));
    onChange(
      (replacement ? text.slice(0, from) + replacement + text.slice(to) : text) +
        (definition ? `\n${definition}` : ''),
    );
    if (definition) control.current!.querySelector<HTMLElement>('textarea, .cm-content')?.focus();
  };
  return (
    <>
      {' '}
      <div ref={control} className="control" title={help} data-invalid={failure !== undefined}>
        {short && <span className="control-label">{short}</span>}
        <FormulaEditor {...editor} mistake={failure?.span} />
      </div>
      <Mistake failure={failure} />
      {failure?.suggestions && (
        <div className="buttons" role="group" aria-label="Likely meanings">
          {failure.suggestions
            .filter(({ definition }) => !definition || takesDefinitions)
            .map((each) => (
              <button key={each.meaning} onClick={() => follow(each)}>
                {each.replacement ??
                  (each.definition ? `Define ${each.definition}…` : `Make ${each.parameter} a parameter`)}
              </button>
            ))}
        </div>
      )}
    </>
  );
}

export function Mistake({ failure }: Pick<Props, 'failure'>): ReactNode {
  return (
    failure && (
      <p className="notice" data-kind="failure" role="alert">
        {failure.message}
      </p>
    )
  );
}
