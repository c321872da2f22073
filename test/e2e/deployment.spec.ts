import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { drive, expect, test } from './explorer';
import { packLink } from '../../src/core/io/link';
import { courseSite } from './course-site';

const OWN = 'u(t) = 3 + int(t*s*u(s), s, 0, 1)';
const ON_SQUARE = '13-square';

async function visit(page, site, hash = '') {
  const explorer = drive(page, site.address, []);
  await page.goto(site.address + hash);
  await explorer.drawn();
  return explorer;
}

test('a tab that outlives its version offers a reload, which loses nothing', async ({ page }) => {
  const site = await courseSite();
  const explorer = await visit(page, site);
  await explorer.type('Equation', OWN);
  await explorer.drawn();
  site.deploy();
  await explorer.button('Gallery').click();
  await expect(page.getByRole('alert')).toContainText('could not be downloaded');
  await explorer.button('Explorer').click();
  await explorer.choose('Method', 'multigrid');
  await expect(page.getByRole('alert').first()).toContainText('could not be downloaded');
  await expect(page.getByText(/fault of its own|lack of memory/)).toHaveCount(0);
  await explorer.button('Reload').first().click();
  await expect(explorer.result).toContainText(/^Multigrid/);
  await explorer.holds('Equation', OWN);
  await site.close();
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('with the site kept, an old tab and an offline visit both go on working', async ({
    page,
    context,
  }) => {
    const site = await courseSite();
    const old = await visit(page, site);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    site.deploy();
    const fresh = await visit(await context.newPage(), site);
    await expect
      .poll(() => page.evaluate(async () => !!(await navigator.serviceWorker.getRegistration()).waiting))
      .toBe(true);
    await site.close();
    for (const explorer of [old, fresh]) {
      await explorer.pick('07-6.1');
      await explorer.drawn();
      await explorer.button('Lessons').click();
      await expect(explorer.page.getByRole('heading', { name: 'A first course' })).toBeVisible();
    }
    const offline = await visit(await context.newPage(), site, '#preset=love');
    expect([old, fresh, offline].flatMap(({ faults }) => faults)).toEqual([]);
  });
});

test('one failed download leaves the other pages, and a slow one is no heavy work', async ({ page }) => {
  const site = await courseSite();
  let hasWaited = false;
  site.withhold = async (file) => {
    if (file.includes('engine.worker') && !hasWaited)
      await new Promise((done) => setTimeout(done, 9000, (hasWaited = true)));
    return file.includes('Gallery');
  };
  const explorer = await visit(page, site, `#doc=${packLink({ equation: OWN })}`);
  await explorer.button('Gallery').click();
  await expect(explorer.button('Reload')).toBeVisible();
  await explorer.button('Lessons').click();
  await expect(page.getByRole('heading', { name: 'A first course' })).toBeVisible();
  await site.close();
});

test('the content policy in the manual is enough', async ({ page }) => {
  const [, policy] = /Content-Security-Policy: (.*)/.exec(readFileSync('docs/classroom.md', 'utf8'));
  const site = await courseSite({ 'content-security-policy': policy });
  const explorer = await visit(page, site);
  await explorer
    .card('Solution')
    .getByRole('button', { name: /^Data and export/ })
    .click();
  expect(String((await explorer.saved('PNG')).subarray(1, 4))).toBe('PNG');
  await explorer.button('Close').click();
  await explorer.pick(ON_SQUARE);
  await page.getByRole('radio', { name: 'Surface' }).first().check();
  await explorer.drawn();
  expect(explorer.faults).toEqual([]);
  await site.close();
});

test('a refused change of the address is made again', async ({ explorer }) => {
  const { page } = explorer;
  await page.evaluate(() => {
    const refuse = () => {
      throw new DOMException('Too many', 'SecurityError');
    };
    Object.assign(history, { pushState: refuse, replaceState: refuse });
  });
  const before = page.url();
  await explorer.set('Level n', 4);
  await expect(explorer.result).toContainText('N = 32');
  await page.evaluate(() => ['pushState', 'replaceState'].map((name) => delete history[name]));
  await expect(page).not.toHaveURL(before);
  await page.reload();
  await expect(explorer.value('Level n')).toHaveValue('4');
});

test('the site on a disk, and a surface without WebGL, say what to do', async ({ page, baseURL }) => {
  await page.goto(pathToFileURL(resolve('dist/site/index.html')).href);
  await expect(page.getByText(/needs a web server.*kernelscope\.html/s)).toBeVisible();
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
    };
  });
  await page.goto(`${baseURL}/#preset=${ON_SQUARE}`);
  await page.getByRole('radio', { name: 'Surface' }).first().check();
  await expect(page.getByText('A surface needs WebGL').first()).toBeVisible();
  await expect(page.locator('.hm').first()).toBeAttached();
});
