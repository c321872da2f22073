import { Failure } from '../support/failure';
import { add, divide, multiply, negate, number, power, select, subtract } from './build';
import { FUNCTIONS } from './functions';
import { isLowerable, lowered } from './lower';
import { CONSTANTS, mapArgs, substitute, type Expr } from './syntax';

const OPERATORS = { add, subtract, multiply, divide, power };

/** Evaluates every part that has no variable, and drops zeros and ones. */
export function simplify(expr: Expr): Expr {
  if (isLowerable(expr)) return simplify(lowered(expr, constantValue));
  const folded = mapArgs(expr, simplify);
  const { args } = folded;
  switch (folded.type) {
    case 'symbol':
      return CONSTANTS.has(folded.name) ? number(CONSTANTS.get(folded.name)!) : folded;
    case 'negate':
      return negate(args[0]);
    case 'add':
    case 'subtract':
    case 'multiply':
    case 'divide':
    case 'power':
      return OPERATORS[folded.type](args[0], args[1]);
    case 'select':
      return select(args[0], args[1], args[2]);
    case 'call': {
      const { evaluate, limit } = FUNCTIONS.get(folded.name)!;
      const passed = limit?.(...args.map((arg) => (arg.type === 'number' ? arg.value : NaN)));
      if (passed) throw new Failure('too-large', passed, { span: expr.span });
      return applied(folded, evaluate);
    }
    case 'native':
      return applied(folded, folded.evaluate);
    default:
      return folded;
  }
}

/** The value of a function of numbers, or else the node as it is. */
function applied(node: Expr, evaluate: (...args: number[]) => number): Expr {
  const values: number[] = [];
  for (const arg of node.args) {
    if (arg.type !== 'number') return node;
    values.push(arg.value);
  }
  return number(evaluate(...values));
}

export function constantValue(expr: Expr): number | undefined {
  const folded = simplify(expr);
  return folded.type === 'number' ? folded.value : undefined;
}

/** With numbers for its parameters, and so with its sums and branches written out. Nothing else is simplified. */
export function withValues(expr: Expr, values: ReadonlyMap<string, Expr>): Expr {
  return lowered(substitute(expr, values), constantValue);
}
