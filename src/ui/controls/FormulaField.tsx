import type { ReactNode } from 'react';
import type { FailureReport } from '../../core/support/failure';
import { FormulaEditor } from './FormulaEditor';

interface Props {
  label: string;
  /** The label as it is shown, if it is. */
  short?: string;
  help?: string;
  placeholder?: string;
  text: string;
  /** What is wrong with `text`. */
  failure?: FailureReport;
  onChange: (text: string) => void;
}

export function FormulaField({ short, help, failure, ...editor }: Props): ReactNode {
  return (
    <>
      <div className="control" title={help} data-invalid={failure !== undefined}>
        {short && <span className="control-label">{short}</span>}
        <FormulaEditor {...editor} mistake={failure?.span} />
      </div>
      <Mistake failure={failure} />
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
