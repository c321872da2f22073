// The coupled system (K + λ₂)v − √λ₁ x = h, √λ₁ v + (K + λ₂)x = 0, on one line. It is the real and the imaginary
// part of (K + λ₂ + i√λ₁)(v + ix) = h, and is factored in that form, for half the work.
import { factorComplexBand } from '../../../numerics/linalg/banded';
import { denseMatrix, factorLu, solveLu } from '../../../numerics/linalg/dense';
import { RowMatrix, type Run } from '../../../numerics/linalg/formats/row-matrix';
import { maxNorm, scale, type Vector } from '../../../numerics/linalg/vector';
import { valuesFromCoefficients } from '../../../numerics/wavelets/pyramid';
import { nodalKernel, thirdPoints, type BlurAxis } from '../../../problems/applications/image/gaussian';
import { Failure } from '../../../support/failure';
import {
  keptEntries,
  WAVELET,
  waveletFunctionals,
  waveletIdentity,
  waveletKernel,
  type BlurTruncation,
} from './multiscale';

/** From h at the nodes to v and x = (Kv − h)/√λ₁ there. */
export type LineSolver = (h: Vector) => { v: Vector; x: Vector };

export interface CoupledSystem {
  entries: number;
  factor(lambda1: number, lambda2: number): LineSolver;
}

/** An open edge is continued by this many σ. */
const MARGIN = 3;

/** The cells added at each end. A line that is shorter than σ holds too little to continue, and is mirrored. */
export function marginOf({ cells, sigma, edges }: BlurAxis): number {
  return edges === 'open' && sigma <= 1 ? Math.ceil(MARGIN * sigma * cells) : 0;
}

/** With a truncation it is solved in the wavelet basis, and else in the nodal basis of the same space, where K is a band. */
export function coupledSystem(axis: BlurAxis, truncation?: BlurTruncation): CoupledSystem {
  const margin = marginOf(axis);
  const cells = axis.cells + 2 * margin;
  const K = nodalKernel({ ...axis, cells, sigma: (axis.sigma * axis.cells) / cells });
  const system = truncation ? waveletSystem(K, axis, truncation) : nodalSystem(K);
  if (axis.edges === 'dark') return system;
  return {
    entries: system.entries,
    factor(lambda1, lambda2) {
      const solver = keepingConstants(system.factor(lambda1, lambda2), lambda1, lambda2);
      return margin > 0 ? withOpenEnds(solver, axis.cells, 2 * margin) : solver;
    },
  };
}

function singular(): never {
  throw new Failure('singular', 'The coupled system is singular in double precision. Raise λ₁.');
}

function nodalSystem(K: RowMatrix): CoupledSystem {
  return {
    entries: K.stored,
    factor(lambda1, lambda2) {
      const root = Float64Array.of(Math.sqrt(lambda1));
      const shifted = K.lines.map((values, i) =>
        lambda2 === 0 ? values : values.with(i - K.firsts[i], values[i - K.firsts[i]] + lambda2),
      );
      const diagonal = RowMatrix.ofRuns(K.lines.map((_, first) => ({ first, values: root })));
      const solve = factorComplexBand(new RowMatrix(shifted, K.firsts), diagonal) ?? singular();
      return (h) => {
        const { re: v, im: x } = solve(h);
        return { v, x };
      };
    },
  };
}

/** System (7.6) of the paper. Elimination fills the dropped entries in, so it is factored as a full matrix. */
function waveletSystem(
  nodal: RowMatrix,
  { cells, sigma }: BlurAxis,
  truncation: BlurTruncation,
): CoupledSystem {
  const size = nodal.rows;
  const isKept = keptEntries(Math.log2(cells), sigma, truncation);
  const [K, E] = [waveletKernel(nodal).values, waveletIdentity(size).values];
  const rows = (entry: (at: number) => number): RowMatrix =>
    new RowMatrix(nodal.lines.map((_, i) => new Float64Array(size).map((_, j) => entry(i * size + j))));
  let entries = 0;
  for (let at = 0; at < K.length; at++)
    if (isKept(Math.floor(at / size), at % size)) entries++;
    else K[at] = 0;
  return {
    entries,
    factor(lambda1, lambda2) {
      const real = rows((at) => K[at] + lambda2 * E[at]);
      const solve =
        factorComplexBand(
          real,
          rows((at) => Math.sqrt(lambda1) * E[at]),
        ) ?? singular();
      return (h) => {
        const { re, im } = solve(waveletFunctionals(h));
        return { v: valuesFromCoefficients(WAVELET, re), x: valuesFromCoefficients(WAVELET, im) };
      };
    },
  };
}

/** Tikhonov's method dims a constant. Where the blur leaves constants alone, that factor is known and is undone. */
function keepingConstants(solver: LineSolver, lambda1: number, lambda2: number): LineSolver {
  const gain = 1 + lambda2 + lambda1 / (1 + lambda2);
  return (h) => {
    const { v, x } = solver(h);
    return { v: scale(v, gain), x };
  };
}

/**
 * For data cut from a wider scene, which no mirror matches. `solver` has `extra` more nodes at each end. The data
 * there are unknowns, fixed by asking for no misfit: x = 0. What is penalised is the distance from the chord
 * through the two ends, which the blur leaves alone, so that the margins are not pulled towards black.
 */
function withOpenEnds(solver: LineSolver, cells: number, extra: number): LineSolver {
  const nodes = thirdPoints(cells);
  const [n, size] = [nodes.length, nodes.length + 2 * extra];
  const outside = Array.from({ length: 2 * extra }, (_, k) => (k < extra ? k : k + n));
  const responses = outside.map((i) => solver(new Float64Array(size).fill(1, i, i + 1)));
  const lu = factorLu(denseMatrix(outside.length, (i, j) => responses[j].x[outside[i]])) ?? singular();
  const runs = responses.map(({ v, x }) => [v, x].map(significantRun));
  const padded = new Float64Array(size);
  return (h) => {
    const slope = (h[n - 1] - h[0]) / (nodes[n - 1] - nodes[0]);
    const chord = (i: number): number => h[0] + slope * (nodes[i] - nodes[0]);
    for (let i = 0; i < n; i++) padded[extra + i] = h[i] - chord(i);
    const { v, x } = solver(padded);
    const missing = solveLu(
      lu,
      outside.map((i) => -x[i]),
    );
    runs.forEach(([ofV, ofX], k) => {
      addRun(v, missing[k], ofV);
      addRun(x, missing[k], ofX);
    });
    for (let i = 0; i < n; i++) v[extra + i] += chord(i);
    return { v: v.subarray(extra, extra + n), x: x.subarray(extra, extra + n) };
  };
}

/** A response dies away from its own end of the line; this leaves out what is below 1e-12 of its peak. */
function significantRun(response: Vector): Run {
  const least = 1e-12 * maxNorm(response);
  const counts = (value: number): boolean => Math.abs(value) >= least;
  const first = response.findIndex(counts);
  return { first, values: response.slice(first, response.findLastIndex(counts) + 1) };
}

function addRun(y: Vector, alpha: number, { first, values }: Run): void {
  for (let i = 0; i < values.length; i++) y[first + i] += alpha * values[i];
}
