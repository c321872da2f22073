#!/usr/bin/env node
import { ProgressLine } from './progress';
import { run } from './run';

// A reader such as `head` may close the pipe early; that is not an error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

const line = new ProgressLine((text) => process.stderr.write(text));
const writingTo =
  (stream: NodeJS.WriteStream) =>
  (text: string): void => {
    line.clear();
    stream.write(text);
  };

process.exitCode = await run(process.argv.slice(2), {
  out: writingTo(process.stdout),
  error: writingTo(process.stderr),
  progress: process.stderr.isTTY ? (text) => line.show(text) : undefined,
  async input(limit) {
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      if ((length += chunk.length) > limit) return undefined;
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  },
});
