// The packed project, installed in an empty folder as a user would. It needs `npm run build` first.
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'kernelscope-'));
const env = { ...process.env, PATH: `${join(folder, 'node_modules/.bin')}${delimiter}${process.env.PATH}` };
const inFolder = { cwd: folder, encoding: 'utf8', env, stdio: 'pipe' };
const write = (name, text) => writeFileSync(join(folder, name), text);
const node = (...args) => execFileSync(process.execPath, args, inFolder);

beforeAll(() => {
  execFileSync('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], { stdio: 'pipe' });
  const [archive] = readdirSync(folder);
  write('package.json', '{ "type": "module" }');
  execFileSync('npm', ['install', '--offline', '--no-audit', `./${archive}`], inFolder);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

// u = 2.
const PROGRAM = `import { Failure, solve } from 'kernelscope';
const typed = solve({ equation: 'u(t) - int(u(s), s, 0, 1)/2 = 1' });
const given = solve({ kernel: () => 0.5, f: () => 1 });
console.log(typed.evaluate(0.3).toFixed(6), given.values.u[0].toFixed(6), Failure.name);
`;
const OUTPUT = '2.000000 2.000000 Failure\n';

test('it brings no other package, and runs in Node', () => {
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.')).toEqual([
    'kernelscope',
  ]);
  write('main.js', PROGRAM);
  expect(node('main.js')).toBe(OUTPUT);
});

test.each(['nodenext', 'preserve'])('its types hold with the module setting %s', (module) => {
  write('typed.ts', `${PROGRAM}// @ts-expect-error: a misspelt field\nvoid typed.vaules;\n`);
  const flags = ['--noEmit', '--strict', '--target', 'es2022', '--module', module];
  expect(node(resolve('node_modules/typescript/bin/tsc'), ...flags, 'typed.ts')).toBe('');
});

test('a bundler takes it for the browser, without React or Plotly', async () => {
  write('entry.js', PROGRAM);
  const lib = { entry: 'entry.js', formats: ['es'], fileName: 'bundle' };
  await build({ root: folder, configFile: false, logLevel: 'silent', build: { lib, minify: false } });
  expect(readFileSync(join(folder, 'dist/bundle.js'), 'utf8')).not.toMatch(/plotly|useState|["']node:/i);
  expect(node('dist/bundle.js')).toBe(OUTPUT);
});

test('its command serves the explorer', async () => {
  const server = spawn('kernelscope', ['serve', '--port', '0'], inFolder);
  try {
    const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
    const [, script] = /src="\.\/(.*?)"/.exec(await (await fetch(address)).text());
    expect((await fetch(address + script)).headers.get('content-type')).toBe('text/javascript');
  } finally {
    server.kill();
  }
});

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

// A block of `console` or `js` is run, and what it shows as output must be printed. A block of `json` is a document.
describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(page, 'utf8');

  test('its links lead somewhere', () => {
    const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      resolve(page, '..', target),
    );
    for (const target of targets) expect(readFileSync(target).length).toBeGreaterThan(0);
  });

  const blocks = [...text.matchAll(/^```(console|js|json)\n(.*?)^```/gms)].map(([, language, code]) => [
    language,
    code,
  ]);
  for (const [index, [language, code]] of blocks.entries())
    test(`example ${index + 1} runs`, () => {
      if (language === 'json') {
        write('document.json', code);
        expect(JSON.parse(execSync('kernelscope solve document.json --json', inFolder)).n).toBeGreaterThan(0);
      } else if (language === 'js') {
        write('example.js', code);
        expect(node('example.js').trim().split('\n')).toEqual(
          [...code.matchAll(/; \/\/ (.*)/g)].map(([, line]) => line),
        );
      } else
        for (const [, line, shown] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
          const printed = execSync(line, inFolder);
          expect(printed).not.toBe('');
          for (const part of shown.split(/\n|…/)) expect(printed).toContain(part.trim());
        }
    });
});
