// Equations whose solutions are known in closed form. Each is written for y(x) on [0, 1], and then given units:
// t = a + Tx and u = Uy. A feature lies at c and has the width w, and k = 1/w is its rate. m is a mild number.
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';

const { abs, atan, cos, cosh, exp, min, max, PI, sin, sqrt, tanh } = Math;
const bump = (x, c, w) => exp(-(((x - c) / w) ** 2));
const bumpTo = (x, c, w) =>
  ((w * sqrt(PI)) / 2) * (x < c ? erfc((c - x) / w) - erfc(c / w) : erf((x - c) / w) + erf(c / w));

/** exp(z²)·erfc(z), by its continued fraction where that product would overflow. */
function erfcx(z) {
  if (z < 5) return exp(z * z) * erfc(z);
  let tail = z;
  for (let n = 60; n > 0; n--) tail = z + n / 2 / tail;
  return 1 / (sqrt(PI) * tail);
}

/** In a formula X and S stand for x at t and at s, and b for the right end. */
export const CLOSED_FORMS = {
  decay: { equation: "T u'(t) = -k u(t)", conditions: ['u(a) = U'], y: (x, { k }) => exp(-k * x) },
  relaxation: {
    equation: "T u'(t) = k (U cos(X) - u(t))",
    conditions: ['u(a) = 0'],
    y: (x, { k }) => (k * (k * (cos(x) - exp(-k * x)) + sin(x))) / (k * k + 1),
  },
  oscillator: {
    equation: "T^2 u''(t) + 2k T u'(t) + 5k^2 u(t) = 0",
    conditions: ['u(a) = U', "u'(a) = 0"],
    y: (x, { k }) => exp(-k * x) * (cos(2 * k * x) + sin(2 * k * x) / 2),
  },
  hump: {
    equation: "T u'(t) = -40m (X - 0.5) u(t)",
    conditions: ['u(a) = U'],
    y: (x, { m }) => exp(20 * m * x * (1 - x)),
  },
  trough: {
    equation: "T u'(t) = 40m (X - 0.5) u(t)",
    conditions: ['u(a) = U'],
    y: (x, { m }) => exp(-20 * m * x * (1 - x)),
  },
  logistic: {
    equation: "T u'(t) = k u(t) (1 - u(t)/U)",
    conditions: ['u(a) = U/1000'],
    y: (x, { k }) => 1 / (1 + 999 * exp(-k * x)),
  },
  chain: {
    equation: ["T u'(t) = -k u(t)", "T v'(t) = k u(t)/U^2 - v(t)/2"],
    conditions: ['u(a) = U', 'v(a) = 0'],
    y: (x, { k }) => exp(-k * x),
    v: (x, { k, U }) => (k * (exp(-x / 2) - exp(-k * x))) / (k - 0.5) / U,
  },
  backwards: { equation: "T u'(t) = k u(t)", conditions: ['u(b) = U'], y: (x, { k }) => exp(k * (x - 1)) },
  impulse: {
    equation: "T u'(t) = U exp(-((X - c)/w)^2)/w",
    conditions: ['u(a) = 0'],
    y: (x, { c, w }) => bumpTo(x, c, w) / w,
  },
  lorentzian: {
    equation: "T u'(t) = U w/((X - c)^2 + w^2)",
    conditions: ['u(a) = 0'],
    y: (x, { c, w }) => atan((x - c) / w) + atan(c / w),
  },
  soliton: {
    equation: "T u'(t) = k sech(k (X - c))^2 u(t)",
    conditions: ['u(a) = U'],
    y: (x, { c, k }) => exp(tanh(k * (x - c)) + tanh(k * c)),
  },
  pulse: {
    equation: "T u'(t) = U k step(w/8 - abs(X - c))",
    conditions: ['u(a) = 0'],
    y: (x, { c, w, k }) => k * max(0, min(x - c + w / 8, w / 4)),
  },
  gammaPulse: {
    equation: "T u'(t) = U k^3 X^2 exp(-k X)/2",
    conditions: ['u(a) = 0'],
    y: (x, { k }) => 1 - exp(-k * x) * (1 + k * x + (k * x) ** 2 / 2),
  },
  memory: {
    equation: 'u(t) = U + int(k exp(-k (X - S)) u(s), s, a, t)/(2T)',
    y: (x, { k }) => 2 - exp((-k * x) / 2),
  },
  stiffVolterra: { equation: 'u(t) = U - k int(u(s), s, a, t)/T', y: (x, { k }) => exp(-k * x) },
  peakInHistory: {
    equation: 'u(t) = U + int(exp(-((S - c)/w)^2)/w u(s), s, a, t)/T',
    y: (x, { c, w }) => exp(bumpTo(x, c, w) / w),
  },
  peakInData: {
    equation: 'u(t) = U exp(-((X - c)/w)^2) + int(u(s), s, a, b)/(2T)',
    y: (x, { c, w }) => bump(x, c, w) + bumpTo(1, c, w),
  },
  spot: {
    equation: 'u(t) = U + int(exp(-((X - c)^2 + (S - 1 + c/2)^2)/w^2)/(4w) u(s), s, a, b)/T',
    y(x, { c, w }) {
      const d = 1 - c / 2;
      const overlap = bump(c, d, w * Math.SQRT2) * bumpTo(1, (c + d) / 2, w / Math.SQRT2);
      return 1 + (bump(x, c, w) * bumpTo(1, d, w)) / (4 * w - overlap);
    },
  },
  echo: {
    equation:
      'u(t) = U exp(-((X - c/3)/(w/100))^2) + int(exp(-((X - S - 0.43)/(w/100))^2)/(sqrt(pi) w/100) u(s), s, a, t)/T',
    y: (x, { c, w }) =>
      [0, 1, 2].reduce((sum, n) => sum + bump(x, c / 3 + 0.43 * n, (sqrt(n + 1) * w) / 100) / sqrt(n + 1), 0),
    narrowest: 1e-4,
  },
  ridge: {
    equation: 'u(t) = U + int(k exp(-k abs(X - S)) u(s), s, a, b)/(4T)',
    y(x, { k }) {
      const [r, q] = [k / Math.SQRT2, Math.SQRT1_2];
      return 2 - (exp(-r * x) + exp(-r * (1 - x))) / (1 + q + (1 - q) * exp(-r));
    },
  },
  layers: {
    equation: "T^2 u''(t) = k^2 u(t)",
    conditions: ['u(a) = U', 'u(b) = U'],
    y: (x, { k }) => (exp(-k * x) + exp(-k * (1 - x))) / (1 + exp(-k)),
  },
  convection: {
    equation: "T u''(t) + k u'(t) = 0",
    conditions: ['u(a) = 0', 'u(b) = U'],
    y: (x, { k }) => Math.expm1(-k * x) / Math.expm1(-k),
  },
  beam: {
    equation: "T^4 u''''(t) = 24U",
    conditions: ['u(a) = 0', "u'(a) = 0", 'u(b) = 0', "u'(b) = 0"],
    y: (x) => (x * (1 - x)) ** 2,
  },
  bratu: {
    equation: "T^2 u''(t) + U (m/4)^2/(2 cosh(m/16)^2) exp(u(t)/U) = 0",
    conditions: ['u(a) = 0', 'u(b) = 0'],
    // −2 log(cosh((x − ½)m/8)/cosh(m/16)), in a form that keeps its digits at the ends.
    y: (x, { m }) =>
      -2 * Math.log1p((2 * Math.sinh((x * m) / 16) * Math.sinh(((x - 1) * m) / 16)) / cosh(m / 16)),
  },
  quadratic: { equation: 'u(t) = U (1 - 1/(m + 3)) + int(u(s)^2, s, a, b)/((m + 3) U T)', y: () => 1 },
  abel: {
    equation: 'u(t) = U - int(sqrt(k) u(s)/sqrt(pi (X - S)), s, a, t)/T',
    y: (x, { k }) => erfcx(sqrt(k * x)),
  },
  fractional: {
    equation: 'sqrt(T) D(u, 0.5)(t) = -sqrt(k) u(t)',
    conditions: ['u(a) = U'],
    y: (x, { k }) => erfcx(sqrt(k * x)),
  },
  firstKind: {
    equation: 'int(exp(m (S - X)) u(s), s, a, t)/T = U X exp(-m X)',
    y: (x, { m }) => exp(-m * x),
  },
  inversion: {
    equation: 'int(u(s)/sqrt(S - X), s, t, b)/T = U (2 sqrt(abs(1 - X)) + 4m abs(1 - X)^1.5/3)',
    y: (x, { m }) => 1 + m * abs(1 - x),
  },
};

/** The document, and the solution's unknowns as functions of t. */
export function inUnits({ form, T, U, shift, c, w: wanted, m, digits }) {
  const { equation, conditions, y, v, narrowest = 0 } = CLOSED_FORMS[form];
  const [a, w] = [shift * T, max(wanted, narrowest)];
  const values = { a, b: a + T, T, U, c, w, k: 1 / w, m };
  const texts = [equation]
    .flat()
    .map((text) => text.replaceAll('X', '((t - a)/T)').replaceAll('S', '((s - a)/T)'));
  const used = Object.entries(values).filter(([name]) =>
    [...texts, ...(conditions ?? [])].some((text) => new RegExp(`(?<![a-z])${name}(?![a-z])`).test(text)),
  );
  return {
    document: {
      equation: texts,
      conditions,
      domain: [a, a + T],
      parameters: Object.fromEntries(used),
      tolerance: 10 ** -digits,
    },
    exact: { u: (t) => U * y((t - a) / T, values), ...(v && { v: (t) => v((t - a) / T, values) }) },
    /** Across the interval, and close around each place where something happens. */
    points: [
      ...Array.from({ length: 41 }, (_, i) => i / 40),
      ...[0, 1, c, c / 3, c / 3 + 0.43].flatMap((at) =>
        [0.003, 0.01, 0.3, 1, 2.2, 5, 20].flatMap((d) => [at - d * w, at + d * w]),
      ),
    ]
      .filter((x) => x >= 0 && x <= 1)
      .map((x) => a + T * x),
  };
}

/** `right`, `declined` or `wrong`, with the error as a share of what was promised. */
export function verdictOn(solve, settings) {
  const { document, exact, points } = inUnits(settings);
  let report;
  try {
    report = solve(document, { points });
  } catch (failure) {
    return { verdict: 'refused', detail: failure.message };
  }
  // t itself is rounded, which no solver can undo beside a narrow feature.
  const rounding = 4 * Number.EPSILON * Math.max(...document.domain.map(abs));
  const shares = Object.entries(exact).flatMap(([name, u]) =>
    points.map((t, i) => {
      const slack = max(
        ...[-1, 1].map((side) =>
          abs(u(min(document.domain[1], max(document.domain[0], t + side * rounding))) - u(t)),
        ),
      );
      const promised = report.converged
        ? document.tolerance * max(1, abs(u(t)))
        : report.errorEstimates[name][i];
      return (abs(report.values[name][i] - u(t)) - slack) / promised;
    }),
  );
  const share = max(...shares);
  return {
    verdict: !(share <= 1)
      ? report.converged
        ? 'wrong'
        : 'understated'
      : report.converged
        ? 'right'
        : 'declined',
    detail: `${share} ${report.warnings}`,
  };
}
