// What happens as the coefficient p shrinks. The right side moves with it, so that the solution stays the same.
import { decades, distanceFrom, slopeGuide } from '../../../discretisation/regularisation/figures';
import type { Interval, RealFunction } from '../../../numerics/approximation/interval';
import { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import { addScaled, scale, type Vector } from '../../../numerics/linalg/vector';
import { attempt, Failure } from '../../../support/failure';
import { positive, type FigureArtifact, type FigureContext } from '../../descriptor/figure';
import { haarData, joined, pieceOf } from './piece';
import type { CrossRun, Middle } from './pieces';
import { sweepsFor, type OuterPiece } from './well-posed';

const BOUNDS = [1e-1, 3e-2, 1e-2, 3e-3, 1e-3, 3e-4];

/** The reference solution in the method's own variable, and the L² error of Haar coefficients on an interval. */
function measured(
  { equation }: CrossRun,
  interval: Interval,
  { reference }: FigureContext,
): { u: RealFunction; errorOf: (z: Vector) => number | null } {
  const [solution] = reference().solution;
  const u = (t: number): number => solution(equation.start + t);
  const distance = distanceFrom(u, interval, 8192);
  return { u, errorOf: (z) => positive(distance(joined([pieceOf(interval, z)]))) };
}

export function rateFigure(run: CrossRun, { band, problem }: Middle): FigureArtifact {
  const { p, f } = run.equation;
  return {
    id: 'rates',
    view: 'Regularisation',
    title: 'Error against δ',
    caption:
      'The coefficient is scaled to the bound δ. Theory gives the slope 0.5 for a solution that vanishes at the right end of the piece, and 1/(1 + 2α) otherwise.',
    draw(context) {
      const { u, errorOf } = measured(run, band.interval, context);
      const errors = BOUNDS.map((delta) => {
        const factor = band.bound && delta / band.bound;
        const piece = problem.varied((t) => f(t) + (factor - 1) * p(t) * u(t), delta);
        const steps = attempt(() => piece.byDiscrepancy());
        return steps instanceof Failure ? null : errorOf(steps.at(-1)!.z);
      });
      const anchor = [BOUNDS[0], 2 * Math.max(...errors.map((error) => error ?? 0))] as const;
      const slopes = [0.5, 1 / (1 + 2 * run.equation.alpha)];
      return {
        x: { title: 'δ', log: true },
        y: { title: 'L² error on the ill-posed piece', log: true },
        series: [
          { label: 'Discrepancy principle', x: BOUNDS, y: errors, style: 'marked' },
          ...slopes.map((slope) => slopeGuide(slope.toPrecision(2), slope, BOUNDS.at(-1)!, anchor)),
        ],
      };
    },
  };
}

export function sweepFigure(run: CrossRun, { interval, matrix, phi }: OuterPiece): FigureArtifact {
  const { level: m, sweeps } = run.options;
  return {
    id: 'sweep-breakdown',
    view: 'Error',
    title: 'The sweeps as the coefficient shrinks',
    caption:
      'Scheme (15) on the first well-posed piece. Once p is small beside the kernel it blows up, which is why such a piece is regularised.',
    draw(context) {
      const { u, errorOf } = measured(run, interval, context);
      const known = haarData(u, interval, Math.max(256, phi.length)).b.slice(0, phi.length);
      const factors = decades(1e-3, 1, 13);
      const errors = factors.map((factor) => {
        const rows = new RowMatrix(matrix.lines.map((row) => scale(row.slice(), 1 / factor)));
        const swept = sweepsFor(rows, scale(addScaled(phi.slice(), factor - 1, known), 1 / factor), {
          m,
          sweeps,
        });
        return swept ? errorOf(swept.z) : null;
      });
      return {
        x: { title: 'Factor on p', log: true },
        y: { title: 'L² error on that piece', log: true },
        series: [{ label: `${sweeps} sweeps`, x: factors, y: errors, style: 'marked' }],
      };
    },
  };
}
