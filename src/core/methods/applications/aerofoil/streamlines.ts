import { uniformPoints } from '../../../numerics/approximation/interval';
import { complex, difference, modulus, polar, scaled, times, type Complex } from '../../../numerics/complex';
import type { Vector } from '../../../numerics/linalg/vector';
import { integrateOde } from '../../../numerics/nonlinear/runge-kutta';
import { signChanges } from '../../../numerics/nonlinear/sign-changes';
import { extentOf, pointsOn } from '../../../problems/applications/aerofoil/body';
import type { FigureArtifact, FigureSeries } from '../../descriptor/figure';
import type { PanelGrids } from './panels';

/** In radii of the body: half the width and height in sight, how far lines are drawn, and the flux between two. */
const [WIDTH, HEIGHT, REACH, SPACING] = [1.5, 1.05, 2.8, 0.125];

/**
 * The flow off the body. Constant doublets are a point vortex at each node, as strong as the jump of μ there.
 * With lift, the wake cancels the vortex at the trailing edge: that is the Kutta condition.
 */
function flowField(
  grids: PanelGrids,
  mu: Vector,
): { stream: (z: Complex) => number; velocity: (z: Complex) => Complex } {
  const { map, incidence } = grids.body;
  const { nodes } = grids.at(Math.log2(mu.length));
  const vortices = mu.map((value, j) =>
    j === 0 && grids.hasLift ? 0 : (mu.at(j - 1)! - value) / (2 * Math.PI),
  );
  const far = polar(1, incidence);
  return {
    stream(z) {
      const w = map?.(z).w ?? z;
      let sum = w.im * far.re - w.re * far.im;
      for (let j = 0; j < nodes.length; j++)
        sum += (vortices[j] / 2) * Math.log((w.re - nodes[j].re) ** 2 + (w.im - nodes[j].im) ** 2);
      return sum;
    },
    velocity(z) {
      const { w, slope } = map?.(z) ?? { w: z, slope: complex(1) };
      let { re, im } = far;
      for (let j = 0; j < nodes.length; j++) {
        const x = w.re - nodes[j].re;
        const y = w.im - nodes[j].im;
        const weight = vortices[j] / (x * x + y * y);
        re += weight * y;
        im -= weight * x;
      }
      return times(complex(re, im), complex(slope.re, -slope.im));
    },
  };
}

/** As in a wind tunnel: the stream runs from left to right, and the body is turned about its middle. */
export function streamlineFigure(grids: PanelGrids, mu: Vector): FigureArtifact {
  const { outline, incidence, name } = grids.body;
  return {
    id: 'streamlines',
    view: 'Solution',
    title: 'Streamlines',
    caption: `The stream comes from the left, and is faster where the lines crowd. ${grids.hasLift ? 'It leaves the trailing edge smoothly, which fixes the lift.' : 'It has no circulation, so there is no lift.'}`,
    draw() {
      const points = pointsOn(outline, 400);
      const { centre, radius } = extentOf(points);
      const { stream, velocity } = flowField(grids, mu);
      const back = polar(1, -incidence);
      const fromTunnel = (x: number, y: number): Complex =>
        difference(centre, times(complex(x, y), polar(-radius, incidence)));
      const direction = (_length: number, at: Vector): Vector => {
        const v = times(velocity(fromTunnel(at[0], at[1])), back);
        return Float64Array.of(v.re / modulus(v), v.im / modulus(v));
      };
      // The lines straddle the one that meets the body, which would end in a stagnation point.
      const onBody = pointsOn(outline, 8, 4 / mu.length).reduce((sum, z) => sum + stream(z) / 8, 0);
      const linesAway = (y: number): number => (stream(fromTunnel(-REACH, y)) - onBody) / (SPACING * radius);
      // Circulation brings the lines in from one side, and sends them a longer way round.
      const detour = grids.hasLift ? (mu[0] - mu[mu.length - 1]) / (4 * radius) : 0;
      const starts = signChanges(
        (y) => Math.cos(Math.PI * linesAway(y)),
        [-0.8 * REACH - Math.max(detour, 0), 0.8 * REACH - Math.min(detour, 0)],
        200,
      );
      const lines = starts.map((y) => {
        const lengths = uniformPoints(
          [0, 2.2 * REACH + 2.5 * Math.abs(detour)],
          Math.abs(linesAway(y)) < 4 + 8 * Math.abs(detour) ? 180 : 50,
        );
        const path = integrateOde(direction, Float64Array.of(-REACH, y), lengths, 1e-5);
        return path.map((at) => scaled(complex(at[0], at[1]), radius));
      });
      const series = (label: string, path: Complex[], style: FigureSeries['style']): FigureSeries => ({
        label,
        x: path.map(({ re }) => re),
        y: path.map(({ im }) => im),
        style,
      });
      const turned = [...points, points[0]].map((z) => times(difference(z, centre), back));
      return {
        x: { title: 'along the stream', range: [-WIDTH * radius, WIDTH * radius] },
        y: { title: 'across the stream', range: [-HEIGHT * radius, HEIGHT * radius] },
        isSquare: true,
        series: [
          series(name, turned, 'region'),
          ...lines.map((line) => series('streamlines', line, 'faint')),
        ],
      };
    },
  };
}
