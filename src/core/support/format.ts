/** A number for a sentence: at most `digits` significant digits, with no trailing zeros. */
export function formatNumber(x: number, digits = 4): string {
  const rounded = Number(x.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e7) ? rounded.toExponential() : String(rounded);
}

export function formatError(x: number, digits = 2): string {
  return x === 0 ? '0' : x.toExponential(digits - 1);
}

/** With commas between thousands. Not by toLocaleString, whose first call takes longer than many a solve. */
export function formatCount(n: number): string {
  return String(Math.round(n)).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB', 'PB'];
  const power = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${formatNumber(bytes / 1000 ** power, 3)} ${units[power]}`;
}

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${formatNumber(seconds * 1000, 2)} ms` : `${formatNumber(seconds, 3)} s`;
}

/** "a", "a or b", "a, b or c". */
export function formatList(items: readonly string[], last: 'and' | 'or'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

/** " Did you mean …?" with the candidate nearest to `word`, or nothing when none is near. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const best = nearestWord(word, candidates);
  return best === undefined ? '' : ` Did you mean ${best}?`;
}

export function nearestWord(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.min(3, word.length / 2 + 0.5);
  for (const candidate of candidates) {
    // Of two that are equally near, one that the word begins with is the likelier.
    const distance =
      editDistance(word.toLowerCase(), candidate.toLowerCase()) - (word.startsWith(candidate) ? 0.1 : 0);
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Insertions, deletions, substitutions and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const d = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    d[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d[a.length][b.length];
}

export function formatShare(share: number): string {
  return `${formatNumber(100 * share, share < 0.995 ? 2 : 3)}%`;
}

/** A value with only the digits that an estimate of its error supports. One with none is given with that error. */
export function formatSupported(value: number, error: number | null | undefined): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : value < 0 ? '-∞' : 'NaN';
  if (value === 0) return '0';
  const last = Math.ceil(Math.log10(2 * (error || 1e-300)));
  const digits = Math.floor(Math.log10(Math.abs(value))) - last + 1;
  return digits < 1 && error
    ? `${formatError(value, 1)} ± ${formatError(error, 1)}`
    : value.toPrecision(Math.max(1, Math.min(digits, 15)));
}
