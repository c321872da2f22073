import { useEffect, useEffectEvent, useRef, type HTMLAttributes, type RefObject } from 'react';
import { clamp } from '../../../core/numerics/approximation/interval';
import type { Viewport } from '../../store/saved-view';
import { GUTTER } from './marks';
import { clampedViewport, zoomed, type EntryIndex } from './viewport';

/** A place on the picture, as shares of its width and height. */
export interface Spot {
  x: number;
  y: number;
}

interface Gestures {
  canvas: RefObject<HTMLCanvasElement | null>;
  side: number;
  size: number;
  viewport: Viewport;
  onMove: (viewport: Viewport) => void;
  onPoint: (spot: Spot | undefined) => void;
  /** The entry that is marked under the pointer. */
  marked?: EntryIndex;
  /** Keeps an entry marked, wherever zooming takes it, until the pointer moves. */
  onHold: (entry: EntryIndex) => void;
  onChoose: (spot: Spot) => void;
}

const CENTRE: Spot = { x: 0.5, y: 0.5 };
/** A pointer that moves less has stood still. */ const STEADY_PIXELS = 4;

/** The wheel and a double click zoom, a drag pans; so do + and −, and the arrow keys. A click or Enter chooses. */
export function useGestures({
  canvas,
  side,
  size,
  viewport,
  onMove,
  onPoint,
  marked,
  onHold,
  onChoose,
}: Gestures): HTMLAttributes<HTMLCanvasElement> {
  const drag = useRef<{ from: Spot; viewport: Viewport }>(undefined);
  const zoomedAt = useRef<Spot>(undefined);
  const spotOf = ({ clientX, clientY }: { clientX: number; clientY: number }): Spot => {
    const { left, top } = canvas.current!.getBoundingClientRect();
    return { x: (clientX - left - GUTTER) / side, y: (clientY - top - GUTTER) / side };
  };
  const inside = ({ x, y }: Spot): Spot => ({ x: clamp(x, 0, 1 - 1e-9), y: clamp(y, 0, 1 - 1e-9) });
  const isNear = (p: Spot, q: Spot): boolean => Math.hypot(p.x - q.x, p.y - q.y) * side < STEADY_PIXELS;
  const zoom = (factor: number, { x, y }: Spot): void => onMove(zoomed(viewport, factor, x, y, size));
  // A pixel may hold thousands of entries, and the marked one is its largest, not the one that lies under the pointer.
  const zoomAtPointer = (factor: number, spot: Spot): void => {
    const anchor = marked ?? {
      row: viewport.row + Math.floor(spot.y * viewport.span),
      column: viewport.column + Math.floor(spot.x * viewport.span),
    };
    zoomedAt.current = spot;
    onHold(anchor);
    onMove(zoomed(viewport, factor, spot.x, spot.y, size, anchor));
  };
  const pan = (from: Viewport, x: number, y: number): void =>
    onMove(clampedViewport({ ...from, row: from.row + y, column: from.column + x }, size));

  const onWheel = useEffectEvent((event: WheelEvent) => {
    // With nothing left to zoom out of, the wheel scrolls the page as usual.
    if (event.deltaY === 0 || (event.deltaY > 0 && viewport.span === size)) return;
    event.preventDefault();
    zoomAtPointer(2 ** clamp(event.deltaY / (event.deltaMode ? 6 : 200), -1, 1), inside(spotOf(event)));
  });
  useEffect(() => {
    const element = canvas.current!;
    const listener = (event: WheelEvent): void => onWheel(event);
    // React's own wheel listeners are passive, and could not keep the page from scrolling.
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, [canvas]);

  return {
    onPointerDown(event) {
      event.currentTarget.setPointerCapture(event.pointerId);
      drag.current = { from: spotOf(event), viewport };
      if (!zoomedAt.current || !isNear(spotOf(event), zoomedAt.current)) onPoint(inside(spotOf(event)));
    },
    onPointerUp(event) {
      if (drag.current && isNear(spotOf(event), drag.current.from)) onChoose(inside(drag.current.from));
    },
    onPointerMove(event) {
      const spot = spotOf(event);
      const start = drag.current;
      if (zoomedAt.current && isNear(spot, zoomedAt.current)) return;
      zoomedAt.current = undefined;
      if (start)
        pan(start.viewport, (start.from.x - spot.x) * viewport.span, (start.from.y - spot.y) * viewport.span);
      onPoint(spot.x < 0 || spot.y < 0 ? undefined : inside(spot));
    },
    onLostPointerCapture: () => void (drag.current = undefined),
    onPointerLeave: ({ pointerType }) => pointerType === 'mouse' && onPoint(undefined),
    onBlur: () => onPoint(undefined),
    onDoubleClick: (event) => zoomAtPointer(event.shiftKey ? 4 : 1 / 4, inside(spotOf(event))),
    onKeyDown(event) {
      const stride = Math.ceil(viewport.span / 8);
      const actions: Record<string, (() => void) | undefined> = {
        '+': () => zoom(1 / 2, CENTRE),
        '=': () => zoom(1 / 2, CENTRE),
        '-': () => zoom(2, CENTRE),
        Enter: () => onChoose(CENTRE),
        ArrowLeft: () => pan(viewport, -stride, 0),
        ArrowRight: () => pan(viewport, stride, 0),
        ArrowUp: () => pan(viewport, 0, -stride),
        ArrowDown: () => pan(viewport, 0, stride),
      };
      const action = actions[event.key];
      if (!action || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      action();
      onPoint(CENTRE);
    },
  };
}
