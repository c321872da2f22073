import { Failure } from '../core/support/failure';
import { didYouMean } from '../core/support/format';

export interface Flag {
  /** What its value is called in the help. A flag without one is a switch. */
  value?: string;
  help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export const usageError = (message: string): Failure => new Failure('usage', message);

function unknownFlag(name: string, flags: Flags): Failure {
  const known = Object.keys(flags).map((flag) => `--${flag}`);
  return usageError(`There is no flag --${name}.${didYouMean(`--${name}`, known) || ' --help lists them.'}`);
}

/** A command line. Only `--name` is a flag, so an equation or a value may begin with a minus sign. */
export class Arguments {
  readonly positional: string[] = [];
  private readonly given = new Map<string, string[]>();

  constructor(words: readonly string[], flags: Flags) {
    for (let i = 0; i < words.length; i++) {
      const match = /^--([A-Za-z][\w-]*)(?:=([^]*))?$/.exec(words[i]);
      if (!match) {
        if (words[i] !== '--') this.positional.push(words[i]);
        continue;
      }
      const [name, attached] = [match[1], match.at(2)];
      if (!Object.hasOwn(flags, name)) throw unknownFlag(name, flags);
      const { value } = flags[name];
      if (!value && attached !== undefined) throw usageError(`The flag --${name} takes no value.`);
      const text: string | undefined = value ? (attached ?? words[++i]) : '';
      if (text === undefined || (attached === undefined && /^--[a-z]/.test(text)))
        throw usageError(`The flag --${name} needs a value: ${value}.`);
      this.given.set(name, [...this.all(name), text]);
    }
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  all(name: string): string[] {
    return this.given.get(name) ?? [];
  }

  last(name: string): string | undefined {
    return this.all(name).at(-1);
  }
}
