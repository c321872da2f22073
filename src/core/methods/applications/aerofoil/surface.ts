import { clamp, probePoints } from '../../../numerics/approximation/interval';
import { lagrangeBasis } from '../../../numerics/approximation/lagrange';
import { argument, difference, modulus, over, type Complex } from '../../../numerics/complex';
import { dot, maxNorm, type Vector } from '../../../numerics/linalg/vector';
import type { Body, ExactFlow } from '../../../problems/applications/aerofoil/body';
import { Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import { warn, type Warning } from '../../../support/warning';
import { matrixArtifact, type Artifacts, type IterationHistory } from '../../descriptor/artifacts';
import { graphOf, type FigureArtifact, type FigureSeries } from '../../descriptor/figure';
import type { Measure, Result } from '../../descriptor/result';
import type { PanelGrids } from './panels';
import { streamlineFigure } from './streamlines';

/** The speed is reported at the nodes of this many panels, which the default size and the two below it share. */
const REPORTED = 64;
/** An error above this share of the largest speed gets a warning. */
const ROUGH = 0.1;

/** The first node that counts. A trailing edge has no speed, and the share `margin` of the nodes after it is left out. */
const firstNode = (body: Body, n: number, margin = 0): number =>
  body.angleAt ? 0 : Math.max(1, Math.ceil(margin * n));

/** The clockwise velocity −dμ/ds at nodes 0 to N. The potential on the outside is −μ. */
function surfaceVelocity(grids: PanelGrids, mu: Vector): Vector {
  const { body } = grids;
  const n = mu.length;
  const { centres } = grids.at(Math.log2(n));
  const velocity = new Float64Array(n + 1);
  for (let j = firstNode(body, n); j <= n - firstNode(body, n); j++) {
    const [before, after] = [(j + n - 1) % n, j % n];
    const stretch = body.map ? modulus(body.map(body.outline(j / n)).slope) : 1;
    velocity[j] = (stretch * (mu[before] - mu[after])) / modulus(difference(centres[after], centres[before]));
  }
  if (Number.isFinite(maxNorm(velocity))) return velocity;
  throw new Failure(
    'not-finite',
    'Two panels of the contour coincide. Use formulas that keep moving along it.',
  );
}

/** The largest error of the nodal speeds, leaving out a share `margin` of the nodes on each side of a trailing edge. */
export function speedError(grids: PanelGrids, mu: Vector, exact: ExactFlow, margin = 0): number {
  const [n, first] = [mu.length, firstNode(grids.body, mu.length, margin)];
  const velocity = surfaceVelocity(grids, mu).subarray(first, n - first + 1);
  return maxNorm(velocity.map((value, j) => Math.abs(value) - exact.speed((first + j) / n)));
}

/** The fractions of the way round at which a grid of n panels has a speed, by increasing θ. */
function stations(body: Body, n: number, margin = 0): number[] {
  const first = firstNode(body, n, margin);
  const all = Array.from({ length: n + 1 - 2 * first }, (_, j) => (first + j) / n);
  return body.angleAt && body.angleAt(0) > body.angleAt(1) ? all.reverse() : all;
}

function speedFigure(
  body: Body,
  n: number,
  speedAt: (s: number) => number,
  exact?: ExactFlow,
): FigureArtifact {
  const { angleAt, outline } = body;
  const curve = (
    label: string,
    count: number,
    f: typeof speedAt,
    style: FigureSeries['style'],
  ): FigureSeries => {
    const points = stations(body, count);
    return { ...graphOf(label, points, f, style), x: points.map(angleAt ?? ((s) => outline(s).re)) };
  };
  return {
    id: 'speed',
    view: 'Solution',
    title: 'Surface speed',
    caption: angleAt
      ? 'The speed is zero at the stagnation points, and greatest where the stream turns most sharply.'
      : 'Both sides, from the nose to the trailing edge. Faster flow has lower pressure, so a gap between the sides is a force.',
    draw: () => ({
      x: { title: angleAt ? 'θ' : 'x, along the chord' },
      y: { title: 'speed over that of the stream' },
      series: [
        curve(`${n} panels`, Math.min(n, 1024), speedAt, n > 64 ? 'line' : 'marked'),
        ...(exact ? [curve('exact', clamp(n, 256, 1024), exact.speed, 'guide')] : []),
      ],
    }),
  };
}

/** In radians: a slope of this size changes the speed by a few per cent. */
const RIPPLE = 0.02;

/**
 * Whether the contour's direction strays from the arc that the corners of the panels suggest. Every grid can meet ripples
 * at one phase, and then all agree on the flow round a contour without them.
 */
function hasUnseenRipples({ outline }: Body, n: number): boolean {
  const chord = (from: number, to: number): Complex => difference(outline(to), outline(from));
  const angle = (z: Complex, w: Complex): number => argument(over(z, w));
  const sides = Array.from({ length: n }, (_, j) => chord(j / n, (j + 1) / n));
  return probePoints([0, 1], n).some((s, j) => {
    const [before, after] = [angle(sides[j], sides.at(j - 1)!), angle(sides[(j + 1) % n], sides[j])];
    const onArc = ((s * n - j - 0.5) * (before + after)) / 2;
    const slack = RIPPLE + Math.abs(after - before) + Math.abs(before + after) / 4;
    return Math.abs(angle(chord(s, s + 1e-3 / n), sides[j]) - onArc) > slack;
  });
}

interface Solved {
  mu: Vector;
  iterations: IterationHistory[];
  figures: FigureArtifact[];
  /** As for `speedError`. */
  margin?: number;
  /** The method's own. */
  warnings?: Warning[];
  /** All measures, given the one that every method has. */
  measures?: (largestSpeed: Measure, exact?: ExactFlow) => Measure[];
}

/** What every panel method reports of its doublet density. */
export function flowResult(
  grids: PanelGrids,
  {
    mu,
    iterations,
    figures,
    margin,
    warnings: own = [],
    measures = (largestSpeed) => [largestSpeed],
  }: Solved,
): Omit<Result<ExactFlow>, 'converged'> {
  const { body } = grids;
  const n = mu.length;
  const velocity = surfaceVelocity(grids, mu);
  // Straight lines between the nodes would add more than the error of the panels.
  const cubic = lagrangeBasis([0, 1, 2, 3]);
  const speedAt = (s: number): number => {
    const first = clamp(Math.floor(s * n) - 1, firstNode(body, n), n - 3 - firstNode(body, n));
    return Math.abs(dot(cubic.at(s * n - first), velocity.subarray(first, first + 4)));
  };
  const points = stations(body, REPORTED, margin);
  const largest = { name: 'largestSpeed', label: 'Largest speed', value: maxNorm(velocity) };
  const warnings = [...(body.warnings ?? [])];
  if (body.isTyped && warnings.length === 0 && hasUnseenRipples(body, n))
    warnings.push(
      warn(
        'unresolved',
        `The contour has ripples that ${n} panels pass over, so the speed is that of a smoother one. Use more panels.`,
      ),
    );
  const caption =
    body.angleAt || body.map
      ? 'The angle under which the centre of a panel sees each other panel, over π. It is largest where the body is thin.'
      : 'The angle under which the centre of a panel sees each other panel, over π. Facing panels make the strong anti-diagonal, which tends to 1 − k at the trailing edge.';
  const artifacts = (exact?: ExactFlow): Artifacts => ({
    matrices: [matrixArtifact('K', 'K', caption, grids.at(Math.log2(n)).matrix)],
    iterations,
    figures: [streamlineFigure(grids, mu), speedFigure(body, n, speedAt, exact), ...figures],
  });
  return {
    n,
    nonzeros: n * n,
    solution: [],
    warnings: [...warnings, ...own],
    measures: measures(largest),
    curves: {
      variable: body.angleAt ? 'θ' : 's',
      points: body.angleAt ? points.map(body.angleAt) : points,
      values: { speed: points.map(speedAt) },
    },
    artifacts: artifacts(),
    against(exact) {
      const error = speedError(grids, mu, exact, margin);
      const rough = warn(
        'unresolved',
        `${n} panels do not resolve this ${body.name}: the speed is off by up to ${formatError(error)}. Use more panels, or a thicker shape.`,
      );
      return {
        error,
        warnings: [...warnings, ...(error > ROUGH * largest.value ? [rough] : []), ...own],
        measures: measures(largest, exact),
        artifacts: artifacts(exact),
      };
    },
  };
}
