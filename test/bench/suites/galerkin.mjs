import { measure, preset, report } from '../harness.mjs';

for (const method of ['enriched-galerkin', 'galerkin-augmentation']) {
  let previous;
  for (const level of [9, 10, 11, 12, 13]) {
    const run = measure({ ...preset('01-example'), method, options: { level } });
    report(`${method}, N = ${run.n}: seconds`, run.time);
    if (previous) report(`${method}, N = ${run.n}: times the half size`, run.time / previous.time, 2.7);
    previous = run;
  }
  report(`${method}, N = ${previous.n}: error`, previous.error);
  report(`${method}, N = ${previous.n}: peak MB`, previous.megabytes);
}
