// document/ says what a user can store: the fields of each kind of document, and the data that come with one.
// Files, links and the library's arguments all pass through `readAnyDocument`. A released format is read for ever.
import * as v from 'valibot';
import type { Table } from '../io/types';
import { Failure } from '../support/failure';
import { didYouMean, formatList } from '../support/format';

const DOCUMENT_VERSION = 1;
export const DEFAULT_TOLERANCE = 1e-8;

export type OptionValue = number | boolean | string | number[];
export type OptionValues = Record<string, OptionValue>;

/** A further method for the plots of error against N. */
export interface Comparison {
  method: string;
  options?: OptionValues;
}

/** The user's own data. */
export interface UserData {
  /** The name of the file that they came from. */
  name?: string;
  table?: Table;
  /** A PNG or JPEG file, in base64. */
  image?: string;
  /** A Matrix Market, .npy or CSV file, in base64. */
  matrix?: string;
}

/** The ends of a parameter's slider. Without a step, it takes a round one. */
export interface SliderRange {
  min: number;
  max: number;
  step?: number;
  /** The explorer chose it to suit the value, and chooses again when another is typed. */
  fitted?: boolean;
}

/** What a saved file or a link holds beside the user's choices. */
interface SavedFields {
  /** Each method's defaults when the document was saved, so that it keeps its meaning if they change. */
  defaults?: Record<string, OptionValues>;
  /** By parameter. Solving ignores them. */
  ranges?: Record<string, SliderRange>;
  /** What the explorer showed. Solving ignores it. */
  view?: object;
}

/** Everything that the user chose. Only `equation` is required. */
export interface EquationDocument extends SavedFields {
  version?: 1;
  kind?: 'equation';
  /** Text or LaTeX; a list for a system, or for an equation with definitions. */
  equation: string | string[];
  /** Default: the limits of the integral, else [0, 1]. */
  domain?: [number, number];
  conditions?: string[];
  parameters?: Record<string, number>;
  /** The exact solution, one for each unknown. It defines f, and measures the error. */
  exact?: string | string[];
  /** Where a nonlinear iteration starts. */
  guess?: string | string[];
  /** Overrides the singularity that was found at s = t: a kind, or α for |t − s|^−α. */
  singularity?: 'smooth' | 'kink' | 'log' | number;
  /** Default: `auto`. */
  method?: string;
  options?: OptionValues;
  compare?: Comparison[];
  /** At each point, relative to max(1, |u|). Default: 1e-8. */
  tolerance?: number;
  /** A table of t and one column for each right side, such as f(t), that the equation names. */
  data?: UserData;
}

const EXPERIMENT_KINDS = [
  'image',
  'identification',
  'polygon',
  'rectangle',
  'aerofoil',
  'disk',
  'matrix',
] as const;
export type ExperimentKind = (typeof EXPERIMENT_KINDS)[number];
export type DocumentKind = 'equation' | ExperimentKind;

/** A problem that is not one line of mathematics. Its settings are the options of its method. */
export interface ExperimentDocument extends Pick<
  EquationDocument,
  'version' | 'method' | 'options' | 'compare' | 'data' | keyof SavedFields
> {
  kind: ExperimentKind;
  /** For a rectangle, a polygon or a matrix: the values of the names in its formulas. */
  parameters?: Record<string, number>;
}

/** The kinds whose formulas may hold parameters. */
export const takesParameters = (kind: unknown = 'equation'): boolean =>
  kind === 'equation' || kind === 'rectangle' || kind === 'polygon' || kind === 'matrix';

export type AnyDocument = EquationDocument | ExperimentDocument;

export function isEquation(document: AnyDocument): document is EquationDocument {
  return (document.kind ?? 'equation') === 'equation';
}

export const isMatrix = (document: AnyDocument): boolean => document.kind === 'matrix';

const finite = (message: string) => v.pipe(v.number(message), v.finite(message));
const formula = v.union([v.string(), v.pipe(v.number(), v.transform(String))], 'a formula');
const FORMULAS = 'a formula, or a list of 1 to 64';
const formulas = v.union(
  [formula, v.pipe(v.array(formula), v.minLength(1, FORMULAS), v.maxLength(64, FORMULAS))],
  FORMULAS,
);
const isPlainObject = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const table = <T extends v.GenericSchema>(value: T) =>
  v.pipe(
    v.custom<Record<string, unknown>>(isPlainObject, 'an object of names and values'),
    v.record(v.string(), value),
  );
const options = table(
  v.union(
    [v.number(), v.boolean(), v.string(), v.array(v.number())],
    'a number, true, false, a word or a list of numbers',
  ),
);
const DOMAIN = 'two finite numbers, as in [0, 1]';
const RANGE = 'a “min” below a “max”, with a positive “step” or none';

const TOLERANCE = 'a number from 1e-15 to 1';

export const KINDS = ['equation', ...EXPERIMENT_KINDS] as const;
const TABLE =
  '“columns” and their “values”: two or more lists of two or more finite numbers, equally long, the first increasing';

function isTable(value: unknown): boolean {
  const { columns, values } = (isPlainObject(value) ? value : {}) as Record<string, unknown>;
  if (
    !Array.isArray(columns) ||
    !Array.isArray(values) ||
    values.length < 2 ||
    columns.length !== values.length
  )
    return false;
  const [times] = values as number[][];
  const isColumn = (column: unknown): boolean =>
    Array.isArray(column) &&
    column.length >= 2 &&
    column.length === times.length &&
    column.every(Number.isFinite);
  return (
    columns.every((name) => typeof name === 'string') &&
    values.every(isColumn) &&
    times.every((t, i) => i === 0 || t > times[i - 1])
  );
}

const EXPERIMENT_FIELDS = [
  'version',
  'kind',
  'method',
  'options',
  'compare',
  'data',
  'defaults',
  'ranges',
  'view',
];

const FIELDS = {
  version: v.optional(v.literal(DOCUMENT_VERSION, `the number ${DOCUMENT_VERSION}`)),
  kind: v.optional(
    v.picklist(
      KINDS,
      formatList(
        KINDS.map((kind) => `"${kind}"`),
        'or',
      ),
    ),
  ),
  data: v.optional(
    v.strictObject(
      {
        name: v.optional(v.string('a text')),
        table: v.optional(v.custom<Table>(isTable, TABLE)),
        image: v.optional(v.string('a file in base64')),
        matrix: v.optional(v.string('a file in base64')),
      },
      'a name, and a table, an image or a matrix',
    ),
  ),
  equation: formulas,
  domain: v.optional(
    v.pipe(
      v.strictTuple([finite(DOMAIN), finite(DOMAIN)], DOMAIN),
      v.check(([a, b]) => a < b, 'an interval whose left end is less than its right'),
    ),
  ),
  conditions: v.optional(
    v.pipe(v.array(v.string('a formula'), 'a list of formulas'), v.maxLength(64, 'at most 64 formulas')),
  ),
  parameters: v.optional(table(finite('a finite number'))),
  exact: v.optional(formulas),
  guess: v.optional(formulas),
  singularity: v.optional(
    v.union(
      [
        v.picklist(['smooth', 'kink', 'log']),
        v.pipe(v.number(), v.finite('a finite number'), v.ltValue(1, 'an exponent below 1')),
      ],
      '"smooth", "kink", "log" or an exponent below 1',
    ),
  ),
  method: v.optional(v.string('the id of a method')),
  options: v.optional(options),
  compare: v.optional(
    v.pipe(
      v.array(
        v.strictObject(
          { method: v.string('the id of a method'), options: v.optional(options) },
          'a method and its options',
        ),
        'a list',
      ),
      v.maxLength(16, 'at most 16 methods'),
    ),
  ),
  defaults: v.optional(table(options)),
  ranges: v.optional(
    table(
      v.pipe(
        v.strictObject(
          {
            min: finite(RANGE),
            max: finite(RANGE),
            step: v.optional(finite(RANGE)),
            fitted: v.optional(v.boolean(RANGE)),
          },
          RANGE,
        ),
        v.check(({ min, max, step = 1 }) => min < max && step > 0, RANGE),
      ),
    ),
  ),
  view: v.optional(v.custom<object>(isPlainObject, 'an object')),
  tolerance: v.optional(v.pipe(v.number(TOLERANCE), v.minValue(1e-15, TOLERANCE), v.maxValue(1, TOLERANCE))),
};

const SCHEMA = v.partial(v.object(FIELDS));

/** Checks a value from outside. An unknown field is refused: it is more likely a typo than a remark. */
export function readAnyDocument(value: unknown): AnyDocument {
  const refuse = (message: string): never => {
    throw new Failure('invalid-document', message);
  };
  if (!isPlainObject(value)) refuse('A document is a JSON object, such as { "equation": "…" }.');
  const fields = Object.fromEntries(
    Object.entries(value as object).filter(([, field]) => field !== null && field !== undefined),
  );
  if (typeof fields.version === 'number' && fields.version > DOCUMENT_VERSION)
    refuse(
      `This document has version ${fields.version}, and this Kernelscope reads up to ${DOCUMENT_VERSION}. Use a newer Kernelscope.`,
    );
  for (const name of Object.keys(fields))
    if (!Object.hasOwn(FIELDS, name))
      refuse(`A document has no field “${name}”.${didYouMean(name, Object.keys(FIELDS))}`);
  const isExperiment = (EXPERIMENT_KINDS as readonly unknown[]).includes(fields.kind);
  const own = takesParameters(fields.kind) ? [...EXPERIMENT_FIELDS, 'parameters'] : EXPERIMENT_FIELDS;
  const stranger = isExperiment && Object.keys(fields).find((name) => !own.includes(name));
  if (stranger) refuse(`A document of the kind “${String(fields.kind)}” has no field “${stranger}”.`);
  const parsed = v.safeParse(SCHEMA, fields);
  if (parsed.success && !isExperiment && !('equation' in fields)) refuse('The document has no “equation”.');
  if (parsed.success) return parsed.output as AnyDocument;
  const [issue] = parsed.issues;
  return refuse(`In the document, “${v.getDotPath(issue)}” must be ${issue.message}.`);
}

export function readDocument(value: unknown): EquationDocument {
  const document = readAnyDocument(value);
  if (isEquation(document)) return document;
  throw new Failure('usage', `This needs an equation, not a document of the kind “${document.kind}”.`);
}

export function asList(texts: string | string[] | undefined): string[] {
  return texts === undefined ? [] : [texts].flat();
}

/** The fields that make up the problem, as opposed to how it is solved. */
export function problemKey({
  equation,
  domain,
  conditions,
  parameters,
  exact,
  guess,
  singularity,
  tolerance,
  data,
}: EquationDocument): string {
  return JSON.stringify([
    equation,
    domain,
    conditions,
    parameters,
    exact,
    guess,
    singularity,
    tolerance,
    data?.table,
  ]);
}
