import { seededRandom } from '../../src/core/numerics/random';
import { expect, test } from './explorer';

const SEEDS = (process.env.WALK_SEEDS ?? '1,2,3').split(',').map(Number);
const STEPS = 40;

/** What a user would call the screen: the page, the tab, every control of the sidebar and the result, without its time. */
const screenOf = (page) =>
  page.evaluate(() => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    return {
      places: all('[aria-current], [role=tab][aria-selected=true], .lesson h2').map(
        (each) => each.textContent,
      ),
      example: document.querySelector('.header select').value,
      controls: all('.sidebar :is(input, select):not([type=checkbox][aria-label^=Compare])').map((each) =>
        [each.ariaLabel, each.value, each.checked, each.min, each.max].join(),
      ),
      formulas: all('.sidebar :is(textarea, .cm-content)').map(
        (each) => each.value ?? (each.querySelector('.cm-placeholder') ? '' : each.textContent),
      ),
      results: all('.status-bar p span:not(:last-child)').map((each) => each.textContent),
    };
  });

for (const seed of SEEDS)
  test(`after a random walk, no edited document is lost, and a reload gives the same screen, seed ${seed}`, async ({
    explorer,
  }) => {
    test.slow();
    const { page, button } = explorer;
    const random = seededRandom(seed);
    const among = (items) => items[Math.floor(random.uniform() * items.length)];
    const click = async (name) =>
      (await button(name).count()) > 0 && (await button(name).isEnabled()) && button(name).click();
    const text = async () =>
      (await explorer.editor('Equation').count()) > 0 ? explorer.text('Equation') : undefined;

    /** The texts that the user typed, and has neither typed over nor undone. */
    const owed = new Set();
    let count = 100;
    const type = async (equation) => {
      await click('Explorer');
      await explorer.editor('Equation').waitFor();
      owed.delete(await text());
      await explorer.type('Equation', equation);
      owed.add(equation);
    };
    const actions = {
      type: () => type(`u(t) = ${count++} + k*int(t*s*u(s), s, 0, 1)/9`),
      typeAgain: () => type(`u(t) = ${count++} - int(cos(t-s)*u(s), s, 0, t)`),
      typePlane: () => type(`u(x,y) = ${count++} + int(int(x*q*u(p,q), p, 0, 1), q, 0, 1)`),
      example: () => explorer.choose('Example', among(['love', 'bratu', '00-3.8', '07-6.1'])),
      lesson: async () => (await click('Lessons'), button('1. What an integral equation is').click()),
      next: () => click('Next'),
      slide: async () => {
        const slider = explorer.sidebar.getByRole('slider', { name: /^[kdλ]$/ });
        if ((await slider.count()) > 0) await slider.first().press('ArrowLeft');
      },
      view: async () =>
        (await page.getByRole('tab').count()) > 0 && explorer.open(among(['Overview', 'Solution'])),
      page: () => click(among(['Gallery', 'My work', 'Compress', 'Explorer'])),
      reopen: async () => {
        await click('My work');
        if (owed.size > 0)
          await button(among([...owed]))
            .first()
            .click();
      },
      pin: async () => (await page.locator('#view[data-status=solved]').count()) > 0 && click('Pin'),
      undo: async () => {
        await click('Explorer');
        owed.delete(await text());
        await click('Undo');
      },
      back: async () => (await page.evaluate(() => navigation.canGoBack)) && page.goBack(),
      forward: async () => (await page.evaluate(() => navigation.canGoForward)) && page.goForward(),
      reload: () => page.reload(),
    };
    const atRest = async () => {
      await expect(page.locator('#view[data-status=solving], .app > :nth-child(1):last-child')).toHaveCount(
        0,
      );
      await page.waitForTimeout(250);
    };

    const taken = [];
    for (let step = 1; step <= STEPS; step++) {
      taken.push(among(Object.keys(actions)));
      await actions[taken.at(-1)]();
      await page.locator('.header').waitFor();
      await atRest();
      if (step % 10 > 0) continue;
      await page.waitForTimeout(1000);
      const before = await screenOf(page);
      await page.reload();
      await page.locator('.header').waitFor();
      await expect.poll(() => screenOf(page), { message: taken.join(' '), timeout: 20_000 }).toEqual(before);
    }
    await click('My work');
    expect(count).toBeGreaterThan(102);
    for (const equation of owed)
      await expect(explorer.work(equation).first(), taken.join(' ')).toBeVisible({ timeout: 5000 });
  });
