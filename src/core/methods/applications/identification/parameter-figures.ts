import { uniformPoints } from '../../../numerics/approximation/interval';
import { attempt, Failure } from '../../../support/failure';
import { formatShare } from '../../../support/format';
import { graphOf, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import { checkErrors, withNoise } from './model';
import { PAPER_PARAMETERS, paperPenalty } from './oscillator';
import { movedTo } from './penalty';
import { SEARCHED } from './rule';
import type { Identification } from './run';

const AXIS = { title: 'λ₁, with the other parameters in proportion', log: true };

const lambdaGrid = (count: number): number[] => uniformPoints(SEARCHED, count).map((power) => 10 ** power);

/** The rule's choice, and the value in use if that is another. */
function marks({ penalty, ruled }: Identification, height: (lambda: number) => number): FigureSeries[] {
  const [used, chosen] = [penalty.lambdas[0], ruled().lambdas[0]];
  const own = used === chosen ? [] : [graphOf('λ₁ in use', [used], height, 'points')];
  return [graphOf('the rule’s λ₁', [chosen], height, 'points'), ...own];
}

export function likelihoodFigure(run: Identification): FigureArtifact {
  return {
    id: 'likelihood',
    view: 'Regularisation',
    title: 'Choice by maximum likelihood',
    caption:
      'The rule sees only the fitted record and takes the lowest point, which moves right as the noise grows.',
    draw() {
      const criterion = (lambda: number): number =>
        run.model.criterion()(movedTo(run.ruled(), lambda), run.output);
      return {
        x: AXIS,
        y: { title: 'criterion', log: true },
        series: [graphOf('criterion', lambdaGrid(29), criterion), ...marks(run, criterion)],
      };
    },
  };
}

export function errorCurveFigure(run: Identification): FigureArtifact {
  const { model, penalty, output, options } = run;
  const error = (compress: boolean) => (lambda: number) => {
    const solution = attempt(() => model.fit(movedTo(penalty, lambda), output, compress));
    return solution instanceof Failure ? NaN : Math.max(...checkErrors(model, solution));
  };
  return {
    id: 'errors-by-lambda',
    view: 'Regularisation',
    title: 'Error of prediction, full and compressed',
    caption: 'Compression is harmless while λ outweighs the blocks that it drops, and fails below that.',
    draw: () => ({
      x: AXIS,
      y: { title: run.isExample ? 'largest of e₁ to e₄' : 'error on the rows held back', log: true },
      series: [
        graphOf('full', lambdaGrid(15), error(false)),
        graphOf('compressed', lambdaGrid(15), error(true)),
        ...marks(run, error(options.compress)),
      ],
    }),
  };
}

/** The paper's Tables 7 and 9, at the levels in use. */
export function parameterCountFigures({ model, options }: Identification): FigureArtifact[] {
  return PAPER_PARAMETERS.map(({ noise, sets }) => ({
    id: `parameter-counts-${100 * noise}`,
    view: 'Regularisation',
    title: `The paper’s parameters, ${noise > 0 ? formatShare(noise) : 'no'} noise`,
    caption:
      noise > 0
        ? 'A single parameter that tames the higher kernels smothers the first; separate ones need not.'
        : 'A parameter for each kernel beats a single one; the five were tuned to the paper’s own setting, which is not known.',
    draw: () => ({
      x: { title: 'test input', categories: model.checks.map(({ label }) => label) },
      y: { title: 'relative error' },
      series: sets.map((set) => ({
        label: set.length === 1 ? '1 parameter' : `${set.length} parameters`,
        x: model.checks.map((_, k) => k),
        y: checkErrors(
          model,
          model.fit(paperPenalty(set), withNoise(model.output, noise, options.seed), false),
        ),
        style: 'bars',
      })),
    }),
  }));
}
