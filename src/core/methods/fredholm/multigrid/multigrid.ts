import { checkAlternative } from '../../../diagnostics/solvability';
import { errorMap } from '../../../discretisation/multigrid/cycle';
import {
  correctDefects,
  firstThatConverges,
  growingSizes,
  reductionFactor,
} from '../../../discretisation/multigrid/defect-correction';
import { Failure } from '../../../support/failure';
import { defineMethod } from '../../descriptor/solver';
import { multigridDescriptor, type MultigridOptions } from './descriptors';
import { reductionFigures } from './figures';
import { lowestLevel, NestedGrids, ruleOrder } from './grids';
import { cyclingResult } from './result';
import { hierarchyOf, isNystrom, isRecursive, schemeIteration, usesNextLevel, type Cycling } from './schemes';

/** The levels to try as the coarsest. */
function coarseLevels({ level, coarse, scheme, rule }: MultigridOptions): number[] {
  const lowest = lowestLevel(rule);
  if (rule === 'simpson' && level === 0)
    throw new Failure('invalid-option', 'Simpson’s rule needs two cells at least: raise level to 1.');
  if (usesNextLevel(scheme)) return [Math.min(level, Math.max(lowest, level - 1))];
  if (coarse === undefined) return growingSizes(8, 2, 2 ** Math.min(level, 9)).map(Math.log2);
  if (coarse < lowest)
    throw new Failure(
      'invalid-option',
      'Simpson’s rule needs four coarse cells for its cubic interpolation: raise coarse to 2.',
    );
  return [Math.min(level, coarse)];
}

/**
 * Nyström's method on equal cells, solved by the defect corrections of Schippers (1983), ch. 2. A recursive
 * cycle costs about 3N² operations and contracts like the error of the rule, so that finer grids need fewer.
 */
export const multigrid = defineMethod(multigridDescriptor, {
  order: (equation, { rule, iterate }) => Math.min(ruleOrder(equation, rule), iterate ? 3 : Infinity),
  quantities(equation, options) {
    const { level, scheme, rule, gamma, steps } = options;
    const grids = (): NestedGrids => new NestedGrids(equation, rule, level);
    const settings = { scheme, level, coarse: coarseLevels(options)[0], visits: () => gamma };
    return {
      // As Schippers measures it: from the second to the sixth update.
      reductionFactor() {
        const on = grids();
        const firstUpdate = correctDefects(schemeIteration(on, settings), { steps: 1 }).u;
        return reductionFactor(errorMap(hierarchyOf(on, settings)), firstUpdate, 2, 6);
      },
      /** In multiplications. */
      work() {
        const on = grids();
        const { u } = correctDefects(schemeIteration(on, settings), { steps });
        // The driver's last residual belongs to no sweep.
        return on.work - u.length ** 2;
      },
    };
  },
  cost(options, { singularity }) {
    const { level, scheme, gamma, steps = 8 } = options;
    const [coarse] = coarseLevels(options);
    const [n, direct] = [2 ** level + 1, 2 ** coarse + 1];
    // Each level down has a quarter of the entries, or half if its rows are those of the finest grid.
    const shrink = isNystrom(scheme) ? 1 / 2 : 1 / 4;
    const depth = isRecursive(scheme) ? level - coarse : 0;
    const total = (ratio: number): number =>
      Array.from({ length: depth + 1 }, (_, k) => ratio ** k).reduce((x, y) => x + y);
    const entries = n * n * total(shrink) + (isNystrom(scheme) ? n : direct) * direct;
    const assembly = singularity.kind === 'smooth' ? 80 * entries : 200 * entries + 4e5 * n;
    const operations = assembly + 4 * steps * n * n * total(gamma * shrink) + (2 / 3) * direct ** 3;
    return { n, entries, bytes: 8 * (entries + 2 * direct ** 2), operations };
  },
  solve(equation, options, monitor) {
    const { level, scheme, rule, gamma, steps } = options;
    const warnings = monitor.stage('estimate', () => checkAlternative(equation));
    const grids = new NestedGrids(equation, rule, level, monitor);
    monitor.stage('forcing', monitor.stage('assemble', grids.at(level).rows).g);
    const visits = (): number => gamma;
    const on = (coarse: number): Cycling => ({ scheme, level, coarse, visits });
    const option = usesNextLevel(scheme) ? 'level, and the coarse grid with it' : 'coarse';
    const found = monitor.stage('solve', () =>
      firstThatConverges(coarseLevels(options), (coarse) => schemeIteration(grids, on(coarse), option), {
        steps,
        monitor,
      }),
    );
    const result = cyclingResult(
      grids,
      on(found.size),
      found.run,
      reductionFigures(grids, visits),
      options.iterate,
    );
    return {
      ...result,
      warnings: [...warnings, ...result.warnings],
      chosen: { coarse: found.size, steps: found.run.steps },
    };
  },
});
