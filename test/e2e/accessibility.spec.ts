import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './explorer';

async function expectAccessible(page, where) {
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${where}: ${id} at ${nodes[0].target}`)).toEqual([]);
  const { width } = page.viewportSize();
  expect(await page.locator('html').evaluate((root) => root.scrollWidth), where).toBeLessThanOrEqual(width);
}

test('no view has a serious accessibility fault, or overflows a phone', async ({ explorer }) => {
  const { page } = explorer;
  await page.setViewportSize({ width: 375, height: 740 });
  const VIEWS = {
    '00-4.8': ['Overview', 'Solution', 'Matrix', 'Basis', 'Spectrum', 'Error', 'Paper'],
    lighthill: ['Mesh'],
    '02-blur': ['Regularisation'],
  };
  for (const [preset, views] of Object.entries(VIEWS)) {
    await explorer.pick(preset);
    for (const view of views) {
      await explorer.open(view);
      await explorer.drawn();
      await expect(page.locator('[data-stale=true]')).toHaveCount(0);
      await expectAccessible(page, view);
    }
  }
  await explorer.button('Compress').click();
  await explorer.drawn();
  await expectAccessible(page, 'Compress');
  await explorer.button('Explorer').click();
  await explorer.drawn();
  await explorer.button('Options').click();
  await expect(page.getByRole('combobox', { name: 'Method' })).toBeInViewport();
  await expect(page.locator('.card').first()).toBeInViewport({ ratio: 0.5 });
});

test('nor has any page or dialog, in the dark at 200% zoom', async ({ explorer }) => {
  const { page, button } = explorer;
  await page.setViewportSize({ width: 640, height: 400 });
  await button('Switch to the dark theme').click();
  for (const name of ['Share', 'Export', 'Data and export: Error against N']) {
    await button(name).click();
    await expectAccessible(page, name);
    await page.keyboard.press('Escape');
    await expect(button(name)).toBeFocused();
  }
  for (const name of ['Gallery', 'My work', 'Lessons']) {
    await button(name).click();
    await expect(page.getByRole('heading', { name })).toBeVisible();
    await expectAccessible(page, name);
  }
  await button('1. What an integral equation is').click();
  await explorer.drawn();
  await expectAccessible(page, 'a lesson');
});
