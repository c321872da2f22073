import type { TableRows } from '../../../core/io/table/write';
import type { BasisArtifact, BasisLevel } from '../../../core/methods/descriptor/artifacts';
import type { Interval } from '../../../core/numerics/approximation/interval';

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

/** The values of some wavelets, and the weights of their functionals. */
export function basisRows(members: Member[]): TableRows {
  const rows = members.flatMap(({ level, index, support: [from, to], shape, functional }) => {
    const part = (name: string, points: number[] = [], values: (number | null)[] = []): TableRows =>
      values.flatMap((value, i) =>
        value === null ? [] : [[name, level, index, from + points[i] * (to - from), value]],
      );
    return [
      ...part('wavelet', shape.x, shape.y),
      ...part('functional', functional?.points, functional?.weights),
    ];
  });
  return [['part', 'level', 'number', 'point', 'value'], ...rows];
}
