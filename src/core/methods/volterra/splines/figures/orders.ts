import { cellSamples, largestOnCells } from '../../../../discretisation/cell-samples';
import type { Answer } from '../../../../discretisation/marching/collocation';
import { ANSWER_LABELS } from '../../../../discretisation/marching/curves';
import { etaOf, withinRange } from '../../../../discretisation/marching/options';
import { answerOnCells } from '../../../../discretisation/marching/result';
import { uniformPoints, type RealFunction } from '../../../../numerics/approximation/interval';
import { maxDistance, maxNorm } from '../../../../numerics/linalg/vector';
import type { Volterra } from '../../../../problems/classes/volterra';
import { attempt, Failure } from '../../../../support/failure';
import { formatNumber } from '../../../../support/format';
import {
  graphOf,
  referenceSolution,
  type FigureArtifact,
  type FigureSeries,
} from '../../../descriptor/figure';
import { nodalMoment, ORDERS, type SplineScheme } from '../orders';
import { collocateSplines } from '../scheme';

const ANSWERS: Answer[] = ['spline', 'iterate'];

/** The largest errors of one solve; null if it fails, or where only rounding is left. */
function errorsOf(
  equation: Volterra,
  scheme: SplineScheme,
  reference: RealFunction,
): Record<Answer, number | null> {
  const collocation = attempt(() => collocateSplines(equation, scheme));
  if (collocation instanceof Failure) return { spline: null, iterate: null };
  const samples = cellSamples(collocation.knots, 6);
  const rounding = 1e-13 * Math.max(...collocation.values.map(maxNorm));
  const errorOf = (answer: Answer): number | null => {
    const error = largestOnCells(equation.start, samples, answerOnCells(collocation, answer), reference);
    return error > rounding ? error : null;
  };
  return { spline: errorOf('spline'), iterate: errorOf('iterate') };
}

export function orderAgainstGrading(equation: Volterra, scheme: SplineScheme): FigureArtifact {
  return {
    id: 'order-against-grading',
    view: 'Error',
    title: 'Order against grading',
    caption:
      'Observed from N = 12 to 24, over the broken lines of theory. Grading pays until the plateau, which the iterate reaches sooner.',
    draw(context) {
      const reference = referenceSolution(context);
      const widest = withinRange(Math.max(3, (1.25 * scheme.eta.length) / equation.regularity()));
      const gradings = uniformPoints([1, widest], 7);
      const runs = gradings.map((grading) =>
        [12, 24].map((cells) => errorsOf(equation, { ...scheme, cells, grading }, reference)),
      );
      const series = ANSWERS.flatMap((answer): FigureSeries[] => [
        {
          label: ANSWER_LABELS[answer],
          x: gradings,
          y: runs.map(
            ([{ [answer]: coarse }, { [answer]: fine }]) => coarse && fine && Math.log2(coarse / fine),
          ),
          style: 'points',
        },
        graphOf(
          'Theory',
          uniformPoints([1, widest], 121),
          (grading) => ORDERS[answer](equation, { ...scheme, grading }),
          'guide',
        ),
      ]);
      return { x: { title: 'Grading r' }, y: { title: 'Order' }, series };
    },
  };
}

export function gainFigure(equation: Volterra, scheme: SplineScheme): FigureArtifact {
  return {
    id: 'gain-of-iterating',
    view: 'Error',
    title: 'What iterating gains, by the choice of points',
    caption:
      'The iterate has a higher order than the spline only if ∫₀¹ Π (x − ηₖ) dx = 0, as for Gauss points.',
    draw(context) {
      const reference = referenceSolution(context);
      const m = scheme.eta.length;
      const gauss = etaOf({ points: m });
      // An odd number of symmetric points would meet the condition too.
      const spread = uniformPoints([0.1, m % 2 === 0 ? 0.9 : 0.8], m);
      const other = maxDistance(scheme.eta, gauss) > 1e-6 ? scheme.eta : spread;
      const sizes = [4, 8, 16, 32];
      const series = [gauss, other].flatMap((eta) => {
        const runs = sizes.map((cells) => errorsOf(equation, { ...scheme, cells, eta }, reference));
        const name = eta === gauss ? 'Gauss' : `η = ${eta.map((x) => formatNumber(x, 2)).join(', ')}`;
        return ANSWERS.map((answer): FigureSeries => ({
          label: `${ANSWER_LABELS[answer]}, ${name} (∫Π = ${formatNumber(nodalMoment(eta), 2)})`,
          x: sizes,
          y: runs.map((errors) => errors[answer]),
          style: 'marked',
        }));
      });
      return { x: { title: 'Cells N', log: true }, y: { title: 'Largest error', log: true }, series };
    },
  };
}
