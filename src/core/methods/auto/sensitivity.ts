// At an eigenvalue the equations without their data have a solution. The data need not excite it, so a mesh that
// resolves the user's solution may not resolve that one. A right side with no special form does excite it.

import { dot, scale, type Vector } from '../../numerics/linalg/vector';
import { constantUnits, isFirstKind, isHighest, isVolterra } from '../../problems/classes/general/traits';
import { perObject } from '../../support/cache';
import { LocalEquations } from './local-equations';
import type { WindowSystem } from './window-system';

/** The share of the interval that each node stands for. */
function sharesOf({ grid: { panels, nodes, model } }: WindowSystem): Vector {
  const size = panels[0].points.length;
  return nodes.map((_, l) => panels[Math.floor(l / size)].width / size / model.length);
}

/** The map v ↦ J⁻¹Dv, where D is the part of the Jacobian J outside the integrals. For u − Ku it is (I − K)⁻¹. */
const resolventOf = perObject((system: WindowSystem): ((v: Vector) => Vector | undefined) => {
  const { grid, count, size } = system;
  const { model, nodes, values } = grid;
  const solver = system.solver();
  const ids = model.unknowns.map((_, i) =>
    model.fields.findIndex((field) => isHighest(field) && field.unknown === i),
  );
  const slopes = Array.from(nodes, (t, l) => {
    const local = new LocalEquations(model, t, (id) => values[id][l]);
    return ids.map((id) => local.slopesBy(id));
  });
  return (v) => {
    const change = new Float64Array(size);
    slopes.forEach((byUnknown, l) =>
      byUnknown.forEach((column, i) =>
        column.forEach((slope, e) => (change[e * count + l] += slope * v[i * count + l])),
      ),
    );
    return solver(change, 0);
  };
});

/** Smooth, and with no symmetry. */
const genericOn = (system: WindowSystem): Vector =>
  system.vectorOf((i, t) => Math.cos(0.4 + i + (2.1 * t) / system.grid.model.length));

/** By panel, the share of the answer to a generic right side that it leaves unresolved. */
export function probeOf(system: WindowSystem): number[] {
  const { grid, count } = system;
  const answer = resolventOf(system)(genericOn(system));
  const shares = sharesOf(system);
  const parts = grid.highest.map(
    (_, i) => answer?.subarray(i * count, (i + 1) * count) ?? new Float64Array(count),
  );
  const means = parts.map((v) => dot(shares, v.map(Math.abs)));
  return grid.panels.map((panel, j) =>
    Math.max(
      ...parts.map(
        (v, i) => (panel.tail(v, j * panel.points.length) * panel.width) / grid.model.length / means[i] || 0,
      ),
    ),
  );
}

const POWER_STEPS = 4;

/**
 * How much the system magnifies a change in its equations: near 1 for a harmless problem, and unbounded at an
 * eigenvalue. It is the resolvent's spectral radius, by the power method, so no choice of units changes it.
 */
export function amplificationOf(system: WindowSystem): number {
  const { model } = system.grid;
  if (isFirstKind(model)) return firstKindAmplification(system);
  const [resolvent, shares, units] = [resolventOf(system), sharesOf(system), constantUnits(model)];
  const { free } = system;
  const meanOf = (x: Vector): number =>
    x.subarray(0, free).reduce((sum, value, k) => sum + shares[k % system.count] * Math.abs(value), 0);
  const ratios: number[] = [];
  for (let step = 0, x: Vector | undefined = genericOn(system); step < POWER_STEPS; step++) {
    const before = meanOf(x);
    if (before === 0) return ratios.at(-1)!;
    x = resolvent(scale(x, 1 / before));
    if (!x) return Infinity;
    ratios.push(Math.max(meanOf(x), ...units.map((unit, k) => Math.abs(x[free + k]) / unit)));
  }
  return Math.sqrt(ratios.at(-1)! * ratios.at(-2)!);
}

/** With no part outside the integrals: the mean answer to a smooth change, each equation being scaled by its terms. */
function firstKindAmplification(system: WindowSystem): number {
  const { grid, free, count } = system;
  const { model, nodes } = grid; // One whose range moves is as sensitive as a derivative is, and has no eigenvalue to be at.
  if (model.fields.some((field) => field.kind === 'integral' && isVolterra(field.operator, model.length)))
    return 1;
  const [shares, units] = [sharesOf(system), constantUnits(model)];

  const solver = system.solver();
  const sizes = system
    .jacobian()
    .lines()
    .map((row) => row.reduce((sum, value, k) => sum + Math.abs(value) * (k < free ? 1 : units[k - free]), 0));
  const means = model.equations.map((_, e) =>
    shares.reduce((sum, share, l) => sum + share * sizes[e * count + l], 0),
  );
  const answers = [0.7, 7.3].map((frequency) => {
    const change = Float64Array.from(sizes, (own, row) => {
      const [e, t] = [Math.floor(row / count), nodes[row % count] / model.length];
      return (means[e] ?? own) * Math.cos(0.4 + e + (frequency * t * (1 + t)) / 2);
    });
    const answer = solver(change, 0);
    if (!answer) return Infinity;
    // Derivatives may be rough where the unknown itself is not.
    return Math.max(
      ...model.outputs.map((id, i) => {
        const v = answer.subarray(i * count, (i + 1) * count);
        const valueAt = (l: number): number => {
          const row = system.rows[id].at(l);
          return row
            ? (dot(row.weights, v) + dot(row.constants!, answer.subarray(free))) /
                model.length ** model.orders[i]
            : v[l];
        };
        return shares.reduce((sum, share, l) => sum + share * Math.abs(valueAt(l)), 0);
      }),
    );
  });
  return Math.max(...answers);
}
