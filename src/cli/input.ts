import { existsSync, readFileSync, statSync } from 'node:fs';
import { Failure } from '../core/failure';
import { formatBytes } from '../core/format';
import { constantIn, constantsIn } from '../core/language/constant';
import { GREEK_NAMES } from '../core/language/letters';
import { LIMITS } from '../core/limits';
import { findMethod, methodOf } from '../core/methods/registry';
import { sharedOptions } from '../core/methods/series';
import { isEquation, readAnyDocument, type AnyDocument, type OptionValue } from '../core/problems/document';
import { decodeText, parseJson } from '../core/files/text';
import { readStatement } from '../core/problems/statement';
import { findPreset } from '../gallery/papers';
import { usageError, type Arguments, type Flags } from './arguments';
import type { Terminal } from './command';
import { showingPlace } from './place';

export const INPUT_USAGE = 'FILE.json | - | "EQUATION" | --preset ID';

export const DOCUMENT_FLAGS: Flags = {
  preset: { value: 'ID', help: 'start from a preset' },
  kind: { value: 'KIND', help: 'equation (the default), image or identification' },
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
  const document = readAnyDocument({
    ...base,
    ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)),
  });
  const options = args.has('preset')
    ? sharedOptions(document.options ?? {}, findMethod(base.method), methodOf(document))
    : { ...document.options };
  const settings = (flag: string): [string, string][] =>
    args.all(flag).flatMap((text) => assignments(text, flag));

  if (!isEquation(document)) {
    for (const [name, text] of ['options', 'set', 'parameters'].flatMap(settings))
      options[name] = optionValue(text);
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

async function startingDocument(args: Arguments, terminal: Terminal): Promise<Partial<AnyDocument>> {
  const [source] = args.positional as (string | undefined)[];
  const preset = args.last('preset');
  if (preset !== undefined && source !== undefined) throw usageError('Give a preset or an input, not both.');
  if (preset !== undefined) return findPreset(preset).document;
  if (source === undefined) {
    if (args.has('equation') || args.has('kind')) return {};
    throw usageError(`Give the input: ${INPUT_USAGE}.`);
  }
  if (source !== '-' && !existsSync(source)) {
    if (/\.json$/i.test(source) || /^[\w./\\-]+$/.test(source))
      throw usageError(`There is no file “${source}”, and it is not an equation either.`);
    return source.trimStart().startsWith('{"')
      ? readAnyDocument(parseJson(source, 'The input'))
      : { equation: source };
  }
  const name = source === '-' ? 'The input' : source;
  const bytes = source === '-' ? await terminal.input(LIMITS.documentBytes) : readSmallFile(source);
  if (!bytes)
    throw new Failure(
      'too-large',
      `${name} is larger than the ${formatBytes(LIMITS.documentBytes)} that a document may have.`,
    );
  const text = decodeText(bytes, name);
  return source === '-' && /^\s*[^\s{["].*=/s.test(text)
    ? { equation: text.trim() }
    : readAnyDocument(parseJson(text, name));
}

function readSmallFile(path: string): Uint8Array | undefined {
  try {
    return statSync(path).size > LIMITS.documentBytes ? undefined : readFileSync(path);
  } catch (error) {
    throw usageError(`${path} cannot be read: ${(error as Error).message}.`);
  }
}

/** A number, or a constant such as 2*pi. */
export function numberIn(text: string, flag: string): number {
  const value = constantIn(text);
  if (value === undefined) throw usageError(`--${flag} needs a number, not “${text}”.`);
  return value;
}

export function numbersIn(text: string, flag: string): number[] {
  const values = constantsIn(text);
  if (!values) throw usageError(`--${flag} needs numbers with commas between them, not “${text}”.`);
  return values;
}

function listOfTexts(text: string): string[] {
  return /^\s*\[\s*["\]]/.test(text) ? (parseJson(text, '--conditions') as string[]) : text.split(';');
}

function optionValue(text: string): OptionValue {
  if (text === 'true' || text === 'false') return text === 'true';
  return constantIn(text) ?? constantsIn(text) ?? text;
}

/** "a=1,b=2", or a JSON object. A comma that no name and "=" follow belongs to a list. */
function assignments(text: string, flag: string): [string, string][] {
  if (text.trimStart().startsWith('{'))
    return Object.entries(parseJson(text, `--${flag}`) as object).map(([name, value]) => [
      name,
      String(value),
    ]);
  return text.split(/,(?=[^,]*=)/).map((item) => {
    const [name, value] = item.split(/=(.*)/s).map((part) => part.trim());
    if (!name || !value) throw usageError(`--${flag} needs NAME=VALUE, not “${item}”.`);
    return [GREEK_NAMES.get(name) ?? name, value];
  });
}
