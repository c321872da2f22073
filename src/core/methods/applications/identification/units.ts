// From the units of the solve back to the user's.
import { compose, simplexValue, simplexWavelets } from '../../../numerics/wavelets/simplex';
import type { Signals } from './model';
import type { Identification } from './run';

export const inUnits = ({ origin, unit }: Signals['units']['time'], values: ArrayLike<number>): number[] =>
  Array.from(values, (value) => origin + unit * value);

/** The longest delay, in the user's units. */
export const memoryOf = ({ training, units }: Signals): number => training.memory * units.time.unit;

/** Kernel n at delays ξ₁ ≥ … ≥ ξₙ, in the user's units. */
export function identifiedKernel(
  { model, solution }: Identification,
  order: number,
): (...delays: number[]) => number {
  const coefficients = solution[model.kernels.findIndex((kernel) => kernel.order === order)];
  const values = compose(simplexWavelets(order).wavelets, coefficients.slice());
  const { time, input, output } = model.units;
  const unit = output.unit / (time.unit * input.unit) ** order;
  return (...delays) =>
    unit *
    simplexValue(
      values,
      delays.map((delay) => delay / memoryOf(model)),
    );
}
