import type { ExperimentDocument, OptionValues } from '../../core/document/schema';
import { NAMED_POLYGONS } from '../../core/methods/plane/polygon/options';
import type { Paper, Preset } from '../paper';

const method = 'polygon-collocation';

/** The one equation of the thesis, unless the options say otherwise. */
export const documentWith = (options: OptionValues, ...others: OptionValues[]): ExperimentDocument => ({
  version: 1,
  kind: 'polygon',
  method,
  options: { kernel: '1/r', exact: 'x1^2 + x2^2', ...options },
  ...(others.length > 0 && { compare: others.map((other) => ({ method, options: other })) }),
});

const presets: Preset<ExperimentDocument>[] = [
  {
    id: '03-4.20',
    title: 'Example 4.20: the block rule on the unit triangle',
    origin: 'paper',
    note: 'The rule keeps 42% of the entries, and changes the error in its fourth digit. Point at the matrix to see the two supports behind an entry.',
    document: documentWith({ level: 4 }),
  },
  {
    id: '03-4.11',
    title: 'Example 4.11: graded quadrature',
    origin: 'paper',
    note: 'Nothing is dropped, and the integrals come from the graded Gauss rule, here with m = 10 as in Table 4.12. The error hardly differs from that with exact entries.',
    document: documentWith({ level: 3, compress: false, quadrature: 'graded', pieces: 10, finePieces: 10 }),
  },
  {
    id: '03-4.29',
    title: 'Example 4.29: the multilevel sweep',
    origin: 'paper',
    note: 'Lower the coarse level to 2 and the sweeps diverge: that level puts an eigenvalue on the wrong side of 1. The Spectrum view shows both.',
    document: documentWith({ level: 4, compress: false, solver: 'gauss-seidel', coarse: 3 }),
  },
  {
    id: '03-6.1',
    title: 'Example 6.1: strategy 2 with the sweep',
    origin: 'paper',
    note: 'Truncation by distance and the multilevel solver together. Lower ν until the error begins to grow. With the block rule it is Example 6.2.',
    document: documentWith({ level: 4, rule: 'strategy-2', wholeCoarse: true, solver: 'gauss-seidel' }),
  },
  {
    id: '03-6.3',
    title: 'Example 6.3: a general triangle',
    origin: 'paper',
    note: 'An affine map carries the wavelets to any triangle. With the block rule it is Example 6.4.',
    document: documentWith({ polygon: NAMED_POLYGONS.Triangle, cut: 'fan', level: 4, rule: 'strategy-2' }),
  },
  {
    id: '03-6.5',
    title: 'Example 6.5: a quadrangle',
    origin: 'paper',
    note: 'The thesis does not give its triangles; these are a stand-in that fits its errors. The other diagonal halves the error.',
    document: documentWith({ polygon: NAMED_POLYGONS.Quadrangle, cut: 'mirrored-fan', level: 4 }),
  },
  {
    id: '03-6.7',
    title: 'Example 6.7: a pentagon',
    origin: 'paper',
    note: 'Three triangles, a stand-in for those that the thesis does not give. Distances are the true ones, across their edges too.',
    document: documentWith({ polygon: NAMED_POLYGONS.Pentagon, cut: 'mirrored-fan', level: 3 }),
  },
  {
    id: '03-copied',
    title: 'One triangle’s pattern, copied',
    origin: 'designed',
    note: 'Used for every pair of triangles, one pattern drops neighbours across the diagonal. Raise the level to 5: in the Error view it stalls, while strategy 2 goes on.',
    document: documentWith(
      { polygon: NAMED_POLYGONS.Quadrangle, cut: 'fan', level: 4, rule: 'copied' },
      { rule: 'strategy-2' },
    ),
  },
  {
    id: '03-l-shape',
    title: 'An L shape, with a kernel of your own',
    origin: 'designed',
    note: 'The singularity is found from the formula, and the order is still 2 in the mesh width. Drag a vertex, or type another kernel.',
    document: documentWith({
      polygon: NAMED_POLYGONS['L shape'],
      kernel: '-(1 + x1*y2) exp(-r)/sqrt(r)',
      exact: 'sin(2 x1) exp(x2)',
      level: 3,
    }),
  },
];

export const paper: Paper<ExperimentDocument> = {
  id: '03',
  title: 'Wavelet collocation on polygons',
  reference: 'wang2003',
  presets,
  headings: {
    I_m: 'Integral',
    difference: 'Difference',
    error: 'Error',
    order: 'Order',
    rate: 'Share kept',
    sweeps: 'Sweeps',
    seconds: 'Seconds',
    m1: 'm₁',
    m2: 'm₂',
    m_full: 'm, full',
    error_full: 'Error, full',
    order_full: 'Order, full',
    error_quadrature: 'Error, graded rule',
    order_quadrature: 'Order, graded rule',
    error_direct: 'Error, elimination',
    order_direct: 'Order, elimination',
    seconds_direct: 'Seconds, elimination',
    rate_strategy_1: 'Strategy 1',
    rate_strategy_2: 'Strategy 2',
    rate_strategy_3: 'Strategy 3',
    processes: 'Processes',
    assembly_seconds_n7: 'Assembly, n = 7',
    solve_seconds_n7: 'Solve, n = 7',
    assembly_seconds_n5: 'Assembly, n = 5',
    solve_seconds_n5: 'Solve, n = 5',
  },
  errata: [
    'The rates of Tables 6.5 to 6.8 are those of one triangle, which points to one pattern copied to every pair of triangles. That can drop neighbours across an edge, and the error then stalls.',
    'The points at which the error is measured are not stated. A grid of step 1/97 matches seven digits at n = 4 and 5; the error at the corners of the cells is 5% to 16% larger.',
    'The example on the unit triangle is nearly singular, with an eigenvalue near 0.98. The sweeps diverge for k = 1 and 2, and the plain iteration (6.8) cannot work.',
    'The practical strategies measure a support by its leg, although the text says diameter. From n = 4 the thesis keeps a few more blocks than exact distances allow.',
    'Formula (4.72) must multiply the centroid by 2^(i−1), not divide it. Tables 6.1 and 6.2 leave levels 0 to 3 untruncated.',
    'The text drops the strips next to the singular point from the graded rule, but the tables need them. Its q is infinite for 1/r; we use 5/min(1, 2 − σ).',
    'In (3.26) the wavelet w₁₇ repeats w₁₈ on the first child, row 7 of (3.33) lacks a zero, and the kernel 1/(x − y) means 1/|x − y|.',
  ],
};
