// The part that each name plays in a statement.

import type { Definitions } from '../../language/definitions';
import { isShortName } from '../../language/letters';
import { unknownFunction } from '../../language/parser';
import { toText } from '../../language/print';
import {
  CONSTANTS,
  freeSymbols,
  integralsIn,
  nodesOf,
  OPEN_LIMITS,
  type Equation,
  type Expr,
} from '../../language/syntax';
import { Failure, type TextField } from '../../support/failure';
import { formatList } from '../../support/format';
import { isSymbol } from '../normal-form/variables';
import { meaningsOfCall } from './doubts';
import { invalid } from './invalid';

/** Which names are the unknowns, and which their variables. */
export interface Roles {
  unknowns: string[];
  variables: string[];
}

export const PLANE_FORM = 'as in u(x,y) = 1 + int(int(x*q*u(p,q), p, 0, 1), q, 0, 1)';

/** The arguments that are lone names. */
export const argumentNames = ({ args }: Expr): string[] =>
  args.flatMap((arg) => (arg.type === 'symbol' ? [arg.name] : []));

/** The unknown is the function of two variables that stands both under the integral and outside it. */
export function rolesInPlane(sides: Expr[]): Roles {
  const pairs = usesIn(sides).filter(({ node }) => node.type === 'apply' && node.args.length === 2);
  const inside = pairs.filter(({ integrated }) => integrated).map(({ node }) => node);
  if (inside.length === 0)
    throw invalid(`Expected an unknown of two variables under a double integral, ${PLANE_FORM}.`);
  const own = pairs.find(
    ({ node, integrated }) => !integrated && inside.some(({ name }) => name === node.name),
  )?.node;
  if (!own)
    throw invalid(
      `The unknown must also stand outside the integral, ${PLANE_FORM}: equations of the first kind are not solved on a rectangle.`,
      inside.at(-1),
    );
  const variables = argumentNames(own);
  if (new Set(variables).size < 2)
    throw invalid(`Expected two different letters here, as in ${own.name}(x,y).`, own);
  return { unknowns: [own.name], variables };
}

interface Use {
  node: Extract<Expr, { type: 'apply' | 'caputo' }>;
  integrated: boolean;
}

export function usesIn(exprs: Expr[]): Use[] {
  const uses: Use[] = [];
  const visit = (node: Expr, integrated: boolean): void => {
    if (node.type === 'apply' || node.type === 'caputo') uses.push({ node, integrated });
    node.args.forEach((arg, i) => visit(arg, integrated || (node.type === 'integral' && i === 0)));
  };
  for (const expr of exprs) visit(expr, false);
  return uses;
}

/** As many names as equations, preferring those that are integrated or differentiated and also stand alone. */
export function findUnknowns(all: Use[], count: number): string[] {
  const uses = all.filter(({ node }) => node.type === 'caputo' || node.args.length === 1);
  const names = [...new Set(uses.map(({ node }) => node.name))];
  const score = (name: string): number => {
    const own = uses.filter(({ node }) => node.name === name);
    const operated = own.some(
      ({ node, integrated }) => integrated || node.type === 'caputo' || node.primes > 0,
    );
    return (
      4 * Number(operated) +
      2 * Number(own.some(({ integrated }) => !integrated)) +
      Number(isShortName(name) && !/^[fghk]/i.test(name))
    );
  };
  if (names.length === 0)
    throw invalid(
      'The equation has no unknown. Write it as a function, such as u(t), and as u(s) under the integral.',
    );
  if (names.length < count)
    throw invalid(
      `There are ${count} equations, but the only ${names.length > 1 ? 'unknowns are' : 'unknown is'} ${formatList(names, 'and')}. Give one equation for each.`,
    );
  const best = names.toSorted((p, q) => score(q) - score(p)).slice(0, count);
  return names.filter((name) => best.includes(name));
}

/** The variable of equations as they were typed. `defined` has the bodies of the definitions that they may use. */
export function findVariable(sides: Expr[], defined: Definitions, parameters: readonly string[]): string {
  const texts = [...defined.values()]
    .filter(({ variables }) => variables.length === 0)
    .map(({ right }) => right);
  const functions = usesIn(sides).map(({ node }) => node.name);
  const all = [...sides, ...texts]
    .flatMap((side) => [...freeSymbols(side).keys()])
    .filter((name) => !defined.has(name) && !functions.includes(name) && !name.startsWith('('));
  const free = all.filter((name) => !CONSTANTS.has(name));
  const namesOf = (exprs: (Expr | undefined)[], among = free): string[] =>
    exprs.flatMap((expr) => (expr?.type === 'symbol' && among.includes(expr.name) ? [expr.name] : []));
  const pointsOf = (isDefined: boolean): (Expr | undefined)[] =>
    usesIn(sides)
      .filter(({ node, integrated }) => !integrated && defined.has(node.name) === isDefined)
      .map(({ node }) => node.args.at(-1));
  const derivatives = sides.flatMap((side) => nodesOf(side)).filter((node) => node.type === 'derivative');
  const [applied] = namesOf([...pointsOf(false), ...derivatives.map(({ args }) => args[1])]);
  if (applied) return applied;
  const limits = namesOf(integralsIn(sides).flatMap(({ args }) => args.slice(1)));
  const usual = ['t', 'x'].filter((name) => free.includes(name));
  const open = integralsIn(sides)
    .filter(({ args }) => isSymbol(args[2], OPEN_LIMITS.to))
    .map(({ variable }) => variable);
  const asVariable = namesOf(pointsOf(false), all).filter((name) => name === 'e');
  // With a bare unknown, as in y' = -k y, nothing says that another letter is the variable.
  const hasBare = usesIn(sides).some(
    ({ node, integrated }) => !integrated && node.type === 'apply' && node.args.length === 0,
  );
  const candidates = [
    ...usual,
    ...asVariable,
    ...limits,
    ...open,
    ...namesOf(pointsOf(true)),
    ...(hasBare ? [] : free),
  ];
  return candidates.find((name) => !parameters.includes(name)) ?? 't';
}

/** The functions that are not unknowns. Each must be a right side that can be computed. */
export function findForcings(sides: Expr[], { unknowns, variables }: Roles, isComputable: boolean): string[] {
  const undefinedFunction = (message: string, node: Use['node']): Failure => {
    const names = argumentNames(node);
    const own = new Set(names).size === node.args.length ? names : ['x', 'y', 'z'].slice(0, node.args.length);
    const suggestions = meaningsOfCall(node.name, node.args.map(toText).join(', '), own);
    const known =
      suggestions[0].replacement?.startsWith(node.name) === false
        ? ` Or did you mean ${suggestions[0].meaning}?`
        : '';
    return new Failure('invalid-equation', message + known, {
      field: 'equation',
      span: node.span,
      suggestions: node.type === 'apply' && node.primes === 0 ? suggestions : suggestions.slice(-1),
    });
  };
  const isOnInterval = variables.length === 1;
  const others = usesIn(sides).filter(
    ({ node }) =>
      !unknowns.includes(node.name) || (isOnInterval && node.type === 'apply' && node.args.length > 1),
  );
  for (const { node, integrated } of others) {
    if (unknowns.includes(node.name))
      throw invalid(
        `${node.name} is a function of one variable here. Two variables need a document of the kind “rectangle” or “polygon”: see “Two dimensions” in the gallery.`,
        node,
      );
    if (!isShortName(node.name)) refuseStrangers([node], [], 'equation');
    const isAtVariables =
      node.args.length === variables.length && argumentNames(node).join() === variables.join();
    if (integrated || node.type === 'caputo' || node.primes > 0 || !isAtVariables)
      throw undefinedFunction(
        `${node.name} is not defined. Define it on a line of its own${isOnInterval ? ', or add an equation for it' : ''}.`,
        node,
      );
    if (!isComputable)
      throw undefinedFunction(
        `${node.name}(${variables.join()}) is not defined. Define it on a line of its own, or give the exact solution to compute it from${isOnInterval ? ', or a table of its values' : ''}.`,
        node,
      );
  }
  return [...new Set(others.map(({ node }) => node.name))];
}

export function refuseStrangers(exprs: Expr[], allowed: string[], field: TextField): void {
  const stranger = usesIn(exprs).find(({ node }) => !allowed.includes(node.name))?.node;
  if (!stranger) return;
  const from = stranger.span?.from ?? 0;
  const { message, place } = unknownFunction(stranger.name, { from, to: from + stranger.name.length });
  throw new Failure('syntax', message, { field, ...place });
}

export const sidesOf = (equations: Equation[]): Expr[] =>
  equations.flatMap(({ left, right }) => [left, right]);
