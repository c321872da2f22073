import { checkpointsOf, onDomain } from '../../../discretisation/cell-samples';
import { centralPartFigures } from '../../../discretisation/central-part/figures';
import { leastFlatness } from '../../../discretisation/central-part/options';
import { Collocation } from '../../../discretisation/marching/collocation';
import { cellsBetween } from '../../../discretisation/space';
import { betaMap } from '../../../numerics/approximation/beta-map';
import { centralStencil } from '../../../numerics/approximation/central-stencil';
import { gradedMesh } from '../../../numerics/approximation/mesh';
import { familyNodes } from '../../../numerics/approximation/nodes';
import type { Vector } from '../../../numerics/linalg/vector';
import { newton } from '../../../numerics/nonlinear/newton';
import type { Volterra } from '../../../problems/classes/volterra';
import { Failure } from '../../../support/failure';
import { denseArtifact } from '../../descriptor/artifacts';
import { nestedMonitor, type Monitor } from '../../descriptor/monitor';
import type { Result } from '../../descriptor/result';
import { defineMethod } from '../../descriptor/solver';
import {
  centralPartVolterraDescriptor,
  MOST_VOLTERRA_FLATNESS,
  type CentralVolterraOptions,
} from './descriptors';
import { CentralSystem, NODES_PER_CELL } from './system';

export const centralPartVolterra = defineMethod(centralPartVolterraDescriptor, {
  order(equation, options) {
    // A stencil that reaches past an end takes v for constant there, so even a linear u counts as rough.
    const exponent = Math.min(equation.regularity(), options.stencil > 2 ? 1 : Infinity);
    return Math.min(options.stencil, flatnessOf(equation, options) * exponent);
  },
  cost({ cells, stencil }, { g, terms, linear }) {
    const n = (cells + 1) * g.length;
    const nodes = Math.max(1, terms.length) * cells * ((NODES_PER_CELL * cells) / 2 + 1000);
    return {
      n,
      entries: n * n,
      bytes: 8 * n * n + 40_000 * cells * (terms.length + 1),
      operations: (linear ? 1 : 3) * (nodes * (500 + 40 * stencil) + (2 / 3) * n ** 3),
    };
  },
  solve,
});

/** The least whole p > m/(1 − ν), for a solution no worse than t^(1−ν). */
function flatnessOf({ nu, regularity }: Volterra, { stencil, flatness }: CentralVolterraOptions): number {
  return flatness ?? Math.min(MOST_VOLTERRA_FLATNESS, leastFlatness(stencil, Math.min(1 - nu, regularity())));
}

function solve(equation: Volterra, options: CentralVolterraOptions, monitor: Monitor): Result {
  const { cells, stencil: m } = options;
  const { g, start, length, linear } = equation;
  const smoothing = flatnessOf(equation, options);
  const scheme = { cells, smoothing, map: betaMap(smoothing, smoothing), stencil: centralStencil(m, cells) };
  const system = new CentralSystem(equation, scheme, monitor);
  const knots = system.knots.map(({ x }) => length * x);
  const { status, x, residuals } = monitor.stage('solve', () =>
    newton((v) => system.state(v), linear ? system.data : marchedStart(equation, knots), { linear }),
  );
  if (status !== 'converged')
    throw linear
      ? new Failure('singular', 'The collocation equations are singular, or overflow. Use more cells.')
      : new Failure(
          'diverged',
          'Newton’s method diverged: the solution may blow up, or leave the domain of the nonlinearity. Shorten the interval, or use more cells.',
        );

  const values = g.map((_, k) => x.filter((_value, index) => index % g.length === k));
  const reach = (i: number): number => (i === 0 ? 0 : Math.min(cells, i - 1 + Math.floor(m / 2)));
  const caption =
    'The collocation equations, linearised at the solution. A stencil of m knots adds ⌊m/2⌋ − 1 diagonals above the main one.';
  return {
    solution: values.map((v) =>
      onDomain(equation, (t) =>
        scheme.stencil.interpolate(v, scheme.map.inverse(t / length, (length - t) / length)),
      ),
    ),
    n: x.length,
    nonzeros: knots.reduce((sum, _, i) => sum + (reach(i) + 1) * g.length ** 2, 0),
    converged: true,
    warnings: [],
    chosen: { flatness: smoothing },
    checkpoints: checkpointsOf(start, knots),
    artifacts: {
      mesh: { knots, nodes: knots },
      matrices: [
        denseArtifact({ id: 'system', label: 'System', caption }, x.length, () => system.jacobian(x)),
      ],
      iterations: linear ? undefined : [{ label: 'Newton', residuals }],
      figures: centralPartFigures([start, start + length], scheme, values[0]),
    },
  };
}

/** All the knots are solved for at once, so Newton's method starts from a rough solution that followed its branch. */
function marchedStart(equation: Volterra, knots: readonly number[]): Vector {
  const mesh = gradedMesh(equation.length, Math.max(16, Math.ceil(knots.length / 2)), 2);
  const rough = new Collocation(
    equation,
    cellsBetween(mesh, familyNodes('right-radau', 2)),
    'solution',
    nestedMonitor(),
  );
  return Float64Array.from(
    knots.flatMap((t) => equation.g.map((gk, k) => (t === 0 ? gk(0) : rough.spline(t, k)))),
  );
}

export default [centralPartVolterra];
