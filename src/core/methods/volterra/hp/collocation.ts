import { STRONGEST_GRADING } from '../../../discretisation/marching/options';
import { marchingCost, marchingResult } from '../../../discretisation/marching/result';
import { asSampledVolterra, type SampledVolterra } from '../../../problems/classes/volterra/sampled';
import { byCells, defineMethod } from '../../descriptor/method';
import { cellsOption } from '../../descriptor/shared-options';
import { hpFigures } from './figures';
import { collocateHp, gradingOf, type HpOptions } from './scheme';

const DEGREES = { type: 'number', min: 0, max: 24, integer: true } as const;

export const hpCollocation = defineMethod<SampledVolterra, HpOptions>({
  id: 'hp-collocation',
  name: 'hp collocation',
  summary:
    'Collocates at the Gauss points of a graded mesh, and converges with more cells or with a higher degree.',
  reference: 'wang2023',
  takes: asSampledVolterra,
  options: {
    cells: cellsOption,
    degree: { ...DEGREES, label: 'Degree M', help: 'The degree of the polynomial on each cell.', default: 3 },
    grading: {
      type: 'number',
      label: 'Grading r',
      help: 'Knot j lies at the share (j/N)^r of the interval; 1 is uniform. By default, the least that gives the order M + 1.',
      min: 1,
      max: STRONGEST_GRADING,
      slider: { max: 15, step: 0.25 },
    },
    firstDegree: {
      ...DEGREES,
      label: 'Degree on the first cell',
      help: 'The degree changes evenly from this one to M on the last cell. By default it is M throughout.',
      advanced: true,
    },
  },
  refinement: byCells,
  order(equation, options) {
    const { degree, firstDegree = degree } = options;
    return Math.min(degree + 1, firstDegree + 1, gradingOf(equation, options) * equation.regularity());
  },
  cost({ cells, degree, firstDegree = degree }, equation) {
    const m = Math.ceil((degree + firstDegree) / 2) + 1;
    const cost = marchingCost(cells, m, equation);
    // Beyond about 8 points on a cell, the work for each grows with the degree.
    return { ...cost, operations: cost.operations * Math.max(1, m / 8) };
  },
  solve(equation, options, monitor) {
    const collocation = collocateHp(equation, options, monitor);
    return {
      ...marchingResult(collocation, 'spline', hpFigures(equation, options, collocation)),
      chosen: { grading: gradingOf(equation, options), firstDegree: options.firstDegree ?? options.degree },
    };
  },
});
