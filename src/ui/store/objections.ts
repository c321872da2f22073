// Which methods take the equation on the screen. To ask one can take longer than the solve, so they are asked after it.
import { create } from 'zustand';
import { askObjections } from '../../../workers/client';
import { isEquation, problemKey, type EquationDocument } from '../../core/document/schema';
import { useOutcome } from './outcome';
import { useDocument } from './store';
import { dataKey } from './stored-data';

/** By method id: why it does not apply, or null if it does. A method that is missing has not answered yet. */
type Verdicts = Record<string, string | null | undefined>;

export const useObjections = create<{ verdicts: Verdicts; isComplete: boolean }>(() => ({
  verdicts: {},
  isComplete: false,
}));

/** A slider must stand still this long. The old answers then stay as long again, so that the lists do not flicker. */
const REST_MS = 300;

async function ask(document: EquationDocument, signal: AbortSignal): Promise<void> {
  const verdicts: Verdicts = {};
  const show = (isComplete = false): unknown =>
    signal.aborted || useObjections.setState({ verdicts: { ...verdicts }, isComplete });
  const timer = setInterval(show, 2 * REST_MS);
  const reply = await askObjections(document, (id, objection) => (verdicts[id] = objection), signal);
  clearInterval(timer);
  Object.assign(verdicts, reply?.value);
  show(true);
}

export function followObjections(): void {
  let controller = new AbortController();
  let asked: string | undefined;
  useOutcome.subscribe(({ status, reading }, before) => {
    if (status === before.status && reading === before.reading) return;
    const { document } = useDocument.getState();
    const key = isEquation(document)
      ? problemKey({ ...document, data: undefined }) + (document.data ? dataKey(document.data).key : '')
      : undefined;
    if (key === asked) return;
    controller.abort();
    asked = undefined;
    useObjections.setState({ isComplete: false });
    if (!isEquation(document) || !reading || status === 'solving') return;
    const { signal } = (controller = new AbortController());
    asked = key;
    setTimeout(() => signal.aborted || void ask(document, signal), REST_MS);
  });
}
