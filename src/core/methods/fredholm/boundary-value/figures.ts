import { cellSamples } from '../../../discretisation/cell-samples';
import { ANSWER_LABELS, brokenCurve } from '../../../discretisation/marching/curves';
import { thinned, uniformPoints } from '../../../numerics/approximation/interval';
import type { BoundaryValue } from '../../../problems/classes/boundary-value';
import { once } from '../../../support/cache';
import { graphOf, positive, type FigureArtifact, type FigureContext } from '../../descriptor/figure';
import { nestedMonitor } from '../../descriptor/monitor';
import { productScheme, type ProductScheme } from './scheme';
import { ProductSystem, type DerivativeSplines } from './system';

/** On a finer mesh the jumps cannot be seen. */
const MOST_CELLS_DRAWN = 8;
const REFERENCE_CELLS = 48;

const nameOf = ({ unknowns: [u] }: FigureContext, derivative: number): string =>
  `${u}${['', '′', '″', '‴'][derivative] ?? ` (derivative ${derivative})`}`;

export function boundaryValueFigures(
  equation: BoundaryValue,
  scheme: ProductScheme,
  knots: number[],
  { derivatives }: DerivativeSplines,
): FigureArtifact[] {
  const { order, domain } = equation;
  const [a, b] = domain;
  const at = (distance: number): number => Math.min(b, a + distance);
  const cells = Math.min(scheme.cells, MOST_CELLS_DRAWN);
  const coarse = once(() => {
    const system = new ProductSystem(equation, { ...scheme, cells });
    const { spline, derivatives: own } = system.solve(nestedMonitor());
    const iterate = (_cell: number, distance: number): number => own[order](at(distance));
    return { samples: cellSamples(system.knots, 25), answers: { spline, iterate } };
  });
  const curves = (change: (value: number, distance: number) => number | null) => {
    const { samples, answers } = coarse();
    return (['spline', 'iterate'] as const).map((answer) =>
      brokenCurve(ANSWER_LABELS[answer], a, samples, (j, d) => change(answers[answer](j, d), d)),
    );
  };
  return [
    {
      id: 'derivatives',
      view: 'Solution',
      title: 'The solution and its derivatives, above the mesh',
      caption:
        'A singular kernel shows at both ends of the highest derivative. Each integration hides it more.',
      draw(context) {
        const shown = thinned(knots, 129).map(at);
        const x = [...uniformPoints(domain, 161), ...shown].sort((p, q) => p - q);
        const graphs = derivatives.map((u, i) => graphOf(nameOf(context, i), x, u));
        const heights = graphs.flatMap(({ y }) => y.filter((value) => value !== null));
        const [low, high] = [Math.min(...heights), Math.max(...heights)];
        return {
          x: { title: context.variable },
          y: { title: `${context.unknowns[0]} and its derivatives` },
          series: [...graphs, graphOf('Knots', shown, () => low - 0.08 * (high - low), 'points')],
        };
      },
    },
    {
      id: 'spline-and-iterate',
      view: 'Solution',
      title: 'The highest derivative: spline and iterate',
      caption: `On ${cells} cells. The spline jumps at the knots; put through the equation once more, it is continuous.`,
      draw: (context) => ({
        x: { title: context.variable },
        y: { title: nameOf(context, order) },
        series: curves((value) => value),
      }),
    },
    {
      id: 'spline-and-iterate-errors',
      view: 'Error',
      title: 'The highest derivative: errors of spline and iterate',
      caption: `On ${cells} cells, against the iterate of a higher order on ${REFERENCE_CELLS}.`,
      draw(context) {
        const finer = productScheme(equation, {
          cells: REFERENCE_CELLS,
          points: Math.min(8, scheme.eta.length + 2),
        });
        const reference = new ProductSystem(equation, finer).solve(nestedMonitor()).derivatives[order];
        return {
          x: { title: context.variable },
          y: { title: `Error of ${nameOf(context, order)}`, log: true },
          series: curves((value, d) => positive(Math.abs(value - reference(at(d))))),
        };
      },
    },
  ];
}
