import { expect, test } from 'vitest';
import { prepare } from '../../src/core/solve/prepare';
import { runTask } from '../../src/core/solve/run';
import { PAPERS, PRESETS } from '../../src/gallery/papers';
import { printedSeries } from '../../src/gallery/printed';

test('every paper has its file of tests', () => {
  const files = Object.keys(import.meta.glob('./papers/*.test.ts'));
  expect(files.map((path) => /\d\d/.exec(path)[0])).toEqual(PAPERS.map(({ id }) => id));
});

test('preset ids are unique, and begin with their paper’s number', () => {
  expect(new Set(PRESETS.map(({ id }) => id)).size).toBe(PRESETS.length);
  for (const { id, presets } of PAPERS) for (const preset of presets) expect(preset.id).toMatch(`${id}-`);
});

test.each(PRESETS.filter(({ printed }) => printed))(
  'the printed points of $id have a figure and numbers',
  (preset) => {
    const ids = runTask(prepare(preset.document)).artifacts.figures.map(({ id }) => id);
    for (const { figure } of preset.printed) {
      expect(ids).toContain(figure);
      for (const { x, y } of printedSeries(preset, figure)) expect(Math.min(...x, ...y)).toBeGreaterThan(0);
    }
  },
);
