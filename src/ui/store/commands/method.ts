// Commands that change how the problem is solved.

import type { Comparison, OptionValue } from '../../../core/document/schema';
import { findMethod, methodOf } from '../../../core/methods/catalogue';
import { sharedOptions } from '../../../core/methods/comparisons';
import type { Analysis } from '../../../core/presentation/analysis';
import type { StoreCommand } from '../state';
import { setFields } from './formulas';

export const isSameComparison = (p: Comparison, q: Comparison): boolean =>
  JSON.stringify(p) === JSON.stringify(q);

/** Undefined leaves the option to the method. */
export const setOption =
  (name: string, value: OptionValue | undefined): StoreCommand =>
  (state) => {
    const { [name]: _old, ...options } = state.work.document.options ?? {};
    return setFields({ options: value === undefined ? options : { ...options, [name]: value } })(state);
  };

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
        document: {
          ...document,
          method: id,
          options: sharedOptions(options, from, to),
          compare: swapped ? [{ method: from.id }, ...others] : compare,
        },
        isMethodChosen: true,
      },
    };
  };

/**
 * A preset's method follows a change of kernel, but gives way to `auto` for a typed equation of another family, or
 * one that it does not take. The user's own choice stays, and objects.
 */
export const yieldToAuto =
  ({ family, objections }: Analysis): StoreCommand =>
  ({ work: { document, isMethodChosen, isTyped, openedFamily } }) => {
    if (!isTyped) return family === openedFamily ? {} : { work: { openedFamily: family } };
    const [{ id }, auto] = [methodOf(document), findMethod().id];
    if (isMethodChosen || id === auto || (family === openedFamily && (!objections[id] || objections[auto])))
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
