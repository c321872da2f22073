import type { Lesson } from './lesson';

/** A first course, in the order of its files. */
export const COURSE: readonly Lesson[] = Object.values(
  import.meta.glob<Lesson>('./course/*.ts', { eager: true, import: 'lesson' }),
);

export const PAPER_LESSONS: readonly Lesson[] = Object.values(
  import.meta.glob<Lesson>('./*/lesson.ts', { eager: true, import: 'lesson' }),
);

/** On the Compress page: one for each of five kernels. */
export const MATRIX_LESSONS: readonly Lesson[] = Object.values(
  import.meta.glob<Lesson>('./compression/*.ts', { eager: true, import: 'lesson' }),
);

export const LESSONS: readonly Lesson[] = [...COURSE, ...MATRIX_LESSONS, ...PAPER_LESSONS];
