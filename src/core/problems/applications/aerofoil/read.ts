import { warn } from '../../../support/warning';
import type { ReadProblem } from '../../problem';
import {
  aerofoil,
  ellipse,
  radians,
  smoothedAerofoil,
  type AerofoilShape,
  type Body,
  type ExactFlow,
  type KnownBody,
} from './body';
import { typedBody } from './contour';

/** A body for the flow without lift. */
export interface ShapeOptions {
  shape: 'formulas' | 'ellipse' | 'aerofoil';
  x: string;
  y: string;
  incidence: number;
  aspect: number;
  thickness: number;
  corner: number;
  nose: number;
}

export const DEFAULT_CONTOUR = { x: 'cos(theta)', y: '0.4*sin(theta) + 0.15*cos(2*theta)' };

type FlowProblem = ReadProblem<Body, ExactFlow>;

const parted = ({ exact, ...body }: KnownBody): FlowProblem => ({ problem: body, exact, warnings: [] });

export function readAerofoil(options: AerofoilShape & { incidence: number }): FlowProblem {
  return parted(aerofoil(options, radians(options.incidence), true));
}

export function readSmoothBody(options: ShapeOptions): FlowProblem {
  const incidence = radians(options.incidence);
  if (options.shape === 'formulas') return { problem: typedBody(options, incidence), warnings: [] };
  const body =
    options.shape === 'ellipse'
      ? ellipse(options.aspect, incidence)
      : smoothedAerofoil(options, options.nose, incidence);
  if (options.x === DEFAULT_CONTOUR.x && options.y === DEFAULT_CONTOUR.y) return parted(body);
  const unused = warn(
    'ignored',
    `x(θ) and y(θ) have no effect on the ${options.shape}. Set shape to formulas to use them.`,
  );
  return parted({ ...body, warnings: [...(body.warnings ?? []), unused] });
}
