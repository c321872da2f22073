import { isEquation, KINDS, readAnyDocument, type AnyDocument, type UserData } from '../core/document/schema';
import { findMethod, methodOf, parameterNames } from '../core/methods/catalogue';
import { sharedOptions } from '../core/methods/comparisons';
import { statesProblem } from '../core/methods/descriptor/options';
import { methodForRectangle } from '../core/problems/plane/rectangle/texts';
import { formatList } from '../core/support/format';
import { LIMITS } from '../core/support/limits';
import type { Arguments, Flags } from './arguments';
import type { Terminal } from './command';
import { readInput } from './files';
import { showingPlace } from './place';
import { dataIn, startingDocument } from './source';
import { assignments, listOfTexts, numberIn, numbersIn, optionValue } from './values';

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

/** Flags that are fields of an equation, and options of a document of another kind. */
const FORMULA_FLAGS = ['equation', 'exact', 'guess'];

/** A document that is not yet checked. */
type Fields = Record<string, unknown> & { data?: UserData };

/** The document that a command line describes: a file, a preset or an equation, changed by the flags. */
export async function documentFrom(args: Arguments, terminal: Terminal): Promise<AnyDocument> {
  const base = await startingDocument(args, terminal);
  const fields: Fields = { ...base, ...(await fieldsFrom(args, terminal)) };
  const lines = [fields.equation].flat();
  const inPlane =
    !fields.method && lines.every((line) => typeof line === 'string') && methodForRectangle(lines.join('\n'));
  if (inPlane)
    Object.assign(
      fields,
      { method: inPlane, equation: lines.join('\n') },
      fields.kind === 'equation' && { kind: undefined },
    );
  const kind = kindOf(fields);
  const formulas = (kind ?? 'equation') === 'equation' ? [] : FORMULA_FLAGS.filter((name) => name in fields);
  const document = readAnyDocument({
    ...fields,
    kind,
    ...Object.fromEntries(formulas.map((name) => [name, undefined])),
  });
  const options = args.has('preset')
    ? sharedOptions(document.options ?? {}, methodOf(base as AnyDocument), methodOf(document))
    : { ...document.options };

  if (isEquation(document)) {
    // A preset's exact solution defines its own right side, not the table's.
    if (args.has('preset') && args.has('data') && !args.has('exact')) delete document.exact;
    return withSettings({ ...document, options }, args);
  }
  for (const name of formulas) options[name] = [fields[name]].flat().join('\n');
  return withSettings({ ...document, options }, args);
}

/** The fields that have a flag on this command line. */
async function fieldsFrom(args: Arguments, terminal: Terminal): Promise<Fields> {
  const texts = (flag: string): string | string[] | undefined =>
    args.all(flag).length > 1 ? args.all(flag) : args.last(flag);
  const parsed = <T>(flag: string, parse: (text: string, flag: string) => T): T | undefined =>
    args.has(flag) ? parse(args.last(flag)!, flag) : undefined;
  const conditions = [...args.all('condition'), ...args.all('conditions').flatMap(listOfTexts)];
  const fields = {
    kind: args.last('kind'),
    data: await parsed('data', async (path) =>
      dataIn(await readInput(path, LIMITS.fileBytes, terminal), path, terminal),
    ),
    equation: texts('equation'),
    domain: parsed('domain', numbersIn),
    conditions: conditions.length ? conditions : undefined,
    exact: texts('exact'),
    guess: texts('guess'),
    singularity: parsed('singularity', optionValue),
    method: args.last('method'),
    tolerance: parsed('tolerance', numberIn),
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

function settingsOf(args: Arguments, flag: string): [string, string][] {
  return args.all(flag).flatMap((text) => assignments(text, flag));
}

/** Applies --parameters, --options and --set. */
function withSettings(document: AnyDocument, args: Arguments): AnyDocument {
  const [parameters, options] = [{ ...document.parameters }, { ...document.options }];
  const flagged = (flag: string) => settingsOf(args, flag).map(([name, text]) => ({ flag, name, text }));
  const [given, either] = [flagged('parameters'), flagged('set')];
  for (const [name, text] of settingsOf(args, 'options')) options[name] = optionValue(text);
  if (isEquation(document)) for (const { name, text, flag } of given) parameters[name] = numberIn(text, flag);
  // In the other kinds, --parameters sets options too. The formulas are among them, so they come first.
  else either.push(...given);
  const own = methodOf(document).options;
  for (const { name, text } of either)
    if (Object.hasOwn(own, name) && statesProblem(own[name])) options[name] = optionValue(text);
  // Every name is offered as a parameter, and the formulas show which of them they use.
  const offered = Object.fromEntries(either.map(({ name }) => [name, 0]));
  const trial = { ...document, options, parameters: { ...offered, ...parameters } };
  const used = showingPlace(trial, () => parameterNames(trial));
  for (const { name, text, flag } of either) {
    if (used.includes(name)) parameters[name] = numberIn(text, flag);
    else options[name] = optionValue(text);
  }
  const hasParameters = isEquation(document) || Object.keys(parameters).length > 0;
  return { ...document, options, ...(hasParameters && { parameters }) };
}

/** A method says its kind. Data without an equation are a picture or a signal to restore, or a system to identify. */
function kindOf({ kind, method, equation, data }: Fields): unknown {
  const own = typeof method === 'string' ? findMethod(method).kind : 'equation';
  const named = own === 'equation' ? undefined : own;
  if (equation !== undefined || !data) return kind ?? named;
  return (
    kind ??
    named ??
    (data.matrix !== undefined
      ? 'matrix'
      : data.table && data.table.columns.length > 2
        ? 'identification'
        : 'image')
  );
}
