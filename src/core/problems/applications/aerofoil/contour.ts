import { compile } from '../../../language/compile';
import { parseExpression } from '../../../language/parse';
import { unknownFunction } from '../../../language/parser';
import { CONSTANTS, freeSymbols, nodesOf, type Expr } from '../../../language/syntax';
import type { RealFunction } from '../../../numerics/approximation/interval';
import {
  argument,
  complex,
  difference,
  modulus,
  over,
  scaled,
  type Complex,
} from '../../../numerics/complex';
import { Failure, inOption } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { warn } from '../../../support/warning';
import { extentOf, pointsOn, type Body, type Contour } from './body';

const LETTERS = ['theta', 't'];
/** The polygon that is checked has this many sides. Its corners avoid simple fractions, where curves like to cross. */
const SIDES = 601;
const OFFSET = 0.382;
/** A turn between two of its sides, in radians, that counts as a corner; empirical. */
const SHARP = 0.6;

export function readCoordinate(option: string, text: string): Expr {
  return inOption(option, () => {
    const expr = parseExpression(text, { values: LETTERS });
    for (const [name, { span }] of freeSymbols(expr))
      if (!LETTERS.includes(name) && !CONSTANTS.has(name))
        throw new Failure(
          'invalid-option',
          `“${name}” has no value here. Write ${option} in terms of θ (or theta, or t).`,
          { span },
        );
    for (const node of nodesOf(expr)) {
      const { span = { from: 0, to: text.length } } = node;
      if (node.type === 'apply' || node.type === 'caputo') throw unknownFunction(node.name, span);
      if (node.type === 'integral')
        throw new Failure('invalid-option', 'The formula of a contour cannot hold an integral.', { span });
    }
    return expr;
  });
}

function coordinate(option: string, text: string): RealFunction {
  const f = inOption(option, () => compile(readCoordinate(option, text), LETTERS));
  return (angle) => {
    const value = f(angle, angle);
    if (Math.abs(value) <= 1e50) return value;
    throw new Failure(
      'not-finite',
      `${option}(θ) is ${Number.isNaN(value) ? 'not defined' : 'too large'} at θ = ${formatNumber(angle)}. Give a formula that is finite from 0 to 2π.`,
      { option },
    );
  };
}

const cross = (z: Complex, w: Complex): number => z.re * w.im - z.im * w.re;
const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
const near = (side: number): string => `θ = ${formatNumber((2 * Math.PI * (side + OFFSET)) / SIDES, 2)}`;

function refuse(message: string): never {
  throw new Failure('invalid-option', message, { option: 'y' });
}

/** The first two sides of a polygon that cross. */
function crossing(corners: Complex[], sides: Complex[]): [number, number] | undefined {
  const separates = (i: number, j: number): boolean => {
    const first = cross(sides[i], difference(corners[j], corners[i]));
    return first * (first + cross(sides[i], sides[j])) < -1e-24 * cross(sides[i], sides[j]) ** 2 - 1e-30;
  };
  for (let i = 0; i < SIDES; i++)
    for (let j = i + 2; j < SIDES - Number(i === 0); j++)
      if (separates(i, j) && separates(j, i)) return [i, j];
  return undefined;
}

/** The body inside x(θ), y(θ) for θ from 0 to 2π, in either direction. Throws unless that is a simple closed curve. */
export function typedBody(texts: { x: string; y: string }, incidence: number): Body {
  const [x, y] = [coordinate('x', texts.x), coordinate('y', texts.y)];
  const at = (angle: number): Complex => complex(x(angle), y(angle));
  const forwards: Contour = (s) => at(2 * Math.PI * s);
  const points = pointsOn(forwards, SIDES, OFFSET);
  const { centre, radius } = extentOf(points);
  const corners = points.map((z) => scaled(difference(z, centre), 1 / radius));
  const sides = corners.map((z, i) => difference(corners[(i + 1) % SIDES], z));
  const areas = sides.map((side, i) => cross(difference(corners[i], corners[0]), side));

  if (!(radius > 1e-50 && total(areas.map(Math.abs)) > 1e-9))
    refuse('The contour encloses no area. Give a closed curve, such as x = cos θ, y = sin θ/2.');
  if (radius < 1e-6 * modulus(centre))
    refuse('The contour is tiny beside its distance from the origin. Move it nearer.');
  const gap = modulus(difference(forwards(1), forwards(0)));
  if (gap > 1e-8 * radius)
    refuse(
      `The contour is not closed: its ends at θ = 0 and 2π are ${formatNumber(gap, 2)} apart. Use formulas of period 2π.`,
    );
  const still = sides.findIndex((side) => modulus(side) < 1e-12);
  if (still >= 0)
    refuse(`The contour stands still near ${near(still)}. Use formulas that keep moving along it.`);
  const turns = sides.map((side, i) => argument(over(side, sides.at(i - 1)!)));
  const crossed = crossing(corners, sides);
  if (crossed || Math.round(Math.abs(total(turns)) / (2 * Math.PI)) !== 1)
    refuse(
      `The contour crosses or retraces itself${crossed ? `, near ${crossed.map(near).join(' and ')}` : ''}. It must go once round the body as θ goes from 0 to 2π.`,
    );

  const sharp = turns.findIndex((turn) => Math.abs(turn) > SHARP);
  const angleAt = (s: number): number => 2 * Math.PI * (total(areas) < 0 ? s : 1 - s);
  return {
    name: 'contour',
    isTyped: true,
    incidence,
    angleAt,
    outline: (s) => at(angleAt(s)),
    warnings:
      sharp < 0
        ? []
        : [
            warn(
              'unresolved',
              `The contour has a corner or a very tight bend near ${near(sharp)}. The speed there may be unbounded, and is not to be trusted: round it off.`,
            ),
          ],
  };
}
