import type { ExperimentDocument } from '../../../document/schema';
import { add, multiply, number, symbol } from '../../../language/build';
import { collected } from '../../../language/collect';
import { compile } from '../../../language/compile';
import { parseExpression, requirePlainFormula } from '../../../language/parse';
import { toLatex } from '../../../language/print';
import { simplify } from '../../../language/simplify';
import { CONSTANTS, freeSymbols, mapArgs, nodesOf, substitute, type Expr } from '../../../language/syntax';
import type { OffsetIntegrand } from '../../../numerics/triangles/quadrature';
import { Failure, inOption, type Span } from '../../../support/failure';
import { formatList } from '../../../support/format';
import { doubtAbout, doubtFailure, type Doubt } from '../../statement/doubts';
import { parameterValues } from '../../statement/read';
import { formatPoint } from './outline';

export type PlaneFunction = (x1: number, x2: number) => number;

export interface Formulas {
  kernel: Expr;
  /** Undefined if it is to be made from `exact`. */
  f?: Expr;
  exact?: Expr;
  /** The names in them that need a value, each with the option that holds it and its first occurrence there. */
  parameters: Map<string, { option: string; span?: Span; doubt: () => Doubt | undefined }>;
}

export type PolygonTexts = Record<'kernel' | 'f' | 'exact', string>;

const SUBSCRIPTED = { x_1: 'x1', x_2: 'x2', y_1: 'y1', y_2: 'y2' };
const KERNEL_VARIABLES = ['x1', 'x2', 'y1', 'y2', 'r'];
const NAMES = [...KERNEL_VARIABLES, 'x', 'y', ...Object.keys(SUBSCRIPTED)];

export function readFormulas(
  { kernel, f, exact }: PolygonTexts,
  document: Pick<ExperimentDocument, 'parameters'> = {},
): Formulas {
  if (!kernel.trim())
    throw new Failure('invalid-option', 'Type a kernel, such as 1/r.', { option: 'kernel' });
  const values = [...parameterValues(document).keys()];
  const parameters: Formulas['parameters'] = new Map();
  const formula = (
    option: string,
    text: string,
    variables: string[],
    aliases: Record<string, string>,
  ): Expr => {
    const expr = inOption(option, () => read(text, variables, aliases, values));
    for (const [name, { span }] of freeSymbols(expr))
      if (
        !variables.includes(name) &&
        !parameters.has(name) &&
        (values.includes(name) || !CONSTANTS.has(name))
      )
        parameters.set(name, {
          option,
          span,
          doubt: () => doubtAbout(name, { source: text, variables: NAMES, exprs: [expr] }),
        });
    return expr;
  };
  const ofPoint = (option: string, text: string): Expr | undefined =>
    text.trim() ? formula(option, text, ['x1', 'x2'], { x: 'x1', y: 'x2' }) : undefined;
  return {
    kernel: formula('kernel', kernel, KERNEL_VARIABLES, {}),
    f: ofPoint('f', f.trim() || exact.trim() ? f : '1'),
    exact: ofPoint('exact', exact),
    parameters,
  };
}

const variablesHint = (isKernel: boolean): string =>
  isKernel ? `${formatList(KERNEL_VARIABLES, 'and')} = |x − y|` : 'x1 and x2, or x and y';

/** The same, with a number in the place of each parameter. */
export function boundFormulas(
  texts: PolygonTexts,
  document: Pick<ExperimentDocument, 'parameters'>,
): Omit<Formulas, 'parameters'> {
  const { kernel, f, exact, parameters } = readFormulas(texts, document);
  const values = parameterValues(document);
  for (const [name, { doubt, ...place }] of parameters) {
    if (values.has(name)) continue;
    const asked = doubt();
    throw asked
      ? doubtFailure(asked, place)
      : new Failure(
          'syntax',
          `“${name}” has no value here. Use ${variablesHint(place.option === 'kernel')}, or give it one as a parameter.`,
          place,
        );
  }
  const numbers = new Map([...parameters.keys()].map((name) => [name, number(values.get(name)!)]));
  const bind = (expr: Expr): Expr => substitute(expr, numbers);
  return { kernel: bind(kernel), f: f && bind(f), exact: exact && bind(exact) };
}

function read(
  text: string,
  variables: string[],
  aliases: Record<string, string>,
  parameters: string[],
): Expr {
  const renames = new Map(Object.entries({ ...SUBSCRIPTED, ...aliases }));
  const parsed = parseExpression(text, { values: [...NAMES, ...parameters] });
  const isKernel = variables.includes('r');
  const expr = isKernel ? withDistances(parsed) : parsed;
  requirePlainFormula(expr, text);
  for (const node of nodesOf(expr)) {
    const { span } = node;
    // A variable of another formula is no parameter.
    if (
      node.type === 'symbol' &&
      NAMES.includes(node.name) &&
      !variables.includes(renames.get(node.name) ?? node.name)
    )
      throw new Failure('syntax', `“${node.name}” has no value here. Use ${variablesHint(isKernel)}.`, {
        span,
      });
  }
  return substitute(expr, new Map([...renames].map(([from, to]) => [from, symbol(to)])));
}

/** Reads |x − y| and |y − x| as r. */
function withDistances(expr: Expr): Expr {
  const [inner] = expr.args;
  const isDistance =
    expr.type === 'call' &&
    expr.name === 'abs' &&
    inner.type === 'subtract' &&
    ['x,y', 'y,x'].includes(inner.args.map((arg) => (arg.type === 'symbol' ? arg.name : '')).join());
  return isDistance ? symbol('r') : mapArgs(expr, withDistances);
}

/** K(x, y), or K(x, y) u(y). */
export function offsetIntegrand(kernel: Expr, u?: Expr): OffsetIntegrand {
  const [y1, y2] = [1, 2].map((i) => add(symbol(`x${i}`), symbol(`d${i}`)));
  const shifted = (expr: Expr, name: string): Expr =>
    substitute(expr, new Map(Object.entries({ [`${name}1`]: y1, [`${name}2`]: y2 })));
  const K = collected(simplify(shifted(kernel, 'y')));
  return compile(u ? multiply(K, shifted(u, 'x')) : K, ['x1', 'x2', 'd1', 'd2', 'r']);
}

export const functionOf = (expr: Expr): PlaneFunction => compile(expr, ['x1', 'x2']);

/** The same, with a Failure for a value that is not finite. */
export function finiteFunctionOf(expr: Expr, option: 'f' | 'exact'): PlaneFunction {
  const g = functionOf(expr);
  return (x1, x2) => {
    const value = g(x1, x2);
    if (Number.isFinite(value)) return value;
    throw new Failure(
      'not-finite',
      `${option === 'f' ? 'f' : 'The exact solution'} has no finite value at ${formatPoint([x1, x2])}. It must have one all over the polygon.`,
      { option },
    );
  };
}

export function formulasToLatex({ kernel, f, exact }: Formulas): string {
  const isSum = ['add', 'subtract', 'negate'].includes(kernel.type) || toLatex(kernel).startsWith('-');
  const K = isSum ? `\\left(${toLatex(kernel)}\\right)` : toLatex(kernel);
  const lines = [
    `u(x) - \\int_P ${K}\\,u(y)\\,dy = ${f ? toLatex(f) : 'f(x)'}`,
    [
      nodesOf(kernel).some((node) => node.type === 'symbol' && node.name === 'r') && 'r = |x - y|',
      !f && exact && `u = ${toLatex(exact)}`,
    ]
      .filter(Boolean)
      .join(',\\quad '),
  ];
  return `\\begin{gathered}${lines.filter(Boolean).join('\\\\')}\\end{gathered}`;
}
