// Lines such as K(t,s) = … and a = 2*b: which lines they are, and their substitution.

import { Failure } from '../support/failure';
import { formatList } from '../support/format';
import { LIMITS } from '../support/limits';
import { symbol } from './build';
import { formalDerivative } from './differentiate';
import { toText } from './print';
import { requireWithinLimits } from './size';
import {
  contains,
  dependsOn,
  freeSymbols,
  isBinder,
  mapArgs,
  nodesOf,
  replaceSymbol,
  substitute,
  type Equation,
  type Expr,
} from './syntax';

export interface Definition extends Equation {
  name: string;
  /** None for a constant, or for a name that stands for a piece of text. */
  variables: string[];
}

export type Definitions = ReadonlyMap<string, Definition>;

/** The line as a definition, if its left side is a name, or a name applied to different names. */
export function asDefinition({ left, right }: Equation): Definition | undefined {
  if (left.type === 'symbol') return { name: left.name, variables: [], left, right };
  if (left.type !== 'apply' || left.primes > 0) return undefined;
  const variables = left.args.flatMap((arg) => (arg.type === 'symbol' ? [arg.name] : []));
  return new Set(variables).size === left.args.length
    ? { name: left.name, variables, left, right }
    : undefined;
}

/** The names of functions and of free symbols that an expression uses. */
export function namesIn(expr: Expr, variables: readonly string[] = []): Set<string> {
  const functions = nodesOf(expr).flatMap((node) =>
    node.type === 'apply' || node.type === 'caputo' ? [node.name] : [],
  );
  return new Set([...functions, ...freeSymbols(expr, variables).keys()]);
}

/** The shortest way from a definition back to itself, by name, if there is one. */
export function cycleThrough(name: string, definitions: Definitions): string[] | undefined {
  const ways = new Map([[name, [name]]]);
  for (const [at, way] of ways) {
    const { right, variables } = definitions.get(at)!;
    for (const next of namesIn(right, variables)) {
      if (next === name) return [...way, name];
      if (definitions.has(next) && !ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

export const describeCycle = (cycle: string[]): string =>
  cycle.length === 2
    ? `${cycle[0]} is defined by itself`
    : `${formatList(cycle.slice(1).toSorted(), 'and')} are defined by each other, in the cycle ${cycle.join(' → ')}`;

const refuse = (message: string, node: Expr): Failure =>
  new Failure('invalid-equation', message, { span: node.span });

function derivativeOf(body: Expr, variable: string, order: number, point: Expr, node: Expr): Expr {
  let result = body;
  for (let k = 0; k < order; k++) {
    const moving = nodesOf(result).find(
      (each) => (each.type === 'integral' || each.type === 'caputo') && dependsOn(each, variable),
    );
    if (moving)
      throw refuse(
        `The derivative of ${moving.type === 'integral' ? 'an integral' : 'a fractional derivative'} is not supported. Differentiate it by hand, or integrate the equation.`,
        node,
      );
    result = formalDerivative(result, variable);
  }
  if (contains(result, (each) => each.type === 'apply' && each.primes > LIMITS.derivativeOrder))
    throw new Failure('too-large', `The order of a derivative may be at most ${LIMITS.derivativeOrder}.`, {
      span: node.span,
    });
  return { ...replaceSymbol(result, variable, point), span: node.span };
}

/**
 * What writes out the definitions and the derivatives in an expression. A name without variables, such as f in
 * f = sin(t), is taken as a function of `variable` where it has an argument.
 */
export function expander(definitions: Definitions, variable: string): (expr: Expr) => Expr {
  for (const [name, { left }] of definitions) {
    const cycle = cycleThrough(name, definitions);
    if (cycle)
      throw refuse(`${describeCycle(cycle)}. A definition may use other names only in one direction.`, left);
  }
  const bodies = new Map<string, Expr>();
  const bodyOf = ({ name, right, variables }: Definition): Expr => {
    if (!bodies.has(name)) bodies.set(name, requireWithinLimits(expand(right, variables), right.span));
    return bodies.get(name)!;
  };
  const expand = (expr: Expr, bound: readonly string[]): Expr => {
    if (expr.type === 'symbol') {
      const definition = bound.includes(expr.name) ? undefined : definitions.get(expr.name);
      if (definition && definition.variables.length > 0)
        throw refuse(`${expr.name} needs its arguments, as in ${toText(definition.left)}.`, expr);
      return definition ? bodyOf(definition) : expr;
    }
    const node = mapArgs(expr, (arg, i) =>
      expand(arg, isBinder(expr) && i === 0 ? [...bound, expr.variable] : bound),
    );
    if (node.type === 'derivative') {
      if (!dependsOn(node.args[0], node.variable))
        throw refuse(
          `This reads as a derivative by ${node.variable} of something that does not depend on ${node.variable}. For a quotient, put * after each d.`,
          node,
        );
      return derivativeOf(requireWithinLimits(node.args[0]), node.variable, node.order, node.args[1], node);
    }
    const definition =
      node.type === 'apply' || node.type === 'caputo' ? definitions.get(node.name) : undefined;
    if (!definition) return node;
    const variables = definition.variables.length > 0 ? definition.variables : [variable];
    if (node.type !== 'apply')
      throw refuse(
        `A fractional derivative is taken of the unknown only, and ${definition.name} is known.`,
        node,
      );
    if (node.args.length !== variables.length || (node.primes > 0 && variables.length > 1))
      throw refuse(
        `${node.name} is defined as ${node.name}(${variables.join(', ')}), so it takes ${variables.length === 1 ? 'one argument' : `${variables.length} arguments, and no prime`}.`,
        node,
      );
    const body =
      node.primes > 0
        ? derivativeOf(bodyOf(definition), variables[0], node.primes, symbol(variables[0]), node)
        : bodyOf(definition);
    return requireWithinLimits(
      substitute(body, new Map(variables.map((name, i) => [name, node.args[i]]))),
      node.span,
    );
  };
  return (expr) => {
    const expanded = expand(expr, []);
    return expanded === expr ? expr : requireWithinLimits(expanded, expr.span);
  };
}
