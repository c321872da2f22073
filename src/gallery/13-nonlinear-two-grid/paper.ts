import type { PublishedTable } from '../../core/studies/published';
import type { Paper } from '../paper';
import tables from './tables.json';

const method = 'nonlinear-two-grid';

export const paper: Paper = {
  id: '13',
  title: 'Two-grid iteration for nonlinear weakly singular equations',
  reference: 'tamme1995',
  presets: [
    {
      id: '13-1',
      title: 'The example of section 6: a fourth root, u²',
      origin: 'paper',
      note: 'Newton’s method starts from the constant c. Move c to 0 and it finds a second solution, 0.32 away.',
      document: {
        version: 1,
        kind: 'equation',
        equation: 'u(t) = int(abs(t-s)^(-1/4) * u(s)^2, s, 0, 1) + f(t)',
        parameters: { c: 1 },
        exact: 't^(3/2)',
        guess: 'c',
        method,
        options: { cells: 81 },
        compare: [{ method, options: { quadrature: 'one-node' } }],
      },
    },
  ],
  tables: tables as PublishedTable[],
  headings: { N_coarse: 'N*' },
  errata: [
    'The example has two solutions, and the paper gives no starting function. From the constant 1, Newton’s method finds the paper’s; from 0 or from f, the other.',
    'The last line of (9) has the coarse projection where the prolongation is meant. In (26) the first operator has the index k for h, and the derivative of the discrete operator has ξⱼ for ξᵢ as its first argument. In (A1), γ is a factor and not an exponent.',
    'The paper’s grids need an odd ratio N/N*, so that coarse midpoints are fine ones. For any other ratio we restrict by the value of the fine cell that holds the coarse midpoint.',
    'The one-node rule needs a much finer coarse grid. With 729 fine cells it reaches the other solution from 3, 9 and 27 coarse ones.',
    'The table’s errors mix those of the iteration and of the discretisation, so each row takes exactly the printed number of steps. Its times are from an IBM 4381, and ours from this machine.',
  ],
};
