import { parseEquation } from '../../../language/parse';
import { equationToLatex } from '../../../language/print';
import { rectangleProblem, type RectangleProblem } from '../../../problems/plane/rectangle/equation';
import {
  readRectangleStatement,
  rectangleKindOf,
  type RectangleKind,
} from '../../../problems/plane/rectangle/statement';
import { recent } from '../../../support/cache';
import { Failure, inOption } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import type { OptionsOf } from '../../descriptor/options';

export interface Texts {
  equation: string;
  exact: string;
  guess: string;
}

export interface FarEnds {
  firstEnd?: number;
  secondEnd?: number;
}

/** Both methods hold these very objects, so that a change of method keeps the texts. */
export const TEXT_OPTIONS: OptionsOf<Texts> = {
  equation: {
    type: 'formula',
    label: 'Equation',
    help: 'An equation of the second kind in two variables, with a double integral over a rectangle or up to the variables.',
    default: 'u(x,y) = 1 - int(int(u(p,q)^2/(4*sqrt((x-p)^2+(y-q)^2)), p, 0, 1), q, 0, 1)',
  },
  exact: {
    type: 'formula',
    label: 'Exact',
    help: 'It measures the error, and defines a right side such as f(x,y) if the equation names one.',
    default: '',
    placeholder: 'not known',
  },
  guess: {
    type: 'formula',
    label: 'Guess',
    help: 'Where Newton’s method starts. A nonlinear equation may have several solutions.',
    default: '',
    placeholder: 'from the right side',
  },
};

export const METHOD_IDS = { fredholm: 'rectangle-two-grid', volterra: 'rectangle-jacobi' } as const;

const REDIRECTIONS: Record<RectangleKind, string> = {
  fredholm:
    'The limits are constants, so this is a Fredholm equation. Use the two-grid iteration on a rectangle',
  volterra:
    'The upper limits are the variables, so this is a Volterra equation. Use Jacobi collocation on a rectangle',
};

/** The id of the method that takes a typed equation, or undefined if it is no equation in two variables. It only parses. */
export function methodForRectangle(equation: string): string | undefined {
  const kind = rectangleKindOf(equation);
  return kind && METHOD_IDS[kind];
}

export const rectangleFormula = ({ equation }: Texts): string =>
  inOption('equation', () => equationToLatex(parseEquation(equation)));

const problems = recent<RectangleProblem>(4);

/** Cost, order and solve all ask for it, at every size of a study. */
export function problemOf(kind: RectangleKind, options: Texts & FarEnds): RectangleProblem {
  const { equation, exact, guess, firstEnd, secondEnd } = options;
  return problems([kind, equation, exact, guess, firstEnd, secondEnd], () => {
    const statement = inOption('equation', () => readRectangleStatement(equation));
    if (statement.kind !== kind)
      throw new Failure('not-applicable', `${REDIRECTIONS[statement.kind]}, ${METHOD_IDS[statement.kind]}.`, {
        option: 'equation',
      });
    (['firstEnd', 'secondEnd'] as const).forEach((option, k) => {
      const { from } = statement.limits[k];
      if ((options[option] ?? Infinity) <= from)
        throw new Failure(
          'invalid-option',
          `${statement.variables[k]} begins at ${formatNumber(from)}, so ${option} must be larger than that.`,
          { option },
        );
    });
    return rectangleProblem(statement, options, [firstEnd, secondEnd]);
  });
}
