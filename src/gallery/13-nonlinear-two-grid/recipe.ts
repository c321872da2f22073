import { correctDefects } from '../../core/discretisation/multigrid/defect-correction';
import { midpointGrid } from '../../core/methods/fredholm/two-grid/grid';
import { maxDistance } from '../../core/numerics/linalg/vector';
import { asUrysohn, type Urysohn } from '../../core/problems/classes/urysohn';
import { prepare } from '../../core/solve/prepare';
import type { Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

export const recipe: Recipe = {
  row({ printed }) {
    const [N_coarse, N, steps] = [printed.N_coarse, printed.N, printed.steps].map(Number);
    const { problem, exact } = prepare(paper.presets[0].document);
    const start = performance.now();
    // The table holds the iterate itself, which the method would put through the equation once more.
    const grid = midpointGrid(asUrysohn(problem) as Urysohn, N, 'product');
    const { u } = correctDefects(grid.twoGrid(N_coarse, 'linearised'), { steps });
    const seconds = (performance.now() - start) / 1000;
    return {
      N_coarse,
      N,
      steps,
      error: maxDistance(
        u,
        grid.space.nodes.map((t) => exact![0](t)),
      ),
      seconds,
    };
  },
};
