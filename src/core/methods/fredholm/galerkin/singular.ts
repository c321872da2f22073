import { clamp } from '../../../numerics/approximation/interval';
import type { PolynomialBasis } from '../../../numerics/approximation/lagrange';
import { roughnessAtZero } from '../../../numerics/approximation/regularity';
import type { LinearEquation } from '../../../problems/classes/linear-fredholm';
import { tidyExponent, type Singularity } from '../../../problems/kernel/singularity';

/** d^power·(log d)^logs, with d the distance to an end of the domain as a share of its length. */
export interface SingularTerm {
  power: number;
  logs: number;
}

export const MOST_TERMS = 6;
/** More than this at each end are seldom independent enough to help; empirical. */
const MOST_CHOSEN = 4;

/**
 * The terms that the kernel puts into a solution at each end, the roughest first. With |t − s|^(γ−1), and γ = 1
 * for the logarithm, K takes dᵝ to d^(β+γ), and adds a logarithm whenever that power is a whole number.
 */
export function singularTerms({ kind, exponent }: Singularity): SingularTerm[] {
  if (kind !== 'log' && kind !== 'algebraic') return [];
  const terms = new Map<string, SingularTerm>();
  for (let j = 1, most = 0; j <= MOST_TERMS + 1; j++) {
    const isWhole = Number.isInteger(tidyExponent(j * (1 - exponent)));
    if (isWhole) most++;
    for (let i = 0; i <= MOST_TERMS; i++) {
      const power = tidyExponent(i + j * (1 - exponent));
      for (let logs = Number(isWhole); logs <= most; logs++) terms.set(`${power} ${logs}`, { power, logs });
    }
  }
  return [...terms.values()].sort((p, q) => p.power - q.power || q.logs - p.logs);
}

/** The first `count` terms; without a count, those outside H², which order 2 in L² needs. */
export function chosenTerms({ source }: LinearEquation, count?: number): SingularTerm[] {
  const terms = singularTerms(source.singularity);
  return terms.slice(0, count ?? Math.min(MOST_CHOSEN, terms.filter(({ power }) => power <= 1.5).length));
}

/** Each term at the left end of [0, 1] and then at the right one. */
export function singularFunctions(terms: readonly SingularTerm[]): PolynomialBasis {
  const values = new Float64Array(2 * terms.length);
  return {
    size: values.length,
    at(x) {
      for (let end = 0; end < 2; end++) {
        const d = clamp(end ? 1 - x : x, 0, 1);
        const log = d > 0 ? Math.log(d) : 0;
        for (let k = 0; k < terms.length; k++) {
          const { power, logs } = terms[k];
          let value = power === 1 ? d : d ** power;
          for (let m = 0; m < logs; m++) value *= log;
          values[2 * k + end] = value;
        }
      }
      return values;
    },
  };
}

/**
 * The order in the maximum norm, up to logarithms: 2, or the least power of the kernel's or of f's that the
 * space leaves out. A power β between 1 and 2 that it holds has a tail spread over the whole interval, so its
 * coefficient also fits the smooth part, and that leaves h^max(β, 3 − β) at the end. The order in L² stays 2.
 */
export function orderWith(equation: LinearEquation, held: readonly SingularTerm[]): number | undefined {
  const { source, domain, kernel, f } = equation;
  if (source.breaks.length > 0 || (source.singularity.elsewhere && kernel.roughEnds > 0)) return undefined;
  const [a, b] = domain;
  const missing = singularTerms(source.singularity)[held.length]?.power ?? 2;
  const ofData = [(d: number) => f(a + d), (d: number) => f(b - d)]
    .map((side) => roughnessAtZero(side, b - a))
    .filter((rough) => rough < missing - 0.05 && held.every(({ power }) => Math.abs(power - rough) > 0.1));
  const spread = held.map(({ power }) => Math.max(power, 3 - power));
  return Math.min(2, missing, ...spread, ...ofData);
}

/** The order that one application of K adds to the error of a projection. */
export function iterationGainOf({ kind, exponent }: Singularity): number {
  return kind === 'smooth' || kind === 'kink' ? 2 : Math.min(2, 1 - exponent);
}
