import { Failure } from '../failure';
import { formatList, formatNumber } from '../format';
import type { OptionValue } from '../problems/document';

interface Described {
  label: string;
  help: string;
  /** Folded away in the explorer. */
  advanced?: boolean;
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

export type Option = NumberOption | BooleanOption | ChoiceOption | PointsOption;

/** The descriptions of a method's options, from the type of their values. */
export type OptionsOf<Values> = {
  [Name in keyof Values]-?: NonNullable<Values[Name]> extends number
    ? NumberOption
    : NonNullable<Values[Name]> extends boolean
      ? BooleanOption
      : Values[Name] extends string
        ? ChoiceOption<Values[Name]>
        : PointsOption;
};

/** The values that an option takes, as a phrase. */
export function describeRange(option: Option): string {
  if (option.type === 'boolean') return 'true or false';
  if (option.type === 'choice') return formatList(Object.keys(option.choices), 'or');
  if (option.type === 'points') return `a list of 1 to ${option.most} increasing numbers from 0 to 1`;
  return `${option.integer ? 'a whole number' : 'a number'} from ${formatNumber(option.min, 7)} to ${formatNumber(option.max, 7)}`;
}

/** The value to use: the given one if it is in range, or the default. "auto" asks the method to choose. */
export function checkedOption(
  name: string,
  option: Option,
  given: OptionValue | undefined,
): OptionValue | undefined {
  if (given === undefined || (given === 'auto' && option.default === undefined)) return option.default;
  const value = option.type === 'points' && typeof given === 'number' ? [given] : given;
  if (isAllowed(option, value)) return value;
  throw new Failure(
    'invalid-option',
    `The option ${name} must be ${describeRange(option)}, not ${JSON.stringify(given)}.`,
  );
}

function isAllowed(option: Option, value: OptionValue): boolean {
  if (option.type === 'boolean') return typeof value === 'boolean';
  if (option.type === 'choice') return typeof value === 'string' && Object.hasOwn(option.choices, value);
  if (option.type === 'points')
    return (
      Array.isArray(value) &&
      value.length >= 1 &&
      value.length <= option.most &&
      value.every((x, i) => x >= 0 && x <= 1 && (i === 0 || x > value[i - 1]))
    );
  return (
    typeof value === 'number' &&
    value >= option.min &&
    value <= option.max &&
    (!option.integer || Number.isInteger(value))
  );
}
