import type { ReadProblem } from '../problem';

/** The flow over a disk that oscillates about its axis. */
export interface DiskFlow {
  /** The amplitude of the rotation, in radians. */
  epsilon: number;
}

export const readDisk = ({ epsilon }: DiskFlow): ReadProblem<DiskFlow, never> => ({
  problem: { epsilon },
  warnings: [],
});
