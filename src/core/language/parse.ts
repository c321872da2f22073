// language/ reads text or LaTeX into a tree (syntax.ts), and simplifies, differentiates, prints and compiles trees.
// It knows which names are functions, but not which are unknowns: that is for problems/statement.
import { anonymousFunction } from './forms/integrals';
import { wholeLine, type Line } from './lines';
import { resolveNames, userFunctions, type Vocabulary } from './names';
import { Parser, unknownFunction } from './parser';
import { nodesOf, OPEN_LIMITS, type Equation, type Expr } from './syntax';
import { syntaxError } from './tokens';

export function parseExpression(source: string, vocabulary: Vocabulary = {}): Expr {
  const parser = new Parser(wholeLine(source), vocabulary);
  const expr = parser.value();
  parser.finish();
  return expr;
}

/** One equation, as it is typed: its definitions, bare names and derivatives are left to `problems/statement`. */
export function parseEquation(source: string, vocabulary: Vocabulary = {}): Equation {
  const [left, right] = parseLine(wholeLine(source), vocabulary) as [Expr, Expr?];
  if (!right)
    throw syntaxError('Expected an equation, with “=”.', left.span ?? { from: 0, to: source.length });
  return { left, right };
}

/** What stands between the "=" signs of a line. A relation, such as 0 < t < 1, may stand alone. */
export function parseLine(line: Line, vocabulary: Vocabulary, { least = 2, most = 2 } = {}): Expr[] {
  const parser = new Parser(line, vocabulary);
  const { cursor } = parser;
  const sides = [parser.value()];
  const isRemark = sides[0].type === 'relation' && cursor.peek().kind === 'end';
  if (least > 1 && !isRemark && !cursor.at('=')) throw cursor.unexpected('an operator or “=”');
  while (sides.length < most && cursor.accept('=')) {
    const [name] = sides;
    const anonymous =
      name.type === 'symbol' || (name.type === 'apply' && name.args.length === 0)
        ? anonymousFunction(parser)
        : undefined;
    if (anonymous)
      sides[0] = {
        type: 'apply',
        name: (name as Expr & { name: string }).name,
        primes: 0,
        args: anonymous.variables,
        span: name.span,
      };
    sides.push(anonymous?.body ?? parser.value());
  }
  parser.finish();
  return sides;
}

/** The user's functions in a line, for the vocabulary of the lines that go with it. */
export function functionsIn({ tokens }: Line, vocabulary: Vocabulary): string[] {
  return [...userFunctions(resolveNames(tokens, vocabulary), vocabulary)];
}

/** Refuses a formula that holds a function of the user's, an integral or a derivative. */
export function requirePlainFormula(expr: Expr, text: string, allowsIntegrals = false): void {
  for (const node of nodesOf(expr)) {
    const { span = { from: 0, to: text.length } } = node;
    if (node.type === 'apply') throw unknownFunction(node.name, span);
    if (node.type === 'symbol' && node.name === OPEN_LIMITS.to)
      throw syntaxError('An integral needs its limits here.', span);
    if (
      (node.type === 'integral' && !allowsIntegrals) ||
      node.type === 'caputo' ||
      node.type === 'derivative'
    )
      throw syntaxError('This formula cannot hold an integral or a derivative.', span);
  }
}
