import { compositeNodes, type RealFunction } from '../../../numerics/approximation/interval';
import type { Vector } from '../../../numerics/linalg/vector';
import { integrateOde } from '../../../numerics/nonlinear/runge-kutta';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import { Failure } from '../../../support/failure';
import { formatNumber } from '../../../support/format';
import type { Signals } from './model';
import type { Penalty } from './penalty';

const { PI, sin, sqrt } = Math;
const STIFFNESS = 4 * PI ** 2;

export const chirp: RealFunction = (t) => sin((PI * t * t) / 8);

export const TEST_INPUTS: readonly RealFunction[] = [
  (t) => 4 * chirp(t),
  (t) => 8 * sin((PI * t) / 2) + 4 * sin(2 * PI * t),
  (t) => 8 * sin((PI * t * sqrt(t)) / 2) + 4 * sin(2 * PI * sqrt(t)),
  (t) => 8 * sin((PI * t * sqrt(t)) / 2) + 4 * sin(2 * PI * t),
];

/** The paper's one, three and five parameters at each level of noise: its Tables 6 and 8. */
export const PAPER_PARAMETERS: readonly { noise: number; sets: number[][] }[] = [
  { noise: 0, sets: [[2e-8], [1e-8, 3e-8, 5e-6], [1e-8, 1.5e-7, 7.5e-9, 5e-3, 5e-6]] },
  { noise: 0.1, sets: [[0.3], [6e-3, 3e-2, 0.3], [1e-6, 1e-3, 1e-2, 0.6, 0.4]] },
  { noise: 0.2, sets: [[0.49], [1e-2, 0.1, 0.4], [1e-3, 1.6e-2, 0.23, 0.34, 0.53]] },
];
export const PAPER_SPLITS = [6, 5];

/** Five parameters belong to the coarse and the fine levels of the first kernel, those of the second, and the third. */
export function paperPenalty(set: readonly number[]): Penalty {
  if (set.length < 5) return { lambdas: [0, 1, 2].map((n) => set[n] ?? set[0]), growth: 1 };
  return { lambdas: [set[0], set[2], set[4]], fine: [set[1], set[3]], splits: PAPER_SPLITS, growth: 1 };
}

/** The oscillator's own first kernel. */
export function impulseResponse(delay: number): number {
  const frequency = sqrt(STIFFNESS - 9);
  return (Math.exp(-3 * delay) * sin(frequency * delay)) / frequency;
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

/** The paper's experiment: one chirp to fit, and four stronger inputs to predict. */
export function oscillatorSignals(duration: number, amplitude: number, samples: number): Signals {
  const record = (input: RealFunction, cells: number) => {
    const times = [...compositeNodes([0, duration], cells, gaussLegendre(2).nodes)];
    return { input, times, memory: duration, panels: 64, output: oscillatorOutput(input, times) };
  };
  const { output, ...training } = record((t) => amplitude * chirp(t), Math.ceil(samples / 2));
  const plain = (name: string) => ({ name, origin: 0, unit: 1 });
  return {
    training: { ...training, weight: duration / output.length, adjoint: 'collocation' },
    output,
    checks: TEST_INPUTS.map((input, k) => ({
      name: `e${k + 1}`,
      label: `u${'₁₂₃₄'[k]}`,
      ...record(input, 32 * Math.ceil(duration / 2)),
    })),
    units: { time: plain('t'), input: plain('u'), output: plain('v') },
  };
}
