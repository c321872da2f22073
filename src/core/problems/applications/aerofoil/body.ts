import {
  argument,
  complex,
  difference,
  modulus,
  over,
  polar,
  raised,
  scaled,
  times,
  type Complex,
} from '../../../numerics/complex';
import { warn, type Warning } from '../../../support/warning';

/** A closed curve, run through clockwise as s goes from 0 to 1. */
export type Contour = (s: number) => Complex;

/** An obstacle in a stream of speed 1. */
export interface Body {
  name: string;
  outline: Contour;
  /** The direction of the stream, in radians. */
  incidence: number;
  /** The user's angle θ at s. An aerofoil has none: it starts and ends at its trailing edge, a corner. */
  angleAt?: (s: number) => number;
  /** A conformal map of the outside, with w ≈ z far away. The panels lie on the image of the outline. */
  map?: (z: Complex) => { w: Complex; slope: Complex };
  /** It comes from the user's formulas, and may have features of any size. */
  isTyped?: boolean;
  warnings?: Warning[];
}

export interface ExactFlow {
  /** On the surface, at s. */
  speed: (s: number) => number;
  /** Clockwise. */
  circulation: number;
}

/** A body whose flow is known. */
export type KnownBody = Body & { exact: ExactFlow };

export interface AerofoilShape {
  /** k: the exterior angle at the trailing edge is kπ. */
  corner: number;
  /** δ. */
  thickness: number;
  /** ρ. */
  camber: number;
}

export const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/**
 * The aerofoil z = (x − xₛ)qᵏ, q = (x − xₜ)/(x − xₛ), on the circle |x| = c (Schippers 1983, section 4.4), with
 * its trailing edge at 0 and a chord of about 2. Only with lift does the exact flow have a circulation.
 */
export function aerofoil(
  { corner: k, thickness, camber }: AerofoilShape,
  incidence: number,
  hasLift: boolean,
): KnownBody {
  const root = Math.sqrt(1 - camber ** 2);
  const c = (2 * (thickness + root) ** (k - 1)) / (2 * root) ** k;
  const [tail, pole] = [complex(c * root, -c * camber), complex(c * thickness, -c * camber)];
  const onCircle = (s: number): { angle: number; fromPole: Complex; q: Complex } => {
    const angle = argument(tail) - 2 * Math.PI * s;
    const x = polar(c, angle);
    const fromPole = difference(x, pole);
    return { angle, fromPole, q: over(difference(x, tail), fromPole) };
  };
  const kutta = hasLift ? Math.sin(incidence - argument(tail)) : 0;
  return {
    name: 'aerofoil',
    incidence,

    outline(s) {
      const { fromPole, q } = onCircle(s);
      return s % 1 === 0 ? complex(0) : times(fromPole, raised(q, k));
    },
    exact: {
      circulation: 4 * Math.PI * c * kutta,
      speed(s) {
        const { angle, q } = onCircle(s);
        const stretch = modulus(q) ** (k - 1) * modulus(difference(complex(k), scaled(q, k - 1)));
        return (2 * Math.abs(Math.sin(angle - incidence) + kutta)) / stretch;
      },
    },
  };
}

/**
 * A symmetric aerofoil without lift, whose corner w = z(1 − z̃/z)^(1−1/k) opens to a straight angle. The cut from z̃
 * to 0 must lie inside it, which camber would spoil.
 */
export function smoothedAerofoil(
  shape: Omit<AerofoilShape, 'camber'>,
  nose: number,
  incidence: number,
): KnownBody {
  const power = 1 - 1 / shape.corner;
  const unbounded = warn(
    'unbounded',
    'Without lift, a stream at an angle turns round the trailing edge at infinite speed. The method lifting-flow has the flow that leaves it smoothly.',
  );
  return {
    ...aerofoil({ ...shape, camber: 0 }, incidence, false),
    warnings: incidence === 0 ? [] : [unbounded],
    map(z) {
      if (modulus(z) === 0) return { w: z, slope: complex(Infinity) };
      const ratio = over(difference(z, complex(nose)), z);
      const factor = raised(ratio, power);
      const slope = times(factor, difference(complex(1 - power), over(complex(-power), ratio)));
      return { w: times(z, factor), slope };
    },
  };
}

/** x = cos θ, y = b sin θ. */
export function ellipse(b: number, incidence: number): KnownBody {
  const angleAt = (s: number): number => 2 * Math.PI * (1 - s);
  return {
    name: 'ellipse',
    incidence,
    angleAt,
    outline: (s) => complex(Math.cos(angleAt(s)), b * Math.sin(angleAt(s))),
    exact: {
      circulation: 0,
      speed(s) {
        const angle = angleAt(s);
        return (
          ((1 + b) * Math.abs(Math.sin(angle - incidence))) / Math.hypot(Math.sin(angle), b * Math.cos(angle))
        );
      },
    },
  };
}

export function pointsOn(contour: Contour, count: number, offset = 0): Complex[] {
  return Array.from({ length: count }, (_, j) => contour((j + offset) / count));
}

/** The middle of the box that holds some points, and the distance from there to the furthest. */
export function extentOf(points: readonly Complex[]): { centre: Complex; radius: number } {
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const centre = complex(middle(points.map(({ re }) => re)), middle(points.map(({ im }) => im)));
  return { centre, radius: Math.max(...points.map((z) => modulus(difference(z, centre)))) };
}
