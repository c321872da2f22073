import { Failure } from '../failure';
import type { Raster } from '../files/types';
import type { ExperimentKind, UserData } from '../problems/document';
import { Objection } from '../problems/problem';
import {
  defineMethod,
  requireFit,
  type Cost,
  type Method,
  type Monitor,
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

/** What an experiment gives in the place of a solution that can be evaluated anywhere. */
export interface ExperimentResult extends Omit<
  Result,
  'solution' | 'estimate' | 'errorFloor' | 'checkpoints'
> {
  /** What was done, in a line. */
  account: string;
  measures: Measure[];
  /** Its main curves, on common points, for the command's output. */
  curves?: { variable: string; points: number[]; values: Record<string, number[]> };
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
  /** What is solved, in LaTeX. */
  formula: string;
  /** The user's own data that it takes, and a sentence that says what it does with them. */
  input?: { accepts: ('image' | 'table')[]; help: string };
  options: OptionsOf<Values>;
  cost(options: Values, data: UserData): Cost;
  /** Its figures get a context without a reference solution. */
  solve(data: UserData, options: Values, monitor: Monitor): ExperimentResult;
}

export interface Experiment extends Pick<ExperimentDefinition<object>, 'kind' | 'formula' | 'input'> {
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
  const run: Experiment['run'] = (data, given, monitor) => {
    const options = method.resolve(given) as Values;
    for (const what of ['image', 'table'] as const)
      if (data[what] && !input?.accepts.includes(what))
        throw new Failure('invalid-document', `${definition.name} takes no ${what}.`);
    requireFit(definition.cost(options, data), {});
    return definition.solve(data, options, monitor);
  };
  return { ...method, experiment: { kind, formula, input, run } };
}
