import type { OptionValue, OptionValues } from '../../document/schema';
import type { RealFunction } from '../../numerics/approximation/interval';
import { Objection, type EquationClass, type Problem } from '../../problems/problem';
import { attempt, Failure } from '../../support/failure';
import { formatBytes, formatCount } from '../../support/format';
import { LIMITS } from '../../support/limits';
import type { Artifacts } from './artifacts';
import type { Experiment, Measure } from './experiment';
import { checkedOption, type Option, type OptionsOf } from './options';
import type { ReferenceId } from './references';

/** What a solve will need, known before anything is allocated. */
export interface Cost {
  n: number;
  entries: number;
  bytes: number;
  operations: number;
}

export type Stage = 'forcing' | 'assemble' | 'solve' | 'evaluate' | 'estimate';
export type Seconds = Record<Stage, number>;

/** A method reports to this, and through it to the progress bar and the clock. */
export interface Monitor {
  /** Runs one stage of the work. Stages do not nest. */
  stage<T>(stage: Stage, work: () => T): T;
  /** How much of the current stage is done, from 0 to 1. */
  progress(fraction: number): void;
}

export interface Result {
  /** One function for each unknown, valid on the whole domain. */
  solution: RealFunction[];
  n: number;
  nonzeros: number;
  /** The method met its own stopping rule. */
  converged: boolean;
  warnings: string[];
  /** What an adaptive method did, in a line. */
  account?: string;
  /** The values that the method chose itself. */
  chosen?: OptionValues;
  /** Figures of merit beside the error, such as the parameter that a rule chose. */
  measures?: Measure[];
  /** From a method that estimates its own error. */
  estimate?: ErrorEstimate;
  /** Points at which the error may peak between evenly spaced ones: next to knots, and in tiny cells. */
  checkpoints?: number[];
  /** An error that refinement can hide, such as that of a jump between two nodes. */
  errorFloor?: () => number;
  /** The solution at a coarser size, from a method that can find it with the matrix that it already has. */
  coarser?: (size: number, monitor: Monitor) => Approximation;
  artifacts: Artifacts;
}

/** The part of a result that an error estimate needs. */
export type Approximation = Pick<Result, 'n' | 'solution' | 'errorFloor'>;

export interface ErrorEstimate {
  /** Of the largest error over the domain. */
  largest: number;
  /** Of the error at a point, for each unknown. */
  pointwise: RealFunction[];
  /** Where it comes from, as in "estimated from N = 1,024". */
  source: string;
}

/** The option that refines a method, and the values that a study takes it through. */
export interface Refinement {
  option: string;
  /** The next finer value, which about halves the mesh width; and the reverse. */
  finer(value: number): number;
  coarser(value: number): number;
  /** Where a convergence study starts. */
  first: number;
  /** For a degree: a study adds this at each step, and draws N on a linear axis. */
  stride?: number;
}

export const byLevel: Refinement = { option: 'level', finer: (n) => n + 1, coarser: (n) => n - 1, first: 2 };

/** By the number of cells. */
export const byCells: Refinement = {
  option: 'cells',
  finer: (n) => 2 * n,
  coarser: (n) => Math.floor(n / 2),
  first: 4,
};

/** By the degree of one polynomial. */
export const byDegree: Refinement = {
  option: 'degree',
  finer: (n) => Math.ceil(1.5 * n),
  coarser: (n) => Math.min(n - 1, Math.round(n / 1.5)),
  first: 2,
  stride: 2,
};

/** For a method that drops matrix entries. */
export interface Compression<Values> {
  /** The options that set how much is dropped. */
  options: string[];
  /** The cost of the matrix, from the options alone, so that a slider can show it at once. */
  cost(options: Values): Cost;
  /** Changes that switch it off. */
  off: OptionValues;
  /** Changes that drop much less, for sizes at which the full matrix does not fit. */
  milder(options: Values): OptionValues;
}

interface Descriptor<Equation, Values> {
  id: string;
  name: string;
  summary: string;
  reference: ReferenceId;
  refinement?: Refinement;
  compression?: Compression<Values>;
  /** The order in N that theory promises. */
  order(equation: Equation, options: Values): number | undefined;
  cost(options: Values, equation: Equation): Cost;
  solve(equation: Equation, options: Values, monitor: Monitor): Result;
}

/** A method as it is written: for one class of equations, with typed options. */
export interface MethodDefinition<Equation, Values> extends Descriptor<Equation, Values> {
  takes: EquationClass<Equation>;
  options: OptionsOf<Values>;
}

export type ResolvedOptions = Readonly<Record<string, OptionValue | undefined>>;

/** A method as everything else sees it: for any problem, with options as the user gave them. */
export interface Method extends Descriptor<Problem, ResolvedOptions> {
  options: Readonly<Record<string, Option>>;
  /** Set for a method whose documents are not equations. */
  experiment?: Experiment;
  objection(problem: Problem): string | undefined;
  /** Every option's value, checked and with defaults filled in. */
  resolve(given: ResolvedOptions): ResolvedOptions;
}

export function defineMethod<Equation, Values>(definition: MethodDefinition<Equation, Values>): Method {
  const { id, name, summary, reference, refinement, compression, takes } = definition;
  const options = definition.options as Record<string, Option>;
  const resolve = (given: ResolvedOptions): ResolvedOptions =>
    Object.fromEntries(
      Object.entries(options).map(([key, option]) => [key, checkedOption(key, option, given[key])]),
    );
  const values = (given: ResolvedOptions): Values => resolve(given) as Values;
  const equationOf = (problem: Problem): Equation => {
    const equation = takes(problem);
    if (equation instanceof Objection)
      throw new Failure('not-applicable', `${name} does not apply. ${equation.reason}`);
    return equation;
  };
  return {
    id,
    name,
    summary,
    reference,
    refinement,
    options,
    resolve,
    compression: compression && {
      ...compression,
      cost: (given) => compression.cost(values(given)),
      milder: (given) => compression.milder(values(given)),
    },
    objection(problem) {
      const equation = attempt(() => takes(problem));
      return equation instanceof Objection
        ? equation.reason
        : equation instanceof Failure
          ? equation.message
          : undefined;
    },
    order: (problem, given) => definition.order(equationOf(problem), values(given)),
    cost: (given, problem) => definition.cost(values(given), equationOf(problem)),
    solve(problem, given, monitor) {
      const chosen = values(given);
      const equation = equationOf(problem);
      requireFit(definition.cost(chosen, equation), definition);
      return definition.solve(equation, chosen, monitor);
    },
  };
}

/** Throws if a solve would pass the limits on memory or work. */
export function requireFit(
  { n, bytes, operations }: Cost,
  { refinement, compression }: { refinement?: Refinement; compression?: object },
): void {
  const remedy = `Lower ${refinement?.option ?? 'the size'}${compression ? ', or compress the matrix more' : ''}.`;
  if (bytes > LIMITS.bytes)
    throw new Failure(
      'too-large',
      `N = ${formatCount(n)} would need ${formatBytes(bytes)}, and the limit is ${formatBytes(LIMITS.bytes)}. ${remedy}`,
    );
  if (operations > LIMITS.operations)
    throw new Failure(
      'too-large',
      `N = ${formatCount(n)} would need about ${operations.toExponential(0)} operations, and the limit is ${LIMITS.operations.toExponential(0)}. ${remedy}`,
    );
}
