import { Cell } from '../../discretisation/space';
import type { RealFunction } from '../../numerics/approximation/interval';
import { barycentricBasis, type PolynomialBasis } from '../../numerics/approximation/lagrange';
import { chebyshevNodes, familyNodes } from '../../numerics/approximation/nodes';
import { addScaled, type Vector } from '../../numerics/linalg/vector';
import { gaussLegendre } from '../../numerics/quadrature/gauss';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { perObject } from '../../support/cache';
import { addRuleMoments } from './moments';

/** The collocation points of a panel, on [0, 1]. */
export interface CollocationPoints {
  nodes: Vector;
  /** The weights of their quadrature rule, if that is of Gauss's kind. */
  weights?: Vector;
}

type SchemeKind = 'gauss' | 'radau' | 'leaning';
const schemes = new Map<string, CollocationPoints>();

/**
 * Gauss points where all is solved at once. Marching takes Radau points, which damp what is stiff and keep
 * a first-kind equation stable; `leaning` ones, further to the right, if its kernel vanishes on the diagonal.
 */
export function collocationPoints(kind: SchemeKind, size: number): CollocationPoints {
  const key = `${kind} ${size}`;
  return schemes.get(key) ?? schemes.set(key, newScheme(kind, size)).get(key)!;
}

function newScheme(kind: SchemeKind, size: number): CollocationPoints {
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
/** At 0 it is a share of the domain, and must leave a graded rule room below it, which a power does not need. */
const NARROWEST_AT_ZERO = { graded: 1e-60, power: 1e-140 };

export function narrowestAt(t: number, { length, fields }: GeneralEquation): number {
  const arePowers = fields.every(
    (field) => field.kind === 'known' || !field.operator || field.operator.power,
  );
  return Math.max(NARROWEST * t, NARROWEST_AT_ZERO[arePowers ? 'power' : 'graded'] * length);
}

/** The Lagrange basis of some points of [0, 1], and the maps from values there to coefficients. */
interface Tables {
  basis: PolynomialBasis;
  /** Two rows, which give the last Chebyshev coefficient and the one before. */
  chebyshev: Vector;
  /** Row l holds the Legendre coefficients of member l of the basis. */
  legendre: Vector;
}

function tablesOf(points: Vector): Tables {
  const size = points.length;
  const basis = barycentricBasis(points);
  const chebyshev = new Float64Array(2 * size);
  chebyshevNodes(size).forEach((x) => {
    const values = basis.at(x);
    for (let k = 0; k < 2; k++) {
      const factor = (2 / size) * Math.cos((size - 1 - k) * Math.acos(2 * x - 1));
      for (let l = 0; l < size; l++) chebyshev[k * size + l] += factor * values[l];
    }
  });
  const { nodes, weights } = gaussLegendre(size);
  const terms = new Float64Array(size * size);
  nodes.forEach((x, j) => basis.at(x).forEach((value, l) => (terms[l * size + j] = weights[j] * value)));
  const legendre = new Float64Array((size + 3) * size);
  for (let at = 0; at < size * size; at += size) {
    const rule = { distances: nodes, terms: terms.subarray(at), count: size };
    addRuleMoments(legendre.subarray(at, at + size), rule, -1, 2);
    for (let n = 0; n < size; n++) legendre[at + n] *= 2 * n + 1;
  }
  return { basis, chebyshev, legendre };
}

const sharedTables = perObject(({ nodes }: CollocationPoints) => tablesOf(nodes));
/** Within this many widths of 0, rounding moves a panel's points too little to matter. */
const NEAR_ZERO = 8;

/** One polynomial piece. Its basis belongs to its points as they were rounded, so a tiny panel loses nothing by that. */
export class Panel extends Cell {
  /** What has been computed for this panel, which outlives the meshes that it is part of. */
  private cache?: Map<object, Map<number, number[]>>;
  private readonly tables: Tables;

  constructor(
    left: number,
    right: number,
    readonly scheme: CollocationPoints,
  ) {
    const width = right - left;
    const { nodes } = scheme;
    const points = new Float64Array(nodes.length);
    // A point at the right end stands just inside, so that it reads a jump there from the left.
    for (let l = 0; l < nodes.length; l++)
      points[l] = nodes[l] === 1 ? right * (1 - 2 ** -50) : left + nodes[l] * width;
    const tables =
      right <= NEAR_ZERO * width ? sharedTables(scheme) : tablesOf(points.map((t) => (t - left) / width));
    super(left, right, points, tables.basis);
    this.tables = tables;
  }

  /** The size of the last Chebyshev coefficients of the values from `first` on: what the panel fails to resolve. */
  tail(values: Vector, first: number): number {
    const { chebyshev } = this.tables;
    const size = this.points.length;
    let [last, before, largest] = [0, 0, 0];
    for (let l = 0; l < size; l++) {
      last += chebyshev[l] * values[first + l];
      before += chebyshev[size + l] * values[first + l];
      largest = Math.max(largest, Math.abs(values[first + l]));
    }
    return Math.max(0, Math.max(Math.abs(last), Math.abs(before) / 2) - 4e-15 * largest);
  }

  /** Writes the weight of each point from `first` on, given a kernel's Legendre moments on the panel. */
  writeWeights(moments: Vector, out: Vector, first: number): void {
    const { legendre } = this.tables;
    const size = moments.length;
    // Four sums at a time, since one alone waits on its own additions. The table ends in rows of zeros for that.
    for (let l = 0; l < size; l += 4) {
      // prettier-ignore
      let p = 0, q = 0, r = 0, s = 0;
      for (let n = 0, at = l * size; n < size; n++, at++) {
        const moment = moments[n];
        p += legendre[at] * moment;
        q += legendre[at + size] * moment;
        r += legendre[at + 2 * size] * moment;
        s += legendre[at + 3 * size] * moment;
      }
      out[first + l] = p;
      if (l + 1 < size) out[first + l + 1] = q;
      if (l + 2 < size) out[first + l + 2] = r;
      if (l + 3 < size) out[first + l + 3] = s;
    }
  }

  sample(f: RealFunction): number[] {
    const values: number[] = [];
    for (let l = 0; l < this.points.length; l++) values.push(f(this.points[l]));
    return values;
  }

  remember(owner: object, key: number, compute: () => number[]): number[] {
    const cache = (this.cache ??= new Map<object, Map<number, number[]>>());
    const known = cache.get(owner) ?? cache.set(owner, new Map()).get(owner)!;
    return known.get(key) ?? known.set(key, compute()).get(key)!;
  }
}

export function panelsBetween(knots: readonly number[], scheme: CollocationPoints): Panel[] {
  return knots.slice(1).map((right, j) => new Panel(knots[j], right, scheme));
}
