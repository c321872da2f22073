import {
  positive,
  referenceSolution,
  type FigureArtifact,
  type FigureSeries,
} from '../../methods/descriptor/figure';
import { cellSamples, errorAt } from '../cell-samples';
import type { Answer, Collocation } from './collocation';
import { ANSWER_LABELS, brokenCurve } from './curves';
import { answerOnCells } from './result';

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
