import type { EquationDocument } from '../../document/schema';
import { number } from '../../language/build';
import { toText } from '../../language/print';
import { constantValue } from '../../language/simplify';
import { contains, integralsIn, nodesOf, type Expr } from '../../language/syntax';
import { isSymbol, isUnknown } from '../normal-form/variables';
import { invalid } from './invalid';
import type { SortedLines } from './lines';
import { sidesOf } from './roles';

/** Where an integral without limits begins. */
export function startOfOpenIntegral({ domain, data }: EquationDocument, { all, ranges }: SortedLines): Expr {
  const limits = [
    ...ranges
      .flatMap((range) => nodesOf(range))
      .filter(({ type }) => type === 'relation')
      .flatMap(({ args }) => args),
    ...integralsIn(sidesOf(all)).flatMap(({ args }) => args.slice(1)),
  ];
  const fixed = limits.flatMap((limit) => constantValue(limit) ?? []);
  return number(
    domain?.[0] ??
      (fixed.length > 1 ? Math.min(...fixed) : (data?.table?.values[0].at(0) ?? Math.min(0, ...fixed))),
  );
}

/** The ends in a remark such as 0 ≤ t ≤ 1. */
export function rangeIn(
  remarks: Expr[],
  variable: string,
  { domain }: EquationDocument,
  notes: Set<string>,
): Expr[] | undefined {
  for (const remark of remarks) {
    const [lower, upper] = remark.args;
    const isRising = (part: Expr): boolean => part.type === 'relation' && part.name[0] === '<';
    const isRange =
      isRising(lower) &&
      isRising(upper) &&
      isSymbol(lower.args[1], variable) &&
      isSymbol(upper.args[0], variable);
    if (contains(remark, isUnknown)) throw invalid('Inequalities for the unknown are not supported.', remark);
    if (isRange && !domain) return [lower.args[0], upper.args[1]];
    notes.add(`The remark ${toText(remark)} is not used${isRange ? ', since the interval is set' : ''}.`);
  }
  return undefined;
}
