// Counts from full transforms and full SVDs in an independent program, at N = 1,024 and ε = 1e-6.
import { describe, expect, test } from 'vitest';
import { compress } from '../../../src/core/index';
import { expectRelative } from '../../support';

const COLUMNS = [
  { format: 'wavelet', wavelet: 'haar' },
  { format: 'wavelet', wavelet: 'db4' },
  { format: 'nonstandard', wavelet: 'db4' },
  { format: 'wavelet', wavelet: 'multi4' },
  { format: 'low-rank' },
  { format: 'hodlr' },
  { format: 'h-matrix' },
];

describe.each([
  ['log(abs(t-s))', [803_099, 76_314, 66_508, 54_695, 2_097_152, 108_416, 156_288]],
  ['1/(t-s)', [560_808, 102_665, 80_042, 62_628, 2_097_152, 118_784, 152_192]],
  ['exp(-(t-s)^2/0.02)', [640_601, 10_786, 23_599, 4_129, 38_912, 81_408, 154_496]],
  ['cos(400*abs(t-s))/sqrt(abs(t-s))', [1_041_422, 971_036, 1_021_023, 761_389, 2_097_152, 171_008, 214_016]],
  ['cos(1500*t*s)', [1_047_650, 939_937, 968_891, 838_278, 995_328, 485_888, 451_200]],
])('%s', (formula, counts) => {
  test.each(COLUMNS.map((settings, k) => ({ wavelet: '', ...settings, settings, count: counts[k] })))(
    '$format $wavelet stores about $count numbers',
    ({ settings, count }) => {
      const { stored, error, errorIsEstimate, compresses } = compress(formula, settings);
      // A shift of the filters changes a wavelet count. The others are the least that the format allows.
      expect(stored).toBeLessThanOrEqual((settings.wavelet ? 1.1 : 1.25) * count);
      expect(stored).toBeGreaterThanOrEqual((settings.wavelet ? 0.9 : 0.99) * count);
      expect(error).toBeLessThanOrEqual(1e-6);
      expect([errorIsEstimate, compresses]).toEqual([false, count < 1024 ** 2]);
    },
  );
});

// Beylkin, Coifman and Rokhlin (1991), first example.
test.each([
  [64, 1.395],
  [128, 2.23],
  [256, 3.935],
  [512, 7.333],
  [1024, 14.09],
])('1/(i − j) of size %d compresses %d-fold in the non-standard form', (size, factor) => {
  const { stored } = compress('1/(i-j)', { size, format: 'nonstandard', wavelet: 'db6', threshold: 1e-7 });
  expectRelative(size ** 2 / stored, factor, 0.1);
});
