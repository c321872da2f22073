import type { PlotlyHTMLElement, PlotRelayoutEvent } from 'plotly.js';
import type { PlotSettings } from '../store/saved-view';

type Zoom = NonNullable<PlotSettings['zoom']>;
const AXES = ['xaxis', 'yaxis', 'yaxis2'] as const;

/** The ranges that the user dragged out. */
export function draggedZoom(event: PlotRelayoutEvent): Zoom | undefined {
  const changes = event as Record<string, unknown>;
  const ranges = AXES.map(
    (axis) => [axis, [0, 1].map((end) => changes[`${axis}.range[${end}]`])] as const,
  ).filter(([, range]) => range.every(Number.isFinite));
  return ranges.length > 0 ? Object.fromEntries(ranges) : undefined;
}

/** By key: the axis, the factor on its span, and its shift as a share of the span. */
const MOVES: Record<string, ['xaxis' | 'yaxis', number, number][] | undefined> = {
  '+': [
    ['xaxis', 0.5, 0],
    ['yaxis', 0.5, 0],
  ],
  '=': [
    ['xaxis', 0.5, 0],
    ['yaxis', 0.5, 0],
  ],
  '-': [
    ['xaxis', 2, 0],
    ['yaxis', 2, 0],
  ],
  ArrowLeft: [['xaxis', 1, -0.125]],
  ArrowRight: [['xaxis', 1, 0.125]],
  ArrowDown: [['yaxis', 1, -0.125]],
  ArrowUp: [['yaxis', 1, 0.125]],
};

export function keyedZoom(key: string, { layout }: PlotlyHTMLElement): Zoom | undefined {
  const ranges = MOVES[key]?.map(([axis, factor, shift]) => {
    const [from, to] = layout[axis]!.range as number[];
    const middle = (from + to) / 2 + shift * (to - from);
    return [axis, [-1, 1].map((side) => middle + (side * factor * (to - from)) / 2)] as const;
  });
  return ranges && Object.fromEntries(ranges);
}

/** Left and right turn a plot in space, up and down tilt it, and + and − move nearer and farther. */
export function keyedEye(key: string, { layout }: PlotlyHTMLElement): object | undefined {
  const [move] = MOVES[key] ?? [];
  if (!move) return undefined;
  const [axis, factor, shift] = move;
  const { x, y, z } = layout.scene!.camera!.eye as Record<string, number>;
  const [angle, scale] = [axis === 'xaxis' ? 2 * shift : 0, factor ** 0.25];
  return {
    x: scale * (x * Math.cos(angle) - y * Math.sin(angle)),
    y: scale * (x * Math.sin(angle) + y * Math.cos(angle)),
    z: scale * z + (axis === 'yaxis' ? 2 * shift : 0),
  };
}
