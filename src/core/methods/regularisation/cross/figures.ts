import { attempt, Failure } from '../../../failure';
import { formatCount, formatNumber } from '../../../format';
import { uniformPoints, type Interval, type RealFunction } from '../../../numerics/interval';
import { maxNorm, type Vector } from '../../../numerics/vector';
import type { Artifacts, MatrixArtifact } from '../../artifacts';
import { graphOf, type FigureArtifact, type FigureSeries } from '../../figure';
import { distanceFrom, positive, regularisationFigures } from '../figures';
import { regularised } from '../spectrum';
import { crossEntries, type Cross } from './matrix';
import { joined, pieceOf } from './piece';
import type { CrossRun, Middle } from './pieces';

export function crossArtifacts(run: CrossRun): Artifacts {
  const { equation, outer, middle } = run;
  const span = ([a, b]: Interval): string =>
    `[${formatNumber(equation.start + a, 3)}, ${formatNumber(equation.start + b, 3)}]`;
  return {
    matrices: [
      ...(middle
        ? [matrixOf('ill-posed', `A on ${span(middle.band.interval)}`, middle.problem.matrix(middle.step.m))]
        : []),
      ...outer.map(({ interval, matrix }, i) =>
        matrixOf(`well-posed-${i}`, `H on ${span(interval)}`, matrix),
      ),
    ],
    iterations: outer.map(({ interval, residuals }) => ({ label: `Sweeps on ${span(interval)}`, residuals })),
    figures: middle ? middleFigures(run, middle) : [],
  };
}

function matrixOf(id: string, label: string, rows: Cross): MatrixArtifact {
  const size = rows.length;
  const m = Math.round(Math.log2(size) / 2);
  return {
    id,
    label,
    caption: `The hyperbolic cross in the Haar basis: the levels of row and column add up to at most ${2 * m}, which keeps ${formatCount(crossEntries(m))} of ${formatCount(size * size)} entries.`,
    size,
    entries: crossEntries(m),
    blocks: [0, ...Array.from({ length: 2 * m }, (_, level) => 2 ** level)],
    load: () => ({
      forEachRun(first, end, visit) {
        for (let i = first; i < end; i++) visit(i, 0, rows[i].length, rows[i], 0);
      },
    }),
  };
}

function middleFigures({ equation, options }: CrossRun, middle: Middle): FigureArtifact[] {
  const { start, length, p } = equation;
  const { band, problem, step, spectrum } = middle;
  const domain: Interval = [start + band.interval[0], start + band.interval[1]];
  const expand = (z: Vector): RealFunction => joined([pieceOf(domain, z)]);
  return [
    {
      id: 'coefficient',
      view: 'Solution',
      title: 'The coefficient of the unknown',
      caption:
        'On the shaded piece the equation is all but of the first kind, and the error gathers in a layer at its right end.',
      draw({ variable }) {
        const points = uniformPoints([start, start + length], 601);
        const curve = graphOf('p', points, (t) => p(t - start));
        const heights = curve.y.map((y) => y ?? 0);
        const [low, high] = [
          Math.min(0, ...heights),
          Math.max(0, ...heights) || Number(maxNorm(heights) === 0),
        ];
        const [a, b] = domain;
        return {
          x: { title: variable },
          y: { title: 'p' },
          series: [
            { label: 'Ill-posed piece', x: [a, b, b, a], y: [low, low, high, high], style: 'region' },
            curve,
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
