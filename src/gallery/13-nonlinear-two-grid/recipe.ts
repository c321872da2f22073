import { readDocument } from '../../core/document/schema';
import { errorOnMesh } from '../../core/studies/cell-errors';
import { trial, type Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

export const recipe: Recipe = {
  inputs: ['N_coarse', 'N', 'steps'],
  row({ inputs }) {
    const [N_coarse, N, steps] = [inputs.N_coarse, inputs.N, inputs.steps].map(Number);
    const run = trial(readDocument(paper.presets[0].document), 'nonlinear-two-grid', {
      cells: N,
      coarseCells: N_coarse,
      steps,
      iterate: true,
    });
    return {
      N_coarse,
      N,
      steps,
      error: errorOnMesh(run, 'nodes'),
      seconds: run.seconds.assemble + run.seconds.solve,
    };
  },
};
