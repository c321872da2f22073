import { readFileSync } from 'node:fs';
import { expect, test as base } from '@playwright/test';

/** The controls of an explorer. Any console error, page error or request outside `origin` lands in `faults`. */
export function drive(page, origin, faults) {
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on(
    'request',
    (request) =>
      /^(data|blob):/.test(request.url()) || request.url().startsWith(origin) || faults.push(request.url()),
  );
  const sidebar = page.getByRole('complementary');
  const explorer = {
    page,
    sidebar,
    faults,
    result: page.getByRole('status', { name: 'Result' }),
    card: (name) => page.getByRole('region', { name, exact: true }),
    button: (name) => page.getByRole('button', { name, exact: true }),
    open: (view) => page.getByRole('tab', { name: view }).click(),
    settled: (status = 'solved') => expect(page.locator('#view')).toHaveAttribute('data-status', status),
    /** Solved, with every figure on the screen. */
    async drawn() {
      await explorer.settled();
      await expect(
        page.locator('[data-figure=pending], .plot > [role=img]:not([data-drawn=true])'),
      ).toHaveCount(0);
    },
    async pick(preset) {
      await page.getByRole('combobox', { name: 'Example' }).selectOption(preset);
      await explorer.settled();
    },
    editor: (label) => page.getByRole('textbox', { name: label, exact: true }),
    /** A formula's text, in the text area or in the full editor that replaces it. */
    text: (label) =>
      explorer
        .editor(label)
        .evaluate((field) => field.value ?? [...field.children].map((line) => line.textContent).join('\n')),
    holds: (label, text) =>
      expect.poll(() => explorer.text(label))[typeof text === 'string' ? 'toBe' : 'toMatch'](text),
    async type(label, text) {
      await explorer.editor(label).fill(text);
      await explorer.editor(label).blur();
    },
    value: (label) => sidebar.getByRole('textbox', { name: `${label}, value`, exact: true }),
    async set(label, value) {
      await explorer.value(label).fill(String(value));
      await explorer.value(label).press('Enter');
    },
    /** A card of the page My work. */
    work: (title) => page.getByRole('listitem', { name: title, exact: true }),
    /** The file that a button saves. */
    async saved(name) {
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        explorer.button(name).last().click(),
      ]);
      return readFileSync(await download.path());
    },
    give: (name, content) =>
      page
        .locator('.header input[type=file]')
        .setInputFiles({ name, mimeType: '', buffer: Buffer.from(content) }),
    /** The last pane on the screen, and the line under it. */
    canvas: page.locator('.matrix canvas').last(),
    readout: page.getByRole('status', { name: 'Matrix entry' }).last(),
    choose: (label, choice) => page.getByRole('combobox', { name: label, exact: true }).selectOption(choice),
    /** The share of that pane that is painted, beside its labels. */
    async ink() {
      await expect(page.locator('.matrix').last()).toHaveAttribute('data-pending', 'false');
      return page
        .locator('.matrix canvas')
        .last()
        .evaluate((canvas) => {
          const { data } = canvas
            .getContext('2d')
            .getImageData(18, 18, canvas.width - 18, canvas.height - 18);
          return data.filter((alpha, i) => i % 4 === 3 && alpha === 255).length / (data.length / 4);
        });
    },
  };
  return explorer;
}

export const test = base.extend({
  /** Not yet at any address. A fault fails the test. */
  blank: async ({ page, baseURL }, use) => {
    const faults = [];
    await use(drive(page, baseURL, faults));
    expect(faults).toEqual([]);
  },
  /** Open and solved. */
  explorer: async ({ blank }, use) => {
    await blank.page.goto('/');
    await blank.settled();
    await use(blank);
  },
});

export { expect };
