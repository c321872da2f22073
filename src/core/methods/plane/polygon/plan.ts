import { isBanded } from '../../../discretisation/truncation';
import { sizeUpTo, TriangleCell } from '../../../numerics/triangles/cells';
import type { Point } from '../../../numerics/triangles/geometry';
import { cornersOf } from '../../../problems/plane/polygon/outline';
import { delaunayTriangles, fanTriangles } from '../../../problems/plane/polygon/triangulate';
import { keepRecent } from '../../../support/cache';
import { warn, type Warning } from '../../../support/warning';
import type { Cost } from '../../descriptor/cost';
import type { PolygonOptions } from './options';
import { estimateKept, keepsOf, type Keeps, type TruncationRule } from './pattern';

/** All that is settled before an integral is taken. */
export interface PolygonPlan {
  corners: Point[];
  roots: TriangleCell[];
  rule: TruncationRule;
  keeps: Keeps;
  coarse: number;
  warnings: Warning[];
}

/** A coarse block of this size is factored in a tenth of a second or so. */
const COARSE_SIZE = 600;

export function defaultCoarse(roots: readonly TriangleCell[], level: number): number {
  return Math.min(level, [3, 2, 1].find((k) => sizeUpTo(roots, k) <= COARSE_SIZE) ?? 0);
}

export function polygonPlan(options: PolygonOptions): PolygonPlan {
  const { level, cut, nu, a, b } = options;
  const corners = cornersOf(options.polygon);
  const fan = cut === 'delaunay' ? undefined : fanTriangles(corners, cut === 'mirrored-fan');
  const roots = (fan ?? delaunayTriangles(corners)).map((triangle, i) => new TriangleCell(triangle, i));
  const usual = roots.length === 1 ? 'block' : 'strategy-2';
  const rule = !isBanded(options) ? 'none' : options.rule === 'auto' ? usual : options.rule;
  const coarse = Math.min(level, options.coarse ?? defaultCoarse(roots, level));
  const warnings = [
    cut !== 'delaunay' &&
      !fan &&
      warn('adjusted', 'A fan from the first vertex leaves this polygon, so Delaunay’s triangles are used.'),
    rule === 'copied' &&
      roots.length > 1 &&
      warn(
        'reduced-order',
        'The copied pattern can drop neighbours across an edge, and then the error stops falling. Use strategy 2 for an answer.',
      ),
  ].filter((warning) => warning !== false);
  const keeps = keepsOf(roots, level, { rule, nu, a, b, wholeUpTo: options.wholeCoarse ? coarse : 0 });
  return { corners, roots, rule, keeps, coarse: options.solver === 'direct' ? level : coarse, warnings };
}

const costs = keepRecent<Cost>(16);

/** Operations are counted so that 2.5e9 take about a second. */
export function polygonCost(options: PolygonOptions): Cost {
  return costs({ ...options, kernel: null, f: null, exact: null }, () => {
    const { roots, rule, keeps, coarse } = polygonPlan(options);
    const { level, quadrature, pieces = gradedPieces(level), finePieces = pieces / 2 } = options;
    const [n, block] = [sizeUpTo(roots, level), sizeUpTo(roots, coarse)];
    const entries = rule === 'none' ? n * n : estimateKept(roots, level, keeps);
    const forPoint = quadrature === 'graded' ? 1500 * (3 * pieces ** 2 + level * finePieces ** 2) : 1e5;
    return {
      n,
      entries,
      bytes: 8 * (entries + block * block + 200 * n),
      operations: 600 * entries + n * roots.length * forPoint + block ** 3,
    };
  });
}

/** The thesis doubles m with each level. */
export const gradedPieces = (level: number): number => Math.max(20, 5 * 2 ** (level - 2));
