import { describe, expect, test } from 'vitest';
import { solve } from '../../../../src/core';
import { methodOf } from '../../../../src/core/methods/catalogue';
import { maxDistance } from '../../../../src/core/numerics/linalg/vector';
import { studyOf } from '../../../../src/core/studies/convergence';
import {
  drawExperimentFigure,
  expectAbsolute,
  expectRelative,
  refusalOf,
  runExperiment,
} from '../../../support';

const lifting = (options) => ({ kind: 'aerofoil', options });
const smooth = (options) => ({ kind: 'aerofoil', method: 'smooth-flow', options });
const disk = (options) => ({ kind: 'disk', options });
const figureOf = (document, id) => drawExperimentFigure(runExperiment(document).result, id);
const orderOf = (document, level) => {
  const { pointAt } = studyOf(document);
  return Math.log2(pointAt(level).error / pointAt(level + 1).error);
};

describe('a contour from no paper', () => {
  // The image of the unit circle under x + 0.2/x + 0.15/x², moved and scaled. Its flow is that of the circle.
  const contour = (t) => ({
    x: `3 + 2*(1.2cos(${t}) + 0.15cos(2*${t}))`,
    y: `-1 + 2*(0.8sin(${t}) - 0.15sin(2*${t}))`,
    incidence: 25,
  });
  const speed = (t) =>
    (2 * Math.abs(Math.sin(t - (25 * Math.PI) / 180))) /
    Math.hypot(
      1 - 0.2 * Math.cos(2 * t) - 0.3 * Math.cos(3 * t),
      0.2 * Math.sin(2 * t) + 0.3 * Math.sin(3 * t),
    );

  test.each([
    ['θ', 1],
    ['(-t)', -1],
  ])('in %s has the speed of its conformal map, to order 2 and with a fair estimate', (letter, sign) => {
    const [coarse, fine] = [7, 8].map((level) => {
      const { points, values, errorEstimate } = solve(smooth({ ...contour(letter), level }));
      return {
        errorEstimate,
        error: maxDistance(
          values.speed,
          points.map((t) => speed(sign * t)),
        ),
      };
    });
    expect(fine.error).toBeLessThan(2e-3);
    expectAbsolute(Math.log2(coarse.error / fine.error), 2, 0.1);
    expect(fine.errorEstimate).toBeGreaterThan(fine.error / 2);
    expect(fine.errorEstimate).toBeLessThan(3 * fine.error);
  });

  test('is solved by the automatic solver too', () => {
    const { points, values, converged } = solve({ ...smooth(contour('t')), method: 'automatic-smooth-flow' });
    expect(converged).toBe(true);
    expect(maxDistance(values.speed, points.map(speed))).toBeLessThan(2e-3);
  });

  test.each([
    ['cos t', 'sin(2t)', /crosses/, 'y'],
    ['(1 + 2cos t) cos t', '(1 + 2cos t) sin t', /crosses/, 'y'],
    ['cos(2t)', 'sin(2t)', /retraces/, 'y'],
    ['cos t', '2cos t', /no area/, 'y'],
    ['1', '1', /no area/, 'y'],
    ['t', 'sin t', /not closed/, 'y'],
    ['min(cos t, 0.5)', 'max(-0.1, min(sin t, 0.1))', /stands still/, 'y'],
    ['a cos t', 'sin t', /“a” has no value/, 'x'],
    ['f(t)', 'sin t', /not a known function/, 'x'],
    ['cos t', 'log(sin t)', /not defined/, 'y'],
  ])('x = %s, y = %s is refused', (x, y, message, option) => {
    const failure = refusalOf(smooth({ x, y }));
    expect(failure.message).toMatch(message);
    expect(failure.place.option).toBe(option);
  });

  test('with a corner gets a warning', () => {
    expect(solve(smooth({ x: 'cos(t)^3', y: 'sin(t)^3', level: 6 })).warnings.join()).toMatch(/corner/);
  });

  test('diverges on too coarse a grid, and not on one that the method chooses', () => {
    const star = { x: '(1 + 0.8cos(7t)) cos t', y: '(1 + 0.8cos(7t)) sin t', level: 7, smoothing: 'once' };
    expect(refusalOf(smooth({ ...star, coarse: 3 })).message).toMatch(/diverged.*raise coarse/);
    expect(solve(smooth(star)).converged).toBe(true);
  });
});

test.each([
  { shape: 'ellipse', aspect: 0.3, incidence: 40 },
  { shape: 'aerofoil', thickness: 0.12, corner: 1.8, incidence: 10 },
])('the speed on the $shape has order 2', (options) => {
  expectAbsolute(orderOf(smooth(options), 7), 2, 0.2);
});

test('the streamlines round a circle are those of ψ = y(1 − 1/r²)', () => {
  const [, ...lines] = figureOf(
    smooth({ shape: 'ellipse', aspect: 1, incidence: 30, level: 7 }),
    'streamlines',
  ).series;
  expect(lines.length).toBeGreaterThan(20);
  for (const { x, y } of lines) {
    const psi = y.map((height, i) => height * (1 - 1 / (x[i] ** 2 + height ** 2)));
    expect(Math.max(...psi) - Math.min(...psi)).toBeLessThan(2e-3);
  }
});

describe('an aerofoil from no paper', () => {
  const shape = { thickness: 0.11, camber: 0.12, corner: 1.82, incidence: 7 };

  test('has lift by default', () => expect(methodOf({ kind: 'aerofoil' }).id).toBe('lifting-flow'));

  test('has the exact lift, and a speed of order 2 at least', () => {
    const { measures, error } = solve(lifting(shape));
    expectRelative(measures.lift, measures.exactLift, 1e-3);
    expect(error).toBeLessThan(2e-3);
    expect(orderOf(lifting(shape), 7)).toBeGreaterThan(1.9);
  });

  test('has no lift at the incidence −arcsin ρ', () => {
    const incidence = (-180 / Math.PI) * Math.asin(shape.camber);
    expectAbsolute(solve(lifting({ ...shape, incidence })).measures.lift, 0, 2e-3);
  });

  test('when thin, has the lift 2π sin τ of a flat plate', () => {
    const { lift } = solve(lifting({ thickness: 0.01, camber: 0, corner: 1.99, incidence: 5 })).measures;
    expectRelative(lift, 2 * Math.PI * Math.sin(Math.PI / 36), 0.025);
  });

  test.each(['jacobi', 'paired-jacobi', 'paired-gauss-seidel'])(
    'by %s has the flow of a direct solve',
    (relaxation) => {
      const speeds = (options) => solve(lifting({ ...shape, level: 7, ...options })).values.speed;
      expect(maxDistance(speeds({ relaxation }), speeds({ coarse: 7 }))).toBeLessThan(1e-6);
    },
  );

  test.each([
    lifting({ ...shape, level: 7 }),
    smooth({ shape: 'aerofoil', thickness: 0.11, incidence: 7, level: 7 }),
  ])('has streamlines that pass it on both sides, and none that enters it', (document) => {
    const [body, ...lines] = figureOf(document, 'streamlines').series;
    const crossingsAbove = ({ x, y }, atX, atY) =>
      x.filter((_, i) => i > 0 && x[i - 1] < atX !== x[i] < atX && y[i] > atY).length;
    for (const { x, y } of lines) {
      expect(x.at(-1)).toBeGreaterThan(1.5);
      expect(x.filter((at, i) => crossingsAbove(body, at, y[i]) % 2 === 1)).toEqual([]);
    }
    const above = lines.filter((line) => crossingsAbove(line, 0, 0) === 1).length;
    expect(Math.min(above, lines.length - above)).toBeGreaterThan(8);
  });

  test('says when its cycles stop early or diverge, and when its panels are too few', () => {
    const stopped = solve(lifting({ ...shape, level: 6, relaxation: 'jacobi', cycles: 2 }));
    expect(stopped.converged).toBe(false);
    expect(stopped.warnings.join()).toMatch(/not the solution.*paired-gauss-seidel/);
    const cusp = { thickness: 0.01, camber: 0.3, corner: 1.99, level: 6 };
    expect(refusalOf(lifting({ ...cusp, coarse: 3, relaxation: 'paired-jacobi' })).message).toMatch(
      /diverged.*Set relaxation/,
    );
    expect(solve(lifting(cusp)).warnings.join()).toMatch(/do not resolve/);
  });
});

describe('the disk', () => {
  test('tends to the series for small ε, with the order of backward Euler', () => {
    const inflows = [1, 2, 3].map(
      (level) => runExperiment(disk({ epsilon: 0.03, level })).result.measures[0].value,
    );
    expectAbsolute(Math.log2((inflows[1] - inflows[0]) / (inflows[2] - inflows[1])), 1, 0.15);
    expectRelative(2 * inflows[2] - inflows[1], 0.03 * 0.26569, 0.01);
  });

  test('plays a Stokes layer, g = exp(−z/ε) sin(t − z/ε)', () => {
    const { frames } = figureOf(disk({ epsilon: 0.07 }), 'profiles');
    expect(frames).toHaveLength(32);
    frames.forEach(({ series: [{ x, y }] }, k) => {
      const stokes = x.map((z) => Math.exp(-z / 0.07) * Math.sin((Math.PI * k) / 16 - z / 0.07));
      expect(maxDistance(y, stokes)).toBeLessThan(0.03);
    });
  });

  test('reaches the same flow period after period, given enough of them, and reports progress', () => {
    const fractions = [];
    const options = { epsilon: 0.3, level: 1, iteration: 'simulation', residual: 1e-9, tol: 1e-5 };
    const onProgress = (stage, fraction) => stage === 'solve' && fractions.push(fraction);
    const { converged, measures } = solve(disk(options), { onProgress });
    expect(converged).toBe(true);
    expectRelative(measures.inflow, measures.periodicInflow, 1e-5);
    expect(fractions.length).toBeGreaterThan(20);
    expect(fractions).toEqual(fractions.toSorted((x, y) => x - y));
  });
});

test('ripples that fall between the nodes are warned of, until the panels follow them', () => {
  const radius = '(1 + 0.002*cos(64*t))';
  const warningsOn = (level) =>
    runExperiment(smooth({ x: `${radius}*cos(t)`, y: `${radius}*sin(t)`, level })).result.warnings;
  expect(warningsOn(6).join()).toMatch('ripples');
  expect(warningsOn(9)).toEqual([]);
});
