import { cycling, type Hierarchy } from '../../../discretisation/multigrid/cycle';
import type { DefectCorrection } from '../../../discretisation/multigrid/defect-correction';
import { chained, everyNth, type Transfer } from '../../../discretisation/multigrid/transfer';
import { plus, type LinearMap } from '../../../numerics/linalg/vector';
import { once } from '../../../support/cache';
import type { NestedGrids } from './grids';
import type { MultigridScheme } from './options';

export const usesNextLevel = (scheme: MultigridScheme): boolean =>
  scheme === 'two-grid' || scheme === 'brakhage';
export const isNystrom = (scheme: MultigridScheme): boolean =>
  scheme === 'atkinson' || scheme === 'brakhage' || scheme.startsWith('nystrom-');
/** It visits every level, where the others go straight to the coarsest. */
export const isRecursive = (scheme: MultigridScheme): boolean =>
  scheme.endsWith('hackbusch') || scheme.endsWith('hemker-schippers');

export interface Cycling {
  scheme: MultigridScheme;
  level: number;
  /** The level that is solved directly. */
  coarse: number;
  /** γ on the p-th level above the coarsest. */
  visits?: (p: number) => number;
}

/**
 * All eight are one cycle. The Nyström versions hold every function on the finest grid, so that their transfers
 * are the identity and their coarse operators are rectangular.
 */
export function hierarchyOf(
  grids: NestedGrids,
  { scheme, level, coarse, visits = () => 2 }: Cycling,
): Hierarchy {
  const above = Array.from({ length: level - coarse }, (_, i) => coarse + 1 + i);
  const used = isRecursive(scheme) ? above : above.slice(-1);
  const shiftsStart = scheme.endsWith('schippers');
  const { solve } = grids.at(coarse);
  if (!isNystrom(scheme)) {
    const transferTo = (q: number): Transfer =>
      chained((isRecursive(scheme) ? [q] : above).map((k) => grids.at(k).transfer()));
    const levels = used.map((q) => ({
      K: grids.at(q).K,
      transfer: transferTo(q),
      visits: visits(q - coarse),
    }));
    return { solveCoarsest: solve, levels, shiftsStart };
  }
  const finest = grids.at(level);
  const toFinest = (q: number): LinearMap =>
    q === level ? finest.K : grids.product(once(() => grids.at(q).rowsAt(finest.space.nodes).K));
  const fromCoarsest = toFinest(coarse);
  return {
    solveCoarsest: (b) => plus(b, fromCoarsest(solve(everyNth(b, 2 ** (level - coarse))))),
    levels: used.map((q) => {
      const K = toFinest(q);
      return {
        K: (x) => K(everyNth(x, 2 ** (level - q))),
        transfer: chained([]),
        visits: visits(q - coarse),
      };
    }),
    shiftsStart,
  };
}

export function schemeIteration(grids: NestedGrids, settings: Cycling, option = 'coarse'): DefectCorrection {
  const { K, rows } = grids.at(settings.level);
  return cycling(hierarchyOf(grids, settings), K, rows().g(), { cells: 2 ** settings.coarse, option });
}
