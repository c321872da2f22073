import {
  isEquation,
  problemKey,
  readAnyDocument,
  type AnyDocument,
  type EquationDocument,
  type OptionValues,
} from '../document/schema';
import { methodOf, METHODS } from '../methods/catalogue';
import type { MethodDescriptor } from '../methods/descriptor/method';
import type { ResolvedOptions } from '../methods/descriptor/options';
import type { Method } from '../methods/descriptor/solver';
import { withSolver } from '../methods/registry';
import type { RealFunction } from '../numerics/approximation/interval';
import { readEquationProblem, type Problem, type ReadProblem } from '../problems/problem';
import {
  isFunctionProblem,
  readFunctionProblem,
  type FunctionProblem,
} from '../problems/statement/function-problem';
import { keepRecent } from '../support/cache';
import { attempt, Failure } from '../support/failure';
import { didYouMean, formatList } from '../support/format';
import { warn, type Warning } from '../support/warning';

/** A document of any kind that has been read and checked, and is ready to solve. */
export interface Task extends ReadProblem<object, unknown> {
  document: AnyDocument;
  method: Method;
  options: ResolvedOptions;
}

export interface EquationTask extends Task {
  document: EquationDocument;
  problem: Problem;
  exact?: RealFunction[];
}

export const isEquationTask = (task: Task): task is EquationTask => isEquation(task.document);

/** A slider on an option, a study and a table all solve one problem many times. */
const problems = keepRecent<ReadProblem>(1);

export function problemOfDocument(document: EquationDocument): ReadProblem {
  return problems(problemKey(document), () => readEquationProblem(document));
}

export function prepare(input: EquationDocument | FunctionProblem): EquationTask;
export function prepare(input: AnyDocument | FunctionProblem): Task;
export function prepare(input: AnyDocument | FunctionProblem): Task {
  const { document, statement } = isFunctionProblem(input)
    ? readFunctionProblem(input)
    : { document: readAnyDocument(input) };
  const method = withSolver(methodOf(document));
  const { options, warnings } = checkedOptions(method, document);
  const read = !isEquation(document)
    ? method.read!(document)
    : statement
      ? readEquationProblem(document, statement)
      : problemOfDocument(document);
  const task = { ...read, warnings: [...read.warnings, ...warnings], document, method, options };
  if (isEquationTask(task)) requireApplicable(task);
  return task;
}

export function withOptions<T extends Task>(task: T, changes: ResolvedOptions): T {
  return { ...task, options: { ...task.options, ...changes } };
}

/** An option that no method has is a typo. One that only other methods have is ignored, with a warning. */
function checkedOptions(
  method: MethodDescriptor,
  { options: given = {}, data }: AnyDocument,
): { options: ResolvedOptions; warnings: Warning[] } {
  const unused = Object.keys(given).filter((name) => !Object.hasOwn(method.options, name));
  if (unused.length > 0) refuseTypo(method, unused);
  // Some options act only on the user's own data, or only without them.
  const idle = Object.entries(method.options).filter(
    ([name, option]) =>
      option.only === (data ? 'without data' : 'with data') &&
      String(given[name] ?? option.default) !== String(option.default),
  );
  return {
    options: method.resolve(given),
    warnings: [
      ...(unused.length > 0
        ? [
            warn(
              'ignored',
              `The method ${method.id} has no option ${formatList(unused, 'or')}, and ignored it.`,
            ),
          ]
        : []),
      ...idle.map(([name, { only }]) =>
        warn('ignored', `The option ${name} acts only ${only}, and was ignored.`),
      ),
    ],
  };
}

function refuseTypo({ id, options }: MethodDescriptor, names: string[]): void {
  const known = METHODS.flatMap((method) => Object.keys(method.options));
  const typo = names.find((name) => !known.includes(name));
  if (typo === undefined) return;
  const own = Object.keys(options);
  const hint =
    didYouMean(typo, [...own, ...known]) || ` ${id} has ${own.length ? formatList(own, 'and') : 'none'}.`;
  throw new Failure('invalid-option', `There is no option “${typo}”.${hint}`);
}

/** Adds to a method's objection the methods that have none. */
function requireApplicable({ method, options, problem }: EquationTask): void {
  const refusal = attempt(() => method.cost(options, problem));
  if (!(refusal instanceof Failure)) return;
  const others =
    refusal.code === 'not-applicable' ? METHODS.filter((other) => !other.objection(problem)) : [];
  if (others.length === 0) throw refusal;
  throw new Failure(
    refusal.code,
    `${refusal.message} Try ${formatList(
      others.slice(0, 4).map(({ id }) => id),
      'or',
    )}.`,
  );
}

export function definedOnly(options: Record<string, OptionValues[string] | undefined>): OptionValues {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  ) as OptionValues;
}
