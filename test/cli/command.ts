import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../src/cli/run';

export async function command(words, input = '') {
  const printed = { out: '', error: '' };
  const code = await run(words, {
    out: (text) => (printed.out += text),
    error: (text) => (printed.error += text),
    input: async () => Buffer.from(input),
  });
  return { code, ...printed };
}

export const json = async (words, input) => JSON.parse((await command([...words, '--json'], input)).out);
export const folder = mkdtempSync(join(tmpdir(), 'kernelscope-'));
