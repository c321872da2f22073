import { measure, preset, report } from '../harness.mjs';

const EQUATIONS = {
  cosine: { ...preset('15-2.5.1'), options: { coarse: 3, rule: 'trapezoid' } },
  log: { ...preset('14-log'), method: 'multigrid', options: { coarse: 3, rule: 'trapezoid' } },
};

// The coarsest grid is fixed, so that no step is saved by a larger direct solve.
for (const [name, document] of Object.entries(EQUATIONS)) {
  let previous;
  for (const level of [7, 8, 9, 10, 11]) {
    const run = measure({ ...document, options: { ...document.options, level } }, 1);
    report(`${name}, N = ${run.n}: steps`, run.options.steps, previous?.options.steps);
    report(`${name}, N = ${run.n}: seconds`, run.time);
    previous = run;
  }
}
