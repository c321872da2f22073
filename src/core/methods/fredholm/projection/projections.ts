import { checkAlternative } from '../../../diagnostics/solvability';
import { checkpointsIn, meshOf } from '../../../discretisation/nodal/mesh-artifact';
import { clamp, type RealFunction } from '../../../numerics/approximation/interval';
import { minus, plus, type Vector } from '../../../numerics/linalg/vector';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { endPowerOf } from '../../../problems/kernel/singularity';
import { once } from '../../../support/cache';
import { matrixArtifact } from '../../descriptor/artifacts';
import type { Typed } from '../../descriptor/method';
import { defineMethod, type Method } from '../../descriptor/solver';
import {
  iteratedModifiedProjectionDescriptor,
  iteratedProjectionDescriptor,
  modifiedProjectionDescriptor,
  projectionCollocationDescriptor,
  type ProjectionOptions,
} from './descriptors';
import { approximationsFigure, meshesFigure } from './figures';
import { fineGrid, GridPair } from './grids';
import { gradingWarnings, nodeCount, representable } from './meshing';
import { gradingFor, isModified, projectionOrder, type Projection } from './theory';

const MOST_CHOSEN_RATIO = 16;

/** The fine mesh errs like m⁻ᶠ, with f the order of iterated collocation. To match n⁻ᵖ it needs m = n^(p/f). */
function plan(
  equation: Hammerstein,
  approximation: Projection,
  options: ProjectionOptions,
): { fineRatio: number; grading: number; order: number } {
  const { cells, interpolation } = options;
  // Iterating the modified projection is observed to gain α once more.
  const alpha = endPowerOf(equation.singularity);
  const bonus = approximation === 'iteratedModified' && alpha < Infinity ? alpha : 0;
  const excess =
    (projectionOrder(equation, approximation, interpolation) + bonus) /
      projectionOrder(equation, 'iterated', interpolation) -
    1;
  const needed = isModified(approximation) ? Math.ceil(4 * Math.max(1, cells / 8) ** excess) : 1;
  const fineRatio = options.fineRatio ?? clamp(needed, 1, MOST_CHOSEN_RATIO);
  const wanted = options.grading ?? gradingFor(equation, approximation, interpolation);
  const grading = representable(equation, wanted, cells * fineRatio);
  const keepsUp = options.fineRatio === undefined && fineRatio >= needed;
  const order = Math.min(
    projectionOrder(equation, approximation, interpolation, grading),
    keepsUp ? Infinity : projectionOrder(equation, 'iterated', interpolation, grading),
  );
  return { fineRatio, grading, order };
}

/** The approximation at any point, and the values at the fine nodes that its last integral acts on. */
function solutionOf(pair: GridPair, approximation: Projection): { u: RealFunction; values: Vector } {
  const { fine, coarse, atCoarse } = pair;
  if (!isModified(approximation)) {
    const w = pair.collocate()(atCoarse.g());
    const values = pair.prolong(w);
    return { u: approximation === 'iterated' ? fine.iterate(values) : coarse.interpolant(w), values };
  }
  const whole = pair.modified(pair.g());
  const values = pair.finePart(whole);
  if (approximation === 'iteratedModified') return { u: fine.iterate(values), values };
  // uᴹ = w + (I − πₙ)y, with w = πₙuᴹ and y = g + Tw.
  const w = pair.coarsePart(whole);
  const spline = pair.prolong(w);
  const y = fine.iterate(spline);
  const shift = coarse.interpolant(minus(w, plus(atCoarse.g(), atCoarse.K.apply(spline))));
  return { u: (t) => y(t) + shift(t), values };
}

function projectionMethod(
  approximation: Projection,
  descriptor: Typed<ProjectionOptions, Hammerstein>,
): Method {
  return defineMethod(descriptor, {
    order: (equation, options) => plan(equation, approximation, options).order,
    cost(options, equation) {
      const { cells, interpolation } = options;
      const n = nodeCount(interpolation, cells);
      const m = nodeCount(interpolation, cells * plan(equation, approximation, options).fineRatio);
      const rows = n + (isModified(approximation) ? m : 0);
      const entries = rows * m;
      return {
        n,
        entries,
        bytes: 8 * (entries + rows * n + 2 * n * n),
        operations: 200 * entries + 2e5 * rows + 2 * rows * n * n,
      };
    },
    solve(equation, options, monitor) {
      const { cells, interpolation } = options;
      const warnings = monitor.stage('estimate', () => checkAlternative(equation));
      const { fineRatio, grading } = plan(equation, approximation, options);
      const fine = fineGrid(equation, { interpolation, grading, cells: cells * fineRatio }, monitor);
      const pair = monitor.stage('assemble', () => new GridPair(fine, cells, 'cells'));
      const blocks = [
        pair.atCoarse,
        ...(isModified(approximation) ? [monitor.stage('assemble', fine.rows)] : []),
      ];
      monitor.stage('forcing', () => blocks.forEach(({ g }) => g()));
      const { u, values } = monitor.stage('solve', () => solutionOf(pair, approximation));
      const system = isModified(approximation)
        ? matrixArtifact(
            'modified',
            'Modified',
            'πₙ(T + T(I − πₙ)T)πₙ: the coarse system is the identity less this.',
            pair.modifiedMatrix(),
          )
        : matrixArtifact('A', 'A', 'πₙTπₙ: the collocation system is the identity less this.', pair.A);
      return {
        solution: [u],
        n: pair.A.rows,
        nonzeros: blocks.reduce((sum, { K }) => sum + K.stored, 0),
        converged: true,
        warnings: [...warnings, ...gradingWarnings(options.grading, grading)],
        chosen: { grading, fineRatio },
        checkpoints: checkpointsIn(pair.coarse),
        errorFloor: once(() => fine.hiddenError(values)),
        artifacts: {
          mesh: meshOf(pair.coarse),
          matrices: [system],
          figures: [meshesFigure(pair, u), approximationsFigure(equation, { interpolation, grading }, cells)],
        },
      };
    },
  });
}

export const projectionCollocation = projectionMethod('collocation', projectionCollocationDescriptor);

export const iteratedProjection = projectionMethod('iterated', iteratedProjectionDescriptor);

export const modifiedProjection = projectionMethod('modified', modifiedProjectionDescriptor);

export const iteratedModifiedProjection = projectionMethod(
  'iteratedModified',
  iteratedModifiedProjectionDescriptor,
);
