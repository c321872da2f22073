import { LARGEST_SHOWN, marchingCost, marchingResult } from '../../../discretisation/marching/result';
import { thinned, type RealFunction } from '../../../numerics/approximation/interval';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import { denseArtifact } from '../../descriptor/artifacts';
import { defineMethod } from '../../descriptor/solver';
import { sigmoidalCollocationDescriptor, type SigmoidalOptions } from './descriptors';
import { outputsFigure, sampledErrorFigure, stepsFigure } from './figures/sigmoidal';
import { unlessBroken } from './orders';
import type { Staircase } from './sigmoids';
import { jumpMatrix, marchSteps, staircaseOf } from './staircase';

/** The last jumps alternate in sign and grow: the mark of an explicit rule past its limit. */
function isUnstable(staircase: Staircase): boolean {
  const last = staircase.heights.length - 1;
  return (
    last > 4 &&
    Math.abs(staircase.jump(last)) > 1e-9 * Math.abs(staircase.heights[last]) &&
    [0, 1, 2, 3].every((back) => staircase.jump(last - back) / staircase.jump(last - back - 1) < -1)
  );
}

function warningsOf(staircases: Staircase[], { sigmoid, steepness }: SigmoidalOptions): Warning[] {
  const warnings: Warning[] = [];
  if (staircases.some(isUnstable))
    warnings.push(
      warn(
        'unstable',
        'The steps alternate and grow: this explicit rule is unstable on cells so long. Raise cells.',
      ),
    );
  const least = sigmoid === 'heaviside' ? 0 : staircases[0].steepness(sigmoid, 'least');
  if (steepness !== undefined && Number.isFinite(least) && steepness < least)
    warnings.push(
      warn(
        'unresolved',
        `The sigmoids are too flat for these cells, and smear the solution. Theory needs a steepness above ${formatNumber(least, 3)}.`,
      ),
    );
  return warnings;
}

export const sigmoidalCollocation = defineMethod(sigmoidalCollocationDescriptor, {
  // A fixed steepness leaves an error that no mesh removes.
  order: (equation, { sigmoid, steepness }) =>
    sigmoid !== 'heaviside' && steepness !== undefined
      ? undefined
      : unlessBroken(equation, Math.min(1, equation.regularity())),
  cost: ({ cells }, equation) => marchingCost(cells + 1, 1, equation),
  solve(equation, options, monitor) {
    const { cells, sigmoid, steepness } = options;
    const collocation = marchSteps(equation, cells, monitor);
    const staircases = equation.g.map((_, i) => staircaseOf(collocation, i));
    if (!staircases.every(({ heights }) => Number.isFinite(heights[cells])))
      throw new Failure(
        'diverged',
        'The last step overflows, or leaves the domain of the nonlinearity. Shorten the interval, or use more cells.',
      );
    const [first] = staircases;
    const solution = staircases.map((staircase) => staircase.sum(sigmoid, steepness));
    const { n, entries } = marchingCost(cells + 1, 1, equation);
    const { knots } = collocation;
    const caption = 'The equations in the jumps. For a kernel K(t − s), every diagonal is constant.';
    const system = denseArtifact({ id: 'system', label: 'System', caption }, n, () =>
      jumpMatrix(collocation),
    );
    const steps = marchingResult(collocation, 'spline');
    const isSharp = sigmoid === 'heaviside';
    return {
      ...steps,
      solution,
      n,
      nonzeros: entries,
      warnings: warningsOf(staircases, options),
      chosen: isSharp ? undefined : { steepness: steepness ?? first.steepness(sigmoid) },
      errorFloor: () =>
        Math.max(steps.errorFloor(), isSharp || steepness === undefined ? 0 : smearing(staircases, solution)),
      artifacts: {
        mesh: { knots, nodes: knots, onCell: isSharp ? steps.artifacts.mesh!.onCell : undefined },
        matrices: n > LARGEST_SHOWN ? [] : [system],
        figures: [
          outputsFigure(first, sigmoid, steepness),
          stepsFigure(first, isSharp ? 'logistic' : sigmoid, steepness),
          sampledErrorFigure(equation),
        ],
      },
    };
  },
});

/** How far flat sigmoids move the answer from the staircase, at both ends and at a sample of the nodes between. */
function smearing(staircases: Staircase[], solution: RealFunction[]): number {
  return Math.max(
    ...staircases.flatMap(({ nodes, heights }, i) => {
      const sampled = thinned([...nodes.keys()], 65);
      return sampled.map((k) => Math.abs(solution[i](nodes[k]) - heights[k]));
    }),
  );
}
