import { expect, test } from './explorer';

for (const half of [0, 1])
  test(`every preset opens and draws, part ${half + 1} of 2`, async ({ explorer }) => {
    test.slow();
    const { page } = explorer;
    const ids = await page
      .getByRole('combobox', { name: 'Example' })
      .locator('option')
      .evaluateAll((options) => options.map((option) => option.value));
    for (const id of ids.filter((_, i) => i % 2 === half)) {
      await explorer.pick(id);
      await explorer.drawn();
      await expect(page.locator('.card').first().locator('.trace, .hm, canvas').first(), id).toBeAttached();
      await expect(page.locator('[data-figure=failed]'), id).toHaveCount(0);
    }
  });
