import { checkAlternative } from '../../../diagnostics/solvability';
import { augmentationFigure, MOST_POINTS } from '../../../discretisation/augmentation';
import { compositeNodes, uniformPoints } from '../../../numerics/approximation/interval';
import { maxDistance, maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { attempt, Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import type { FigureArtifact } from '../../descriptor/figure';
import { defineMethod } from '../../descriptor/solver';
import { augment } from './augment';
import { galerkinAugmentationDescriptor } from './descriptors';
import { GalerkinDiscretisation } from './discretisation';
import { galerkinCost } from './options';
import { galerkinResult } from './result';
import { chosenTerms, orderWith } from './singular';
import { solveByKrylov } from './solvers';

/** The coarse levels that are tried, from the paper's up. */
const COARSE_LEVELS = [4, 5, 6, 7];
/** The share of the Galerkin error that augmentation may add without a finer coarse level, or a warning. */
const HARMLESS_SHARE = 0.5;

export const galerkinAugmentation = defineMethod(galerkinAugmentationDescriptor, {
  // As printed, the singular part stays near its coarse value, so V adds nothing to the order.
  order: (equation, { singular, basis }) =>
    orderWith(equation, basis === 'tails' ? chosenTerms(equation, singular) : []),
  cost(options, equation) {
    const cost = galerkinCost(options, equation);
    const k = Math.min(options.coarse ?? COARSE_LEVELS[0], options.level);
    return {
      ...cost,
      bytes: 2 * cost.bytes + 8 * 4 ** (k + 1),
      operations: 1.2 * cost.operations + (options.level - k + 1) * 8 ** (k + 1),
    };
  },
  solve(equation, options, monitor) {
    const warnings = monitor.stage('estimate', () => checkAlternative(equation.source));
    const discretisation = new GalerkinDiscretisation(equation, options, monitor);
    const run = monitor.stage('solve', () => judgedAugmentation(discretisation, options.coarse));
    const result = galerkinResult(discretisation, run.x, [...warnings, ...lagWarnings(discretisation, run)]);
    const residuals = (): number[] =>
      run.solutions.map((x) => {
        const padded = new Float64Array(run.x.length);
        padded.set(x);
        return maxNorm(
          discretisation.system('tails').residual(discretisation.convert(padded, 'printed', 'tails')),
        );
      });
    return {
      ...result,
      chosen: { ...result.chosen, coarse: run.coarse },
      errorFloor: () => Math.max(result.errorFloor?.() ?? 0, options.iterate ? 0 : run.lag),
      artifacts: {
        ...result.artifacts,
        iterations: [{ label: `A step for each level after ${run.coarse}`, residuals: residuals() }],
        figures: [
          ...(result.artifacts.figures ?? []),
          ...(run.coarse < options.level ? [stepsFigure(discretisation, run.coarse)] : []),
        ],
      },
    };
  },
});

function stepsFigure(discretisation: GalerkinDiscretisation, k: number): FigureArtifact {
  const { equation, options } = discretisation;
  return augmentationFigure(k, () => {
    const points = [...compositeNodes(equation.domain, MOST_POINTS, [0.4])];
    return {
      points,
      valuesOf: (x) => points.map(discretisation.expand(x).whole),
      run: (observe) => augment(discretisation, k, options.basis, options.level, observe),
    };
  });
}

interface Augmentation {
  coarse: number;
  x: Vector;
  solutions: Vector[];
  /** How far the result is from the Galerkin solution of the same level, in the maximum norm. */
  lag: number;
  keepsOrder: boolean;
}

/** Augmentation has no stopping rule, so it is judged against the Galerkin solution, at the cost of a few products. */
function judgedAugmentation(discretisation: GalerkinDiscretisation, coarse?: number): Augmentation {
  const { level, basis } = discretisation.options;
  const points = uniformPoints(discretisation.equation.domain, 2 ** level + 1);
  const valuesOf = (x: Vector): number[] => points.map(discretisation.expand(x).whole);
  const x = solveByKrylov(discretisation);
  const target = valuesOf(x);
  const withoutFinest = x.slice().fill(0, x.length - 2 ** level);
  const error = Math.max(maxDistance(target, valuesOf(withoutFinest)) / 3, 1e-9 * maxNorm(target));

  const from = (k: number, inBasis = basis): Augmentation => {
    if (k >= level) return { coarse: level, x, solutions: [x], lag: 0, keepsOrder: true };
    const solutions = augment(discretisation, k, inBasis);
    const [first, lag] = [solutions[0], solutions.at(-1)!].map((each) => maxDistance(target, valuesOf(each)));
    if (!(lag <= Math.max(error, first)))
      throw new Failure(
        'diverged',
        `Augmentation from the coarse level k = ${k} diverged: the finer levels took it further from the Galerkin solution, from ${formatError(first)} to ${formatError(lag)}. Raise the coarse level${inBasis === 'printed' ? ', set the basis to tails' : ''}, or let the method choose it.`,
      );
    return { coarse: k, x: solutions.at(-1)!, solutions, lag, keepsOrder: lag <= HARMLESS_SHARE * error };
  };
  if (coarse !== undefined) return from(coarse);
  // No coarse level restores the order of the printed basis, so it takes the one that serves the tails.
  for (const k of COARSE_LEVELS) {
    const run = attempt(() => from(k, 'tails'));
    if (!(run instanceof Failure) && run.keepsOrder) return basis === 'tails' ? run : from(k);
  }
  return from(level);
}

function lagWarnings(
  { options, tails }: GalerkinDiscretisation,
  { keepsOrder, coarse, lag }: Augmentation,
): Warning[] {
  if (keepsOrder) return [];
  const cause =
    options.basis === 'printed' && tails.length > 0
      ? 'In the printed basis the singular part stays near its coarse value: set the basis to tails.'
      : `The coarse level k = ${coarse} is too small for this kernel: raise it, or let the method choose it.`;
  return [
    warn(
      'reduced-order',
      `Augmentation adds about ${formatError(lag)} to the error of the Galerkin solution. ${cause}`,
    ),
  ];
}
