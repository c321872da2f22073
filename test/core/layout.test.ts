import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { METHODS } from '../../src/core/methods/catalogue';

const FILES = ['src', 'workers'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join(folder, name)),
);

test('no exported name has two meanings', () => {
  // Each paper and lesson exports the same names, and a build replaces one way of making a worker by the other.
  const names = FILES.filter((file) => !/gallery.(\d|course|compression)|spawn-inline/.test(file)).flatMap(
    (file) => [
      ...new Set(
        Array.from(
          readFileSync(file, 'utf8').matchAll(
            /^export (?:async |abstract )?(?:function\*?|const|class|interface|type) (\w+)/gm,
          ),
          (match) => match[1],
        ),
      ),
    ],
  );
  expect(names.filter((name, i) => names.indexOf(name) < i)).toEqual([]);
});

/** The files that load with one, but for those of which it takes only types. */
function reach(file, seen = new Set([file])) {
  for (const [, path] of readFileSync(file, 'utf8').matchAll(/^import (?!type )[^;]*?'(\.[^'?]*)';/gm)) {
    const stem = join(dirname(file), path);
    const next = [`${stem}.ts`, `${stem}.tsx`, join(stem, 'index.ts')].find((name) => FILES.includes(name));
    if (next && !seen.has(next)) reach(next, seen.add(next));
  }
  return seen;
}

test.each(['src/ui/main.tsx', 'workers/engine.ts'])('%s loads no solver by itself', (entry) => {
  const solvers = [...reach(join(entry))].filter((file) =>
    /= define(Method|Application)\(/.test(readFileSync(file, 'utf8')),
  );
  expect(solvers).toEqual([]);
});

test('every method of the catalogue has its solver in the family that it names', async () => {
  for (const { id, family } of METHODS) {
    const { default: methods } = await import(/* @vite-ignore */ `../../src/core/methods/${family}/index.ts`);
    expect(methods.map((method) => method.id)).toContain(id);
  }
});
