import { useEffect, useRef, useState, type ReactNode } from 'react';
import { pool } from '../../../workers/client';
import { mapOf } from '../../core/methods/descriptor/field';
import type { Figure } from '../../core/methods/descriptor/figure';
import { cssColour, MAGNITUDE_RAMP, rampColour, usePalette, type Palette } from '../plots/palette';

const [WIDTH, HEIGHT, MARGIN] = [192, 128, 10];
const sketches = new Map<string, Figure>();

/** A preset's solution, computed when it comes into sight. */
export function Thumbnail({ preset, isWanted }: { preset: string; isWanted: boolean }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const [figure, setFigure] = useState(sketches.get(preset));
  useEffect(() => {
    if (!isWanted || figure) return;
    const controller = new AbortController();
    void pool
      .run((engine) => engine.sketch(preset), controller.signal)
      .then((reply) => {
        if (reply?.value) setFigure(sketches.set(preset, reply.value).get(preset));
      });
    return () => controller.abort();
  }, [preset, isWanted, figure]);
  useEffect(() => figure && paint(canvas.current!.getContext('2d')!, figure, palette), [figure, palette]);
  return (
    <canvas
      ref={canvas}
      className="thumbnail"
      width={WIDTH}
      height={HEIGHT}
      data-drawn={figure !== undefined}
      aria-hidden
    />
  );
}

/** Maps values onto 0 … 1. */
function scaleOf(
  values: (number | null)[],
  range?: [number, number],
): { span: number; share: (value: number) => number } {
  const finite = values.filter((value): value is number => Number.isFinite(value));
  const [low, high] =
    range ?? [Math.min, Math.max].map((end) => finite.reduce((p, q) => end(p, q), finite[0]));
  const span = Math.max(high - low, 1e-6 * Math.abs(high)) || 1;
  return { span, share: (value) => 0.5 + (value - (low + high) / 2) / span };
}

function paint(context: CanvasRenderingContext2D, figure: Figure, { series: colours }: Palette): void {
  context.clearRect(0, 0, WIDTH, HEIGHT);
  const raster = figure.images?.at(-1)?.raster;
  if (raster) {
    const source = new OffscreenCanvas(raster.width, raster.height);
    source
      .getContext('2d')!
      .putImageData(new ImageData(new Uint8ClampedArray(raster.rgba), raster.width), 0, 0);
    const width = (HEIGHT * raster.width) / raster.height;
    return context.drawImage(source, (WIDTH - width) / 2, 0, width, HEIGHT);
  }
  const map = figure.field ? mapOf(figure.field, 64) : figure.map;
  const series = map ? [] : [...figure.series, ...(figure.frames?.[0].series ?? [])];
  const x = scaleOf(map?.x ?? series.flatMap((each) => each.x), figure.x.range);
  const y = scaleOf(map?.y ?? series.flatMap((each) => each.y), figure.y.range);
  const room = [WIDTH - 2 * MARGIN, HEIGHT - 2 * MARGIN];
  const unit = Math.min(room[0] / x.span, room[1] / y.span);
  const [width, height] = figure.isSquare || figure.field ? [unit * x.span, unit * y.span] : room;
  const at = (px: number, py: number): [number, number] => [
    WIDTH / 2 + (x.share(px) - 0.5) * width,
    HEIGHT / 2 - (y.share(py) - 0.5) * height,
  ];
  const z = scaleOf(map?.z.flat() ?? []);
  map?.z.forEach((row, i) =>
    row.forEach((value, j) => {
      if (value === null) return;
      context.fillStyle = cssColour(rampColour(MAGNITUDE_RAMP, z.share(value)));
      context.fillRect(...at(map.x[j], map.y[i]), 1 + width / row.length, 1 + height / map.z.length);
    }),
  );
  const labels = [...new Set(series.map(({ label }) => label))];
  for (const { label, x: points, y: values, style } of series.filter((each) => each.style !== 'points')) {
    context.beginPath();
    values.forEach(
      (value, i) =>
        value !== null && context[values[i - 1] === null ? 'moveTo' : 'lineTo'](...at(points[i], value)),
    );
    Object.assign(context, { strokeStyle: colours[1 + (labels.indexOf(label) % 5)], lineJoin: 'round' });
    context.lineWidth = style === 'faint' || style === 'guide' ? 1.5 : 4;
    context.stroke();
  }
}
