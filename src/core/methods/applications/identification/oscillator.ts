import { compositeNodes, type RealFunction } from '../../../numerics/approximation/interval';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import { oscillatorOutput } from '../../../problems/applications/identification/oscillator';
import type { Signals } from './model';
import { PAPER_SPLITS } from './options';
import type { Penalty } from './penalty';

const { PI, sin, sqrt } = Math;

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

/** Five parameters belong to the coarse and the fine levels of the first kernel, those of the second, and the third. */
export function paperPenalty(set: readonly number[]): Penalty {
  if (set.length < 5) return { lambdas: [0, 1, 2].map((n) => set[n] ?? set[0]), growth: 1 };
  return { lambdas: [set[0], set[2], set[4]], fine: [set[1], set[3]], splits: PAPER_SPLITS, growth: 1 };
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
