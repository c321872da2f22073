export const DISK_ITERATIONS = {
  converged: 'Multigrid, finished by Newton',
  multigrid: 'Multigrid alone (method B)',
  simulation: 'Period after period (method A)',
} as const;

export type DiskIteration = keyof typeof DISK_ITERATIONS;

export const MOST_PERIODS = 1000;
