import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bin } from '../../package.json';
import { METHODS } from '../../src/core/methods/catalogue';
import { PRESETS } from '../../src/gallery/papers';
import { TABLES } from '../../src/gallery/tables';
import { expectRelative, presetDocument } from '../support';
import { command, folder, json } from './command';

// u = 1/(1 − λ).
const CONSTANT = '-lambda*int(u(s), s, 0, 1) + u(t) = 1';

test('solve prints the documented object', async () => {
  const report = await json(
    ['solve', '-', '--set', 'compress=false'],
    JSON.stringify(presetDocument('00-4.8')),
  );
  expect(report).toMatchObject({
    method: 'wavelet-collocation',
    n: 512,
    nonzeros: 512 ** 2,
    converged: true,
    warnings: [],
  });
  expect(report.points).toHaveLength(101);
  expect(report.values.u[0]).toBeCloseTo(Math.PI / 2, 5);
  expectRelative(report.error, 3.9456e-6, 1e-3);
  expectRelative(report.errorEstimate, report.error, 0.1);
  expect(Object.keys(report.seconds)).toEqual(
    expect.arrayContaining(['forcing', 'assemble', 'solve', 'evaluate']),
  );
});

test('--set tells a parameter from an option, and values may be negative or constants', async () => {
  const { values, points, n } = await json([
    'solve',
    CONSTANT,
    '--method',
    'nystrom',
    '--set',
    'λ=-1/2',
    '--set=level=3',
    '--at',
    '0,pi/4',
  ]);
  expect({ points, n }).toEqual({ points: [0, Math.PI / 4], n: 16 });
  expect(values.u[1]).toBeCloseTo(2 / 3, 13);
});

test('--csv and the plain output hold the solution', async () => {
  const words = ['solve', 'y(x) = x + int(y(z), z, -1, 1)/4', '--domain', '-1,1', '--at=-1,0.5'];
  const lines = (await command([...words, '--csv'])).out.trim().split('\n');
  expect(lines[0]).toBe('x,y');
  expect(Number(lines[2].split(',')[1])).toBeCloseTo(0.5, 12);
  expect((await command(words)).out).toMatch(/Linear Fredholm[^]*0\.5 +0\.5/);
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a file in %s is read', async (name, encode) => {
  const path = join(folder, `${name}.json`);
  writeFileSync(
    path,
    encode(JSON.stringify({ equation: CONSTANT.replace('lambda', 'λ'), parameters: { λ: 0.5 } })),
  );
  expect((await json(['solve', path])).values.u[0]).toBeCloseTo(2, 12);
});

test.each([
  [['solve', 'u(t) = (1'], 2, 'syntax'],
  [['solve', 'missing.json'], 2, 'usage'],
  [['solve', CONSTANT], 2, 'invalid-equation'],
  [['solve', CONSTANT, '--set', 'lambda=1'], 3, 'singular'],
  [['solve', '--preset', '00-4.8', '--set', 'levle=3'], 2, 'invalid-option'],
  [['solve', '--preset', '00-4.8', '--set', 'order=7'], 2, 'invalid-option'],
  [['solve', '--preset', '00-4.8', '--set', 'level=24'], 2, 'too-large'],
  [['solve', '--preset', '00-4.8', '--method', 'wavelet'], 2, 'invalid-option'],
  [['solve', '--preset', '00-4.8', '--at', '2'], 2, 'usage'],
  [['solve', '--preset', '00-4.8', '--exat', 't'], 2, 'usage'],
  [['converge', '--preset', '00-4.8', '--to', '23'], 2, 'too-large'],
  [['reproduce', '99'], 2, 'usage'],
  [['slove'], 2, 'usage'],
])('%j exits with %d and %s', async (words, exit, code) => {
  const { code: status, out } = await command([...words, '--json']);
  expect(status).toBe(exit);
  expect(JSON.parse(out)).toEqual({
    failure: expect.objectContaining({ code, message: expect.any(String) }),
  });
});

test('a typo is marked under its place', async () => {
  const { error } = await command(['solve', 'u(t) = sinn(t)*int(u(s), s, 0, 1)']);
  expect(error).toContain('Did you mean sin?\n  u(t) = sinn(t)*int(u(s), s, 0, 1)\n         ^^^^\n');
});

test('converge gives the errors and orders of Table 8', async () => {
  const { studies } = await json([
    'converge',
    '--preset',
    '00-4.8',
    '--from',
    '3',
    '--to',
    '6',
    '--set',
    'compress=false',
  ]);
  expect(studies.map(({ method }) => method)).toEqual(['wavelet-collocation', 'wavelet-augmentation']);
  expectRelative(studies[0].rows[3].error, 6.2908e-5, 1e-3);
  expect(studies[0].rows.map(({ order }) => order?.toFixed(2))).toEqual([undefined, '1.96', '1.98', '1.99']);
});

test('matrix writes the kept entries in Matrix Market format', async () => {
  const path = join(folder, 'K.mtx');
  await command(['matrix', '--preset', '00-4.8', '--set', 'level=4', '--out', path]);
  const [banner, size, ...entries] = readFileSync(path, 'utf8').trim().split('\n');
  expect([banner, size]).toEqual(['%%MatrixMarket matrix coordinate real general', '32 32 912']);
  expect(new Set(entries.map((line) => line.split(' ', 2).join())).size).toBe(912);
  // ∫₀¹ log|⅓ − s| (2 − 3s) ds
  expect(Number(entries[0].split(' ')[2])).toBeCloseTo(Math.log(1 / 3) / 2 - 0.75, 12);
});

test('reproduce, methods and presets follow the gallery and the registry', async () => {
  const { tables } = await json(['reproduce', '00']);
  const shape = ({ id, columns, rows }) => [id, columns, rows.map((row) => [row[0], row.length])];
  expect(tables.map(shape)).toEqual(TABLES['00'].map(shape));
  expect((await json(['methods'])).map(({ id }) => id)).toEqual(METHODS.map(({ id }) => id));
  expect((await json(['presets'])).map(({ id }) => id)).toEqual(PRESETS.map(({ id }) => id));
});

test('the built command runs', () => {
  const out = execFileSync(process.execPath, [
    bin.kernelscope,
    'solve',
    CONSTANT,
    '--set',
    'lambda=0.75',
    '--json',
  ]);
  expect(JSON.parse(out).values.u[50]).toBeCloseTo(4, 11);
});

test('--set gives a rectangle a parameter, and still sets an option', async () => {
  const equation = 'u(x,y) = 1 + k*int(int(u(p,q), p, 0, 1), q, 0, 1)';
  const { values, options } = await json(['solve', equation, '--set', 'k=0.75,cells=9', '--at', '0.5,0.5']);
  expect([values.u[0].toFixed(9), options.cells]).toEqual(['4.000000000', 9]);
});
