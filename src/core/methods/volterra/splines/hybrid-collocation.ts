import { cellSamples } from '../../../discretisation/cell-samples';
import { Collocation } from '../../../discretisation/marching/collocation';
import { etaOf, pointOptions, type PointOptions } from '../../../discretisation/marching/options';
import { marchingCost, marchingResult } from '../../../discretisation/marching/result';
import { largestFinite } from '../../../discretisation/marching/unresolved';
import { chebyshevNodes } from '../../../numerics/approximation/nodes';
import { roughnessAtZero } from '../../../numerics/approximation/regularity';
import { asFixedPointVolterra, isWhole, type Volterra } from '../../../problems/classes/volterra';
import { equationClass, Objection } from '../../../problems/problem';
import { attempt, Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import { byCells, defineMethod } from '../../descriptor/method';
import { within } from '../../descriptor/monitor';
import { firstCellBasis, meshComparison } from './figures/hybrid';
import { pointwiseErrors } from './figures/pointwise';
import { firstCellMagnification, hybridCells, hybridMesh, mergedCells } from './hybrid-mesh';
import { densitiesAlone, firstCellGain, iterationGain, roughnessOf, unlessBroken } from './orders';

const LARGEST_DENOMINATOR = 20;
const MOST_POWERS = 60;
/** Beyond this, hybrid collocation is no longer the better choice; empirical. */
const MANY_POWERS = 15;
/** A Lebesgue constant that costs half the digits of the integrals. */
const ILL_PLACED = 1e6;

interface HybridOptions extends PointOptions {
  denominator?: number;
  firstEta?: number[];
}

/** The solution and its density are series in t^(1/q). */
interface FractionalSeries extends Volterra {
  q: number;
}

/** The least q that suits the kernels and makes the data smooth in t^(1/q), their later powers included. */
function seriesDenominator(equation: Volterra): number | undefined {
  const { terms, g, length } = equation;
  if (terms.some(({ singularity }) => singularity.kind === 'log')) return undefined;
  const leading = [1 / (equation.denominator() ?? 1), ...terms.map(({ corner }) => corner)];
  const data = [...g, ...densitiesAlone(equation)];
  return Array.from({ length: LARGEST_DENOMINATOR }, (_, i) => i + 1).find(
    (q) =>
      leading.every((power) => power === Infinity || isWhole(q * power)) &&
      // Unbounded data overflow under the probe, and are no such series either.
      data.every((f) => attempt(() => roughnessAtZero((sigma) => f(length * sigma ** q), 1)) === Infinity),
  );
}

const asFractionalSeries = equationClass((problem): FractionalSeries | Objection => {
  const equation = asFixedPointVolterra(problem);
  if (equation instanceof Objection) return equation;
  const q = seriesDenominator(equation);
  if (q !== undefined) return { ...equation, q };
  return new Objection(
    `Needs a solution that starts as a series in the powers k/q, with q ≤ ${LARGEST_DENOMINATOR}. A logarithm, an unbounded right side, or an exponent that is no such fraction, rules that out: use fixed-point-collocation.`,
  );
});

interface Plan {
  eta: number[];
  q: number;
  /** The number of powers on the first cell. */
  powers: number;
  grading: number;
}

function plan(equation: FractionalSeries, options: HybridOptions): Plan {
  const eta = etaOf(options);
  const q = options.denominator ?? equation.q;
  const powers = eta.length * q;
  // With q = 1 nothing is singular, and nothing needs grading.
  return { eta, q, powers, grading: q === 1 ? 1 : powers };
}

function firstEtaOf(given: number[] | undefined, powers: number, q: number): number[] {
  if (powers > MOST_POWERS)
    throw new Failure(
      'invalid-option',
      `The first cell would carry m·q = ${powers} powers, and the limit is ${MOST_POWERS}. Lower points, or use fixed-point-collocation.`,
    );
  if (given && given.length !== powers)
    throw new Failure(
      'invalid-option',
      `The first cell carries m·q = ${powers} powers, so firstEta needs ${powers} numbers, not ${given.length}.`,
    );
  return given ?? chebyshevEta(powers, q);
}

const chebyshevEta = (powers: number, q: number): number[] =>
  Array.from(chebyshevNodes(powers), (x) => x ** q);

/** The error of a mesh that is a single cell: by its residual, and by a solve with q more powers. */
function singleCellError(collocation: Collocation, q: number): number {
  const { equation, knots, cells } = collocation;
  const richer = attempt(() => {
    const firstEta = chebyshevEta(cells[0].points.length + q, q);
    return new Collocation(equation, hybridCells(knots, [], firstEta, q), 'density', within());
  });
  const [samples] = cellSamples(knots, 24, q);
  return largestFinite(samples, (t) =>
    equation.g.flatMap((_, i) => {
      const value = collocation.iterate(t, i);
      return [value - collocation.spline(t, i), richer instanceof Failure ? 0 : value - richer.iterate(t, i)];
    }),
  );
}

export const hybridCollocation = defineMethod<FractionalSeries, HybridOptions>({
  id: 'hybrid-collocation',
  name: 'Hybrid collocation',
  summary:
    'Merges the tiny cells of a graded mesh into one that carries the fractional powers of the solution.',
  reference: 'wang2017',
  takes: asFractionalSeries,
  options: {
    ...pointOptions,
    denominator: {
      type: 'number',
      label: 'Denominator q',
      help: 'The first cell carries the powers 0, 1/q, …, m − 1/q. Default: from the exponents of the equation.',
      min: 1,
      max: LARGEST_DENOMINATOR,
      integer: true,
      advanced: true,
    },
    firstEta: {
      type: 'points',
      label: 'First cell’s η',
      help: 'The m·q collocation parameters of the first cell. Default: q-th powers of Chebyshev points.',
      most: MOST_POWERS,
      advanced: true,
    },
  },
  refinement: byCells,
  order(equation, options) {
    const { eta, q } = plan(equation, options);
    // The first power that the first cell lacks.
    const missing = q % equation.q === 0 ? eta.length : roughnessOf(equation, 'density');
    const order = Math.min(eta.length + iterationGain(equation, eta), missing + firstCellGain(equation));
    return unlessBroken(equation, order);
  },
  cost(options, equation) {
    const { eta, powers, grading } = plan(equation, options);
    const later = options.cells - mergedCells(options.cells, grading);
    const cost = marchingCost(later + powers / eta.length, eta.length, equation);
    return { ...cost, n: Math.round(cost.n), operations: cost.operations + 3000 * powers ** 3 };
  },
  solve(equation, options, monitor) {
    const { eta, q, powers, grading } = plan(equation, options);
    const firstEta = firstEtaOf(options.firstEta, powers, q);
    const cells = hybridCells(hybridMesh(equation.length, options.cells, grading), eta, firstEta, q);
    const collocation = new Collocation(equation, cells, 'density', monitor);
    const magnification = firstCellMagnification(firstEta, q);
    const result = marchingResult(collocation, 'iterate', [
      meshComparison(collocation, options.cells, grading),
      firstCellBasis(collocation, q),
      pointwiseErrors(collocation, ['iterate']),
    ]);
    return {
      ...result,
      chosen: { points: eta.length, eta, denominator: q, firstEta },
      // A small N leaves a single cell, the same for N/2, so refinement would show no change.
      errorFloor: () =>
        Math.max(result.errorFloor(), cells.length === 1 ? singleCellError(collocation, q) : 0),
      warnings: [
        ...result.warnings,
        magnification > ILL_PLACED &&
          `The points of the first cell magnify errors by ${formatError(magnification, 1)}. Leave firstEta to the method, or use fixed-point-collocation.`,
        powers > MANY_POWERS &&
          `The first cell carries ${powers} powers, and the grading that goes with them leaves the other cells wide. fixed-point-collocation needs fewer unknowns here.`,
      ].filter((warning) => warning !== false),
    };
  },
});
