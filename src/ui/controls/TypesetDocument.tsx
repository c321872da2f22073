import type { ReactNode } from 'react';
import { isEquation, type AnyDocument } from '../../core/document/schema';
import { equationToLatex } from '../../core/language/print';
import { methodOf } from '../../core/methods/catalogue';
import { readStatement } from '../../core/problems/statement/read';
import { attempt, Failure } from '../../core/support/failure';
import { STAND_IN_DATA } from '../store/commands/inherited';
import { Tex } from './Tex';

export function latexOf(document: AnyDocument): string[] | undefined {
  // A document of My work comes without its table.
  const data = document.data ?? STAND_IN_DATA;
  const formulas = attempt(() =>
    isEquation(document)
      ? readStatement({ ...document, data }).typed!.map(equationToLatex)
      : [methodOf(document).formula!(document)],
  );
  return formulas instanceof Failure ? undefined : formulas;
}

/** What a document solves, typeset for a card. */
export function TypesetDocument({ document }: { document?: AnyDocument }): ReactNode {
  return (
    <div className="typeset">
      {document && latexOf(document)?.map((latex, i) => <Tex key={i} latex={latex} isWhole />)}
    </div>
  );
}
