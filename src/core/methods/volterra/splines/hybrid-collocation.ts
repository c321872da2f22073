import { unresolvedError } from '../../../diagnostics/unresolved-data';
import { cellSamples } from '../../../discretisation/cell-samples';
import { Collocation } from '../../../discretisation/marching/collocation';
import { etaOf } from '../../../discretisation/marching/options';
import { pointwiseErrors } from '../../../discretisation/marching/pointwise-errors';
import { marchingCost, marchingResult } from '../../../discretisation/marching/result';
import { chebyshevNodes } from '../../../numerics/approximation/nodes';
import type { FractionalSeries } from '../../../problems/classes/volterra/fractional-series';
import { attempt, Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import { warn } from '../../../support/warning';
import { nestedMonitor } from '../../descriptor/monitor';
import { defineMethod } from '../../descriptor/solver';
import { hybridCollocationDescriptor, MOST_POWERS, type HybridOptions } from './descriptors';
import { firstCellBasis, meshComparison } from './figures/hybrid';
import { firstCellMagnification, hybridCells, hybridMesh, mergedCells } from './hybrid-mesh';
import { firstCellGain, iterationGain, roughnessOf, unlessBroken } from './orders';

/** Beyond this, hybrid collocation is no longer the better choice; empirical. */
const MANY_POWERS = 15;
/** A Lebesgue constant that costs half the digits of the integrals. */
const ILL_PLACED = 1e6;

interface FirstCellPlan {
  eta: number[];
  q: number;
  /** The number of powers on the first cell. */
  powers: number;
  grading: number;
}

function plan(equation: FractionalSeries, options: HybridOptions): FirstCellPlan {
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
    return new Collocation(equation, hybridCells(knots, [], firstEta, q), 'density', nestedMonitor());
  });
  const [samples] = cellSamples(knots, 24, q);
  return unresolvedError(samples, (t) =>
    equation.g.flatMap((_, i) => {
      const value = collocation.iterate(t, i);
      return [
        value - collocation.spline(t, i),
        richer instanceof Failure ? 0 : value - richer.iterate(t, i),
      ].map((residual) => ({ residual, mass: 0 }));
    }),
  );
}

export const hybridCollocation = defineMethod(hybridCollocationDescriptor, {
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
          warn(
            'ill-conditioned',
            `The points of the first cell magnify errors by ${formatError(magnification, 1)}. Leave firstEta to the method, or use fixed-point-collocation.`,
          ),
        powers > MANY_POWERS &&
          warn(
            'reduced-order',
            `The first cell carries ${powers} powers, and the grading that goes with them leaves the other cells wide. fixed-point-collocation needs fewer unknowns here.`,
          ),
      ].filter((warning) => warning !== false),
    };
  },
});
