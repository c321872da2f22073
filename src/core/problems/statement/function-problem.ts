import { readDocument, type EquationDocument } from '../../document/schema';
import { integral, multiply, number, select, subtract } from '../../language/build';
import type { Expr } from '../../language/syntax';
import { uniformPoints, type Interval } from '../../numerics/approximation/interval';
import { isSmoothOnDiagonal, nearDiagonal, slopeOf } from '../../numerics/approximation/sampled-kernel';
import { cellsAroundSpikes } from '../../numerics/approximation/spikes';
import { once } from '../../support/cache';
import { Failure } from '../../support/failure';
import { didYouMean } from '../../support/format';
import { S, T } from '../normal-form/variables';
import type { Statement } from './read';

/** u(t) − ∫ K(t, s) ψ(u(s)) ds = f(t), from plain functions. */
export interface FunctionProblem extends Pick<
  EquationDocument,
  'domain' | 'method' | 'options' | 'tolerance'
> {
  /** It may be kinked, jump or be weakly singular at s = t. */
  kernel: (t: number, s: number) => number;
  f: (t: number) => number;
  /** ψ. Default: u itself. */
  nonlinearity?: (u: number) => number;
  /** The integral ends at t, not at the right end of the domain. */
  volterra?: boolean;
  /** The equation is ∫ K(t, s) ψ(u(s)) ds = f(t). */
  firstKind?: boolean;
  /** It only measures the error. */
  exact?: (t: number) => number;
  guess?: (t: number) => number;
}

const TYPES: Readonly<Record<string, string>> = {
  kernel: 'function',
  f: 'function',
  nonlinearity: 'function',
  exact: 'function',
  guess: 'function',
  volterra: 'boolean',
  firstKind: 'boolean',
};
/** There is no formula to bound, so f is searched for spikes at this many points. */
const SAMPLES = 4097;
const SHARED = ['domain', 'method', 'options', 'tolerance'];

export function isFunctionProblem(input: unknown): input is FunctionProblem {
  return Object.values(Object(input) as object).some((field) => typeof field === 'function');
}

function check(problem: FunctionProblem): void {
  const fields: [string, unknown][] = Object.entries({ ...problem, kernel: problem.kernel, f: problem.f });
  for (const [name, value] of fields) {
    if (SHARED.includes(name) || (value === undefined && name !== 'kernel' && name !== 'f')) continue;
    if (typeof value === TYPES[name]) continue;
    throw new Failure(
      'invalid-document',
      Object.hasOwn(TYPES, name)
        ? `“${name}” must be a ${TYPES[name]}.`
        : `A problem of functions has no field “${name}”.${didYouMean(name, [...Object.keys(TYPES), ...SHARED])}`,
    );
  }
}

const native = (evaluate: (...args: number[]) => number, ...args: Expr[]): Expr => ({
  type: 'native',
  evaluate,
  args,
});

/** The statement of such a problem, and a document for the rest of it. */
export function readFunctionProblem(problem: FunctionProblem): {
  document: EquationDocument;
  statement: Statement;
} {
  check(problem);
  const { kernel, f, nonlinearity, volterra, firstKind, exact, guess, ...rest } = problem;
  const document = readDocument({ ...rest, equation: '', domain: rest.domain ?? [0, 1] });
  const domain = document.domain!;
  const offset = subtract(T, S);
  const [before, after] = ([1, volterra ? 1 : -1] as const).map((side) =>
    native(nearDiagonal(kernel, side, domain), T, S, offset),
  );
  // The choice between the two sides tells the analysis that there is something to measure on the diagonal.
  const K = isSmoothOnDiagonal(kernel, domain) ? native(kernel, T, S) : select(offset, before, after);
  const u = (point: Expr): Expr => ({ type: 'apply', name: 'u', primes: 0, args: [point] });
  const density = nonlinearity ? { ...native(nonlinearity, u(S)), slope: slopeOf(nonlinearity) } : u(S);
  const operator = integral(multiply(K, density), 's', number(domain[0]), volterra ? T : number(domain[1]));
  const detail = once(() => {
    const points = uniformPoints(domain, SAMPLES);
    // These rows are no knots, so a few wide cells serve.
    return cellsAroundSpikes(
      points,
      points.map((t) => f(t)),
    ).flatMap(([from, to], k): Interval[] => (k % 6 === 1 ? [[from, from + 6 * (to - from)]] : []));
  });
  const statement: Statement = {
    equations: [
      {
        left: firstKind ? operator : subtract(u(T), operator),
        right: { type: 'native', evaluate: f, detail, args: [T] },
      },
    ],
    notes: [
      'Plain functions can only be sampled, so a narrow peak or layer in them may be missed. A formula is searched in full.',
    ],
    conditions: [],
    exact: exact ? [native(exact, T)] : [],
    guess: guess ? [native(guess, T)] : [],
    variables: ['t'],
    unknowns: ['u'],
    forcings: [],
    parameters: new Map(),
  };
  return { document, statement };
}
