let last: Promise<unknown> = Promise.resolve();

/** Runs each piece of drawing in a task of its own, so that a slider stays live between them. */
export function inTurn(work: () => unknown): void {
  last = last
    .then(() => new Promise((resolve) => setTimeout(resolve)))
    .then(work)
    .catch(reportError);
}
