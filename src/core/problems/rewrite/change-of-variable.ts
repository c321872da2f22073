import { divide, multiply, number, subtract, ZERO } from '../../language/build';
import { collected } from '../../language/collect';
import { differentiate } from '../../language/differentiate';
import { simplify } from '../../language/simplify';
import { dependsOn, keyOf, mapArgs, nodesOf, replaceSymbol, type Expr } from '../../language/syntax';
import { hasUnknown, isUnknown, S } from '../normal-form/variables';

export interface Integral {
  body: Expr;
  from: Expr;
  to: Expr;
}

/**
 * Changes the variable of an integral over s whose unknown is taken at m(t)·s + c(t), as in u(t − s) or u(ts),
 * so that it is taken at s. Any other integral stays as it is.
 */
export function withUnknownAtS(integral: Integral): Integral {
  const { body, from, to } = integral;
  const isMoved = (node: Expr): boolean => isUnknown(node) && dependsOn(node, 's');
  const points = nodesOf(body)
    .filter(isMoved)
    .map((node) => node.args.at(-1)!);
  const [point] = points;
  if (new Set(points.map(keyOf)).size !== 1 || !dependsOn(point, 't') || hasUnknown(point)) return integral;
  const slope = differentiate(point, 's');
  if (dependsOn(slope, 's')) return integral;
  const at = (s: Expr): Expr => collected(simplify(replaceSymbol(point, 's', s)));
  const old = collected(divide(subtract(S, at(ZERO)), slope));
  const rewrite = (node: Expr): Expr => {
    if (isMoved(node)) return { ...node, args: [...node.args.slice(0, -1), S] };
    return hasUnknown(node) ? mapArgs(node, rewrite) : collected(simplify(replaceSymbol(node, 's', old)));
  };
  // With a negative slope the limits swap, which undoes its sign.
  const isBackward = slope.type === 'number' && slope.value < 0;
  const factor = divide(number(isBackward ? -1 : 1), slope);
  return {
    body: multiply(factor, rewrite(body)),
    from: at(isBackward ? to : from),
    to: at(isBackward ? from : to),
  };
}
