import { expect, test } from 'vitest';
import { solve } from '../../../src/core';
import { latexTable } from '../../../src/core/io/table/latex';
import { csv } from '../../../src/core/io/table/write';
import { bibtex } from '../../../src/core/methods/descriptor/bibtex';
import { REFERENCES } from '../../../src/core/methods/descriptor/references';
import { commandLine, librarySnippet } from '../../../src/core/presentation/snippets';
import { PAPERS } from '../../../src/gallery/papers';
import { json, wordsOf } from '../../cli/command';

const kinds = new Map(
  PAPERS.flatMap(({ presets }) => presets.toReversed())
    .filter(({ document }) => !document.data)
    .map(({ document }) => [document.kind, document]),
);

test.each([
  ...kinds.values(),
  {
    equation: ["u'(t) = -a*v(t)", 'v(t) = int(u(s), s, 0, t)'],
    conditions: ['u(0) = 1'],
    parameters: { a: -2 },
    domain: [0, 2],
    tolerance: 1e-5,
  },
  {
    equation: '-u(t) = 1 + \\int_0^t \\frac{u(s)}{\\sqrt{t-s}}\\,ds',
    method: 'spline-collocation',
    options: { eta: [0.25, 1], cells: 4 },
  },
])('the command line and the snippet solve the same document, %#', async (document) => {
  const { options, values, n } = JSON.parse(JSON.stringify(solve(document)));
  const report = await json(wordsOf(commandLine(document)));
  expect([report.options, report.values, report.n]).toEqual([options, values, n]);
  const body = librarySnippet(document, 'unused').replace(/^import.*/, '');
  const given = [];
  new Function('solve', 'console', body)((each) => given.push(each), { log() {} });
  expect(given).toEqual([JSON.parse(JSON.stringify({ ...document, compare: undefined }))]);
});

test('a stranger’s text stays text in a command line and a snippet', () => {
  const equation = `'; echo x; '$(echo y)\`echo z\` "); stop(); //</script>`;
  expect(wordsOf(commandLine({ equation, options: { '$(echo w)': '&' } }))).toEqual([
    'solve',
    `--equation=${equation}`,
    '--method=auto',
    '--options=$(echo w)=&',
  ]);
  const given = [];
  new Function('solve', 'console', librarySnippet({ equation }, '').replace(/^import.*/, ''))(
    (each) => given.push(each),
    { log() {} },
  );
  expect(given).toEqual([{ equation }]);
});

test('and in CSV and LaTeX', () => {
  expect(
    csv([
      ['=1+1', 'a,"b"', ' @x'],
      [-1, null, 2e-9],
    ]),
  ).toBe(`'=1+1,"a,""b""",' @x\n-1,,2e-9\n`);
  expect(
    latexTable([
      ['\\input{x} & 5%', 'λ₁'],
      [4.05e-6, 512],
    ])
      .split('\n')
      .slice(1, 4),
  ).toEqual([
    '  \\textbackslash{}input\\{x\\} \\& 5\\% & $\\lambda$$_1$ \\\\',
    '  \\hline',
    '  $4.05 \\times 10^{-6}$ & $512$ \\\\',
  ]);
});

test('BibTeX is ASCII with balanced braces, and names the paper', () => {
  expect(bibtex('kaneko2012')).toMatch(
    /^@article\{kaneko2012,\n {2}author = \{H\. Kaneko and K\. Neamprem and B\. Novaprateep\}/,
  );
  for (const id of Object.keys(REFERENCES)) {
    expect(bibtex(id)).toMatch(/^[ -~\n]*$/);
    expect(bibtex(id).split('{').length).toBe(bibtex(id).split('}').length);
  }
});
