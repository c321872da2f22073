import { thresholdOption, type TruncationOptions } from '../../../discretisation/truncation';
import type { PolygonTexts } from '../../../problems/plane/polygon/formulas';
import type { OptionsOf } from '../../descriptor/options';
import type { TruncationRule } from './pattern';
import type { Sweep } from './system';

/** The options that do not hold formulas. */
export interface PolygonOptions extends TruncationOptions {
  polygon: number[];
  level: number;
  rule: 'auto' | Exclude<TruncationRule, 'none'>;
  nu: number;
  a: number;
  b: number;
  wholeCoarse: boolean;
  solver: 'gmres' | Sweep | 'direct';
  coarse?: number;
  sweeps?: number;
  quadrature: 'auto' | 'polar' | 'graded';
  pieces?: number;
  finePieces?: number;
  cut: 'delaunay' | 'fan' | 'mirrored-fan';
}

export const NAMED_POLYGONS = {
  'Unit triangle': [0, 0, 1, 0, 0, 1],
  Triangle: [0, 0, 1, 0, 0.5, 1],
  Square: [0, 0, 1, 0, 1, 1, 0, 1],
  Quadrangle: [0, 0, 1, 0, 2, 1.2, 0.5, 1],
  Pentagon: [0, 0, 1, 0, 1.2, 1, 0.4, 1.2, -0.7, 0.6],
  'L shape': [0, 0, 1, 0, 1, 0.5, 0.5, 0.5, 0.5, 1, 0, 1],
  Arrow: [0, 0.3, 0.6, 0.3, 0.6, 0, 1.2, 0.5, 0.6, 1, 0.6, 0.7, 0, 0.7],
};

export const RULE_LABELS: Readonly<Record<PolygonOptions['rule'], string>> = {
  auto: 'Chosen by the polygon',
  block: 'Block rule',
  'strategy-1': 'Strategy 1',
  'strategy-2': 'Strategy 2',
  'strategy-3': 'Strategy 3',
  theoretical: 'Theoretical rule',
  copied: 'Copied pattern',
};

export const polygonOptions: OptionsOf<PolygonOptions & PolygonTexts> = {
  polygon: {
    type: 'polygon',
    label: 'Polygon P',
    help: 'Its vertices in order, either way round. It need not be convex, but must not cross itself.',
    default: NAMED_POLYGONS['Unit triangle'],
    most: 40,
    shapes: NAMED_POLYGONS,
  },
  kernel: {
    type: 'formula',
    label: 'Kernel K',
    help: 'In x1, x2, y1, y2 and r = |x − y|. It may be singular at r = 0, more weakly than 1/r².',
    default: '1/r',
  },
  f: {
    type: 'formula',
    label: 'Right side f',
    help: 'In x1 and x2, or x and y. Leave it empty to have it made from the exact solution.',
    default: '',
    placeholder: 'made from the exact u, or else 1',
  },
  exact: {
    type: 'formula',
    label: 'Exact u',
    help: 'In x1 and x2, or x and y. If f is given too, this only measures the error.',
    default: '',
    placeholder: 'not known',
  },
  level: {
    type: 'number',
    label: 'Level n',
    help: 'Each triangle is cut into 4ⁿ cells, with three unknowns on each.',
    default: 3,
    min: 1,
    max: 9,
    integer: true,
    slider: { max: 6 },
  },
  compress: {
    type: 'boolean',
    label: 'Compress',
    help: 'Drop the blocks of supports that lie far apart, without computing them.',
    default: true,
  },
  rule: {
    type: 'choice',
    label: 'Rule',
    help: 'Strategies 1, 2 and 3 keep supports within ν times the sum, the larger and the smaller of their sizes. The block rule keeps a 3 × 3 patch of squares, and is the default on a triangle; strategy 2 is on a polygon. Only the theoretical rule is proved to keep order 2. The copied pattern shows a mistake: it uses one triangle’s blocks for every pair.',
    default: 'auto',
    choices: RULE_LABELS,
  },
  nu: {
    type: 'number',
    label: 'Reach ν',
    help: 'How many support sizes apart a kept block may be. The block rule uses it only between triangles.',
    default: 1,
    min: 0,
    max: 8,
    slider: { min: 0.2, max: 3, step: 0.05 },
  },
  threshold: thresholdOption,
  a: {
    type: 'number',
    label: 'Theoretical rule: a',
    help: 'It also keeps supports within a·2^(−i + b(n − i′)), for row level i′ and column level i.',
    default: 0.25,
    min: 0,
    max: 4,
    slider: { max: 1, step: 0.05 },
    advanced: true,
  },
  b: {
    type: 'number',
    label: 'Theoretical rule: b',
    help: 'How fast that distance grows on coarse levels. For 1/r the theorem asks for more than 1/3.',
    default: 0.8,
    min: 0,
    max: 1,
    slider: { step: 0.05 },
    advanced: true,
  },
  wholeCoarse: {
    type: 'boolean',
    label: 'Keep the coarse block whole',
    help: 'Drop nothing between the levels up to the coarse one, as in Tables 6.1 and 6.2.',
    default: false,
    advanced: true,
  },
  solver: {
    type: 'choice',
    label: 'Solver',
    help: 'The sweeps are those of the thesis, and diverge if the coarse level is too low. GMRES uses one as its preconditioner.',
    default: 'gmres',
    choices: {
      gmres: 'GMRES with a sweep',
      'gauss-seidel': 'Multilevel Gauss–Seidel',
      jacobi: 'Multilevel Jacobi',
      direct: 'Gaussian elimination',
    },
  },
  coarse: {
    type: 'number',
    label: 'Coarse k',
    help: 'The levels up to this one are solved by elimination. By default it is 3, or lower with many triangles.',
    min: 0,
    max: 6,
    integer: true,
    slider: { max: 4 },
  },
  sweeps: {
    type: 'number',
    label: 'Sweeps',
    help: 'Stop Gauss–Seidel or Jacobi after this many. By default they stop on the residual.',
    min: 1,
    max: 300,
    integer: true,
    slider: { max: 30 },
    advanced: true,
  },
  quadrature: {
    type: 'choice',
    label: 'Quadrature',
    help: 'The graded rule is that of the thesis. The polar rule is quicker, and sets its own accuracy.',
    default: 'auto',
    choices: { auto: 'Closed form for c/r, else polar', polar: 'Polar', graded: 'Graded' },
    advanced: true,
  },
  pieces: {
    type: 'number',
    label: 'Graded rule: m₁',
    help: 'The size of the rule for f and for the columns of levels 0 and 1. Its error is O(m⁻⁴).',
    min: 1,
    max: 2560,
    integer: true,
    slider: { min: 5, max: 80 },
    advanced: true,
  },
  finePieces: {
    type: 'number',
    label: 'Graded rule: m₂',
    help: 'The same for the finer columns. By default it is half of m₁.',
    min: 1,
    max: 2560,
    integer: true,
    slider: { min: 5, max: 80 },
    advanced: true,
  },
  cut: {
    type: 'choice',
    label: 'Triangulation',
    help: 'Delaunay’s does not depend on how the vertices are listed. The fans start from the first vertex; the mirrored one fits the tables of the thesis.',
    default: 'delaunay',
    choices: { delaunay: 'Delaunay', fan: 'Fan', 'mirrored-fan': 'Mirrored fan' },
    advanced: true,
  },
};
