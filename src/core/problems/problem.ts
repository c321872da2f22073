// problems/ reads a document into the problem that a method gets, and keeps the exact solution apart from it.
// An equation goes statement → normal form → class; plane/ and applications/ read the other kinds.
import { DEFAULT_TOLERANCE, type EquationDocument } from '../document/schema';
import type { Expr } from '../language/syntax';
import type { RealFunction } from '../numerics/approximation/interval';
import { once, perObject } from '../support/cache';
import { inField } from '../support/failure';
import { warn, type Warning } from '../support/warning';
import { declaredSingularity, describeSingularity, strongest, type Singularity } from './kernel/singularity';
import { knownFunction } from './normal-form/known-function';
import { normalise, type NormalForm } from './normal-form/normalise';
import { withSpareConditions } from './normal-form/spare-conditions';
import { readStatement } from './statement/read';

/** All that a method may know. The exact solution is not part of it. */
export interface Problem extends NormalForm {
  tolerance: number;
  /** The user's correction of the singularity that was found. */
  declared?: Singularity;
  /** How the input was read, where that bears on the result. */
  notes?: string[];
  /** Conditions beyond those that the derivatives need. No method uses them: the solution is checked against them. */
  spare?: Expr[];
  /** A sentence to add if there is no answer. */
  remark?: string;
}

/** A document that has been read: the problem for a method, and apart from it the exact solution. */
export interface ReadProblem<Stated = Problem, Exact = RealFunction[]> {
  problem: Stated;
  /** If the document gives it. For an equation in one variable, a function for each unknown. */
  exact?: Exact;
  /** Every function that is reported, in order. The unknowns have no formula, and the defined ones do. */
  reported?: [name: string, formula?: () => RealFunction][];
  warnings: Warning[];
}

export function readEquationProblem(
  document: EquationDocument,
  statement = readStatement(document),
): ReadProblem {
  const { form, exact, defined } = normalise(statement, document);
  const declared = document.singularity === undefined ? undefined : declaredSingularity(document.singularity);
  return {
    problem: {
      tolerance: document.tolerance ?? DEFAULT_TOLERANCE,
      declared,
      notes: statement.notes,
      remark: statement.cycle,
      ...form,
      ...withSpareConditions(form),
    },
    reported: statement.order?.map((name) => {
      const expr = new Map(defined).get(name);
      return [
        name,
        expr &&
          once(() => {
            const { at, raw } = knownFunction(expr, name, form);
            return (t: number) => (Math.abs(raw(t)) === Infinity ? raw(t) : at(t));
          }),
      ];
    }),
    exact:
      exact.length === 0
        ? undefined
        : exact.map((expr) => {
            const { at, raw } = inField('exact', () => knownFunction(expr, 'The exact solution', form));
            // It may be unbounded at a point, as the solution of a first-kind equation often is.
            return (t) => (Math.abs(raw(t)) === Infinity ? raw(t) : inField('exact', () => at(t)));
          }),
    warnings: declared ? declarationWarnings(declared, form) : [],
  };
}

function declarationWarnings(declared: Singularity, form: NormalForm): Warning[] {
  const [stated, found] = [declared, singularityOf(form)].map((s) =>
    describeSingularity({ ...s, elsewhere: false }, form.letters),
  );
  return stated === found
    ? []
    : [
        warn(
          'declaration',
          `The document declares “${stated}”, but the formula shows “${found}”. A method that relies on the declaration may lose its order.`,
        ),
      ];
}

/** The strongest singularity of any kernel, as found. */
export function singularityOf({ equations }: NormalForm): Singularity {
  return strongest(equations.flatMap(({ integrals }) => integrals.map(({ singularity }) => singularity)));
}

/** Why an equation is not of a class, or why a method does not take it: a sentence for the user. */
export class Objection {
  constructor(readonly reason: string) {}
}

/** A class of equations: it reads its own data off the normal form, once for each problem, or objects. */
export type EquationClass<T> = (problem: Problem) => T | Objection;

export function equationClass<T>(read: EquationClass<T>): EquationClass<T> {
  return perObject(read);
}
