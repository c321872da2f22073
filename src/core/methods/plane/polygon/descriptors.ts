import { formulasToLatex, readFormulas, type PolygonTexts } from '../../../problems/plane/polygon/formulas';
import { describeApplication } from '../../descriptor/method';
import { byLevel } from '../../descriptor/refinement';
import { polygonOptions, type PolygonOptions } from './options';
import { polygonCost, polygonPlan } from './plan';

export const polygonCollocationDescriptor = describeApplication<PolygonOptions & PolygonTexts>({
  kind: 'polygon',
  id: 'polygon-collocation',
  name: 'Wavelet collocation on a polygon',
  summary:
    'Collocation with piecewise linear wavelets on triangles, a truncated matrix and a multilevel solver, for weakly singular kernels in the plane.',
  reference: 'wang2003',
  family: 'plane/polygon',
  colour: 'ochre',
  formula: (options, document) => formulasToLatex(readFormulas(options, document)),
  parameters: (options, document) => readFormulas(options, document).parameters,
  options: polygonOptions,
  refinement: { ...byLevel, first: 1 },
  compression: {
    options: ['rule', 'nu'],
    cost: polygonCost,
    off: { compress: false },
    milder: ({ nu }) => ({ rule: 'strategy-1', nu: Math.min(8, Math.max(1.5, 2 * nu)) }),
    idle: (options) => {
      const { rule, roots } = polygonPlan(options);
      return rule === 'block' && roots.length === 1
        ? { nu: 'the block rule uses it only between triangles. Choose a strategy.' }
        : {};
    },
  },
});
