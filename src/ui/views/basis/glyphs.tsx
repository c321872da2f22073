import type { ReactNode } from 'react';
import type { Curve } from '../../../core/methods/descriptor/artifacts';
import type { Functional } from './members';

/** Where a picture of [0, 1] goes, in pixels. */
export interface Box {
  left: number;
  width: number;
  /** The height of zero. */
  middle: number;
  /** Pixels for a value of one. */
  unit: number;
}

export const largestOf = (values: readonly (number | null)[]): number =>
  Math.max(...values.map((value) => Math.abs(value ?? 0)));

export function ShapeGlyph({ shape, box, colour }: { shape: Curve; box: Box; colour: string }): ReactNode {
  const steps = shape.y.map((y, i) => {
    const command = i === 0 || shape.y[i - 1] === null ? 'M' : 'L';
    return y === null
      ? ''
      : `${command}${(box.left + shape.x[i] * box.width).toFixed(1)} ${(box.middle - y * box.unit).toFixed(1)}`;
  });
  return <path d={steps.join('')} fill="none" stroke={colour} strokeWidth={1.7} strokeLinecap="round" />;
}

/** A stem for each point that the functional reads, as tall as its weight. */
export function FunctionalGlyph({
  functional,
  box,
  colour,
}: {
  functional: Functional;
  box: Box;
  colour: string;
}): ReactNode {
  return (
    <g stroke={colour} fill={colour} strokeWidth={1.4}>
      {functional.points.map((point, i) => {
        const [x, y] = [box.left + point * box.width, box.middle - functional.weights[i] * box.unit];
        return (
          <g key={i}>
            <line x1={x} x2={x} y1={box.middle} y2={y} />
            <circle cx={x} cy={y} r={box.width < 60 ? 1.1 : 2.2} />
          </g>
        );
      })}
    </g>
  );
}

export function Baseline({ box }: { box: Box }): ReactNode {
  return (
    <line
      stroke="currentColor"
      strokeWidth={0.4}
      x1={box.left}
      x2={box.left + box.width}
      y1={box.middle}
      y2={box.middle}
    />
  );
}
