import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { unpackLink } from '../core/files/link';
import { decodeText, parseJson } from '../core/files/text';
import { formatList } from '../core/format';
import { LIMITS } from '../core/limits';
import { methodForRectangle } from '../core/methods/rectangle/options';
import { findMethod, methodOf } from '../core/methods/registry';
import { fromSaved } from '../core/methods/saved';
import { sharedOptions } from '../core/methods/series';
import { dataFrom } from '../core/problems/data';
import {
  isEquation,
  KINDS,
  readAnyDocument,
  type AnyDocument,
  type UserData,
} from '../core/problems/document';
import { readStatement } from '../core/problems/statement';
import { findPreset } from '../gallery/papers';
import { usageError, type Arguments, type Flags } from './arguments';
import type { Terminal } from './command';
import { readInput } from './files';
import { printWarnings } from './output';
import { showingPlace } from './place';
import { assignments, listOfTexts, numberIn, numbersIn, optionValue } from './values';

export const INPUT_USAGE = 'FILE.json | - | "EQUATION" | LINK | PICTURE | TABLE | --preset ID';

export const DOCUMENT_FLAGS: Flags = {
  preset: { value: 'ID', help: 'start from a preset' },
  kind: { value: 'KIND', help: formatList(KINDS, 'or') },
  data: { value: 'FILE', help: 'a table, or a PNG or JPEG picture; - for standard input' },
  equation: { value: 'TEXT', help: 'the equation; repeat it for a system' },
  domain: { value: 'A,B', help: 'the interval' },
  condition: { value: 'TEXT', help: 'a condition such as "u(0) = 1"; may be repeated' },
  conditions: { value: 'TEXT;…', help: 'several conditions at once' },
  parameters: { value: 'NAME=VALUE,…', help: 'parameters of the equation' },
  exact: { value: 'TEXT', help: 'the exact solution, which defines f and measures the error' },
  guess: { value: 'TEXT', help: 'where a nonlinear iteration starts' },
  singularity: { value: 'KIND', help: 'smooth, kink, log or an exponent, in place of what is found' },
  method: { value: 'ID', help: 'the method (default: auto)' },
  options: { value: 'NAME=VALUE,…', help: 'options of the method' },
  set: { value: 'NAME=VALUE', help: 'a parameter if the equation has that name, else an option' },
  tolerance: { value: 'NUMBER', help: 'for auto, relative to max(1, |u|) (default: 1e-8)' },
};

/** The document that a command line describes: a file, a preset or an equation, changed by the flags. */
export async function documentFrom(args: Arguments, terminal: Terminal): Promise<AnyDocument> {
  const texts = (flag: string): string | string[] | undefined =>
    args.all(flag).length > 1 ? args.all(flag) : args.last(flag);
  const parsed = <T>(flag: string, parse: (text: string, flag: string) => T): T | undefined =>
    args.has(flag) ? parse(args.last(flag)!, flag) : undefined;
  const conditions = [...args.all('condition'), ...args.all('conditions').flatMap(listOfTexts)];
  const changes = {
    kind: args.last('kind'),
    data: args.has('data') ? await dataIn(args.last('data')!, terminal) : undefined,
    equation: texts('equation'),
    domain: parsed('domain', numbersIn),
    conditions: conditions.length ? conditions : undefined,
    exact: texts('exact'),
    guess: texts('guess'),
    singularity: parsed('singularity', optionValue),
    method: args.last('method'),
    tolerance: parsed('tolerance', numberIn),
  };
  const base = await startingDocument(args, terminal);
  const fields: Record<string, unknown> = {
    ...base,
    ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
  };
  if (typeof fields.equation === 'string' && !fields.method)
    fields.method = methodForRectangle(fields.equation);
  const kind = kindOf(fields);
  const formulas = (kind ?? 'equation') === 'equation' ? [] : FORMULA_FLAGS.filter((name) => name in fields);
  const document = readAnyDocument({
    ...fields,
    kind,
    ...Object.fromEntries(formulas.map((name) => [name, undefined])),
  });
  // A preset's exact solution defines its own right side, not the table's.
  if (args.has('preset') && args.has('data') && !args.has('exact') && isEquation(document))
    delete document.exact;
  const options = args.has('preset')
    ? sharedOptions(document.options ?? {}, methodOf(base as AnyDocument), methodOf(document))
    : { ...document.options };
  const settings = (flag: string): [string, string][] =>
    args.all(flag).flatMap((text) => assignments(text, flag));

  if (!isEquation(document)) {
    for (const [name, text] of ['options', 'set', 'parameters'].flatMap(settings))
      options[name] = optionValue(text);
    for (const name of formulas) options[name] = String(fields[name]);
    return { ...document, options };
  }
  const parameters = { ...document.parameters };
  for (const [name, text] of settings('parameters')) parameters[name] = numberIn(text, 'parameters');
  for (const [name, text] of settings('options')) options[name] = optionValue(text);
  const names = Object.fromEntries(settings('set').map(([name]) => [name, 0]));
  const typed = { ...document, parameters: { ...names, ...parameters } };
  const statement = showingPlace(typed, () => readStatement(typed));
  for (const [name, text] of settings('set')) {
    if (statement.parameters.has(name)) parameters[name] = numberIn(text, 'set');
    else options[name] = optionValue(text);
  }
  return { ...document, parameters, options };
}

/** Flags that are fields of an equation, and options of a document of another kind. */
const FORMULA_FLAGS = ['equation', 'exact', 'guess'];
const DATA_NAME = /\.(png|jpe?g|csv|tsv|dat)$/i;

async function startingDocument(args: Arguments, terminal: Terminal): Promise<Partial<AnyDocument>> {
  const [source] = args.positional as (string | undefined)[];
  const preset = args.last('preset');
  if (preset !== undefined && source !== undefined) throw usageError('Give a preset or an input, not both.');
  if (preset !== undefined) return findPreset(preset).document;
  if (source === undefined) {
    if (['equation', 'kind', 'data'].some((flag) => args.has(flag))) return {};
    throw usageError(`Give the input: ${INPUT_USAGE}.`);
  }
  const saved = (value: unknown): AnyDocument => fromSaved(readAnyDocument(value));
  if (source !== '-' && !existsSync(source)) {
    const link = /#(?:.*&)?doc=([^&]*)/.exec(source);
    if (link) return saved(unpackLink(link[1]));
    if (/\.json$/i.test(source) || DATA_NAME.test(source) || /^[\w./\\-]+$/.test(source))
      throw usageError(`There is no file “${source}”, and it is not an equation either.`);
    return source.trimStart().startsWith('{"') ? saved(parseJson(source, 'The input')) : { equation: source };
  }
  if (DATA_NAME.test(source)) return { data: await dataIn(source, terminal) };
  const name = source === '-' ? 'The input' : source;
  const text = decodeText(await readInput(source, LIMITS.documentBytes, terminal), name);
  return source === '-' && /^\s*[^\s{["].*=/s.test(text)
    ? { equation: text.trim() }
    : saved(parseJson(text, name));
}

async function dataIn(path: string, terminal: Terminal): Promise<UserData> {
  const bytes = await readInput(path, LIMITS.fileBytes, terminal);
  const { data, warnings } = dataFrom(bytes, path === '-' ? 'The input' : basename(path));
  printWarnings(terminal, warnings);
  return data;
}

/** A method says its kind. Data without an equation are a picture or a signal to restore, or a system to identify. */
function kindOf({ kind, method, equation, data }: Record<string, unknown> & { data?: UserData }): unknown {
  const named = typeof method === 'string' ? findMethod(method).experiment?.kind : undefined;
  const implied =
    equation === undefined && data
      ? data.table && data.table.columns.length > 2
        ? 'identification'
        : 'image'
      : undefined;
  return kind ?? named ?? implied;
}
