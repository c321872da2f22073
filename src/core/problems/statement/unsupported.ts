import { freeSymbols, integralsIn, nodesOf, type Expr } from '../../language/syntax';
import { invalid } from './invalid';
import { PLANE_FORM, usesIn } from './roles';

const EVOLVES =
  'Equations that evolve in time, or that differentiate an unknown of two variables, are not supported. Solve for the steady state, or for one step in time.';

/** Says plainly why an equation whose unknown has several variables cannot be solved, where that is so. */
export function refuseSeveralVariables(
  sides: Expr[],
  isDefined: (name: string) => boolean,
  dimension: 1 | 2,
): void {
  const uses = usesIn(sides).filter(({ node }) => node.type === 'apply' && !isDefined(node.name));
  const several = uses.filter(({ node }) => node.args.length > 1);
  if (several.length === 0) return;
  const derivatives = sides.flatMap((side) => nodesOf(side)).filter((node) => node.type === 'derivative');
  const symbols = sides.flatMap((side) => [...freeSymbols(side).keys()]);
  for (const { node, integrated } of several) {
    const { name, args } = node;
    const isItsOwn = (other: string): boolean =>
      other.startsWith(`${name}_`) && /^[txyz]+$/.test(other.slice(name.length + 1));
    const isDifferentiated =
      derivatives.some((each) => 'name' in each.args[0] && each.args[0].name === name) ||
      uses.some(
        (use) =>
          isItsOwn(use.node.name) || (use.node.name === name && 'primes' in use.node && use.node.primes > 0),
      ) ||
      symbols.some(isItsOwn);
    if (isDifferentiated) throw invalid(EVOLVES, node);
    const isSought =
      integrated &&
      (several.some((use) => !use.integrated && use.node.name === name) ||
        uses.every((use) => use.node.args.length > 1));
    if (!isSought) continue;
    if (args.length > 2)
      throw invalid(
        `${name} has ${args.length} variables, and equations in three or more are not supported.`,
        node,
      );
    const isDouble = integralsIn(sides).some((outer) => integralsIn([outer.args[0]]).length > 0);
    if (dimension === 2) continue;
    if (isDouble)
      throw invalid(
        `${name} has two variables, so this needs a document of the kind “rectangle”, with the unknown outside the double integral too, ${PLANE_FORM}.`,
        node,
      );
    if (several.some((use) => !use.integrated && use.node.name === name))
      throw invalid(
        `${name} has two variables, and is integrated over only one. That is not supported, and nor are equations that evolve in time. If the other variable is a parameter, leave it out of ${name}’s arguments.`,
        node,
      );
  }
}
