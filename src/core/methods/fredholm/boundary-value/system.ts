import { PiecewiseSpace } from '../../../discretisation/space';
import { clamp, type RealFunction } from '../../../numerics/approximation/interval';
import { twoSidedMesh } from '../../../numerics/approximation/mesh';
import { denseMatrix, factorLu, solveLu, type DenseMatrix } from '../../../numerics/linalg/dense';
import { addScaled, dot, maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { notFinite } from '../../../numerics/quadrature/integrand';
import { ProductQuadrature } from '../../../numerics/quadrature/product';
import type { BoundaryValue } from '../../../problems/classes/boundary-value';
import { endDistanceOf } from '../../../problems/normal-form/end-distance';
import { Failure } from '../../../support/failure';
import type { Monitor } from '../../descriptor/monitor';
import { Antiderivatives } from './antiderivatives';
import type { ProductScheme } from './scheme';

export interface DerivativeSplines {
  /** u, u′, …, u⁽ⁿ⁾. The last is the iterate: the right side of the equation, applied to the spline. */
  derivatives: RealFunction[];
  /** The spline for u⁽ⁿ⁾ by one cell's own formula, at a distance from the left end. */
  spline: (cell: number, distance: number) => number;
}

/** Collocation for v = u⁽ⁿ⁾, with each product K·u⁽ⁱ⁾ interpolated at the nodes ξ and integrated against g. */
export class ProductSystem {
  /** These three are distances from the left end. */
  readonly knots: number[];
  readonly points: number[];
  private readonly nodes: number[];
  private readonly space: Antiderivatives;
  private readonly quadratures: ProductQuadrature[];

  constructor(
    private readonly equation: BoundaryValue,
    private readonly scheme: ProductScheme,
  ) {
    const { domain, integrals } = equation;
    const knots = twoSidedMesh(domain[1] - domain[0], scheme.cells, scheme.grading);
    const [collocated, interpolated] = [scheme.eta, scheme.xi].map(
      (local) => new PiecewiseSpace(domain, knots, local, false),
    );
    this.knots = knots;
    this.points = [...collocated.distances];
    this.nodes = [...interpolated.distances];
    this.space = new Antiderivatives(equation, collocated);
    this.quadratures = integrals.map(({ g }) => new ProductQuadrature(g, interpolated.basis));
  }

  /** I − A, and what the values of the conditions add to the right side. */
  assemble(monitor?: Monitor): { matrix: DenseMatrix; constants: Vector } {
    const { equation, space, points } = this;
    const n = space.size;
    const matrix = denseMatrix(n);
    const atNodes = equation.integrals.map(({ derivative }) => this.atNodes(derivative, (row) => row));
    const constants = Float64Array.from(points, (x, i) => {
      if (i % 32 === 0) monitor?.progress(i / n);
      const t = this.inDomain(x);
      const row = new Float64Array(n + 1);
      for (const { derivative, coefficient } of equation.local)
        addScaled(row, coefficient.at(endDistanceOf(t, equation.domain)), space.row(derivative, x));
      atNodes.forEach((rows, term) =>
        this.weights(term, t).forEach((weight, q) => addScaled(row, weight, rows[q])),
      );
      for (let j = 0; j < n; j++) matrix.values[i * n + j] = Number(i === j) - row[j];
      return row[n];
    });
    return { matrix, constants };
  }

  solve(monitor: Monitor): DerivativeSplines {
    const { f, domain } = this.equation;
    const { matrix, constants } = monitor.stage('assemble', () => this.assemble(monitor));
    const data = monitor.stage('forcing', () =>
      constants.map((constant, i) => constant + f.at(endDistanceOf(this.inDomain(this.points[i]), domain))),
    );
    const values = monitor.stage('solve', () => {
      const lu = factorLu(matrix);
      return lu && solveLu(lu, data);
    });
    if (!values || !Number.isFinite(maxNorm(values)))
      throw new Failure('singular', 'The collocation equations are singular, or overflow. Use more cells.');
    return this.approximation(Float64Array.of(...values, 1));
  }

  private approximation(affine: Vector): DerivativeSplines {
    const { order, domain, local, integrals, f } = this.equation;
    const lower = Array.from(
      { length: order },
      (_, i): RealFunction =>
        (t) =>
          dot(this.space.row(i, t - domain[0]), affine),
    );
    const atNodes = integrals.map(({ derivative }) =>
      Float64Array.from(this.atNodes(derivative, (row) => dot(row, affine))),
    );
    const iterate = (t: number): number => {
      const place = endDistanceOf(t, domain);
      let total = f.at(place);
      for (const { derivative, coefficient } of local) total += coefficient.at(place) * lower[derivative](t);
      return atNodes.reduce((sum, values, term) => sum + dot(this.weights(term, t), values), total);
    };
    return {
      derivatives: [...lower, iterate],
      spline: (cell, distance) => dot(this.space.row(order, distance, cell), affine),
    };
  }

  private atNodes<T>(derivative: number, use: (row: Vector) => T): T[] {
    return this.nodes.map((x, q) =>
      use(this.space.row(derivative, x, Math.floor(q / this.scheme.xi.length))),
    );
  }

  /** The product weights of g at t, each multiplied by K at its node. */
  private weights(term: number, t: number): Vector {
    const { g, K } = this.equation.integrals[term];
    const moments = new Float64Array(this.nodes.length);
    this.quadratures[term].begin(t, this.equation.domain);
    this.quadratures[term].momentsBetween(this.knots, moments);
    return moments.map((moment, q) => {
      const s = this.inDomain(this.nodes[q]);
      const factor = moment === 0 ? 0 : K(t, s);
      if (!Number.isFinite(factor)) throw notFinite(g, t, s, factor);
      return moment * factor;
    });
  }

  private inDomain(distance: number): number {
    const [a, b] = this.equation.domain;
    return clamp(a + distance, a, b);
  }
}
