import { combine } from '../../numerics/approximation/lagrange';
import { maxNorm, type Vector } from '../../numerics/linalg/vector';
import type { GeneralEquation, IntegralField } from '../../problems/classes/general/model';
import { isFirstKind, isHighest } from '../../problems/classes/general/traits';
import { once, perObject } from '../../support/cache';
import { weightsOf, type PanelMesh } from './grid';
import { LocalEquations } from './local-equations';
import type { Panel } from './panel';
import { isRegularAt } from './poles';
import type { WindowSystem } from './window-system';

/** Next to a point where the solution is unbounded, the tolerance holds from this share of the interval on. */
export const MARGIN = 1e-4;

// All empirical.
/** Where u passes through 0, it counts as this share of its largest value on the panel. The check looks closer. */
const DEEPEST_DIP = 1e-4;
/** Noise may reach this share of u, or this share of the terms that cancel to give it. */
const [DATA_NOISE, ROUNDING] = [1e-9, 1e-14];

export interface Indication {
  /** What the panel adds to the error of the solution, relative to max(1, |u|). */
  error: number;
  /** An error below this may be rounding, or noise in the data. */
  noise: number; /** Between its nodes, u is better had from the equation than from the polynomial. */
  iterate: boolean;
}

export interface IndicatorSettings {
  /** See `RefinementGoal`. */
  floor?: number;
  /** Points at which the solution may be unbounded. */
  poles: number[];
  /** A polynomial that errs by less is used as it is, since it is far quicker to evaluate. */
  enough?: number;
}

/**
 * The one place that decides whether a panel is resolved. The last Chebyshev coefficients of each function on it
 * are weighed by how far they can move u: those of a density by the kernel's mass on the panel, those of a
 * derivative of order α by h^α. The constants are empirical; a second solve checks the outcome.
 */
export function indicate(
  system: WindowSystem,
  { floor = 1, poles, enough = 0 }: IndicatorSettings,
): Indication[] {
  const { grid, firstPanel } = system;
  const { model } = grid;
  const panels = grid.panels.slice(firstPanel);
  const size = panels[0].points.length;
  const through = panels.map(() => model.unknowns.map(() => 0));
  const relative = panels.map(() => 0);
  const locals = once(() => localEquationsOf(system));

  model.fields.forEach((field, id) => {
    if (field.kind === 'known' || isHighest(field) || (field.kind === 'value' && !field.argument)) return;
    const reach = reachOf(system, id, sensitivitiesOf(system, id, locals()));
    const samples =
      field.kind === 'value' ? [grid.highest[field.unknown]] : densitySamples(system, id, field);
    const largest = Math.max(...samples.map((values) => bulkSize(grid, values, poles)));
    panels.forEach((panel, j) => {
      const first = (firstPanel + j) * size;
      const tail = Math.max(...samples.map((values) => panel.tail(values, first)));
      if (!(tail > 0) || reach[j].every((mass) => mass === 0)) return;
      reach[j].forEach((mass, i) => (through[j][i] += tail * mass));
      relative[j] += tail / Math.max(largest, ...samples.map((values) => leastOn(values, first, size)));
    });
  });

  // A share of a density stands for that share of the largest u.
  const largest = model.outputs.map((id) =>
    relative.some(Boolean) ? bulkSize(grid, grid.values[id], poles) : 0,
  );
  return panels.map((panel, j) => {
    const first = (firstPanel + j) * size;
    const weight = poleWeight(panel, poles, model.length);
    const errors = model.orders.map((order, i) => {
      const u = grid.values[model.outputs[i]].subarray(first, first + size);
      const most = maxNorm(u);
      const scale = Math.max(
        floor,
        u.every((value) => value * u[0] > 0) ? leastOn(u, 0, size) : 0,
        DEEPEST_DIP * most,
      );
      // Beside a pole, u is no measure of what the panel does to the rest.
      const outside = weight < 1 ? Math.min(scale, Math.max(floor, largest[i])) : scale;
      const integrated = panel.width ** order / outside;
      const rounding = (): number => {
        const r = (j + 1) * size - 1;
        const slopes = locals()[r].slopesBy(
          model.fields.findIndex((field) => isHighest(field) && field.unknown === i),
        );
        return Math.min(
          ...slopes.map((slope, e) => system.terms[e * system.count + r] / Math.abs(slope) || Infinity),
        );
      };
      const fromEquation = through[j][i] * integrated;
      const own = panel.tail(grid.highest[i], first) * (order === 0 ? weight / scale : integrated);
      const polynomial = Math.max(
        own,
        Math.min(fromEquation, relative[j] * weight * (weight < 1 ? 1 : Math.min(1e300, largest[i] / scale))),
      );
      // Where u is unbounded the equation gives it at any distance, which no polynomial does.
      const iterate =
        order === 0 &&
        (weight < 1 ? fromEquation * weight < polynomial : fromEquation < polynomial && polynomial > enough);
      const jump =
        order === 0 && weight === 1
          ? Math.max(...[0, 1].map((side) => jumpAt(grid, i, firstPanel + j + side))) / scale
          : 0;
      const error = Math.max(jump, iterate ? Math.min(fromEquation, polynomial) : polynomial);
      const cancelled = error > enough ? ROUNDING * rounding() * integrated : 0;
      return {
        error,
        noise: Math.max(DATA_NOISE * Math.max(1, most / scale), cancelled < Infinity ? cancelled : 0),
        iterate,
      };
    });
    const worst = errors.reduce((most, each) => (each.error <= most.error ? most : each));
    return {
      ...worst,
      error: Math.max(...errors.map(({ error }) => error)),
      iterate: errors.some(({ iterate }) => iterate),
    };
  });
}

/** Two polynomials that each follow a continuous function differ at their knot by less than this many tails; empirical. */
const USUAL_JUMP = 50;
/** At the start the solution may be as steep as t^0.0005, and its polynomial misses by this many. */
const SINGULAR_JUMP = 1e5;

/** Of a regular Volterra equation with no derivative, whose integrals vanish there. */
const startingValues = perObject((model: GeneralEquation) => {
  const { fields, initial, orders } = model;
  if (
    !initial ||
    orders.some((order) => order > 0) ||
    !isContinuous(model) ||
    !(model.linear || isLocallyLinear(model)) ||
    !isRegularAt(model, 0)
  )
    return undefined;
  return new LocalEquations(model, 0, (id) => (fields[id].kind === 'known' ? fields[id].at(0) : 0)).solve(
    orders,
  );
});

/** Outside its integrals, the equation has the same slope by its unknown at two values of it. */
function isLocallyLinear(model: GeneralEquation): boolean {
  const { fields } = model;
  const [low, high] = [0.3, 1.7].map((u) =>
    new LocalEquations(model, model.length, (id) => (fields[id].kind === 'value' ? u : 1)).pivot(),
  );
  return low !== undefined && low === high;
}

/**
 * What an unknown jumps by at a knot, beyond what its two panels' own errors explain. Away from the breaks it is
 * continuous, so a jump shows a layer between the knot and the nearest point, or a panel too wide to feel its neighbour.
 */
function jumpAt({ model, panels, highest }: PanelMesh, unknown: number, knot: number): number {
  if (knot === 0) {
    const jump = (startingValues(model)?.[unknown] ?? NaN) - combine(panels[0].basis, highest[unknown], 0, 0);
    return (
      Math.max(
        0,
        Math.abs(jump) -
          SINGULAR_JUMP * panels[0].tail(highest[unknown], 0) -
          1e-13 * maxNorm(highest[unknown].subarray(0, 1)),
      ) || 0
    );
  }
  if (knot === panels.length || !isContinuous(model) || model.breaks.includes(panels[knot].left)) return 0;
  const [v, size] = [highest[unknown], panels[0].points.length];
  const [before, after] = [1, 0].map((end) => combine(panels[knot - end].basis, v, (knot - end) * size, end));
  const tails = panels[knot - 1].tail(v, (knot - 1) * size) + panels[knot].tail(v, knot * size);
  return Math.max(0, Math.abs(after - before) - USUAL_JUMP * tails - 1e-13 * Math.abs(before));
}

/** An integral smooths, but an equation of the first kind or an argument such as t/2 can carry a jump to another point. */
const isContinuous = perObject(
  (model: GeneralEquation) =>
    !isFirstKind(model) && model.fields.every((field) => field.kind !== 'value' || !field.argument),
);

/** Less than 1 within the margin of a pole, in proportion to the distance. */
function poleWeight({ left, right }: Panel, poles: number[], length: number): number {
  return Math.min(1, ...poles.map((pole) => Math.max(right - pole, pole - left) / (MARGIN * length)));
}

function leastOn(values: Vector, first: number, size: number): number {
  let least = Infinity;
  for (let l = first; l < first + size; l++) least = Math.min(least, Math.abs(values[l]));
  return least;
}

/** The largest size at the nodes that are not next to a pole. */
export function bulkSize({ nodes, model }: PanelMesh, values: Vector, poles: number[]): number {
  let largest = 0;
  for (let l = 0; l < values.length; l++) {
    let isClear = !(Math.abs(values[l]) <= largest);
    for (let k = 0; isClear && k < poles.length; k++)
      isClear = Math.abs(nodes[l] - poles[k]) > 1e-2 * model.length;
    if (isClear) largest = Math.max(largest, Math.abs(values[l]));
  }
  return largest;
}

function localEquationsOf({ grid: { model, values, nodes }, first }: WindowSystem): LocalEquations[] {
  const locals: LocalEquations[] = [];
  for (let l = first; l < nodes.length; l++)
    locals.push(new LocalEquations(model, nodes[l], (id) => values[id][l]));
  return locals;
}

/** By node and unknown: how much the highest derivative moves with a field. */
function sensitivitiesOf(
  { grid: { model } }: WindowSystem,
  id: number,
  locals: LocalEquations[],
): number[][] {
  // A field inside another integral, or in a condition, is taken to count in full.
  const isTop = model.equations.some(({ rows }) => rows.includes(id));
  return locals.map((local) => (isTop ? local.sensitivityTo(id) : model.unknowns.map(() => 1)));
}

/** By panel and unknown: the most that a unit change of a field's input on the panel moves the highest derivative. */
function reachOf(system: WindowSystem, id: number, sensitivities: number[][]): number[][] {
  const { grid, first, firstPanel } = system;
  const { model } = grid;
  const field = model.fields[id];
  const panels = grid.panels.slice(firstPanel);
  const size = panels[0].points.length;
  const reach = panels.map(() => model.unknowns.map(() => 0));
  const note = (weights: Vector, offset: number, sensitivity: number[]): void => {
    for (let j = 0, l = offset; j < reach.length; j++) {
      let mass = 0;
      if (l < 0 || l >= weights.length) l += size;
      else for (const end = l + size; l < end; l++) mass += Math.abs(weights[l]);
      for (let i = 0; mass > 0 && i < sensitivity.length; i++)
        reach[j][i] = Math.max(reach[j][i], mass * sensitivity[i]);
    }
  };
  system.rows[id].forEach((row, r) => note(row.weights, first - row.first, sensitivities[r]));
  // While marching, the rows that will read this panel are still to come.
  if (model.initial && field.kind === 'integral' && panels[0].right < model.length) {
    const later = weightsOf(field.operator).at(model.length, panels, grid.nodes.subarray(first));
    // A ridge off the diagonal may put all its mass here, from a row that is neither this one nor the last.
    const { magnitude, detail } = field.operator.integrand;
    const share =
      detail?.().ofRow || field.operator.singularity.elsewhere ? 1 : panels[0].width / model.length;
    later[0] = Math.max(
      Math.abs(later[0]),
      share * magnitude - later.reduce((sum, weight) => sum + Math.abs(weight), 0),
    );
    const factors = sensitivities.at(-1)!;
    note(
      later,
      0,
      factors.map((factor) => (factor < Infinity ? factor : 1 / magnitude)),
    );
  }
  if (model.initial && field.kind === 'value') reach[0] = reach[0].map((mass) => Math.max(mass, 1));
  return reach;
}

/** A density at the nodes: once, or for a few t if it depends on t. */
function densitySamples(system: WindowSystem, id: number, { density }: IntegralField): Vector[] {
  const { grid, count } = system;
  if (!density.hasRow) return [grid.densities[id]];
  return [0, count >> 1, count - 1].map((r) => {
    const args = system.argumentsAt(density, r);
    return grid.nodes.map((_, l) => density.evaluate(...grid.atColumn(density, args, l)) || 0);
  });
}
