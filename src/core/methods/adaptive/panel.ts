import { barycentricBasis, type PolynomialBasis } from '../../numerics/lagrange';
import { chebyshevNodes, familyNodes } from '../../numerics/nodes';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import { addScaled, type Vector } from '../../numerics/vector';

/** The collocation points of a panel, on [0, 1]. */
export interface Scheme {
  nodes: Vector;
  /** The weights of their quadrature rule, if that is of Gauss's kind. */
  weights?: Vector;
}

/**
 * Gauss points where all is solved at once. Marching takes Radau points, which damp what is stiff and keep
 * a first-kind equation stable; `leaning` ones, further to the right, if its kernel vanishes on the diagonal.
 */
export function schemeOf(kind: 'gauss' | 'radau' | 'leaning', size: number): Scheme {
  if (kind === 'leaning') return { nodes: familyNodes('right-radau', size, 0, 3) };
  const gauss = gaussLegendre(size);
  if (kind === 'gauss') return gauss;
  const nodes = familyNodes('right-radau', size);
  const basis = barycentricBasis(nodes);
  return {
    nodes,
    weights: gauss.nodes.reduce(
      (sum: Vector, x, j) => addScaled(sum, gauss.weights[j], basis.at(x)),
      new Float64Array(size),
    ),
  };
}

/** A panel may not be narrower than this share of its distance from 0: its points must differ in floating point. */
const NARROWEST = 2 ** -42;
const NARROWEST_AT_ZERO = 1e-60;

export function narrowestAt(t: number, length: number): number {
  return Math.max(NARROWEST * t, NARROWEST_AT_ZERO * length);
}

/** One polynomial piece. Its basis belongs to its points as they were rounded, so a tiny panel loses nothing by that. */
export class Panel {
  readonly width: number;
  readonly points: Vector;
  readonly basis: PolynomialBasis;
  /** What has been computed for this panel, which outlives the meshes that it is part of. */
  readonly cache = new Map<object, Map<number, Vector>>();
  private readonly lastCoefficients: Vector[];

  constructor(
    readonly left: number,
    readonly right: number,
    readonly scheme: Scheme,
  ) {
    const width = (this.width = right - left);
    const size = scheme.nodes.length;
    // A point at the right end stands just inside, so that it reads a jump there from the left.
    this.points = scheme.nodes.map((x) => (x === 1 ? right * (1 - 2 ** -50) : left + x * width));
    this.basis = barycentricBasis(this.points.map((t) => (t - left) / width));
    const chebyshev = chebyshevNodes(size);
    this.lastCoefficients = [size - 1, size - 2].map((degree) =>
      chebyshev.reduce(
        (row: Vector, x) =>
          addScaled(row, (2 / size) * Math.cos(degree * Math.acos(2 * x - 1)), this.basis.at(x)),
        new Float64Array(size),
      ),
    );
  }

  /** The size of the last Chebyshev coefficients of the values from `first` on: what the panel fails to resolve. */
  tail(values: Vector, first: number): number {
    const own = values.subarray(first, first + this.points.length);
    const [last, before] = this.lastCoefficients.map((row) =>
      Math.abs(row.reduce((sum, weight, l) => sum + weight * own[l], 0)),
    );
    const rounding = 4e-15 * own.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    return Math.max(0, Math.max(last, before / 2) - rounding);
  }

  remember(owner: object, key: number, compute: () => Vector): Vector {
    const known = this.cache.get(owner) ?? this.cache.set(owner, new Map()).get(owner)!;
    return known.get(key) ?? known.set(key, compute()).get(key)!;
  }
}

export function panelsBetween(knots: readonly number[], scheme: Scheme): Panel[] {
  return knots.slice(1).map((right, j) => new Panel(knots[j], right, scheme));
}

export function knotsOf(panels: readonly Panel[]): number[] {
  return [panels[0].left, ...panels.map(({ right }) => right)];
}
