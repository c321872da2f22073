import { pool } from '../../../workers/client';
import { isEquation, type AnyDocument, type UserData } from '../../core/document/schema';
import { decodeText, parseJson } from '../../core/io/text';
import { methodOf } from '../../core/methods/catalogue';
import { reportFailure } from '../../core/support/failure';
import { formatBytes } from '../../core/support/format';
import { LIMITS } from '../../core/support/limits';
import { download } from '../export/download';
import { useDocument } from './document';
import { restoreSnapshot, takeSnapshot } from './snapshot';
import { isTextField } from './undo';
import { tell, useView } from './view';

export const DOCUMENT_FILE = 'kernelscope.json';

export function saveDocument(): void {
  const { data, ...rest } = takeSnapshot();
  // The data go on one line at the end, so that the rest can be read and edited.
  const head = JSON.stringify(rest, null, 2);
  download(
    data ? `${head.slice(0, -2)},\n  "data": ${JSON.stringify(data)}\n}\n` : `${head}\n`,
    DOCUMENT_FILE,
  );
}

/** Opens a saved document, a picture or a table. A file that cannot be read changes nothing. */
export async function openFile(file: File): Promise<void> {
  const isDocument = /\.json$/i.test(file.name);
  const limit = isDocument ? LIMITS.documentBytes : LIMITS.fileBytes;
  if (file.size > limit)
    return tell(
      'failure',
      `${file.name} has ${formatBytes(file.size)}, and the limit is ${formatBytes(limit)}.`,
    );
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (isDocument || /^\W*\{\s*"/.test(String.fromCharCode(...bytes.subarray(0, 20))))
      restoreSnapshot(parseJson(decodeText(bytes, file.name), file.name));
    else {
      const reply = await pool.urgently((engine) => engine.data(bytes, file.name));
      if (reply?.failure) return tell('failure', reply.failure.message);
      if (!reply) return;
      const { data, warnings } = reply.value;
      attachData(data, kindFor(data));
      if (warnings.length > 0) tell('warning', warnings.join(' '));
    }
    useView.setState({ page: 'explorer', lesson: undefined });
  } catch (error) {
    tell(
      'failure',
      error instanceof DOMException ? `${file.name} cannot be read.` : reportFailure(error).message,
    );
  }
}

type Kind = NonNullable<AnyDocument['kind']>;

/** Data go to the problem on the screen if it can take them, and else to the one that their shape suggests. */
function kindFor({ table }: UserData): Kind {
  const { document } = useDocument.getState();
  if (!table) return 'image';
  if (!isEquation(document) && methodOf(document).input?.accepts.includes('table')) return document.kind;
  const isSystem = isEquation(document) && Array.isArray(document.equation);
  return table.columns.length > 2 && !isSystem ? 'identification' : 'equation';
}

/** For a table that has no equation yet: the measured blur of an unknown source. */
function equationFor({ table }: UserData): AnyDocument {
  const [a, b] = [table!.values[0][0], table!.values[0].at(-1)!];
  const width = Number(((b - a) / 20).toPrecision(1));
  return { equation: `int(exp(-(t-s)^2/w^2)*u(s), s, ${a}, ${b}) = f(t)`, parameters: { w: width } };
}

export function attachData(data: UserData, kind: Kind): void {
  useDocument.setState(({ document, preset, own, inherited }) => {
    const isSameKind = (document.kind ?? 'equation') === kind;
    // A preset's exact solution defines the preset's own right side, not the table's.
    const kept = inherited.exact ? { ...document, exact: undefined } : document;
    // The settings of an experiment's preset suit its own data.
    const base =
      isSameKind && (kind === 'equation' || !preset)
        ? kept
        : kind === 'equation'
          ? equationFor(data)
          : { kind };
    return {
      document: { ...base, data },
      preset: undefined,
      own: isSameKind || preset ? own : document,
      pinned: undefined,
      isTyped: false,
      inherited: {},
    };
  });
  useView.setState({ message: undefined, plots: {} });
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
