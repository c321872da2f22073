import type { ExperimentDocument } from '../../../document/schema';
import { keepRecent } from '../../../support/cache';
import { Failure, inOption } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { boundParameters } from '../../statement/read';
import { rectangleProblem, type RectangleProblem } from './equation';
import { rectangleStatement, type RectangleKind } from './statement';
import { readPlaneStatement, RECTANGLE_METHODS, type RectangleTexts } from './texts';

export interface FarEnds {
  firstEnd?: number;
  secondEnd?: number;
}

const REDIRECTIONS: Record<RectangleKind, string> = {
  fredholm:
    'The limits are constants, so this is a Fredholm equation. Use the two-grid iteration on a rectangle',
  volterra:
    'The upper limits are the variables, so this is a Volterra equation. Use Jacobi collocation on a rectangle',
};

/** A study reads one problem at every size. */
const problems = keepRecent<RectangleProblem>(4);

/** Reads an equation of one kind on a rectangle, and refuses one of the other. */
export function readRectangle(
  kind: RectangleKind,
  options: RectangleTexts & FarEnds,
  document: ExperimentDocument,
): RectangleProblem {
  const { equation, exact, guess, firstEnd, secondEnd } = options;
  return problems([kind, equation, exact, guess, firstEnd, secondEnd, document.parameters], () => {
    const read = readPlaneStatement(options, document);
    const statement = inOption('equation', () => rectangleStatement(read, boundParameters(read, document)));
    if (statement.kind !== kind)
      throw new Failure(
        'not-applicable',
        `${REDIRECTIONS[statement.kind]}, ${RECTANGLE_METHODS[statement.kind]}.`,
        { option: 'equation' },
      );
    (['firstEnd', 'secondEnd'] as const).forEach((option, k) => {
      const { from } = statement.limits[k];
      if ((options[option] ?? Infinity) <= from)
        throw new Failure(
          'invalid-option',
          `${statement.variables[k]} begins at ${formatNumber(from)}, so ${option} must be larger than that.`,
          { option },
        );
    });
    return rectangleProblem(statement, [firstEnd, secondEnd]);
  });
}
