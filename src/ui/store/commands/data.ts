// Commands that bring the user's own table, picture or matrix, and take it away.

import {
  isEquation,
  type AnyDocument,
  type DocumentKind,
  type UserData,
} from '../../../core/document/schema';
import { methodOf } from '../../../core/methods/catalogue';
import { UNNAMED, type StoreCommand } from '../state';

/** Data go to the problem on the screen if it can take them, and else to the one that their shape suggests. */
function kindFor({ table, matrix }: UserData, document: AnyDocument): DocumentKind {
  if (matrix !== undefined) return 'matrix';
  if (!table) return 'image';
  if (!isEquation(document) && methodOf(document).input?.accepts.includes('table')) return document.kind;
  const isSystem = isEquation(document) && Array.isArray(document.equation);
  return table.columns.length > 2 && !isSystem ? 'identification' : 'equation';
}

/** For a table that has no equation yet: the measured blur of an unknown source. */
function equationFor({ table }: UserData): AnyDocument {
  const [a, b] = [table!.values[0][0], table!.values[0].at(-1)!];
  const width = Number(((b - a) / 20).toPrecision(1));
  return { equation: `int(exp(-(t-s)^2/w^2)*u(s), s, ${a}, ${b}) = f(t)`, parameters: { w: width } };
}

export const attachData =
  (data: UserData, wanted?: DocumentKind): StoreCommand =>
  ({ work: { document, preset, inherited } }) => {
    const kind = wanted ?? kindFor(data, document);
    const isSameKind = (document.kind ?? 'equation') === kind;
    // A preset's exact solution defines the preset's own right side, not the table's.
    const kept = inherited.exact ? { ...document, exact: undefined } : document;
    // The settings of an experiment's preset suit its own data.
    const base =
      isSameKind && (kind === 'equation' || kind === 'matrix' || !preset)
        ? kept
        : kind === 'equation'
          ? equationFor(data)
          : { kind };
    return {
      work: {
        document: { ...base, data },
        preset: undefined,
        // What the data push aside stays in My work as it was.
        ...((base !== kept || document.data) && { revision: UNNAMED }),
        example: undefined,
        pinned: undefined,
        isTyped: false,
        inherited: {},
      },
      screen: { message: undefined, plots: {} },
    };
  };

/** The pinned result shared the data, and goes with them. */
export const removeData: StoreCommand = ({ work }) => ({
  work: { document: { ...work.document, data: undefined }, pinned: undefined },
});
