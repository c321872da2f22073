import { clamp } from '../../numerics/approximation/interval';
import { maxDistance, maxNorm, minus, type Vector } from '../../numerics/linalg/vector';
import { Failure } from '../../support/failure';
import { formatNumber } from '../../support/format';
import { cycle, type Hierarchy } from './cycle';
import { convergesFast, multigridBounds, strongerCycles, type BoundConstants } from './nested/bounds';
import type { Transfer } from './transfer';

/** A linear equation on grids of 2^level cells, however it is discretised. */
export interface GridSequence extends BoundConstants {
  g(level: number): Vector;
  /** From this level to the one below. */
  transfer(level: number): Transfer;
  /** With gammas[p − 1] as γ on the p-th level above the coarsest. */
  hierarchy(coarse: number, level: number, gammas: readonly number[]): Hierarchy;
}

interface SearchLimits {
  tol: number;
  firstCoarse: number;
  maxCoarse: number;
  /** No level below this is accepted, whatever its predicted error. */
  minLevel: number;
  maxLevel: number;
}

/**
 * The solver "solve int eq" of Schippers (1983), ch. 3. It doubles the coarsest grid until the measured two-grid
 * factor promises fast cycles, then adds levels until the differences between them predict an error below tol.
 */
export class LevelSearch {
  coarse: number;
  level: number;
  gammas: number[] = [];
  u: Vector = new Float64Array();
  /** E, the error at the nodes. */
  predicted = Infinity;
  /** v₁ by the cells of the coarsest grid, and E by those of the finest. */
  readonly factors = new Map<number, number>();
  readonly errors = new Map<number, number>();
  /** The solution on the level below. */
  private below?: Vector;
  /** The measured two-grid factor above the coarsest grid. */
  private v1 = 1;
  /** The size of the last cycle's change. */
  private update = 0;
  /** The distance between the last two levels. */
  private distance?: number;

  constructor(
    private readonly ladder: GridSequence,
    private readonly limits: SearchLimits,
  ) {
    this.level = this.coarse = limits.firstCoarse;
    if (this.chooseCoarsest()) this.addLevels();
  }

  /** False if a direct solve is accurate enough already. */
  private chooseCoarsest(): boolean {
    const { ladder, limits } = this;
    for (; ; this.coarse++) {
      this.level = this.coarse;
      this.u = ladder.hierarchy(this.coarse, this.coarse, []).solveCoarsest(ladder.g(this.coarse));
      if (this.below && this.predict()) return false;
      const levels = limits.maxLevel - this.coarse;
      this.gammas = new Array<number>(levels).fill(2);
      this.ascend();
      this.measureTwoGrid();
      const isLast = this.coarse >= limits.maxCoarse || levels === 1;
      const passing = [this.gammas, ...(isLast ? strongerCycles(levels) : [])].find((gammas) =>
        convergesFast(this.v1, gammas, ladder),
      );
      if (passing) {
        this.gammas = passing;
        return true;
      }
      if (isLast)
        throw new Failure(
          'diverged',
          `Multigrid would diverge or converge too slowly: on a coarsest grid of ${2 ** this.coarse} cells, the two-grid factor is still ${formatNumber(this.v1, 2)}. Raise ${levels === 1 ? 'maxLevel and ' : ''}maxCoarse.`,
        );
    }
  }

  private measureTwoGrid(): void {
    let before = 0;
    for (let step = 1; step <= 5; step++) {
      const ratio = this.step();
      // The listing has an absolute 1e-12; a ratio of rounding errors means nothing at any scale.
      if (this.update <= 1e-12 * maxNorm(this.u)) {
        if (step === 1) this.v1 *= this.ladder.d;
        before = this.v1;
        break;
      }
      if (step > 1) before = this.v1;
      this.v1 = ratio;
      if (step >= 3 && Math.abs(ratio - before) <= 0.02 * before) break;
    }
    this.v1 = 1.02 * Math.max(before, this.v1);
    this.factors.set(2 ** this.coarse, this.v1);
  }

  private addLevels(): void {
    const { d } = this.ladder;
    for (const bound of multigridBounds(this.v1, this.gammas, this.ladder)) {
      // Cycle until the iteration error is a tenth of the discretisation error.
      const allowed = (q: number): number =>
        ((0.1 * (1 - q)) / q) * (d / (1 - d)) * maxNorm(this.difference());
      for (let step = 0, q = bound; step < 5 && this.update > allowed(q); step++)
        q = Math.min(bound, this.step());
      if (this.predict() || this.level === this.limits.maxLevel) return;
      this.ascend();
    }
  }

  private ascend(): void {
    this.below = this.u;
    this.u = this.ladder.transfer(++this.level).prolong(this.u);
    this.step();
  }

  /** One cycle. Returns its update over the one before. */
  private step(): number {
    const { ladder, coarse, level, u, update } = this;
    this.u = cycle(
      ladder.hierarchy(coarse, level, this.gammas),
      level - coarse,
      u,
      ladder.g(level),
    ).corrected;
    this.update = maxDistance(this.u, u);
    return this.update / update || 0;
  }

  private difference(): Vector {
    return minus(this.ladder.transfer(this.level).restrict(this.u), this.below!);
  }

  /** E = D·r/(1 − r), with r the ratio of successive distances D. True if that is enough. */
  private predict(): boolean {
    const { d } = this.ladder;
    const distance = maxNorm(this.difference());
    const slowest = Math.max(0.5, d);
    const r = this.distance ? clamp(distance / this.distance, d, slowest) : slowest;
    this.distance = distance;
    this.predicted = (distance * r) / (1 - r);
    this.errors.set(2 ** this.level, this.predicted);
    return this.predicted <= this.limits.tol && this.level >= this.limits.minLevel;
  }
}
