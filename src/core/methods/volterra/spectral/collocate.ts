import { unresolvedError } from '../../../diagnostics/unresolved-data';
import { onDomain } from '../../../discretisation/cell-samples';
import { JUST_PAST_ZERO } from '../../../discretisation/marching/collocation';
import { Cell } from '../../../discretisation/space';
import { thinned, type RealFunction } from '../../../numerics/approximation/interval';
import { maxNorm, type Vector } from '../../../numerics/linalg/vector';
import { newton, type NewtonOutcome } from '../../../numerics/nonlinear/newton';
import { LARGEST_DEFECT, searchRoot } from '../../../numerics/nonlinear/starts';
import { eitherSide } from '../../../problems/classes/volterra/rough-points';
import { attempt, Failure } from '../../../support/failure';
import { nestedMonitor, type Monitor } from '../../descriptor/monitor';
import { CollocationSystem, type FixedPointEquation, type SpectralScheme } from './system';

/** A method's scheme at any degree. */
export type SchemeByDegree = (degree: number) => SpectralScheme;

/** A root of the collocation equations. */
export interface SpectralRoot {
  system: CollocationSystem;
  x: Vector;
  /** Of Newton's method. */
  residuals: number[];
  /** For a nonlinear equation, the largest residual between the nodes as a share of the solution; otherwise 0. */
  defect: number;
}

/** Lengthening the interval takes many solves, so a higher degree has it done at a lower one. */
const LOW_DEGREE = 16;
const SHORTEST_STRIDE = 1 / 32;

/** The error is bounded from this many gaps, since each costs as much as a row of the system. */
const MOST_GAPS = 16;

/**
 * Global collocation by Newton's method. A nonlinear system can have roots that belong to no solution, so starts
 * are tried until one leads to a root that also fits between the nodes: the user's guess, the constant g(0) that
 * Volterra equations begin with, the roots at a lower degree and on a shorter interval, and g itself.
 */
export function collocateGlobally(
  equation: FixedPointEquation,
  schemes: SchemeByDegree,
  degree: number,
  monitor: Monitor = nestedMonitor(),
): SpectralRoot {
  const system = new CollocationSystem(equation, schemes(degree), monitor);
  function* starts(): Generator<Vector> {
    if (equation.linear) {
      yield new Float64Array(system.data.length);
      return;
    }
    if (equation.guess.length > 0) yield sampled(system, (t, i) => equation.guess[i](t));
    yield continued(system);
    const lower = degree > 2 && attempt(() => collocateGlobally(equation, schemes, Math.ceil(degree / 2)));
    if (lower && !(lower instanceof Failure)) yield continued(system, lower);
    const shorter = degree <= LOW_DEGREE && longestRoot(system);
    if (shorter) yield continued(system, shorter);
    yield system.data;
  }
  return monitor.stage('solve', () => {
    const root = rootFrom(system, starts());
    if (!root) throw breakdown(equation);
    return root;
  });
}

/** Each unknown, as a function of the user's variable. */
export function solutionOf({ system, x }: SpectralRoot): RealFunction[] {
  return system.equation.g.map((_, i) => onDomain(system.equation, (t) => system.valueAt(x, t, i)));
}

function rootFrom(system: CollocationSystem, starts: Iterable<Vector>): SpectralRoot | undefined {
  const { linear } = system.equation;
  const solveFrom = (start: Vector): NewtonOutcome =>
    newton((trial) => system.state(trial), start, { linear });
  const { root } = searchRoot(solveFrom, starts, (x) => (linear ? 0 : defectOf(system, x)));
  return root && { system, ...root };
}

function sampled({ data, scheme }: CollocationSystem, u: (t: number, unknown: number) => number): Vector {
  const { points } = scheme.space;
  return data.map((_, at) => u(points[at % points.length], Math.floor(at / points.length)));
}

/** A known root as far as it reaches and constant from there on; without one, the constant g(0). */
function continued(system: CollocationSystem, known?: SpectralRoot): Vector {
  return sampled(system, (t, i) =>
    known
      ? known.system.valueAt(known.x, Math.min(t, known.system.scheme.space.width), i)
      : system.equation.g[i](0),
  );
}

/** The same space on the first part of its interval. */
const shortened = (space: Cell, share: number): Cell =>
  new Cell(
    0,
    share * space.width,
    space.points.map((t) => share * t),
    space.basis,
    (t) => space.localOf(t / share),
  );

/** Follows the solution over ever longer parts of the interval, which causality allows, as far as it can. */
function longestRoot({ equation, scheme }: CollocationSystem): SpectralRoot | undefined {
  let longest: SpectralRoot | undefined;
  for (let reached = 0, stride = 1 / 4; reached < 1 && stride >= SHORTEST_STRIDE;) {
    const space = shortened(scheme.space, reached + stride);
    const part = new CollocationSystem(equation, { ...scheme, space }, nestedMonitor());
    const root = rootFrom(part, [continued(part, longest)]);
    if (root && root.defect <= LARGEST_DEFECT) [longest, reached] = [root, reached + stride];
    else stride /= 2;
    stride = Math.min(stride, 1 - reached);
  }
  return longest;
}

/** The middle of each gap between the nodes, and the right end. */
function betweenNodes({ points, width: length }: Cell): number[] {
  return [...Array.from(points, (t, k) => (t + (points[k - 1] ?? 0)) / 2).filter((t) => t > 0), length];
}

/**
 * An error that the result must have, whatever other degrees agree with it: by its residual at the left end,
 * between the nodes, and where the data are rough. The residual is only as accurate as the scheme's own rule.
 */
export function leastError({ system, x }: SpectralRoot): number {
  const { cordial, length, roughPoints } = system.equation;
  const points = [
    cordial ? JUST_PAST_ZERO * length : 0,
    ...thinned(betweenNodes(system.scheme.space), MOST_GAPS),
    ...eitherSide(roughPoints(), length),
  ];
  return unresolvedError(points, (t) => system.probeAt(x, t));
}

function defectOf(system: CollocationSystem, x: Vector): number {
  const largest = maxNorm(betweenNodes(system.scheme.space).flatMap((t) => system.residualAt(x, t)));
  return Number.isNaN(largest) ? Infinity : largest / maxNorm(x) || 0;
}

function breakdown({ linear }: FixedPointEquation): Failure {
  return linear
    ? new Failure(
        'singular',
        'The collocation equations are singular to rounding, as when the solution grows by many orders of magnitude. Shorten the interval, change the degree, or use a method with a mesh.',
      )
    : new Failure(
        'diverged',
        'Newton’s method found no root of the collocation equations: the solution may blow up, or leave the domain of the nonlinearity. Shorten the interval, give a guess, or use a method with a mesh.',
      );
}
