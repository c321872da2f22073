import { expect, test } from './explorer';

test('the editor completes a name, shows its arguments, and asks about a doubtful one', async ({
  explorer,
}) => {
  const { page, button, sidebar } = explorer;
  await explorer.editor('Equation').fill('');
  await expect(page.locator('.cm-content')).toBeFocused();
  await page.keyboard.type('y(t) = k*sint + in');
  await expect(page.getByRole('option', { name: /^int/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type('K(t,s)*y(s), s, ');
  await expect(page.getByRole('tooltip').locator('b')).toHaveText('from');
  await page.keyboard.type('0, t)');
  await expect(page.locator('.cm-matchingBracket')).toHaveCount(2);

  await button('Define K(t, s) = …').click();
  await expect(page.locator('.cm-line')).toHaveCount(2);
  await page.keyboard.type('t - s');
  await expect(sidebar.getByRole('alert')).toContainText('Did you mean sin(t)');
  await expect(sidebar.getByRole('slider', { name: 'sint' })).toHaveCount(0);
  await button('sin(t)').click();
  await explorer.holds('Equation', 'y(t) = k*sin(t) + int(K(t,s)*y(s), s, 0, t)\nK(t, s) = t - s');
  await explorer.settled();
  await expect(sidebar).toContainText('New parameter: k = 1');
  await expect(sidebar.locator('.typeset .tex')).toHaveCount(2);
});

test(
  'every example of the reference opens and solves, and notes are shown',
  { tag: '@long' },
  async ({ explorer }) => {
    await explorer.button('How to type').click();
    const examples = explorer.card('How to type').getByRole('button');
    await expect(examples.first()).toBeVisible();
    for (const example of await examples.all()) {
      await example.click();
      await explorer.holds('Equation', await example.locator('code').innerText());
      await explorer.settled();
    }
    await explorer.type('Equation', 'u(t) = i + ∫ u(s) ds');
    await explorer.button('Make i a parameter').click();
    await explorer.settled();
    await expect(explorer.sidebar.getByRole('note')).toContainText('from the start of the interval');
  },
);
