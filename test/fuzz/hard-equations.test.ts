// Equations that strain a solver, or that are as people wrote them. Their values come from closed forms or independent programs.
import { expect, test } from 'vitest';
import { solve } from '../../src/core/index';
import { expectAbsolute, refusalOf } from '../support';
import CASES from './hard-equations.json';

test.each(CASES.filter((each) => each.values))(
  '$id',
  ({ document, points, values, accuracy, mayDecline }) => {
    const report = solve(document, { points });
    if (!mayDecline) expect(report.converged).toBe(true);
    for (const [name, exact] of Object.entries(values))
      exact.forEach((value, i) => {
        const allowed = report.converged
          ? Math.min(accuracy, document.tolerance ?? 1e-8) * Math.max(1, Math.abs(value))
          : report.errorEstimates[name][i];
        expectAbsolute(report.values[name][i], value, allowed);
      });
  },
);

test.each(CASES.filter((each) => each.expect === 'refusal'))('$id has no unique solution', ({ document }) => {
  expect(refusalOf(document).code).toBe('singular');
});
