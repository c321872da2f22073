import { checkAlternative } from '../../../diagnostics/solvability';
import { unresolvedAtNodes } from '../../../diagnostics/unresolved-data';
import {
  iteratedSolution,
  nodalMatrix,
  productWeights,
  ruleWeights,
} from '../../../discretisation/nodal/operator';
import { forcingAt, solveSystem } from '../../../discretisation/nodal/system';
import { PiecewiseSpace } from '../../../discretisation/space';
import { denseMatrix, factorLu, solveLu } from '../../../numerics/linalg/dense';
import type { Vector } from '../../../numerics/linalg/vector';
import type { LinearSolver } from '../../../numerics/nonlinear/newton';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import type { Hammerstein } from '../../../problems/classes/hammerstein';
import { once } from '../../../support/cache';
import { denseArtifact } from '../../descriptor/artifacts';
import { defineMethod } from '../../descriptor/solver';
import { nystromDescriptor } from './descriptors';

/**
 * Nyström's method with the composite m-point Gauss rule (Atkinson 1997, ch. 4): order 2m for a smooth kernel.
 * Any other kernel is integrated exactly against the interpolant on the same nodes, which gives order
 * m + 1 − α for |t − s|^−α and a smooth solution. N² entries, and ⅔N³ operations for each LU factorisation.
 */
export const nystrom = defineMethod(nystromDescriptor, {
  order({ singularity: { kind, exponent } }, { nodes: m }) {
    return Math.min(2 * m, kind === 'smooth' ? Infinity : m + 1 - (kind === 'kink' ? -1 : exponent));
  },
  cost({ level, nodes }, { linear }) {
    const n = nodes * 2 ** level;
    return {
      n,
      entries: n * n,
      bytes: 16 * n * n,
      operations: 200 * n * n + (linear ? 1 : 6) * (2 / 3) * n ** 3,
    };
  },
  solve(equation, { level, nodes: m, solver }, monitor) {
    const warnings = monitor.stage('estimate', () => checkAlternative(equation));
    const rule = gaussLegendre(m);
    const space = new PiecewiseSpace(equation.domain, 2 ** level, rule.nodes);
    const { nodes } = space;
    const [a, b] = equation.domain;
    const f = forcingAt(equation, nodes, monitor);
    const weightsAt = suitsGauss(equation, space)
      ? ruleWeights(
          equation,
          nodes,
          nodes.map((_, j) => (rule.weights[j % m] * (b - a)) / space.cells),
        )
      : productWeights(equation, space);
    const K = monitor.stage('assemble', () => nodalMatrix(space, weightsAt, monitor));
    const { size, values } = K;
    const factor = (d: Vector): LinearSolver => {
      const lu = factorLu(denseMatrix(size, (i, j) => Number(i === j) - d[i] * values[i * size + j]));
      return (rhs) => lu && solveLu(lu, rhs);
    };
    const { z, residuals } = monitor.stage('solve', () =>
      solveSystem({ equation, nodes, f, K: (x) => K.apply(x), factor }, solver, monitor),
    );
    const u = iteratedSolution(equation, weightsAt, z);
    return {
      solution: [u],
      n: size,
      nonzeros: size * size,
      converged: true,
      warnings,
      errorFloor: once(() => unresolvedAtNodes(equation, space, z, u)),
      artifacts: {
        matrices: [
          denseArtifact(
            {
              id: 'K',
              label: 'K',
              caption: 'The weight of the column’s node in the integral at the row’s node.',
            },
            size,
            () => K,
          ),
        ],
        iterations: [{ label: `Level ${level}`, residuals }],
      },
    };
  },
});

/** A plain rule must see the whole kernel: no break, no singular end, and no peak narrower than a cell. */
function suitsGauss({ singularity, kernel, domain }: Hammerstein, { cells }: PiecewiseSpace): boolean {
  return (
    singularity.kind === 'smooth' &&
    !singularity.elsewhere &&
    4 * kernel.scale * cells >= domain[1] - domain[0]
  );
}

export default [nystrom];
