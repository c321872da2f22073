import j0 from '@stdlib/math-base-special-besselj0';
import j1 from '@stdlib/math-base-special-besselj1';
import y0 from '@stdlib/math-base-special-bessely0';
import y1 from '@stdlib/math-base-special-bessely1';
import gamma from '@stdlib/math-base-special-gamma';

export const EULER_GAMMA = 0.5772156649015329;

/** Beyond this order the functions return NaN: their loops would be long, and their values out of range. */
export const LARGEST_BESSEL_ORDER = 150;

/** (x/2)^ν Σ (sign·x²/4)^k / (k! Γ(ν+k+1)); DLMF 10.2.2 and 10.25.2. */
function ascendingSeries(nu: number, x: number, sign: number): number {
  let term = (x / 2) ** nu / gamma(nu + 1);
  let sum = term;
  for (let k = 1; k <= -nu || Math.abs(term) > 1e-17 * Math.abs(sum); k++) {
    term *= (sign * x * x) / (4 * k * (nu + k));
    sum += term;
  }
  return sum;
}

export function besselJ(nu: number, x: number): number {
  if (nu === 0) return j0(x);
  if (nu === 1) return j1(x);
  if (!(Math.abs(nu) <= LARGEST_BESSEL_ORDER) || Number.isNaN(x)) return NaN;
  if (Number.isInteger(nu) && (nu < 0 || x < 0))
    return (nu < 0 !== x < 0 ? (-1) ** nu : 1) * besselJ(Math.abs(nu), Math.abs(x));
  if (x < 4) return ascendingSeries(nu, x, -1);
  return x > 30 + nu * nu ? hankelExpansion(nu, x) : millerRecurrence(nu, x);
}

/** DLMF 10.17.3. */
function hankelExpansion(nu: number, x: number): number {
  const phase = (nu / 2 + 0.25) * Math.PI;
  let sum = 0;
  for (let k = 0, term = 1; k < 40 && Math.abs(term) > 1e-17; k++) {
    const shift = phase - (k * Math.PI) / 2;
    sum += term * (Math.cos(x) * Math.cos(shift) + Math.sin(x) * Math.sin(shift));
    term *= (4 * nu * nu - (2 * k + 1) ** 2) / (8 * (k + 1) * x);
  }
  return Math.sqrt(2 / (Math.PI * x)) * sum;
}

/** Backward recurrence, normalised by (x/2)^μ = Σ (μ+2k) Γ(μ+k)/k! · J_{μ+2k}(x); DLMF 10.23.15. */
function millerRecurrence(nu: number, x: number): number {
  const whole = Math.floor(nu);
  const mu = nu - whole;
  const top = 2 * Math.ceil((Math.max(x, nu) + 20 + 12 * Math.cbrt(x)) / 2);
  let [above, current, wanted, tail] = [0, 1e-280, 0, 0];
  for (let n = top; n > 0; n--) {
    if (n === whole) wanted = current;
    if (n % 2 === 0) tail = (mu + n) * current + (tail * (mu + n / 2)) / (n / 2 + 1);
    [above, current] = [current, ((2 * (mu + n)) / x) * current - above];
  }
  const norm = gamma(mu + 1) * (current + tail);
  for (let n = 0; n > whole; n--) [above, current] = [current, ((2 * (mu + n)) / x) * current - above];
  return ((whole > 0 ? wanted : current) / norm) * (x / 2) ** mu;
}

export function besselY(nu: number, x: number): number {
  if (!(Math.abs(nu) <= LARGEST_BESSEL_ORDER)) return NaN;
  if (!Number.isInteger(nu))
    return (besselJ(nu, x) * Math.cos(nu * Math.PI) - besselJ(-nu, x)) / Math.sin(nu * Math.PI);
  if (nu === 0) return y0(x);
  let [below, current] = [y0(x), y1(x)];
  for (let n = 1; n < Math.abs(nu); n++) [below, current] = [current, ((2 * n) / x) * current - below];
  return nu < 0 ? (-1) ** nu * current : current;
}

export function besselI(nu: number, x: number): number {
  if (!(Math.abs(nu) <= LARGEST_BESSEL_ORDER)) return NaN;
  return ascendingSeries(Number.isInteger(nu) ? Math.abs(nu) : nu, x, 1);
}

export function besselK(nu: number, x: number): number {
  if (!(x > 0 && Math.abs(nu) <= LARGEST_BESSEL_ORDER)) return x === 0 ? Infinity : NaN;
  if (nu === 0 && x <= 2) return smallK0(x);
  if (x > 750) return 0;
  // The trapezoidal rule converges exponentially on ∫₀^∞ exp(−x cosh y) cosh νy dy; DLMF 10.32.9.
  const step = Math.min(0.2, 0.5 / Math.sqrt(x + Math.abs(nu)));
  let sum = 0.5;
  for (let k = 1, term = 1; term > 1e-17 * sum; k++) {
    const decay = 2 * x * Math.sinh((k * step) / 2) ** 2;
    term = (Math.exp(nu * k * step - decay) + Math.exp(-nu * k * step - decay)) / 2;
    sum += term;
  }
  return step * sum * Math.exp(-x);
}

/** DLMF 10.31.2. */
function smallK0(x: number): number {
  let harmonic = -Math.log(x / 2) - EULER_GAMMA;
  let sum = harmonic;
  for (let k = 1, term = 1; term > 1e-18; k++) {
    term *= (x * x) / (4 * k * k);
    harmonic += 1 / k;
    sum += term * harmonic;
  }
  return sum;
}
