import { etaOption, gradingOption, pointsOption } from '../../../discretisation/marching/options';
import { asBoundaryValue, type BoundaryValue } from '../../../problems/classes/boundary-value';
import { describeMethod } from '../../descriptor/method';
import { byCells } from '../../descriptor/refinement';
import { cellsOption } from '../../descriptor/shared-options';
import type { ProductIntegrationOptions } from './scheme';

export const productIntegrationDescriptor = describeMethod<BoundaryValue, ProductIntegrationOptions>({
  id: 'product-integration',
  name: 'Product-integration collocation',
  summary:
    'Collocates the highest derivative of a linear boundary value problem on a mesh graded towards both ends, with product weights for the integrals.',
  reference: 'pedas2011',
  family: 'fredholm/boundary-value',
  colour: 'red',
  takes: asBoundaryValue,
  options: {
    cells: { ...cellsOption, label: 'Cells 2N', min: 2, slider: { max: 256, log: true } },
    points: pointsOption,
    interpolation: {
      ...pointsOption,
      label: 'Nodes m₁',
      unless: ['xi'],
      help: 'Gauss points on each cell at which the smooth part of an integrand is interpolated. Default: m + 1, or the points η if those are given.',
      default: undefined,
      max: pointsOption.max + 1,
    },
    grading: {
      ...gradingOption,
      help: 'Knot j from either end lies at the share (j/N)ʳ of the half interval. By default, the least that gives the full order.',
    },
    eta: etaOption,
    xi: {
      ...etaOption,
      label: 'Parameters ξ',
      help: 'Where the interpolation nodes lie in a cell, from 0 to 1. Their number replaces m₁.',
      advanced: true,
    },
  },
  refinement: byCells,
});
