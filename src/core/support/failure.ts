// support/ holds what every layer uses and that knows no mathematics: failures, warnings, limits, the formats of
// numbers, and caches. Bad input always ends in a Failure, which this file defines.
/** A range of characters in a text that the user typed. */
export interface Span {
  from: number;
  to: number;
}

/** The fields of a document that hold mathematics. */
export type TextField = 'equation' | 'exact' | 'guess' | 'conditions';

const NO_ANSWER = ['singular', 'diverged', 'ill-posed'] as const;

export type FailureCode =
  | 'syntax'
  | 'invalid-document'
  | 'invalid-equation'
  | 'invalid-option'
  | 'usage'
  | 'not-applicable'
  | 'not-integrable'
  | 'not-finite'
  | 'too-large'
  | 'internal'
  | 'not-loaded'
  | (typeof NO_ANSWER)[number];

/** A likely meaning of a doubtful text, with the change that says so. */
export interface Suggestion {
  /** As in "sin(t)". */
  meaning: string;
  /** What takes the place of the failure's span. */
  replacement?: string;
  /** A line to add to the equation. */
  definition?: string;
  /** A name to give a value. */
  parameter?: string;
}

export interface Place {
  field?: TextField;
  /** The option whose value is at fault. */
  option?: string;
  span?: Span;
  suggestions?: Suggestion[];
}

/** A failure as plain data, for JSON and for the way out of a worker. */
export interface FailureReport extends Place {
  code: FailureCode;
  message: string;
}

/** The one error that Kernelscope throws on purpose. Its message names the cause and what to try. */
export class Failure extends Error {
  override readonly name = 'Failure';

  constructor(
    readonly code: FailureCode,
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** True when the input was sound but has no answer to give. */
export function isNoAnswer(code: FailureCode): boolean {
  return (NO_ANSWER as readonly FailureCode[]).includes(code);
}

/** Each browser has its own words for this, and none says which of the two causes it is. */
export const NOT_LOADED: FailureReport = {
  code: 'not-loaded',
  message:
    'A part of Kernelscope could not be downloaded: the network is down, or the site has a new version. Reload the page, which keeps your work.',
};

export function reportFailure(error: unknown): FailureReport {
  if (error instanceof Failure) return { code: error.code, message: error.message, ...error.place };
  const detail = error instanceof Error ? error.message : String(error);
  if (/dynamically imported module|importing a module script|unable to preload/i.test(detail))
    return NOT_LOADED;
  if (/allocation failed|out of memory/i.test(detail))
    return { code: 'too-large', message: 'This machine ran out of memory. Choose a smaller size.' };
  return { code: 'internal', message: `Kernelscope hit a fault of its own: ${detail}` };
}

/** Runs `action`, and hands back a Failure instead of throwing it. */
export function attempt<T>(action: () => T): T | Failure {
  try {
    return action();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
}

/** Runs `action`, and lays any Failure that has no field yet on `field`. */
export function inField<T>(field: TextField, action: () => T): T {
  const outcome = attempt(action);
  if (outcome instanceof Failure)
    throw new Failure(outcome.code, outcome.message, { field, ...outcome.place });
  return outcome;
}

/** Runs `action`, and lays any Failure on an option, so that it is shown at that option's control. */
export function inOption<T>(option: string, action: () => T): T {
  const outcome = attempt(action);
  if (!(outcome instanceof Failure)) return outcome;
  throw new Failure(outcome.code, outcome.message, {
    option: outcome.place.option ?? outcome.place.field ?? option,
    span: outcome.place.span,
    suggestions: outcome.place.suggestions,
  });
}
