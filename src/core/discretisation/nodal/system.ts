import type { Monitor } from '../../methods/descriptor/monitor';
import type { NonlinearSolver } from '../../methods/descriptor/shared-options';
import { gmres } from '../../numerics/linalg/gmres';
import { addScaled, type LinearMap, type Vector } from '../../numerics/linalg/vector';
import { follow } from '../../numerics/nonlinear/continuation';
import {
  newton,
  type LinearSolver,
  type NewtonOutcome,
  type SystemState,
} from '../../numerics/nonlinear/newton';
import { requireFiniteStart, searchRoot } from '../../numerics/nonlinear/starts';
import type { Hammerstein } from '../../problems/classes/hammerstein';
import { Failure } from '../../support/failure';
import { formatError, formatNumber } from '../../support/format';

/** The equations z = ψ(t, f + Kz) at the nodes t, for the values z of ψ(·, u) (Kumar and Sloan 1987). */
export interface NodalSystem {
  equation: Hammerstein;
  nodes: Vector;
  f: Vector;
  /** Returns a new vector, which the caller may overwrite. */
  K: LinearMap;
  /** A direct solver for I − diag(d)·K. Without one, GMRES applies that matrix in factored form. */
  factor?: (d: Vector) => LinearSolver;
  /** A cheap map near the inverse of that matrix, for GMRES. */
  preconditioner?: (d: Vector) => LinearMap;
}

export function forcingAt({ f }: Hammerstein, nodes: Vector, monitor: Monitor): Vector {
  return monitor.stage('forcing', () =>
    nodes.map((t, i) => {
      if (i % 1024 === 0) monitor.progress(i / nodes.length);
      return f(t);
    }),
  );
}

export function valuesOfU({ f, K }: NodalSystem, z: Vector): Vector {
  return addScaled(K(z), 1, f);
}

/** I − diag(d)·K. */
export function jacobianOf(K: LinearMap, d: Vector): LinearMap {
  return (p) => {
    const image = K(p);
    for (let i = 0; i < p.length; i++) image[i] = p[i] - d[i] * image[i];
    return image;
  };
}

/** The residual z − ψ(f + strength·Kz), and its Jacobian. */
export function systemState(
  { equation, nodes, f, K, factor, preconditioner }: NodalSystem,
  z: Vector,
  strength = 1,
): SystemState {
  const Kz = K(z);
  const residual = new Float64Array(z.length);
  const d = new Float64Array(z.length);
  let scale = 0;
  for (let i = 0; i < z.length; i++) {
    const u = f[i] + strength * Kz[i];
    const psi = equation.psi(nodes[i], u);
    // An infinite slope, as of √u at 0, would stop the iteration at a point that it only passes through.
    const slope = equation.psiU(nodes[i], u);
    d[i] = Number.isFinite(slope) ? strength * slope : 0;
    residual[i] = z[i] - psi;
    scale = Math.max(scale, Math.abs(psi) + Math.abs(d[i]) * (Math.abs(f[i]) + Math.abs(Kz[i])));
  }
  const krylov: LinearSolver = (rhs, tolerance) => {
    const step = gmres(jacobianOf(K, d), rhs, tolerance, { precondition: preconditioner?.(d) });
    return step.residual < 0.9 ? step.x : undefined;
  };
  return { residual, scale, linearise: () => factor?.(d) ?? krylov };
}

export interface NodalSolution {
  z: Vector;
  residuals: number[];
}

/** Newton's method from some z, or from each of several until one serves. */
export function solveFrom(
  system: NodalSystem,
  starts: Vector | Iterable<Vector | NewtonOutcome>,
  solver: NonlinearSolver,
  monitor: Monitor,
): NodalSolution {
  const { root, attempts } = searchRoot(
    (start) => iterate(system, start, solver, monitor),
    starts instanceof Float64Array ? [starts] : starts,
  );
  if (root) return { z: root.x, residuals: root.residuals };
  requireFiniteStart(attempts[0]);
  throw failureOf(attempts[0], system.equation, solver);
}

/**
 * Solves from the user's guess. Without one it starts from u = f, the solution of the problem without its
 * integral, and if that fails it follows this solution while the integral is switched on by degrees.
 */
export function solveSystem(system: NodalSystem, solver: NonlinearSolver, monitor: Monitor): NodalSolution {
  const { equation, nodes, f } = system;
  const { guess, psi, linear } = equation;
  const start = nodes.map((t, i) => psi(t, guess ? guess(t) : f[i]));
  function* starts(): Generator<Vector | NewtonOutcome> {
    yield start;
    if (guess || linear || solver === 'frozen') return;
    const path = follow((strength, from) => iterate(system, from, 'newton', monitor, strength), start, 1 / 4);
    yield path;
    if (path.strength > 0)
      throw new Failure(
        'diverged',
        `Newton’s method diverged. Followed from the problem without its integral, the solution ends at about ${formatNumber(100 * path.strength, 2)}% of the kernel’s strength, ` +
          'in a fold or a blow-up, so there may be none. Weaken the kernel, shorten the interval, or give a guess.',
      );
    yield nodes.map((t) => psi(t, 1));
  }
  return solveFrom(system, starts(), solver, monitor);
}

function iterate(
  system: NodalSystem,
  start: Vector,
  solver: NonlinearSolver,
  monitor: Monitor,
  strength = 1,
): NewtonOutcome {
  return newton((z) => systemState(system, z, strength), start, {
    frozen: solver === 'frozen',
    linear: system.equation.linear,
    onStep: (step) => monitor.progress(1 - 0.8 ** step),
  });
}

function failureOf(
  { status, residuals }: NewtonOutcome,
  { linear }: Hammerstein,
  solver: NonlinearSolver,
): Failure {
  if (linear)
    return new Failure(
      'singular',
      'The linear system is singular, or too ill-conditioned to solve: 1 is at or near an eigenvalue of the integral operator. Change the factor in front of the integral, or the size.',
    );
  const name = solver === 'frozen' ? 'The iteration with a frozen Jacobian' : 'Newton’s method';
  const where =
    status === 'singular'
      ? 'at a singular Jacobian'
      : `with the residual at ${formatError(residuals.at(-1)!)}`;
  return new Failure(
    'diverged',
    `${name} diverged: it stopped after ${residuals.length - 1} steps ${where}. Try ${solver === 'frozen' ? 'Newton’s method, ' : ''}another guess or a weaker kernel; the equation may have no solution.`,
  );
}
