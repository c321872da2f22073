import { expect, test } from 'vitest';
import { solve } from '../../src/core';
import { maxNorm } from '../../src/core/numerics/linalg/vector';
import { problemOfDocument } from '../../src/core/solve/prepare';
import { fc } from '../support';

// Equations are made from a known solution, on [a, b] with X = (t − a)/(b − a). The coefficient c keeps them well posed.
const SOLUTIONS = [
  'exp(X)',
  'cos(9X) + 2',
  '1/(1 + 20(X - 0.4)^2)',
  '1 + X^1.5',
  '1 + sqrt(X)',
  '1 + |X - 0.37|^3',
  '2 + sin(25X)/2',
];
const KERNELS = [
  'exp(-D)',
  'cos(30D)',
  'log(D)',
  'D^-0.5/2',
  'D^-0.25 cos(t - 2s)',
  'D',
  '0.02/(4e-4 + D^2)/4',
  '1/sqrt(sin(D))/2',
];
const DENSITIES = ['u(s)', 'sin(u(s))', 'u(s)/(1 + u(s)^2)', 'atan(u(s) + t)'];

const FORMS = [
  { form: 'u(t) + c int(K P, s, a, b)' },
  { form: 'u(t) + c int(K P, s, a, t)' },
  { form: 'u(t) + u(t)^3/9 - c int(K P, s, a, (a + t)/2) + c int(K u(s), s, t, b)' },
  { form: 'X u(t) + int((2 + X) u(s), s, a, t)/L' },
  { form: 'int((2 + cos(t - s)) u(s)/sqrt(t-s), s, a, t)' },
  { form: "L u'(t) + u(t) + c int(K P, s, a, t)", conditions: ['u(a) = U(a)'] },
  { form: "L u'(t) + 2u(t) + c int(K P, s, a, b)", conditions: ['u(a) - u(b) = U(a) - U(b)'] },
  { form: 'D(u, 0.6)(t) + u(t) + c int(K P, s, a, t)', conditions: ['u(a) = U(a)'] },
  {
    form: "L^2 u''(t) - u(t) + c int(K P, s, a, b)",
    conditions: ['u(a) = U(a)', 'u(b) = U(b)'],
    smooth: true,
  },
];

const cases = fc.record({
  shape: fc.constantFrom(...FORMS),
  solution: fc.constantFrom(...SOLUTIONS),
  kernel: fc.constantFrom(...KERNELS),
  density: fc.constantFrom(...DENSITIES),
  a: fc.constantFrom(0, -1, 2),
  length: fc.constantFrom(1, 0.5, 3),
  digits: fc.integer({ min: 4, max: 10 }),
});

function documentOf({ shape, solution, kernel, density, a, length, digits }) {
  const X = (t) => `((${t} - a)/L)`;
  const formula = shape.smooth && /sqrt|1\.5/.test(solution) ? '1 + X^2.5' : solution;
  const u = (t) => `(${formula.replaceAll('X', X(t))})`;
  const left = shape.form
    .replaceAll('K', `(${kernel.replaceAll('D', '(|t-s|/L)')})`)
    .replaceAll('P', `(${density})`)
    .replaceAll('X', X('t'));
  return {
    equation: `${left} = f(t)`,
    exact: u('t'),
    conditions: (shape.conditions ?? []).map((condition) =>
      condition.replace(/U\((.)\)/g, (_, end) => u(end)),
    ),
    domain: [a, a + length],
    parameters: { a, b: a + length, L: length, c: 0.3 / length },
    tolerance: 10 ** -digits,
  };
}

test('auto keeps its word on equations made from known solutions', () => {
  const outcomes = fc.sample(cases, Number(process.env.AUTO_CASES ?? 60)).map((each) => {
    const document = documentOf(each);
    const { converged, error, errorEstimate, points, values } = solve(document);
    const [exact] = problemOfDocument(document).exact;
    const scale = Math.max(1, maxNorm(values.u));
    const shares = points.map((t, i) => (values.u[i] - exact(t)) / Math.max(1, Math.abs(exact(t))));
    if (converged) expect(maxNorm(shares), JSON.stringify(document)).toBeLessThanOrEqual(document.tolerance);
    const atRounding = Math.max(error, errorEstimate) < 1e-12 * scale;
    return {
      converged,
      isTight: atRounding || (errorEstimate >= error && errorEstimate <= 100 * error),
    };
  });
  expect(outcomes.filter(({ isTight }) => isTight).length).toBeGreaterThanOrEqual(0.9 * outcomes.length);
  expect(outcomes.filter(({ converged }) => converged).length).toBeGreaterThanOrEqual(0.9 * outcomes.length);
});
