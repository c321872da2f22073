import { pairsOf } from '../../../numerics/approximation/interval';
import { barycentricBasis, combine } from '../../../numerics/approximation/lagrange';
import { familyNodes, type GaussFamily } from '../../../numerics/approximation/nodes';
import { denseMatrix, factorLu, solveLu, type DenseMatrix } from '../../../numerics/linalg/dense';
import { addScaled, dot, maxNorm, type Vector } from '../../../numerics/linalg/vector';
import type { SystemState } from '../../../numerics/nonlinear/newton';
import { familyRule } from '../../../numerics/quadrature/interpolatory';
import type { RectangleEquation } from '../../../problems/plane/rectangle/equation';
import type { RectangleTerm, Surface } from '../../../problems/plane/rectangle/kernel';
import type { Monitor } from '../../descriptor/monitor';
import { requireFiniteIntegrand } from './cells';

/** The Gauss–Jacobi rule of one direction, rescaled to end at t. */
interface Line {
  t: number;
  points: Vector;
  offsets: Vector;
  /** With the power divided out again, so that they apply to the whole kernel. */
  weights: Vector;
  /** The Lagrange polynomials at each point. */
  basis: Vector[];
}

/** One term's quadrature at one point. The weights hold the kernel, and the first direction runs fastest. */
interface Quadrature {
  term: RectangleTerm;
  across: Line;
  along: Line;
  weights: Vector;
}

/** Collocation at the products of Jacobi nodes, for the values U there; x runs fastest. Chen and Tang (2009), (2.18). */
export interface TensorSystem {
  /** The nodes of each direction. */
  axes: Vector[];
  nodes: [number, number][];
  data: Vector;
  state: (U: Vector) => SystemState;
  /** A, the derivative of the integrals at U. */
  integralMatrix(U: Vector): DenseMatrix;
  polynomial(U: Vector): Surface;
  residualAt(U: Vector, x: number, y: number): number;
  /** The quadrature points of the first term at a node. */
  samplesOf: (node: number) => [number, number][];
}

/** A node at the end of a rule is read this far before it, where kernel and power have the limit of their quotient. */
const JUST_BEFORE = 1e-30;

export function tensorSystem(
  { domain, terms, g }: RectangleEquation,
  degree: number,
  family: GaussFamily,
  monitor: Monitor,
): TensorSystem {
  const size = degree + 1;
  // A kernel that vanishes on the diagonal would push the nodes away from the far end.
  const unit = [0, 1].map((k) =>
    familyNodes(family, size, -Math.max(0, ...terms.map(({ lines }) => lines[k] ?? 0))),
  );
  const bases = unit.map((nodes) => barycentricBasis(nodes));
  const axes = domain.map(([a, b], k) => unit[k].map((v) => a + v * (b - a)));
  const share = (k: number, t: number): number => (t - domain[k][0]) / (domain[k][1] - domain[k][0]);
  const nodes = pairsOf(axes[0], axes[1]);

  const lineAt = (term: RectangleTerm, k: number, t: number): Line => {
    const exponent = term.lines[k] ?? 0;
    const rule = familyRule(family, size, -exponent, 0);
    const length = t - domain[k][0];
    const gaps = rule.nodes.map((v) => Math.max(JUST_BEFORE, 1 - v));
    const points = rule.nodes.map((v) => domain[k][0] + length * v);
    return {
      t,
      points,
      offsets: gaps.map((gap) => length * gap),
      weights: rule.weights.map((w, m) => w * length * gaps[m] ** exponent),
      basis: Array.from(points, (point) => bases[k].at(share(k, point)).slice()),
    };
  };
  const quadratureOf = (term: RectangleTerm, across: Line, along: Line): Quadrature[] => {
    if (across.t === domain[0][0] || along.t === domain[1][0]) return [];
    const outer = term.outer(across.t, along.t);
    const weights = new Float64Array(size * size).map((_, at) => {
      const [m, n] = [at % size, Math.floor(at / size)];
      const kernel = term.kernel(
        across.t,
        along.t,
        across.points[m],
        along.points[n],
        across.offsets[m],
        along.offsets[n],
      );
      return outer * across.weights[m] * along.weights[n] * kernel;
    });
    return [{ term, across, along, weights: requireFiniteIntegrand(weights) }];
  };
  const rows = monitor.stage('assemble', () => {
    const lines = terms.map((term) => axes.map((axis, k) => Array.from(axis, (t) => lineAt(term, k, t))));
    return nodes.map((_, at) =>
      terms.flatMap((term, k) =>
        quadratureOf(term, lines[k][0][at % size], lines[k][1][Math.floor(at / size)]),
      ),
    );
  });
  const data = monitor.stage('forcing', () => Float64Array.from(nodes, ([x, y]) => g(x, y)));

  const slicesOf = (U: Vector): Vector[] =>
    Array.from(axes[1], (_, l) => U.subarray(l * size, (l + 1) * size));
  /** The weights times a function of the polynomial's values, which are found one direction at a time. */
  const weighted = (
    { term, across, along, weights }: Quadrature,
    slices: Vector[],
    of: 'density' | 'slope',
  ): Vector => {
    const out = weights.slice();
    const slice = new Float64Array(size);
    for (let n = 0; n < size; n++) {
      slice.fill(0);
      for (let l = 0; l < size; l++) addScaled(slice, along.basis[n][l], slices[l]);
      for (let m = 0; m < size; m++)
        out[n * size + m] *= term[of](
          across.t,
          along.t,
          across.points[m],
          along.points[n],
          dot(across.basis[m], slice),
        );
    }
    return out;
  };
  const integral = (row: Quadrature[], slices: Vector[]): number =>
    row.reduce((sum, each) => weighted(each, slices, 'density').reduce((p, q) => p + q, sum), 0);

  const integralMatrix = (U: Vector): DenseMatrix => {
    const A = denseMatrix(nodes.length);
    const [slices, slice] = [slicesOf(U), new Float64Array(size)];
    rows.forEach((row, i) => {
      const out = slicesOf(A.values.subarray(i * nodes.length));
      for (const each of row) {
        const slopes = weighted(each, slices, 'slope');
        for (let n = 0; n < size; n++) {
          slice.fill(0);
          for (let m = 0; m < size; m++) addScaled(slice, slopes[n * size + m], each.across.basis[m]);
          for (let l = 0; l < size; l++) addScaled(out[l], each.along.basis[n][l], slice);
        }
      }
    });
    return A;
  };
  const polynomial = (U: Vector): Surface => {
    const slices = slicesOf(U);
    return (x, y) => {
      const across = bases[0].at(share(0, x));
      return combine(
        bases[1],
        slices.map((slice) => dot(across, slice)),
        0,
        share(1, y),
      );
    };
  };
  return {
    axes,
    nodes,
    data,
    integralMatrix,
    polynomial,
    state(U) {
      const slices = slicesOf(U);
      const integrals = Float64Array.from(rows, (row) => integral(row, slices));
      return {
        residual: U.map((value, i) => value - data[i] - integrals[i]),
        scale: maxNorm(data) + maxNorm(integrals),
        linearise() {
          const { size: n, values } = integralMatrix(U);
          const lu = factorLu(denseMatrix(n, (i, j) => Number(i === j) - values[i * n + j]));
          return (rhs) => lu && solveLu(lu, rhs);
        },
      };
    },
    residualAt(U, x, y) {
      const row = terms.flatMap((term) => quadratureOf(term, lineAt(term, 0, x), lineAt(term, 1, y)));
      return polynomial(U)(x, y) - g(x, y) - integral(row, slicesOf(U));
    },
    samplesOf: (node) =>
      rows[node].slice(0, 1).flatMap(({ across, along }) => pairsOf(across.points, along.points)),
  };
}
