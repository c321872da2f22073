import { solve } from '../../../dist/node/index.js';
import { measure, preset, report } from '../harness.mjs';

for (const id of ['04-oscillator', '04-table']) {
  const document = preset(id);
  report(`${id}, first solve: seconds`, measure(document).total, 1);
  solve(document);
  for (const change of [{ noise: 0.1 }, { lambda: 1e-5 }]) {
    const start = performance.now();
    solve({ ...document, options: { ...document.options, ...change } });
    report(
      `${id}, after a change of ${Object.keys(change)}: seconds`,
      (performance.now() - start) / 1000,
      0.2,
    );
  }
}
report('04-full, first solve: seconds', measure(preset('04-full')).total);
