import { DEFAULT_TOLERANCE, isEquation, type AnyDocument, type OptionValues } from '../document/schema';
import { findMethod, methodOf } from './catalogue';
import { sharedOptions } from './comparisons';
import type { MethodDescriptor } from './descriptor/method';

function defaultsOf({ options }: MethodDescriptor): OptionValues {
  return Object.fromEntries(
    Object.entries(options).flatMap(([name, option]) =>
      option.default === undefined ? [] : [[name, option.default]],
    ),
  );
}

/** The document with every default that it relies on written down. */
export function toSaved(document: AnyDocument): AnyDocument {
  const method = methodOf(document);
  const used = [method, ...(document.compare ?? []).map((entry) => findMethod(entry.method))];
  return {
    version: 1,
    ...(isEquation(document)
      ? { kind: 'equation', ...document, tolerance: document.tolerance ?? DEFAULT_TOLERANCE }
      : document),
    method: method.id,
    defaults: Object.fromEntries(used.map((each) => [each.id, defaultsOf(each)])),
  };
}

/** The reverse: a default that has changed since the document was saved becomes one of its options. */
export function fromSaved<Document extends AnyDocument>(saved: Document): Document {
  const { defaults, view: _view, ...document } = saved;
  if (!defaults) return document as Document;
  const changed = (method: MethodDescriptor, given: OptionValues): OptionValues => {
    const now = defaultsOf(method);
    return Object.fromEntries(
      Object.entries(defaults[method.id] ?? {}).filter(
        ([name, value]) => !Object.hasOwn(given, name) && String(value) !== String(now[name]),
      ),
    );
  };
  const method = methodOf(saved);
  const options = { ...changed(method, saved.options ?? {}), ...saved.options };
  const compare = saved.compare?.map((entry) => {
    const other = findMethod(entry.method);
    const own = changed(other, { ...sharedOptions(options, method, other), ...entry.options });
    return Object.keys(own).length > 0 ? { ...entry, options: { ...own, ...entry.options } } : entry;
  });
  return { ...document, options, ...(compare && { compare }) } as Document;
}
