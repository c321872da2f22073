import fc from 'fast-check';
import { expect } from 'vitest';
import { Failure, solve } from '../src/core';
import { drawFigure } from '../src/core/presentation/figures';
import { prepare } from '../src/core/solve/prepare';
import { runAndMeasure } from '../src/core/solve/run';
import { trial } from '../src/core/studies/reproduction';
import { sentencesOf } from '../src/core/support/warning';
import { findPreset } from '../src/gallery/papers';

fc.configureGlobal({ seed: 20120101 });

export { fc };

/** Under `npm run test:slow`, which fuzzes thirty times as long and affords larger sizes. */
export const IS_SLOW_RUN = import.meta.env.MODE === 'slow';

export function expectRelative(actual, expected, tolerance) {
  const message = `${actual} against ${expected}`;
  expect(Math.abs(actual - expected), message).toBeLessThanOrEqual(tolerance * Math.abs(expected));
}

export function expectAbsolute(actual, expected, tolerance) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** The Failure that an action throws. Anything else fails the test. */
export function failureOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof Failure) return error;
    throw error;
  }
  throw new Error('Expected a Failure, but there was a result.');
}

export const refusalOf = (document) => failureOf(() => solve(document));

export const presetDocument = (id, changes = {}) => ({ ...findPreset(id).document, ...changes });

/** The series of a method's own figure by their labels, and its frames. */
export function figureOf(document, id) {
  const task = prepare(document);
  const { series, frames } = drawFigure(task, runAndMeasure(task), id);
  return { frames, ...Object.fromEntries(series.map((each) => [each.label, each])) };
}

/** The order in N between two sets of options, by the largest error at 101 points. */
export function observedOrder(document, method, coarse, fine) {
  const [first, second] = [coarse, fine].map((options) => trial(document, method, options));
  return Math.log(first.error() / second.error()) / Math.log(second.result.n / first.result.n);
}

/** Solves a document with some of its options changed, and keeps what the report would leave behind. */
export function runExperiment(document, changes = {}) {
  const task = prepare({ ...document, options: { ...document.options, ...changes } });
  const result = runAndMeasure(task);
  return { task, result: { ...result, warnings: sentencesOf([...task.warnings, ...result.warnings]) } };
}

export const drawExperimentFigure = (result, id) =>
  result.artifacts.figures.find((figure) => figure.id === id).draw({});

/** Warnings as one text, to match their words. */
export const said = (warnings) => sentencesOf(warnings).join();
