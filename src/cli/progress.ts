import { STAGE_NAMES, type ProgressListener } from '../core/methods/descriptor/monitor';

/** Work that ends sooner than this shows no progress. */
const QUIET_MS = 700;
const INTERVAL_MS = 100;

/** One line that is written over, for a terminal. */
export class ProgressLine {
  private nextAt = performance.now() + QUIET_MS;
  private isShown = false;

  constructor(private readonly write: (text: string) => void) {}

  show(text: string): void {
    if (performance.now() < this.nextAt) return;
    [this.nextAt, this.isShown] = [performance.now() + INTERVAL_MS, true];
    this.write(`\r\x1b[K${text.slice(0, 76)}`);
  }

  clear(): void {
    if (this.isShown) this.write('\r\x1b[K');
    this.isShown = false;
  }
}

export function stagesTo(show: ((text: string) => void) | undefined): ProgressListener | undefined {
  return show && ((stage, fraction) => show(`${STAGE_NAMES[stage]}: ${Math.round(100 * fraction)}%`));
}
