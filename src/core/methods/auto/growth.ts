import { denseMatrix, determinant, factorLu } from '../../numerics/linalg/dense';
import { LocalEquations } from './local-equations';
import type { WindowSystem } from './window-system';

/** A panel may hold this many e-foldings of a growing mode, which it then follows to about seven digits. */
const MOST_FOLDINGS = 6;

/**
 * Whether the equations on one panel have a mode that grows faster than the panel can follow. Radau collocation
 * would damp such a mode, and so lose a solution that starts tiny, with no sign of it in the coefficients.
 *
 * The Jacobian is applied to e^(σt). Relative to its part outside the integrals this gives 1 − λ/σ for u′ = λu,
 * and in general a value that is negative when a real mode grows faster than σ. Returns the least over the nodes.
 */
export function growthMargin(system: WindowSystem): number {
  const { grid, first, count, size } = system;
  const { model, nodes } = grid;
  const { values } = system.jacobian();
  const sigma = MOST_FOLDINGS / grid.panels.at(-1)!.width;
  const mode: number[] = [];
  for (let l = first; l < nodes.length; l++) mode.push(Math.exp(sigma * (nodes[l] - nodes[first])));
  let least = Infinity;
  for (let r = count >> 1; r < count; r++) {
    const local = new LocalEquations(model, nodes[first + r], (id) => grid.values[id][first + r]);
    const symbol = (e: number, i: number): number => {
      let sum = 0;
      for (let l = 0; l < count; l++) sum += values[(e * count + r) * size + i * count + l] * mode[l];
      return sum / mode[r];
    };
    const pivot = local.pivot();
    const lu = pivot === undefined ? local.factor() : undefined;
    if (pivot) least = Math.min(least, symbol(0, 0) / pivot);
    if (lu)
      least = Math.min(
        least,
        determinant(factorLu(denseMatrix(model.unknowns.length, symbol))) / determinant(lu),
      );
  }
  return least;
}
