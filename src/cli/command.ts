import type { Arguments, Flags } from './arguments';

/** Where a command reads and writes, so that tests can run it in process. */
export interface Terminal {
  out(text: string): void;
  error(text: string): void;
  /** Says what is being done, where a person is watching. */
  progress?: (text: string) => void;
  /** Standard input, or undefined if it is longer than `limit` bytes. */
  input(limit: number): Promise<Uint8Array | undefined>;
}

export interface Command {
  usage: string;
  summary: string;
  flags: Flags;
  /** The most words that it takes beside its flags. */
  operands: number;
  run(args: Arguments, terminal: Terminal): void | Promise<void>;
}

export const JSON_FLAG: Flags = { json: { help: 'print one JSON value' } };
export const CSV_FLAG: Flags = { csv: { help: 'print comma-separated values' } };
