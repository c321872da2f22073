import { DOCUMENT_FILE } from '../document/file-name';
import {
  asList,
  DEFAULT_TOLERANCE,
  isEquation,
  isMatrix,
  type AnyDocument,
  type OptionValues,
} from '../document/schema';
import { matrixCompressionDescriptor, usesWavelets } from '../methods/applications/compression/descriptors';
import { methodOf } from '../methods/catalogue';
import type { CompressSettings } from '../studies/compress';

/** One word for a POSIX shell, whatever it holds. A pasted control character could still act on the terminal. */
function quoted(text: string): string {
  if (/^[\w.,=/+-]+$/.test(text)) return text;
  const line = text.replace(/\p{Cc}/gu, ' ');
  // Primes read better between double quotes, where nothing else in the text is special.
  return line.includes("'") && !/["$`\\!]/.test(line) ? `"${line}"` : `'${line.replaceAll("'", "'\\''")}'`;
}

/** The command that solves a document. Data may have been pasted, and have no file, so with data it reads the saved document. */
export function commandLine(document: AnyDocument): string {
  if (isMatrix(document)) return compressLine(document);
  if (document.data) return `kernelscope solve ${DOCUMENT_FILE}`;
  const flag = (name: string, values: string[]): string[] =>
    values.map((value) => `--${name}=${quoted(value)}`);
  const each = (name: string, values: OptionValues = {}): string[] =>
    flag(
      name,
      Object.entries(values).map(([key, value]) =>
        /,.*=/s.test(String(value)) ? JSON.stringify({ [key]: value }) : `${key}=${String(value)}`,
      ),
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
  const words = [...problem, flag('method', [methodOf(document).id]), each('options', document.options)];
  return [
    'kernelscope solve',
    ...words.filter((group) => group.length > 0).map((group) => group.join(' ')),
  ].join(' \\\n  ');
}

/** The settings of `compress`, with the explorer's default format spelt out. */
function compressSettings({ options = {}, parameters, data }: AnyDocument): {
  formula: string;
  settings: CompressSettings;
} {
  const { formula, format, wavelet, tolerance, threshold, solve, size, columns, from, to, diagonal } = {
    ...matrixCompressionDescriptor.values({}),
    ...options,
  };
  const sampling = {
    size,
    columns,
    domain: from === 0 && to === 1 ? undefined : ([from, to] as const),
    diagonal,
    parameters,
  };
  const settings = {
    ...(!data && sampling),
    format,
    wavelet: usesWavelets(format) ? wavelet : undefined,
    ...(threshold === undefined ? { tolerance } : { threshold }),
    solve: solve || undefined,
  };
  return { formula, settings };
}

function compressLine(document: AnyDocument): string {
  const {
    formula,
    settings: { parameters = {}, solve, ...settings },
  } = compressSettings(document);

  const flags = [
    ...Object.entries(settings).flatMap(([flag, value]) =>
      value === undefined ? [] : [`--${flag}=${quoted(String(value))}`],
    ),
    ...Object.entries(parameters).map(([key, value]) => `--parameters=${quoted(`${key}=${value}`)}`),
    ...(solve ? ['--solve'] : []),
  ];

  return `kernelscope compress ${quoted(document.data ? DOCUMENT_FILE : formula)} \\\n  ${flags.join(' ')}`;
}

/** A module that solves a document with the library. One with data is read from its saved file. */
export function librarySnippet(
  { compare: _compare, ranges: _ranges, ...document }: AnyDocument,
  file: string,
): string {
  const call = isMatrix(document) ? 'compress' : 'solve';
  const source = document.data
    ? `JSON.parse(readFileSync(${JSON.stringify(file)}, 'utf8'))`
    : JSON.stringify(document, null, 2)
        .replace(/\[\n[\s\d.,e+-]*\]/g, (numbers) => numbers.replace(/\s/g, '').replaceAll(',', ', '))
        .replaceAll('<', '\\u003c');
  return [
    ...(document.data ? ["import { readFileSync } from 'node:fs';"] : []),
    `import { ${call} } from 'kernelscope';`,
    '',
    `const result = ${call}(${source}${call === 'compress' ? `, { format: ${JSON.stringify(compressSettings(document).settings.format)} }` : ''});`,
    `console.log(${isEquation(document) ? 'result.points, result.values, result.errorEstimate' : call === 'compress' ? 'result.stored, result.bytes, result.error' : 'result.account, result.measures'});`,
    '',
  ].join('\n');
}
