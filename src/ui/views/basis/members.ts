import type { BasisArtifact, BasisLevel } from '../../../core/methods/artifacts';
import type { Interval } from '../../../core/numerics/interval';

export type Functional = NonNullable<BasisLevel['functionals']>[number];

/** A basis function and its functional. */
export interface Member {
  level: number;
  /** Its number within the level. */
  index: number;
  support: Interval;
  shape: BasisLevel['shapes'][number];
  functional?: Functional;
}

export function memberAt({ levels, domain: [a, b] }: BasisArtifact, position: number): Member {
  const level = levels.findLastIndex(({ first }) => first <= position);
  const { first, supports, shapes, functionals } = levels[level];
  const index = Math.min(position - first, supports * shapes.length - 1);
  const support = Math.floor(index / shapes.length);
  const width = (b - a) / supports;
  return {
    level,
    index,
    support: [a + support * width, a + (support + 1) * width],
    shape: shapes[index % shapes.length],
    functional: functionals?.[index % shapes.length],
  };
}
