import { compositeNodes, pairsOf, probePoints } from '../../../numerics/approximation/interval';
import type { GaussFamily } from '../../../numerics/approximation/nodes';
import { maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { newton } from '../../../numerics/nonlinear/newton';
import { searchRoot } from '../../../numerics/nonlinear/starts';
import { singularBoxRule, type PlaneIntegrand } from '../../../numerics/quadrature/plane';
import type { RectangleEquation } from '../../../problems/plane/rectangle/equation';
import type { Surface } from '../../../problems/plane/rectangle/kernel';
import { attempt, Failure } from '../../../support/failure';
import { nestedMonitor, type Monitor } from '../../descriptor/monitor';
import { tensorSystem, type TensorSystem } from './tensor-system';

interface RectangleRoot {
  system: TensorSystem;
  U: Vector;
  residuals: number[];
  /** The largest residual off the nodes, as a share of the solution. */
  defect: number;
}

/** A few points all over, and the one at which a typed right side strays furthest from its interpolant, as at a spike. */
function residualProbes({ domain, g, samples }: RectangleEquation, system: TensorSystem): [number, number][] {
  const [xs, ys] = domain.map((side) => [...probePoints(side, 4), side[1]]);
  if (samples > 1) return pairsOf(xs, ys);
  const seen = system.polynomial(system.data);
  const [across, along] = domain.map((side) => compositeNodes(side, 48, [0.5]));
  const points = pairsOf(across, along);
  const misfits = points.map(([x, y]) => Math.abs(g(x, y) - seen(x, y)));
  return [...pairsOf(xs, ys), points[Math.max(0, misfits.indexOf(maxNorm(misfits)))]];
}

/** At the far corner, by a rule that crowds towards it: the method's own can step over a kernel that decays fast. */
export function cornerResidual(
  { domain: [[a, x], [c, y]], terms, g }: RectangleEquation,
  u: Surface,
): number {
  const integrals = terms.map((term) => {
    const integrand: PlaneIntegrand = (_x, _y, p, q, dx, dy) =>
      term.kernel(x, y, p, q, dx, dy) * term.density(x, y, p, q, u(p, q));
    return term.outer(x, y) * singularBoxRule(integrand, term, 1 / 6).integrate(x, y, [0, x - a], [0, y - c]);
  });
  return integrals.reduce((rest, integral) => rest - integral, u(x, y) - g(x, y));
}

/** As in one variable, starts are tried until one leads to a root that also fits between the nodes. */
export function collocateOnRectangle(
  equation: RectangleEquation,
  degree: number,
  family: GaussFamily,
  monitor: Monitor,
): RectangleRoot {
  const { g, guess, isLinear } = equation;
  const system = tensorSystem(equation, degree, family, monitor);
  const atNodes = (f: Surface): Vector => Float64Array.from(system.nodes, ([x, y]) => f(x, y));
  function* starts(): Generator<Vector> {
    if (isLinear) {
      yield atNodes(() => 0);
      return;
    }
    if (guess) yield atNodes(guess);
    yield atNodes(() => system.data[0]);
    const lower =
      degree > 2 &&
      attempt(() => collocateOnRectangle(equation, Math.ceil(degree / 2), family, nestedMonitor()));
    if (lower && !(lower instanceof Failure)) yield atNodes(lower.system.polynomial(lower.U));
    yield atNodes(g);
  }
  const probes = residualProbes(equation, system);
  return monitor.stage('solve', () => {
    const { root } = searchRoot(
      (start) => newton(system.state, start, { linear: isLinear }),
      starts(),
      (U) => {
        const largest = maxNorm(probes.map(([x, y]) => system.residualAt(U, x, y)));
        return Number.isNaN(largest) ? Infinity : largest / maxNorm(U) || 0;
      },
    );
    if (root) return { system, U: root.x, residuals: root.residuals, defect: root.defect };
    throw isLinear
      ? new Failure(
          'singular',
          'The collocation equations are singular to rounding, as when the solution grows by many orders of magnitude. Shrink the rectangle, or change the degree.',
        )
      : new Failure(
          'diverged',
          'Newton’s method found no root of the collocation equations: the solution may blow up, or leave the domain of the nonlinearity. Shrink the rectangle, or give a guess.',
        );
  });
}
