import { execFileSync } from 'node:child_process';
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

/** The words that a shell hands to the command. */
export const wordsOf = (line) =>
  execFileSync('sh', ['-c', `kernelscope() { printf '%s\\0' "$@"; }\n${line}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);
