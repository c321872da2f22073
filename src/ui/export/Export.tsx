import type { ReactNode } from 'react';
import { askShown } from '../../../workers/client';
import { DOCUMENT_FILE } from '../../core/document/file-name';
import { methodOf } from '../../core/methods/catalogue';
import { bibtex } from '../../core/methods/descriptor/bibtex';
import { commandLine, librarySnippet } from '../../core/presentation/snippets';
import { CopyField } from '../controls/CopyField';
import { saveDocument } from '../store/files';
import { useOutcome } from '../store/outcome';
import { useDocument } from '../store/store';
import { useShownMatrix } from '../views/matrix/MatrixView';
import { HeldResult } from './HeldResult';
import { MatrixFile } from './MatrixFile';

export default function Export(): ReactNode {
  const document = useDocument((state) => state.document);
  const matrix = useShownMatrix(useOutcome((state) => state.shown?.picture) ?? { matrices: [] });
  return (
    <>
      <HeldResult what="The document, the command and the snippet have that change. The matrix and the plots are" />
      <div className="buttons">
        Save
        <button onClick={saveDocument}>Document</button>
        {matrix && <MatrixFile info={matrix} ask={askShown} />}
      </div>
      <p className="hint">
        The arrow at the corner of each plot and table saves it as SVG, PNG, CSV or LaTeX.
      </p>
      {document.data && (
        <p className="hint">
          The command and the snippet read your data from the saved document, {DOCUMENT_FILE}, so save it
          first.
        </p>
      )}
      <CopyField label="Command line" text={commandLine(document)} />
      <CopyField label="Library" text={librarySnippet(document, DOCUMENT_FILE)} />
      <CopyField label="BibTeX" text={bibtex(methodOf(document).reference)} />
    </>
  );
}
