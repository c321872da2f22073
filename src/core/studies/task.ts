import { attempt, Failure } from '../failure';
import { didYouMean, formatList } from '../format';
import type { Method, ResolvedOptions } from '../methods/method';
import { findMethod, METHODS } from '../methods/registry';
import { problemKey, readDocument, type EquationDocument } from '../problems/document';
import { analyse, type Analysis, type Problem } from '../problems/problem';

/** A document that has been read, checked and analysed, and is ready to solve. */
export interface Task extends Analysis {
  document: EquationDocument;
  method: Method;
  options: ResolvedOptions;
}

/** A slider on an option, a study and a table all solve one problem many times. */
let latest: { key: string; analysis: Analysis } | undefined;

export function analysisOf(document: EquationDocument): Analysis {
  const key = problemKey(document);
  if (latest?.key !== key) latest = { key, analysis: analyse(document) };
  return latest.analysis;
}

export function prepare(input: unknown): Task {
  const document = readDocument(input);
  const method = findMethod(document.method);
  const given = document.options ?? {};
  const unused = Object.keys(given).filter((name) => !Object.hasOwn(method.options, name));
  const known = METHODS.flatMap(({ options }) => Object.keys(options));
  const typo = unused.find((name) => !known.includes(name));
  if (typo !== undefined) {
    const own = Object.keys(method.options);
    const hint =
      didYouMean(typo, [...own, ...known]) ||
      ` ${method.id} has ${own.length ? formatList(own, 'and') : 'none'}.`;
    throw new Failure('invalid-option', `There is no option “${typo}”.${hint}`);
  }
  const options = method.resolve(given);
  const analysis = analysisOf(document);
  requireApplicable(method, options, analysis.problem);
  const ignored = unused.length
    ? [`The method ${method.id} has no option ${formatList(unused, 'or')}, and ignored it.`]
    : [];
  return { ...analysis, warnings: [...analysis.warnings, ...ignored], document, method, options };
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
