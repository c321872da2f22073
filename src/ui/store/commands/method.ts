// Commands that change how the problem is solved.

import {
  isEquation,
  readDocument,
  type AnyDocument,
  type Comparison,
  type EquationDocument,
  type OptionValue,
} from '../../../core/document/schema';
import { findMethod, methodOf } from '../../../core/methods/catalogue';
import { isUncompressed, sharedOptions } from '../../../core/methods/comparisons';
import type { MethodDescriptor } from '../../../core/methods/descriptor/method';
import { isOffered, overriderOf } from '../../../core/methods/descriptor/options';
import { attempt, Failure } from '../../../core/support/failure';
import type { StoreCommand } from '../state';
import { setFields } from './formulas';
import { withoutNames } from './inherited';

export const isSameComparison = (p: Comparison, q: Comparison): boolean =>
  JSON.stringify(p) === JSON.stringify(q);

/** Undefined leaves the option to the method. */
export const setOption =
  (name: string, value: OptionValue | undefined): StoreCommand =>
  ({ work: { document, inherited } }) => {
    const others = withoutNames(document.options ?? {}, [name]);
    const { options: noise } = inherited;
    return {
      work: {
        document: withoutIdleFaults({
          ...document,
          options: value === undefined ? others : { ...others, [name]: value },
        }),
        inherited: noise ? { ...inherited, options: withoutNames(noise, [name]) } : inherited,
      },
    };
  };

/** Only `auto` has no options, and works to a tolerance instead. */
export const takesTolerance = ({ options }: MethodDescriptor): boolean => Object.keys(options).length === 0;

export const hasSoundTolerance = ({ tolerance }: EquationDocument): boolean =>
  !(attempt(() => readDocument({ equation: '', tolerance })) instanceof Failure);

/** A value out of its range must not stop the solve once its control is hidden or switched off. */
function withoutIdleFaults(document: AnyDocument): AnyDocument {
  const method = methodOf(document);
  const { options: given = {}, data } = document;
  const { options, compression } = method;
  const isOff = isUncompressed(method, given);
  const isIdle = (name: string): boolean =>
    !isOffered(options, name, given, !!data) ||
    overriderOf(options[name], given) !== undefined ||
    (name === 'threshold'
      ? isOff
      : (isOff || given.threshold !== undefined) && !!compression?.options.includes(name));
  const faulty = Object.keys(given).filter(
    (name) => isIdle(name) && attempt(() => method.resolve({ [name]: given[name] })) instanceof Failure,
  );
  const isHiddenFault = isEquation(document) && !takesTolerance(method) && !hasSoundTolerance(document);
  return {
    ...document,
    options: withoutNames(given, faulty),
    ...(isHiddenFault && { tolerance: undefined }),
  };
}

/** Shows another method. If it was being compared, the one that it replaces takes its place in the comparison. */
export const setMethod =
  (id: string): StoreCommand =>
  ({ work: { document } }) => {
    const { options = {}, compare = [] } = document;
    const [from, to] = [methodOf(document), findMethod(id)];
    const isPlain = (entry: Comparison, wanted: string): boolean => entry.method === wanted && !entry.options;
    const swapped = compare.some((entry) => isPlain(entry, id)) && from.refinement;
    const others = compare.filter((entry) => !isPlain(entry, id) && !isPlain(entry, from.id));
    return {
      work: {
        document: withoutIdleFaults({
          ...document,
          method: id,
          options: sharedOptions(options, from, to),
          compare: swapped ? [{ method: from.id }, ...others] : compare,
        }),
        isMethodChosen: true,
      },
      screen: { paper: undefined },
    };
  };

/**
 * A preset's method follows a change of kernel, but gives way to `auto` for a typed equation of another family, or
 * one that it does not take. The user's own choice stays, and objects.
 */
export const yieldToAuto =
  (family: string, isRefused = false): StoreCommand =>
  ({ work: { document, isMethodChosen, isTyped, openedFamily } }) => {
    if (!isTyped) return family === openedFamily ? {} : { work: { openedFamily: family } };
    if (isMethodChosen || methodOf(document) === findMethod() || (family === openedFamily && !isRefused))
      return {};
    const yielded = { ...document, method: undefined, options: {} };
    return { work: { document: yielded, yielded } };
  };

export const setCompared =
  (entry: Comparison, isCompared: boolean): StoreCommand =>
  (state) => {
    const others = (state.work.document.compare ?? []).filter((other) => !isSameComparison(other, entry));
    return setFields({ compare: isCompared ? [...others, entry] : others })(state);
  };
