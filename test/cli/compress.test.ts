import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readMatrixFile } from '../../src/core/io/matrix/read';
import { FORMAT_IDS } from '../../src/core/methods/applications/compression/descriptors';
import { expectAbsolute } from '../support';
import { command, folder, json } from './command';

const LOG = ['compress', 'log(abs(t-s))', '--size', '128'];

test('without a format it prints a row for each', async () => {
  const { out, code } = await command(LOG);
  expect(code).toBe(0);
  expect(out).toMatch(/wavelet, multi4[^]*nonstandard[^]*low-rank .*does not compress[^]*hodlr[^]*h-matrix/);
  expect((await json(LOG)).map(({ format }) => format)).toEqual(FORMAT_IDS);
});

test('--json has the fields of its contract', async () => {
  const number = expect.any(Number);
  const report = await json([...LOG, '--format', 'hodlr', '--tolerance', '1e-10', '--solve']);
  expect(report).toMatchObject({
    format: 'hodlr',
    n: 128,
    stored: number,
    bytes: number,
    errorIsEstimate: false,
    seconds: { build: number, factor: number, solve: number },
  });
  expect(report.error).toBeLessThanOrEqual(1e-10);
  expect(report.residual).toBeLessThan(1e-9);
});

test('--out writes the approximation in the original basis, from a file or from the input', async () => {
  const [from, to] = ['a.csv', 'b.mtx'].map((name) => join(folder, name));
  writeFileSync(from, '1,2,3\n4,5,6\n');
  for (const source of [from, '-']) {
    await command(
      ['compress', source, '--format', 'wavelet', '--wavelet', 'haar', '--out', to],
      readFileSync(from),
    );
    const { rows, values } = readMatrixFile(readFileSync(to), 'b.mtx').grid;
    expect(rows).toBe(2);
    values.forEach((value, k) => expectAbsolute(value, k + 1, 1e-5));
  }
});

test.each([
  [['compress'], /Give the matrix/],
  [['compress', 'missing.mtx'], /no file/],
  [['compress', 'lgo(t-s)'], /log/],
  [[...LOG, '--out', 'a.mtx'], /--format/],
  [[...LOG, '--format', 'h2'], /hodlr/],
])('%j is refused', async (words, message) => {
  const { code, error } = await command(words);
  expect(code).not.toBe(0);
  expect(error).toMatch(message);
});
