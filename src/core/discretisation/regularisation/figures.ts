import { graphOf, positive, type FigureArtifact, type FigureSeries } from '../../methods/descriptor/figure';
import {
  compositeNodes,
  uniformPoints,
  type Interval,
  type RealFunction,
} from '../../numerics/approximation/interval';
import { norm2 } from '../../numerics/linalg/vector';
import { once } from '../../support/cache';
import { attempt, Failure } from '../../support/failure';
import { formatError } from '../../support/format';
import { crossValidation, RULES } from './rules';
import { components, parameterGrid, residualNorm, type SingularSystem } from './spectrum';

/** The solutions of one regularised problem for every value of its parameter. */
export interface Family {
  /** The parameter's letter. */
  symbol: string;
  domain: Interval;
  spectrum: () => SingularSystem;
  solutionAt: (alpha: number) => RealFunction;
  /** The parameter of the result. */
  used: number;
  /** What the method's own rules choose. */
  choices: () => Choice[];
}

export interface Choice {
  label: string;
  alpha: number;
}

/** The distance from `target` in L², by the midpoint rule. */
export function distanceFrom(
  target: RealFunction,
  domain: Interval,
  cells = 600,
): (u: RealFunction) => number {
  const points = compositeNodes(domain, cells, [0.5]);
  const values = points.map((t) => target(t));
  const weight = Math.sqrt((domain[1] - domain[0]) / points.length);
  return (u) => weight * norm2(points.map((t, i) => u(t) - values[i]));
}

/** Points that are evenly spaced on a logarithmic axis. */
export const decades = (from: number, to: number, count: number): number[] =>
  uniformPoints([Math.log(from), Math.log(to)], count).map(Math.exp);

/** A line of this slope on logarithmic axes, from `least` to the point (x, y), with its name written on it. */
export function slopeGuide(
  name: string,
  slope: number,
  least: number,
  [x, y]: readonly [number, number],
): FigureSeries {
  const line = graphOf('Slopes', decades(least, x, 9), (at) => y * (at / x) ** slope, 'guide');
  return { ...line, text: line.x.map((_, i) => (i === 1 ? name : '')) };
}

/** The reconstruction, its error against the parameter, the L-curve, cross-validation and the Picard plot. */
export function regularisationFigures(family: Family): FigureArtifact[] {
  const { symbol, domain, spectrum, solutionAt, used } = family;
  const view = 'Regularisation';
  const choices = once((): Choice[] => [
    ...family.choices(),
    { label: 'GCV', alpha: RULES.gcv(spectrum()) },
    { label: 'L-curve corner', alpha: RULES['l-curve'](spectrum()) },
  ]);
  const grid = (count: number): number[] => {
    const marked = [used, ...choices().map(({ alpha }) => alpha)];
    const all = parameterGrid(spectrum(), 2, marked);
    const least = Math.max(all[0], 1e-4 * Math.min(...marked));
    return decades(least, all[1], count);
  };
  /** A curve along the parameter, with every rule's choice and the value in use marked on it. */
  const marked = (label: string, x: RealFunction, y: RealFunction): FigureSeries[] => {
    const along = (name: string, alphas: number[], style?: FigureSeries['style']): FigureSeries => ({
      label: name,
      x: alphas.map(x),
      y: alphas.map((alpha) => positive(y(alpha))),
      style,
    });
    const marks = choices().map((choice) =>
      choice.alpha === used ? { ...choice, label: `${choice.label}, in use` } : choice,
    );
    if (marks.every(({ alpha }) => alpha !== used)) marks.push({ label: 'In use', alpha: used });
    return [along(label, grid(80)), ...marks.map((m) => along(m.label, [m.alpha], 'points'))];
  };
  const parameterAxis = { title: symbol, log: true };
  return [
    {
      id: 'reconstruction',
      view,
      title: 'Reconstruction',
      caption: `A larger ${symbol} smooths detail away, and a smaller one lets the errors of the data in.`,
      draw({ variable, unknowns, reference }) {
        const points = uniformPoints(domain, 401);
        const known = attempt(reference);
        const exact = known instanceof Failure || !known.isExact ? [] : known.solution;
        return {
          x: { title: variable },
          y: { title: unknowns[0] },
          series: [
            graphOf(`${symbol} = ${formatError(used, 1)}`, points, solutionAt(used)),
            graphOf(`30${symbol}`, points, solutionAt(30 * used), 'faint'),
            graphOf(`${symbol}/30`, points, solutionAt(used / 30), 'faint'),
            ...exact.map((u) => graphOf('Exact', points, u, 'guide')),
          ],
        };
      },
    },
    {
      id: 'parameter-error',
      view,
      title: `Error against ${symbol}`,
      caption:
        'On the left the noise dominates, and on the right the smoothing; a good rule lands near the bottom.',
      draw({ reference }) {
        const known = attempt(reference);
        const isExact = !(known instanceof Failure) && known.isExact;
        const distance = distanceFrom(isExact ? known.solution[0] : solutionAt(used), domain);
        // Without an exact solution, the step to the next parameter stands in for the error.
        const error = (alpha: number): number =>
          (isExact ? distance : distanceFrom(solutionAt(4 * alpha), domain))(solutionAt(alpha));
        const series = marked(isExact ? 'Error' : 'Change', (alpha) => alpha, error);
        const errors = series[0].y.map((y) => y ?? Infinity);
        const best = errors.indexOf(Math.min(...errors));
        if (isExact)
          series.push({ label: 'Best', x: [series[0].x[best]], y: [series[0].y[best]], style: 'points' });
        // Drawn once more, so that no other mark hides it.
        series.push(series.find(({ x }) => x.length === 1 && x[0] === used)!);
        const title = isExact ? 'L² error' : `L² change from ${symbol} to 4${symbol}`;
        return { x: parameterAxis, y: { title, log: true }, series };
      },
    },
    {
      id: 'l-curve',
      view,
      title: 'L-curve',
      caption: 'Past the corner, a slightly better fit costs a far larger solution.',
      draw: () => ({
        x: { title: 'Norm of the residual', log: true },
        y: { title: 'Norm of the solution', log: true },
        series: marked(
          'L-curve',
          (alpha) => residualNorm(spectrum(), alpha),
          (alpha) => norm2(components(spectrum(), alpha)),
        ),
      }),
    },
    {
      id: 'gcv',
      view,
      title: 'Generalised cross-validation',
      caption: 'Its minimum needs no noise level, but it is flat, and misleads unless the noise is white.',
      draw: () => ({
        x: parameterAxis,
        y: { title: 'Predicted mean square error', log: true },
        series: marked(
          'GCV function',
          (alpha) => alpha,
          (alpha) => crossValidation(spectrum(), alpha),
        ),
      }),
    },
    {
      id: 'picard',
      view,
      title: 'Picard plot',
      caption: `The data’s coefficients must fall faster than the singular values; where they level off they are noise, and √${symbol} should cut there.`,
      draw() {
        const { sigma, beta } = spectrum();
        const x = sigma.map((_, j) => j + 1);
        const of = (label: string, y: number[], style: FigureSeries['style']): FigureSeries => ({
          label,
          x,
          y: y.map((value) => positive(Math.abs(value))),
          style,
        });
        const ratios = beta.map((value, j) => value / sigma[j]);
        return {
          x: { title: 'Index j' },
          y: { title: 'Size', log: true },
          series: [
            of('Singular value σⱼ', sigma, 'marked'),
            of('Data |uⱼ·f|', beta, 'points'),
            of('Solution |uⱼ·f|/σⱼ', ratios, 'points'),
            graphOf(`√${symbol}`, x, () => Math.sqrt(used), 'guide'),
          ],
        };
      },
    },
  ];
}
