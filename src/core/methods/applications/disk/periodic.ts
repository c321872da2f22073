import { cycle, residualOf, type Hierarchy } from '../../../discretisation/multigrid/cycle';
import { halvingTransfer, type Transfer } from '../../../discretisation/multigrid/transfer';
import { gmres } from '../../../numerics/linalg/gmres';
import {
  addScaled,
  maxDistance,
  maxNorm,
  minus,
  scale,
  type LinearMap,
  type Vector,
} from '../../../numerics/linalg/vector';
import { newton, type SystemState } from '../../../numerics/nonlinear/newton';
import { Failure } from '../../../support/failure';
import { MOST_PERIODS, type DiskIteration } from './options';
import { cellsOn, component, DiskGrid, F, flowNorm, G, H, inflowOf } from './period';

export interface DiskSettings {
  epsilon: number;
  level: number;
  tol: number;
  residual: number;
}

/** The step of a directional derivative, and what each Newton step asks of GMRES; both empirical. */
const [DIFFERENCE, KRYLOV_TOLERANCE] = [1e-6, 0.01];
/** The values of ε through which the coarsest flow is continued. */
const CONTINUATION = [1, 0.5, 0.1, 0.05];

/** The larger of the relative differences in g and in h, which is about ε times as large. */
export function flowDistance(flow: Vector, from: Vector): number {
  const share = (which: number): number =>
    maxDistance(component(flow, which), component(from, which)) / maxNorm(component(from, which));
  return Math.max(share(G), share(H));
}

/** Injection and linear interpolation of each component, between a level and the one below. */
function transferOn(level: number): Transfer {
  const { restrict, prolong } = halvingTransfer(cellsOn(level - 1), 2);
  const ofEach =
    (map: LinearMap): LinearMap =>
    (flow) => {
      const parts = [H, F, G].map((which) => map(component(flow, which)));
      return new Float64Array(3 * parts[0].length).map((_, i) => parts[i % 3][Math.floor(i / 3)]);
    };
  return { restrict: ofEach(restrict), prolong: ofEach(prolong) };
}

/**
 * Solves u − Ku = b on the coarsest grid by at most 50 periods. Below ε = 0.1 they are over-relaxed by up to 4. The
 * monograph does not say when convergence counts as slow; we take a residual that falls by less than a tenth.
 */
function byPeriods(K: LinearMap, epsilon: number): Hierarchy['solveCoarsest'] {
  const [goal, mostOmega] = epsilon >= 0.1 ? [5e-5, 1] : [1e-7, 4];
  return (b, u = b) => {
    for (let period = 0, omega = 1, before = Infinity; period < 50 && before > goal; period++) {
      const residual = residualOf(K, u, b);
      const size = flowNorm(residual);
      omega = size > before ? 1 : size > 0.9 * before ? Math.min(mostOmega, 2 * omega) : omega;
      u = addScaled(u.slice(), omega, residual);
      before = size;
    }
    return u;
  };
}

/** One search for the fixed point of the period map, with the record of how it went. */
export class PeriodicSearch {
  /** In periods on the finest grid. */
  work = 0;
  readonly trace: { work: number; inflow: number }[] = [];
  /** The change in each period of method A, or the estimated distance at each step of Newton's. */
  readonly updates: number[] = [];
  readonly flow: Vector;

  constructor(
    private readonly settings: DiskSettings,
    iteration: DiskIteration,
    private readonly onWork?: (work: number) => void,
  ) {
    const { epsilon, level, residual } = settings;
    const published =
      iteration === 'simulation'
        ? this.simulate(this.periodMap(epsilon, level), new DiskGrid(epsilon, level).rest(), residual, true)
        : this.nest();
    this.flow = iteration === 'converged' ? this.finish(published) : published;
  }

  private periodMap(epsilon: number, level: number): LinearMap {
    const grid = new DiskGrid(epsilon, level);
    return (flow) => {
      this.work += 4 ** (level - this.settings.level);
      this.onWork?.(this.work);
      return grid.period(flow);
    };
  }

  private record(flow: Vector, update?: number): void {
    this.trace.push({ work: this.work, inflow: inflowOf(flow) });
    if (update !== undefined) this.updates.push(update);
  }

  /** Method A: v ← Kv until a period changes little. */
  private simulate(K: LinearMap, flow: Vector, goal: number, isRecorded = false): Vector {
    for (let period = 0, change = Infinity; period < MOST_PERIODS && change >= goal; period++) {
      const next = K(flow);
      change = flowNorm(minus(next, flow));
      flow = next;
      if (isRecorded) this.record(flow, change);
    }
    return flow;
  }

  /** Method B: each level starts from the flow below, and that flow anchors its coarse equations. */
  private nest(): Vector {
    const { epsilon, level: finest } = this.settings;
    let flow = new DiskGrid(epsilon, 0).rest();
    for (const each of [...CONTINUATION.filter((value) => value > epsilon), epsilon])
      flow = this.simulate(this.periodMap(each, 0), flow, 5e-4);

    let K = this.periodMap(epsilon, 0);
    this.record(flow);
    const hierarchy: Hierarchy = { solveCoarsest: byPeriods(K, epsilon), levels: [], shiftsStart: false };
    for (let level = 1; level <= finest; level++) {
      const [anchor, transfer] = [{ u: flow, defect: minus(flow, K(flow)) }, transferOn(level)];
      K = this.periodMap(epsilon, level);
      hierarchy.levels.push({ K, transfer, anchor, visits: 2 });
      const start = transfer.prolong(flow);
      flow = cycle(hierarchy, level, start, new Float64Array(start.length)).corrected;
      this.record(flow);
    }
    return flow;
  }

  /**
   * Newton's method with GMRES; it is not in the monograph. Further cycles would not do: below ε = 0.1 the 20 cells
   * of the coarsest grid misjudge the outer flow, and the cycles crawl or swing. The residual is scaled up to an
   * estimate of the distance from the periodic flow, so that the stopping rule sees the slow modes too.
   */
  private finish(start: Vector): Vector {
    const { epsilon, level, tol } = this.settings;
    const K = this.periodMap(epsilon, level);
    const toDistance = new DiskGrid(epsilon, level).settling(start);
    this.work++;
    const distanceAt = (u: Vector): Vector => toDistance(minus(u, K(u)));
    const evaluate = (u: Vector): SystemState => {
      const residual = distanceAt(u);
      const derivative: LinearMap = (v) =>
        scale(minus(distanceAt(addScaled(u.slice(), DIFFERENCE, v)), residual), 1 / DIFFERENCE);
      this.record(u, maxNorm(residual));
      return { residual, scale: 1, linearise: () => (rhs) => gmres(derivative, rhs, KRYLOV_TOLERANCE).x };
    };
    // h is about ε/4, and the estimate of the distance is given a margin of 10.
    const { status, x } = newton(evaluate, start, { enough: (tol * epsilon) / 40 });
    if (status === 'converged') return x;
    throw new Failure('diverged', 'Newton’s method found no periodic flow. Raise epsilon, level or tol.');
  }
}
