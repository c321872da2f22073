import { forcingAt } from '../../../discretisation/nodal/system';
import { thresholdOf } from '../../../discretisation/truncation';
import type { RealFunction } from '../../../numerics/approximation/interval';
import { combine, type PolynomialBasis } from '../../../numerics/approximation/lagrange';
import { tabulated } from '../../../numerics/approximation/tabulate';
import { dropBelow } from '../../../numerics/compression/threshold';
import { BorderedSystem } from '../../../numerics/linalg/formats/bordered';
import { addScaled, type Vector } from '../../../numerics/linalg/vector';
import { assembleGalerkin } from '../../../numerics/wavelets/galerkin';
import { imagesAtPoints } from '../../../numerics/wavelets/images';
import { supportsBefore } from '../../../numerics/wavelets/multiwavelet';
import { LINEAR, toOrthonormal, waveletSum } from '../../../numerics/wavelets/orthonormal';
import { imagesOf, type LinearEquation } from '../../../problems/classes/linear-fredholm';
import type { Monitor } from '../../descriptor/monitor';
import { InnerProductRule, NEAR_CELLS } from './grid';
import { galerkinBandFactor, galerkinPattern, type Basis, type GalerkinOptions } from './options';
import { chosenTerms, singularFunctions, type SingularTerm } from './singular';
import { orthonormalTails, type Tail } from './tails';

/**
 * The Galerkin equations on V ⊕ Uₙ. A solution is held by its coefficients for the singular functions v and
 * then for the wavelets w.
 *
 * The equations that are assembled test with the tails v − Pv. Testing with v itself gives the same equations,
 * but only after a cancellation that costs a factor 8 in accuracy with each level. The trial functions are
 * the whole v, so that truncation touches only the smooth part of the solution.
 */
export class GalerkinDiscretisation {
  readonly options: GalerkinOptions & { a: number };
  readonly terms: SingularTerm[];
  readonly functions: PolynomialBasis;
  readonly tails: Tail[];
  readonly grid: InnerProductRule;
  /** Of the wavelets’ block, the entries that a threshold dropped. */
  dropped = 0;
  /** G[p][i] = ⟨wᵢ, vₚ⟩. */
  private readonly G: Vector[];
  private readonly assembled: BorderedSystem[] = [];
  private readonly systems = new Map<string, BorderedSystem>();

  constructor(
    readonly equation: LinearEquation,
    requested: GalerkinOptions,
    monitor: Monitor,
  ) {
    const { source, domain } = equation;
    const options = (this.options = { ...requested, a: galerkinBandFactor(requested, equation) });
    const grid = (this.grid = new InnerProductRule(domain, options.level, source.breaks));
    this.terms = chosenTerms(equation, options.singular);
    const functions = (this.functions = singularFunctions(this.terms));
    const f = forcingAt({ ...source, f: equation.f }, grid.t, monitor);
    const { given, tails } = monitor.stage('assemble', () => {
      const sampled = columnsOf(Array.from(grid.x, (x) => functions.at(x).slice()));
      return { given: sampled, tails: orthonormalTails(grid, sampled) };
    });
    this.tails = tails;
    this.G = this.mixed(given).map((v) => grid.coefficients(v));
    this.assembled[options.level] = monitor.stage('assemble', () => this.assemble(given, f, monitor));
  }

  /** The equations of a level, with its own truncation and its own tails. */
  system(basis: Basis, level = this.options.level): BorderedSystem {
    const key = `${basis} ${level}`;
    if (!this.systems.has(key)) {
      const G = this.G.map((g) => g.subarray(0, 2 << level));
      const assembled = this.assembledOn(level);
      this.systems.set(key, basis === 'tails' ? assembled.withTrialsTaken(G) : assembled.withTestsAdded(G));
    }
    return this.systems.get(key)!;
  }

  /** The coefficients of the same function, on any level, in another basis. */
  convert(x: Vector, from: Basis, to: Basis): Vector {
    const converted = x.slice();
    const sign = Number(to === 'tails') - Number(from === 'tails');
    this.G.forEach((g, p) => addScaled(converted.subarray(this.G.length), sign * x[p], g));
    return converted;
  }

  /** The coefficients of the given singular functions in a solution. */
  singularCoefficients(x: Vector): Vector {
    const sum = new Float64Array(this.functions.size);
    this.tails.forEach(({ mix }, p) => addScaled(sum, x[p], mix));
    return sum;
  }

  /** The singular and the piecewise linear part of a solution, and their sum. */
  expand(x: Vector): Record<'singular' | 'linear' | 'whole', RealFunction> {
    const [a, b] = this.equation.domain;
    const coefficients = this.singularCoefficients(x);
    const pieces = waveletSum(x.subarray(this.tails.length));
    const singular = (t: number): number => combine(this.functions, coefficients, 0, (t - a) / (b - a));
    const linear = (t: number): number => pieces((t - a) / (b - a));
    return { singular, linear, whole: (t) => singular(t) + linear(t) };
  }

  /** A coarser level's tail is the finer one's, and the wavelets in between. */
  private assembledOn(level: number): BorderedSystem {
    return (this.assembled[level] ??= this.assembledOn(level + 1)
      .withTestsAdded(this.G.map((g) => g.slice(0, 4 << level).fill(0, 0, 2 << level)))
      .restricted(galerkinPattern({ ...this.options, level })));
  }

  private mixed(given: Vector[]): Vector[] {
    return this.tails.map(({ mix }) =>
      given.reduce((sum, v, q) => addScaled(sum, mix[q], v), new Float64Array(this.grid.x.length)),
    );
  }

  private assemble(given: Vector[], f: Vector, monitor: Monitor): BorderedSystem {
    const { grid, tails, equation, options } = this;
    const block = assembleGalerkin(equation, galerkinPattern(options), (done) => monitor.progress(done));
    const threshold = thresholdOf(options);
    if (threshold !== undefined) this.dropped = block.stored - dropBelow(block, threshold, true);
    const images = this.mixed(this.singularImages().map((Kv, q) => addScaled(given[q].slice(), -1, Kv)));
    const tested = (g: Vector): number[] => tails.map(({ values }) => grid.inner(values, g));
    const corner = images.map((image) => tested(grid.tail(image)));
    return new BorderedSystem(
      this.tailRows().map((row, p) => Float64Array.from([...corner.map((column) => column[p]), ...row])),
      images.map((image) => grid.coefficients(image)),
      block,
      Float64Array.from([...tested(grid.tail(f)), ...grid.coefficients(f)]),
    );
  }

  /** Kv at the nodes. Away from the ends it is smooth, and a fine grid reads it from a table. */
  private singularImages(): Vector[] {
    const { grid, functions, equation } = this;
    const compute = imagesOf(equation.kernel, equation.domain, functions);
    const known = new Map<number, Vector>();
    const imagesAt = (t: number): Vector => known.get(t) ?? known.set(t, compute(t)).get(t)!;
    const last = 2 ** grid.level - 1;
    const isFar = (cell: number): boolean => Math.min(cell, last - cell) >= 2 * NEAR_CELLS;
    return Array.from({ length: functions.size }, (_, q) => {
      const table = tabulated((t) => imagesAt(t)[q], equation.domain);
      return grid.t.map((t, k) => (isFar(grid.cells[k]) ? table(t) : imagesAt(t)[q]));
    });
  }

  /** −⟨v − Pv, Kw⟩. On each cell a tail has two vanishing moments, so it meets only the wavelets that the finest rows keep. */
  private tailRows(): Vector[] {
    const { grid, tails, equation, options } = this;
    if (tails.length === 0) return [];
    const pattern = galerkinPattern(options);
    const runs = pattern.newRuns();
    const imagesAt = imagesAtPoints(equation.kernel, equation.domain, LINEAR, options.level);
    const rows = tails.map(() => new Float64Array(pattern.size));
    grid.t.forEach((t, node) => {
      pattern.runs(options.level, grid.cells[node] >> 1, runs);
      const images = imagesAt(t, runs);
      rows.forEach((row, p) => {
        const weight = grid.weights[node] * tails[p].values[node];
        for (let c = 0; c <= options.level; c++) {
          const end = 2 * (supportsBefore(c) + runs[2 * c + 1]);
          for (let k = 2 * (supportsBefore(c) + runs[2 * c]); k < end; k++) row[k] -= weight * images[k];
        }
      });
    });
    return rows.map((row) => toOrthonormal(row));
  }
}

function columnsOf(rows: Vector[]): Vector[] {
  return Array.from(rows[0], (_, q) => Float64Array.from(rows, (row) => row[q]));
}
