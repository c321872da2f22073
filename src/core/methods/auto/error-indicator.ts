import { maxNorm, type Vector } from '../../numerics/linalg/vector';
import type { IntegralField } from '../../problems/classes/general/model';
import { isHighest } from '../../problems/classes/general/traits';
import { once } from '../../support/cache';
import { weightsOf, type PanelMesh } from './grid';
import { LocalEquations } from './local-equations';
import type { Panel } from './panel';
import type { WindowSystem } from './window-system';

/** Next to a point where the solution is unbounded, the tolerance holds from this share of the interval on. */
export const MARGIN = 1e-4;

export interface Indication {
  /** What the panel adds to the error of the solution, relative to max(1, |u|). */
  error: number;
  /** Between its nodes, u is better had from the equation than from the polynomial. */
  iterate: boolean;
}

export interface IndicatorSettings {
  /** max(1, |u|) for each unknown. */
  scales: number[];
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
  { scales, poles, enough = 0 }: IndicatorSettings,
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

  // A share of a density stands for that share of u, which may still be far below its scale.
  const reached = model.outputs.map((id, i) => Math.min(1, maxNorm(grid.values[id]) / scales[i]));
  return panels.map((panel, j) => {
    const first = (firstPanel + j) * size;
    const weight = poleWeight(panel, poles, model.length);
    const errors = model.orders.map((order, i) => {
      const scale =
        order === 0 && weight < 1 ? Math.max(scales[i], leastOn(grid.highest[i], first, size)) : scales[i];
      const integrated = panel.width ** order / scales[i];
      const fromEquation = through[j][i] * integrated;
      const own = panel.tail(grid.highest[i], first) * (order === 0 ? weight / scale : integrated);
      const polynomial = Math.max(own, Math.min(fromEquation, relative[j] * weight * reached[i]));
      // Where u is unbounded the equation gives it at any distance, which no polynomial does.
      const iterate =
        order === 0 &&
        (weight < 1 ? fromEquation * weight < polynomial : fromEquation < polynomial && polynomial > enough);
      return { error: iterate ? Math.min(fromEquation, polynomial) : polynomial, iterate };
    });
    return {
      error: Math.max(...errors.map(({ error }) => error)),
      iterate: errors.some(({ iterate }) => iterate),
    };
  });
}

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
      for (const end = l + size; l < end; l++) mass += Math.abs(weights[l]);
      for (let i = 0; mass > 0 && i < sensitivity.length; i++)
        reach[j][i] = Math.max(reach[j][i], mass * sensitivity[i]);
    }
  };
  system.rows[id].forEach(({ weights }, r) => note(weights, first, sensitivities[r]));
  // While marching, the rows that will read this panel are still to come.
  if (model.initial && field.kind === 'integral' && panels[0].right < model.length) {
    const later = weightsOf(field.operator).at(model.length, panels, grid.nodes.subarray(first));
    note(
      later,
      0,
      sensitivities.at(-1)!.map((factor) => Math.min(factor, 1)),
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
