import { problemKey, readDocument, type EquationDocument, type OptionValues } from '../document/schema';
import type { Method, ResolvedOptions } from '../methods/descriptor/method';
import { methodOf, METHODS } from '../methods/registry';
import { readEquationProblem, type Problem, type ReadProblem } from '../problems/problem';
import { isFunctionProblem, readFunctionProblem } from '../problems/statement/function-problem';
import { attempt, Failure } from '../support/failure';
import { didYouMean, formatList } from '../support/format';

/** A document that has been read, checked and analysed, and is ready to solve. */
export interface Task extends ReadProblem {
  document: EquationDocument;
  method: Method;
  options: ResolvedOptions;
}

/** A slider on an option, a study and a table all solve one problem many times. */
let latest: { key: string; analysis: ReadProblem } | undefined;

export function problemOfDocument(document: EquationDocument): ReadProblem {
  const key = problemKey(document);
  if (latest?.key !== key) latest = { key, analysis: readEquationProblem(document) };
  return latest.analysis;
}

export function prepare(input: unknown): Task {
  const { document, statement } = isFunctionProblem(input)
    ? readFunctionProblem(input)
    : { document: readDocument(input) };
  const method = methodOf(document);
  const { options, warnings } = checkedOptions(method, document.options ?? {});
  const analysis = statement ? readEquationProblem(document, statement) : problemOfDocument(document);
  requireApplicable(method, options, analysis.problem);
  const { problem, exact } = analysis;
  return { problem, exact, warnings: [...analysis.warnings, ...warnings], document, method, options };
}

/** An option that no method has is a typo. One that only other methods have is ignored, with a warning. */
export function checkedOptions(
  method: Method,
  given: OptionValues,
): { options: ResolvedOptions; warnings: string[] } {
  const unused = Object.keys(given).filter((name) => !Object.hasOwn(method.options, name));
  if (unused.length === 0) return { options: method.resolve(given), warnings: [] };
  const known = METHODS.flatMap(({ options }) => Object.keys(options));
  const typo = unused.find((name) => !known.includes(name));
  if (typo !== undefined) {
    const own = Object.keys(method.options);
    const hint =
      didYouMean(typo, [...own, ...known]) ||
      ` ${method.id} has ${own.length ? formatList(own, 'and') : 'none'}.`;
    throw new Failure('invalid-option', `There is no option “${typo}”.${hint}`);
  }
  const ignored = `The method ${method.id} has no option ${formatList(unused, 'or')}, and ignored it.`;
  return { options: method.resolve(given), warnings: [ignored] };
}

export function withOptions(task: Task, changes: ResolvedOptions): Task {
  return { ...task, options: { ...task.options, ...changes } };
}

/** Adds to a method's objection the methods that have none. */
function requireApplicable(method: Method, options: ResolvedOptions, problem: Problem): void {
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
