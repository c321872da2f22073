import {
  graphOf,
  type FigureArtifact,
  type FigureContext,
  type FigureFrame,
} from '../../methods/descriptor/figure';
import { centralStencil } from '../../numerics/approximation/central-stencil';
import {
  clamp,
  uniformPoints,
  type Interval,
  type RealFunction,
} from '../../numerics/approximation/interval';
import type { Vector } from '../../numerics/linalg/vector';
import type { CentralScheme } from './scheme';

const MOST_KNOTS_DRAWN = 257;
/** On a finer mesh the polynomial could not be told from the curve. */
const SLIDING_CELLS = 10;

/** A stencil of m knots on each cell in turn, with its polynomial through the values of v. */
function slidingStencil(m: number, v: RealFunction): FigureFrame[] {
  const stencil = centralStencil(m, SLIDING_CELLS);
  const values = uniformPoints([0, 1], SLIDING_CELLS + 1).map((sigma) => v(sigma));
  return Array.from({ length: SLIDING_CELLS }, (_, cell) => {
    const knots = stencil.offsets.map((k) => (cell + k) / SLIDING_CELLS);
    const central = uniformPoints([cell / SLIDING_CELLS, (cell + 1) / SLIDING_CELLS], 21);
    const polynomial = (sigma: number): number => stencil.interpolate(values, sigma, cell);
    return {
      label: `Cell ${cell + 1} of ${SLIDING_CELLS}`,
      series: [
        graphOf('polynomial', uniformPoints([knots[0], knots.at(-1)!], 81), polynomial, 'guide'),
        graphOf('central cell', central, polynomial),
        graphOf('knots', knots, polynomial, 'points'),
      ],
    };
  });
}

/** The change of variable and one stencil, for an unknown with these values at the knots. */
export function centralPartFigures(
  [a, b]: Interval,
  { cells, map, stencil }: Omit<CentralScheme, 'smoothing'>,
  values: Vector,
): FigureArtifact[] {
  const fine = uniformPoints([0, 1], 401);
  const knots = uniformPoints([0, 1], cells + 1).filter(
    (_, i) => i % Math.ceil((cells + 1) / MOST_KNOTS_DRAWN) === 0,
  );
  const phi = (sigma: number): number => clamp(a + (b - a) * map.forward(sigma), a, b);
  const v = (sigma: number): number => stencil.interpolate(values, sigma);

  const cell = Math.floor(cells / 2);
  const ownKnots = stencil.offsets.map((k) => (cell + k) / cells);
  const span = uniformPoints([Math.max(0, ownKnots[0]), Math.min(1, ownKnots.at(-1)!)], 241);
  const central = uniformPoints([cell / cells, (cell + 1) / cells], 61);
  const titleOfV = ({ unknowns }: FigureContext): string => `${unknowns[0]}(φ(σ))`;

  return [
    {
      id: 'flattened',
      view: 'Solution',
      title: 'Before and after the change of variable',
      caption: 'In σ the solution is flat at both ends, and the knots are evenly spaced.',
      draw(context) {
        const { variable, unknowns } = context;
        const original = `${unknowns[0]}(${variable})`;
        const moved = (sigmas: number[]): number[] => sigmas.map((sigma) => map.forward(sigma));
        return {
          x: { title: `σ, and ${variable} as a share of the interval` },
          y: { title: unknowns[0] },
          series: [
            { ...graphOf(original, fine, v), x: moved(fine) },
            { ...graphOf(original, knots, v, 'points'), x: moved(knots) },
            graphOf(titleOfV(context), fine, v),
            graphOf(titleOfV(context), knots, v, 'points'),
          ],
        };
      },
    },
    {
      id: 'map',
      view: 'Mesh',
      title: 'The change of variable',
      caption: 'Even knots in σ become knots that cluster at both ends of the domain.',
      draw: ({ variable }) => ({
        x: { title: 'σ' },
        y: { title: `${variable} = φ(σ)` },
        series: [
          {
            label: 'knots',
            style: 'faint',
            x: knots.flatMap((sigma) => [sigma, sigma, 0, 0]),
            y: knots.flatMap((sigma) => [a, phi(sigma), phi(sigma), null]),
          },
          graphOf('φ', fine, phi),
        ],
      }),
    },
    {
      id: 'stencil',
      view: 'Basis',
      title: 'One stencil',
      caption: `The polynomial through m knots is used on the central cell alone. A knot beyond an end takes the value at that end. Drawn on ${SLIDING_CELLS} cells.`,
      draw: (context) => ({
        x: { title: 'σ' },
        y: { title: titleOfV(context) },
        series: [graphOf(titleOfV(context), fine, v, 'faint')],
        frames: slidingStencil(stencil.offsets.length, v),
        openingFrame: SLIDING_CELLS / 2,
      }),
    },
    {
      id: 'stencil-error',
      view: 'Basis',
      title: 'Interpolation error across the stencil',
      caption: 'From m = 4 on, the error is smaller on the central cell than towards the edges.',
      draw(context) {
        const [u] = context.reference().solution;
        const sampled = Array.from(values, (_, i) => u(phi(i / cells)));
        const error = (sigma: number): number => u(phi(sigma)) - stencil.interpolate(sampled, sigma, cell);
        return {
          x: { title: 'σ' },
          y: { title: `${titleOfV(context)} − polynomial` },
          series: [graphOf('whole stencil', span, error, 'guide'), graphOf('central cell', central, error)],
        };
      },
    },
    {
      id: 'error-between-knots',
      view: 'Error',
      title: 'The error at the knots and between them',
      caption: 'Between the knots, the error of interpolation is added to that of the values.',
      draw(context) {
        const [u] = context.reference().solution;
        // Next to an end, φ(σ) rounds to a point that belongs to another σ.
        const error = (sigma: number): number => {
          const t = phi(sigma);
          return v(map.inverse((t - a) / (b - a), (b - t) / (b - a))) - u(t);
        };
        return {
          x: { title: 'σ' },
          y: { title: `Error of ${titleOfV(context)}` },
          series: [
            graphOf('error', uniformPoints([0, 1], 10 * (knots.length - 1) + 1), error),
            graphOf('knots', knots, error, 'points'),
          ],
        };
      },
    },
  ];
}
