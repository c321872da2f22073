import { dependsOn, keyOf, type Expr } from '../../language/syntax';
import type { Interval } from '../../numerics/approximation/interval';
import { LIMITS } from '../../support/limits';
import { withOffset } from './offset';

// With t = s + d, a formula is multiplied out into terms c·exp(E)·s·s⋯·g₁(d)·g₂(d)⋯, where c is complex and
// E is a sum of such terms. It depends on d alone if every term with an s cancels. Nothing is sampled, so no
// narrow feature can be missed; an identity that this algebra does not know only costs the fast path.

interface Term {
  /** The real and imaginary parts of c. */
  c: number[];
  exponent: Term[];
  /** 's', 'd', and the keys of other functions of d, sorted. */
  factors: string[];
}

/** Undefined for what cannot be put in this form. */
type Form = Term[] | undefined;

const HIGHEST_POWER = 8;

/** Whether a simplified k(t, s) depends on t − s alone: as it is written, or by that algebra, as eᵗe⁻ˢ and |t² − 2ts + s²| do. */
export function isConvolution(kernel: Expr, domain: Interval): boolean {
  const written = withOffset(kernel, domain, 0);
  return (!dependsOn(written, 't') && !dependsOn(written, 's')) || isFreeOfS(formOf(kernel));
}

function isFreeOfS(form: Form): boolean {
  return !!form?.every(({ exponent, factors }) => isFreeOfS(exponent) && !factors.includes('s'));
}

const constant = (re: number, im = 0): Term[] => [{ c: [re, im], exponent: [], factors: [] }];
const factor = (name: string): Term[] => [{ ...constant(1)[0], factors: [name] }];

function formOf(expr: Expr): Form {
  if (expr.type === 'number') return constant(expr.value);
  if (expr.type === 'symbol') return expr.name === 's' ? factor('s') : plus(factor('s'), factor('d'));
  const args = expr.args.map(formOf);
  return multipliedOut(expr, args) ?? (args.every(isFreeOfS) ? factor(keyOf(expr)) : undefined);
}

function multipliedOut(expr: Expr, [x, y]: Form[]): Form {
  const [base, exponent] = expr.args;
  /** a·exp(λx) + b·exp(−λx). */
  const pair = (lambda: Form, a: Form, b: Form): Form =>
    plus(times(a, exponential(times(lambda, x))), times(b, exponential(negated(times(lambda, x)))));
  switch (expr.type === 'call' ? expr.name : expr.type) {
    case 'negate':
      return negated(x);
    case 'add':
      return plus(x, y);
    case 'subtract':
      return plus(x, negated(y));
    case 'multiply':
      return times(x, y);
    case 'divide':
      return times(x, reciprocal(y) ?? (isFreeOfS(y) ? factor(`1/${keyOf(expr.args[1])}`) : undefined));
    case 'power':
      if (base.type === 'number' && base.value > 0)
        return exponential(times(constant(Math.log(base.value)), y));
      return exponent.type === 'number' ? raised(x, exponent.value) : undefined;
    case 'exp':
      return exponential(x);
    case 'cosh':
      return pair(constant(1), constant(0.5), constant(0.5));
    case 'sinh':
      return pair(constant(1), constant(0.5), constant(-0.5));
    case 'cos':
      return pair(constant(0, 1), constant(0.5), constant(0.5));
    case 'sin':
      return pair(constant(0, 1), constant(0, -0.5), constant(0, 0.5));
    case 'max':
    case 'min':
      // Each is y plus a function of x − y.
      return isFreeOfS(plus(x, negated(y))) ? plus(y, factor(`${keyOf(expr)}-y`)) : undefined;
    default:
      return undefined;
  }
}

/** x + y, and exactly zero where they cancel but for rounding. */
const cancelling = (x: number, y: number): number =>
  Number.isFinite(x) && Math.abs(x + y) <= 1e-15 * Math.abs(x) ? 0 : x + y;

/** Equal for terms that differ in c alone. */
function shapeOf({ exponent, factors }: Term): string {
  return `${factors.join(' ')}[${exponent
    .map((term) => `${term.c.join()} ${shapeOf(term)}`)
    .sort()
    .join(';')}]`;
}

function collect(terms: Term[]): Term[] {
  const alike = new Map<string, Term>();
  for (const term of terms) {
    const shape = shapeOf(term);
    const before = alike.get(shape)?.c ?? [0, 0];
    alike.set(shape, { ...term, c: term.c.map((x, i) => cancelling(x, before[i])) });
  }
  return [...alike.values()].filter(({ c }) => c[0] !== 0 || c[1] !== 0);
}

const plus = (x: Form, y: Form): Form => x && y && collect([...x, ...y]);
const negated = (x: Form): Form => times(constant(-1), x);

function times(x: Form, y: Form): Form {
  if (!x || !y || x.length * y.length > LIMITS.terms) return undefined;
  const products = x.flatMap((p) =>
    y.map((q) => ({
      c: [cancelling(p.c[0] * q.c[0], -p.c[1] * q.c[1]), cancelling(p.c[0] * q.c[1], p.c[1] * q.c[0])],
      exponent: collect([...p.exponent, ...q.exponent]),
      factors: [...p.factors, ...q.factors].sort(),
    })),
  );
  // A coefficient that has underflowed has not cancelled.
  const isUsable = ({ c, factors }: Term): boolean =>
    Math.hypot(...c) > 1e-300 && Math.hypot(...c) < Infinity && factors.length <= LIMITS.terms;
  return products.every(isUsable) ? collect(products) : undefined;
}

function raised(x: Form, n: number): Form {
  if (!Number.isInteger(n) || Math.abs(n) > HIGHEST_POWER) return undefined;
  if (n < 0) return raised(reciprocal(x), -n);
  return n === 0 ? constant(1) : times(x, raised(x, n - 1));
}

/** Of a real multiple of one exponential. */
function reciprocal(x: Form): Form {
  if (x?.length !== 1 || x[0].factors.length > 0 || x[0].c[1] !== 0) return undefined;
  return times(constant(1 / x[0].c[0]), exponential(negated(x[0].exponent)));
}

function exponential(x: Form): Form {
  // Each nested sine would double the size of the form.
  if (!x || x.some(({ exponent }) => exponent.length > 0)) return undefined;
  const [re, im] = x.find(({ factors }) => factors.length === 0)?.c ?? [0, 0];
  const c = constant(Math.exp(re) * Math.cos(im), Math.exp(re) * Math.sin(im));
  return times(c, [{ c: [1, 0], exponent: x.filter(({ factors }) => factors.length > 0), factors: [] }]);
}
