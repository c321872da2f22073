import { solve } from '../../src/core';
import { isEquation, KINDS, readAnyDocument } from '../../src/core/document/schema';
import { checksum, packLink, unpackLink } from '../../src/core/io/link';
import { methodOf, METHODS } from '../../src/core/methods/catalogue';
import { fromSaved, toSaved } from '../../src/core/methods/saved-defaults';
import { heavyWork } from '../../src/core/solve/heavy-work';
import { PRESETS } from '../../src/gallery/papers';
import { fc } from '../support';
import { requireNoNaN, requireTypesetting } from './faults';
import { altered, formula, mangled } from './formulas';
import { fuzz, mutated, oneOf } from './fuzz';
import { small } from './small';

const DOCUMENTS = PRESETS.map(({ document }) => small(document));
const INHERITED = ['__proto__', 'constructor', 'toString', 'length'];
const NUMBERS = [0, 1, -1, 0.5, 2, 3, 1e-9, 1e-300, 5e-324, 1e9, 1e154, 1e308, -1e308];

const names = oneOf([
  ...INHERITED,
  ...'version kind equation domain conditions parameters exact guess singularity method options'.split(' '),
  ...'compare tolerance data defaults view table image name columns values level cells auto'.split(' '),
]);
const numbers = oneOf(NUMBERS);
const { value: values } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    oneOf([...NUMBERS, null, true, false, '', 't', 'log', ...INHERITED]),
    oneOf([...KINDS, ...METHODS.map(({ id }) => id)]),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.array(fc.tuple(names, tie('value')), { maxLength: 2 }).map(Object.fromEntries),
  ),
}));

/** A copy with one value replaced or added, at the end of a random walk. A computed `__proto__` is an own key, as in JSON. */
function withValue(node, [step, ...steps], name, value) {
  if (typeof node !== 'object' || node === null) return value;
  const keys = Object.keys(node);
  if (step === undefined || keys.length === 0)
    return Array.isArray(node) ? [...node, value] : { ...node, [name]: value };
  const key = keys[step % keys.length];
  const child = withValue(node[key], steps, name, value);
  return Array.isArray(node) ? node.with(Number(key), child) : { ...node, [key]: child };
}

const SAVED = DOCUMENTS.map((document) => ({
  ...toSaved({ ...document, compare: [{ method: methodOf(document).id, options: {} }] }),
  view: { tab: 'Matrix' },
}));
const damaged = fc
  .tuple(oneOf(SAVED), fc.array(fc.noBias(fc.nat(1000)), { maxLength: 3 }), names, values)
  .map((parts) => withValue(...parts));

/** What the explorer does with a document before it solves it, and when it saves it again. */
function open(value) {
  const document = fromSaved(readAnyDocument(value));
  readAnyDocument(JSON.parse(JSON.stringify(toSaved(document))));
  return document;
}

function solveIfLight(value) {
  const document = open(value);
  const { experiment } = methodOf(document);
  if (experiment) requireTypesetting(experiment.formula(document.options ?? {}));
  if (!heavyWork([document]))
    requireNoNaN(solve(isEquation(document) ? { ...document, tolerance: 1e-3 } : document));
}

const withOption = (document, name, value) => ({
  ...document,
  options: { ...document.options, [name]: value },
});

/** The presets that have an option of this type, with a value for it that is made from their own. */
const varied = (type, vary) =>
  oneOf(
    DOCUMENTS.flatMap((document) =>
      Object.entries(methodOf(document).options)
        .filter(([, option]) => option.type === type)
        .map(([name, option]) => [document, name, document.options[name] ?? option.default]),
    ),
  ).chain(([document, name, value]) => vary(value).map((other) => withOption(document, name, other)));

const oddFormulas = varied('formula', (text) =>
  fc.oneof(altered(text), altered(text), mangled(fc.constant(text)), formula(['x', 'y']), formula(['t'])),
);
const oddPolygons = varied('polygon', (vertices) =>
  fc.oneof(
    fc.tuple(fc.nat(vertices.length - 1), numbers).map(([at, x]) => vertices.with(at, x)),
    numbers.map((scale) => vertices.map((x) => scale * x)),
    numbers.map((shift) => vertices.map((x) => shift + x)),
    fc.array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 3, maxLength: 6 }).map((points) => points.flat()),
  ),
);

const oddNumbers = fc
  .tuple(oneOf(DOCUMENTS.filter(isEquation)), numbers, numbers)
  .chain(([document, x, y]) =>
    oneOf([
      { domain: [Math.min(x, y), Math.max(x, y)] },
      { domain: [0, x] },
      { singularity: x },
      { guess: x },
      { parameters: Object.fromEntries(Object.keys(document.parameters ?? {}).map((name) => [name, x])) },
    ]).map((change) => ({ ...document, ...change })),
  );

const oddTables = fc
  .tuple(oneOf([2, 3, 5, 40]), oneOf([1, 1, 1, ...NUMBERS]), numbers, numbers, oneOf([0, 1, 9]))
  .map(([rows, end, first, second, waves]) => {
    const t = Array.from({ length: rows }, (_, i) => end * (i / (rows - 1)));
    const column = (scale) => t.map((_, i) => scale * Math.cos(waves * i));
    return { columns: ['t', 'f', 'g'], values: [t, column(first), column(second)] };
  });
const TABLE_TAKERS = [
  { equation: 'u(t) - int(t*s*u(s), s, 0, 1) = f(t)' },
  { equation: 'u(t) + int(u(s), s, 0, t) = f(t)', method: 'spline-collocation' },
  { equation: 'int(min(t, s)*u(s), s, 0, 1) = f(t)', method: 'tikhonov-augmentation' },
  { kind: 'identification' },
  { kind: 'image' },
].map(small);
const oddData = fc
  .tuple(oneOf(TABLE_TAKERS), oddTables)
  .map(([document, table]) => ({ ...document, data: { table } }));

const links = oneOf(SAVED.map(packLink));
const letters = oneOf([...'AZaz09-_.=%+/ é']);
const resealed = mutated(
  links.map((link) => link.split('.')[1]),
  letters,
).map((body) => `1.${body.join('')}.${checksum(body.join(''))}`);
const oddLinks = fc.oneof(
  mutated(links, letters).map((characters) => characters.join('')),
  resealed,
  damaged.map(packLink),
  values.map(packLink),
);

fuzz('damaged documents are opened or refused', 400, damaged, open);
fuzz('damaged links are opened or refused', 200, oddLinks, (link) => open(unpackLink(link)));
fuzz('damaged documents are solved or refused', 30, damaged, solveIfLight);
fuzz('odd formulas in options are solved or refused', 15, oddFormulas, solveIfLight);
fuzz('odd polygons are solved or refused', 8, oddPolygons, solveIfLight);
fuzz('extreme domains, parameters and guesses are solved or refused', 10, oddNumbers, solveIfLight);
fuzz('extreme tables are solved or refused', 15, oddData, solveIfLight);
