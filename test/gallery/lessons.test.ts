// Every step of every lesson is run, before and after its change, and every number in its text is computed.
import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { seriesOf } from '../../src/core/methods/comparisons';
import { Stopwatch } from '../../src/core/methods/descriptor/monitor';
import { viewModelOf } from '../../src/core/presentation/view-model';
import { ON_SCREEN, studyOf, studySizes } from '../../src/core/studies/convergence';
import { fittedSlope } from '../../src/core/studies/convergence-points';
import { attempt, Failure } from '../../src/core/support/failure';
import { changedDocument, startOf } from '../../src/gallery/lesson';
import { COURSE, LESSONS, MATRIX_LESSONS, PAPER_LESSONS } from '../../src/gallery/lessons';
import { PAPERS } from '../../src/gallery/papers';
import { runExperiment } from '../support';

/** As the explorer solves it, so that a claim is a number that the student sees. */
function onScreen(document) {
  const { task, result } = runExperiment(document);
  return { options: task.options, result, picture: viewModelOf(task, result, new Stopwatch()) };
}

function slopeOf(document, curve, quantity) {
  const study = studyOf(seriesOf(document)[curve].document);
  const points = [];
  // The legend's slope is that of the last four points above rounding.
  for (const size of studySizes(study, ON_SCREEN).reverse()) {
    if (points.filter(({ atRounding }) => quantity !== 'error' || !atRounding).length === 4) break;
    const point = attempt(() => study.pointAt(size));
    if (!(point instanceof Failure)) points.unshift(point);
  }
  return fittedSlope(points, quantity);
}

const known = new Map();
const remembered = (key, make) => {
  const name = JSON.stringify(key);
  return known.has(name) ? known.get(name) : known.set(name, make()).get(name);
};

function factsOf(document) {
  const solved = attempt(() => onScreen(document));
  if (solved instanceof Failure) return { failure: solved.message };
  const { options, picture, result } = solved;
  const [history] = picture.iterations;
  return {
    ...picture,
    errorEstimate: picture.estimate?.largest,
    options: { ...options, ...picture.chosen },
    measures: Object.fromEntries(picture.measures.map(({ name, value }) => [name, value])),
    at: (t) => result.solution[0](t),
    order: (curve = 0) =>
      -remembered([seriesOf(document)[curve].document, 'error'], () => slopeOf(document, curve, 'error')),
    growth: (curve = 0) => slopeOf(document, curve, 'nonzeros'),
    steps: history && history.residuals.length - 1,
    contraction: history?.contraction,
  };
}

/** The number that a text such as "4.0e-6" or "50,704" stands for, and half a unit of its last digit. */
function read(printed) {
  const [, mantissa, decimals = '', exponent = 0] = /^(-?\d+(?:\.(\d+))?)(?:e(-?\d+))?$/.exec(
    printed.replaceAll(',', '').replaceAll('−', '-'),
  );
  return { value: Number(`${mantissa}e${exponent}`), slack: 0.5000001 * 10 ** (exponent - decimals.length) };
}

const PARTS = {
  Matrix: 'matrices',
  Basis: 'basis',
  Mesh: 'mesh',
  Solution: 'unknowns',
  Error: 'n',
  Overview: 'n',
  Paper: 'n',
};

test('there is a first course of five, five on matrices, and a lesson for each paper', () => {
  expect(COURSE).toHaveLength(5);
  expect(MATRIX_LESSONS).toHaveLength(5);
  expect(PAPER_LESSONS.map(({ id }) => id)).toEqual(PAPERS.map(({ id }) => id));
  expect(new Set(LESSONS.map(({ id }) => id)).size).toBe(LESSONS.length);
});

describe.each(LESSONS)('lesson $id', ({ steps }) => {
  test.each(steps)('$title', (step) => {
    const [before, after] = [startOf(step), changedDocument(step)].map((document) =>
      remembered(document, () => factsOf(document)),
    );
    expect(changedDocument(step)).not.toEqual(startOf(step));
    expect(before.failure).toBeUndefined();
    if (step.refusal) expect(after.failure).toContain(step.refusal);
    else expect(after.failure).toBeUndefined();
    const hasFigure = before.figures.some(({ view }) => view === step.view);
    expect(hasFigure || [before[PARTS[step.view]] ?? []].flat().length > 0, `the ${step.view} tab`).toBe(
      true,
    );
    if (step.matrix?.id) expect(before.matrices.map(({ id }) => id)).toContain(step.matrix.id);

    const texts = [step.text, step.task, step.question, step.answer];
    const claims = texts.flat().filter((part) => typeof part !== 'string');
    expect(claims.length).toBeGreaterThan(0);
    for (const { printed, compute, bound } of claims) {
      const [computed, { value, slack }] = [compute(before, after), read(printed)];
      const holds = bound
        ? bound === 'below'
          ? computed < value
          : computed > value
        : Math.abs(computed - value) <= slack;
      expect.soft(holds, `the text says ${bound ?? 'about'} ${printed}, and it is ${computed}`).toBe(true);
    }
    for (const text of texts) {
      const pieces = text
        .map((part) => (typeof part === 'string' ? part : ''))
        .join('')
        .split('$');
      expect(pieces.length % 2).toBe(1);
      // Settings stand in mathematics, and results are claims, so no number in the words goes unchecked.
      const words = pieces.filter((_, i) => i % 2 === 0).join(' ');
      expect(words.replace(/(Example|Table|Rule) [\w.]+|\(\d{4}\)/g, '')).not.toMatch(/\d/);
      for (const latex of pieces.filter((_, i) => i % 2)) katex.renderToString(latex, { strict: false });
    }
  });
});
