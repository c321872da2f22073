import { packedBand, solvePackedBand } from '../../../numerics/linalg/banded';
import { addScaled, maxNorm, type LinearMap, type Vector } from '../../../numerics/linalg/vector';
import { newton, type SystemState } from '../../../numerics/nonlinear/newton';
import { Failure } from '../../../support/failure';

/** ℓ, the height that stands for infinity. */
const HEIGHT = 12;
/** A flow holds the axial, radial and azimuthal velocity of each node in turn, which gives three bands each side. */
export const [H, F, G] = [0, 1, 2];
const BANDS = 3;
/** For each time step. The monograph's 1e-6 is too rough for the differences that give the period map's Jacobian. */
const STEP_RESIDUAL = 1e-12;

export const cellsOn = (level: number): number => 20 * 2 ** level;
export const stepsOn = (level: number): number => 8 * 2 ** level;

export function component(flow: Vector, which: number): Vector {
  return new Float64Array(flow.length / 3).map((_, j) => flow[3 * j + which]);
}

/** max |g| + max |h|. */
export const flowNorm = (flow: Vector): number => maxNorm(component(flow, G)) + maxNorm(component(flow, H));

/** h at z = ℓ. */
export const inflowOf = (flow: Vector): number => flow[flow.length - 3 + H];

/**
 * Backward Euler and central differences (Schippers 1983, section 5.3) for
 *   f_t = ε(½ε f_zz + 2h f_z − f² + g²),  g_t = ε(½ε g_zz + 2h g_z − 2fg),  h_z = f,
 * with g = sin t on the disk, on equal cells in x, where z = ℓ(εx + (1 − ε)x³).
 */
export class DiskGrid {
  readonly cells: number;
  readonly steps: number;
  readonly z: Vector;
  /** At each node, times εΔt: the weights of the second difference, of the first, and of h times the first. */
  private readonly diffusion: Vector;
  private readonly drift: Vector;
  private readonly convection: Vector;
  /** Half the height of the cell below each node. */
  private readonly half: Vector;
  private readonly rate: number;
  private readonly matrix: Vector;

  constructor(epsilon: number, level: number) {
    const n = (this.cells = cellsOn(level));
    this.steps = stepsOn(level);
    const rate = (this.rate = (2 * Math.PI * epsilon) / this.steps);
    const x = new Float64Array(n + 1).map((_, j) => j / n);
    const slope = (at: number): number => HEIGHT * (epsilon + 3 * (1 - epsilon) * at * at);
    this.z = x.map((at) => HEIGHT * (epsilon * at + (1 - epsilon) * at ** 3));
    this.diffusion = x.map((at) => ((rate * epsilon) / 2) * (n / slope(at)) ** 2);
    this.drift = x.map((at) => (-1.5 * rate * epsilon * n * HEIGHT * (1 - epsilon) * at) / slope(at) ** 3);
    this.convection = x.map((at) => (rate * n) / slope(at));
    this.half = x.map((at) => slope(at - 0.5 / n) / (2 * n));
    this.matrix = packedBand(3 * (n + 1), BANDS);
  }

  rest(): Vector {
    return new Float64Array(3 * (this.cells + 1));
  }

  /** The period map K: the flow at t = 2π from that at t = 0. */
  period(flow: Vector, onStep?: (flow: Vector) => void): Vector {
    for (let k = 1; k <= this.steps; k++) {
      const [old, wall] = [flow, Math.sin((2 * Math.PI * k) / this.steps)];
      const { status, x } = newton((v) => this.stepState(v, old, wall), old, { enough: STEP_RESIDUAL });
      if (status !== 'converged')
        throw new Failure(
          'diverged',
          `Newton’s method failed in a time step on ${this.cells} cells. Raise epsilon, or change level.`,
        );
      flow = x;
      onStep?.(flow);
    }
    return flow;
  }

  /**
   * An approximate (I − K′)⁻¹ near a flow, at the cost of a period. With A the Jacobian of the steady equations at the
   * mean flow, K′ is about (I + 2πA)⁻¹, and so (I − K′)⁻¹ about I + (2πA)⁻¹.
   */
  settling(flow: Vector): LinearMap {
    const mean = this.rest();
    this.period(flow, (each) => addScaled(mean, 1 / this.steps, each));
    const evolves = (i: number): boolean => i % 3 !== H && i > 2 && i < flow.length - 3;
    return (residual) => {
      const perStep = residual.map((value, i) => (evolves(i) ? value / this.steps : 0));
      const slow = solvePackedBand(this.jacobian(mean, 0), BANDS, perStep);
      return slow ? addScaled(slow, 1, residual) : residual;
    };
  }

  private stepState(v: Vector, old: Vector, wall: number): SystemState {
    const { cells, rate, half, diffusion, drift, convection } = this;
    const residual = v.slice();
    residual[G] -= wall;
    for (let j = 1, at = 3; j <= cells; j++, at += 3) {
      const f = v[at + F];
      const g = v[at + G];
      residual[at + H] -= v[at - 3 + H] + half[j] * (f + v[at - 3 + F]);
      if (j === cells) break;
      const carry = drift[j] + convection[j] * v[at + H];
      for (let i = at + F; i <= at + G; i++)
        residual[i] -=
          old[i] + diffusion[j] * (v[i + 3] - 2 * v[i] + v[i - 3]) + carry * (v[i + 3] - v[i - 3]);
      residual[at + F] -= rate * (g * g - f * f);
      residual[at + G] += 2 * rate * f * g;
    }
    return { residual, scale: 1, linearise: () => (rhs) => solvePackedBand(this.jacobian(v), BANDS, rhs) };
  }

  /** Of one time step; with an `inertia` of 0, without the time derivative. */
  private jacobian(v: Vector, inertia = 1): Vector {
    const { cells, rate, half, diffusion, drift, convection } = this;
    const a = this.matrix.fill(0);
    // Entry (i, i + k) is at diagonal(i) + k.
    const diagonal = (i: number): number => (3 * BANDS + 1) * i + BANDS;
    for (let i = 0; i < v.length; i++) a[diagonal(i)] = 1;
    for (let j = 1, at = 3; j <= cells; j++, at += 3) {
      const axial = diagonal(at + H);
      a[axial - 3] = -1;
      a[axial - 2] = a[axial + 1] = -half[j];
      if (j === cells) break;
      const carry = drift[j] + convection[j] * v[at + H];
      for (let i = at + F; i <= at + G; i++) {
        const own = diagonal(i);
        a[own - 3] = carry - diffusion[j];
        a[own + 3] = -carry - diffusion[j];
        a[own] = inertia + 2 * (diffusion[j] + rate * v[at + F]);
        a[own + at + H - i] = -convection[j] * (v[i + 3] - v[i - 3]);
      }
      a[diagonal(at + F) + 1] = -2 * rate * v[at + G];
      a[diagonal(at + G) - 1] = 2 * rate * v[at + G];
    }
    return a;
  }
}

/** The inflow at t = 0 to order ε², with the monograph's H(∞) = 0.265 and H″(0) = −0.207 for the outer flow. */
export function asymptoticInflow(epsilon: number): number {
  const oscillation = ((2 - Math.SQRT2) / 16) * Math.cos(Math.PI / 4);
  return epsilon * (0.265 + epsilon * (-0.207 * 0.265 + oscillation));
}
