import { expect, test } from './explorer';
import { packLink } from '../../src/core/io/link';

/** Points at a plotted point, and returns what its tooltip says. */
async function tooltipAt(page, plot, trace, index) {
  const point = await plot.evaluate(
    (element, [trace, index]) => {
      const { x, y, yaxis = 'y' } = element.data[trace];
      const [across, up] = [element._fullLayout.xaxis, element._fullLayout[yaxis.replace('y', 'yaxis')]];
      const { left, top } = element.getBoundingClientRect();
      return {
        x: x[index],
        y: y[index],
        at: [left + across._offset + across.d2p(x[index]), top + up._offset + up.d2p(y[index])],
      };
    },
    [trace, index],
  );
  await page.mouse.move(0, 0);
  await expect(plot.locator('.hovertext')).toHaveCount(0);
  await expect(async () => {
    await page.mouse.move(...point.at, { steps: 2 });
    await expect(plot.locator('.hovertext')).toBeVisible({ timeout: 500 });
  }).toPass();
  const lines = await plot.locator('.hovertext .nums').evaluate((text) => text.dataset.unformatted);
  return {
    ...point,
    numbers: lines
      .replaceAll('−', '-')
      .replace(/,(?=\d{3})/g, '')
      .match(/-?[\d.]+(e[-+]?\d+)?/g)
      .map(Number),
  };
}

test('tooltips agree with the plotted values, and those with the solution', async ({ explorer }) => {
  const { page, card } = explorer;
  await explorer.pick('love');
  await explorer.type('Equation', 'u(t) = 1 + int(t*s*u(s), s, 0, 1)');
  await expect(explorer.sidebar).toContainText('Linear Fredholm · smooth');
  await expect(card('Error against N').locator('[data-study=done]')).toBeVisible();
  await explorer.drawn();
  for (const index of [30, 150, 270]) {
    const { x, y, numbers } = await tooltipAt(page, card('Solution').locator('.plot > [role=img]'), 0, index);
    expect(y).toBeCloseTo(1 + 0.75 * x, 12);
    expect(numbers[0]).toBeCloseTo(x, 2);
    expect(numbers[1]).toBeCloseTo(1 + 0.75 * numbers[0], 5);
  }
  await explorer.pick('14-2');
  await expect(card('Error against N').locator('[data-study=done]')).toBeVisible();
  await explorer.drawn();
  const { x, y, numbers } = await tooltipAt(
    page,
    card('Error against N').locator('.plot > [role=img]'),
    0,
    2,
  );
  expect([numbers[0], numbers[1] / y]).toEqual([x, expect.closeTo(1, 2)]);
  await explorer.open('Spectrum');
  await explorer.drawn();
  const eigenvalue = await tooltipAt(
    page,
    card('Eigenvalues of the operator').locator('.plot > [role=img]'),
    0,
    0,
  );
  expect(eigenvalue.numbers).toEqual([expect.closeTo(eigenvalue.x, 4), expect.closeTo(eigenvalue.y, 4)]);
});

test('no line outlives what it spoke of', async ({ explorer }) => {
  const { page, sidebar, button } = explorer;
  await explorer.pick('bagley-torvik');
  await expect(explorer.editor('Right end')).toHaveValue('30');
  await explorer.type('Equation', 'u(t) = 1 + k*int(u(s), s, 0, 1)/2');
  await expect(explorer.editor('Right end')).toHaveAttribute('placeholder', '1');
  await expect(sidebar).toContainText('Solved at once');
  await explorer.drawn();
  expect(
    await explorer
      .card('Solution')
      .locator('.plot > [role=img]')
      .evaluate(({ layout }) => layout.yaxis.range),
  ).toEqual([expect.closeTo(1), expect.closeTo(3)]);

  await explorer.set('k', 2);
  await explorer.settled('failed');
  await expect(sidebar).not.toContainText('Solved at once');
  await expect(explorer.result).toContainText('Last good result');
  await explorer
    .card('Solution')
    .getByRole('button', { name: /^Data and export/ })
    .click();
  await expect(page.getByRole('dialog')).toContainText(/was refused.*k = 1;/);
  await button('Close').click();

  await explorer.set('k', 1);
  await explorer.type('Tolerance', '0');
  await explorer.settled('failed');
  await explorer.choose('Method', 'wavelet-collocation');
  await explorer.settled();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await explorer.set('Level n', 15);
  await button('Stop').click();
  await expect(sidebar).not.toContainText('measuring…');

  await page.goto('/#preset=nothing');
  await expect(page.getByRole('alert')).toContainText('The Gallery lists them');
});

test('an option that another replaces is switched off, and says why', async ({ explorer }) => {
  await explorer.pick('02-blur');
  await explorer.set('Parameter α', 1e-4);
  await expect(explorer.sidebar.getByRole('combobox', { name: 'Rule' })).toBeDisabled();
  await expect(explorer.sidebar).toContainText('Not used while “Parameter α” is set');
});

test('Papers needs no problem, and the Paper tab follows the method', async ({ explorer }) => {
  const { page } = explorer;
  const paper = page.getByRole('combobox', { name: 'Paper', exact: true });
  await explorer.pick('love');
  await explorer.choose('Method', 'enriched-galerkin');
  await explorer.open('Paper');
  await expect(paper).toHaveValue('01');
  await explorer.type('Equation', 'u(t) = 1 + int(');
  await explorer.settled('failed');
  await explorer.button('Papers').click();
  await paper.selectOption('09');
  await page.waitForTimeout(500);
  await page.reload();
  await expect(page.getByRole('heading', { name: /^Table 1: .*\(r = 2\)$/ })).toBeVisible();
  await expect(page.getByText('The source gives no value').first()).toBeAttached();
});

test('a picture saved from the dark theme is dark on white', async ({ explorer }) => {
  await explorer.button('Switch to the dark theme').click();
  await explorer.drawn();
  for (const name of ['Solution', 'Matrix: K', 'Wavelets and functionals']) {
    await explorer
      .card(name)
      .getByRole('button', { name: /^Data and export/ })
      .click();
    const svg = String(await explorer.saved('SVG'));
    expect(svg, name).toMatch(/#1b2430|rgb\(27, 36, 48\)/);
    expect(svg, name).not.toMatch(/#e6ebf2|rgb\(230, 235, 242\)|#171e28|rgb\(23, 30, 40\)/);
    await explorer.button('Close').click();
  }
});

test('behind an entry no labels overlap, and the export can be clicked', async ({ blank }) => {
  const { page } = blank;
  const entry = { row: 8000, column: 8001, size: 8192 };
  for (const width of [340, 1000]) {
    await page.setViewportSize({ width, height: 800 });
    await page.goto(
      `/#doc=${packLink({ equation: 'u(t) = 1 + int(log(abs(t-s))*u(s), s, 0, 1)', method: 'wavelet-collocation', options: { level: 12 }, view: { view: 'Matrix', matrix: { style: 'pattern', showDropped: false, beside: 'none', entry } } })}`,
    );
    const card = blank.card('Behind the entry');
    await expect(card).toContainText('level 12');
    const boxes = await card
      .locator('svg text')
      .evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
    const overlap = (p, q) =>
      p !== q && p.left < q.right && q.left < p.right && p.top + 1 < q.bottom && q.top + 1 < p.bottom;
    expect(boxes.filter((p) => boxes.some((q) => overlap(p, q)))).toEqual([]);
    await card.getByRole('button', { name: /^Data and export/ }).click();
    await blank.button('Close').click();
  }
});
