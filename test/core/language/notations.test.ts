import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keyOf, mapArgs } from '../../../src/core/language/syntax';
import { summands } from '../../../src/core/problems/normal-form/terms';
import { readStatement } from '../../../src/core/problems/statement/read';
import { solve } from '../../../src/core/solve/index';
import { NOTATION_EXAMPLES } from '../../../src/gallery/notation-examples';
import { callAt } from '../../../src/ui/controls/editor/signatures';
import { NOTATIONS, printedIn, randomEquation } from '../../fuzz/notations';

/** With products grouped from the left, since LaTeX's own printer drops the brackets that would say otherwise. */
function treeOf({ left, right }) {
  const factors = (expr) => (expr.type === 'multiply' ? expr.args.flatMap(factors) : [plain(expr)]);
  const plain = (expr) =>
    expr.type === 'multiply' ? { type: 'multiply', args: factors(expr) } : mapArgs(expr, plain);
  const terms = (expr, sign) => summands(expr, sign).map((term) => `${term.sign} ${keyOf(plain(term.expr))}`);
  return [keyOf(left), ...terms(right, 1)];
}

test.each(Object.keys(NOTATIONS))('a random equation printed as %s is read back as the same tree', (name) => {
  fc.assert(
    fc.property(randomEquation, (equation) => {
      const text = printedIn(NOTATIONS[name], equation);
      expect(treeOf(readStatement({ equation: text, parameters: { a: 1 } }).equations[0]), text).toEqual(
        treeOf(equation),
      );
    }),
    { numRuns: 300 },
  );
});

test.each(NOTATION_EXAMPLES)('the reference’s example of “$topic” is solved', ({ document }) => {
  expect(solve(document).converged).toBe(true);
});

test('the editor knows the argument that the cursor is in', () => {
  const at = (text) => callAt(text, text.length);
  expect(at('u(t) = int(max(t,s)*(1 + s), s, ')).toMatchObject({ name: 'int', index: 2 });
  expect(at('K(x, y) = x*y\nu(t) = K(t, (1 + ')).toEqual({ name: 'K', parameters: ['x', 'y'], index: 1 });
  expect(at('u(t) = sin(t) + ')).toBeUndefined();
});
