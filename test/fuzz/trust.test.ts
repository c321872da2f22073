import { expect, test } from 'vitest';
import { solve } from '../../src/core/index';
import { fc } from '../support';
import { CLOSED_FORMS, verdictOn } from './closed-forms';
import { oneOf } from './fuzz';

const decades = (from, to) =>
  fc
    .noBias(fc.integer({ min: 100 * from, max: 100 * to }))
    .map((k) => Number((10 ** (k / 100)).toPrecision(3)));

const settings = fc.record({
  form: oneOf(Object.keys(CLOSED_FORMS)),
  T: decades(-6, 6),
  U: decades(-6, 6),
  shift: oneOf([0, 0, -0.4, 3]),
  c: fc.noBias(fc.integer({ min: 2000, max: 8000 })).map((k) => k / 9973),
  w: decades(-6, 0),
  m: decades(0, 1),
  digits: oneOf([4, 6, 8, 8, 8, 10]),
});

const COUNT = Number(process.env.AUTO_CASES ?? 150);

// With T, a feature's own width runs from 1e-12 to 1e6.
test('auto is never wrong, and refuses nothing, in any units', { timeout: 20_000 * COUNT }, () => {
  const outcomes = fc.sample(settings, COUNT).map((each) => ({ ...each, ...verdictOn(solve, each) }));
  const those = (...verdicts) => outcomes.filter(({ verdict }) => verdicts.includes(verdict));
  if (process.env.AUTO_CASES)
    console.log(
      ['right', 'declined', 'understated', 'refused', 'wrong']
        .map((verdict) => `${those(verdict).length} ${verdict}`)
        .join(', '),
    );
  expect(those('wrong', 'understated', 'refused')).toEqual([]);
  expect(those('right').length).toBeGreaterThan(0.9 * COUNT);
});
