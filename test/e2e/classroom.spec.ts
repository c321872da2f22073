import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packLink } from '../../src/core/io/link';
import { courseSite } from './course-site';
import { drive, expect, test } from './explorer';

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('a lecturer prepares at home, sends a link to a phone, and presents with no network', async ({
    page,
    browser,
  }) => {
    const { close, address } = await courseSite();
    const faults = [];
    const lecturer = drive(page, address, faults);
    const { button, result } = lecturer;
    await page.goto(address);
    await button('Gallery').click();
    await page.getByRole('searchbox').fill('kaneko log cos');
    await expect(page.locator('.thumbnail[data-drawn=true]').first()).toBeVisible();
    await expect(page.locator('.entry .katex').first()).toBeVisible();
    await button('Example 4.8: log kernel, cos u').click();
    await lecturer.settled();
    await button('Pin').click();
    await lecturer.set('Level n', 6);
    await expect(lecturer.card('Error against N')).toContainText('Pinned: Wavelet collocation');
    await lecturer.open('Matrix');
    await page.getByRole('radio', { name: 'Jacobian' }).check();
    await button('Zoom in').click();
    await button('Share').click();
    const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
    await button('Close').click();

    const phone = await browser.newContext({
      viewport: { width: 375, height: 740 },
      hasTouch: true,
      isMobile: true,
    });
    const student = drive(await phone.newPage(), address, faults);
    await student.page.goto(link);
    const expectSamePicture = async (explorer) => {
      await expect(explorer.result).toContainText(/N = 128.*error 6\.\d\de-5/);
      await expect(explorer.card('Matrix: Jacobian')).toContainText(
        /Pinned: Jacobian.*256 × 256 in sight.*64 × 64 in sight/,
      );
      await expect(explorer.page.getByRole('status', { name: 'Pinned' })).toContainText('N = 512');
    };
    await expectSamePicture(student);
    await phone.close();

    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await close();
    await page.reload();
    await expectSamePicture(lecturer);
    await button('Present').click();
    await expect(button('Share')).toBeHidden();
    expect(parseFloat(await result.evaluate((bar) => getComputedStyle(bar).fontSize))).toBeGreaterThan(19);
    await page.getByRole('slider', { name: 'Level n' }).press('ArrowRight');
    await expect(result).toContainText('N = 256');
    await page.keyboard.press('Escape');
    await button('Lessons').click();
    await button('1. What an integral equation is').click();
    await lecturer.drawn();
    expect(faults).toEqual([]);
  });
});

test('the single file solves from a disk', { tag: '@long' }, async ({ page }) => {
  const [address, faults] = [pathToFileURL(resolve('dist/kernelscope.html')).href, []];
  const explorer = drive(page, address, faults);
  await page.goto(address);
  await expect(explorer.result).toContainText(/N = 512.*error 4\.0\de-6/);
  await explorer.set('Level n', 7);
  await expect(page).toHaveURL(/#doc=/);
  await expect(explorer.result).toContainText('N = 256');
  await explorer.drawn();
  await explorer.button('Lessons').click();
  await expect(page.getByRole('heading', { name: 'A first course' })).toBeVisible();
  expect(faults).toEqual([]);
});

test('back, forward, undo, redo and a reload keep the user’s work, even half-typed', async ({ explorer }) => {
  const { page, button } = explorer;
  await explorer.type('Equation', 'u(t) = 1 + int(');
  await explorer.settled('failed');
  await explorer.pick('love');
  await page.goBack();
  await explorer.holds('Equation', 'u(t) = 1 + int(');
  await page.reload();
  await explorer.holds('Equation', 'u(t) = 1 + int(');
  await page.goForward();
  await expect(explorer.value('d')).toHaveValue('1');
  await explorer.set('d', 0.5);
  await button('Undo').click();
  await expect(explorer.value('d')).toHaveValue('1');
  await page.keyboard.press('Control+Shift+z');
  await expect(explorer.value('d')).toHaveValue('0.5');

  await explorer.drawn();
  await explorer
    .card('Solution')
    .getByRole('img', { name: /^The solution/ })
    .press('+');
  const before = page.url();
  await expect(button('Reset zoom')).toBeVisible();
  await expect(async () => {
    await page.reload();
    await expect(button('Reset zoom'), before).toBeVisible({ timeout: 5000 });
  }).toPass();
});

test('a lesson opens its steps, makes the change, and has its own link', async ({ blank }) => {
  const { page, button, result } = blank;
  await page.goto('/#lesson=sparse&step=2');
  await expect(blank.card('Matrix: K')).toContainText('all 262,144 entries');
  await button('Do it for me').click();
  await expect(blank.card('Matrix: K')).toContainText('50,704 kept');
  await button('Next').click();
  await expect(page.getByRole('radio', { name: 'Pattern' })).toBeChecked();
  await page.getByRole('slider', { name: 'Level n' }).fill('3');
  await button('Play Level n').click();
  await expect(blank.value('Level n')).not.toHaveValue(/^[34]$/);
  await expect(result).not.toContainText(/N = (16|32)error/);
});

test('plots, tables, matrices and the document are exported', async ({ explorer }) => {
  const { page, button, saved } = explorer;
  await explorer.set('Level n', 3);
  await expect(explorer.result).toContainText('N = 16');
  await explorer.drawn();
  await explorer
    .card('Solution')
    .getByRole('button', { name: /^Data and export/ })
    .click();
  await expect(page.getByRole('dialog').getByRole('row').first()).toHaveText('tcomputedexacterror');
  expect(String(await saved('CSV'))).toContain(`,${Math.PI / 2},`);
  expect(String(await saved('LaTeX'))).toMatch(/^\\begin\{tabular\}\{rrrr\}/);
  expect(String(await saved('SVG'))).toMatch(/^<svg.*computed/s);
  expect(String((await saved('PNG')).subarray(1, 4))).toBe('PNG');
  await button('Close').click();
  await button('Export').click();
  expect(String(await saved('Matrix Market'))).toMatch(/^%%MatrixMarket.*\n16 16 \d+\n1 1 /);
  await expect(page.getByRole('textbox', { name: 'BibTeX' })).toHaveValue(/^@article\{kaneko2012/);
  const file = await saved('Document');
  await button('Close').click();
  await explorer.pick('love');
  await explorer.give('lecture.json', file);
  await expect(explorer.result).toContainText(/Wavelet collocation.*N = 16/);
});

test('links from strangers do no harm', { tag: '@long' }, async ({ blank }) => {
  const { page, button, result } = blank;
  const visit = (document) => page.goto(`/#doc=${packLink(document)}`);
  const equation = 'u(t) - int(log|t-s| u(s), s, 0, 1) = f(t)';
  const markup = '<img src=x onerror=alert(1)><a href="https://example.org">\\href{x}{y}</a>';
  const data = {
    name: markup,
    table: {
      columns: [markup, markup],
      values: [
        [0, 0.3, 0.6, 1],
        [1, 1, 1, 1],
      ],
    },
  };
  await visit({
    equation,
    data,
    view: { view: markup, preset: '00-4.8', matrix: 7, plots: { Solution: markup } },
  });
  await blank.drawn();
  await expect(page.locator('.file-name')).toHaveText(markup);
  await expect(page.locator('a, img[src=x]')).toHaveCount(0);
  await expect(page.getByRole('combobox', { name: 'Example' })).toHaveValue('');

  const refusals = [
    [packLink({ equation: 'u(t) = 1' }).slice(0, -9), /damaged/],
    ['2.later', /version 2/],
    [packLink({ equation: ' '.repeat(1e6) }), /holds more than the 200 kB/],
    [packLink({ equation: 'u(t) = 1', method: markup }), /no method/],
    [packLink({ equation: 'u(t) = 1', method: 'nystrom', options: { level: [1] } }), /level must be/],
  ];
  for (const [packed, message] of refusals) {
    await page.goto(`/#doc=${packed}`);
    await expect(page.getByRole('alert')).toContainText(message);
    await blank.holds('Equation', equation);
  }

  await visit({ equation, exact: 't', method: 'wavelet-collocation', options: { level: 17 } });
  await blank.settled('held');
  await expect(page.getByText(/heavy work.*N = 262,144/)).toBeVisible();
  await button('Solve it').click();
  await expect(result).toContainText('N = 262,144');
});

test('a crashed worker is replaced, with a message', { tag: '@long' }, async ({ explorer }) => {
  const { page } = explorer;
  await explorer.set('Level n', 7);
  await expect(explorer.result).toContainText('N = 256');
  // Each worker now fails on its next message, as one does that runs out of memory.
  for (const worker of page.workers())
    await worker
      .evaluate(() => {
        self.postMessage = () => reportError(new Error('Out of memory'));
      })
      .catch(() => 'A study’s worker may be cancelled meanwhile.');
  await explorer.set('Level n', 6);
  await expect(page.getByRole('alert')).toContainText(/worker.*has been replaced/);
  await explorer.button('Solve again').click();
  await expect(explorer.result).toContainText('N = 128');
  explorer.faults.splice(0, Infinity, ...explorer.faults.filter((fault) => !fault.includes('Out of memory')));
});

test(
  'embed mode fits a frame, and leaves the history of the page alone',
  { tag: '@long' },
  async ({ blank, baseURL }) => {
    const { page } = blank;
    await page.setContent(
      `<iframe src="${baseURL}/#preset=love&mode=embed" width="800" height="560"></iframe>`,
    );
    const frame = page.frameLocator('iframe');
    await expect(frame.getByRole('status', { name: 'Result' })).toBeInViewport();
    await expect(frame.getByRole('navigation')).toHaveCount(0);
    expect(await frame.locator('html').evaluate((root) => [root.scrollWidth, root.scrollHeight])).toEqual([
      800, 560,
    ]);
    const steps = await page.evaluate(() => history.length);
    await frame.getByRole('tab', { name: 'Spectrum' }).click();
    await expect(frame.locator('[data-figure=drawn]').first()).toBeVisible();
    expect(await page.evaluate(() => history.length)).toBe(steps);
  },
);
