/** The option that refines a method, and the values that a study takes it through. */
export interface Refinement {
  option: string;
  /** The next finer value, which about halves the mesh width; and the reverse. */
  finer(value: number): number;
  coarser(value: number): number;
  /** Where a convergence study starts. */
  first: number;
  /** For a degree: a study adds this at each step, and draws N on a linear axis. */
  stride?: number;
}

export const byLevel: Refinement = { option: 'level', finer: (n) => n + 1, coarser: (n) => n - 1, first: 2 };

/** By the number of cells. */
export const byCells: Refinement = {
  option: 'cells',
  finer: (n) => 2 * n,
  coarser: (n) => Math.floor(n / 2),
  first: 4,
};

/** By the degree of one polynomial. */
export const byDegree: Refinement = {
  option: 'degree',
  finer: (n) => Math.ceil(1.5 * n),
  coarser: (n) => Math.min(n - 1, Math.round(n / 1.5)),
  first: 2,
  stride: 2,
};
