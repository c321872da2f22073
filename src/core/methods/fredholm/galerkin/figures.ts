import { compositeNodes, uniformPoints } from '../../../numerics/approximation/interval';
import { addScaled, type Vector } from '../../../numerics/linalg/vector';
import { waveletSum } from '../../../numerics/wavelets/orthonormal';
import { attempt, Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import {
  graphOf,
  positive,
  referenceSolution,
  type FigureArtifact,
  type FigureSeries,
} from '../../descriptor/figure';
import { nestedMonitor } from '../../descriptor/monitor';
import { augment } from './augment';
import { GalerkinDiscretisation } from './discretisation';
import { InnerProductRule } from './grid';
import type { GalerkinOptions } from './options';
import { solveByKrylov, sweep } from './solvers';

/** Figures that solve again do so on this level, where single cells can still be seen. */
const SHOWN_LEVEL = 4;
const STUDY_LEVELS = [3, 4, 5, 6, 7, 8];
const BASES = [
  ['tails', 'with tails'],
  ['printed', 'as printed'],
] as const;

export function galerkinFigures(discretisation: GalerkinDiscretisation, x: Vector): FigureArtifact[] {
  const always = [meanSquareErrors(discretisation), sweeps(discretisation)];
  if (discretisation.tails.length === 0) return always;
  return [parts(discretisation, x), endErrors(discretisation), shrinkingTail(discretisation), ...always];
}

function variant(
  { equation, options }: GalerkinDiscretisation,
  changes: Partial<GalerkinOptions>,
): GalerkinDiscretisation {
  return new GalerkinDiscretisation(equation, { ...options, ...changes }, nestedMonitor());
}

/** The series that can be computed: a coarse system may be singular where the user's is not. */
function unlessSingular(series: () => FigureSeries): FigureSeries[] {
  const made = attempt(series);
  return made instanceof Failure ? [] : [made];
}

/** With and without the singular functions, if there are any. */
function spacesOf({ terms }: GalerkinDiscretisation): { label: string; singular: number }[] {
  const plain = { label: 'Piecewise linear', singular: 0 };
  return terms.length ? [plain, { label: 'With singular functions', singular: terms.length }] : [plain];
}

function parts(discretisation: GalerkinDiscretisation, x: Vector): FigureArtifact {
  return {
    id: 'parts',
    view: 'Solution',
    title: 'The singular and the piecewise linear part',
    caption:
      'The singular functions take the steep slopes at the ends, and leave the wavelets a smoother function.',
    draw({ variable, unknowns }) {
      const { singular, linear, whole } = discretisation.expand(x);
      const points = uniformPoints(discretisation.equation.domain, 401);
      return {
        x: { title: variable },
        y: { title: unknowns[0] },
        series: [
          graphOf('Singular part', points, singular),
          graphOf('Piecewise linear part', points, linear),
          graphOf('Their sum', points, whole, 'guide'),
        ],
      };
    },
  };
}

function endErrors(discretisation: GalerkinDiscretisation): FigureArtifact {
  return {
    id: 'end-errors',
    view: 'Error',
    title: `The error with and without singular functions, on ${2 ** SHOWN_LEVEL} cells`,
    caption: 'Where the solution is singular, piecewise linear functions alone leave a spike at each end.',
    draw(context) {
      const shares = uniformPoints([1e-6, 1 - 1e-6], 13);
      const points = [...compositeNodes(discretisation.equation.domain, 2 ** SHOWN_LEVEL, shares)];
      const reference = points.map((t) => referenceSolution(context)(t));
      return {
        x: { title: context.variable },
        y: { title: `Error in ${context.unknowns[0]}` },
        series: spacesOf(discretisation).flatMap(({ label, singular }) =>
          unlessSingular(() => {
            const coarse = variant(discretisation, { level: SHOWN_LEVEL, singular });
            const u = coarse.expand(solveByKrylov(coarse)).whole;
            return { label, x: points, y: points.map((t, k) => u(t) - reference[k]) };
          }),
        ),
      };
    },
  };
}

function shrinkingTail({ equation: { domain }, functions, terms }: GalerkinDiscretisation): FigureArtifact {
  const [{ power, logs }] = terms;
  return {
    id: 'tails',
    view: 'Basis',
    title: 'The first singular function and its tails',
    caption: `v = d${power === 1 ? '' : `^${formatNumber(power, 3)}`}${logs ? ' log d' : ''}, with d the share of the way from the left end. Its tail is what the wavelets miss, and shrinks into the first cell.`,
    draw({ variable }) {
      const [a, b] = domain;
      const v = (t: number): number => functions.at((t - a) / (b - a))[0];
      const points = uniformPoints([0, 1], 401).map((share) => a + (b - a) * share ** 2);
      const tails = [0, 1, 2, 3].map((level) => {
        const grid = new InnerProductRule(domain, level);
        const projection = waveletSum(grid.coefficients(grid.t.map(v)));
        return graphOf(`Tail beyond level ${level}`, points, (t) => v(t) - projection((t - a) / (b - a)));
      });
      return {
        x: { title: variable },
        y: { title: 'v' },
        series: [graphOf('v', points, v, 'guide'), ...tails],
      };
    },
  };
}

function meanSquareErrors(discretisation: GalerkinDiscretisation): FigureArtifact {
  return {
    id: 'mean-square-errors',
    view: 'Error',
    title: 'The error in L², the paper’s norm',
    caption: `With a logarithmic kernel the slope is 2 for the enriched space, and 1.5 without it or for augmentation as printed. Augmentation starts from level ${STUDY_LEVELS[0]}.`,
    draw(context) {
      const { domain, source } = discretisation.equation;
      const finest = STUDY_LEVELS.at(-1)!;
      const grid = new InnerProductRule(domain, finest, source.breaks);
      const reference = grid.t.map((t) => referenceSolution(context)(t));
      const curve = (label: string, runs: [GalerkinDiscretisation, Vector][]): FigureSeries => ({
        label,
        x: runs.map(([, x]) => x.length),
        y: runs.map(([space, x]) =>
          positive(
            Math.sqrt(domain[1] - domain[0]) *
              grid.norm(addScaled(grid.t.map(space.expand(x).whole), -1, reference)),
          ),
        ),
        style: 'marked',
      });
      const spaces = spacesOf(discretisation).map(({ label, singular }) => ({
        label,
        space: variant(discretisation, { level: finest, singular }),
      }));
      const solved = spaces.flatMap(({ label, space }) =>
        unlessSingular(() =>
          curve(
            label,
            STUDY_LEVELS.map((k) => [space, augment(space, k, 'tails', k)[0]]),
          ),
        ),
      );
      const { space } = spaces.at(-1)!;
      const augmented = BASES.slice(0, spaces.length).flatMap(([basis, name]) =>
        unlessSingular(() =>
          curve(
            `Augmentation ${name}`,
            augment(space, STUDY_LEVELS[0], basis).map((x) => [space, x]),
          ),
        ),
      );
      return {
        x: { title: 'N', log: true },
        y: { title: `L² error in ${context.unknowns[0]}`, log: true },
        series: [...solved, ...augmented],
      };
    },
  };
}

function sweeps(discretisation: GalerkinDiscretisation): FigureArtifact {
  const bases = BASES.slice(0, discretisation.tails.length ? 2 : 1);
  return {
    id: 'sweeps',
    view: 'Error',
    title: `Gauss–Seidel on ${2 ** SHOWN_LEVEL} cells`,
    caption:
      'A singular function lies almost in the span of the wavelets, so the sweeps stall unless its tail takes its place.',
    draw() {
      const coarse = variant(discretisation, { level: SHOWN_LEVEL });
      const series = bases.map(([basis, name]): FigureSeries => {
        const { residuals } = sweep(coarse, basis, 30).history;
        return {
          label: `Gauss–Seidel ${name}`,
          x: [...residuals.keys()],
          y: residuals.map(positive),
          style: 'marked',
        };
      });
      return { x: { title: 'Sweep' }, y: { title: 'Residual', log: true }, series };
    },
  };
}
