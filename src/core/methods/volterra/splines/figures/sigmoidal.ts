import { cellSamples, largestOnCells } from '../../../../discretisation/cell-samples';
import { referenceCurve } from '../../../../discretisation/marching/curves';
import { thinned, uniformPoints } from '../../../../numerics/approximation/interval';
import { maxDistance } from '../../../../numerics/linalg/vector';
import type { Volterra } from '../../../../problems/classes/volterra';
import { attempt, Failure } from '../../../../support/failure';
import { graphOf, positive, referenceSolution, type FigureArtifact } from '../../../descriptor/figure';
import { SIGMOID_LABELS } from '../descriptors';
import { twoSidedGrid, type Sigmoid, type SmoothSigmoid, type Staircase } from '../sigmoids';
import { marchSteps, staircaseOf } from '../staircase';

const MOST_STEPS = 64;

const across = ({ nodes }: Staircase, count: number): number[] =>
  uniformPoints([nodes[0], nodes.at(-1)!], count);

/** A given steepness goes to the chosen sigmoid, or to both smooth ones if the staircase was chosen. */
export function outputsFigure(staircase: Staircase, chosen: Sigmoid, steepness?: number): FigureArtifact {
  return {
    id: 'three-sigmoids',
    view: 'Solution',
    title: 'One set of jumps, three shapes',
    caption:
      'Rounding the steps makes the answer smooth, but does not raise its order. Lower the steepness to see it.',
    draw(context) {
      const x = across(staircase, staircase.nodes.length > 2000 ? 201 : 1201);
      const curves = (Object.keys(SIGMOID_LABELS) as Sigmoid[]).map((sigmoid) => {
        const w = chosen === sigmoid || chosen === 'heaviside' ? steepness : undefined;
        return graphOf(SIGMOID_LABELS[sigmoid], x, staircase.sum(sigmoid, w));
      });
      return {
        x: { title: context.variable },
        y: { title: context.unknowns[0] },
        series: [...curves, referenceCurve(context, across(staircase, 201))],
      };
    },
  };
}

export function stepsFigure(
  staircase: Staircase,
  sigmoid: SmoothSigmoid,
  steepness?: number,
): FigureArtifact {
  return {
    id: 'weighted-sigmoids',
    view: 'Basis',
    title: 'The weighted sigmoids and their sum',
    caption: `A network with one hidden layer, whose weights come from the equation with no training.${staircase.nodes.length > MOST_STEPS ? ` ${MOST_STEPS} of its units are drawn.` : ''}`,
    draw({ variable, unknowns }) {
      const x = across(staircase, 401);
      const w = steepness ?? staircase.steepness(sigmoid);
      const units = thinned([...staircase.nodes.keys()], MOST_STEPS).map((k) =>
        graphOf(`${SIGMOID_LABELS[sigmoid]} units`, x, (t) => staircase.step(k, sigmoid, w, t), 'faint'),
      );
      return {
        x: { title: variable },
        y: { title: unknowns[0] },
        series: [...units, graphOf('Sum', x, staircase.sum(sigmoid, w))],
      };
    },
  };
}

export function sampledErrorFigure(equation: Volterra): FigureArtifact {
  const { start, length } = equation;
  return {
    id: 'sampled-and-true-error',
    view: 'Error',
    title: 'The staircase’s error at 101 samples, and everywhere',
    caption:
      'Once every sample is a node, the samples miss the error between nodes, and with it any loss of order at the left end.',
    draw(context) {
      const reference = referenceSolution(context);
      const samples = twoSidedGrid([start, start + length], 100);
      const expected = samples.map((t) => reference(t));
      const sizes = [10, 20, 50, 100, 200, 400];
      const errors = sizes.map((cells) => {
        const steps = attempt(() => marchSteps(equation, cells));
        if (steps instanceof Failure) return [null, null];
        return [
          maxDistance(samples.map(staircaseOf(steps).sum('heaviside')), expected),
          largestOnCells(start, cellSamples(steps.knots, 2), (j, t) => steps.onCell(j, t), reference),
        ].map(positive);
      });
      return {
        x: { title: 'Cells N', log: true },
        y: { title: 'Largest error', log: true },
        series: ['At the samples', 'On both sides of every node'].map((label, i) => ({
          label,
          x: sizes,
          y: errors.map((pair) => pair[i]),
          style: 'marked',
        })),
      };
    },
  };
}
