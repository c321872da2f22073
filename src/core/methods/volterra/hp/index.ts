import { marchingCost, marchingResult } from '../../../discretisation/marching/result';
import { defineMethod } from '../../descriptor/solver';
import { hpCollocationDescriptor } from './descriptors';
import { hpFigures } from './figures';
import { collocateHp, gradingOf } from './scheme';

export const hpCollocation = defineMethod(hpCollocationDescriptor, {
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

export default [hpCollocation];
