import { expect, test } from 'vitest';
import { maxDistance, maxNorm } from '../../../src/core/numerics/linalg/vector';
import { drawFigure } from '../../../src/core/presentation/figures';
import { trial } from '../../../src/core/studies/reproduction';
import { expectRelative } from '../../support';

const LINEAR = { equation: 'u(t) - int(cos(3t + s) u(s), s, 1, 2) = f(t)', exact: 'exp(t) sin(2t)' };
const NONLINEAR = { ...LINEAR, equation: 'u(t) - int(cos(3t + s) sin(u(s)), s, 1, 2) = f(t)' };

function play(document, method, options, id) {
  const { task, result } = trial(document, method, options);
  return { ...drawFigure(task, result, id), task, result };
}

test.each([
  ['wavelet-augmentation', NONLINEAR],
  ['galerkin-augmentation', LINEAR],
])('%s plays two steps a level, and ends at the error of its result', (method, document) => {
  const { frames, task, result } = play(document, method, { level: 6, coarse: 3 }, 'augmentation-steps');
  expect(frames.map(({ label }) => /^Level (\d): (\w+)/.exec(label).slice(1).join(' '))).toEqual([
    '3 solve',
    ...[4, 5, 6].flatMap((level) => [`${level} update`, `${level} keep`]),
  ]);
  const [first, last] = [frames[0], frames.at(-1)].map(({ series }) => series[0]);
  expect(maxNorm(first.y) / maxNorm(last.y)).toBeGreaterThan(30);
  expectRelative(
    maxNorm(last.y),
    maxDistance(last.x.map(result.solution[0]), last.x.map(task.exact[0])),
    0.05,
  );
});

const stepsOf = ({ frames }) =>
  frames.slice(1, -1).map(({ label }) => /^(\d+) cells: (\w+)/.exec(label).slice(1).join(' '));

test('the multigrid player walks through a W-cycle, which removes the error', () => {
  const figure = play(LINEAR, 'multigrid', { level: 5, coarse: 3 }, 'smoothing');
  const below = ['16 smooth', '8 restrict', '8 solve', '16 interpolate'];
  expect(stepsOf(figure)).toEqual(['32 smooth', '16 restrict', ...below, ...below, '32 interpolate']);
  const sizes = figure.frames.at(-1).series.map(({ label }) => Number(label.split(': ')[1]));
  expect(sizes[2]).toBeLessThan(1e-3 * sizes[0]);
});

test('it names the grids of a two-level scheme, and shortens a deep cycle', () => {
  const figure = play(LINEAR, 'multigrid', { level: 6, coarse: 3, scheme: 'atkinson' }, 'smoothing');
  expect(stepsOf(figure)).toEqual(['64 smooth', '8 restrict', '8 solve', '64 interpolate']);
  const deep = stepsOf(play(LINEAR, 'multigrid', { level: 8, coarse: 2, gamma: 3 }, 'smoothing'));
  expect(deep.length).toBeLessThan(80);
  expect(deep.at(-1)).toBe('256 interpolate');
});
