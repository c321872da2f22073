import { asList, isEquation } from '../../core/document/schema';
import { METHODS } from '../../core/methods/catalogue';
import { describeRange } from '../../core/methods/descriptor/options';
import { REFERENCES } from '../../core/methods/descriptor/references';
import { PRESET_GROUPS, PRESETS } from '../../gallery/papers';
import { JSON_FLAG, type Command } from '../command';
import { alignedTable, printJson } from '../output';

export const methodsCommand: Command = {
  usage: '',
  summary: 'list the methods and their options',
  operands: 0,
  flags: JSON_FLAG,
  run(args, terminal) {
    const methods = METHODS.map(({ id, name, summary, reference, refinement, options, kind }) => ({
      id,
      kind,
      name,
      summary,
      citation: REFERENCES[reference].citation,
      refinedBy: refinement?.option ?? null,
      options: Object.fromEntries(
        Object.entries(options).map(([key, option]) => [
          key,
          { default: option.default ?? 'auto', range: describeRange(option), help: option.help },
        ]),
      ),
    }));
    if (args.has('json')) return printJson(terminal, methods);
    for (const { id, name, summary, options } of methods) {
      const rows = Object.entries(options).map(([key, option]) => [
        `${key} = ${String(option.default)}`,
        option.range,
        option.help,
      ]);
      terminal.out(`${id}: ${name}\n  ${summary}\n${rows.length ? alignedTable(rows, '    ') : ''}\n`);
    }
  },
};

export const presetsCommand: Command = {
  usage: '',
  summary: 'list the examples that --preset takes',
  operands: 0,
  flags: JSON_FLAG,
  run(args, terminal) {
    if (args.has('json'))
      return printJson(
        terminal,
        PRESETS.map(({ id, title, origin, document }) => ({ id, title, origin, document })),
      );
    for (const { title, presets } of PRESET_GROUPS) {
      const rows = presets.map((preset) => [
        preset.id,
        preset.title,
        isEquation(preset.document) ? asList(preset.document.equation).join('; ') : '',
      ]);
      terminal.out(`${title}\n${alignedTable(rows, '  ')}\n`);
    }
  },
};
