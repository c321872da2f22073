import type { ExperimentDocument } from '../../document/schema';
import { Objection, type Problem, type ReadProblem } from '../../problems/problem';
import { Failure } from '../../support/failure';
import { requireFit, type Cost } from './cost';
import type { MethodDescriptor, Typed } from './method';
import type { Monitor } from './monitor';
import type { ResolvedOptions } from './options';
import type { Result } from './result';

/** The options without the formulas among them: those state the problem, and one may be its exact solution. */
export type Settings<Values> = {
  [Name in keyof Values as string extends Values[Name] ? never : Name]: Values[Name];
};

/** By name. Each is computed when it is called. */
export type Quantities = Record<string, (...point: number[]) => number>;

export interface Solver<Equation, Values, Exact = never> {
  /** The order in N that theory promises. */
  order?(equation: Equation, options: Values): number | undefined;
  cost(options: Values, equation: Equation): Cost;
  solve(equation: Equation, options: Values, monitor: Monitor): Result<Exact>;
  /** What papers tabulate about the method beside its solution, such as the reduction factor of a cycle. */
  quantities?(equation: Equation, options: Values): Quantities;
}

/** A descriptor with its solver: for any problem of its kind, with options as the user gave them. */
export interface Method extends MethodDescriptor, Required<Solver<object, ResolvedOptions>> {
  /** Reads a document of a kind that has no `equation`. Its reader is loaded with the solver. */
  read?(document: ExperimentDocument): ReadProblem<object, unknown>;
}

/** Gives a descriptor of `describeMethod` its solver. */
export function defineMethod<Equation, Values>(
  descriptor: Typed<Values, Equation>,
  solver: NoInfer<Solver<Equation, Values>>,
): Method {
  return joined(descriptor, descriptor.values, solver, (problem) => {
    const equation = descriptor.takes(problem as Problem);
    if (!(equation instanceof Objection)) return equation;
    throw new Failure('not-applicable', `${descriptor.name} does not apply. ${equation.reason}`);
  });
}

/** Gives a descriptor of `describeApplication` its solver, and the reader of its kind from ../../problems. */
export function defineApplication<Values, Application extends object, Exact = never>(
  descriptor: Typed<Values>,
  read: (options: Values, document: ExperimentDocument) => ReadProblem<Application, Exact>,
  solver: Solver<Application, Settings<Values>, Exact>,
): Method {
  const { name, input, options, values } = descriptor;
  const settings = (given: ResolvedOptions): Settings<Values> =>
    Object.fromEntries(
      Object.entries(descriptor.resolve(given)).filter(([key]) => options[key].type !== 'formula'),
    ) as Settings<Values>;
  return {
    ...joined(descriptor, settings, solver, (problem) => problem as Application),
    read(document) {
      for (const what of ['image', 'table', 'matrix'] as const)
        if (document.data?.[what] && !input?.accepts.includes(what))
          throw new Failure('invalid-document', `${name} takes no ${what}.`);
      return read(values(document.options ?? {}), document);
    },
  };
}

function joined<Equation, Values, Exact>(
  descriptor: MethodDescriptor,
  values: (given: ResolvedOptions) => Values,
  solver: Solver<Equation, Values, Exact>,
  equationOf: (problem: object) => Equation,
): Method {
  return {
    ...descriptor,
    order: (problem, given) => solver.order?.(equationOf(problem), values(given)),
    cost: (given, problem) => solver.cost(values(given), equationOf(problem)),
    quantities: (problem, given) => solver.quantities?.(equationOf(problem), values(given)) ?? {},
    solve(problem, given, monitor) {
      const [options, equation] = [values(given), equationOf(problem)];
      requireFit(solver.cost(options, equation), descriptor);
      return solver.solve(equation, options, monitor);
    },
  };
}
