import { nodesOf, type Expr } from '../../language/syntax';
import { lengthOf } from '../../numerics/approximation/interval';
import { nodesOnRays } from '../../numerics/quadrature/rays';
import type { GeneralEquation } from '../../problems/classes/general/model';
import { isHighest } from '../../problems/classes/general/traits';
import { peaksAmong } from '../../problems/kernel/detail';
import type { Problem } from '../../problems/problem';
import { Failure } from '../../support/failure';
import type { Indication } from './error-indicator';
import type { FieldRow } from './grid';
import { narrowestAt, type Panel } from './panel';
import type { WindowSystem } from './window-system';

/** What one round of solving aims at. */
export interface RefinementGoal {
  /** For each panel's error indicator. */
  target: number;
  /** Errors are relative to |u| or to this, whichever is larger. Default: 1. */
  floor?: number;
  /** For what a panel leaves unresolved of the answer to a generic right side. Without it, none is solved for. */
  probeTarget?: number;
  /** See `WindowSettings`. */
  noise?: number;
  /** Points at which the solution may be unbounded. */
  poles: number[];
  budget: Budget;
  onProgress: (fraction: number) => void;
}

/** Operations that one solve may use in all: of the order of ten seconds. */
export const MOST_OPERATIONS = 3e10;

/** Ends a hopeless solve after a fixed amount of work. */
export class Budget {
  private spent = 0;
  private nodes = nodesOnRays();

  constructor(private readonly most = MOST_OPERATIONS) {}

  get isMostlySpent(): boolean {
    return this.spent > this.most / 3;
  }

  /** Charges for setting a system up. */
  spend({ rows, count, grid: { model } }: WindowSystem): void {
    const known = model.fields.reduce((sum, field) => sum + (field.kind === 'known' ? 300 : 0), 0);
    this.charge(
      count *
        rows.reduce(
          (sum, [row]: (FieldRow | undefined)[]) =>
            sum + (!row ? 0 : row.panel === undefined ? 115 * row.weights.length + 60_000 : 10_000),
          20_000 + known,
        ),
    );
  }

  /** Charges for some Newton steps on it. */
  spendOn({ size, count, grid: { model } }: WindowSystem, steps: number): void {
    // An integral of a lower derivative adds a product of two matrices to the Jacobian.
    const products = model.fields
      .flatMap((field) => (field.kind === 'integral' ? field.density.columns : []))
      .filter((id) => model.fields[id].kind !== 'known' && !isHighest(model.fields[id])).length;
    this.charge(steps * (size ** 3 + 200 * size ** 2 + 6 * products * count ** 2 * size));
  }

  /** Ends the solve before a system is built that could not be factored once. */
  requireRoomFor(size: number): void {
    if (this.spent + size ** 3 > this.most) this.charge(size ** 3);
  }

  private charge(operations: number): void {
    // What quadrature costs depends on the kernel's breaks, and is known only afterwards.
    this.spent += operations + 200 * (nodesOnRays() - this.nodes);
    this.nodes = nodesOnRays();
    if (this.spent > this.most)
      throw new Failure(
        'too-large',
        'The solution has more detail than can be resolved within the limit on work. Shorten the interval, or loosen the tolerance.',
      );
  }
}

/** The charges suit kernels of up to this many parts; empirical. */
const USUAL_PARTS = 40;
/** A Bessel or Mittag-Leffler function counts as this many. */
const DEAR_PARTS = 150;
const isDear = (node: Expr): boolean => node.type === 'call' && /^(bessel|ml)/.test(node.name);

/** A longer kernel makes every entry dearer, and so gets fewer of them. */
export function budgetFor({ equations }: Problem): Budget {
  const parts = equations.flatMap(({ integrals }) =>
    integrals.map(({ kernel }) =>
      nodesOf(kernel).reduce((sum, node) => sum + (isDear(node) ? DEAR_PARTS : 1), 0),
    ),
  );
  return new Budget((MOST_OPERATIONS * USUAL_PARTS) / Math.max(USUAL_PARTS, ...parts));
}

/** The ends and the breaks: where a solution is expected to be singular, if anywhere. */
export function singularPoints({ length, breaks }: GeneralEquation): number[] {
  return [0, ...breaks, length];
}

// As shares of the interval; all empirical.
const AROUND_SINGULARITIES = [1 / 8, 1 / 32, 1 / 128];
const LEAST_FIRST_PANEL = 1e-4;
/** A wider panel is halved, even at a singular point. */
const WIDEST_GRADED = 1 / 6;

/** Away from a narrow cell the panels widen by at most this factor, so that no tail of it falls between two points. */
const WIDENING = 16;

/** The singular points, the ends of the narrow cells, and if `graded` knots that close in on each of those points. */
export function firstKnots(model: GeneralEquation, graded: boolean): number[] {
  const { length, detail } = model;
  const fixed = singularPoints(model);
  const knots = [...fixed];
  const add = (knot: number, room: number): void => {
    if (
      knot > 0 &&
      knot < length &&
      knots.every((other) => Math.abs(other - knot) > Math.max(room, narrowestAt(knot, model)))
    )
      knots.push(knot);
  };
  const cells = detail.toSorted((p, q) => lengthOf(p) - lengthOf(q));
  for (const cell of cells) for (const knot of cell) add(knot, lengthOf(cell) / 4);
  for (const {
    run: [from, to],
  } of peaksAmong(cells, length / WIDENING ** 1.5))
    for (let reach = (WIDENING / 2) * (to - from); reach < length / 4; reach *= WIDENING)
      for (const knot of [from - reach, to + reach]) add(knot, 0.7 * reach);
  if (graded)
    for (const knot of [
      length / 2,
      ...fixed.flatMap((point) =>
        AROUND_SINGULARITIES.flatMap((share) => [point - share * length, point + share * length]),
      ),
    ])
      add(knot, LEAST_FIRST_PANEL * length);
  return knots.sort((p, q) => p - q);
}

/** The knots to add inside a panel: `steps` geometric ones towards a singular end, or else its middle. None if it is too narrow. */
export function cutsOf({ left, right, width }: Panel, model: GeneralEquation, steps: number): number[] {
  const narrowest = narrowestAt(right, model);
  const [atLeft, atRight] = [left, right].map((end) => singularPoints(model).includes(end));
  if (atLeft === atRight || width > WIDEST_GRADED * model.length || steps === 0)
    return width >= 2 * narrowest ? [left + width / 2] : [];
  const distances = Array.from({ length: steps }, (_, k) => width / 4 ** (k + 1)).filter(
    (d) => d >= narrowestAt(atLeft ? left : right, model),
  );
  return atLeft ? distances.map((d) => left + d).reverse() : distances.map((d) => right - d);
}

export function hasSingularKernel({ fields }: GeneralEquation): boolean {
  return fields.some(
    (field) =>
      field.kind !== 'known' && ['log', 'algebraic'].includes(field.operator?.singularity.kind ?? ''),
  );
}

/** A small error that a cut lowers by less than a third is noise, and must not be chased; empirical. */
export const isNoise = ({ error, noise }: Pick<Indication, 'error' | 'noise'>, beforeCut: number): boolean =>
  error < noise && error > 0.7 * beforeCut;
