import { denseMatrix, factorLu, solveLu, type LuFactors } from '../../numerics/linalg/dense';
import { newton } from '../../numerics/nonlinear/newton';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { isHighest } from '../../problems/classes/general/traits';
import { argumentsAt } from './grid';
import { finiteSlope } from './window-system';

/** The equations at one point, as functions of the highest derivatives there, with every other field held. */
export class LocalEquations {
  private readonly args: number[][];

  constructor(
    private readonly model: GeneralEquation,
    t: number,
    own: (id: number) => number,
  ) {
    this.args = model.equations.map((formula) => argumentsAt(formula, t, own));
  }

  /** The derivative of each equation by a field. */
  slopesBy(id: number): number[] {
    return this.args.map((_, e) => this.slope(e, id));
  }

  /** The derivative of a lone equation by its unknown's highest derivative. Undefined for a system. */
  pivot(): number | undefined {
    return this.args.length === 1 ? this.slope(0, this.model.fields.findIndex(isHighest)) : undefined;
  }

  /** By unknown, how much its highest derivative moves with a field. ∞ where it is not determined locally. */
  sensitivityTo(id: number): number[] {
    const pivot = this.pivot();
    if (pivot) return [Math.abs(this.slope(0, id) / pivot)];
    const lu = this.factor();
    return lu ? Array.from(solveLu(lu, this.slopesBy(id)), Math.abs) : this.args.map(() => Infinity);
  }

  private slope(e: number, id: number): number {
    const { rows, slopes } = this.model.equations[e];
    const k = rows.indexOf(id);
    return k < 0 ? 0 : finiteSlope(slopes[k]?.(...this.args[e]));
  }

  /** The Jacobian by the highest derivatives. Undefined where it is singular, as in an equation of the first kind. */
  factor(): LuFactors | undefined {
    const { fields, unknowns } = this.model;
    const columns = unknowns.map((_, i) =>
      this.slopesBy(fields.findIndex((field) => isHighest(field) && field.unknown === i)),
    );
    return factorLu(denseMatrix(unknowns.length, (e, i) => columns[i][e]));
  }

  /** `start` holds the highest derivatives that the fields were given with. */
  solve(start: number[]): ArrayLike<number> | undefined {
    const { equations, fields, linear } = this.model;
    const pivot = linear && this.pivot();
    if (pivot) {
      const root = start[0] - equations[0].evaluate(...this.args[0]) / pivot;
      return Number.isFinite(root) ? [root] : undefined;
    }
    const { status, x } = newton(
      (v) => {
        equations.forEach(({ rows }, e) =>
          rows.forEach((id, k) => isHighest(fields[id]) && (this.args[e][2 + k] = v[fields[id].unknown])),
        );
        const residual = Float64Array.from(equations, (formula, e) => formula.evaluate(...this.args[e]));
        const sizes = equations.flatMap(({ slopes }, e) =>
          slopes.map((slope, k) => Math.abs(finiteSlope(slope?.(...this.args[e])) * this.args[e][2 + k])),
        );
        const lu = this.factor();
        return {
          residual,
          scale: Math.max(...sizes, ...residual.map(Math.abs)),
          linearise: () => (rhs) => lu && solveLu(lu, rhs),
        };
      },
      Float64Array.from(start),
      { linear },
    );
    return status === 'converged' ? x : undefined;
  }
}
