import { denseMatrix, type DenseMatrix } from '../../../numerics/linalg/dense';
import { addScaled, type Vector } from '../../../numerics/linalg/vector';
import { levelsOf, type KernelOperator } from './operator';

/** λ(n, i) = λₙ·growthⁱ, with another λₙ on the fine levels where one is given. The lists start at kernel 1. */
export interface Penalty {
  lambdas: number[];
  fine?: (number | undefined)[];
  /** The first of the fine levels. */
  splits?: number[];
  growth: number;
}

/** The constant is all but free, whatever the kernels are allowed. */
const constantLambda = ({ lambdas }: Penalty): number => Math.min(1e-4, ...lambdas);

function bandsOf(
  { order, level }: KernelOperator,
  penalty: Penalty,
): { from: number; to: number; lambda: number }[] {
  const lambda = order === 0 ? constantLambda(penalty) : penalty.lambdas[order - 1];
  const [fine, split] = [penalty.fine?.[order - 1], penalty.splits?.[order - 1] ?? Infinity];
  if (fine === undefined || split > level) return [{ from: 0, to: level, lambda }];
  return [
    { from: 0, to: split - 1, lambda },
    { from: split, to: level, lambda: fine },
  ];
}

/** The diagonal of Λ: the parameter of each of a kernel's wavelets. */
export function diagonalOf(kernel: KernelOperator, penalty: Penalty): Vector {
  const byLevel = bandsOf(kernel, penalty).flatMap(({ from, to, lambda }) =>
    Array.from({ length: to - from + 1 }, (_, k) => lambda * penalty.growth ** (from + k)),
  );
  return levelsOf(kernel).map((level) => byLevel[level]);
}

/** I + UΛ⁻¹U*, on the samples in time. */
export function timeMatrix(kernels: KernelOperator[], penalty: Penalty): DenseMatrix {
  const matrix = denseMatrix(kernels[0].forward.length);
  for (let i = 0; i < matrix.size; i++) matrix.values[i * (matrix.size + 1)] = 1;
  for (const kernel of kernels)
    for (const { from, to, lambda } of bandsOf(kernel, penalty))
      addScaled(matrix.values, 1 / lambda, kernel.gram(from, to, penalty.growth).values);
  return matrix;
}

/** Every parameter times the one factor that brings the first to `lambda`. */
export function movedTo(penalty: Penalty, lambda: number): Penalty {
  const move = (each: number): number => (each / penalty.lambdas[0]) * lambda;
  return {
    ...penalty,
    lambdas: penalty.lambdas.map(move),
    fine: penalty.fine?.map((each) => each && move(each)),
  };
}
