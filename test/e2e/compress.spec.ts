import { expect, test } from './explorer';

const pane = (page, side) => page.getByRole('group', { name: `${side} pane` });

test('the picture, the figures and the plots follow the format and the tolerance, and a link keeps them', async ({
  blank,
}) => {
  const { page, card, canvas, choose, button } = blank;
  await page.goto('/#page=compress');
  await expect(pane(page, 'Right')).toContainText('54,695 numbers, 5.2%');
  await expect(card('Row 641 against distance')).toContainText('theory: slope −8');
  await expect(card('Wavelet and scaling function')).toBeVisible();
  const before = await blank.ink();
  await page.getByRole('slider', { name: 'Tolerance ε' }).fill('-12');
  await expect(blank.sidebar.locator('.figures')).toContainText(/(1\.00e-12|9\.9\de-13), measured/);
  await expect.poll(blank.ink).toBeGreaterThan(1.5 * before);
  await canvas.hover();
  await expect(card('Behind the entry')).toContainText(/row \d+.*column \d+/);
  await blank.set('Levels taken', 0);
  await expect(pane(page, 'Right')).toContainText('After 0 of 8 levels');
  await expect.poll(blank.ink).toBeGreaterThan(0.8);

  await expect(card('Error against storage').locator('[data-study=done]')).toBeVisible();
  await blank.drawn();
  const spot = await card('Error against storage')
    .locator('.scatterlayer .js-line')
    .evaluateAll((lines) => {
      const line = lines.at(-2);
      const { x, y } = line.getPointAtLength(line.getTotalLength() / 4).matrixTransform(line.getScreenCTM());
      return [x, y];
    });
  await page.mouse.move(...spot);
  await expect(card('Error against storage').locator('.hovertext')).toBeVisible();
  await page.mouse.click(...spot);
  await expect(page.getByRole('combobox', { name: 'Format', exact: true })).toHaveValue('h-matrix');
  await expect(blank.value('Tolerance ε')).not.toHaveValue('1e-12');
  await expect(card('Singular values of a 256 × 256 block')).toContainText(/Rank \d/);

  await choose('Left pane shows', 'inverse');
  await button('Zoom in').click();
  await button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(pane(page, 'Left')).toContainText(/Inverse.*numbers.*512 × 512 of 1,024 × 1,024/);
  await blank.type('Formula', 'exp(c*t*s)');
  await expect(blank.value('c')).toHaveValue('1');
  await expect(pane(page, 'Left')).toContainText('A is singular to rounding');
  await button('Undo').click();
  await blank.holds('Formula', 'log(abs(t-s))');
});

test(
  'a matrix comes from a method’s view or from a file, and a broken file changes nothing',
  { tag: '@long' },
  async ({ explorer }) => {
    const { page, button, result } = explorer;
    await explorer.set('Level n', 5);
    await explorer.open('Matrix');
    await expect(result).toContainText('N = 64');
    await button('Compress Standard basis').click();
    await expect(pane(page, 'Left')).toContainText('4,096 numbers');
    await explorer.give('cut.mtx', '%%MatrixMarket matrix array real general\n2 2\n1\n');
    await expect(page.getByRole('alert')).toContainText(
      'cut.mtx, line 3: the file ends after 1 of its 4 entries',
    );
    await expect(result).toContainText('N = 64');
    await explorer.give('mine.csv', '1,2,3\n4,5,7\n');
    await expect(pane(page, 'Left')).toContainText('2 × 3');
    await button('Export').click();
    await expect(page.getByRole('textbox', { name: 'Command line' })).toHaveValue(
      /^kernelscope compress kernelscope.json/,
    );
    expect(String(await explorer.saved('Matrix Market'))).toMatch(/\n2 3 6\n/);
    await button('Close').click();
    await button('Explorer').click();
    await expect(result).toContainText(/Wavelet collocation.*N = 64/);
    await button('Compress').click();
    await expect(explorer.sidebar).toContainText('mine.csv');
  },
);
