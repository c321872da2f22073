import type { Lesson } from './lesson';

/** A first course, in the order of its files. */
export const COURSE: readonly Lesson[] = Object.values(
  import.meta.glob<Lesson>('./course/*.ts', { eager: true, import: 'lesson' }),
);

export const PAPER_LESSONS: readonly Lesson[] = Object.values(
  import.meta.glob<Lesson>('./*/lesson.ts', { eager: true, import: 'lesson' }),
);

export const LESSONS: readonly Lesson[] = [...COURSE, ...PAPER_LESSONS];
