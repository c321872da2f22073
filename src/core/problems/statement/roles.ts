// The part that each name plays in a statement.

import { GREEK } from '../../language/letters';
import { unknownFunction } from '../../language/parse';
import { CONSTANTS, freeSymbols, integralsIn, type Equation, type Expr } from '../../language/syntax';
import { Failure, type TextField } from '../../support/failure';
import { formatList } from '../../support/format';
import { invalid } from './invalid';

/** Which names are the unknowns, and which their variables. */
export interface Roles {
  unknowns: string[];
  variables: string[];
}

export function rolesOnInterval(sides: Expr[], equations: number, parameters: string[]): Roles {
  const uses = usesIn(sides);
  return { unknowns: findUnknowns(uses, equations), variables: [findVariable(sides, uses, parameters)] };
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
function findUnknowns(all: Use[], count: number): string[] {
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
      `There are ${count} equations, but the only unknowns are ${formatList(names, 'and')}. Give one equation for each.`,
    );
  const best = names.toSorted((p, q) => score(q) - score(p)).slice(0, count);
  return names.filter((name) => best.includes(name));
}

const isShortName = (name: string): boolean =>
  GREEK.has(name.split('_')[0]) || /^[A-Za-z](\d+|_\w+)?$/.test(name);

function findVariable(sides: Expr[], uses: Use[], parameters: string[]): string {
  const free = sides.flatMap((side) => [...freeSymbols(side).keys()]).filter((name) => !CONSTANTS.has(name));
  const namesOf = (exprs: Expr[]): string[] =>
    exprs.flatMap((expr) => (expr.type === 'symbol' && free.includes(expr.name) ? [expr.name] : []));
  const applied = namesOf(uses.filter(({ integrated }) => !integrated).map(({ node }) => node.args.at(-1)!));
  if (applied.length > 0) return applied[0];
  const limits = namesOf(integralsIn(sides).flatMap(({ args }) => args.slice(1)));
  const candidates = [...['t', 'x'].filter((name) => free.includes(name)), ...limits, ...free];
  return candidates.find((name) => !parameters.includes(name)) ?? 't';
}

/** The functions that are not unknowns. Each must be a right side that can be computed. */
export function findForcings(sides: Expr[], { unknowns, variables }: Roles, isComputable: boolean): string[] {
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
      throw invalid(
        `${node.name} is not defined. Write its formula in its place${isOnInterval ? ', or add an equation for it' : ''}.`,
        node,
      );
    if (!isComputable)
      throw invalid(
        `${node.name}(${variables.join()}) is not defined. Write its formula in its place, or give the exact solution to compute it from${isOnInterval ? ', or a table of its values' : ''}.`,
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
