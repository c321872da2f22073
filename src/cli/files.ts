import { closeSync, openSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { Failure } from '../core/support/failure';
import { formatBytes } from '../core/support/format';
import { usageError } from './arguments';
import type { Terminal } from './command';

/** A file, or standard input for "-". Its size is checked before it is read. */
export async function readInput(path: string, limit: number, terminal: Terminal): Promise<Uint8Array> {
  let bytes: Uint8Array | undefined;
  try {
    if (path === '-') bytes = await terminal.input(limit);
    else if (statSync(path).size <= limit) bytes = readFileSync(path);
  } catch (error) {
    throw usageError(`${path} cannot be read: ${(error as Error).message}.`);
  }
  if (bytes) return bytes;
  throw new Failure(
    'too-large',
    `${path === '-' ? 'The input' : path} is larger than the limit of ${formatBytes(limit)}.`,
  );
}

export function writeChunks(path: string, chunks: Iterable<string | Uint8Array>): void {
  let file: number | undefined;
  try {
    file = openSync(path, 'w');
    for (const chunk of chunks) writeFileSync(file, chunk);
  } catch (error) {
    throw error instanceof Failure
      ? error
      : usageError(`${path} cannot be written: ${(error as Error).message}.`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
