import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Arguments } from '../../src/cli/arguments';
import { DOCUMENT_FLAGS, documentFrom } from '../../src/cli/input';
import { assignments } from '../../src/cli/values';
import { isMatrix } from '../../src/core/document/schema';
import { dataFrom } from '../../src/core/document/user-data';
import { readMatrixFile } from '../../src/core/io/matrix/read';
import { latexTable } from '../../src/core/io/table/latex';
import { latexText } from '../../src/core/io/table/latex-text';
import { readTable } from '../../src/core/io/table/read';
import { csv } from '../../src/core/io/table/write';
import { methodOf } from '../../src/core/methods/catalogue';
import { Stopwatch } from '../../src/core/methods/descriptor/monitor';
import { commandLine } from '../../src/core/presentation/snippets';
import { viewModelOf } from '../../src/core/presentation/view-model';
import { prepare } from '../../src/core/solve/prepare';
import { runAndMeasure } from '../../src/core/solve/run';
import { tableTitle } from '../../src/core/studies/published-table';
import { findPreset, PRESETS } from '../../src/gallery/papers';
import { TABLES } from '../../src/gallery/tables';
import { rowsOf } from '../../src/ui/plots/rows';
import { onPaper } from '../../src/ui/plots/themes';
import { solutionRows } from '../../src/ui/views/solution-rows';
import { wordsOf } from '../cli/command';

function pictureOf(document) {
  const [task, watch] = [prepare(document), new Stopwatch()];
  return viewModelOf(task, runAndMeasure(task, watch), watch);
}

const bytesOf = (rows) => new TextEncoder().encode(`\ufeff${csv(rows)}`);
const SYSTEM = { equation: ["u'(t) = v(t)", "v'(t) = -u(t)"], conditions: ['u(0) = 0', 'v(0) = 1'] };

test.each([
  [SYSTEM, 't,u computed,u estimate,v computed,v estimate'],
  [{ ...SYSTEM, exact: ['sin(t)', 'cos(t)'] }, 't,u computed,u exact,u error,v computed,v exact,v error'],
  [{ equation: 'y(x) = 1 + int(y(s)/2, s, 0, 1)', exact: '2' }, 'x,computed,exact,error'],
  [findPreset('tautochrone').document, 't,computed,exact,error'],
])('a solution’s CSV names each column, and is read back whole, %#', (document, header) => {
  const rows = solutionRows(pictureOf(document));
  const { table } = readTable(bytesOf(rows), 'solution.csv');
  expect(table.columns.join()).toBe(header);
  expect(table.values).toEqual(rows[0].map((_, k) => rows.slice(1).map((row) => row[k] + 0)));
  expect(table.values[0].length).toBeGreaterThanOrEqual(300);
});

test('beside a pinned result too, and an error of zero is a 0', () => {
  const document = { equation: 'u(t) = t + int(u(s), s, 0, t)', exact: 'exp(t) - 1' };
  const rows = solutionRows(
    pictureOf(document),
    [],
    pictureOf({ equation: 'u(t) = 1 - int(u(s)/sqrt(t-s), s, 0, t)' }),
  );
  expect(readTable(bytesOf(rows), 'a.csv').table.columns).toEqual([
    't',
    'computed',
    'exact',
    'error',
    'pinned computed',
    'pinned estimate',
  ]);
  expect(
    csv(
      solutionRows({
        variable: 't',
        points: [0],
        unknowns: [{ name: 'u', computed: [1], exact: [1], error: [0] }],
      }),
    ),
  ).toMatch(/\n0,1,1,0\n/);
});

test('a plot’s table leaves out guide lines, and tells namesakes apart', () => {
  const curve = { x: [1, 2], y: [3, 0] };
  const traces = [
    { ...curve, name: 'a' },
    { ...curve, name: 'a' },
    { ...curve, name: 'b: slope 2', meta: 'b: estimate' },
    { x: [2], y: [1], hoverinfo: 'skip' },
  ];
  expect(rowsOf({ traces, x: { title: 'N' }, y: { title: 'error' } })).toEqual([
    ['N', 'a 1', 'a 2', 'b: estimate'],
    [1, 3, 3, 3],
    [2, 0, 0, 0],
  ]);
});

test('a matrix’s CSV opens as that matrix', () => {
  const bytes = bytesOf([
    ['row', 'column', 'entry'],
    [1, 1, 5],
    [2, 3, -0.5],
  ]);
  expect(dataFrom(bytes, 'k.csv').data).toHaveProperty('matrix');
  expect(readMatrixFile(bytes, 'k.csv').grid).toEqual({
    rows: 2,
    columns: 3,
    values: Float64Array.of(5, 0, 0, 0, 0, -0.5),
  });
  expect(() =>
    readMatrixFile(
      bytesOf([
        ['row', 'column', 'entry'],
        [1, 1, 5],
        [0.5, 1, 1],
      ]),
      'k.csv',
    ),
  ).toThrow(/line 3/);
});

test('a picture from the dark theme gets the colours of the light one', () => {
  expect(onPaper('fill="#e6ebf2" style="fill: rgb(23, 30, 40); stroke: rgb(68, 1, 84)"')).toBe(
    'fill="#1b2430" style="fill: #ffffff; stroke: rgb(68, 1, 84)"',
  );
});

test('no two tables of a paper share a title', () => {
  for (const tables of Object.values(TABLES))
    expect(new Set(tables.map((table) => tableTitle(table, tables))).size).toBe(tables.length);
});

test('the exported command describes the document of every preset', async () => {
  const square = {
    kind: 'rectangle',
    method: 'rectangle-two-grid',
    options: { equation: 'u(x,y) - \\int_0^1\\int_0^1 x q\\, u(p,q)\\,dp\\,dq = 1' },
  };
  for (const document of [square, ...PRESETS.map((preset) => preset.document)].filter(
    (each) => !isMatrix(each) && !each.data,
  )) {
    const read = await documentFrom(
      new Arguments(wordsOf(commandLine(document)).slice(1), DOCUMENT_FLAGS),
      {},
    );
    const method = methodOf(document);
    expect([methodOf(read).id, method.resolve(read.options), read.parameters ?? {}]).toEqual([
      method.id,
      method.resolve(document.options ?? {}),
      document.parameters ?? {},
    ]);
  }
  expect(assignments(`equation=${square.options.equation},cells=3`, 'options')).toEqual([
    ['equation', square.options.equation],
    ['cells', '3'],
  ]);
  expect(commandLine({ kind: 'image', data: { name: 'pasted table' } })).toBe(
    'kernelscope solve kernelscope.json',
  );
});

/** Every character in the source, which holds all that a label can, and some that only a user can bring. */
function everyCharacter() {
  const files = readdirSync('src', { recursive: true }).filter((file) => /\.(tsx?|json)$/.test(file));
  return [
    ...new Set([...files.map((file) => readFileSync(join('src', file), 'utf8')).join(''), ...'é漢😀ñç≠']),
  ].filter((each) => each > ' ');
}

test('a label’s LaTeX is ASCII', () => {
  expect(latexText('wⱼ ∫ Π Nyström')).toBe('w$_j$ $\\int$ $\\Pi$ Nystr\\"{o}m');
  expect(latexText(everyCharacter().join(' '))).toMatch(/^[ -~]+$/);
});

test.skipIf(spawnSync('pdflatex', ['--version']).error)(
  'tables compile in pdflatex, and fit the page',
  () => {
    const tables = [
      [['character', 'in a word'], ...everyCharacter().map((each) => [each, `a${each}b`])],
      solutionRows(pictureOf({ ...SYSTEM, exact: ['sin(t)', 'cos(t)'] })),
      [
        ['N', 'Multilevel augmentation, full, order κ = 4: estimate', 'W'.repeat(3) + 'x'.repeat(70)],
        [1024, -1.23456e-12, 'a long remark, in many words, in a cell'],
      ],
      ...Object.values(TABLES)
        .flat()
        .map(({ columns, rows }) => [columns, ...rows]),
    ];
    const folder = mkdtempSync(join(tmpdir(), 'kernelscope-'));
    writeFileSync(
      join(folder, 'a.tex'),
      `\\documentclass{article}\\begin{document}\n${tables.map(latexTable).join('\n')}\\end{document}`,
    );
    const { status, stdout } = spawnSync(
      'pdflatex',
      ['-interaction=nonstopmode', '-halt-on-error', 'a.tex'],
      { cwd: folder, encoding: 'utf8' },
    );
    expect([status, stdout.match(/^(!|Overfull).*/gm)]).toEqual([0, null]);
  },
);
