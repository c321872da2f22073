import { measure, preset, PRESETS, report, yardstick } from '../harness.mjs';

const PAPERS = ['06', '07', '08', '09', '11', '16', '17', '18', '20', '21'];

const runs = PRESETS.filter(({ id }) => PAPERS.includes(id.slice(0, 2))).map(({ id, document }) => ({
  id,
  ...measure(document, 1),
}));
const [slowest] = runs.toSorted((p, q) => q.time - p.time);
report(`slowest of ${runs.length} presets, ${slowest.id}: seconds`, slowest.time);
const beside = yardstick('4.8', 11)?.time;
if (beside) report('slowest preset: times the yardstick at N = 4096', slowest.time / beside, 1);

for (const method of ['spline-collocation', 'hp-collocation']) {
  const [small, large] = [1024, 2048].map((cells) =>
    measure({ ...preset('09-1'), method, options: { cells } }, 1),
  );
  report(`${method}, 2048 cells: times 1024 cells`, large.time / small.time, 4.4);
  report(`${method}, 2048 cells: peak MB`, large.megabytes);
}
