import { cellSamples, onDomain } from '../../../../discretisation/cell-samples';
import type { Collocation } from '../../../../discretisation/marching/collocation';
import { brokenCurve, referenceCurve } from '../../../../discretisation/marching/curves';
import { answerOnCells } from '../../../../discretisation/marching/result';
import { uniformPoints } from '../../../../numerics/approximation/interval';
import { attempt, Failure } from '../../../../support/failure';
import { graphOf, type FigureArtifact } from '../../../descriptor/figure';
import type { SplineScheme } from '../orders';
import { collocateSplines } from '../scheme';

export function splineAndIterate(collocation: Collocation, scheme: SplineScheme): FigureArtifact {
  const { equation } = collocation;
  const { start, length } = equation;
  return {
    id: 'spline-and-iterate',
    view: 'Solution',
    title: 'The spline and its iterate on a coarse mesh',
    caption: 'The spline jumps at the knots. One more pass through the equation closes the gaps.',
    draw(context) {
      // A nonlinear equation may have no solution on so few cells.
      const tried = attempt(() => collocateSplines(equation, { ...scheme, cells: 4 }));
      const coarse = tried instanceof Failure ? collocation : tried;
      const size = `N = ${coarse.cells.length}`;
      const x = uniformPoints([0, 1], 161).map((share) => start + length * share ** 2);
      const samples = cellSamples(coarse.knots, coarse === tried ? 25 : 3);
      return {
        x: { title: context.variable },
        y: { title: context.unknowns[0] },
        series: [
          brokenCurve(`Spline, ${size}`, start, samples, answerOnCells(coarse, 'spline')),
          graphOf(
            `Iterate, ${size}`,
            x,
            onDomain(equation, (t) => coarse.iterate(t)),
          ),
          referenceCurve(context, x),
        ],
      };
    },
  };
}
