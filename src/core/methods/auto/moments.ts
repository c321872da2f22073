import type { Vector } from '../../numerics/linalg/vector';

// The moments of a kernel on a panel are its integrals against the Legendre polynomials Pₙ of the panel.

/** Adds Σⱼ terms[j]·Pₙ(origin + slope·distances[j]) to each moment. Four nodes at a time, whose recurrences overlap. */
export function addRuleMoments(
  moments: Vector,
  { distances, terms, count }: { distances: Vector; terms: Vector; count: number },
  origin: number,
  slope: number,
): void {
  const size = moments.length;
  const last = count - 1;
  for (let j = 0; j < count; j += 4) {
    const x = origin + slope * distances[j];
    const y = origin + slope * distances[Math.min(j + 1, last)];
    const z = origin + slope * distances[Math.min(j + 2, last)];
    const w = origin + slope * distances[Math.min(j + 3, last)];
    let p = terms[j];
    let q = j + 1 < count ? terms[j + 1] : 0;
    let r = j + 2 < count ? terms[j + 2] : 0;
    let s = j + 3 < count ? terms[j + 3] : 0;
    // prettier-ignore
    let pBefore = 0, qBefore = 0, rBefore = 0, sBefore = 0;
    for (let n = 0; n < size; n++) {
      moments[n] += p + q + (r + s);
      const fall = FALLS[n];
      const rise = 1 + fall;
      const pNext = rise * x * p - fall * pBefore;
      const qNext = rise * y * q - fall * qBefore;
      const rNext = rise * z * r - fall * rBefore;
      const sNext = rise * w * s - fall * sBefore;
      pBefore = p;
      qBefore = q;
      rBefore = r;
      sBefore = s;
      p = pNext;
      q = qNext;
      r = rNext;
      s = sNext;
    }
  }
}

/** n/(n + 1), for more degrees than a panel has. */
const FALLS = Float64Array.from({ length: 32 }, (_, n) => n / (n + 1));

/** The recurrence is run forwards while that magnifies rounding by less than e to this power. */
const MOST_GROWTH = 4;
const ratios = new Float64Array(FALLS.length);

/**
 * Adds the moments of factor·d^(β − 1), where d > 0 is the distance from a point, in closed form. The panel covers
 * near ≤ d ≤ far, and holds the point if near < 0. `side` is 1 if d grows leftwards, and otherwise −1.
 *
 * With the point at z on the panel's [−1, 1], integration by parts gives
 *   (n + 1 + β) Mₙ₊₁ = (2n + 1) z Mₙ − (n − β) Mₙ₋₁.
 * Outside the panel M is the solution that decays, so there its ratios are taken from a continued fraction.
 */
export function addPowerMoments(
  moments: Vector,
  factor: number,
  beta: number,
  near: number,
  far: number,
  width: number,
  side: number,
): void {
  const size = moments.length;
  const z = (near + far) / width;
  const logRatio = near > 0 ? Math.log1p(width / near) : Infinity;
  const whole = factor * far ** beta;
  let moment = (-whole * Math.expm1(-beta * logRatio)) / beta;
  moments[0] += moment;
  const decay = z > 1 ? Math.acosh(z) : 0;
  if (size * decay > MOST_GROWTH) {
    let ratio = 0;
    for (let n = size + Math.ceil(18 / decay); n > 0; n--) {
      ratio = (n - beta) / ((2 * n + 1) * z - (n + 1 + beta) * ratio);
      if (n < size) ratios[n] = side * ratio;
    }
    for (let n = 1; n < size; n++) moments[n] += moment *= ratios[n];
    return;
  }
  let next = z * moment + (((2 * far) / width) * whole * Math.expm1(-(beta + 1) * logRatio)) / (beta + 1);
  for (let n = 1, sign = side; n < size; n++, sign *= side) {
    moments[n] += sign * next;
    const after = ((2 * n + 1) * z * next - (n - beta) * moment) / (n + 1 + beta);
    moment = next;
    next = after;
  }
}
