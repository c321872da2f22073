import { add, multiply, symbol } from '../../../language/build';
import { collected } from '../../../language/collect';
import { compile } from '../../../language/compile';
import { parseExpression, unknownFunction } from '../../../language/parse';
import { toLatex } from '../../../language/print';
import { simplify } from '../../../language/simplify';
import { CONSTANTS, mapArgs, nodesOf, substitute, type Expr } from '../../../language/syntax';
import type { OffsetIntegrand } from '../../../numerics/triangles/quadrature';
import { Failure, inOption } from '../../../support/failure';
import { formatList } from '../../../support/format';
import { formatPoint } from './outline';

export type PlaneFunction = (x1: number, x2: number) => number;

export interface Formulas {
  kernel: Expr;
  /** Undefined if it is to be made from `exact`. */
  f?: Expr;
  exact?: Expr;
}

const SUBSCRIPTED = { x_1: 'x1', x_2: 'x2', y_1: 'y1', y_2: 'y2' };
const KERNEL_VARIABLES = ['x1', 'x2', 'y1', 'y2', 'r'];
const NAMES = [...KERNEL_VARIABLES, 'x', 'y', ...Object.keys(SUBSCRIPTED)];

export function readFormulas({ kernel, f, exact }: Record<keyof Formulas, string>): Formulas {
  if (!kernel.trim())
    throw new Failure('invalid-option', 'Type a kernel, such as 1/r.', { option: 'kernel' });
  const ofPoint = (option: string, text: string): Expr | undefined =>
    text.trim() ? read(option, text, ['x1', 'x2'], { x: 'x1', y: 'x2' }) : undefined;
  return {
    kernel: read('kernel', kernel, KERNEL_VARIABLES, {}),
    f: ofPoint('f', f.trim() || exact.trim() ? f : '1'),
    exact: ofPoint('exact', exact),
  };
}

function read(option: string, text: string, variables: string[], aliases: Record<string, string>): Expr {
  return inOption(option, () => {
    const renames = new Map(Object.entries({ ...SUBSCRIPTED, ...aliases }));
    const parsed = parseExpression(text, { values: NAMES });
    const expr = variables.includes('r') ? withDistances(parsed) : parsed;
    for (const node of nodesOf(expr)) {
      const { span = { from: 0, to: text.length } } = node;
      if (node.type === 'apply') throw unknownFunction(node.name, span);
      if (node.type === 'integral' || node.type === 'caputo')
        throw new Failure('syntax', 'This formula cannot hold an integral or a derivative.', { span });
      if (node.type !== 'symbol' || CONSTANTS.has(node.name)) continue;
      if (!variables.includes(renames.get(node.name) ?? node.name))
        throw new Failure(
          'syntax',
          `“${node.name}” has no value here. Use ${formatList(variables, 'and')}${variables.includes('r') ? ' = |x − y|' : ', or x and y'}.`,
          { span },
        );
    }
    return substitute(expr, new Map([...renames].map(([from, to]) => [from, symbol(to)])));
  });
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
