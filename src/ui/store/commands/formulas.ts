import {
  isEquation,
  takesParameters,
  type AnyDocument,
  type EquationDocument,
  type OptionValue,
} from '../../../core/document/schema';
import { parameterNames } from '../../../core/methods/catalogue';
import { withFittingKind } from '../../../core/problems/plane/rectangle/fitting-kind';
import { hasDerivative, readStatement, type Statement } from '../../../core/problems/statement/read';
import { attempt, Failure, type TextField } from '../../../core/support/failure';
import type { DocumentState, Inherited, StoreCommand } from '../state';

/** A document of another kind has some of an equation's fields, and is changed in those alone. */
export const setFields =
  (fields: Partial<EquationDocument>): StoreCommand =>
  ({ work }) => ({ work: { document: { ...work.document, ...fields } as AnyDocument } });

export const setParameter =
  (name: string, value: number): StoreCommand =>
  (state) =>
    setFields({ parameters: { ...state.work.document.parameters, [name]: value } })(state);

export const setText =
  (field: TextField, text: string): StoreCommand =>
  ({ work }) => {
    if (!isEquation(work.document)) return {};
    const lines = splitLines(text, field);
    const value = field === 'conditions' || lines.length > 1 ? lines : field === 'equation' ? text : lines[0];
    const { [field]: _typedOver, ...inherited } = work.inherited;
    const edited = { ...work.document, [field]: value };
    const document = field === 'equation' ? withFitting(edited, inherited) : edited;
    const inPlane = statementOf(document) ? document : withFittingKind({ equation: document.equation });
    return {
      work: {
        ...withSliders(isEquation(inPlane) ? document : inPlane, work),
        inherited,
        isTyped: work.isTyped || field === 'equation',
        preset: field === 'guess' ? work.preset : undefined,
      },
    };
  };

/** With another formula or domain, it is no longer the preset's problem. */
export const setProblemOption =
  (name: string, value: OptionValue): StoreCommand =>
  ({ work }) => {
    const document = withFittingKind({
      ...work.document,
      options: { ...work.document.options, [name]: value },
    });
    return { work: { ...withSliders(document, work), preset: undefined } };
  };

/** Gives each name in the formulas a parameter: at the value that it last had, or else at 1. */
function withSliders(
  document: AnyDocument,
  before: DocumentState,
): Pick<DocumentState, 'document' | 'remembered'> {
  const remembered = { ...before.remembered, ...before.document.parameters };
  // The old parameters are left out: a half-typed function name would live on as one.
  const names = attempt(() => parameterNames({ ...document, parameters: {} }));
  if (names instanceof Failure || !takesParameters(document.kind)) return { document, remembered };
  const parameters = Object.fromEntries(
    names.map((name) => [name, Object.hasOwn(remembered, name) ? remembered[name] : 1]),
  );
  return {
    document: { ...document, parameters: names.length > 0 || isEquation(document) ? parameters : undefined },
    remembered,
  };
}

function statementOf(document: EquationDocument): Statement | undefined {
  const statement = attempt(() => readStatement({ ...document, parameters: {} }));
  return statement instanceof Failure ? undefined : statement;
}
// Commands that change the problem.

/**
 * A preset's exact solution goes on defining f(t) while the equation is edited, but is not the solution of an
 * equation with its own right side. So what came with the preset is kept for just as long as it fits.
 */
function withFitting(document: EquationDocument, inherited: Inherited): EquationDocument {
  const without = (fields: Inherited): EquationDocument => ({
    ...document,
    ...inherited,
    ...Object.fromEntries(Object.keys(fields).map((name) => [name, undefined])),
  });
  const bare = statementOf(without(inherited));
  const statement = statementOf(without({})) ?? bare;
  if (!statement) return document;
  const { conditions, ...solutions } = inherited;
  const dropped = {
    ...(bare ? solutions : {}),
    ...(conditions && (statement === bare || !hasDerivative(statement)) ? { conditions } : {}),
  };
  return without(dropped);
}

/** One formula for each line, except that a blank line, or half an equation, goes with its neighbour. */
function splitLines(text: string, field: TextField): string[] {
  const isWhole = (part: string): boolean =>
    field === 'equation' || field === 'conditions' ? part.includes('=') : part.trim() !== '';
  const parts: string[] = [];
  for (const line of text.trim() === '' ? [] : text.split('\n')) {
    if (parts.length === 0 || (isWhole(line) && isWhole(parts.at(-1)!))) parts.push(line);
    else parts[parts.length - 1] += `\n${line}`;
  }
  return parts;
}
