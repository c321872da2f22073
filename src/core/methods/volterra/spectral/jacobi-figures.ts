import { uniformPoints, type RealFunction } from '../../../numerics/approximation/interval';
import { dot, maxDistance } from '../../../numerics/linalg/vector';
import type { Volterra } from '../../../problems/classes/volterra';
import { attempt, Failure } from '../../../support/failure';
import { graphOf, type FigureArtifact } from '../../descriptor/figure';
import { collocateGlobally, type SchemeByDegree } from './collocate';
import { rescaledOperator } from './rule';

const DEGREES = [2, 4, 6, 8, 10, 12, 14, 16, 20, 24];

/** Solutions of three kinds, as functions of x in [0, 1]. */
const SHAPES: Record<string, RealFunction> = {
  'exp(x), analytic': Math.exp,
  '1 + x^3.6, order 7.2': (x) => 1 + x ** 3.6,
  '1 + √x, order 1': (x) => 1 + Math.sqrt(x),
};

export function smoothnessFigure(equation: Volterra, schemes: SchemeByDegree): FigureArtifact {
  return {
    id: 'smoothness',
    view: 'Error',
    title: 'What smoothness is worth',
    caption:
      'The same kernel, with right sides made for three solutions; x runs from 0 to 1 over the domain. Only the solution’s smoothness sets the rate.',
    draw() {
      const points = uniformPoints([0, equation.length], 101);
      const series = Object.entries(SHAPES).map(([label, shape]) => {
        const u = (t: number): number => shape(t / equation.length);
        const made = withSolution(equation, u);
        const error = (degree: number): number => {
          const root = attempt(() => collocateGlobally(made, schemes, degree));
          if (root instanceof Failure) return NaN;
          const values = points.map((t) => root.system.valueAt(root.x, t));
          return Math.max(Number.EPSILON, maxDistance(values, points.map(u)));
        };
        return graphOf(label, DEGREES, error, 'marked');
      });
      return { x: { title: 'N' }, y: { title: 'largest error', log: true }, series };
    },
  };
}

/** The equation with the right side that makes every unknown equal to u. */
function withSolution(equation: Volterra, u: RealFunction): Volterra {
  // s = t·v¹⁰ makes all three shapes smooth.
  const operator = rescaledOperator(equation.terms, { points: 64, rho: 10 });
  const all = (s: number): number[] => equation.g.map(() => u(s));
  const g = equation.g.map(
    (_, i): RealFunction =>
      (t) =>
        (t === 0 ? [] : operator(t))
          .filter(({ term }) => term.equation === i)
          .reduce(
            (rest, { term, s, weights }) =>
              rest -
              dot(
                weights,
                s.map((at) => term.density(t, at, all(at))),
              ),
            u(t),
          ),
  );
  return { ...equation, g, guess: [] };
}
