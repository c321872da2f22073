import { readFileSync } from 'node:fs';
import { measure, report, yardstick } from '../harness.mjs';

const known = JSON.parse(readFileSync(new URL('../../core/methods/known-equations.json', import.meta.url)));

// All of the work counts here: auto evaluates its data and checks its answer as it goes.
const times = known
  .filter(({ id, values }) => values && id !== 'phillips')
  .map(({ equation, domain, conditions }) => measure({ equation, domain, conditions }).total)
  .sort((p, q) => p - q);
const median = times[times.length >> 1];
report(`median of ${times.length} known equations: seconds`, median);
report('slowest known equation: seconds', times.at(-1));
const beside = yardstick('4.8', 10)?.time;
if (beside) report('median: times the yardstick at N = 2048', median / beside, 1);
