import { maxNorm } from '../../numerics/linalg/vector';
import type { DerivativeField, GeneralEquation, IntegralField } from '../../problems/classes/general/model';
import { isHighest } from '../../problems/classes/general/traits';
import { perObject } from '../../support/cache';
import { attempt, Failure } from '../../support/failure';
import type { Warning } from '../../support/warning';
import { bulkSize, type Indication } from './error-indicator';
import type { PanelMesh } from './grid';
import { LocalEquations } from './local-equations';
import { singularPoints } from './mesh';
import { isRegularAt } from './poles';
import type { WindowSystem } from './window-system';

/** A solve on one mesh. */
export interface DiscreteSolution {
  grid: PanelMesh;
  indications: Indication[];
  /** Set when all the panels were solved at once. */
  system?: WindowSystem;
  residuals: number[];
  /** Refinement was cut short by the limit on size. */
  exhausted?: boolean;
  /** By panel, what it leaves unresolved of the answer to a right side with no special form. See `./sensitivity.ts`. */
  probed?: number[];
  warnings: Warning[];
}

/** A cordial integral does not vanish with its range, so at 0 integrals are read at this share of the first panel, and at its square. */
const JUST_PAST_ZERO = 1e-15;

const startsRegularly = perObject((model: GeneralEquation) => isRegularAt(model, 0));

/** One unknown at any distance from the left end. */
export function unknownAt({ grid, indications }: DiscreteSolution, unknown: number, t: number): number {
  const { model } = grid;
  if (model.orders[unknown] > 0) {
    const field = model.fields[model.outputs[unknown]] as DerivativeField;
    return grid.valueBy(unknown, grid.rowOf(field, t)).sum;
  }
  // However steeply the solution starts, a regular equation gives its first value outright.
  const isGiven = t === 0 && !!model.initial && startsRegularly(model);
  if (!isGiven && !indications[grid.panelAt(t)].iterate) return grid.interpolate(grid.highest[unknown], t);

  const start = grid.highest.map((v) => grid.interpolate(v, t));
  const known: (number | undefined)[] = [];
  const integralAt = (id: number, field: IntegralField): number => {
    const at = (x: number): number => grid.integralBy(id, grid.rowOf(field, x), x, own).sum;
    if (t > 0 || isGiven) return at(t);
    const [from, to] = field.operator.limits(0);
    const direct = from === to ? undefined : attempt(() => at(0));
    if (typeof direct === 'number') return direct;
    const [near, nearer] = [JUST_PAST_ZERO, JUST_PAST_ZERO ** 2].map((share) => at(share * grid.knots[1]));
    return Math.abs(nearer) < 0.9 * Math.abs(near) ? 0 : nearer;
  };
  const own = (id: number): number => {
    const field = model.fields[id];
    if (field.kind === 'known') return (known[id] ??= field.at(t));
    if (field.kind === 'integral') return (known[id] ??= integralAt(id, field));
    return (known[id] ??= isHighest(field)
      ? start[field.unknown]
      : grid.valueBy(field.unknown, grid.rowOf(field, t)).sum);
  };
  const iterated = attempt(() => new LocalEquations(model, t, own).solve(start));
  if (iterated instanceof Failure && iterated.code !== 'not-finite' && !singularPoints(model).includes(t))
    throw iterated;
  // At a singular point of the data the equation may have no value, though the solution has a limit.
  return (iterated instanceof Failure || !iterated ? start : iterated)[unknown];
}

/** max(1, |u|) for each unknown, away from the poles. */
export function scalesOf(grid: PanelMesh, poles: number[]): number[] {
  return grid.model.outputs.map((id, i) =>
    Math.max(1, grid.model.orders[i] > 0 ? maxNorm(grid.values[id]) : bulkSize(grid, grid.values[id], poles)),
  );
}

export interface Pole {
  at: number;
  unknown: number;
  sign: number;
  /** u grows like distance^−exponent; about 0 for a logarithm. */
  exponent: number;
}

// All empirical.
/** Only beside a panel narrower than this share of the interval is a pole looked for. */
const GRADED_TO_POLE = 1e-6;
/** The least ratio of successive steps in u, and the least step as a share of u. */
const [UNSHRINKING, NOTICEABLE_STEP] = [0.99, 1e-4];

/** The candidates at which an unknown keeps growing, by steps that do not shrink, as the distance shrinks. */
export function polesOf(pass: DiscreteSolution, candidates: number[]): Pole[] {
  const { grid } = pass;
  const { model, panels } = grid;
  return candidates.flatMap((at) =>
    panels
      .filter(
        ({ left, right, width }) => (left === at || right === at) && width < GRADED_TO_POLE * model.length,
      )
      .flatMap(({ left, width }) =>
        model.orders.flatMap((order, unknown): Pole[] => {
          if (order > 0) return [];
          // Only at 0 can the distance be far below the rounding of the interval.
          const step = (left === at ? 1 : -1) * Math.max(20 * width, at === 0 ? 0 : 1e-10 * model.length);
          const [near, middle, far] = [1, 16, 256].map((k) => unknownAt(pass, unknown, at + k * step));
          const growth = (near - middle) / (middle - far);
          const grows =
            growth > UNSHRINKING &&
            Math.abs(near) > Math.abs(far) &&
            Math.abs(near - middle) > NOTICEABLE_STEP * Math.abs(far);
          return grows
            ? [{ at, unknown, sign: Math.sign(near), exponent: Math.log(growth) / Math.log(16) }]
            : [];
        }),
      ),
  );
}
