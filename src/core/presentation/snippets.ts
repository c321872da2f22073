import {
  asList,
  DEFAULT_TOLERANCE,
  isEquation,
  type AnyDocument,
  type OptionValues,
} from '../document/schema';
import { methodOf } from '../methods/catalogue';

/** One word for a POSIX shell, whatever it holds. A pasted control character could still act on the terminal. */
function quoted(text: string): string {
  if (/^[\w.,=/+-]+$/.test(text)) return text;
  const line = text.replace(/\p{Cc}/gu, ' ');
  // Primes read better between double quotes, where nothing else in the text is special.
  return line.includes("'") && !/["$`\\!]/.test(line) ? `"${line}"` : `'${line.replaceAll("'", "'\\''")}'`;
}

/** The command that solves a document. Its data are read from the file that they came from. */
export function commandLine(document: AnyDocument): string {
  const flag = (name: string, values: string[]): string[] =>
    values.map((value) => `--${name}=${quoted(value)}`);
  const each = (name: string, values: OptionValues = {}): string[] =>
    flag(
      name,
      Object.entries(values).map(([key, value]) => `${key}=${String(value)}`),
    );
  const given = (value: string | number | number[] | undefined): string[] =>
    value === undefined ? [] : [String(value)];
  const problem = isEquation(document)
    ? [
        flag('equation', asList(document.equation)),
        flag('domain', given(document.domain)),
        flag('condition', document.conditions ?? []),
        each('parameters', document.parameters),
        flag('exact', asList(document.exact)),
        flag('guess', asList(document.guess)),
        flag('singularity', given(document.singularity)),
        flag('tolerance', document.tolerance === DEFAULT_TOLERANCE ? [] : given(document.tolerance)),
      ]
    : [flag('kind', [document.kind]), each('parameters', document.parameters)];
  const words = [
    ...problem,
    flag('data', document.data ? [document.data.name ?? 'FILE'] : []),
    flag('method', [methodOf(document).id]),
    each('options', document.options),
  ];
  return [
    'kernelscope solve',
    ...words.filter((group) => group.length > 0).map((group) => group.join(' ')),
  ].join(' \\\n  ');
}

/** A module that solves a document with the library. One with data is read from its saved file. */
export function librarySnippet({ compare: _compare, ...document }: AnyDocument, file: string): string {
  const source = document.data
    ? `JSON.parse(readFileSync(${JSON.stringify(file)}, 'utf8'))`
    : JSON.stringify(document, null, 2)
        .replace(/\[\n[\s\d.,e+-]*\]/g, (numbers) => numbers.replace(/\s/g, '').replaceAll(',', ', '))
        .replaceAll('<', '\\u003c');
  return [
    ...(document.data ? ["import { readFileSync } from 'node:fs';"] : []),
    "import { solve } from 'kernelscope';",
    '',
    `const result = solve(${source});`,
    `console.log(${isEquation(document) ? 'result.points, result.values, result.errorEstimate' : 'result.account, result.measures'});`,
    '',
  ].join('\n');
}
