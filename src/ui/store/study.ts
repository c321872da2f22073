import { create } from 'zustand';
import { pool, type Reply } from '../../../workers/client';
import { isEquation, type AnyDocument, type EquationDocument } from '../../core/document/schema';
import { findMethod } from '../../core/methods/catalogue';
import { seriesOf, type Series } from '../../core/methods/comparisons';
import type { CompressionCost } from '../../core/studies/compression';
import type { ConvergencePoint } from '../../core/studies/convergence-points';
import { isForeign, useOutcome } from './outcome';
import { pinnedDocument } from './pinned';
import { useDocument } from './store';
import { dataKey } from './stored-data';

export interface StudyCurve extends Series {
  points: ConvergencePoint[];
  /** The order that theory predicts. */
  order?: number;
  /** Why a point is missing. */
  remark?: string;
  isPinned?: boolean;
}

interface Study {
  curves: StudyCurve[];
  status: 'waiting' | 'running' | 'done' | 'stopped';
  /** Of the document that is named with it. */
  compression?: { cost?: CompressionCost; document: EquationDocument };
}

export const useStudy = create<Study>(() => ({ curves: [], status: 'waiting' }));

/** A study waits this long after a picture, so that it does not compete with a dragged slider. */
const DELAY_MS = 300;
/** The study of a link or a file stops after this, until the user asks for more. */
const PATIENCE_MS = 20_000;
const CACHED_POINTS = 400;

const cache = new Map<string, Reply<ConvergencePoint>>();
let controller = new AbortController();

async function pointOf(
  { document }: Series,
  size: number,
  signal: AbortSignal,
): Promise<Reply<ConvergencePoint> | undefined> {
  const { [findMethod(document.method).refinement!.option]: _size, ...options } = document.options;
  const key = JSON.stringify([
    { ...document, options, ranges: undefined, data: document.data && dataKey(document.data) },
    size,
  ]);
  const reply = cache.get(key) ?? (await pool.run((engine) => engine.point(document, size), signal));
  if (reply && reply.failure?.code !== 'not-loaded') cache.set(key, reply);
  if (cache.size > CACHED_POINTS) cache.delete(cache.keys().next().value!);
  return reply;
}

function seriesFor(document: AnyDocument): Omit<StudyCurve, 'points'>[] {
  const pinned = pinnedDocument();
  return [
    ...seriesOf(document),
    ...(pinned ? seriesOf(pinned) : []).map((series) => ({
      ...series,
      label: `Pinned: ${series.label}`,
      isPinned: true,
    })),
  ];
}

async function runStudy(document: AnyDocument, signal: AbortSignal): Promise<void> {
  let curves: StudyCurve[] = seriesFor(document).map((series) => ({ ...series, points: [] }));
  const refused = new Set<number>();
  const applying = (): StudyCurve[] => curves.filter((_, index) => !refused.has(index));
  const update = (index: number, change: (curve: StudyCurve) => Partial<StudyCurve>): void => {
    curves = curves.with(index, { ...curves[index], ...change(curves[index]) });
    // The old curves stay until there is something to draw in their place.
    if (!signal.aborted && curves.some(({ points }) => points.length > 1))
      useStudy.setState({ curves: applying(), status: 'running' });
  };
  await Promise.all(
    curves.map(async (series, index) => {
      const plan = await pool.run((engine) => engine.plan(series.document), signal);
      if (index > 0 && plan?.failure?.code === 'not-applicable') refused.add(index);
      update(index, () => ({ order: plan?.value?.order, remark: plan?.failure?.message }));
      for (const size of plan?.value?.sizes ?? []) {
        const reply = await pointOf(series, size, signal);
        if (!reply) return;
        update(index, ({ points }) =>
          reply.failure ? { remark: reply.failure.message } : { points: [...points, reply.value] },
        );
        if (reply.failure?.code === 'too-large') return;
      }
    }),
  );
  if (!signal.aborted) useStudy.setState({ curves: applying(), status: 'done' });
}

async function measureCompression(document: AnyDocument, signal: AbortSignal): Promise<void> {
  if (!isEquation(document)) return;
  if (!findMethod(document.method).compression || useStudy.getState().compression?.document === document)
    return;
  const reply = await pool.run((engine) => engine.compression(document), signal);
  if (reply && !signal.aborted) useStudy.setState({ compression: { cost: reply.value, document } });
}

export function restartStudy(isPatient = !isForeign()): void {
  controller.abort();
  const { signal } = (controller = new AbortController());
  const { status, shown } = useOutcome.getState();
  useStudy.setState({ status: status === 'solved' || status === 'solving' ? 'waiting' : 'stopped' });
  const { document } = useDocument.getState();
  if (status !== 'solved' || !shown) return;
  const solved = shown.document;
  if (!isPatient)
    setTimeout(() => !signal.aborted && useStudy.getState().status !== 'done' && stopStudy(), PATIENCE_MS);
  setTimeout(() => {
    if (signal.aborted) return;
    // On a large problem this is the slower of the two, and would hold the curves up.
    const isQuick = shown.picture.seconds.assemble + shown.picture.seconds.solve < 0.3;
    if (isQuick) void measureCompression(solved, signal);
    void runStudy(document, signal).then(() => (isQuick ? undefined : measureCompression(solved, signal)));
  }, DELAY_MS);
}

export function stopStudy(): void {
  controller.abort();
  useStudy.setState({ status: 'stopped' });
}

export function followOutcome(): void {
  useOutcome.subscribe(
    (now, before) => (now.status !== before.status || now.shown !== before.shown) && restartStudy(),
  );
  useDocument.subscribe(
    (now, before) =>
      (now.document.compare !== before.document.compare || now.pinned !== before.pinned) && restartStudy(),
  );
}
