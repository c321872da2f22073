export type ProgressListener = (stage: Stage, fraction: number) => void;

export const STAGE_NAMES: Record<Stage, string> = {
  forcing: 'Computing the right side',
  assemble: 'Assembling',
  solve: 'Solving',
  evaluate: 'Evaluating',
  estimate: 'Estimating the error',
};

/** A monitor that adds up the time of each stage, and passes progress on. */
export class Stopwatch implements Monitor {
  readonly seconds: Seconds = { forcing: 0, assemble: 0, solve: 0, evaluate: 0, estimate: 0 };
  private current: Stage = 'solve';

  constructor(private readonly listener?: ProgressListener) {}

  stage<T>(stage: Stage, work: () => T): T {
    this.current = stage;
    this.progress(0);
    const start = performance.now();
    try {
      return work();
    } finally {
      this.seconds[stage] += (performance.now() - start) / 1000;
    }
  }

  progress(fraction: number): void {
    this.listener?.(this.current, fraction);
  }
}

/** For a solve that is part of one stage of another: its own stages are not counted. */
export function nestedMonitor(monitor?: Monitor): Monitor {
  return { stage: (_stage, work) => work(), progress: (fraction) => monitor?.progress(fraction) };
}

export type Stage = 'forcing' | 'assemble' | 'solve' | 'evaluate' | 'estimate';

export type Seconds = Record<Stage, number>;

/** A method reports to this, and through it to the progress bar and the clock. */
export interface Monitor {
  /** Runs one stage of the work. Stages do not nest. */
  stage<T>(stage: Stage, work: () => T): T;
  /** How much of the current stage is done, from 0 to 1. */
  progress(fraction: number): void;
}
