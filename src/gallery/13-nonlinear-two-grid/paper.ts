import type { AnyDocument } from '../../core/document/schema';
import type { Paper } from '../paper';

const method = 'nonlinear-two-grid';
const rectangle = { version: 1, kind: 'rectangle', method: 'rectangle-two-grid' } as const;

export const paper: Paper<AnyDocument> = {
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
    {
      id: '13-square',
      title: 'On a square: the kernel 1/r, u²',
      origin: 'designed',
      note: 'The paper’s theory is for any dimension, but its example has one. Here plain iteration diverges, and 9 × 9 coarse cells are enough. The error falls like h² |log h|.',
      document: {
        ...rectangle,
        options: {
          equation: 'u(x,y) = f(x,y) - int(int(u(p,q)^2/(4*sqrt((x-p)^2+(y-q)^2)), p, 0, 1), q, 0, 1)',
          exact: 'sqrt(1+x+y)',
          guess: '1',
          cells: 27,
        },
      },
    },
    {
      id: '13-plate',
      title: 'On a rectangle: a logarithmic kernel, no known solution',
      origin: 'designed',
      note: 'The kernel depends on differences alone, so products go by FFT and no matrix is stored. The error is estimated from coarser grids.',
      document: {
        ...rectangle,
        options: {
          equation: 'u(x,y) = cos(3*x)*y + int(int(log((x-p)^2+(y-q)^2) * exp(u(p,q)), p, -1, 1), q, 0, 1)/4',
          cells: 27,
        },
      },
    },
  ],
  headings: { N_coarse: 'N*' },
  errata: [
    'The example has two solutions, and the paper gives no starting function. From the constant 1, Newton’s method finds the paper’s; from 0 or from f, the other.',
    'The last line of (9) has the coarse projection where the prolongation is meant. In (26) the first operator has the index k for h, and the derivative of the discrete operator has ξⱼ for ξᵢ as its first argument. In (A1), γ is a factor and not an exponent.',
    'The paper’s grids need an odd ratio N/N*, so that coarse midpoints are fine ones. For any other ratio we restrict by the value of the fine cell that holds the coarse midpoint.',
    'The one-node rule needs a much finer coarse grid. With 729 fine cells it reaches the other solution from 3, 9 and 27 coarse ones.',
    'The table’s errors mix those of the iteration and of the discretisation, so each row takes exactly the printed number of steps. Its times are from an IBM 4381, and ours from this machine.',
  ],
};
