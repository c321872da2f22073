import { whiteNoise } from '../../../discretisation/regularisation/noise';
import { singularSystemOf, type SingularSystem } from '../../../discretisation/regularisation/spectrum';
import type { Interval, RealFunction } from '../../../numerics/approximation/interval';
import type { RowMatrix } from '../../../numerics/linalg/formats/row-matrix';
import { thinSvd } from '../../../numerics/linalg/svd';
import { addScaled, dot, norm2, scale, type Vector } from '../../../numerics/linalg/vector';
import type { DegenerateAbel } from '../../../problems/classes/degenerate-abel';
import { Failure } from '../../../support/failure';
import { formatError } from '../../../support/format';
import type { CrossOptions } from './options';
import { crossOf, haarData, remainder, type Piece } from './piece';

const NOISE_CELLS = 4096;
const MOST_STEPS = 60;

/** One step of the discrepancy principle. */
export interface RegularisedStep {
  mu: number;
  m: number;
  z: Vector;
  discrepancy: number;
}

/** The piece on which p is at most δ. There p·z is dropped, and Az = b is an equation of the first kind. */
export class IllPosedPiece {
  private readonly data: { b: Vector; beyond: number };

  /** `delta` bounds p, and the noise is added to it. */
  constructor(
    private readonly equation: DegenerateAbel,
    readonly interval: Interval,
    private readonly earlier: Piece[],
    readonly delta: number,
    private readonly options: CrossOptions,
    private readonly matrices = new Map<number, RowMatrix>(),
  ) {
    const noise = whiteNoise(options.seed, NOISE_CELLS, interval[1] - interval[0], options.noise);
    const cells = Math.max(NOISE_CELLS, 4 ** options.level);
    this.data = haarData(remainder(equation, interval, earlier), interval, cells, noise);
  }

  /** The same piece with another right side and bound, and no noise. */
  varied(f: RealFunction, delta: number): IllPosedPiece {
    const { equation, interval, earlier, options, matrices } = this;
    return new IllPosedPiece(
      { ...equation, f },
      interval,
      earlier,
      delta,
      { ...options, noise: 0 },
      matrices,
    );
  }

  matrix(m: number): RowMatrix {
    if (!this.matrices.has(m))
      this.matrices.set(
        m,
        crossOf(this.equation, this.interval, m, () => 1),
      );
    return this.matrices.get(m)!;
  }

  /** Rule (29): the least m with m·2^(−2mα) ≤ c·δ·√μ. It may lie above the level that is allowed. */
  levelWanted(mu: number): number {
    const { lowest, level, c } = this.options;
    let m = Math.min(lowest, level);
    while (m <= level && m * 4 ** (-m * this.equation.alpha) > c * this.delta * Math.sqrt(mu)) m++;
    return m;
  }

  /** Solves (μ + AᵀA)z = Aᵀb by conjugate gradients. */
  step(mu: number, m = Math.min(this.levelWanted(mu), this.options.level)): RegularisedStep {
    const A = this.matrix(m);
    const { b, beyond } = this.data;
    const z = new Float64Array(A.rows);
    const r = A.applyTransposed(b);
    const direction = r.slice();
    let squares = dot(r, r);
    const goal = 1e-20 * squares;
    // The rank is 3·2ᵐ⁻¹, and rounding costs a few times as many steps.
    for (let k = 0; squares > goal && k < 12 * 2 ** m; k++) {
      const image = addScaled(A.applyTransposed(A.apply(direction)), mu, direction);
      const length = squares / dot(direction, image);
      addScaled(z, length, direction);
      addScaled(r, -length, image);
      const before = squares;
      squares = dot(r, r);
      addScaled(scale(direction, squares / before), 1, r);
    }
    const misfit = norm2(addScaled(A.apply(z), -1, b));
    return { mu, m, z, discrepancy: Math.hypot(misfit, norm2(b.subarray(A.rows)), beyond) };
  }

  /** μ = μ₀qᵏ for k = 0, 1, …, until ‖Az − b‖ ≤ d·δ. */
  byDiscrepancy(): RegularisedStep[] {
    const { mu0, q, d, level } = this.options;
    const steps: RegularisedStep[] = [];
    for (let k = 0; k < MOST_STEPS; k++) {
      const step = this.step(mu0 * q ** k);
      steps.push(step);
      if (step.discrepancy <= d * this.delta) return steps;
      // Far below the norm of A, a discrepancy that has stopped falling has reached the floor of its level.
      const isSmall = step.mu < 1e-10 * this.matrix(step.m).lines[0][0] ** 2;
      if (isSmall && step.m === level && k > 0 && step.discrepancy > 0.999 * steps[k - 1].discrepancy) break;
    }
    throw new Failure(
      'ill-posed',
      `The discrepancy is still ${formatError(steps.at(-1)!.discrepancy)} after ${steps.length} steps, and the rule waits for d·δ = ${formatError(d * this.delta)}. Raise level, d or delta, lower q, or choose another rule.`,
    );
  }

  /** Below its first 2ᵐ rows the cross has only 2ᵐ⁻¹ columns, so those rows fold into as many. */
  spectrum(m: number): SingularSystem {
    const A = this.matrix(m);
    const { b, beyond } = this.data;
    const top = 2 ** m;
    const lower = A.lines.slice(top);
    const columns = Array.from({ length: top / 2 }, (_, j) => Float64Array.from(lower, (row) => row[j] ?? 0));
    const { values, left, right } = thinSvd(columns);
    const rows = [...A.lines.slice(0, top), ...left.map((u, j) => scale(u, values[j]))].map((row) => {
      const padded = new Float64Array(A.rows);
      padded.set(row);
      return padded;
    });
    const folded = Float64Array.from([...b.subarray(0, top), ...right.map((v) => dot(v, b.subarray(top)))]);
    const rest = b.slice(top);
    right.forEach((v, j) => addScaled(rest.subarray(0, v.length), -folded[top + j], v));
    return singularSystemOf(thinSvd(rows), folded, Math.hypot(norm2(rest), beyond), NOISE_CELLS);
  }
}
