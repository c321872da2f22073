import { checkAlternative } from '../../../diagnostics/solvability';
import { firstThatConverges, growingSizes } from '../../../discretisation/multigrid/defect-correction';
import { stepsOption } from '../../../discretisation/multigrid/options';
import { asLinearFredholm, type Hammerstein } from '../../../problems/classes/hammerstein';
import { Failure } from '../../../support/failure';
import { byLevel, defineMethod } from '../../descriptor/method';
import { levelOption } from '../../descriptor/shared-options';
import { reductionFigures } from './figures';
import { lowestLevel, NestedGrids, ruleOption, ruleOrder, type NewtonCotesRule } from './grids';
import { cyclingResult } from './result';
import {
  isNystrom,
  isRecursive,
  MULTIGRID_SCHEMES,
  schemeIteration,
  usesNextLevel,
  type Cycling,
  type MultigridScheme,
} from './schemes';

interface MultigridOptions {
  level: number;
  coarse?: number;
  scheme: MultigridScheme;
  rule: NewtonCotesRule;
  gamma: number;
  steps?: number;
}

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
export const multigrid = defineMethod<Hammerstein, MultigridOptions>({
  id: 'multigrid',
  name: 'Multigrid',
  summary: 'The trapezoidal or Simpson rule, solved by cycles whose number does not grow with the grid.',
  reference: 'schippers1983',
  takes: asLinearFredholm,
  options: {
    level: levelOption,
    coarse: {
      type: 'number',
      label: 'Coarsest level',
      help: 'The grid of 2ᵏ cells is solved directly. Left unset, it rises until the cycles converge briskly. B1 and B̃1 always take the level below the finest.',
      min: 0,
      max: 12,
      integer: true,
      slider: { max: 8 },
    },
    scheme: {
      type: 'choice',
      label: 'Scheme',
      help: 'The approximate inverse. That of Hemker and Schippers copes best with a strong kernel.',
      default: 'hemker-schippers',
      choices: MULTIGRID_SCHEMES,
    },
    rule: ruleOption,
    gamma: {
      type: 'number',
      label: 'Coarse cycles γ',
      help: 'Cycles on the level below for each correction: 1 is a V-cycle, and 2 a W-cycle.',
      default: 2,
      min: 1,
      max: 3,
      integer: true,
      advanced: true,
    },
    steps: stepsOption,
  },
  refinement: byLevel,
  order: (equation, { rule }) => ruleOrder(equation, rule),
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
    const result = cyclingResult(grids, on(found.size), found.run, reductionFigures(grids, visits));
    return {
      ...result,
      warnings: [...warnings, ...result.warnings],
      chosen: { coarse: found.size, steps: found.run.steps },
    };
  },
});
