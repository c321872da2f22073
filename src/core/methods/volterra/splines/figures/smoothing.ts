import type { Collocation } from '../../../../discretisation/marching/collocation';
import { withinRange } from '../../../../discretisation/marching/options';
import { thinned, uniformPoints } from '../../../../numerics/approximation/interval';
import { powerMap } from '../../../../numerics/approximation/mesh';
import type { Volterra } from '../../../../problems/classes/volterra';
import { formatNumber } from '../../../../support/format';
import type { FigureArtifact, FigureSeries } from '../../../descriptor/figure';
import { splineOrder, type SplineScheme } from '../orders';

export function smoothedSolution(collocation: Collocation, { smoothing }: SplineScheme): FigureArtifact {
  const { start, length } = collocation.equation;
  return {
    id: 'smoothed-solution',
    view: 'Solution',
    title: 'Before and after the change of variable',
    caption: `The power ρ = ${formatNumber(smoothing)} stretches the left end until the solution is flat there. The dots are collocation points.`,
    draw({ variable, unknowns: [u] }) {
      const map = powerMap(length, smoothing);
      const even = uniformPoints([0, length], 201);
      const distances = [...even, ...even.map((sigma) => map.forward(sigma))].sort((x, y) => x - y);
      const nodes = thinned(
        collocation.cells.flatMap(({ points }) => [...points]),
        200,
      );
      const curves = (label: string, place: (distance: number) => number): FigureSeries[] =>
        [distances, nodes].map((at) => ({
          label,
          x: at.map((d) => start + place(d)),
          y: at.map((d) => collocation.spline(d)),
          style: at === nodes ? 'points' : 'line',
        }));
      return {
        x: { title: `${variable}, or σ with ${variable} = φ(σ)` },
        y: { title: u },
        series: [...curves(`${u}(${variable})`, (d) => d), ...curves(`${u}(φ(σ))`, (d) => map.inverse(d))],
      };
    },
  };
}

export function orderMap(equation: Volterra, scheme: SplineScheme): FigureArtifact {
  return {
    id: 'order-map',
    view: 'Error',
    title: 'Predicted order by smoothing and grading',
    caption:
      'For a solution that starts like the power γ, the order is min(m, ρrγ): the two remedies multiply.',
    draw() {
      const needed = scheme.eta.length / equation.regularity();
      const axisTo = (own: number): number[] =>
        uniformPoints([1, 1.1 * Math.max(3, own, withinRange(needed))], 60);
      const [x, y] = [axisTo(scheme.smoothing), axisTo(scheme.grading)];
      const z = y.map((grading) =>
        x.map((smoothing) => splineOrder(equation, { ...scheme, smoothing, grading })),
      );
      const series: FigureSeries[] = [
        { label: 'This solve', x: [scheme.smoothing], y: [scheme.grading], style: 'points' },
      ];
      if (needed > 1) {
        const rhos = uniformPoints([0, 1], 60).map((share) => needed ** share);
        series.push({ label: 'ρr = m/γ', x: rhos, y: rhos.map((rho) => needed / rho), style: 'guide' });
      }
      return {
        x: { title: 'Smoothing ρ' },
        y: { title: 'Grading r' },
        series,
        map: { label: 'Order', x, y, z },
      };
    },
  };
}
