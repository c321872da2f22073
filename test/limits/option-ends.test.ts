import { expect, test } from 'vitest';
import { METHODS } from '../../src/core/methods/catalogue';
import { LIMITS } from '../../src/core/support/limits';
import { faultOf } from '../fuzz/faults';
import { costOf } from '../fuzz/small';
import { IS_SLOW_RUN, refusalOf } from '../support';
import { casesOf, problemFor, solveAndLook } from './option-ends';

const AFFORDABLE = IS_SLOW_RUN ? 3e10 : 5e7;
/** Figures solve again, and would take most of the time. */
const DRAWN_EVERY = IS_SLOW_RUN ? 1 : 5;

test.each(METHODS.filter(({ options }) => Object.keys(options).length > 0))(
  '$id gives a result or a message with any option at an end of its range',
  { timeout: 1_800_000 },
  (method) => {
    solveAndLook(problemFor(method));
    for (const [k, document] of casesOf(method).entries()) {
      const { bytes, operations } = costOf(document) ?? { bytes: 0, operations: 0 };
      const name = JSON.stringify(document.options);
      expect(bytes + operations, name).not.toBeNaN();
      if (bytes > LIMITS.bytes || operations > LIMITS.operations)
        expect.soft(refusalOf(document).code, name).toBe('too-large');
      else if (operations <= AFFORDABLE)
        expect
          .soft(
            faultOf(document, () => solveAndLook(document, k % DRAWN_EVERY === 0)),
            name,
          )
          .toBeUndefined();
    }
  },
);
