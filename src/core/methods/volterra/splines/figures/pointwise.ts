import { cellSamples, errorAt } from '../../../../discretisation/cell-samples';
import type { Answer, Collocation } from '../../../../discretisation/marching/collocation';
import { ANSWER_LABELS, brokenCurve, referenceCurve } from '../../../../discretisation/marching/curves';
import { answerOnCells } from '../../../../discretisation/marching/result';
import { uniformPoints } from '../../../../numerics/approximation/interval';
import { attempt, Failure } from '../../../../support/failure';
import {
  graphOf,
  positive,
  referenceSolution,
  type FigureArtifact,
  type FigureSeries,
} from '../../../descriptor/figure';
import { onDomain } from '../../../descriptor/shared-options';
import type { Scheme } from '../orders';
import { collocate } from '../scheme';

/** More cells than this cannot be told apart in a picture. */
const MOST_CELLS = 40;

export function pointwiseErrors(collocation: Collocation, answers: Answer[], smoothing = 1): FigureArtifact {
  const { equation, knots, cells } = collocation;
  const { start } = equation;
  const first = Math.max(0, cells.length - MOST_CELLS);
  return {
    id: 'errors-in-cells',
    view: 'Error',
    title: `The error inside ${first > 0 ? `the last ${MOST_CELLS} cells` : 'each cell'}`,
    caption: `The error swings inside each cell, so its values at the knots and the collocation points can understate it.${answers.length > 1 ? ' At the collocation points the spline and its iterate agree.' : ''}`,
    draw(context) {
      const reference = referenceSolution(context);
      const errorOf = (answer: Answer) => (j: number, d: number) =>
        positive(errorAt(start, d, (t) => answerOnCells(collocation, answer)(j, t), reference));
      const samples = cellSamples(knots, 17, smoothing).map((distances, j) =>
        [...distances, ...cells[j].points].sort((x, y) => x - y),
      );
      const marks = (label: string, distances: number[][]): FigureSeries => ({
        ...brokenCurve(label, start, distances, errorOf(answers.at(-1)!), first),
        style: 'points',
      });
      return {
        x: { title: context.variable },
        y: { title: `Error in ${context.unknowns[0]}`, log: true },
        series: [
          ...answers.map((answer) =>
            brokenCurve(ANSWER_LABELS[answer], start, samples, errorOf(answer), first),
          ),
          marks(
            'Collocation points',
            cells.map(({ points }) => [...points]),
          ),
          marks(
            'Knots',
            cells.map(({ right }) => [right]),
          ),
        ],
      };
    },
  };
}

export function splineAndIterate(collocation: Collocation, scheme: Scheme): FigureArtifact {
  const { equation } = collocation;
  const { start, length } = equation;
  return {
    id: 'spline-and-iterate',
    view: 'Solution',
    title: 'The spline and its iterate on a coarse mesh',
    caption: 'The spline jumps at the knots. One more pass through the equation closes the gaps.',
    draw(context) {
      // A nonlinear equation may have no solution on so few cells.
      const tried = attempt(() => collocate(equation, { ...scheme, cells: 4 }));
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
