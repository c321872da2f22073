import { distanceFrom, regularisationFigures } from '../../../discretisation/regularisation/figures';
import { regularised } from '../../../discretisation/regularisation/spectrum';
import { uniformPoints, type Interval, type RealFunction } from '../../../numerics/approximation/interval';
import type { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import { maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { attempt, Failure } from '../../../support/failure';
import { formatCount, formatNumber } from '../../../support/format';
import { withCompletion, type Artifacts, type MatrixArtifact } from '../../descriptor/artifacts';
import { graphOf, positive, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { crossEntries } from './matrix';
import { crossOf, joined, pieceOf } from './piece';
import type { CrossRun, Middle } from './pieces';
import { rateFigure, sweepFigure } from './smaller-coefficient';

export function crossArtifacts(run: CrossRun): Artifacts {
  const { equation, outer, middle } = run;
  const span = ([a, b]: Interval): string =>
    `[${formatNumber(equation.start + a, 3)}, ${formatNumber(equation.start + b, 3)}]`;
  const matricesOf = (
    id: string,
    name: string,
    interval: Interval,
    matrix: RowMatrix,
    divisor: RealFunction,
  ): MatrixArtifact[] =>
    withCompletion(matrixOf(id, `${name} on ${span(interval)}`, matrix), () =>
      crossOf(equation, interval, levelOf(matrix), divisor, true),
    );
  return {
    matrices: [
      ...(middle
        ? matricesOf('ill-posed', 'A', middle.band.interval, middle.problem.matrix(middle.step.m), () => 1)
        : []),
      ...outer.flatMap(({ interval, matrix }, i) =>
        matricesOf(`well-posed-${i}`, 'H', interval, matrix, equation.p),
      ),
    ],
    iterations: outer.map(({ interval, residuals }) => ({ label: `Sweeps on ${span(interval)}`, residuals })),
    figures: [
      crossFigure(run),
      ...(middle ? [...middleFigures(run, middle), rateFigure(run, middle)] : []),
      ...outer.slice(0, 1).map((piece) => sweepFigure(run, piece)),
    ],
  };
}

const levelOf = (matrix: RowMatrix): number => Math.round(Math.log2(matrix.rows) / 2);

function matrixOf(id: string, label: string, matrix: RowMatrix): MatrixArtifact {
  const size = matrix.rows;
  const m = levelOf(matrix);
  return {
    id,
    label,
    caption: `The hyperbolic cross in the Haar basis: the levels of row and column add up to at most ${2 * m}, which keeps ${formatCount(crossEntries(m))} of ${formatCount(size * size)} entries.`,
    size,
    entries: crossEntries(m),
    blocks: [0, ...Array.from({ length: 2 * m }, (_, level) => 2 ** level)],
    load: () => matrix,
  };
}

/** At a higher level the cross is too thin to be seen. */
const DRAWN_LEVEL = 3;

function crossFigure({ equation, outer, middle }: CrossRun): FigureArtifact {
  const size = 4 ** DRAWN_LEVEL;
  return {
    id: 'cross',
    view: 'Matrix',
    title: `The cross in the full matrix, m = ${DRAWN_LEVEL}`,
    caption: `It keeps (m + 1)·4ᵐ = ${crossEntries(DRAWN_LEVEL)} of the 16ᵐ = ${formatCount(size ** 2)} entries.`,
    draw() {
      const interval = middle?.band.interval ?? outer[0].interval;
      const full = crossOf(equation, interval, DRAWN_LEVEL, () => 1, true);
      const indices = full.lines.map((_, i) => i + 1);
      const corners = Array.from({ length: 2 * DRAWN_LEVEL + 1 }, (_, level) => 2 ** level);
      const magnitude = (entry: number): number | null =>
        Math.abs(entry) > 1e-13 * Math.abs(full.lines[0][0]) ? Math.log10(Math.abs(entry)) : null;
      return {
        x: { title: 'Column', range: [0.5, size + 0.5] },
        y: { title: 'Row', range: [size + 0.5, 0.5] },
        map: {
          label: 'log₁₀|entry|',
          x: indices,
          y: indices,
          z: full.lines.map((row) => Array.from(row, magnitude)),
        },
        series: [
          {
            label: 'Kept',
            x: corners.flatMap((columns) => [Math.floor(columns / 2) + 0.5, columns + 0.5]),
            y: corners.flatMap((columns) => [size / columns + 0.5, size / columns + 0.5]),
          },
        ],
      };
    },
  };
}

function middleFigures({ equation, options, pieces }: CrossRun, middle: Middle): FigureArtifact[] {
  const { start, length, p } = equation;
  const { band, problem, step, spectrum } = middle;
  const domain: Interval = [start + band.interval[0], start + band.interval[1]];
  const expand = (z: Vector): RealFunction => joined([pieceOf(domain, z)]);
  return [
    {
      id: 'coefficient',
      view: 'Solution',
      title: 'The coefficient p and the solution',
      caption:
        'On the shaded piece the equation is all but of the first kind, and the error gathers in a layer at its right end.',
      draw({ variable, reference }) {
        const points = uniformPoints([start, start + length], 601);
        const known = attempt(reference);
        const u = joined(pieces);
        const curves = [
          graphOf('p', points, (t) => p(t - start)),
          graphOf('Computed', points, (t) => u(t - start)),
          ...(known instanceof Failure || !known.isExact
            ? []
            : [graphOf('Exact', points, known.solution[0], 'guide')]),
        ];
        const heights = curves.flatMap(({ y }) => y.map((value) => value ?? 0));
        const [low, high] = [
          Math.min(0, ...heights),
          Math.max(0, ...heights) || Number(maxNorm(heights) === 0),
        ];
        const [a, b] = domain;
        return {
          x: { title: variable },
          y: { title: 'Value' },
          series: [
            { label: 'Ill-posed piece', x: [a, b, b, a], y: [low, low, high, high], style: 'region' },
            ...curves,
          ],
        };
      },
    },
    ...regularisationFigures({
      symbol: 'μ',
      domain,
      spectrum,
      solutionAt: (mu) => expand(mu === step.mu ? step.z : regularised(spectrum(), mu)),
      used: step.mu,
      choices() {
        const steps = attempt(middle.steps);
        return steps instanceof Failure ? [] : [{ label: 'Discrepancy principle', alpha: steps.at(-1)!.mu }];
      },
    }),
    {
      id: 'discrepancy',
      view: 'Regularisation',
      title: 'The discrepancy principle',
      caption: 'From right to left μ falls and the level m rises, until the discrepancy passes below d·δ.',
      draw({ reference }) {
        const steps = middle.steps();
        const x = steps.map(({ mu }) => mu);
        const byLevel = [...new Set(steps.map(({ m }) => m))].map((level): FigureSeries => {
          const own = steps.filter(({ m }) => m === level);
          const y = own.map(({ discrepancy }) => positive(discrepancy));
          return { label: `Discrepancy, m = ${level}`, x: own.map(({ mu }) => mu), y, style: 'marked' };
        });
        const known = attempt(reference);
        const distance = known instanceof Failure ? undefined : distanceFrom(known.solution[0], domain);
        return {
          x: { title: 'μ', log: true },
          y: { title: 'L² norm on the ill-posed piece', log: true },
          series: [
            ...byLevel,
            ...(distance
              ? [{ label: 'Error', x, y: steps.map(({ z }) => positive(distance(expand(z)))) }]
              : []),
            graphOf('d·δ', x, () => options.d * problem.delta, 'guide'),
          ],
        };
      },
    },
  ];
}
