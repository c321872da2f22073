import type { BetaMap } from '../../numerics/approximation/beta-map';
import type { CentralStencil } from '../../numerics/approximation/central-stencil';

/** The smoothing map, and the stencil on equal cells of its argument. */
export interface CentralScheme {
  cells: number;
  smoothing: number;
  map: BetaMap;
  stencil: CentralStencil;
}
