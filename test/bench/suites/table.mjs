import { report, source } from '../harness.mjs';

// The reader by itself: through the command, the start of Node and the solve would hide how it grows.
const { readTable } = await source('src/core/io/table/read.ts');

const FORMS = {
  clean: (i) => `${i / 1000},${Math.sin(i).toFixed(6)}`,
  'quoted, decimal commas, unsorted': (i, rows) =>
    `"${(i * 7919) % rows},5";"${Math.sin(i).toFixed(6).replace('.', ',')}"`,
};

const SIZES = [1e5, 1e6];

/** Each size is read for a million rows in all, so that both pay alike for the garbage and for a busy machine. */
function secondsToRead(bytes, rows) {
  const repeats = SIZES.at(-1) / rows;
  const start = performance.now();
  for (let i = 0; i < repeats; i++) readTable(bytes, 'bench.csv');
  return (performance.now() - start) / 1000 / repeats;
}

for (const [form, rowOf] of Object.entries(FORMS)) {
  const files = SIZES.map((rows) =>
    Buffer.from(Array.from({ length: rows }, (_, i) => rowOf(i, rows)).join('\n')),
  );
  const rounds = [0, 1, 2].map(() => files.map((bytes, k) => secondsToRead(bytes, SIZES[k])));
  const [small, large] = SIZES.map((_, k) => Math.min(...rounds.map((round) => round[k])));
  report(`${form}, 10⁶ rows: seconds`, large);
  report(`${form}, 10⁶ rows: times 10⁵ rows`, large / small, 15);
}
