// cli/ is the command: a file for each subcommand under commands/. It keeps no state, and reads and writes through
// a Terminal, so that tests can run it in process.
import { version } from '../../package.json';
import '../core/methods';
import { isNoAnswer, reportFailure } from '../core/support/failure';
import { didYouMean } from '../core/support/format';
import { Arguments, usageError } from './arguments';
import type { Command, Terminal } from './command';
import { compressCommand } from './commands/compress';
import { convergeCommand } from './commands/converge';
import { methodsCommand, presetsCommand } from './commands/lists';
import { matrixCommand } from './commands/matrix';
import { reproduceCommand } from './commands/reproduce';
import { serveCommand } from './commands/serve';
import { solveCommand } from './commands/solve';
import { alignedTable, printJson } from './output';
import { PlacedFailure } from './place';

const COMMANDS = new Map<string, Command>([
  ['solve', solveCommand],
  ['converge', convergeCommand],
  ['matrix', matrixCommand],
  ['compress', compressCommand],
  ['reproduce', reproduceCommand],
  ['methods', methodsCommand],
  ['presets', presetsCommand],
  ['serve', serveCommand],
]);

/** Runs a command line, and returns its exit code: 0 a result, 2 bad input, 3 no answer, 1 a fault of ours. */
export async function run(words: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await dispatch(words, terminal);
    return 0;
  } catch (error) {
    const failure = reportFailure(error);
    if (words.includes('--json')) printJson(terminal, { failure });
    else terminal.error(`${failure.message}\n${error instanceof PlacedFailure ? error.excerpt : ''}`);
    return failure.code === 'internal' ? 1 : isNoAnswer(failure.code) ? 3 : 2;
  }
}

async function dispatch([name = 'help', ...words]: readonly string[], terminal: Terminal): Promise<void> {
  if (name === '--version') return terminal.out(`${version}\n`);
  if (['help', '--help', '-h'].includes(name))
    return terminal.out(COMMANDS.has(words[0]) ? commandHelp(words[0]) : generalHelp());
  const command = COMMANDS.get(name);
  if (!command)
    throw usageError(
      `There is no command “${name}”.${didYouMean(name, COMMANDS.keys()) || ' “kernelscope --help” lists them.'}`,
    );
  if (words.includes('--help') || words.includes('-h')) return terminal.out(commandHelp(name));
  const args = new Arguments(words, command.flags);
  if (args.has('json') && args.has('csv')) throw usageError('Give --json or --csv, not both.');
  if (args.positional.length > command.operands)
    throw usageError(
      `Did not expect “${args.positional[command.operands]}”.${command.operands ? ' Put an equation in quotes.' : ''}`,
    );
  await command.run(args, terminal);
}

function generalHelp(): string {
  const rows = [...COMMANDS].map(([name, { summary }]) => [name, summary]);
  const example = 'kernelscope solve "u(t) - int(abs(t-s)*u(s), s, 0, 1) = 1"';
  return `Usage: kernelscope COMMAND [--help]\n\n${alignedTable(rows, '  ')}\nFor example: ${example}\n`;
}

function commandHelp(name: string): string {
  const { usage, summary, flags } = COMMANDS.get(name)!;
  const rows = Object.entries(flags).map(([flag, { value = '', help }]) => [`--${flag} ${value}`, help]);
  return `kernelscope ${name}: ${summary}\n\nUsage: kernelscope ${name} ${usage}\n\n${alignedTable(rows, '  ')}`;
}
