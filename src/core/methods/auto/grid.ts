import gamma from '@stdlib/math-base-special-gamma';
import { combine } from '../../numerics/approximation/lagrange';
import { cellAt } from '../../numerics/approximation/mesh';
import type { Vector } from '../../numerics/linalg/vector';
import type {
  DerivativeField,
  Formula,
  GeneralEquation,
  IntegralField,
  IntegralOperator,
} from '../../problems/classes/general/model';
import { isFirstKind } from '../../problems/classes/general/traits';
import { perObject } from '../../support/cache';
import { addPowerMoments } from './moments';
import type { Panel } from './panel';
import { pooledZeros } from './vector-pool';
import { OperatorWeights } from './weights';

export const weightsOf = perObject((operator: IntegralOperator) => new OperatorWeights(operator));

/** A field at one point, as a linear function: of the values at the nodes, and of the constants. */
export interface FieldRow {
  weights: Vector;
  /** The node of the first weight. */
  first: number;
  constants?: Vector;
  /** The panel whose state the constants multiply, if that is not the first. */
  panel?: number;
}

const NOTHING = new Float64Array(0);

/** A mesh of panels, with the unknowns and every field of the model at its nodes. */
export class PanelMesh {
  panels: Panel[] = [];
  knots: number[] = [0];
  nodes: Vector = NOTHING;
  /** The highest derivative of each unknown. */
  highest: Vector[];
  /** Each unknown and its lower derivatives at the start. Where they are solved for and carried, those of each further panel follow. */
  constants: Vector;
  values: Vector[];
  /** Of each integral field whose density does not depend on t. */
  densities: Vector[];
  /** All those vectors lie in one store. A march adds a panel at a time, so each has `room` to grow to. */
  private store = NOTHING.buffer;
  private room = 0;
  /** While marching: each unknown and its lower derivatives at the start of each panel, laid out as the constants are. */
  private states: Vector[] = [];
  readonly stateSize: number;
  readonly solvesForStates: boolean;

  constructor(readonly model: GeneralEquation) {
    this.highest = model.unknowns.map(() => this.nodes);
    this.values = model.fields.map(() => this.nodes);
    this.densities = model.fields.map(() => this.nodes);
    this.constants = Float64Array.from(model.initial ?? model.conditions.map(() => 0));
    this.stateSize = this.constants.length;
    this.solvesForStates =
      !model.initial &&
      this.stateSize > 0 &&
      model.orders.every(Number.isInteger) &&
      !isFirstKind(model) &&
      model.fields.every((field) => field.kind !== 'value' || Number.isInteger(field.order));
  }

  /** Puts `panels` in the place of those from `first` on. What is known on the earlier ones stays. */
  replaceFrom(first: number, panels: readonly Panel[]): void {
    this.panels.splice(first, Infinity, ...panels);
    this.knots.splice(first, Infinity, panels[0].left, ...panels.map(({ right }) => right));
    this.states.length = Math.min(this.states.length, first + 1);
    if (this.solvesForStates) this.constants = new Float64Array(this.stateSize * this.panels.length);
    const size = panels[0].points.length;
    const length = this.panels.length * size;
    const isMoved = length > this.room;
    if (isMoved) {
      this.room = (this.model.initial ? 2 : 1) * length;
      this.store = new ArrayBuffer(8 * this.room * (1 + this.highest.length + 2 * this.values.length));
    }
    let count = 0;
    const resized = (old: Vector): Vector => {
      const next = new Float64Array(this.store, 8 * this.room * count++, length);
      if (!isMoved) return next.fill(0, first * size);
      if (first > 0) next.set(old.subarray(0, first * size));
      return next;
    };
    this.nodes = resized(this.nodes);
    [this.highest, this.values, this.densities] = [this.highest, this.values, this.densities].map((all) =>
      all.map(resized),
    );
    panels.forEach((panel, j) => {
      this.nodes.set(panel.points, (first + j) * size);
      this.model.fields.forEach((field, id) => {
        if (field.kind !== 'known') return;
        const values = panel.remember(field, 0, () => panel.sample(field.at));
        for (let l = 0; l < size; l++) this.values[id][(first + j) * size + l] = values[l];
      });
    });
  }

  /** The index of the panel that holds t. A knot belongs to the panel on its right, as step(0) = 1 does. */
  panelAt(t: number): number {
    return cellAt(this.knots, t, 'right');
  }

  /** The piecewise polynomial through some values at the nodes. */
  interpolate(values: Vector, t: number): number {
    const j = this.panelAt(t);
    const { left, width, basis } = this.panels[j];
    return combine(basis, values, j * basis.size, (t - left) / width);
  }

  rowOf(field: DerivativeField | IntegralField, t: number, keep = false): FieldRow {
    if (field.kind === 'integral')
      return { weights: weightsOf(field.operator).at(t, this.panels, this.nodes, keep), first: 0 };
    const { unknown, order, operator, argument } = field;
    const point = argument?.(t) ?? t;
    if (!operator) {
      const j = this.panelAt(point);
      const { left, width, basis } = this.panels[j];
      return { weights: basis.at((point - left) / width).slice(), first: j * basis.size };
    }
    if (
      (this.model.initial || this.solvesForStates) &&
      Number.isInteger(order) &&
      Number.isInteger(this.model.orders[unknown])
    )
      return this.carriedRow(unknown, order, point, this.panelAt(point));
    return {
      weights: weightsOf(operator).at(point, this.panels, this.nodes, keep),
      first: 0,
      constants: this.taylorRow(unknown, order, point),
    };
  }

  /** What each constant adds to a derivative, at some distance from where the constants hold. */
  private taylorRow(unknown: number, order: number, distance: number): Vector {
    const { orders } = this.model;
    let first = 0;
    for (let i = 0; i < unknown; i++) first += Math.ceil(orders[i]);
    const constants = pooledZeros(this.stateSize);
    for (let k = Math.ceil(order); k < orders[unknown]; k++)
      constants[first + k] = k === order ? 1 : distance ** (k - order) / gamma(k - order + 1);
    return constants;
  }

  /**
   * A derivative from the state at the start of its panel. From the start of the interval instead, a solution that
   * has decayed would be the difference of two large numbers, and lose its digits.
   */
  private carriedRow(unknown: number, order: number, t: number, j: number): FieldRow {
    const panel = this.panels[j];
    const { left, right, width, points } = panel;
    const gap = this.model.orders[unknown] - order;
    const [moments, weights] = [pooledZeros(points.length), pooledZeros(points.length)];
    if (t > left) addPowerMoments(moments, 1 / gamma(gap), gap, Math.min(0, t - right), t - left, width, 1);
    panel.writeWeights(moments, weights, 0);
    return {
      weights,
      first: j * points.length,
      constants: this.taylorRow(unknown, order, t - left),
      panel: j,
    };
  }

  /** The rows that give the state at the end of a panel, each with its unknown. */
  endRows(j: number): [unknown: number, row: FieldRow][] {
    return this.model.orders.flatMap((highest, i) =>
      Array.from({ length: Math.ceil(highest) }, (_, order): [number, FieldRow] => [
        i,
        this.carriedRow(i, order, this.panels[j].right, j),
      ]),
    );
  }

  private stateAt(j: number): Vector {
    const { states, constants, stateSize } = this;
    if (this.solvesForStates) return constants.subarray(j * stateSize);
    states[0] = constants;
    for (let k = states.length - 1; k < j; k++)
      states.push(Float64Array.from(this.endRows(k), (each) => this.valueBy(...each).sum));
    return states[j];
  }

  /** A value field from its row, and with it the sum of the sizes of its terms. */
  valueBy(unknown: number, { weights, first, constants, panel }: FieldRow): { sum: number; size: number } {
    const state = panel ? this.stateAt(panel) : this.constants;
    const v = this.highest[unknown];
    let sum = 0;
    let size = 0;
    for (let l = 0; l < weights.length; l++) {
      const term = weights[l] * v[first + l];
      sum += term;
      size += Math.abs(term);
    }
    for (let k = 0; constants && k < constants.length; k++) {
      if (constants[k] === 0) continue;
      sum += constants[k] * state[k];
      size += Math.abs(constants[k] * state[k]);
    }
    return { sum, size };
  }

  /**
   * An integral field from its row, and with it the sum of the sizes of its terms. `own` gives the fields at t.
   * Only the nodes from `from` and before `to` are counted.
   */
  integralBy(
    id: number,
    { weights }: FieldRow,
    t: number,
    own: (id: number) => number,
    from = 0,
    to = weights.length,
  ): { sum: number; size: number } {
    const { density } = this.model.fields[id] as IntegralField;
    const stored = this.densities[id];
    const args = density.hasRow ? argumentsAt(density, t, own) : undefined;
    let sum = 0;
    let size = 0;
    for (let l = from; l < to; l++) {
      if (weights[l] === 0) continue;
      const term = weights[l] * (args ? density.evaluate(...this.atColumn(density, args, l)) : stored[l]);
      sum += term;
      size += Math.abs(term);
    }
    return { sum, size };
  }

  /** Completes the arguments of a density with node l as s. */
  atColumn({ rows, columns }: Formula, args: number[], l: number): number[] {
    args[1] = this.nodes[l];
    for (let k = 0; k < columns.length; k++) args[2 + rows.length + k] = this.values[columns[k]][l];
    return args;
  }
}

/** The arguments of a formula at t, with room for s and its fields. */
export function argumentsAt({ rows, columns }: Formula, t: number, own: (id: number) => number): number[] {
  const args = new Array<number>(2 + rows.length + columns.length);
  args[0] = t;
  for (let k = 1; k < args.length; k++) args[k] = k >= 2 && k < 2 + rows.length ? own(rows[k - 2]) : 0;
  return args;
}
