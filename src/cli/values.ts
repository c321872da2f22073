import type { OptionValue } from '../core/document/schema';
import { parseJson } from '../core/io/text';
import { constantIn, constantsIn } from '../core/language/constant';
import { GREEK_NAMES } from '../core/language/letters';
import { usageError } from './arguments';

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

export function listOfTexts(text: string): string[] {
  return /^\s*\[\s*["\]]/.test(text) ? (parseJson(text, '--conditions') as string[]) : text.split(';');
}

export function optionValue(text: string): OptionValue {
  if (text === 'true' || text === 'false') return text === 'true';
  return constantIn(text) ?? constantsIn(text) ?? text;
}

/** "a=1,b=2", or a JSON object. A comma that no name and "=" follow belongs to a list or a formula, as does LaTeX's `\,`. */
export function assignments(text: string, flag: string): [string, string][] {
  if (text.trimStart().startsWith('{'))
    return Object.entries(parseJson(text, `--${flag}`) as object).map(([name, value]) => [
      name,
      String(value),
    ]);
  return text.split(/(?<!\\),(?=[^,(){}]*=)/).map((item) => {
    const [name, value] = item.split(/=(.*)/s).map((part): string | undefined => part.trim());
    if (!name || value === undefined) throw usageError(`--${flag} needs NAME=VALUE, not “${item}”.`);
    return [GREEK_NAMES.get(name) ?? name, value];
  });
}
