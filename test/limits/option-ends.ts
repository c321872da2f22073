import { isEquation } from '../../src/core/document/schema';
import { methodOf } from '../../src/core/methods/catalogue';
import { LEAST_GAP } from '../../src/core/methods/descriptor/options';
import { drawFigure } from '../../src/core/presentation/figures';
import { problemOfDocument } from '../../src/core/solve/prepare';
import { reportPoints } from '../../src/core/solve/values';
import { attempt, Failure } from '../../src/core/support/failure';
import { PRESETS } from '../../src/gallery/papers';
import { requireNoNaN } from '../fuzz/faults';
import { costOf, small } from '../fuzz/small';
import { runExperiment } from '../support';

const DOCUMENTS = PRESETS.map(({ document }) => document);

/** One of the method's own presets, or else the first equation of the gallery that it takes. */
export function problemFor(method) {
  const own = DOCUMENTS.find((document) => methodOf(document) === method);
  const taken = (document) => isEquation(document) && !method.objection(problemOfDocument(document).problem);
  return small(own ?? { ...DOCUMENTS.find(taken), method: method.id, options: {} });
}

const spread = (count) => Array.from({ length: count }, (_, i) => i / Math.max(1, count - 1));

function endsOf(option) {
  switch (option.type) {
    case 'number':
      return [option.min, option.max];
    case 'boolean':
      return [false, true];
    case 'choice':
      return Object.keys(option.choices);
    case 'points':
      return [[0], [1], [5e-324], [0, LEAST_GAP], [1 - 2 * LEAST_GAP, 1], spread(option.most)];
    case 'formula':
      return ['', '0'];
    case 'polygon':
      return [3, option.most].map((count) =>
        spread(count + 1)
          .slice(1)
          .flatMap((turn) => [Math.cos(2 * Math.PI * turn), Math.sin(2 * Math.PI * turn)]),
      );
  }
}

/** Input and output of a system with a fading memory. */
function recording() {
  const t = spread(200);
  const input = t.map((x) => Math.sin(40 * x * x));
  const output = input.map((_, i) => input.slice(0, i).reduce((sum, x) => 0.8 * sum + 0.2 * x, 0));
  return { table: { columns: ['t', 'x', 'y'], values: [t, input, output] } };
}

/** The problem with one option at a time at an end of its range, and with whatever that option needs to act. */
export function casesOf(method) {
  const problem = problemFor(method);
  return Object.entries(method.options).flatMap(([name, option]) =>
    endsOf(option).map((value) => ({
      ...problem,
      ...(option.only === 'with data' && { data: recording() }),
      options: {
        ...problem.options,
        ...(option.when && { [option.when[0]]: option.when[1] }),
        [name]: value,
      },
    })),
  );
}

function entriesOf({ size, load }) {
  const matrix = load();
  if (!matrix.forEachRun)
    return Array.from(
      { length: matrix.rows },
      (_, row) => matrix.block(row, (7 * row) % matrix.columns, 1, 1)[0],
    );
  const runs = [];
  matrix.forEachRun(0, size, (_row, _first, count, values, at) => runs.push(values.slice(at, at + count)));
  return runs;
}

/** Solves, and at a small size looks at all that the result offers. A figure may be refused by itself. */
export function solveAndLook(document, isDrawn = true) {
  const { task, result } = runExperiment(document);
  const { artifacts, solution, plane } = result;
  requireNoNaN({ ...result, artifacts: undefined });
  requireNoNaN(
    isEquation(document)
      ? solution.map((u) => reportPoints(task.problem.domain).map((t) => u(t)))
      : plane?.points.map(([x, y]) => plane.evaluate(x, y)),
    'solution',
  );
  if (result.n > 300 || costOf(document).operations > 2e8) return;
  const look = (what, make) => {
    const made = attempt(make);
    requireNoNaN(made instanceof Failure ? made.message : made, what);
  };
  requireNoNaN(artifacts, 'artifacts');
  look('basis', () => artifacts.basis?.() ?? artifacts.supports?.());
  for (const matrix of artifacts.matrices ?? []) look(matrix.id, () => entriesOf(matrix));
  for (const { id } of (isDrawn && artifacts.figures) || []) look(id, () => drawFigure(task, result, id));
}
