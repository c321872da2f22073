import { denseMatrix, factorLu, solveLu, type LuFactors } from '../../numerics/dense';
import { newton } from '../../numerics/newton';
import type { Vector } from '../../numerics/vector';
import type { Model } from '../../problems/general/model';
import { argumentsAt, isHighest } from './grid';
import { finite } from './system';

/** The equations at one point, as functions of the highest derivatives there, with every other field held. */
export class LocalEquations {
  private readonly args: number[][];

  constructor(
    private readonly model: Model,
    t: number,
    own: (id: number) => number,
  ) {
    this.args = model.equations.map((formula) => argumentsAt(formula, t, own));
  }

  /** The derivative of each equation by a field. */
  slopesBy(id: number): number[] {
    return this.model.equations.map(({ rows, slopes }, e) =>
      rows.includes(id) ? finite(slopes[rows.indexOf(id)]?.(...this.args[e])) : 0,
    );
  }

  /** The Jacobian by the highest derivatives. Undefined where it is singular, as in an equation of the first kind. */
  factor(): LuFactors | undefined {
    const { fields, unknowns } = this.model;
    const columns = unknowns.map((_, i) =>
      this.slopesBy(fields.findIndex((field) => isHighest(field) && field.unknown === i)),
    );
    return factorLu(denseMatrix(unknowns.length, (e, i) => columns[i][e]));
  }

  solve(start: Vector): Vector | undefined {
    const { equations, fields, linear } = this.model;
    const { status, x } = newton(
      (v) => {
        equations.forEach(({ rows }, e) =>
          rows.forEach((id, k) => isHighest(fields[id]) && (this.args[e][2 + k] = v[fields[id].unknown])),
        );
        const residual = Float64Array.from(equations, (formula, e) => formula.evaluate(...this.args[e]));
        const sizes = equations.flatMap(({ slopes }, e) =>
          slopes.map((slope, k) => Math.abs(finite(slope?.(...this.args[e])) * this.args[e][2 + k])),
        );
        const lu = this.factor();
        return {
          residual,
          scale: Math.max(...sizes, ...residual.map(Math.abs)),
          linearise: () => (rhs) => lu && solveLu(lu, rhs),
        };
      },
      start,
      { linear },
    );
    return status === 'converged' ? x : undefined;
  }
}
