import type { Interval } from '../approximation/interval';
import { gaussJacobi, gaussLegendre, type Rule } from './gauss';

export type Rectangle = readonly [Interval, Interval];

/** g(x, y, p, q, x − p, y − q). The differences are given apart, so that they keep their digits. */
export type PlaneIntegrand = (x: number, y: number, p: number, q: number, dx: number, dy: number) => number;

/** How an integrand grows as (p, q) nears (x, y). A logarithm has the exponent 0. */
export interface PlaneGrowth {
  /** ν in r^−ν, along a ray. */
  nu: number;
  /** α in |x − p|^−α and β in |y − q|^−β. Undefined where it is smooth across that line. */
  lines: [number | undefined, number | undefined];
}

/** So near to 0 only the leading power of an integrand is left, and products of such numbers stay in range. */
const NEAREST = 1e-30;

/**
 * The tanh-sinh rule for ∫₀¹ f, with f ~ x^−exponent at 0. Its error falls like exp(−c/step), whatever powers and
 * logarithms f has at the ends.
 */
function tanhSinh(step: number, exponent = 0): Rule {
  const [nodes, weights]: number[][] = [[], []];
  for (let k = Math.floor(3.1 / step); ; k--) {
    const z = Math.PI * Math.sinh(k * step);
    const logX = Math.min(z, 0) - Math.log1p(Math.exp(-Math.abs(z)));
    const share =
      (step * Math.PI * Math.cosh(k * step) * Math.exp((1 - exponent) * logX)) / (1 + Math.exp(z));
    if (k < 0 && share < 1e-17)
      return { nodes: Float64Array.from(nodes), weights: Float64Array.from(weights) };
    nodes.push(Math.max(NEAREST, Math.exp(logX)));
    weights.push(share * nodes.at(-1)! ** exponent);
  }
}

/** The integral over the (p, q) with x − p in `across` and y − q in `along`. */
export type BoxIntegral = (x: number, y: number, across: Interval, along: Interval) => number;

/** For a box that holds (x, y), or nearly. */
export interface BoxRule {
  integrate: BoxIntegral;
  /** The most calls of the integrand for one box. */
  samples: number;
}

/** Takes any powers and logarithms at the point, along its two lines and on the edges of the box. */
export function singularBoxRule(
  g: PlaneIntegrand,
  { nu, lines: [alpha, beta] }: PlaneGrowth,
  step: number,
): BoxRule {
  const angular = [tanhSinh(step, beta), tanhSinh(step, alpha)];
  return duffyRule(g, tanhSinh(step, nu - 1), (half) => angular[half]);
}

/**
 * For ∫₀¹ f(r) dr with f ~ r^(1−ν): the Gauss rule for the weight that this power becomes with r = t^q. A q above 1
 * also smooths logarithms and other powers.
 */
export function radialGauss(nu: number, q: number, points: number): Rule {
  const exponent = q * (2 - nu) - 1;
  const { nodes, weights } = gaussJacobi(points, 0, exponent);
  return {
    nodes: nodes.map((t) => t ** q),
    weights: weights.map((w, i) => q * w * nodes[i] ** (q - 1 - exponent)),
  };
}

/** Ten times quicker than `singularBoxRule`, for an integrand that is smooth but for a factor r^−ν or log r. */
export function gaussBoxRule(g: PlaneIntegrand, nu: number, hasLog: boolean, points: number): BoxRule {
  // r = t³ flattens a logarithm.
  const radial = radialGauss(nu, hasLog ? 3 : 1, points);
  const plain = gaussLegendre(points);
  const angular = { nodes: plain.nodes.slice(), weights: plain.weights.slice() };
  // In a flat triangle the distance has zeros at ±i·flatness, which a sinh moves away.
  return duffyRule(g, radial, (_half, flatness) => {
    const reach = Math.asinh(1 / flatness);
    for (let j = 0; j < points; j++) {
      angular.nodes[j] = flatness * Math.sinh(reach * plain.nodes[j]);
      angular.weights[j] = plain.weights[j] * reach * flatness * Math.cosh(reach * plain.nodes[j]);
    }
    return angular;
  });
}

/** A box is a signed sum of boxes with a corner at (x, y), and Duffy's map makes a square of each half of those. */
function duffyRule(
  g: PlaneIntegrand,
  radial: Rule,
  angular: (half: number, flatness: number) => Rule,
): BoxRule {
  const corner = (x: number, y: number, a: number, b: number): number => {
    if (a === 0 || b === 0) return 0;
    let total = 0;
    for (let half = 0; half < 2; half++) {
      const { nodes, weights } = angular(half, Math.abs(half ? b / a : a / b));
      for (let i = 0; i < radial.nodes.length; i++) {
        const r = radial.nodes[i];
        let sum = 0;
        for (let j = 0; j < nodes.length; j++) {
          const dx = a * r * (half ? nodes[j] : 1);
          const dy = b * r * (half ? 1 : nodes[j]);
          sum += weights[j] * g(x, y, x - dx, y - dy, dx, dy);
        }
        total += radial.weights[i] * r * sum;
      }
    }
    return a * b * total;
  };
  return {
    integrate: (x, y, [a0, a1], [b0, b1]) =>
      corner(x, y, a1, b1) - corner(x, y, a0, b1) - corner(x, y, a1, b0) + corner(x, y, a0, b0),
    samples: 4 * radial.nodes.length * (angular(0, 1).nodes.length + angular(1, 1).nodes.length),
  };
}

const gapOf = (range: Interval): number => Math.max(range[0], -range[1], 0);

/**
 * For the cells of a grid, near (x, y) or far from it: Gauss rules with fewer points further off. About six digits,
 * and two more with each `extra` point.
 */
export function cellRule(g: PlaneIntegrand, growth: PlaneGrowth, extra = 0): BoxIntegral {
  const step = 1 / (3 + extra);
  const singular = singularBoxRule(g, growth, step).integrate;
  const [near, middle, far] = [5, 3, 2].map((points) => gaussLegendre(points + extra));
  const lineRules = growth.lines.map((exponent) =>
    exponent === undefined ? undefined : tanhSinh(step, exponent),
  );
  const ruleOn = (range: Interval, distance: number, line?: Rule): Rule => {
    const widths = (line ? gapOf(range) : distance) / (range[1] - range[0]);
    if (line && widths < 0.4) return line;
    return widths >= 6 ? far : widths >= 2 ? middle : near;
  };
  const integrate: BoxIntegral = (x, y, across, along) => {
    const width = across[1] - across[0];
    const height = along[1] - along[0];
    const distance = Math.sqrt(gapOf(across) ** 2 + gapOf(along) ** 2);
    if (distance < 0.2 * Math.min(width, height)) return singular(x, y, across, along);
    if (distance < 0.9 * Math.max(width, height))
      return width > height
        ? halves(across).reduce((sum, half) => sum + integrate(x, y, half, along), 0)
        : halves(along).reduce((sum, half) => sum + integrate(x, y, across, half), 0);
    const first = ruleOn(across, distance, lineRules[0]);
    const second = ruleOn(along, distance, lineRules[1]);
    // A range at a singular line is the difference of two that begin on it. So far off, only one can be.
    if (first === lineRules[0])
      return (
        tensor(g, x, y, first, [0, across[1]], second, along) -
        tensor(g, x, y, first, [0, across[0]], second, along)
      );
    if (second === lineRules[1])
      return (
        tensor(g, x, y, first, across, second, [0, along[1]]) -
        tensor(g, x, y, first, across, second, [0, along[0]])
      );
    return tensor(g, x, y, first, across, second, along);
  };
  return integrate;
}

const halves = ([lo, hi]: Interval): Interval[] => [
  [lo, (lo + hi) / 2],
  [(lo + hi) / 2, hi],
];

function tensor(
  g: PlaneIntegrand,
  x: number,
  y: number,
  first: Rule,
  across: Interval,
  second: Rule,
  along: Interval,
): number {
  const width = across[1] - across[0];
  const height = along[1] - along[0];
  if (width === 0 || height === 0) return 0;
  let sum = 0;
  for (let i = 0; i < first.nodes.length; i++) {
    const dx = across[0] + width * first.nodes[i];
    for (let j = 0; j < second.nodes.length; j++) {
      const dy = along[0] + height * second.nodes[j];
      sum += first.weights[i] * second.weights[j] * g(x, y, x - dx, y - dy, dx, dy);
    }
  }
  return width * height * sum;
}
