import { DenseMatrix, factorLu, solveLu } from '../../numerics/linalg/dense';
import { addScaled, dot, maxNorm, scale, type Vector } from '../../numerics/linalg/vector';
import type { LinearSolver, SystemState } from '../../numerics/nonlinear/newton';
import type { Formula, IntegralField } from '../../problems/classes/general/model';
import { constantUnits, isHighest } from '../../problems/classes/general/traits';
import { argumentsAt, type FieldRow, type PanelMesh } from './grid';
import { pooledZeros } from './vector-pool';

/**
 * The collocation equations on the last panels of a grid: one panel when marching, and otherwise all of them,
 * with the conditions. Its unknowns are each highest derivative at those nodes, and then the free constants.
 */
export class WindowSystem {
  /** The first node of the window, and the number of its nodes. */
  readonly first: number;
  readonly count: number;
  readonly size: number;
  /** Where the constants begin among the unknowns. */
  readonly free: number;
  /** Each must equal the next constant after the first panel's: the state is continuous. */
  private readonly joins: [unknown: number, row: FieldRow][];
  /** By field, a row for each node of the window. */
  readonly rows: FieldRow[][];
  /** By field and node, the size of the terms that its value is the sum of. */
  private readonly sizes: Vector[];
  /** By integral field and node, what the panels before the window add, where the window cannot change that. */
  private readonly histories: { sum: number; size: number }[][];
  /** What the grid now holds. No vector of unknowns is modified once it has been loaded. */
  private loaded?: Vector;
  private strength = 1;
  private factored?: LinearSolver;
  /** By equation, the size of the terms that cancel in it at the last state. Their rounding is in proportion. */
  terms: Vector = new Float64Array(0);

  constructor(
    readonly grid: PanelMesh,
    readonly firstPanel: number,
  ) {
    const { model, nodes, panels } = grid;
    this.first = firstPanel * panels[0].points.length;
    this.count = nodes.length - this.first;
    this.free = this.count * model.unknowns.length;
    this.size = this.free + (model.initial ? 0 : grid.constants.length);
    this.joins = grid.solvesForStates ? panels.slice(1).flatMap((_, j) => grid.endRows(j)) : [];
    const points: number[] = [];
    for (let l = this.first; l < nodes.length; l++) points.push(nodes[l]);
    this.rows = model.fields.map((field) => {
      if (field.kind === 'known' || isHighest(field)) return [];
      const isFixed =
        field.kind === 'value' &&
        points.every((t) => field.argument && field.argument(t) === field.argument(points[0]));
      const fixed = isFixed ? grid.rowOf(field, points[0]) : undefined;
      return points.map((t) => fixed ?? grid.rowOf(field, t, !model.initial));
    });
    this.sizes = model.fields.map(() => pooledZeros(this.count));
    this.histories = model.fields.map((field, id) =>
      field.kind === 'integral' && !field.density.hasRow && this.first > 0
        ? this.rows[id].map((row) => grid.integralBy(id, row, 0, () => 0, 0, this.first))
        : [],
    );
  }

  /** The unknowns, from a formula for each highest derivative. */
  vectorOf(highest: (unknown: number, t: number) => number, constants: ArrayLike<number> = []): Vector {
    const { first, count, free, grid } = this;
    const x = new Float64Array(this.size);
    for (let k = 0; k < x.length; k++)
      x[k] =
        k < free
          ? highest(Math.floor(k / count), grid.nodes[first + (k % count)])
          : (constants[k - free] ?? 0);
    this.joins.forEach(([unknown, { weights, first: from, constants: shares, panel }], k) => {
      const state = x.subarray(free + panel! * grid.stateSize);
      x[free + grid.stateSize + k] = dot(weights, x.subarray(unknown * count + from)) + dot(shares!, state);
    });
    return x;
  }

  /** Writes x and all that follows from it into the grid. Every integral is multiplied by `strength`. */
  load(x: Vector, strength = 1): void {
    const { grid, first, count } = this;
    const { model, values, highest, nodes } = grid;
    if (x === this.loaded && strength === this.strength) return;
    this.loaded = x;
    this.strength = strength;
    for (let i = 0; i < highest.length; i++)
      for (let r = 0; r < count; r++) highest[i][first + r] = x[i * count + r];
    if (!model.initial) grid.constants.set(x.subarray(highest.length * count));
    model.fields.forEach((field, id) => {
      if (field.kind === 'known') return;
      if (field.kind === 'integral' && !field.density.hasRow) {
        const args = argumentsAt(field.density, 0, () => 0);
        for (let l = first; l < nodes.length; l++)
          grid.densities[id][l] = field.density.evaluate(...grid.atColumn(field.density, args, l));
      }
      for (let r = 0, l = first; r < count; r++, l++) {
        if (field.kind === 'value') {
          const own = highest[field.unknown][l];
          const value = isHighest(field) ? undefined : grid.valueBy(field.unknown, this.rows[id][r]);
          values[id][l] = value?.sum ?? own;
          this.sizes[id][r] = value?.size ?? Math.abs(own);
        } else if (strength === 0) {
          values[id][l] = this.sizes[id][r] = 0;
        } else {
          const history = this.histories[id].at(r);
          const own = (other: number): number => values[other][l];
          const { sum, size } = grid.integralBy(id, this.rows[id][r], nodes[l], own, history ? first : 0);
          values[id][l] = strength * (sum + (history?.sum ?? 0));
          this.sizes[id][r] = strength * (size + (history?.size ?? 0));
        }
      }
    });
  }

  state(x: Vector, strength = 1): SystemState {
    this.load(x, strength);
    const residual = pooledZeros(this.size);
    const all = (this.terms = pooledZeros(this.size));
    let largest = 0;
    this.forEachEquation((formula, r, row) => {
      const args = this.argumentsAt(formula, r);
      residual[row] = formula.evaluate(...args);
      let terms = 0;
      for (let k = 0; k < formula.rows.length; k++)
        terms += Math.abs(finiteSlope(formula.slopes[k]?.(...args))) * this.sizes[formula.rows[k]][r];
      largest = Math.max(largest, (all[row] = terms + Math.abs(residual[row])));
    });
    this.joins.forEach((join, k) => {
      const row = this.size - this.joins.length + k;
      const { sum, size } = this.grid.valueBy(...join);
      residual[row] = sum - x[row];
      largest = Math.max(largest, (all[row] = size + Math.abs(x[row])));
    });
    const linearise = (): LinearSolver => {
      if (!this.factored || !this.grid.model.linear) this.load(x, strength);
      return this.solver();
    };
    return { residual, scale: largest, linearise };
  }

  /** Solves with the Jacobian at what was last loaded. */
  solver(): LinearSolver {
    return this.factored && this.grid.model.linear ? this.factored : (this.factored = this.factor());
  }

  /** Equations and conditions have units of their own, which must not decide the pivots: so the rows are scaled alike. */
  private factor(): LinearSolver {
    const matrix = this.jacobian();
    const { model } = this.grid;
    if (model.equations.length + model.conditions.length === 1) {
      const lu = factorLu(matrix);
      return (rhs) => lu && solveLu(lu, rhs);
    }
    const units = constantUnits(model);
    const { free } = this;
    const factors = Float64Array.from(matrix.lines(), (row) => {
      let largest = maxNorm(row.subarray(0, free));
      for (let k = free; k < row.length; k++)
        largest = Math.max(largest, Math.abs(row[k]) * units[(k - free) % units.length]);
      const factor = largest > 1e-300 ? 2 ** -Math.round(Math.log2(largest)) : 1;
      return (scale(row, factor), factor);
    });
    const lu = factorLu(matrix);
    return (rhs) =>
      lu &&
      solveLu(
        lu,
        rhs.map((value, row) => value * factors[row]),
      );
  }

  /** The Jacobian at what was last loaded. */
  jacobian(): DenseMatrix {
    const { size } = this;
    const matrix = new DenseMatrix(size, size, pooledZeros(size * size));
    const gradients = new Map<number, Vector[]>();
    this.forEachEquation((formula, r, row) => {
      const args = this.argumentsAt(formula, r);
      const out = matrix.values.subarray(row * size, (row + 1) * size);
      for (let k = 0; k < formula.rows.length; k++)
        this.addGradient(formula.rows[k], r, finiteSlope(formula.slopes[k]?.(...args)), out, gradients);
    });
    this.joins.forEach(([unknown, row], k) => {
      const at = size - this.joins.length + k;
      this.addValueGradient(unknown, row, 1, matrix.row(at));
      matrix.row(at)[at] = -1;
    });
    return matrix;
  }

  argumentsAt(formula: Formula, r: number): number[] {
    const { nodes, values } = this.grid;
    return argumentsAt(formula, nodes[this.first + r], (id) => values[id][this.first + r]);
  }

  /** A condition holds only fields that do not vary, so it is read at the first node. */
  private forEachEquation(visit: (formula: Formula, r: number, row: number) => void): void {
    const { equations, conditions } = this.grid.model;
    equations.forEach((formula, e) => {
      for (let r = 0; r < this.count; r++) visit(formula, r, e * this.count + r);
    });
    conditions.forEach((formula, c) => visit(formula, 0, equations.length * this.count + c));
  }

  /** Adds `factor` times the gradient of a field at node r. `cache` keeps what integrals read again and again. */
  private addGradient(
    id: number,
    r: number,
    factor: number,
    out: Vector,
    cache: Map<number, Vector[]>,
  ): void {
    const { grid, count } = this;
    const field = grid.model.fields[id];
    if (factor === 0 || field.kind === 'known') return;
    if (field.kind === 'integral')
      return this.addIntegralGradient(id, field, r, factor * this.strength, out, cache);
    if (isHighest(field)) return void (out[field.unknown * count + r] += factor);
    this.addValueGradient(field.unknown, this.rows[id][r], factor, out);
  }

  private addValueGradient(
    unknown: number,
    { weights, constants, first: from, panel = 0 }: FieldRow,
    factor: number,
    out: Vector,
  ): void {
    const { grid, first, count } = this;
    for (let l = Math.max(first, from), at = unknown * count - first; l < from + weights.length; l++)
      out[at + l] += factor * weights[l - from];
    if (constants && !grid.model.initial)
      addScaled(
        out.subarray(this.free + panel * grid.stateSize).subarray(0, constants.length),
        factor,
        constants,
      );
  }

  private addIntegralGradient(
    id: number,
    { density }: IntegralField,
    r: number,
    factor: number,
    out: Vector,
    cache: Map<number, Vector[]>,
  ): void {
    const { grid, first, count } = this;
    const { rows, columns, slopes } = density;
    const { weights } = this.rows[id][r];
    let args: number[] | undefined;
    const slopeAt = (k: number, l: number): number =>
      finiteSlope(slopes[k]!(...grid.atColumn(density, (args ??= this.argumentsAt(density, r)), l)));
    rows.forEach((input, k) => {
      if (slopes[k])
        this.addGradient(
          input,
          r,
          factor * weights.reduce((sum, w, l) => sum + (w && w * slopeAt(k, l)), 0),
          out,
          cache,
        );
    });
    columns.forEach((input, c) => {
      const k = rows.length + c;
      if (!slopes[k]) return;
      const field = grid.model.fields[input];
      const key = -1 - (id * grid.model.fields.length + c);
      let slope = cache.get(key)?.[0];
      if (!slope) {
        slope = pooledZeros(count);
        for (let l = 0; l < count; l++)
          if (!density.hasRow || weights[first + l] !== 0) slope[l] = slopeAt(k, first + l);
        if (!density.hasRow) cache.set(key, [slope]);
      }
      if (isHighest(field)) {
        for (let l = 0, at = field.unknown * count; l < count; l++)
          out[at + l] += factor * weights[first + l] * slope[l];
        return;
      }
      if (!cache.has(input)) {
        const gradients = Array.from({ length: count }, () => new Float64Array(this.size));
        gradients.forEach((gradient, l) => this.addGradient(input, l, 1, gradient, cache));
        cache.set(input, gradients);
      }
      cache
        .get(input)!
        .forEach(
          (gradient, l) =>
            weights[first + l] !== 0 && addScaled(out, factor * weights[first + l] * slope[l], gradient),
        );
    });
  }
}

/** An infinite slope, as of √u at 0, would stop an iteration at a point that it only passes through. */
export const finiteSlope = (slope: number | undefined): number =>
  slope !== undefined && Number.isFinite(slope) ? slope : 0;
