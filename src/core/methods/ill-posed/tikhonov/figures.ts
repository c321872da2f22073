import {
  decades,
  distanceFrom,
  regularisationFigures,
  slopeGuide,
  type Choice,
} from '../../../discretisation/regularisation/figures';
import { crossing } from '../../../discretisation/regularisation/rules';
import { regularised, type SingularSystem } from '../../../discretisation/regularisation/spectrum';
import { basisLevel } from '../../../discretisation/wavelet-basis';
import { EntryMatrix } from '../../../numerics/linalg/operator';
import type { Vector } from '../../../numerics/linalg/vector';
import { supportsBefore } from '../../../numerics/wavelets/multiwavelet';
import { orthonormalValue } from '../../../numerics/wavelets/orthonormal';
import { attempt, Failure } from '../../../support/failure';
import type { Artifacts } from '../../descriptor/artifacts';
import { graphOf, positive, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { aPosteriori, aPriori, Augmentation, normalEntry, ruleFunction } from './augment';
import type { TikhonovSystem } from './system';

export interface TikhonovRun {
  system: TikhonovSystem;
  spectrum: SingularSystem;
  withNoise: (delta: number) => SingularSystem;
  delta: number;
  alpha: number;
  x: Vector;
}

/** The paper's two rules; the first may find nothing. */
function choicesFor({ options }: TikhonovSystem, data: SingularSystem, delta: number): Choice[] {
  const found = attempt(() => aPosteriori(data, delta, options.tau));
  return [
    ...(found instanceof Failure ? [] : [{ label: 'A posteriori', alpha: found }]),
    { label: 'A priori', alpha: aPriori(delta, options.nu) },
  ];
}

export function tikhonovArtifacts(run: TikhonovRun): Artifacts {
  const { system, spectrum, delta, alpha, x } = run;
  const { domain } = system.equation;
  const { level, coarse } = system.options;
  const levels = Array.from({ length: level + 1 }, (_, each) => each);
  return {
    matrices: [
      {
        id: 'normal',
        label: 'K*K',
        caption: `⟨Kw′, Kw⟩ for the wavelets of the row and the column. Only the outlined block of ${2 << Math.min(coarse, level)} rows is factored, and the rest is small beside α.`,
        size: x.length,
        entries: x.length ** 2,
        blocks: levels.map((each) => 2 * supportsBefore(each)),
        inBasis: true,
        coarse: 2 << Math.min(coarse, level),
        load: () => new EntryMatrix(x.length, x.length, (i, j) => normalEntry(spectrum, i, j)),
      },
    ],
    basis: () => ({
      domain,
      levels: levels.map((each) => basisLevel(2, each, (j, y, half) => orthonormalValue(each, j, y, half))),
      expands: 'u',
      coefficients: x,
    }),
    figures: [
      ...regularisationFigures({
        symbol: 'α',
        domain,
        spectrum: () => spectrum,
        solutionAt: (other) => system.expand(other === alpha ? x : regularised(spectrum, other)),
        used: alpha,
        choices: () => choicesFor(system, spectrum, delta),
      }),
      ruleFigure(run),
      rateFigure(run),
      breakdownFigure(run),
    ],
  };
}

function ruleFigure({ system, spectrum, delta }: TikhonovRun): FigureArtifact {
  return {
    id: 'a-posteriori',
    view: 'Regularisation',
    title: 'The a posteriori rule',
    caption:
      'g rises and falls, so it meets the threshold twice or never; the rule takes the first crossing.',
    draw() {
      const { tau } = system.options;
      const top = 1e3 * spectrum.sigma[0] ** 2;
      const ratio = (alpha: number): number => ruleFunction(spectrum, alpha) / delta;
      const alphas = decades(
        Math.min(delta ** 2, 1e-6 * top),
        Math.max(top, ((top * ratio(top) ** 2) / tau ** 2) * 10),
        120,
      );
      const chosen = choicesFor(system, spectrum, delta).slice(0, -1);
      const above = alphas.findLastIndex((alpha) => ratio(alpha) >= tau);
      const second =
        above < 0 || above === alphas.length - 1
          ? []
          : [crossing((alpha) => 1 / ratio(alpha), 1 / tau, alphas[above], alphas[above + 1])];
      return {
        x: { title: 'α', log: true },
        y: { title: 'g(α)/δ', log: true },
        series: [
          { label: 'g(α)/δ', x: alphas, y: alphas.map(ratio).map(positive) },
          graphOf('Threshold τ', alphas, () => tau, 'guide'),
          ...chosen.map(({ label, alpha }) => graphOf(label, [alpha], ratio, 'points')),
          ...second.map((alpha) => graphOf('Second crossing', [alpha], ratio, 'points')),
        ],
      };
    },
  };
}

function rateFigure({ system, withNoise, delta }: TikhonovRun): FigureArtifact {
  return {
    id: 'rates',
    view: 'Regularisation',
    title: 'Error against the noise',
    caption:
      'The a posteriori rule attains the rate 2ν/(2ν + 1) without being told the smoothness ν: 2/3 for ν = 1, and 1/2 for ν = ½.',
    draw({ reference }) {
      const distance = distanceFrom(reference().solution[0], system.equation.domain);
      const deltas = decades(delta / 300, 30 * delta, 13);
      const errors = deltas.map((each) => {
        const data = withNoise(each);
        const errorAt = (alpha: number): number => distance(system.expand(regularised(data, alpha)));
        return new Map(choicesFor(system, data, each).map(({ label, alpha }) => [label, errorAt(alpha)]));
      });
      const curves = ['A posteriori', 'A priori'].map((label): FigureSeries => ({
        label,
        x: deltas,
        y: errors.map((byRule) => positive(byRule.get(label) ?? null)),
        style: 'marked',
      }));
      const anchor = [deltas.at(-1)!, 2 * Math.max(...errors.at(-1)!.values())] as const;
      return {
        x: { title: 'δ', log: true },
        y: { title: 'L² error', log: true },
        series: [
          ...curves,
          slopeGuide('2/3', 2 / 3, deltas[0], anchor),
          slopeGuide('1/2', 1 / 2, deltas[0], anchor),
        ],
      };
    },
  };
}

function breakdownFigure({ system, spectrum }: TikhonovRun): FigureArtifact {
  return {
    id: 'breakdown',
    view: 'Regularisation',
    title: 'Augmentation against the direct solve',
    caption: 'Augmentation breaks down once α is smaller than what the coarse level k leaves out of K*K.',
    draw() {
      const alphas = decades(1e-12 * spectrum.sigma[0] ** 2, spectrum.sigma[0] ** 2, 25);
      const levels = [0, 1, 2, 3].filter((k) => k <= system.options.level);
      return {
        x: { title: 'α', log: true },
        y: { title: 'Relative distance, up to 1,000', log: true },
        series: levels.map((k) => {
          const augmentation = new Augmentation(spectrum, k);
          const gaps = alphas.map((alpha) => augmentation.solve(spectrum, alpha).gap);
          return { label: `k = ${k}`, x: alphas, y: gaps.map((gap) => positive(Math.min(gap, 1e3))) };
        }),
      };
    },
  };
}
