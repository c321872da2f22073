import type { AugmentationObserver } from '../../../discretisation/augmentation';
import { denseMatrix, factorLu, solveLu } from '../../../numerics/linalg/dense';
import type { BorderedSystem } from '../../../numerics/linalg/formats/bordered';
import { addScaled, type Vector } from '../../../numerics/linalg/vector';
import type { GalerkinDiscretisation } from './discretisation';
import type { Basis } from './options';
import { singularSystem } from './solvers';

/**
 * Multilevel augmentation (Chen, Chen and Zhang 2012, Algorithm 4.2). The low part is V and the levels up to k.
 * It solves on level k; then, on each finer level and from the last solution,
 *   xᴴ ← xᴴ + (f − Ax)ᴴ,    Aᴸᴸxᴸ = fᴸ − Aᴸᴴxᴴ.
 * Returns the solution of each level from k to `last`.
 */
export function augment(
  discretisation: GalerkinDiscretisation,
  k: number,
  basis: Basis,
  last = discretisation.options.level,
  observe?: AugmentationObserver,
): Vector[] {
  const low = discretisation.tails.length + (2 << k);
  const solutions: Vector[] = [];
  for (let level = k; level <= last; level++) {
    const system = discretisation.system(basis, level);
    const padded = new Float64Array(system.f.length);
    padded.set(solutions.at(-1) ?? []);
    const x = discretisation.convert(padded, 'printed', basis);
    addScaled(x.subarray(low), 1, system.residual(x).subarray(low));
    if (level > k) observe?.('update', level, discretisation.convert(x, basis, 'printed'));
    addScaled(x.subarray(0, low), 1, solveLeading(system, system.residual(x).subarray(0, low)));
    solutions.push(discretisation.convert(x, basis, 'printed'));
    observe?.(level > k ? 'correct' : 'solve', level, solutions[level - k]);
  }
  return solutions;
}

/** Solves with the leading block, whose border changes with the level. */
function solveLeading(system: BorderedSystem, rhs: Vector): Vector {
  const size = rhs.length;
  const block = denseMatrix(size);
  system.forEachRun(0, size, (row, column, count, values, at) => {
    for (let j = column; j < Math.min(size, column + count); j++)
      block.values[row * size + j] = values[at + j - column];
  });
  const lu = factorLu(block);
  if (!lu) throw singularSystem();
  return solveLu(lu, rhs);
}
