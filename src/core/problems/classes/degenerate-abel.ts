import { sum } from '../../language/build';
import { probePoints, type RealFunction } from '../../numerics/approximation/interval';
import { knownFunction, numeric, requireBounded } from '../normal-form/known-function';
import { equationClass, Objection } from '../problem';
import { shifted } from '../rewrite/shift';
import { objectionToLinear } from './first-kind';
import { fromStartToT, notVolterra } from './initial-value';
import { isValueAt } from './second-kind';
import { shiftedSetting } from './volterra';
import { volterraTerms } from './volterra/term';

/** p(t)·u(t) + ∫₀ᵗ h(t, s)·(t − s)^(α−1)·u(s) ds = f(t) on [0, length], where p may vanish on a whole interval. */
export interface DegenerateAbel {
  start: number;
  length: number;
  variable: string;
  alpha: number;
  p: RealFunction;
  h: (t: number, s: number) => number;
  f: RealFunction;
  /** h is a number. */
  hasConstantFactor: boolean;
}

export const asDegenerateAbel = equationClass((problem): DegenerateAbel | Objection => {
  const objection = objectionToLinear(problem);
  if (objection) return objection;
  const [{ local, integrals, data }] = problem.equations;
  const [t, s] = problem.letters;
  if (local.some(({ core }) => !isValueAt(core, 't')))
    return new Objection(
      `Outside the integral, the unknown must appear as a multiple of ${problem.unknowns[0]}(${t}).`,
    );
  const causal = integrals.flatMap((term) => fromStartToT(term, problem) ?? []);
  if (causal.length < integrals.length) return notVolterra(problem);

  const [start] = problem.domain;
  const setting = shiftedSetting(problem);
  const kernel = numeric(shifted(sum(causal.map((term) => term.kernel)), start), setting);
  const [term, ...others] = volterraTerms(0, kernel, causal[0].density, problem.unknowns, setting);
  if (others.length > 0 || !term.isProduct || term.nu < 0 || term.lambda > 0)
    return new Objection(`Needs a kernel h·(${t} − ${s})^(α−1) with 0 < α ≤ 1, and h smooth and bounded.`);

  const h = (x: number, y: number): number => term.factor(x, y, x - y);
  const values = probePoints(setting.domain, 97).flatMap((x) => probePoints([0, x], 11).map((y) => h(x, y)));
  const coefficient = shifted(sum(local.map((each) => each.coefficient)), start);
  const p = requireBounded(
    knownFunction(coefficient, 'The coefficient', setting),
    'The coefficient',
    setting,
  );
  return {
    start,
    length: setting.domain[1],
    variable: t,
    alpha: 1 - term.nu,
    p: p.at,
    h,
    f: knownFunction(shifted(data, start), 'The right side', setting).at,
    hasConstantFactor:
      !term.hasBreaks && values.every((value) => Math.abs(value - values[0]) <= 1e-11 * Math.abs(values[0])),
  };
});
