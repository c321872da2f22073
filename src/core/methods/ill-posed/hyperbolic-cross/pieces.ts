import { RULES } from '../../../discretisation/regularisation/rules';
import {
  regularised,
  residualNorm,
  type SingularSystem,
} from '../../../discretisation/regularisation/spectrum';
import type { Interval } from '../../../numerics/approximation/interval';
import type { DegenerateAbel } from '../../../problems/classes/degenerate-abel';
import { once } from '../../../support/cache';
import { Failure } from '../../../support/failure';
import { findBand, type DegenerateInterval } from './band';
import { IllPosedPiece, type RegularisedStep } from './ill-posed';
import type { CrossOptions } from './options';
import { pieceOf, type Piece } from './piece';
import { solveWellPosed, type OuterPiece } from './well-posed';

export interface Middle {
  band: DegenerateInterval;
  problem: IllPosedPiece;
  /** The step of the result. */
  step: RegularisedStep;
  /** The steps of the discrepancy principle, which throws if it never stops. */
  steps: () => RegularisedStep[];
  /** At the level of the result. */
  spectrum: () => SingularSystem;
}

export interface CrossRun {
  equation: DegenerateAbel;
  options: CrossOptions;
  /** From left to right. */
  pieces: Piece[];
  outer: OuterPiece[];
  middle?: Middle;
}

/** The whole method: sweeps up to the band where p is small, Tikhonov's method on it, and sweeps beyond it. */
export function solveByPieces(equation: DegenerateAbel, options: CrossOptions): CrossRun {
  const run: CrossRun = { equation, options, pieces: [], outer: [] };
  const sweep = (interval: Interval): void => {
    if (interval[0] === interval[1]) return;
    const piece = solveWellPosed(equation, interval, run.pieces, {
      m: options.level,
      sweeps: options.sweeps,
    });
    run.outer.push(piece);
    run.pieces.push(piece);
  };
  const band = findBand(equation, options.delta);
  sweep([0, band?.interval[0] ?? equation.length]);
  if (!band) return run;
  run.middle = solveMiddle(run, band);
  run.pieces.push(pieceOf(band.interval, run.middle.step.z));
  sweep([band.interval[1], equation.length]);
  return run;
}

function solveMiddle({ equation, options, pieces }: CrossRun, band: DegenerateInterval): Middle {
  const { rule, mu, level, noise } = options;
  const delta = Math.max(options.delta ?? 0, band.bound) + noise;
  if (delta === 0 && rule === 'discrepancy' && mu === undefined)
    throw new Failure(
      'invalid-option',
      'The coefficient of the unknown is exactly zero on the ill-posed piece, so the discrepancy principle has no level to stop at. Give delta or noise a small positive value, such as 0.001.',
    );
  const problem = new IllPosedPiece(equation, band.interval, [...pieces], delta, options);
  const steps = once(() => problem.byDiscrepancy());
  if (mu !== undefined || rule === 'discrepancy') {
    const step = mu === undefined ? steps().at(-1)! : problem.step(mu);
    return { band, problem, steps, step, spectrum: once(() => problem.spectrum(step.m)) };
  }
  const spectrum = problem.spectrum(level);
  const chosen = RULES[rule](spectrum);
  const step = {
    mu: chosen,
    m: level,
    z: regularised(spectrum, chosen),
    discrepancy: residualNorm(spectrum, chosen),
  };
  return { band, problem, steps, step, spectrum: () => spectrum };
}
