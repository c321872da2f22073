import { measure, preset, report, yardstick } from '../harness.mjs';

const EQUATIONS = {
  4.8: preset('00-4.8').equation,
  general: 'u(t) - int(log(abs(t-s))/(1 + t*s) * cos(u(s)), s, 0, 1) = f(t)',
};

for (const [name, equation] of Object.entries(EQUATIONS)) {
  let previous;
  for (const level of name === '4.8' ? [11, 12, 13, 14, 15] : [15]) {
    const run = measure({ ...preset('00-4.8'), equation, options: { level } }, 3);
    report(`${name}, N = ${run.n}: seconds`, run.time);
    if (previous) report(`${name}, N = ${run.n}: times the half size`, run.time / previous.time, 2.5);
    previous = run;
  }
  report(`${name}, N = 65536: error`, previous.error, name === '4.8' ? 3e-10 : undefined);
  report(`${name}, N = 65536: peak MB`, previous.megabytes, 400);
  const beside = yardstick(name, 15);
  if (beside) report(`${name}, N = 65536: times the yardstick`, previous.time / beside, 1);
}
