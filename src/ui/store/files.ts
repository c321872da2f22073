import { pool } from '../../../workers/client';
import { DOCUMENT_FILE } from '../../core/document/file-name';
import { isMatrix } from '../../core/document/schema';
import { decodeText, parseJson } from '../../core/io/text';
import { reportFailure } from '../../core/support/failure';
import { formatBytes } from '../../core/support/format';
import { LIMITS } from '../../core/support/limits';
import { download } from '../export/download';
import { attachData } from './commands/data';
import { goTo, tell, tellFailure } from './commands/screen';
import { restoreSnapshot, takeSnapshot } from './commands/snapshot';
import { currentState, dispatch, useDocument } from './store';
import { isTextField } from './undo';

export function saveDocument(): void {
  const { data, ...rest } = takeSnapshot(currentState());
  // The data go on one line at the end, so that the rest can be read and edited.
  const head = JSON.stringify(rest, null, 2);
  download(
    data ? `${head.slice(0, -2)},\n  "data": ${JSON.stringify(data)}\n}\n` : `${head}\n`,
    DOCUMENT_FILE,
  );
}

/** Opens a saved document, a picture, a table or a matrix. A file that cannot be read changes nothing. */
export async function openFile(file: File): Promise<void> {
  const isDocument = /\.json$/i.test(file.name);
  const limit = isDocument ? LIMITS.documentBytes : LIMITS.fileBytes;
  if (file.size > limit)
    return dispatch(
      tell('failure', `${file.name} has ${formatBytes(file.size)}, and the limit is ${formatBytes(limit)}.`),
    );
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isDocument || /^\W*\{\s*"/.test(String.fromCharCode(...bytes.subarray(0, 20))))
      dispatch(restoreSnapshot(parseJson(decodeText(bytes, file.name), file.name)));
    else {
      const reply = await pool.urgently((engine) =>
        engine.data(bytes, file.name, isMatrix(useDocument.getState().document)),
      );
      if (reply?.failure) return dispatch(tellFailure(reply.failure));
      if (!reply) return;
      const { data, warnings } = reply.value;
      dispatch(attachData(data));
      if (warnings.length > 0) dispatch(tell('warning', warnings.join(' ')));
    }
    dispatch(goTo({ page: 'explorer', lesson: undefined }));
  } catch (error) {
    dispatch(
      tell(
        'failure',
        error instanceof DOMException ? `${file.name} cannot be read.` : reportFailure(error).message,
      ),
    );
  }
}

/** A file may be dropped anywhere. A picture, or cells from a spreadsheet, may be pasted anywhere but in a text field. */
export function followDrops(): void {
  const hasFile = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
  addEventListener('dragover', (event) => hasFile(event) && event.preventDefault());
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void openFile(file);
  });
  addEventListener('paste', (event) => {
    const text = event.clipboardData?.getData('text/plain') ?? '';
    // A spreadsheet offers its cells as a picture too.
    const isTable = /[\r\n].*\d/s.test(text.trim());
    const file = isTable ? new File([text], 'pasted table') : event.clipboardData?.files[0];
    if (!file || (isTable && isTextField(event.target))) return;
    event.preventDefault();
    void openFile(file);
  });
}
