import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { cycle } from '../../../../src/core/discretisation/multigrid/cycle';
import { chained, halvingTransfer } from '../../../../src/core/discretisation/multigrid/transfer';
import { MULTIGRID_SCHEMES } from '../../../../src/core/methods/fredholm/multigrid/options';
import { TWO_GRID_SCHEMES } from '../../../../src/core/methods/fredholm/projection/theory';
import { maxDistance } from '../../../../src/core/numerics/linalg/vector';
import { drawFigure } from '../../../../src/core/presentation/figures';
import { trial } from '../../../../src/core/studies/reproduction';
import { expectAbsolute, refusalOf, said } from '../../../support';

const on = (integral, exact, more = {}) => ({
  version: 1,
  kind: 'equation',
  domain: [1, 3],
  equation: `(2 + t)*u(t) - ${integral} = f(t)`,
  exact,
  ...more,
});
const SMOOTH = on('int(cos(t + 2*s)*u(s), s, 1, 3)', 'exp(t/2)');
const KINK = on('int(abs(t - s)*s*u(s), s, 1, 3)/4', 'exp(t/2)');
const VOLTERRA = on('int(cos(t + 2*s)*u(s), s, 1, t)', 'exp(t/2)');
const ROOT = on('int(s*abs(t - s)^(-0.4)*u(s), s, 1, 3)/5', '(t - 1)^0.6 + 2*(3 - t)^0.6');
const AFFINE = on('int(cos(t*s)*s*u(s), s, 1, 3) - int(cos(t*s)*(u(s) + 1), s, 1, 3)', 'exp(t/2)');
const NONLINEAR = on('int(cos(t + 2*s)*sin(u(s)), s, 1, 3)', 'exp(t/2)');
const NONLINEAR_ROOT = on('int(abs(t - s)^(-0.4)*sin(u(s)), s, 1, 3)', '1 + (t - 1)^0.6 + (3 - t)^0.6/2');
const URYSOHN = on('int(sin(t*u(s) + s)/2, s, 1, 3)', 'exp(t/2)');
const URYSOHN_ROOT = on('int(abs(t - s)^(-0.4)*atan(t*u(s)), s, 1, t)', '1 + (t - 1)^0.6');
const PEAK = on('int(0.002/(4e-6 + (t - s)^2)*u(s), s, 1, 3)/2', 'exp(t/2)');
const STRONG = on('300*int(cos(9*t*s)*u(s), s, 1, 3)', 'exp(t/2)');
const DOCUMENTS = {
  SMOOTH,
  KINK,
  VOLTERRA,
  ROOT,
  AFFINE,
  NONLINEAR,
  NONLINEAR_ROOT,
  URYSOHN,
  URYSOHN_ROOT,
  PEAK,
};

const DIRECT = [
  'projection-collocation',
  'iterated-projection',
  'modified-projection',
  'iterated-modified-projection',
];
const ITERATIVE = ['projection-two-grid', 'nonlinear-two-grid', 'multigrid'];
const ALL = [...DIRECT, ...ITERATIVE, 'automatic-multigrid'];

/** The order between a size and the next, in the largest error that the checkpoints reveal, and the stated one. */
function orders(document, method, options) {
  const finer = 'level' in options ? { level: options.level + 1 } : { cells: 2 * options.cells };
  const runs = [options, { ...options, ...finer }].map((each) => trial(document, method, each));
  const [before, after] = runs.map(({ error, result }) => Math.max(error(), error(result.checkpoints)));
  const { task } = runs[0];
  return { observed: Math.log2(before / after), stated: task.method.order(task.problem, task.options) };
}

describe('orders', () => {
  test.each([
    ['projection-collocation', 'ROOT', { cells: 32 }, 2],
    ['projection-collocation', 'ROOT', { cells: 32, grading: 1 }, 0.6],
    ['projection-collocation', 'SMOOTH', { cells: 32, interpolation: 'mid' }, 1],
    ['iterated-projection', 'ROOT', { cells: 64 }, 2.6],
    ['iterated-projection', 'ROOT', { cells: 64, interpolation: 'hat' }, 2],
    ['iterated-projection', 'AFFINE', { cells: 16 }, 4],
    ['modified-projection', 'ROOT', { cells: 32 }, 2.6],
    ['modified-projection', 'ROOT', { cells: 32, interpolation: 'mid' }, 1.6],
    ['modified-projection', 'SMOOTH', { cells: 8 }, 6],
    ['modified-projection', 'KINK', { cells: 16 }, 4],
    ['modified-projection', 'VOLTERRA', { cells: 16 }, 3],
    ['iterated-modified-projection', 'SMOOTH', { cells: 16, interpolation: 'mid' }, 4],
    ['projection-two-grid', 'ROOT', { cells: 64 }, 2.6],
    ['projection-two-grid', 'AFFINE', { cells: 25, interpolation: 'hat' }, 2],
    ['nonlinear-two-grid', 'NONLINEAR', { cells: 50 }, 2],
    ['nonlinear-two-grid', 'NONLINEAR', { cells: 50, correction: 'nonlinear' }, 2],
    ['nonlinear-two-grid', 'NONLINEAR_ROOT', { cells: 128 }, 1.2],
    ['nonlinear-two-grid', 'NONLINEAR_ROOT', { cells: 128, quadrature: 'one-node' }, 0.6],
    ['nonlinear-two-grid', 'URYSOHN', { cells: 50 }, 2],
    ['nonlinear-two-grid', 'URYSOHN_ROOT', { cells: 128, correction: 'nonlinear' }, 1.2],
    ['multigrid', 'AFFINE', { level: 6 }, 4],
    ['multigrid', 'KINK', { level: 6, rule: 'trapezoid' }, 2],
    ['multigrid', 'KINK', { level: 5 }, 4],
    ['multigrid', 'VOLTERRA', { level: 6 }, 4],
    ['multigrid', 'ROOT', { level: 7 }, 1.2],
  ])('%s on %s with %j has the order %d', (method, name, options, order) => {
    const { observed, stated } = orders(DOCUMENTS[name], method, options);
    expect(stated).toBeCloseTo(order, 10);
    expectAbsolute(observed, order, 0.25);
  });

  test('the iterated modified projection does at least as well as is proved', () => {
    const { observed, stated } = orders(ROOT, 'iterated-modified-projection', { cells: 16 });
    expect(stated).toBeCloseTo(2.6, 10);
    expect(observed).toBeGreaterThan(stated);
  });
});

describe('iterations', () => {
  test.each([
    ...Object.keys(MULTIGRID_SCHEMES).map((scheme) => [
      'multigrid',
      scheme,
      { level: 6 },
      { coarse: 6, scheme: 'hackbusch' },
    ]),
    ...Object.keys(TWO_GRID_SCHEMES).map((scheme) => [
      'projection-two-grid',
      scheme,
      { cells: 30 },
      { coarseCells: 30 },
    ]),
  ])('%s, %s reaches the solution of the fine system', (method, scheme, size, direct) => {
    const [iterated, solved] = [{ scheme }, direct].map((options) =>
      solve({ ...AFFINE, method, options: { ...size, ...options } }),
    );
    expect(maxDistance(iterated.values.u, solved.values.u)).toBeLessThan(1e-11);
  });

  test('multigrid needs no more steps on a finer grid', () => {
    const steps = [5, 7, 9].map(
      (level) => trial(KINK, 'multigrid', { level, coarse: 2, rule: 'trapezoid' }).result.chosen.steps,
    );
    expect(steps).toEqual([...steps].sort((p, q) => q - p));
    expect(steps[2]).toBeLessThan(steps[0]);
  });

  test.each([
    ['projection-two-grid', { coarseCells: 4 }, /raise coarseCells/],
    ['nonlinear-two-grid', { coarseCells: 3 }, /raise coarseCells/],
    ['multigrid', { coarse: 2 }, /raise coarse\./],
    ['automatic-multigrid', { maxCoarse: 2 }, /Raise maxCoarse/],
  ])('%s names the coarse size when it diverges', (method, options, remedy) => {
    const { code, message } = refusalOf({ ...STRONG, method, options });
    expect(code).toBe('diverged');
    expect(message).toMatch(remedy);
  });

  test.each(['projection-two-grid', 'multigrid'])(
    'left to choose, %s finds a coarse grid for a strong kernel',
    (method) => {
      const { converged, error } = solve({ ...STRONG, method });
      expect(converged).toBe(true);
      expect(error).toBeLessThan(1e-2);
    },
  );

  test.each(ITERATIVE)('%s does not call one step a solution', (method) => {
    const { result } = trial(ROOT, method, { steps: 1 });
    expect(result.converged).toBe(false);
    expect(said(result.warnings)).toMatch(/stopped after 1 step,/);
    expect(result.artifacts.iterations[0].residuals).toHaveLength(2);
    expect(trial(ROOT, method, {}).result.artifacts.iterations[0].contraction).toBeLessThan(0.4);
  });

  test('a run of a set number of steps says that it diverges', () => {
    const { warnings } = trial(STRONG, 'multigrid', { level: 4, coarse: 2, steps: 3 }).result;
    expect(said(warnings)).toMatch(/diverging.*4 cells.*raise coarse/);
  });

  test('cubic prolongation is exact for a cubic, at the ends too', () => {
    const cubic = (cells) => new Float64Array(cells + 1).map((_, i) => (i / cells - 0.3) ** 3);
    expect(maxDistance(halvingTransfer(4, 4).prolong(cubic(4)), cubic(8))).toBeLessThan(1e-15);
  });

  test('a level’s own relaxation takes the place of the Picard step', () => {
    // u = b + 3u, which the relaxation solves and a Picard step from zero does not.
    const level = {
      K: (u) => u.map((x) => 3 * x),
      transfer: chained([]),
      visits: 1,
      relax: (_u, b) => b.map((x) => -x / 2),
    };
    const hierarchy = { solveCoarsest: (b) => b, levels: [level], shiftsStart: false };
    expect(cycle(hierarchy, 1, Float64Array.of(0), Float64Array.of(4)).corrected[0]).toBe(-2);
  });
});

describe('the automatic solver', () => {
  const method = 'automatic-multigrid';

  test.each([
    ['SMOOTH', 1e-8],
    ['KINK', 1e-7],
    ['VOLTERRA', 1e-6],
    ['ROOT', 1e-3],
    ['PEAK', 1e-6],
  ])('meets its tolerance on %s', (name, tol) => {
    const { converged, error, errorEstimate } = solve({
      ...DOCUMENTS[name],
      method,
      options: { tol, maxLevel: 9 },
    });
    expect(converged).toBe(true);
    expect(error).toBeLessThan(tol);
    expect(error).toBeLessThan(2 * errorEstimate);
  });

  test('is not fooled by data that vanish at every node of the first grids', () => {
    // The mean of the right side is ½, so the integral of u is 2 and u(1) = ½.
    const equation = 'u(t) - int(u(s), s, 1, 3)/4 = sin(8*pi*t)^2';
    expectAbsolute(
      solve({ version: 1, kind: 'equation', domain: [1, 3], equation, method }).evaluate(1),
      0.5,
      1e-6,
    );
  });
});

describe('every method', () => {
  const plain = (equation) => ({ version: 1, kind: 'equation', domain: [1, 3], equation });

  test.each(ALL)('%s refuses an equation at an eigenvalue', (method) => {
    expect(refusalOf({ ...plain('u(t) - int(u(s), s, 1, 3)/2 = t'), method }).code).toBe('singular');
  });

  test.each(ALL.filter((id) => id !== 'nonlinear-two-grid'))('%s refuses a nonlinear equation', (method) => {
    expect(refusalOf({ ...NONLINEAR, method }).message).toMatch(/linear equations only/);
  });

  test.each(ALL)('%s does not understate the error of a jump in the data', (method) => {
    const { evaluate, errorEstimate } = solve({
      ...plain('u(t) - int(u(s), s, 1, 3)/4 = step(t - 2.003)'),
      method,
    });
    expect(errorEstimate).toBeGreaterThan(0.5 * Math.abs(evaluate(1) - 0.997 / 2));
  });

  test.each([
    ['multigrid', { level: 4 }],
    ['nonlinear-two-grid', { cells: 16 }],
    ['projection-two-grid', { cells: 16, interpolation: 'hat' }],
  ])('%s is not fooled by data that are 1 at every node', (method, options) => {
    // The cosine has the mean 0, so it is the solution.
    const { evaluate, errorEstimate } = solve({
      ...plain('u(t) - int(u(s), s, 1, 3)/4 = cos(128*pi*t)'),
      method,
      options,
    });
    const error = Math.abs(evaluate(1) - 1);
    expect(error).toBeCloseTo(1, 6);
    expect(errorEstimate).toBeGreaterThan(error / 4);
  });

  test.each(ALL)('%s solves at the first sizes of a study, and draws every figure', (method) => {
    const document = plain(
      `u(t) - int(log(abs(t - s))*${method.startsWith('non') ? 'sin(u(s))' : 'u(s)'}, s, 1, 3)/2 = t`,
    );
    const { task, result } = trial(document, method, {});
    const { option, first, coarser } = task.method.refinement ?? {};
    for (const size of option ? [coarser(first), first] : [])
      expectAbsolute(
        trial(document, method, { [option]: size }).result.solution[0](2.2),
        result.solution[0](2.2),
        0.5,
      );
    expect(result.artifacts.figures.length).toBeGreaterThan(1);
    for (const { id } of result.artifacts.figures)
      for (const { label, x, y } of drawFigure(task, result, id).series) {
        const values = y.filter((value) => value !== null);
        expect(y, `${id}: ${label}`).toHaveLength(x.length);
        expect(values.length, `${id}: ${label}`).toBeGreaterThan(0);
        expect([...x, ...values].every(Number.isFinite), `${id}: ${label}`).toBe(true);
      }
  });

  test.each([
    ['sin(u(s) + abs(t - s))', /not smooth at s = t/],
    ['sin(u(s)*u(t))', /as u\(s\) alone/],
    ['sin(t*u(s)) + u(s)^2', /one product/],
  ])('nonlinear-two-grid says why it refuses %s', (integrand, reason) => {
    const document = plain(`u(t) - int(${integrand}, s, 1, 3) = t`);
    expect(refusalOf({ ...document, method: 'nonlinear-two-grid' }).message).toMatch(reason);
  });

  test('an end cell below rounding lowers the grading, with a warning', () => {
    const { warnings, options, error } = solve({
      ...ROOT,
      method: 'modified-projection',
      options: { grading: 12 },
    });
    expect(options.grading).toBeLessThan(12);
    expect(warnings.join()).toMatch(/grading was lowered/);
    expect(error).toBeLessThan(1e-3);
  });

  test('Simpson’s rule refuses a coarse grid without four cells', () => {
    expect(refusalOf({ ...SMOOTH, method: 'multigrid', options: { coarse: 1 } }).message).toMatch(
      /four coarse cells/,
    );
  });
});
