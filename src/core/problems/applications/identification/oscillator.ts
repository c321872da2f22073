import type { RealFunction } from '../../../numerics/approximation/interval';
import type { Vector } from '../../../numerics/linalg/vector';
import { integrateOde } from '../../../numerics/nonlinear/runge-kutta';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';

// The system of Brenner, Jiang and Xu's example, which stands in when the user brings no record.

const STIFFNESS = 4 * Math.PI ** 2;

/** The oscillator's own first kernel. */
export function impulseResponse(delay: number): number {
  const frequency = Math.sqrt(STIFFNESS - 9);
  return (Math.exp(-3 * delay) * Math.sin(frequency * delay)) / frequency;
}

/** The solution of v″ + 6v′ + 4π²(v + v²) = u from rest. */
export function oscillatorOutput(input: RealFunction, times: number[]): Vector {
  const states = integrateOde(
    (t, [v, speed]) => Float64Array.of(speed, input(t) - 6 * speed - STIFFNESS * (v + v * v)),
    new Float64Array(2),
    times,
    1e-10,
  );
  const escape = states.findIndex(([v]) => v < -1);
  if (escape < 0 && states.length === times.length) return Float64Array.from(states, ([v]) => v);
  throw new Failure(
    'diverged',
    `The input drives the oscillator over its saddle at v = −1, near t = ${formatNumber(times[escape < 0 ? states.length : escape], 3)}, and no Volterra series holds there. Lower the amplitude or the duration.`,
  );
}
