import type { RealFunction } from '../../numerics/approximation/interval';
import { halved } from '../../numerics/approximation/mesh';
import { addScaled, dot, scale, type Vector } from '../../numerics/linalg/vector';
import { newton, type SystemState } from '../../numerics/nonlinear/newton';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { attempt, Failure } from '../../support/failure';
import type { DiscreteSolution } from './discrete-solution';
import { firstConstants } from './first-root';
import { discreteSolutionOf, systemOn } from './global-solve';
import { Budget, firstKnots, hasSingularKernel, type RefinementGoal } from './mesh';
import { panelsBetween } from './panel';
import { functionsOf } from './result';
import { PANEL_POINTS, schemeFor, solveToTolerance } from './to-tolerance';
import type { WindowSystem } from './window-system';

const MOST_SOLUTIONS = 6;
/** A root with a larger error indicator is most often the mesh's own, with a pole between two nodes; empirical. */
const RESOLVED = 1e-3;
/** So many of those are refined all the same, the least doubtful first. */
const MOST_DOUBTFUL = 2;
const AMPLITUDES = [0, 1, -1, 3, -3, 8, -8, 25];
/** On [0, 1]. */
const SHAPES: RealFunction[] = [() => 1, (x) => Math.sin(Math.PI * x), (x) => Math.cos(Math.PI * x)];

/**
 * The solutions that Newton's method reaches from a fixed set of starts, each known one being deflated so that it
 * repels the iteration (Farrell, Birkisson and Funke 2015). Each is then refined and checked as `auto` does,
 * which drops the roots that belong to the mesh alone. There may be more.
 */
export function deflatedSolutions(model: GeneralEquation, tolerance: number): RealFunction[][] {
  const plan: RefinementGoal = {
    target: tolerance,
    poles: [],
    budget: new Budget(),
    onProgress: () => undefined,
  };
  const knots = firstKnots(model, hasSingularKernel(model));
  const panels = panelsBetween(
    knots.length > 4 ? knots : halved(halved(knots)),
    schemeFor(model, PANEL_POINTS),
  );
  const system = systemOn(model, panels, plan);
  const roots: Vector[] = [];
  const [resolved, doubtful]: DiscreteSolution[][] = [[], []];
  for (const start of startsOf(system)) {
    while (resolved.length < MOST_SOLUTIONS && !plan.budget.isMostlySpent) {
      const { status, x, residuals } = newton((v) => deflated(system.state(v), v, roots), start);
      plan.budget.spendOn(system, 2 * residuals.length);
      if (status !== 'converged' || roots.some((root) => squaredDistance(x, root) < 1e-10)) break;
      roots.push(x);
      const own = systemOn(model, panels, { ...plan, budget: new Budget() });
      own.state(x);
      const pass = discreteSolutionOf(own, { x, residuals: [], warnings: [] }, plan);
      const isResolved = errorOf(pass) <= RESOLVED;
      (isResolved ? resolved : doubtful).push(pass);
      // Such roots come in crowds, and one start would find nothing else.
      if (!isResolved) break;
    }
  }
  doubtful.sort((p, q) => errorOf(p) - errorOf(q));
  return [...resolved, ...doubtful.slice(0, MOST_DOUBTFUL)].flatMap((from) => {
    const verified = attempt(() =>
      solveToTolerance(model, { tolerance, budget: new Budget(1e10), onProgress: plan.onProgress, from }),
    );
    return verified instanceof Failure || verified.error > Math.max(tolerance, 1e-6)
      ? []
      : [functionsOf(verified)];
  });
}

const errorOf = ({ indications }: DiscreteSolution): number =>
  Math.max(...indications.map(({ error }) => error));

function startsOf(system: WindowSystem): Vector[] {
  const { orders, length } = system.grid.model;
  return AMPLITUDES.flatMap((amplitude) =>
    SHAPES.slice(0, amplitude === 0 ? 1 : undefined).map((shape, k) => {
      // A derivative of order α of a wave is (π/length)^α times as large; a constant has none.
      const highest = (i: number, t: number): number =>
        orders[i] > 0 && k === 0 ? 0 : amplitude * (Math.PI / length) ** orders[i] * shape(t / length);
      const constants = firstConstants(system, k === 0 ? amplitude : 0);
      // With u′(0) to match, a second derivative −sin gives u = sin.
      return system.vectorOf(
        highest,
        orders[0] === 2 && k === 1 ? constants.with(1, (-amplitude * Math.PI) / length) : constants,
      );
    }),
  );
}

const sizeOf = (root: Vector): number => root.length + dot(root, root);

function squaredDistance(x: Vector, root: Vector): number {
  const difference = addScaled(x.slice(), -1, root);
  return dot(difference, difference) / sizeOf(root);
}

/** F times M = Π (1 + 1/‖x − root‖²). Its Newton step is a multiple of F's, by the Sherman–Morrison formula. */
function deflated(state: SystemState, x: Vector, roots: Vector[]): SystemState {
  let factor = 1;
  const logGradient = new Float64Array(x.length);
  for (const root of roots) {
    const squared = squaredDistance(x, root);
    factor *= 1 + 1 / squared;
    addScaled(logGradient, -2 / (squared * (1 + squared) * sizeOf(root)), addScaled(x.slice(), -1, root));
  }
  return {
    residual: scale(state.residual, factor),
    scale: state.scale,
    linearise() {
      const solver = state.linearise();
      return (rhs, tolerance) => {
        const step = solver(scale(rhs.slice(), 1 / factor), tolerance);
        return step && scale(step, 1 / (1 + dot(logGradient, step)));
      };
    },
  };
}
