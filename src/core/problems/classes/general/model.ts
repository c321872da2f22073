import type { Interval, RealFunction } from '../../../numerics/approximation/interval';
import type { SurveyedIntegrand } from '../../../numerics/quadrature/integrand';
import type { Singularity } from '../../kernel/singularity';
import type { KnownFunction } from '../../normal-form/known-function';

// An equation as a graph of fields: functions of one variable, each computed from earlier ones.
// The variable is the distance from the left end of the user's domain.

/** g ↦ ∫ k(t, s) g(s) ds between limits that depend on t. */
export interface IntegralOperator {
  integrand: SurveyedIntegrand;
  singularity: Singularity;
  /** From and to, in either order. */
  limits: (t: number) => Interval;
  /** If the kernel is a multiple of |t − s|^degree: its factors for s before t and after t. */
  power?: { degree: number; before: number; after: number };
  /** On a panel no wider than this, the kernel needs no grading towards the diagonal. */
  plainWidth?: number;
  /** The kernel's `frequencyBound` in s, if it has one. */
  frequency?: number;
}

/** A function of [t, s, the `rows` fields at t, the `columns` fields at s]. */
export interface Formula {
  rows: number[];
  columns: number[];
  /** It depends on t, or on a field at t. */
  hasRow: boolean;
  evaluate: (...args: number[]) => number;
  /** The derivative by each field, in the same order; undefined for a known one. */
  slopes: (Formula['evaluate'] | undefined)[];
}

export interface KnownField {
  kind: 'known';
  at: RealFunction;
  /** See `frequencyBound`. */ frequency: number;
  isSmoothAt: KnownFunction['isSmoothAt'];
}

/** D^order of an unknown, at `argument` if that is not the variable itself. */
export interface DerivativeField {
  kind: 'value';
  unknown: number;
  order: number;
  argument?: RealFunction;
  /** J^γ, which gives it from the unknown's highest derivative. Undefined if it is that derivative. */
  operator?: IntegralOperator;
}

export interface IntegralField {
  kind: 'integral';
  operator: IntegralOperator;
  density: Formula;
}

export type Field = KnownField | DerivativeField | IntegralField;

/**
 * What is solved for is v = D^α u, the highest derivative of each unknown, with the constants of
 *   u = Σ cₖ tᵏ/k! + J^α v,   k < ⌈α⌉.
 */
export interface GeneralEquation {
  start: number;
  length: number;
  variable: string;
  unknowns: string[];
  /** α for each unknown. */
  orders: number[];
  fields: Field[];
  /** Each must vanish: the equations everywhere, the conditions once. */
  equations: Formula[];
  conditions: Formula[];
  /** For each unknown, the field of u itself. */
  outputs: number[];
  linear: boolean;
  /** One equation c·u(t) + Σ ∫ k(t − s) g(u(s)) ds = f(t), with a constant c. Such an operator is compact. */
  compact: boolean;
  /** If nothing at t depends on what comes after t: the constants, which the conditions then give at once. */
  initial?: number[];
  /** Nothing at t depends on what comes before t. */
  isBackward: boolean;
  /** Its variable is minus the user's. See `placeOf`. */
  isMirrored?: boolean;
  /** The interior points where the formulas break. */
  breaks: number[];
  /** Cells on each of which a dozen samples show all that some formula does. They may overlap. */
  detail: Interval[];
  /** The search for those was finished. */
  isSearched: boolean;
  /** v and the constants of the user's guess. */
  guess?: { highest: RealFunction[]; constants: number[] };
}
