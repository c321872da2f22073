import { expect, test } from './explorer';

test('it opens on Example 4.8, solved, with four pictures on one screen', async ({ explorer }) => {
  const { page, result, card } = explorer;
  await expect(result).toContainText(/N = 512.*error 4\.0\de-6/);
  await expect(page.getByText('Hammerstein · log singularity at s = t')).toBeVisible();
  for (const name of ['Solution', 'Matrix: K', 'Wavelets and functionals', 'Error against N'])
    await expect(card(name)).toBeInViewport({ ratio: 1 });
  await expect(card('Solution').locator('.scatterlayer .trace')).toHaveCount(3);
  await expect(card('Error against N')).toContainText(/Wavelet collocation: slope −(1\.9|2\.0)/);
  await expect.poll(explorer.ink).toBeGreaterThan(0.15);
});

test('the pictures follow the kernel, the order and the sliders', async ({ explorer }) => {
  const { page, sidebar, result, card } = explorer;
  await explorer.type('Equation', 'u(t) - mu*int(|t-s| u(s)^2, s, 0, 1)/9 = f(t)');
  await expect(page.getByText('Hammerstein · kink at s = t')).toBeVisible();
  await explorer.type('Exact solution', 'exp(t)');
  await sidebar.getByRole('radio', { name: '3', exact: true }).check();
  await expect(result).toContainText('N = 768');
  await expect(card('Wavelets and functionals')).toContainText('order 3');
  await expect(card('Error against N')).toContainText(/Wavelet collocation: slope −(2\.9|3\.0)/);
  await explorer.set('μ', 0);
  await expect(result).toContainText('error 0');
});

test('an equation with its own right side gets an estimate from the next level', async ({ explorer }) => {
  await explorer.type('Equation', 'v(x) - \\int_0^2 \\ln|x-y| \\, v(y) \\, dy = 1');
  await expect(explorer.card('Solution')).toContainText('estimated from N = 1,024');
  await expect(explorer.card('Solution')).toContainText('v(x)');
  await explorer.page.getByRole('combobox', { name: 'Example' }).selectOption('00-3.8');
  await explorer.page
    .getByRole('combobox', { name: 'Example' })
    .selectOption({ label: 'v(x) - \\int_0^2 \\ln|x-y| \\, v(y) \\, dy = 1' });
  await explorer.holds('Equation', /\\ln\|x-y\|/);
});

test('the truncation sliders show the entries, the memory and the error', async ({ explorer }) => {
  const figures = explorer.sidebar.locator('.figures');
  await expect(figures).toContainText(/50,704 entries.*406 kB.*with all, 3\.95e-6/);
  const before = await explorer.ink();
  await explorer.sidebar.getByRole('slider', { name: 'ν', exact: true }).fill('4');
  await expect(figures).toContainText(/3\.9\de-6; with all/);
  await expect.poll(explorer.ink).toBeGreaterThan(1.3 * before);
  await expect(explorer.page.getByRole('status', { name: 'Bands' })).toContainText(
    'a and b′ have no effect here: ν sets',
  );
  await explorer.sidebar.getByRole('radio', { name: 'Threshold' }).check();
  await explorer.type('Equation', 'u(t) - int(cos(u(s)), s, 0, 1)/3 = f(t)');
  await expect(figures).toContainText('Kept4 entries');
});

test(
  'the wheel zooms down to the entry that was marked, and the saved picture has its colour bar',
  { tag: '@long' },
  async ({ explorer }) => {
    const { page, canvas, readout } = explorer;
    await explorer.open('Matrix');
    await explorer.set('Level n', 14);
    await expect(explorer.result).toContainText('N = 32,768');
    await explorer.ink();
    await explorer.button('Data and export: Matrix K').click();
    expect(String(await explorer.saved('SVG'))).toMatch(/>level 14<\/text>[^]*<linearGradient[^]*<tspan/);
    await explorer.button('Close').click();

    const { width } = await canvas.boundingBox();
    await canvas.hover({ position: { x: 0.7 * width, y: 0.7 * width } });
    await expect(readout).toContainText(/Row 2\d,\d{3}, .*e-\d+$/);
    const marked = await readout.innerText();
    for (let turn = 0; turn < 18; turn++) await page.mouse.wheel(0, -200);
    await expect(readout).toHaveText(`${marked} · 1 × 1 in sight`);
  },
);

test('the matrix shows dropped entries, the Jacobian and the nodal basis, and lights up an entry’s pair', async ({
  explorer,
}) => {
  const { page, card } = explorer;
  await explorer.open('Matrix');
  await expect.poll(explorer.ink).toBeGreaterThan(0.15);
  await expect(card('Behind the entry')).toContainText(/wavelet \d+, level 5/);
  await expect(page.getByRole('group', { name: 'For comparison' })).toContainText('all 262,144 entries');
  await expect(page.getByRole('slider', { name: 'ν', exact: true })).toHaveCount(1);
  const { canvas, readout } = explorer;
  const { width } = await canvas.boundingBox();
  await canvas.hover({ position: { x: 0.95 * width, y: 0.6 * width } });
  await expect(readout).toContainText(/Row \d+, column \d+: .*e-\d+, dropped/);
  await expect(card('Behind the entry')).toContainText(/wavelet \d+, level 8.*functional \d+, level 8/);
  expect(await explorer.ink()).toBeLessThan(0.3);
  await page.getByRole('radio', { name: 'Jacobian' }).check();
  await page.getByRole('radio', { name: 'Pattern' }).check();
  await page.getByLabel('Dropped entries').check();
  await expect.poll(explorer.ink).toBeGreaterThan(0.9);
  await page.getByRole('radio', { name: 'Standard basis' }).check();
  await expect(card('Matrix: Standard basis')).toContainText('all 262,144 entries');
});

test(
  'N = 262,144 can be cancelled and solved, and N = 65,536 zoomed down to one entry',
  { tag: '@long' },
  async ({ explorer }) => {
    const { page, result } = explorer;
    await explorer.open('Matrix');
    await explorer.set('Level n', 17);
    await expect(page.getByRole('progressbar')).toHaveAttribute('value', /./);
    await page.getByRole('button', { name: 'Cancel' }).click();
    await explorer.settled('cancelled');
    await expect(result).toContainText('N = 512');
    await page.getByRole('button', { name: 'Solve again' }).click();
    await expect(result).toContainText(/N = 262,144.*error 1\.\d\de-11/);
    await explorer.set('Level n', 15);
    await expect(result).toContainText(/N = 65,536.*error 2\.\d\de-10/);
    for (let step = 0; step < 16; step++) await page.getByRole('button', { name: 'Zoom in' }).click();
    // The buttons close in on the chosen entry.
    await explorer.canvas.hover();
    await expect(explorer.readout).toContainText(/Row 25, column 49: −?\d\.\d+e-\d+ · 1 × 1 in sight/);
  },
);

test('bad input is explained, and the text and the last picture stay', async ({ explorer }) => {
  const { page, result } = explorer;
  const cases = [
    ['u(t) - int(coss(s) u(s), s, 0, 1) = 1', /Did you mean cos\?/],
    ['u(t) - int(u(s)/|t-s|, s, 0, 1) = 1', /not integrable/],
    ['u(t) - int(u(s), s, 0, 1)/2 = log(t - 2)', /not a number/],
    ['u(t) - int(u(s), s, 0, 1) = 1', /singular/],
    ['u(t) - int(u(s)^2, s, 0, 1) = 1', /diverged/],
    ['u(t) = <img src=x onerror=alert(1)>', /but found “<”/],
  ];
  for (const [text, message] of cases) {
    await explorer.type('Equation', text);
    await expect(page.getByRole('alert')).toContainText(message);
    await explorer.holds('Equation', text);
    await expect(result).toContainText(/error 4\.0\de-6/);
    if (text.includes('coss')) await expect(page.locator('.mistake')).toHaveText('coss');
  }
  // The entries live in a worker, so this shows that the failures left that worker alone.
  await page.locator('.matrix canvas').hover();
  await expect(page.getByRole('status', { name: 'Matrix entry' })).toContainText(
    /Row \d+, column \d+: .*e-\d/,
  );
  await page.getByRole('combobox', { name: 'Example' }).selectOption('00-4.8');
  await explorer.set('Level n', 24);
  await expect(page.getByRole('alert')).toContainText(/would need .* GB/);
});

test(
  'the error view compares methods, and the paper view recomputes the tables',
  { tag: '@long' },
  async ({ explorer }) => {
    const { page, card } = explorer;
    await page.getByLabel('Compare Nyström').check();
    await page.getByLabel('Compare Wavelet collocation, full').click();
    await explorer.open('Error');
    await expect(card('Entries against N')).toContainText(/Nyström: slope 2\.00.*full: slope 2\.00/);
    await expect(card('Residual by iteration').locator('.point').nth(3)).toBeAttached();
    await explorer.open('Paper');
    const table = card('Table 8: Example 4.8, multilevel augmentation, compressed matrix');
    await table.scrollIntoViewIfNeeded();
    await expect(table).toContainText('6 of 6 checked cells agree');
    await expect(table).toContainText('Misprint');
  },
);
