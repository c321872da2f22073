import { report, source } from '../harness.mjs';

// The reader by itself: through the command, the start of Node and the solve would hide how it grows.
const { readTable } = await source('src/core/files/table.ts');

const FORMS = {
  clean: (i) => `${i / 1000},${Math.sin(i).toFixed(6)}`,
  'quoted, decimal commas, unsorted': (i, rows) =>
    `"${(i * 7919) % rows},5";"${Math.sin(i).toFixed(6).replace('.', ',')}"`,
};

function secondsToRead(rowOf, rows) {
  const bytes = Buffer.from(Array.from({ length: rows }, (_, i) => rowOf(i, rows)).join('\n'));
  const times = [0, 1, 2].map(() => {
    const start = performance.now();
    readTable(bytes, 'bench.csv');
    return (performance.now() - start) / 1000;
  });
  return Math.min(...times);
}

for (const [form, rowOf] of Object.entries(FORMS)) {
  const [small, large] = [1e5, 1e6].map((rows) => secondsToRead(rowOf, rows));
  report(`${form}, 10⁶ rows: seconds`, large);
  report(`${form}, 10⁶ rows: times 10⁵ rows`, large / small, 15);
}
