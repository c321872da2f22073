import type { ExperimentKind, UserData } from '../../document/schema';
import type { Raster } from '../../io/types';
import { Objection } from '../../problems/problem';
import { Failure } from '../../support/failure';
import {
  defineMethod,
  requireFit,
  type Compression,
  type Cost,
  type Method,
  type Monitor,
  type Refinement,
  type ResolvedOptions,
  type Result,
} from './method';
import type { OptionsOf } from './options';
import type { ReferenceId } from './references';

/** A figure of merit, such as a signal-to-noise ratio. */
export interface Measure {
  /** Its key in JSON. */
  name: string;
  label: string;
  value: number;
  unit?: string;
}

export interface PlaneSolution {
  variables: [string, string];
  unknown: string;
  /** Where it is reported: a few hundred points that cover the domain, the same at every size. */
  points: [number, number][];
  /** Throws a Failure for a point outside the domain. */
  evaluate(x: number, y: number): number;
}

/** What an experiment gives in the place of a solution that can be evaluated anywhere. */
export interface ExperimentResult extends Omit<
  Result,
  'solution' | 'estimate' | 'errorFloor' | 'checkpoints'
> {
  /** What was done, in a line. */
  account: string;
  measures: Measure[];
  /** The largest error, where the exact solution is known. */
  error?: number;
  /** Its main curves, on common points. A method with a `refinement` keeps the points the same at every size. */
  curves?: { variable: string; points: number[]; values: Record<string, number[]> };
  /** The solution, if it is a function of two variables. */
  plane?: PlaneSolution;
  /** The picture to save. */
  image?: () => Raster;
}

/** A problem that is not one line of mathematics, with the method that solves it. Its settings are all options. */
interface ExperimentDefinition<Values> {
  kind: ExperimentKind;
  id: string;
  name: string;
  summary: string;
  reference: ReferenceId;
  /** What is solved, in LaTeX. A function prints the user's formulas with `toLatex`, and may throw a Failure. */
  formula: string | ((options: Values) => string);
  /** With this it has a convergence study, and an error estimate from its `plane` or `curves` at coarser sizes. */
  refinement?: Refinement;
  compression?: Compression<Values>;
  /** The order in N that theory promises. */
  order?(options: Values): number | undefined;
  /** The user's own data that it takes, and a sentence that says what it does with them. */
  input?: { accepts: ('image' | 'table')[]; help: string };
  options: OptionsOf<Values>;
  cost(options: Values, data: UserData): Cost;
  /** Its figures get a context without a reference solution. */
  solve(data: UserData, options: Values, monitor: Monitor): ExperimentResult;
}

export interface Experiment extends Pick<ExperimentDefinition<object>, 'kind' | 'input'> {
  formula(options: ResolvedOptions): string;
  order(options: ResolvedOptions): number | undefined;
  cost(options: ResolvedOptions, data: UserData): Cost;
  run(data: UserData, options: ResolvedOptions, monitor: Monitor): ExperimentResult;
}

/** A method for another kind of document. To an equation it only objects. */
export function defineExperiment<Values>(definition: ExperimentDefinition<Values>): Method {
  const { kind, formula, input } = definition;
  const refuse = (): never => {
    throw new Failure('not-applicable', `${definition.name} takes a document of the kind “${kind}”.`);
  };
  const method = defineMethod<never, Values>({
    ...definition,
    takes: () => new Objection(`Takes a document of the kind “${kind}”, not an equation.`),
    order: refuse,
    cost: refuse,
    solve: refuse,
  });
  const values = (given: ResolvedOptions): Values => method.resolve(given) as Values;
  const run: Experiment['run'] = (data, given, monitor) => {
    const options = values(given);
    for (const what of ['image', 'table'] as const)
      if (data[what] && !input?.accepts.includes(what))
        throw new Failure('invalid-document', `${definition.name} takes no ${what}.`);
    requireFit(definition.cost(options, data), definition);
    return definition.solve(data, options, monitor);
  };
  const experiment: Experiment = {
    kind,
    input,
    formula: (given) => (typeof formula === 'string' ? formula : formula(values(given))),
    order: (given) => definition.order?.(values(given)),
    cost: (given, data) => definition.cost(values(given), data),
    run,
  };
  return { ...method, experiment };
}
