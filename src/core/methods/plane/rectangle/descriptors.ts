import {
  coarseCellsOption,
  fineCellsOption,
  iterateOption,
  stepsOption,
  variantOptions,
  type NonlinearOptions,
} from '../../../discretisation/multigrid/options';
import type { ExperimentDocument } from '../../../document/schema';
import { equationToLatex, stacked } from '../../../language/print';
import type { GaussFamily } from '../../../numerics/approximation/nodes';
import type { FarEnds } from '../../../problems/plane/rectangle/read';
import {
  readPlaneStatement,
  RECTANGLE_METHODS,
  type RectangleTexts,
} from '../../../problems/plane/rectangle/texts';
import { readLines } from '../../../problems/statement/lines';
import { parameterValues } from '../../../problems/statement/read';
import { inOption } from '../../../support/failure';
import { describeApplication, type ParameterNames } from '../../descriptor/method';
import type { NumberOption, OptionsOf } from '../../descriptor/options';
import { byCells, byDegree, type Refinement } from '../../descriptor/refinement';
import { degreeOption, familyOption } from '../../descriptor/shared-options';

/** Both methods hold these very objects, so that a change of method keeps the texts. */
const TEXT_OPTIONS: OptionsOf<RectangleTexts> = {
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

const typed = {
  formula: ({ equation }: RectangleTexts, document: ExperimentDocument): string =>
    inOption('equation', () =>
      stacked(
        readLines([equation], [...parameterValues(document).keys()], new Set()).all.map(equationToLatex),
      ),
    ),
  parameters: (texts: RectangleTexts, document: ExperimentDocument): ParameterNames =>
    readPlaneStatement(texts, document).parameters,
};

export type RectangleJacobiOptions = RectangleTexts & FarEnds & { degree: number; family: GaussFamily };

const endOption = (which: string): NumberOption => ({
  type: 'number',
  label: `${which} end`,
  help: `The ${which.toLowerCase()} variable runs from its lower limit to here. Left unset, that side has length 1.`,
  min: -1e6,
  max: 1e6,
  slider: { min: 0.1, max: 5, step: 0.1 },
});

export const rectangleJacobiDescriptor = describeApplication<RectangleJacobiOptions>({
  kind: 'rectangle',
  id: RECTANGLE_METHODS.volterra,
  name: 'Jacobi on a rectangle',
  summary:
    'For Volterra equations in two variables: one polynomial, collocated at Gauss–Jacobi nodes. Exponential for a smooth solution.',
  reference: 'chen2009',
  family: 'plane/rectangle',
  colour: 'brown',
  ...typed,
  options: {
    ...TEXT_OPTIONS,
    firstEnd: endOption('First'),
    secondEnd: endOption('Second'),
    degree: {
      ...degreeOption,
      label: 'Degree',
      help: 'The degree in each variable of the polynomial that stands for the solution. It has N = (degree + 1)² nodes.',
      default: 12,
      max: 48,
      slider: { max: 24 },
    },
    family: familyOption,
  },
  refinement: byDegree,
});

export type RectangleTwoGridOptions = RectangleTexts & NonlinearOptions;

/** A study meets every power of 3, on which the paper's grids are nested, and one size between each two. */
const byRootOfThree: Refinement = {
  ...byCells,
  finer: (n) => Math.round(Math.sqrt(3) ** (Math.round(Math.log(n) / Math.log(Math.sqrt(3))) + 1)),
  first: 3,
};

export const rectangleTwoGridDescriptor = describeApplication<RectangleTwoGridOptions>({
  kind: 'rectangle',
  id: RECTANGLE_METHODS.fredholm,
  name: 'Two-grid on a rectangle',
  summary:
    'For Fredholm equations in two variables: constants on cells, FFT products, and Newton’s method on a coarse grid only.',
  reference: 'tamme1995',
  family: 'plane/rectangle',
  colour: 'slate',
  ...typed,
  options: {
    ...TEXT_OPTIONS,
    cells: {
      ...fineCellsOption,
      label: 'Fine cells a side',
      default: 27,
      max: 729,
      slider: { max: 243, log: true },
    },
    coarseCells: { ...coarseCellsOption, label: 'Coarse cells a side', max: 45, slider: { max: 27 } },
    ...variantOptions,
    steps: stepsOption,
    iterate: iterateOption,
  },
  refinement: byRootOfThree,
});
