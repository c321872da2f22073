/** Values that differ by less than this share of their size differ by rounding; by less than the second, perhaps by their error. */
const [ROUNDING, SLIGHT] = [1e-9, 1e-5];

/** For values that are constant but for rounding or for their `noise`: a range on which they are drawn level. */
export function levelRange(values: readonly (number | null)[], noise = 0): [number, number] | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values)
    if (value !== null && Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (low > high) return undefined;
  if (size <= noise && noise < ROUNDING) return [-1, 1];
  const isLevel = high - low <= Math.max(ROUNDING * size, Math.min(SLIGHT * size, 4 * noise));
  return isLevel ? [low - (size / 2 || 1), high + (size / 2 || 1)] : undefined;
}
