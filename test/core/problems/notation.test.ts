import gamma from '@stdlib/math-base-special-gamma';
import { describe, expect, test } from 'vitest';
import { methodForRectangle } from '../../../src/core/problems/plane/rectangle/texts';
import { readStatement } from '../../../src/core/problems/statement/read';
import { solve } from '../../../src/core/solve/index';
import { compress } from '../../../src/core/studies/compress';
import { expectAbsolute, failureOf } from '../../support';

const { sin, cos, exp, cosh, sqrt, PI } = Math;
const raw = String.raw;

/** `exact` is for the first unknown, or for the function that `name` gives. */
function expectSolution(document, exact, name?) {
  const { points, values, converged } = solve(
    typeof document === 'string' || Array.isArray(document) ? { equation: document } : document,
  );
  const found =
    values[
      name ??
        readStatement({ equation: document.equation ?? document, parameters: document.parameters })
          .unknowns[0]
    ];
  expect(converged).toBe(true);
  points.forEach((t, i) => expectAbsolute(found[i], exact(t), 1e-7 * Math.max(1, Math.abs(exact(t)))));
}

const refusal = (document) =>
  failureOf(() =>
    solve(typeof document === 'string' || Array.isArray(document) ? { equation: document } : document),
  );

// u = 1 + ∫₀ᵗ (t − s) u(s) ds is cosh t.
test.each([
  raw`y(x) = 1 + \int_0^x (x-t) y(t) \,{\rm d}t.`,
  raw`y(x) = 1 + \int_0^x (x-t) y(t) \mathrm d t`,
  raw`y(x) = 1 + \int_0^x \mathrm{d}t\, (x-t) y(t)`,
  raw`y(x) = 1 + \int_0^x (x-t) y(t) \,\text{d}t, \qquad 0 \le x \le 1.`,
  raw`y(x) = 1 + \int_0^x (x-t) y(t) \operatorname{d}\!t \quad \text{for } x \in [0, 1] \tag{2}`,
  raw`u(t) = 1 + \int_0^t (t-t') u(t') dt'`,
  raw`u(t) = 1 + \int_0^t dt' \, (t-t^\prime) u(t')`,
  "u(t) = 1 + int((t-t')*u(t'), t', 0, t)",
  raw`y = 1 + \int_0^x (x-t) y \, dt`,
  raw`y = 1 + \int_0^x (x-t) y(t) dt`,
  raw`y(x) = 1 - \int_x^0 (x-t) y(t) dt`,
  raw`y(x) = 1 + \int (x-t) y(t) dt`,
  raw`y(x) = 1 + \int_0^x t \, y(x-t) dt`,
  raw`\begin{equation} y(x) = 1 + \int_0^x (x-t) y(t) dt \label{eq:1} \end{equation}`,
  raw`\begin{align*} y(x) &= 1 \\ &+ \int_0^x K(x,t) y(t) dt, \\ K(x,t) &= x - t. \end{align*}`,
  raw`$$\hat u(x) = 1 + \int_0^x (x-t) \hat{u}(t) dt$$`,
  raw`\beta(t) = 1 + \int_0^t (t-s) \beta(s) ds`,
  'β(t) = 1 + int((t-s)*β(s), s, 0, t)',
  'beta(t) = 1 + int((t-s)*beta(s), s, 0, t)',
  'gamma(t) = 1 + int((t-s)*gamma(s), s, 0, t)',
  raw`\Gamma(t) = 1 + \int_0^t (t-s) \Gamma(s) ds`,
  'e(t) = e^0 + int((t-s)*e(s), s, 0, t)',
  'u(e) = 1 + int((e-s)*u(s), s, 0, e)',
  'y[x] == 1 + Integrate[(x - t) y[t], {t, 0, x}]',
  'y[x] == Log[E] + NIntegrate[Sin[Pi/2] (x - t) y[t], {t, 0, x}]',
  'y(x) == 1 + integral(@(t) (x - t).^1 .* y(t)./1, 0, x);',
  'y(x) = np.exp(0) + scipy.integrate.quad(lambda t: np.abs(x - t)**1 * y(t), 0, x)[0]',
  'y(x) == sp.exp(0) + integrate((x - t)*y(t), (t, 0, x))',
  'y(x) = exp.(0) .+ quadgk(t -> (x - t) * y(t), 0, x)[1]',
  'y(x) = 1 + integrate(function(t) (x - t) * y(t), lower = 0, upper = x)$value',
  'y(x) = 1 + int((x - t)*y(t), t = 0..x)',
  'Eq(y(x), 1 + Integral((x - t)*y(t), (t, 0, x)))',
  "y(x) = 1 + integral(@(t) (x - t).*y(t), 0, x, 'AbsTol', 1e-9)",
  raw`y(x) = 1 + \int_{t=0}^{t=x} (x-t) y(t) \mathop{dt}`,
  'gamma(t) = 1 + int(s*gamma(t-s), s, 0, t)',
  'u(t) = 1 + int(k(t-s)*u(s), s, 0, t); k(x) = int(1, y, 0, x)',
  'u(t) = 1 + int(k(t-s)*u(s), s, 0, t); k(x) = int(sqrt(x/y)/2, y, 0, x)',
  'u(t) = g(t) + int(K(t,s)*u(s), s, 0, t); g(t) = 1; K(t,s) = t - s',
  'u(t) = a + int(K(t,s)*u(s), s, 0, t), where K(t,s) = t - s and a = 1',
  "y'' = y, y(0) = 1, y'(0) = 0",
  "{y''[x] == y[x], y[0] == 1, y'[0] == 0}",
  raw`\begin{cases} \ddot y = y \\ y(0) = 1, \quad \dot y(0) = 0 \end{cases}`,
  raw`\left\{ \begin{array}{l} u' = v \\ v' = u \\ u(0) = 1 \\ v(0) = 0 \end{array} \right.`,
])('%s', (equation) => expectSolution(equation, cosh));

// y′ = 1 − ∫₀ˣ y with y(0) = 0 is sin x.
test.each([
  'dy/dx = 1 - int(y(t), t, 0, x)',
  'dy(x)/dx = 1 - int(y(t), t, 0, x)',
  'd/dx y(x) = 1 - int(y(t), t, 0, x)',
  'd/dx(y(x) - x) = -int(y(t), t, 0, x)',
  'dy/dt = 1 - ∫ y dt',
  "y' = 1 - int(y, x)",
  raw`\frac{dy}{dx} = 1 - \int_0^x y(t) dt`,
  raw`\frac{d y(x)}{d x} = 1 - \int_0^x y(t) dt`,
  raw`\dfrac{\mathrm{d}y}{\mathrm{d}x} = 1 - \int_0^x y\,dt`,
  raw`\frac{{\rm d}}{{\rm d}x} y(x) = 1 - \int_0^x y(t) dt`,
  raw`\frac d{dx}\left[e^x y\right] = e^x\left(y + 1 - \int_0^x y(t) dt\right)`,
  raw`\frac{\partial y}{\partial \tau} = 1 - \int_0^\tau y(t) dt`,
  raw`\dot y = 1 - \int_0^t y(s) ds`,
  raw`\dot{y}(t) = 1 - \int_0^t y(s) ds`,
  'ẏ = 1 − ∫₀ᵗ y(s) ds',
  raw`y^{(1)}(x) = 1 - \int_0^x y(t) dt`,
  'D[y[x], x] == 1 - Integrate[y[t], {t, 0, x}]',
  'Derivative[1][y][x] == 1 - Integrate[y[t], {t, 0, x}]',
  'diff(y(x), x) == 1 - int(y(t), t, 0, x)',
])('%s', (equation) => expectSolution({ equation, conditions: ['y(0) = 0'] }, sin));

test.each([
  ['d^2y/dx^2 + y = 0', "y(0) = 0, y'(0) = 1"],
  ['d²y/dx² = -y', "y(0) = 0; y'(0) = 1"],
  ['d2y/dx2 = -y', 'y(0) = 0 and dy/dx(0) = 1'],
  [raw`\frac{d^2 y}{dx^2} = -y`, raw`y(0) = 0, \quad y(1) = \sin 1`],
  [raw`y^{\prime\prime}(x) = -y(x)`, "y(0) = y'(0) - 1 = 0"],
  ['D[y[x], {x, 2}] == -y[x]', "y[0] == 0 && y'[0] == 1"],
  ['diff(y, x, 2) == -y', "y(0) == 0; y'(0) == 1; y''(0) == 0; y(1) = sin(1); 2*y(0) = 0"],
  ["y''(x) = -y(x)", "y'''(0) = -1, y(0) = 0, y(0) = 0, int(y(s), s, 0, 1) = 1 - cos(1), y'(0) = 1"],
  ['y(x) = x - int((x-t)*y(t), t, 0, x)', "y(0) = 0, y'(0) = 1"],
])('%s with %s', (equation, conditions) => expectSolution({ equation, conditions: [conditions] }, sin));

test('a bare unknown before a bracket that holds it is a factor, and a parameter d is no differential', () => {
  expectSolution({ equation: "y' = y(1 - y)", conditions: ['y(0) = 0.5'] }, (t) => 1 / (1 + exp(-t)));
  expectSolution(
    { equation: raw`\frac{du}{dt} = -d u`, conditions: ['u(0) = 1'], parameters: { d: 2 } },
    (t) => exp(-2 * t),
  );
  expectSolution({ equation: "y' = g(y); g(y) = -y^2", conditions: ['y(0) = 1'] }, (t) => 1 / (1 + t));
});

test('a spare condition that fails is refused, with both its sides', () => {
  expect(refusal({ equation: "u'(t) = u(t)", conditions: ['u(0) = 1, u(1) = 2.7'] }).message).toMatch(
    /too many.*2\.718282 and 2\.7/,
  );
  expect(refusal({ equation: "u'(t) = u(t)", conditions: ["u(0) = 1, u'(0) = 1.001"] }).place.field).toBe(
    'conditions',
  );
  expect(refusal({ equation: 'u(t) = 1 + int(u(s), s, 0, t)', conditions: ['u(0) = 0'] }).message).toMatch(
    /takes no conditions/,
  );
  const coarse = {
    equation: 'u(t) = 1 + int(u(s), s, 0, t)',
    method: 'spline-collocation',
    options: { cells: 4, points: 1 },
  };
  expect(solve({ ...coarse, conditions: ['u(1) = e'] }).values.u).toEqual(solve(coarse).values.u);
  expect(refusal({ ...coarse, conditions: ['u(1) = 30'] }).message).toMatch(/does not hold/);
});

describe('definitions', () => {
  // u = 1 + ∫₀¹ ts u(s) ds is 1 + 3t/4.
  test.each([
    [['u(t) = g(t) + int(K(t,s)*u(s), s, 0, b)', 'K(x,y) = a*x*y', 'a = 2*b - 1', 'b = 1', 'g(t) = a']],
    [['g(s) = int(2*x*c, x, 0, 1)', 'c = 1', 'u(t) = g(t) + int(K(t,s)*u(s), s, 0, 1)', 'K(s,t) = s*t']],
    [[raw`u(t) = 1 + \int_{[0,1]} k(ts) u(s) ds`, 'k(x) = int(2*x*y, y, 0, 1)']],
    [['u(t) = 1 + t*c', 'c = int(s*u(s), s, 0, 1)']],
    [['u(t) = 1 + int(F(t,s,u(s)), s, 0, 1)', 'F(t,s,u) = t*s*u']],
    [['u(t) = 1 + int(F(t,s), s, 0, 1)', 'F(t,s) = t*s*u(s)']],
    [['u(t) = 1 + int(K*u(s), s, 0, 1)', 'K = t.*s']],
    [['u(t) = f(t) + int(t*s*u(s), s, 0, 1)', 'f = t^0']],
    [["u(t) = G'(t) + int(t*s*u(s), s, 0, 1)", 'G(x) = x + 7']],
    [['u(t) = rhs(t) + int(kernel(t,s)*u(s), s, 0, 1)', 'kernel = @(t,s) t.*s;', 'rhs = lambda t: 1']],
    [
      [
        'u(t) = rhs(t) + int(kernel(t,s)*u(s), s, 0, 1)',
        'kernel <- function(t, s) t*s',
        'def rhs(t):\n    return 1',
      ],
    ],
    [['u(t) = 1 + int(K(t,s)*u(s), s, 0, 1)', 'K = (t, s) -> t*s']],
    [['K[t_, s_] := t s', 'u[t] == 1 + Integrate[K[t, s] u[s], {s, 0, 1}]']],
    [['u(t) = gamma(t) + int(K0(t,s)*u(s), s, 0, 1)', 'gamma(x) = 1', 'K0(t,s) = t*s']],
    [[raw`u(t) = \beta + \int_0^1 K_1(t,s) u(s) ds`, raw`\beta = 1`, 'K_1(t,s) = ts']],
    [['u(t) = e + int(t*s*u(s), s, 0, 1)', 'e = 1']],
  ])('%j', (lines) => expectSolution(lines, (t) => 1 + 0.75 * t, 'u'));

  test('are substituted first, so a paper’s method applies, and a defined function is reported', () => {
    const document = {
      equation: ['f(t) = 1', 'u(t) = f(t) + int(K(t,s)*u(s), s, 0, 1)', 'K(t,s) = t*s'],
      method: 'nystrom',
    };
    const { values, evaluate, errorEstimates } = solve({ ...document, exact: ['1', '1 + 0.75*t'] });
    expect([Object.keys(values), Object.keys(errorEstimates), values.f[3], evaluate(0.5, 'f')]).toEqual([
      ['f', 'u'],
      ['f', 'u'],
      1,
      1,
    ]);
    expect(solve({ ...document, exact: 'f(t) + 0.75*t' }).error).toBeLessThan(1e-12);
  });

  test('a kernel that an integral defines has that integral’s singularity', () => {
    const solved = (k) => solve({ equation: ['u(t) = 1 + int(k(abs(t-s))*u(s), s, 0, 1)/2', `k(x) = ${k}`] });
    const [defined, known] = [solved('int(exp(-x/m), m, 0, 1)'), solved('exp(-x) - x*E1(x)')];
    defined.values.u.forEach((value, i) => expectAbsolute(value, known.values.u[i], 1e-7));
  });

  test('work in two variables and for a matrix', () => {
    const equation =
      'u(x,y) = c + int(int(K(x,y,p,q)*u(p,q), p, 0, 1), q, 0, 1)\nK(x,y,p,q) = g(x)*y\ng(x) = int(1, z, 0, x)\nc = int(2*z, z, 0, 1)';
    const plane = solve({ kind: 'rectangle', method: methodForRectangle(equation), options: { equation } });
    expectAbsolute(plane.evaluate(0.5, 0.5), 1 + 1 / 3, 1e-3);
    for (const formula of [
      'g(t)*g(s) + a; g(x) = sin(w*x); w = 2*a; a = 1',
      'g(x) = int(2*cos(2*z), z, 0, x)\nK(t,s) = g(t)*g(s) + 1',
    ])
      expect(compress(formula, { size: 64, format: 'low-rank', tolerance: 1e-10 }).stored).toBe(2 * 2 * 64);
  });

  test.each([
    [['u(t) = a + int(u(s), s, 0, t)', 'a = 2*b', 'b = c + 1', 'c = a'], /a → b → c → a/],
    [['u(t) = 1 + int(K(t,s)*u(s), s, 0, t)', 'K(t,s) = L(s,t)', 'L(t,s) = 2*K(t,s)'], /K → L → K/],
    [['u(t) = g(t) + int(u(s), s, 0, t)', 'g(t) = h(t)', 'h(t) = g(t)'], /g → h → g/],
    [['u(t) = a + int(u(s), s, 0, t)', 'a = a + 1'], /a is defined by itself/],
    [['u(t) = a + int(u(s), s, 0, t)', 'a = 1', 'a = 2'], /a is defined twice/],
    [['u(t) = 1 + int(K(t)*u(s), s, 0, t)', 'K(t,s) = t*s'], /takes 2 arguments/],
  ])('%j is refused', (lines, message) => expect(refusal(lines).message).toMatch(message));

  test('that double at each line are refused at once, as are long sums', () => {
    for (const line of [(k) => `a${k + 1} = a${k}*a${k}`, (k) => `a${k + 1}(x) = a${k}(a${k}(x))`]) {
      const isFunction = line(0).includes('(');
      const lines = Array.from({ length: 60 }, (_, k) => line(k));
      expect(
        refusal([
          `u(t) = a60${isFunction ? '(t)' : ''} + int(u(s), s, 0, t)`,
          ...lines,
          isFunction ? 'a0(x) = x*x' : 'a0 = t',
        ]).code,
      ).toBe('too-large');
    }
    for (const term of ['sum(t^k, k, 1, 1e9)', 'sum(sum(sum(t^(k*m*n), k, 1, 900), m, 1, 900), n, 1, 900)'])
      expect(refusal(`u(t) = ${term} + int(u(s), s, 0, t)`).code).toBe('too-large');
  });
});

// u + ∫₀ᵗ u = g(t), for a g with a kink at 1/2 whose second branch is undefined before it.
test.each([
  '{ t if t < 1/2; 1/2 + sqrt(t - 1/2)^4 otherwise }',
  '{t < 0.5: t, 1/2 + sqrt(t - 1/2)^4}',
  raw`\begin{cases} t, & \text{if } 0 \le t < 1/2, \\ 1/2 + \sqrt{t - 1/2}^4, & \text{if $1/2 \le t \le 1$}. \end{cases}`,
  raw`\begin{cases} t & t \in [0, 0.5) \\ 1/2 + \sqrt{t - 1/2}^4 & \text{otherwise} \end{cases}`,
  raw`\left\{\begin{array}{ll} t & \mbox{for } t < 0.5 \\[2mm] 1/2 + \sqrt{t - 1/2}^4 & t > 0.5 \end{array}\right.`,
  'Piecewise[{{t, 0 <= t && t < 1/2}, {1/2 + Sqrt[t - 1/2]^4, t >= 1/2}}]',
  'Piecewise((t, t < 0.5), (0.5 + sqrt(t - 0.5)**4, True))',
  'piecewise(t < 0.5, t, 0.5 + sqrt(t - 0.5)^4)',
  'If[t < 1/2, t, 1/2 + Sqrt[t - 1/2]^4]',
  'np.where((t >= 0) & (t < 0.5), t, 0.5 + np.sqrt(t - 0.5)**4)',
  'ifelse(t < 0.5 || t > 7, t, 0.5 + sqrt(t - 0.5)^4)',
  't if t < 0.5 else 0.5 + sqrt(t - 0.5)**4',
  't < 0.5 ? t : 0.5 + sqrt(t - 0.5)^4',
  '(t < 0.5).*t + (t >= 0.5).*(0.5 + (t - 0.5).^2)',
])('g(t) = %s', (formula) => {
  const solution = (t) => (t < 0.5 ? 1 - exp(-t) : 2 * (t - 0.5) - 2 + (3 - exp(-0.5)) * exp(0.5 - t));
  expectSolution(['u(t) + int(u(s), s, 0, t) = g(t)', `g(t) = ${formula}`], solution);
});

test('a kernel in branches, and an unknown inside one', () => {
  // Green's function of −u″, so u″ = −u with u(0) = 0 and u(1) = 1.
  const exact = (t) => sin(t) / sin(1);
  expectSolution(
    [
      'u(t) = t + int(G(t,s)*u(s), s, 0, 1)',
      raw`G(t,s) = \begin{cases} s(1-t) & 0 \le s \le t \\ t(1-s) & t < s \le 1 \end{cases}`,
    ],
    exact,
  );
  expectSolution(
    ['u(t) = t + int(G(t,s)*u(s), s, 0, 1)', 'G(t,s) = { s*(1-t) if s < t; t*(1-s) if s > t }'],
    exact,
  );
  expectSolution('u(t) = t + int({ s*(1-t)*u(s) if s < t; t*(1-s)*u(s) otherwise }, s, 0, 1)', exact);
});

test.each([
  ['sum(k*t^k, k, 1, 3)', 0.5 + 0.5 + 0.375],
  [raw`\sum_{k=0}^{N} \frac{t^k}{k!} + 1`, 2.625],
  ['Σ_{i=1}^2 i t', 1.5],
  ['Sum[t^n, {n, 2}]', 0.75],
  ['sum(t**k for k in range(1, 3))', 0.75],
  ['sum([t**k for k in range(2)])', 1.5],
  ['sum(t^k for k in 1:N)', 0.75],
  ['symsum(t^k, k, 3, 2)', 0],
  ['normpdf(t)', exp(-1 / 8) / sqrt(2 * PI)],
  ['dnorm(t, 1, 2)', exp(-1 / 32) / sqrt(8 * PI)],
  ['scipy.stats.norm.cdf(t) + pnorm(-t)', 1],
  ['CDF[NormalDistribution[0, 1], 2 t]', 0.8413447460685429],
  ['pdf(Normal(), t)', exp(-1 / 8) / sqrt(2 * PI)],
  ['sinc(t) + sinc(t - 0.5)', 2 * sin(0.5) + 1],
  ['np.sinc(t)', 2 / PI],
  [raw`floor(5*t) + \lfloor t \rfloor + Ceiling[t]`, 3],
  [raw`ch(t) + sh t + \operatorname{tg} t`, exp(0.5) + Math.tan(0.5)],
  ['Heaviside(t - 1) + HeavisideTheta[t] + UnitStep[t] + np.heaviside(t, 0.5) + Boole[t < 1]', 4],
  ['Log[2, 8 t] + np.power(t, 2) + mod(7*t, 2) + 2*^-1', 2 + 0.25 + 1.5 + 0.2],
  ['Gamma[t] + besselJ(t, 0.5)', sqrt(PI) + sqrt(4 / PI) * sin(0.5)],
])('%s at t = 1/2', (formula, value) =>
  expectAbsolute(
    solve({
      equation: ['u(t) = 1 + int(u(s), s, 0, t)', `g(t) = ${formula}`],
      parameters: { N: 2 },
    }).evaluate(0.5, 'g'),
    value,
    1e-13,
  ),
);

describe('no silent guess', () => {
  test.each([
    ['y(t) = u(t-1) + int(y(s), s, 0, t)', 'u(t-1)', ['step(t-1)', 'u*(t-1)']],
    ['y(t) = sint + int(y(s), s, 0, t)', 'sint', ['sin(t)']],
    [raw`y(x) = xcosx + \int_0^x y(t) dt`, 'xcosx', ['x*cos(x)']],
    ['y(t) = 1/pit + int(y(s), s, 0, t)', 'pit', ['(pi*t)']],
    ['y(t) = exp(-kt) + int(y(s), s, 0, t)', 'kt', ['k*t']],
    ['y(t) = E^t + int(y(s), s, 0, t)', 'E', ['e']],
    ['y(t) = Phi(t) + int(y(s), s, 0, t)', 'Phi(t)', ['normcdf(t)', 'Phi*(t)']],
    ['y(t) = tsin(t) + int(y(s), s, 0, t)', 'tsin', ['t*sin', 'tsin*']],
  ])('%s is asked about', (equation, culprit, replacements) => {
    const { message, place } = refusal(equation);
    expect(equation.slice(place.span.from, place.span.to)).toBe(culprit);
    expect(place.suggestions.flatMap(({ replacement }) => replacement ?? [])).toEqual(replacements);
    expect(message).toContain(place.suggestions[0].meaning);
  });

  test.each([
    ['u(t) = exp(i*t) + int(u(s), s, 0, t)', /imaginary unit/],
    ['u(t) = 2j + int(u(s), s, 0, t)', /imaginary unit/],
    ['u(t) = 1 + int(u(s) ds, s, 0, t)', /differential/],
    ['u(t) = da/db + int(u(s), s, 0, t)', /\ba is not defined|For a quotient/],
    [raw`u(t) = \sum_{k=1}^3 a_k t^k + \int_0^t u(s) ds`, /one number for every term/],
    [raw`\frac{\partial u}{\partial t} = \int_0^1 K(x,y) u(y,t) dy`, /evolve in time.*not supported/],
    ['u_t(x,t) = -u(x,t) + int(u(y,t), y, 0, 1)', /evolve in time.*not supported/],
    ['D[u[x,t],t] == Integrate[u[y,t], {y,0,1}]', /evolve in time.*not supported/],
    ['u(x,t) = x + int(u(x,s), s, 0, t)', /only one.*not supported/],
    ['u(x,y,z) = 1 + int(int(int(u(p,q,r), p, 0, 1), q, 0, 1), r, 0, 1)', /three or more are not supported/],
    ['u(t) = 1 + int(K(t-s)*u(s), s, 0, t)', /K is called like a function/],
    [raw`\frac{d}{dt} \int_0^t u(s) ds = 1`, /derivative of an integral/],
  ])('%s names its obstacle', (equation, message) => expect(refusal(equation).message).toMatch(message));

  test('a choice that was made is noted', () => {
    expect(solve({ equation: 'u(t) = 1 + ∫ u(s) ds', domain: [2, 3] }).notes).toEqual([
      expect.stringMatching(/start of the interval, 2, to t/),
    ]);
    expect(solve({ equation: 'u(t) = sinc(t) + int(u(s), s, 0, t)' }).notes.join()).toContain('sin(x)/x');
    expect(solve({ equation: 'u(t) = 1 + int(u(s), s, 0, t), 0 < t < 3' }).points.at(-1)).toBe(3);
  });
});

test.each([
  [{ equation: 'y(t) = u(t-1) + 0*y(t)', parameters: { u: 2 } }, (t) => 2 * (t - 1)],
  [
    {
      equation: 'y(t) = i*sint + floor*sum + ch + dy/dx',
      parameters: { i: 2, sint: 3, floor: 1, sum: 4, ch: 5, dy: 6, dx: 2 },
    },
    () => 18,
  ],
  [{ equation: 'y(t) = ch(1+t) + tg', parameters: { c: 2, h: 3, g: 5 } }, (t) => 6 * (1 + t) + 5 * t],
  [
    { equation: 'y(t) = a[t] + E^2 + Pi + gamma(t + 1) + e(t)', parameters: { a: 2, E: 3, Pi: 1 } },
    (t) => 2 * t + 10 + gamma(t + 1) + Math.E * t,
  ],
  [{ equation: 'pdf(t) = 1 + int(pdf(s), s, 0, t)' }, exp],
  [{ equation: 'sh(t) = 1 + int(sh(x), x, 0, t)' }, exp],
  [{ equation: 'sin(t) = int(u(s), s, 0, t)' }, cos],
  [{ equation: ['c = int(u(s), s, 0, t) + v(t)', 'v(t) = c*u(t)'], parameters: { c: 1 } }, (t) => exp(-t)],
])('what a stored document made of a name stands: %j', (document, exact) => expectSolution(document, exact));
