import type { AnyDocument, Comparison, OptionValue, OptionValues } from '../document/schema';
import { formatNumber } from '../support/format';
import { findMethod, methodOf, STAND_IN } from './catalogue';
import type { MethodDescriptor } from './descriptor/method';

/** The options that mean the same to both methods, because they share one description. */
export function sharedOptions(
  options: OptionValues,
  from: MethodDescriptor,
  to: MethodDescriptor,
): OptionValues {
  return Object.fromEntries(
    Object.entries(options).filter(
      ([name]) => Object.hasOwn(to.options, name) && to.options[name] === from.options[name],
    ),
  );
}

/** The method whose curve a convergence study draws for this one. */
export function studiedFor(method: MethodDescriptor): MethodDescriptor {
  return method.refinement || method.kind !== 'equation' ? method : STAND_IN;
}

/** One curve of a convergence study. */
export interface Series {
  label: string;
  document: AnyDocument & { method: string; options: OptionValues };
}

/** The document's method and those that it is compared with. They inherit the options that they share. */
export function seriesOf({ compare = [], ...document }: AnyDocument): Series[] {
  const shown = methodOf(document);
  const entries: Comparison[] = [{ method: studiedFor(shown).id }, ...compare];
  const all = entries.map((entry): Series => {
    const method = methodOf({ ...document, method: entry.method });
    const options = { ...sharedOptions(document.options ?? {}, shown, method), ...entry.options };
    return {
      label: labelOf(method, options, entry.options ?? {}),
      document: { ...document, method: method.id, options },
    };
  });
  return all.filter(
    ({ label, document: { method } }, i) =>
      findMethod(method).refinement && all.findIndex((other) => other.label === label) === i,
  );
}

export function isUncompressed({ compression }: MethodDescriptor, options: OptionValues): boolean {
  return (
    compression !== undefined &&
    Object.entries(compression.off).every(([name, value]) => options[name] === value)
  );
}

function describeSetting({ options }: MethodDescriptor, name: string, value: OptionValue): string {
  const option = Object.hasOwn(options, name) ? options[name] : undefined;
  if (option?.type === 'choice') return option.choices[String(value)] ?? String(value);
  if (option?.type === 'boolean') return `${value ? '' : 'no '}${option.label.toLowerCase()}`;
  // Most labels end in the option's symbol, as "Grading r" does.
  const symbol = option?.label.split(' ').at(-1) ?? name;
  const text = [value]
    .flat()
    .map((part) => (typeof part === 'number' ? formatNumber(part, 3) : String(part)));
  return `${symbol.length <= 2 ? symbol : (option?.label.toLowerCase() ?? name)} = ${text.join(', ')}`;
}

export function labelOf(method: MethodDescriptor, options: OptionValues, own: OptionValues): string {
  const changes = Object.entries(own).filter(([name]) => !(name in (method.compression?.off ?? {})));
  const parts = changes.map(([name, value]) => describeSetting(method, name, value));
  return [method.name, ...(isUncompressed(method, options) ? ['full'] : []), ...parts].join(', ');
}
