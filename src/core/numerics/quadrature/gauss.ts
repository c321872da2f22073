import beta from '@stdlib/math-base-special-beta';

/** A quadrature rule on [0, 1]. */
export interface Rule {
  nodes: Float64Array;
  weights: Float64Array;
}

const CACHED_RULES = 500;
const rules = new Map<string, Rule>();

export function gaussLegendre(n: number): Rule {
  return gaussJacobi(n, 0, 0);
}

/**
 * The n-point Gauss rule for ∫₀¹ (1 − x)ᵃ xᵇ f(x) dx, with a, b > −1: exact to degree 2n − 1. Do not modify it.
 * Each node is bracketed by Sturm's count on the three-term recurrence, and polished by Newton's method.
 */
export function gaussJacobi(n: number, a: number, b: number): Rule {
  const key = `${n} ${a} ${b}`;
  let rule = rules.get(key);
  if (rule) return rule;
  const recurrence = jacobiRecurrence(n, a, b);
  const nodes = new Float64Array(n).map((_, i) => zeroOf(recurrence, i));
  const shares = nodes.map((x) => 1 / orthonormalAt(recurrence, x).squares);
  const scale = beta(a + 1, b + 1) / shares.reduce((p, q) => p + q, 0);
  rule = { nodes, weights: shares.map((share) => scale * share) };
  if (rules.size >= CACHED_RULES) rules.clear();
  rules.set(key, rule);
  return rule;
}

/** links[k + 1]·p₍ₖ₊₁₎ = (x − centres[k])·pₖ − links[k]·p₍ₖ₋₁₎, for the orthonormal polynomials on [0, 1]. */
interface Recurrence {
  centres: Float64Array;
  links: Float64Array;
}

function jacobiRecurrence(n: number, a: number, b: number): Recurrence {
  const sum = (k: number): number => 2 * k + a + b;
  return {
    centres: new Float64Array(n).map((_, k) =>
      k === 0 ? (b + 1) / (a + b + 2) : (1 + (b * b - a * a) / (sum(k) * (sum(k) + 2))) / 2,
    ),
    links: new Float64Array(n + 1).map((_, k) => {
      if (k === 0) return 0;
      // At k = 1 this quotient is 1, and reads 0/0 if a + b = −1.
      const quotient = k === 1 ? 1 : (k + a + b) / (sum(k) - 1);
      return Math.sqrt((k * (k + a) * (k + b) * quotient) / (sum(k) + 1)) / sum(k);
    }),
  };
}

/** pₙ(x), its slope, Σ pₖ(x)² over k < n, and the number of zeros of pₙ above x. */
function orthonormalAt({ centres, links }: Recurrence, x: number) {
  let [before, value, slopeBefore, slope, squares, above] = [0, 1, 0, 0, 0, 0];
  for (let k = 0; k < centres.length; k++) {
    squares += value * value;
    const next = ((x - centres[k]) * value - links[k] * before) / links[k + 1];
    const nextSlope = ((x - centres[k]) * slope + value - links[k] * slopeBefore) / links[k + 1];
    if (next < 0 !== value < 0) above++;
    before = value;
    value = next;
    slopeBefore = slope;
    slope = nextSlope;
  }
  return { value, slope, squares, above };
}

function zeroOf(recurrence: Recurrence, index: number): number {
  const n = recurrence.centres.length;
  let [lo, hi] = [0, 1];
  while (hi - lo > (1e-2 * Math.min(hi, 1 - lo)) / n) {
    const middle = (lo + hi) / 2;
    if (orthonormalAt(recurrence, middle).above >= n - index) lo = middle;
    else hi = middle;
  }
  let x = (lo + hi) / 2;
  for (let step = 0; step < 5; step++) {
    const { value, slope } = orthonormalAt(recurrence, x);
    x -= value / slope;
  }
  return x;
}
