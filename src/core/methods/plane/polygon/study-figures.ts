import { sizeUpTo } from '../../../numerics/triangles/cells';
import type { PlaneFunction } from '../../../problems/plane/polygon/formulas';
import { once } from '../../../support/cache';
import { attempt, Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import { positive, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { eigenvaluesNearOne, nearestTo } from './eigenvalue';
import { assemble } from './matrix';
import { RULE_LABELS } from './options';
import { countKept, keepsOf, type Keeps, type TruncationRule } from './pattern';
import { defaultCoarse } from './plan';
import { TOLERANCE, type PolygonRun } from './run';
import { PiecewiseLinear } from './solution';
import { MultilevelSystem } from './system';
import { fromTriangleWavelets } from './wavelets';

const labelOf = (rule: TruncationRule): string => (rule === 'none' ? 'Nothing dropped' : RULE_LABELS[rule]);

/** Every rule on the levels up to the user's, as far as they solve quickly. */
export function ruleFigures(
  { options, plan: { roots }, integrals, right }: PolygonRun,
  exact?: PlaneFunction,
): FigureArtifact[] {
  const rules: TruncationRule[] = ['strategy-1', 'strategy-2', 'strategy-3', 'block', 'theoretical'];
  if (roots.length > 1) rules.push('copied');
  const levelsUpTo = (size: number): number[] => [1, 2, 3, 4, 5, 6].filter((n) => sizeUpTo(roots, n) <= size);
  const keepsAt = (rule: TruncationRule, n: number): Keeps =>
    keepsOf(roots, n, { ...options, rule, wholeUpTo: 0 });
  const curves = (
    shown: TruncationRule[],
    levels: number[],
    value: (rule: TruncationRule, n: number) => number | null,
  ): FigureSeries[] =>
    shown.map((rule) => ({
      label: labelOf(rule),
      style: rule === 'none' ? 'guide' : 'marked',
      x: levels,
      y: levels.map((n) => value(rule, n)),
    }));

  const solutionBy = (rule: TruncationRule, n: number): PiecewiseLinear => {
    const system = new MultilevelSystem(assemble(roots, n, keepsAt(rule, n), integrals.moments));
    // The functionals are nested, so the right side of a coarser level begins that of the finest.
    const { c } = system.byGmres(
      defaultCoarse(roots, Math.min(n, 2)),
      right.slice(0, sizeUpTo(roots, n)),
      TOLERANCE,
    );
    return new PiecewiseLinear(roots, n, fromTriangleWavelets(c, roots.length));
  };
  const largest = { 'closed-form': 3072, polar: 800, graded: 200 }[integrals.kind];
  const solved = levelsUpTo(largest).filter((n) => n <= options.level);
  const whole = solved.map((n) => once(() => solutionBy('none', n)));
  const errorOf = (rule: TruncationRule, n: number): number | null => {
    const error = attempt(() =>
      solutionBy(rule, n).sampledDistance(exact ?? ((x1, x2) => whole[n - 1]().at([x1, x2]))),
    );
    return error instanceof Failure || !(error > 0) ? null : error;
  };
  const level = { title: 'level n', categories: ['0', '1', '2', '3', '4', '5', '6'] };
  const figures: FigureArtifact[] = [
    {
      id: 'rule-errors',
      view: 'Error',
      title: exact ? 'Error of each rule' : 'Change that each rule makes',
      caption:
        'A good rule changes far less than the method’s own error. Lower ν to see the distance rules fall away.',
      draw: () => ({
        x: level,
        y: { title: exact ? 'largest error' : 'distance from the full solution', log: true },
        series: exact ? curves([...rules, 'none'], solved, errorOf) : curves(rules, solved.slice(2), errorOf),
      }),
    },
    {
      id: 'rule-rates',
      view: 'Error',
      title: 'Share of entries that each rule keeps',
      caption: 'On fine levels the share falls about threefold a level, while the matrix grows sixteenfold.',
      draw: () => ({
        x: level,
        y: { title: 'kept entries / N²', log: true },
        series: curves(
          rules,
          levelsUpTo(13_000),
          (rule, n) => countKept(roots, n, keepsAt(rule, n)) / sizeUpTo(roots, n) ** 2,
        ),
      }),
    },
  ];
  // Next to nothing is dropped below level 3.
  return solved.length > (exact ? 0 : 2) ? figures : figures.slice(1);
}

export function solverFigures({
  options: { level },
  plan: { roots },
  system,
  right,
}: PolygonRun): FigureArtifact[] {
  const coarse = defaultCoarse(roots, level);
  const spectrum: FigureArtifact = {
    id: 'eigenvalues',
    view: 'Spectrum',
    title: 'The eigenvalue nearest 1',
    caption:
      'The sweeps can diverge if the coarse level puts this eigenvalue on the wrong side of 1, or much too near it.',
    draw() {
      const levels = [1, 2, 3, 4].filter((n) => n <= level);
      const values = levels.map(
        (n) => nearestTo({ re: 1, im: 0 }, eigenvaluesNearOne(system, n, coarse, 12)).re,
      );
      return {
        x: { title: 'level n', categories: ['0', '1', '2', '3', '4'], range: [0.5, levels.length + 0.5] },
        y: { title: 'real part of the eigenvalue' },
        series: [
          {
            label: 'eigenvalue',
            style: 'marked',
            x: levels,
            y: values,
            text: values.map((mu) => formatNumber(mu)),
          },
          { label: 'singular', style: 'guide', x: [0.5, levels.length + 0.5], y: [1, 1] },
        ],
      };
    },
  };
  const highest = Math.min(coarse, level - 1);
  const sweeps: FigureArtifact = {
    id: 'sweeps',
    view: 'Spectrum',
    title: 'Sweeps from each coarse level',
    caption: 'A higher coarse level makes the sweeps converge faster; with too low a one they diverge.',
    draw: () => ({
      x: { title: 'sweep' },
      y: { title: 'relative residual', log: true },
      series: [highest - 1, highest]
        .filter((k) => k >= 0)
        .flatMap((k) =>
          (['gauss-seidel', 'jacobi'] as const).map((kind): FigureSeries => {
            const { residuals } = system.bySweeps(kind, k, right, TOLERANCE, 20);
            return {
              label: `${kind === 'jacobi' ? 'Jacobi' : 'Gauss–Seidel'}, k = ${k}`,
              style: kind === 'jacobi' ? 'line' : 'marked',
              x: residuals.map((_, i) => i),
              y: residuals.map(positive),
            };
          }),
        ),
    }),
  };
  return [sweeps, spectrum];
}
