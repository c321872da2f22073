import { methodOf } from '../../src/core/methods/catalogue';
import { prepare } from '../../src/core/solve/prepare';
import { attempt, Failure } from '../../src/core/support/failure';

/** For the options that set a size without being the one that refines. */
const SMALL = {
  'image-restoration': { cells: 16 },
  'volterra-identification': { level1: 3, level2: 1, level3: 0, samples: 32 },
  'automatic-multigrid': { tol: 1e-3, maxLevel: 5 },
  'automatic-smooth-flow': { tol: 1e-2, maxLevel: 6 },
  'hyperbolic-cross': { level: 3, noise: 0.01, delta: 0.01 },
  'oscillating-disk': { level: 0 },
  'matrix-compression': { size: 70 },
};

/** The document at the size where a convergence study starts. */
export function small(document) {
  const { id, refinement } = methodOf(document);
  const { coarse: _coarse, coarseCells: _cells, ...options } = document.options ?? {};
  const size = refinement && { [refinement.option]: refinement.first };
  return { ...document, compare: undefined, options: { ...options, ...size, ...SMALL[id] } };
}

/** Undefined where the document is refused before it has a cost. */
export function costOf(document) {
  const cost = attempt(() => {
    const { method, options, problem } = prepare(document);
    return method.cost(options, problem);
  });
  return cost instanceof Failure ? undefined : cost;
}
