import { onDomain } from '../../../discretisation/cell-samples';
import { measuresOf } from '../../../discretisation/regularisation/options';
import { estimateCaveat, sizeOf, spreadEstimate } from '../../../discretisation/regularisation/spread';
import { clamp, probePoints, type RealFunction } from '../../../numerics/approximation/interval';
import { maxDistance, maxNorm } from '../../../numerics/linalg/vector';
import { formatError, formatNumber } from '../../../support/format';
import { warn } from '../../../support/warning';
import type { ErrorEstimate, Result } from '../../descriptor/result';
import { defineMethod } from '../../descriptor/solver';
import { SMALL } from './band';
import { hyperbolicCrossDescriptor } from './descriptors';
import { crossArtifacts } from './figures';
import { crossEntries } from './matrix';
import { crossOptions } from './options';
import { joined, pieceOf, type Piece } from './piece';
import { solveByPieces, type CrossRun } from './pieces';

export const hyperbolicCross = defineMethod(hyperbolicCrossDescriptor, {
  order: () => undefined,
  cost({ level, rule }, { hasConstantFactor, p, length }) {
    // Where p or h varies, the matrix has no closed form, and every pair of cells is visited.
    const values = probePoints([0, length], 64).map((t) => p(t));
    const varies = new Set(values.filter((value) => Math.abs(value) > SMALL * maxNorm(values))).size > 4;
    const perPair = hasConstantFactor ? (varies ? 300 : 0) : 1200;
    const [n, entries] = [4 ** level, crossEntries(level)];
    const decomposition = rule === 'discrepancy' ? 0 : 30 * n * n;
    return {
      n: 3 * n,
      entries: 3 * entries,
      bytes: 600 * n + 64 * n * 2 ** level,
      operations: 2000 * entries * 2 ** level + decomposition + perPair * n * n,
    };
  },
  solve(equation, options, monitor) {
    const run = monitor.stage('solve', () => solveByPieces(equation, options));
    const estimate = monitor.stage('estimate', () => estimateOf(run));
    return resultOf(run, estimate);
  },
});

function resultOf(run: CrossRun, estimate: ErrorEstimate): Result {
  const { equation, options, pieces, outer, middle } = run;
  const { start, length } = equation;
  const u = onDomain(equation, joined(pieces));
  const stalled = outer.filter((piece) => piece.stalled);
  const span = ({ interval: [a, b] }: Pick<Piece, 'interval'>): string =>
    `[${formatNumber(start + a)}, ${formatNumber(start + b)}]`;
  const result: Result = {
    solution: [u],
    n: pieces.reduce((n, { heights }) => n + heights.length, 0),
    nonzeros: outer.length * crossEntries(options.level) + (middle ? crossEntries(middle.step.m) : 0),
    converged: stalled.length === 0,
    account:
      'The coefficient of the unknown is nowhere small, so nothing was regularised, and no noise added',
    estimate,
    warnings: stalled.map((piece) =>
      warn(
        'not-converged',
        `The sweeps do not converge on ${span(piece)}, where the coefficient of the unknown is small beside the kernel. GMRES took their place, but the cross is inaccurate there too. Raise level, or raise delta so that this part is regularised.`,
      ),
    ),
    artifacts: crossArtifacts(run),
  };
  if (!middle) return result;
  const { band, problem, step } = middle;
  const isCapped = problem.levelWanted(step.mu) > options.level;
  const hasSteps = options.mu === undefined && options.rule === 'discrepancy';
  const delta = options.delta ?? band.bound;
  return {
    ...result,
    account: `Regularised on ${span(band)} with μ = ${formatError(step.mu, 1)} at level ${step.m}${isCapped ? ', below what the level rule asks for' : ''}`,
    chosen: { mu: step.mu, ...(delta >= crossOptions.delta.min ? { delta } : {}) },
    measures: [
      ...measuresOf('mu', 'μ', step.mu, step.discrepancy),
      { name: 'level', label: 'Level reached', value: step.m },
      ...(hasSteps ? [{ name: 'step', label: 'Stopping step', value: middle.steps().length - 1 }] : []),
    ],
    checkpoints: [start + band.interval[1] - 1e-9 * length],
    warnings: [
      ...band.warnings,
      ...result.warnings,
      estimateCaveat(estimate, sizeOf(u, [start, start + length])),
    ],
  };
}

/** How far a piece moves within a stretch that the cross does not resolve: it sees about 2ᵐ cells of the 4ᵐ. */
function unresolved({ heights }: Piece, stride: number): number {
  return maxDistance(heights.subarray(stride), heights.subarray(0, heights.length - stride));
}

/**
 * On the ill-posed piece, the spread between parameters and the variation that the level cannot resolve. The
 * regularised solution is pulled to zero at that piece's right end, so the jump to the next piece is error too.
 */
function estimateOf({ equation, pieces, outer, middle }: CrossRun): ErrorEstimate {
  const { start, length } = equation;
  const u = joined(pieces);
  const floor = Math.max(0, ...outer.map((piece) => 2 * (unresolved(piece, 1) + piece.unfinished)));
  if (!middle) return { largest: floor, pointwise: [() => floor], source: 'from the steps between cells' };
  const { band, problem, step } = middle;
  const [from, to] = band.interval;
  const own = pieceOf(band.interval, step.z);
  const rivals = [step.mu / 8, 4 * step.mu].map((mu): RealFunction => {
    const other = joined([pieceOf(band.interval, problem.step(mu, step.m).z)]);
    return onDomain(equation, (t) =>
      t < from ? u(t) : t <= to ? other(t) : u(t) + other(to) - own.heights.at(-1)!,
    );
  });
  const coarseness = unresolved(own, 2 ** step.m);
  const layer = Math.abs(u(to) - own.heights.at(-1)!);
  const further = (t: number): number =>
    floor +
    (t < from ? 0 : Math.max(coarseness, layer * clamp(1 - (20 * Math.abs(to - t)) / (to - from), 0, 1)));
  const end = start + to - 1e-9 * length;
  return spreadEstimate(onDomain(equation, u), rivals, [start, start + length], onDomain(equation, further), [
    end,
  ]);
}

export default [hyperbolicCross];
