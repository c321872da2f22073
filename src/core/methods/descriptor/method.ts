// A method has two halves. Its descriptor is all that the page knows of it; its solver is loaded when it is needed.
import type { DocumentKind, ExperimentDocument, ExperimentKind } from '../../document/schema';
import { Objection, type EquationClass, type Problem } from '../../problems/problem';
import { attempt, Failure } from '../../support/failure';
import type { Compression } from './cost';
import { checkedOption, type Option, type OptionsOf, type ResolvedOptions } from './options';
import type { ReferenceId } from './references';
import type { Refinement } from './refinement';

/** The colours of the explorer's palette, in order. */
export const COLOURS = [
  'violet',
  'blue',
  'vermilion',
  'green',
  'pink',
  'ochre',
  'slate',
  'brown',
  'red',
  'olive',
] as const;

/** By name, with a question about a name that looks like something else. */
export type ParameterNames = ReadonlyMap<string, { doubt?: () => object | undefined }>;

interface About<Values> {
  id: string;
  name: string;
  summary: string;
  reference: ReferenceId;
  /** The folder under methods/ that holds its solver. */
  family: string;
  /** In every view. */
  colour: (typeof COLOURS)[number];
  /** With this it has a convergence study, and an error estimate from neighbouring sizes. */
  refinement?: Refinement;
  compression?: Compression<Values>;
  /** The user's own data that it takes, and a sentence that says what it does with them. */
  input?: { accepts: ('image' | 'table' | 'matrix')[]; help: string };
}

export interface MethodDescriptor extends About<ResolvedOptions> {
  kind: DocumentKind;
  options: Readonly<Record<string, Option>>;
  /** Every option's value, checked and with defaults filled in. */
  resolve(given: ResolvedOptions): ResolvedOptions;
  /** Why it does not take an equation in one variable, if it does not. */
  objection(problem: Problem): string | undefined;
  /** What is solved, in LaTeX, for a kind that has no `equation`. It may throw a Failure. */
  formula?(document: ExperimentDocument): string;
  /** The names in those formulas that need a value, for a kind that takes parameters. It may throw a Failure. */
  parameters?(document: ExperimentDocument): ParameterNames;
}

/** A descriptor that remembers the types of its options and of its problem, for its solver. */
export interface Typed<Values, Equation = never> extends MethodDescriptor {
  values: (given: ResolvedOptions) => Values;
  takes: EquationClass<Equation>;
}

/** A method for one class of equations in one variable. */
export function describeMethod<Equation, Values>(
  about: About<Values> & { takes: EquationClass<Equation>; options: OptionsOf<Values> },
): Typed<Values, Equation> {
  const { compression, takes } = about;
  const options = about.options as Record<string, Option>;
  const resolve = (given: ResolvedOptions): ResolvedOptions =>
    Object.fromEntries(
      Object.entries(options).map(([key, option]) => [key, checkedOption(key, option, given[key])]),
    );
  const values = (given: ResolvedOptions): Values => resolve(given) as Values;
  return {
    ...about,
    kind: 'equation',
    options,
    resolve,
    values,
    compression: compression && {
      ...compression,
      cost: (given) => compression.cost(values(given)),
      milder: (given) => compression.milder(values(given)),
      idle: (given) => compression.idle(values(given)),
    },
    objection(problem) {
      const equation = attempt(() => takes(problem));
      if (equation instanceof Objection) return equation.reason;
      return equation instanceof Failure ? equation.message : undefined;
    },
  };
}

/** A method for another kind of document, which states its problem in its options. */
export function describeApplication<Values>({
  kind,
  formula,
  parameters,
  ...about
}: About<Values> & {
  kind: ExperimentKind;
  options: OptionsOf<Values>;
  formula: string | ((options: Values, document: ExperimentDocument) => string);
  parameters?: (options: Values, document: ExperimentDocument) => ParameterNames;
}): Typed<Values> {
  const objection = new Objection(`Takes a document of the kind “${kind}”, not an equation.`);
  const descriptor = describeMethod<never, Values>({ ...about, takes: () => objection });
  return {
    ...descriptor,
    kind,
    parameters: parameters && ((document) => parameters(descriptor.values(document.options ?? {}), document)),
    formula: (document) =>
      typeof formula === 'string' ? formula : formula(descriptor.values(document.options ?? {}), document),
  };
}
