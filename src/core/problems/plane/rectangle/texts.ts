import type { ExperimentDocument } from '../../../document/schema';
import { inOption } from '../../../support/failure';
import { readStatement, type Statement } from '../../statement/read';
import { rectangleKindOf } from './statement';

/** The formulas of a rectangle, which its documents keep among their options. */
export interface RectangleTexts {
  equation: string;
  exact: string;
  guess: string;
}

export const RECTANGLE_METHODS = { fredholm: 'rectangle-two-grid', volterra: 'rectangle-jacobi' } as const;

/** The id of the method that takes a typed equation, or undefined if it is no equation in two variables. */
export function methodForRectangle(equation: string): string | undefined {
  const kind = rectangleKindOf(equation);
  return kind && RECTANGLE_METHODS[kind];
}

export function readPlaneStatement(
  { equation, exact, guess }: RectangleTexts,
  { parameters }: Pick<ExperimentDocument, 'parameters'>,
): Statement {
  return inOption('equation', () => readStatement({ equation, exact, guess, parameters }, 2));
}
