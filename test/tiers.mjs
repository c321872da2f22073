// Which unit tests run when. Vitest's mode chooses the tier: see "Commands" in docs/architecture.md.

/** Every paper's cells and the trials of its methods, every lesson, the ends of every option's range, the fuzzing, large matrices, and the packed project. */
const LONG = [
  'test/gallery/**',
  'test/core/methods/{applications,fredholm,ill-posed,plane,volterra}/**',
  'test/fuzz/**',
  'test/limits/option-ends.test.ts',
  'test/core/studies/compress-*.test.ts',
  'test/package/**',
];

/** What takes seconds for each test, or needs a build. */
const THOROUGH = [
  'test/core/methods/*/**',
  'test/cli/command-line.test.ts',
  'test/core/methods/hammerstein.test.ts',
  'test/core/studies/compress*',
  'test/core/methods/auto.test.ts',
  'test/core/problems/volterra.test.ts',
  'test/core/document/snippets.test.ts',
  'test/core/solve/one-path.test.ts',
  'test/ui/exports.test.ts',
];

/** @type {Record<string, { include: string[], exclude: string[] }>} */
export const TIERS = {
  quick: { include: ['test/**/*.test.ts'], exclude: [...LONG, ...THOROUGH] },
  test: { include: ['test/**/*.test.ts'], exclude: LONG },
  long: { include: LONG.map((path) => path.replace('**', '**/*.test.ts')), exclude: [] },
  slow: { include: ['test/**/*.test.ts'], exclude: [] },
};
