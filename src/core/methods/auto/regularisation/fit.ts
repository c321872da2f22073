import {
  freedom,
  regularised,
  residualNorm,
  singularSystemOf,
  type SingularSystem,
} from '../../../discretisation/regularisation/spectrum';
import { clamp, compositeNodes, type RealFunction } from '../../../numerics/approximation/interval';
import { combine, lagrangeBasis } from '../../../numerics/approximation/lagrange';
import { combination, thinSvd } from '../../../numerics/linalg/svd';
import { addScaled, dot, type Vector } from '../../../numerics/linalg/vector';
import { gaussLegendre } from '../../../numerics/quadrature/gauss';
import { ProductQuadrature } from '../../../numerics/quadrature/product';
import type { FirstKind } from '../../../problems/classes/first-kind';
import { Failure } from '../../../support/failure';

const RULE = gaussLegendre(8);
const PANEL = lagrangeBasis(RULE.nodes);
/** A longer table is averaged in groups, which keeps what it knows of the smooth components. */
const MOST_ROWS = 600;
const FEWEST_SAMPLES = 5;

/**
 * Member k of a basis of [0, 1] in which the norm of the coefficients is equivalent to that of H². Cosines alone
 * would flatten the solution at the ends, so two polynomials carry its slopes there.
 */
function mode(k: number, x: number): number {
  if (k < 3) return (2 * x - 1) ** k;
  return Math.cos((k - 2) * Math.PI * x) / (k - 2) ** 2;
}

/** Least squares for a first-kind equation, with a penalty on the solution's size, slope and curvature. */
export class SmoothFit {
  readonly spectrum: SingularSystem;
  readonly rows: Vector[];
  private readonly data: Vector;
  private readonly panels: number;
  /** Each mode at the nodes. It is their piecewise interpolant that is integrated, and evaluated. */
  private readonly modes: Vector[];

  constructor(
    private readonly equation: FirstKind,
    readonly size: number,
  ) {
    const { domain, kernel, f } = equation;
    this.panels = Math.ceil(size / 2);
    const nodes = compositeNodes([0, 1], this.panels, RULE.nodes);
    this.modes = Array.from({ length: size }, (_, k) => nodes.map((x) => mode(k, x)));
    const quadrature = new ProductQuadrature(kernel, PANEL);
    const moments = new Float64Array(nodes.length);
    const groups = this.observations();
    this.rows = groups.map(({ points, weight }) => {
      const sum = new Float64Array(nodes.length);
      for (const t of points) {
        quadrature.begin(t, domain);
        quadrature.moments((domain[1] - domain[0]) / this.panels, 0, this.panels, moments);
        addScaled(sum, weight, moments);
      }
      return Float64Array.from(this.modes, (values) => dot(sum, values));
    });
    this.data = Float64Array.from(groups, ({ points, weight }) =>
      points.reduce((b, t) => b + weight * f(t), 0),
    );
    this.spectrum = singularSystemOf(thinSvd(this.rows), this.data);
  }

  /** The weights make every residual a root mean square over the samples, or over the domain. */
  private observations(): { points: number[]; weight: number }[] {
    const { samples, domain } = this.equation;
    if (!samples) {
      const cells = Math.ceil(this.size / 4);
      return Array.from(compositeNodes(domain, cells, RULE.nodes), (t, i) => ({
        points: [t],
        weight: Math.sqrt(RULE.weights[i % PANEL.size] / cells),
      }));
    }
    if (samples.length < FEWEST_SAMPLES)
      throw new Failure(
        'ill-posed',
        `This equation of the first kind is ill-posed, and telling its data from their noise needs at least ${FEWEST_SAMPLES} rows of the table inside the domain.`,
      );
    const stride = Math.ceil(samples.length / MOST_ROWS);
    return Array.from({ length: Math.ceil(samples.length / stride) }, (_, i) => {
      const points = samples.slice(i * stride, (i + 1) * stride);
      return { points, weight: 1 / Math.sqrt(points.length * samples.length) };
    });
  }

  private toUnit(t: number): number {
    const [a, b] = this.equation.domain;
    return (t - a) / (b - a);
  }

  nodalValues(alpha: number): Vector {
    return combination(this.modes, regularised(this.spectrum, alpha), this.modes[0].length);
  }

  solutionAt(alpha: number): RealFunction {
    const values = this.nodalValues(alpha);
    return (t) => {
      const x = this.toUnit(t) * this.panels;
      const panel = clamp(Math.floor(x), 0, this.panels - 1);
      return combine(PANEL, values, panel * PANEL.size, x - panel);
    };
  }

  /** The correlation of each residual with the next: near 0 for noise, and near 1 for a misfit. */
  residualCorrelation(alpha: number): number {
    const x = regularised(this.spectrum, alpha);
    const r = this.data.map((b, i) => dot(this.rows[i], x) - b);
    return dot(r.subarray(1), r) / dot(r, r);
  }

  /**
   * The standard deviation of the error at a point, if the residual is white noise and the components that the
   * data do not fix, those of the null space included, are as large as the ones that they do.
   */
  deviation(alpha: number): RealFunction {
    const { spectrum } = this;
    const x = regularised(spectrum, alpha);
    const taken = freedom(spectrum, alpha);
    const signal = dot(x, x) / taken;
    const noise = residualNorm(spectrum, alpha) ** 2 / Math.max(1, spectrum.count - taken);
    return (t) => {
      const modes = x.map((_, k) => mode(k, this.toUnit(t)));
      let variance = signal * dot(modes, modes);
      spectrum.sigma.forEach((s, j) => {
        const [gain, lost] = [s / (s * s + alpha), alpha / (s * s + alpha)];
        variance += dot(modes, spectrum.right[j]) ** 2 * (noise * gain ** 2 - signal * (1 - lost ** 2));
      });
      return Math.sqrt(Math.max(0, variance));
    };
  }
}
