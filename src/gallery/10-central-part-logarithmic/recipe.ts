import type { EquationDocument } from '../../core/document/schema';
import { betaMap } from '../../core/numerics/approximation/beta-map';
import { uniformPoints } from '../../core/numerics/approximation/interval';
import { ratioTo, trial, type Recipe } from '../../core/studies/reproduction';
import { paper } from './paper';

/** The largest error at ten points of each cell, evenly spaced in the smoothed variable. */
export function smoothedError(
  document: EquationDocument,
  n: number,
  m: number,
  p0: number,
  p1: number,
): number {
  const options = { cells: n, stencil: m, leftFlatness: p0, rightFlatness: p1 };
  const map = betaMap(p0, p1);
  // Next to 1 a point is rounded, but both solutions are then read at that point, whose 1 − x is exact.
  const points = uniformPoints([0, 1], 10 * n + 1)
    .map((sigma) => map.at(sigma))
    .map(({ x, rest }) => (x <= rest ? x : 1 - rest));
  return trial(document, 'central-part-fredholm', options).error(points);
}

export const recipe: Recipe = {
  inputs: ['n'],
  row({ table, inputs, previous }) {
    const { m, p0, p1, lambda0, lambda1 } = table.parameters as Record<string, number>;
    const document = { ...paper.presets[0].document, parameters: { lambda0, lambda1 } };
    const n = Number(inputs.n);
    const error = smoothedError(document, n, m, p0, p1);
    return { n, error, ratio: ratioTo(previous, 'error', error) };
  },
};
