import { expect, test } from 'vitest';
import { fc, IS_SLOW_RUN } from '../support';
import { faultOf } from './faults';

const SEED = process.env.FUZZ_SEED ? { seed: Number(process.env.FUZZ_SEED) } : {};

/**
 * Takes `count` seeded inputs through `action`, or thirty times as many in a slow run, and lists every fault with
 * its input. Inputs are not shrunk, since each step of that would be a solve. FUZZ_SEED chooses other inputs.
 */
export function fuzz(name, count, arbitrary, action) {
  test(name, { timeout: 1_800_000 }, () => {
    let results = 0;
    const faults = fc
      .sample(arbitrary, { numRuns: IS_SLOW_RUN ? 30 * count : count, ...SEED })
      .flatMap((input) => {
        const fault = faultOf(input, () => {
          action(input);
          results++;
        });
        return fault ? [`${JSON.stringify(input)}\n${fault}`] : [];
      });
    expect(faults).toEqual([]);
    expect(results, 'inputs that were not refused').toBeGreaterThan(count / 50);
  });
}

/** A list of characters, tokens or bytes after one to `most` edits, which take what they add from `pieces`. */
export function mutated(originals, pieces, most = 3) {
  const edit = fc.tuple(
    fc.constantFrom('insert', 'insert', 'replace', 'replace', 'replace', 'delete', 'repeat', 'cut'),
    fc.noBias(fc.nat(1e6)),
    pieces,
  );
  return fc.tuple(originals, fc.array(edit, { minLength: 1, maxLength: most })).map(([original, edits]) => {
    const items = [...original];
    for (const [kind, place, piece] of edits) {
      const at = place % (items.length + 1);
      if (kind === 'insert') items.splice(at, 0, piece);
      else if (kind === 'replace') items.splice(at, 1, piece);
      else if (kind === 'delete') items.splice(at, 1);
      else if (kind === 'repeat') items.splice(at, 0, ...items.slice(at, at + 2 + (place % 7)));
      else items.length = at;
    }
    return items;
  });
}

/** Evenly: fast-check would favour the first and the last few. */
export const oneOf = (values) => fc.noBias(fc.constantFrom(...values));
