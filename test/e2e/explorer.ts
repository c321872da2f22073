import { expect, test as base } from '@playwright/test';

/** The explorer, open and solved. Any console error, page error or request to another origin fails the test. */
export const test = base.extend({
  explorer: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on(
      'request',
      (request) =>
        /^(data|blob):/.test(request.url()) ||
        request.url().startsWith(baseURL) ||
        faults.push(request.url()),
    );
    await page.goto('/');
    const sidebar = page.getByRole('complementary');
    const explorer = {
      page,
      sidebar,
      result: page.getByRole('status', { name: 'Result' }),
      card: (name) => page.getByRole('region', { name, exact: true }),
      open: (view) => page.getByRole('tab', { name: view }).click(),
      settled: (status = 'solved') => expect(page.locator('#view')).toHaveAttribute('data-status', status),
      editor: (label) => page.getByRole('textbox', { name: label, exact: true }),
      async type(label, text) {
        await explorer.editor(label).fill(text);
        await explorer.editor(label).blur();
      },
      async set(label, value) {
        const field = sidebar.getByRole('textbox', { name: `${label}, value`, exact: true });
        await field.fill(String(value));
        await field.press('Enter');
      },
      /** The share of the matrix picture that is painted. */
      async ink() {
        await expect(page.locator('.matrix')).toHaveAttribute('data-pending', 'false');
        return page.locator('.matrix canvas').evaluate((canvas) => {
          const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
          return data.filter((alpha, i) => i % 4 === 3 && alpha === 255).length / (data.length / 4);
        });
      },
    };
    await explorer.settled();
    await use(explorer);
    expect(faults).toEqual([]);
  },
});

export { expect };
