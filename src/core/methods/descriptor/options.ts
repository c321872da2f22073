import type { OptionValue } from '../../document/schema';
import { Failure } from '../../support/failure';
import { formatList, formatNumber } from '../../support/format';

interface Described {
  label: string;
  help: string;
  /** Folded away in the explorer. */
  advanced?: boolean;
  /** It acts only on the user's own data, or only without them, and is shown only then. */
  only?: 'with data' | 'without data';
  /** The same for another option, and the values of it with which this one acts. */
  when?: [option: string, ...values: string[]];
  /** Options that take its place while they are set. */
  unless?: string[];
}

/** Without a default, the method chooses the value from the problem, and reports it in `Result.chosen`. */
export interface NumberOption extends Described {
  type: 'number';
  default?: number;
  min: number;
  max: number;
  integer?: boolean;
  /** The part of the range that a slider covers. */
  slider?: { min?: number; max?: number; step?: number; log?: boolean };
}

export interface BooleanOption extends Described {
  type: 'boolean';
  default: boolean;
}

export interface ChoiceOption<T extends string = string> extends Described {
  type: 'choice';
  default: T;
  /** The label of each value. */
  choices: Readonly<Record<T, string>>;
}

/** Up to `most` increasing numbers in [0, 1], such as collocation parameters. It has no default. */
export interface PointsOption extends Described {
  type: 'points';
  default?: undefined;
  most: number;
}

/** Interpolation at closer points loses most of its digits. */
export const LEAST_GAP = 1e-6;

/** A text in the equation language. The method reads it inside `inOption`, so that a mistake is underlined. */
export interface FormulaOption extends Described {
  type: 'formula';
  default: string;
  /** Shown while the text is empty. */
  placeholder?: string;
}

/** The vertices of a polygon in order, as x₀, y₀, x₁, y₁, …. Only their number is checked here. */
export interface PolygonOption extends Described {
  type: 'polygon';
  default: number[];
  most: number;
  /** Polygons to pick, by name. */
  shapes: Readonly<Record<string, number[]>>;
}

export type Option =
  NumberOption | BooleanOption | ChoiceOption | PointsOption | FormulaOption | PolygonOption;

/** The descriptions of a method's options, from the type of their values. */
export type OptionsOf<Values> = {
  [Name in keyof Values]-?: NonNullable<Values[Name]> extends number
    ? NumberOption
    : NonNullable<Values[Name]> extends boolean
      ? BooleanOption
      : Values[Name] extends string
        ? string extends Values[Name]
          ? FormulaOption | ChoiceOption
          : ChoiceOption<Values[Name]>
        : PointsOption | PolygonOption;
};

/** Such an option says what is solved, rather than how. */
export const statesProblem = ({ type }: Option): boolean => type === 'formula' || type === 'polygon';

/** The values that an option takes, as a phrase. */
export function describeRange(option: Option): string {
  if (option.type === 'boolean') return 'true or false';
  if (option.type === 'choice') return formatList(Object.keys(option.choices), 'or');
  if (option.type === 'formula') return 'a formula';
  if (option.type === 'polygon') return `a list x₀, y₀, x₁, y₁, … of 3 to ${option.most} vertices`;
  if (option.type === 'points')
    return `a list of 1 to ${option.most} increasing numbers from 0 to 1, at least ${formatNumber(LEAST_GAP)} apart`;
  return `${option.integer ? 'a whole number' : 'a number'} from ${formatNumber(option.min, 7)} to ${formatNumber(option.max, 7)}`;
}

/** The value to use: the given one if it is in range, or the default. "auto" asks the method to choose. */
export function checkedOption(
  name: string,
  option: Option,
  given: OptionValue | undefined,
): OptionValue | undefined {
  if (given === undefined || (given === 'auto' && option.default === undefined)) return option.default;
  const value =
    typeof given !== 'number'
      ? given
      : option.type === 'points'
        ? [given]
        : option.type === 'formula' || option.type === 'choice'
          ? String(given)
          : given;
  if (isAllowed(option, value)) return value;
  throw new Failure(
    'invalid-option',
    `The option ${name} must be ${describeRange(option)}, not ${JSON.stringify(given).replace(/^(.{60}).+/, '$1…')}.`,
  );
}

/** Whether a value has the right form for an option, whatever its range. */
export function hasForm(option: Option, value: OptionValue): boolean {
  if (option.type === 'number') return typeof value === 'number';
  return option.type === 'points' ? Array.isArray(value) : isAllowed(option, value);
}

function isAllowed(option: Option, value: OptionValue): boolean {
  if (option.type === 'boolean') return typeof value === 'boolean';
  if (option.type === 'choice') return typeof value === 'string' && Object.hasOwn(option.choices, value);
  if (option.type === 'formula') return typeof value === 'string';
  if (option.type === 'polygon')
    return (
      Array.isArray(value) &&
      value.length % 2 === 0 &&
      value.length >= 6 &&
      value.length <= 2 * option.most &&
      value.every(Number.isFinite)
    );
  if (option.type === 'points')
    return (
      Array.isArray(value) &&
      value.length >= 1 &&
      value.length <= option.most &&
      value.every((x, i) => x >= 0 && x <= 1 && (i === 0 || x >= value[i - 1] + LEAST_GAP))
    );
  return (
    typeof value === 'number' &&
    value >= option.min &&
    value <= option.max &&
    (!option.integer || Number.isInteger(value))
  );
}

export type ResolvedOptions = Readonly<Record<string, OptionValue | undefined>>;

/** Whether an option can act on a document with these options, and with or without data. */
export function isOffered(
  all: Readonly<Record<string, Option>>,
  name: string,
  given: ResolvedOptions,
  hasData: boolean,
): boolean {
  if (!Object.hasOwn(all, name)) return false;
  const { only, when: [other, ...values] = [] } = all[name];
  return (
    only !== (hasData ? 'without data' : 'with data') &&
    (other === undefined || values.includes(String(given[other] ?? all[other].default)))
  );
}

/** The option that is set and takes the place of this one, if there is one. */
export function overriderOf({ unless = [] }: Option, given: ResolvedOptions): string | undefined {
  return unless.find((name) => given[name] !== undefined && given[name] !== false);
}
