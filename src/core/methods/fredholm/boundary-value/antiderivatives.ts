import type { PiecewiseSpace } from '../../../discretisation/space';
import { cellAt } from '../../../numerics/approximation/mesh';
import { addScaled, type Vector } from '../../../numerics/linalg/vector';
import { gaussLegendre, type Rule } from '../../../numerics/quadrature/gauss';
import type { BoundaryValue } from '../../../problems/classes/boundary-value';
import { taylorMonomial } from '../../../problems/normal-form/boundary-conditions';

/**
 * u, u′, …, u⁽ⁿ⁾ as affine functions of a spline v = u⁽ⁿ⁾: repeated integrals of v, plus the polynomial that
 * meets the conditions. A row has one entry for each value of v, and a last one for the constant.
 * Points are distances from the left end.
 */
export class Antiderivatives {
  /** The number of values of v. */
  readonly size: number;

  private readonly rule: Rule;
  private readonly basisAtRule: Vector[];
  /** The rows of u, u′, … at the left end. */
  private readonly initial: Vector[];

  constructor(
    private readonly equation: BoundaryValue,
    private readonly space: PiecewiseSpace,
  ) {
    const { order, conditions, domain } = equation;
    this.size = space.size;
    this.rule = gaussLegendre(Math.ceil((space.basis.size + order - 1) / 2));
    this.basisAtRule = Array.from(this.rule.nodes, (x) => space.basis.at(x).slice());
    const shortfalls = conditions.map(({ terms, value }) =>
      terms.reduce(
        (row, { coefficient, derivative, at }) =>
          addScaled(row, -coefficient, this.integral(order - derivative, at - domain[0])),
        new Float64Array(this.size + 1).fill(value, this.size) as Vector,
      ),
    );
    const columns = Array.from(shortfalls[0], (_, j) =>
      equation.polynomialFor(shortfalls.map((row) => row[j])),
    );
    this.initial = conditions.map((_, k) => Float64Array.from(columns, (column) => column[k]));
  }

  /** The row of a derivative at x. The highest one jumps, and at a knot `cell` chooses the side. */
  row(derivative: number, x: number, cell = cellAt(this.space.knots, x)): Vector {
    const { space, equation } = this;
    if (derivative < equation.order)
      return this.initial.reduce(
        (row, start, k) => (k < derivative ? row : addScaled(row, taylorMonomial(x, k - derivative), start)),
        this.integral(equation.order - derivative, x),
      );
    const row = new Float64Array(this.size + 1);
    const [first, local] = space.locate(x, cell);
    row.set(space.basis.at(local), first);
    return row;
  }

  /** The row of ∫₀ˣ (x − s)ᵏ⁻¹/(k − 1)! v(s) ds, which the rule gives exactly. */
  private integral(k: number, x: number): Vector {
    const { knots, basis } = this.space;
    const { nodes, weights } = this.rule;
    const row = new Float64Array(this.size + 1);
    for (let cell = 0; cell < knots.length - 1 && knots[cell] < x; cell++) {
      const [width, reach] = [knots[cell + 1] - knots[cell], x - knots[cell]];
      const part = Math.min(width, reach);
      for (let q = 0; q < nodes.length; q++) {
        const weight = part * weights[q] * taylorMonomial(reach - part * nodes[q], k - 1);
        const values = part === width ? this.basisAtRule[q] : basis.at((nodes[q] * part) / width);
        for (let j = 0; j < basis.size; j++) row[cell * basis.size + j] += weight * values[j];
      }
    }
    return row;
  }
}
