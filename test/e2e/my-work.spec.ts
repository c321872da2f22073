import { packLink } from '../../src/core/io/link';
import { drive, expect, test } from './explorer';

const FIRST = 'u(t) = 1 + int(t*s*u(s), s, 0, 1)';
const withNumber = (k) => FIRST.replace('1 +', `${k} +`);

/** Too long for a link. */
const table = (rows) =>
  `t,f\n${Array.from({ length: rows }, (_, i) => `${i / (rows - 1)},${Math.sin(i / rows) + 1e-9 * Math.sin(i * i)}`).join('\n')}`;

test('what was typed outlives examples, lessons and a reload, and can be named, copied and deleted', async ({
  explorer,
}) => {
  const { page, button, work } = explorer;
  await explorer.type('Equation', FIRST);
  await button('Lessons').click();
  await button('1. What an integral equation is').click();
  await button('Next').click();
  await page.goBack();
  await explorer.pick('love');
  await explorer.set('d', 0.5);
  await explorer.pick('bratu');
  await page.reload();
  await button('My work').click();
  await expect(page.getByRole('listitem')).toHaveCount(2);
  await expect(work('Love’s equation, changed')).toContainText('d = 0.5');
  await work(FIRST).getByRole('button', { name: 'Rename' }).click();
  await page.keyboard.type('Tuesday\n');
  await work('Tuesday').getByRole('button', { name: 'Duplicate' }).click();
  await work('Tuesday').getByRole('button', { name: 'Delete' }).click();
  await expect(work('Tuesday')).toHaveCount(0);
  await button('Bring it back').click();
  await button('Tuesday (copy)').click();
  await explorer.type('Equation', withNumber(2));
  await button('My work').click();
  await button('Tuesday').click();
  await explorer.holds('Equation', FIRST);
});

test.describe('kept work', { tag: '@long' }, () => {
  test('two tabs that edit one document keep both edits', async ({ explorer, context, baseURL }) => {
    await explorer.type('Equation', FIRST);
    const other = drive(await context.newPage(), baseURL, explorer.faults);
    await other.page.goto('/#page=work');
    await other.button(FIRST).click();
    for (const k of [2, 3, 4, 5]) await [explorer, other][k % 2].type('Equation', withNumber(k));
    await explorer.button('My work').click();
    for (const k of [4, 5]) await expect(explorer.work(withNumber(k))).toBeVisible();
    await expect(explorer.page.getByRole('listitem')).toHaveCount(2);
  });

  test('a document keeps its data, however many came after', async ({ explorer }) => {
    const { page } = explorer;
    for (let k = 0; k < 10; k++) {
      await explorer.give(`run-${k}.csv`, table(3000 + k));
      await expect(page.locator('.file-name')).toHaveText(`run-${k}.csv`);
    }
    await page.goto('/#page=work&preset=love');
    await page.reload();
    await page.getByRole('button', { name: /with run-0\.csv$/ }).click();
    await expect(explorer.sidebar).toContainText('3,000 rows');
  });

  test('data that an earlier release stored still open', async ({ explorer }) => {
    const { page } = explorer;
    await page.evaluate(
      () =>
        new Promise((done) => {
          const opening = indexedDB.open('kernelscope', 1);
          opening.onupgradeneeded = () => {
            const store = opening.result.createObjectStore('data', { keyPath: 'key' });
            store.createIndex('at', 'at');
            store.put({
              key: 'k-1',
              at: 1,
              data: {
                name: 'old.csv',
                table: {
                  columns: ['t', 'f'],
                  values: [
                    [0, 0.5, 1],
                    [1, 2, 3],
                  ],
                },
              },
            });
          };
          opening.onsuccess = () => done(opening.result.close());
        }),
    );
    await page.goto(`/#data=k-1&doc=${packLink({ equation: FIRST.replace('1 +', 'f(t) +') })}`);
    await expect(page.locator('.file-name')).toHaveText('old.csv');
    await explorer.settled();
  });

  test('full storage is announced', async ({ blank, context, baseURL }) => {
    const { page } = blank;
    await page.goto('/');
    await (
      await context.newCDPSession(page)
    ).send('Storage.overrideQuotaForOrigin', { origin: baseURL, quotaSize: 1 });
    await page.reload();
    await blank.settled();
    await blank.give('long.csv', table(30000));
    await expect(page.getByRole('alert')).toContainText('would not store your work');
    await blank.pick('love');
    await blank.button('My work').click();
    await expect(page.getByRole('listitem')).toContainText('Not stored');
    await page.getByRole('button', { name: /with long\.csv$/ }).click();
    await expect(blank.sidebar).toContainText('30,000 rows');
  });

  test('Back and a reload return to the Gallery as it was', async ({ explorer }) => {
    const { page } = explorer;
    const scrolled = () => page.locator('.page').evaluate((element) => element.scrollTop);
    await explorer.button('Gallery').click();
    await page.getByRole('searchbox').pressSequentially('e int');
    const entry = page.locator('.entry-title').nth(40);
    await entry.scrollIntoViewIfNeeded();
    await entry.hover();
    const position = await scrolled();
    expect(position).toBeGreaterThan(500);
    await entry.click();
    await expect(page).not.toHaveURL(/gallery/);
    for (const move of [() => page.goBack(), () => page.reload()]) {
      await move();
      await expect(page.getByRole('searchbox')).toHaveValue('e int');
      await expect.poll(scrolled).toBeCloseTo(position, -1);
    }
  });

  test('undo in a lesson moves its text with its problem', async ({ blank }) => {
    const { page, button } = blank;
    await page.goto('/#lesson=what&step=2');
    const text = await blank.text('Equation');
    await button('Next').click();
    await expect(blank.card('Lesson')).toContainText(/3\sof/);
    await button('Undo').click();
    await expect(blank.card('Lesson')).toContainText(/2\sof/);
    await blank.holds('Equation', text);
  });

  test('pauses in typing two variables lose no key, and a link keeps the surface’s camera', async ({
    explorer,
  }) => {
    const { page, editor } = explorer;
    const parts = ['u(x,y) = 1 + int(int(x*q*u(p,q), p, 0, 1), q, 0, 1)', '/2 + ', 'x*y'];
    await editor('Equation').fill('');
    for (const part of parts) {
      await page.keyboard.type(part);
      await expect(explorer.card('Problem')).toBeVisible();
      await page.waitForTimeout(500);
    }
    await explorer.holds('Equation', parts.join(''));
    await page.getByRole('radio', { name: 'Surface' }).first().check();
    await explorer.drawn();
    const surface = page.locator('.plot > [role=img]:has(canvas)').first();
    const eye = () =>
      surface.evaluate((plot) => Object.values(plot.layout?.scene.camera.eye ?? {}).map((x) => x.toFixed(3)));
    const [before, address, { x, y }] = [await eye(), page.url(), await surface.boundingBox()];
    await page.mouse.move(x + 150, y + 120);
    await page.mouse.down();
    await page.mouse.move(x + 260, y + 140, { steps: 6 });
    await page.mouse.up();
    await expect(explorer.button('Reset view')).toBeVisible();
    await expect(page).not.toHaveURL(address);
    await page.waitForTimeout(500);
    const turned = await eye();
    expect(turned).not.toEqual(before);
    await page.reload();
    await expect.poll(eye).toEqual(turned);
  });
});
