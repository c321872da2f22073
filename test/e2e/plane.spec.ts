import { expect, test } from './explorer';

test('a polygon lights up its supports, loads its surface on demand, and can be drawn', async ({
  explorer,
}) => {
  const { page, button, card, result } = explorer;
  const loaded = [];
  page.on('request', (request) => loaded.push(request.url()));
  await explorer.pick('03-l-shape');
  await explorer.set('Level n', 2);
  await expect(result).toContainText('N = 192');
  await explorer.drawn();
  await page.locator('.matrix canvas').hover();
  await expect(card('Behind the entry').locator('[data-support]')).toHaveCount(2);
  expect(loaded.join()).not.toContain('plotly-3d');
  await card('Solution').getByRole('radio', { name: 'Surface' }).check();
  await expect(card('Solution').locator('.gl-container canvas').first()).toBeVisible();
  await card('Solution').getByRole('radio', { name: 'Map' }).check();

  const draw = async (points) => {
    await button('Draw').click();
    for (const [x, y] of points)
      await page.getByRole('img', { name: 'The polygon' }).click({ position: { x, y } });
    await button('Done').click();
  };
  await draw([
    [110, 30],
    [250, 140],
    [250, 30],
    [110, 140],
  ]);
  await expect(page.getByRole('alert')).toContainText(/crosses itself/);
  await draw([
    [110, 140],
    [250, 140],
    [230, 30],
    [180, 90],
    [120, 30],
  ]);
  await expect(result).toContainText('N = 144');
  await explorer.type('Kernel K', '1/r^2');
  await expect(page.getByRole('alert')).toContainText(/not integrable/);
});

test('an equation in two variables can be typed, and one in one variable again', async ({ explorer }) => {
  await explorer.editor('Equation').fill('u(x,y) = 1 + int(int(u(p,q), p, 0, x), q, 0, y)');
  await expect(explorer.result).toContainText(/Jacobi.*rectangle/);
  await explorer.editor('Equation').fill('u(t) = 1 + int(u(s), s, 0, t)');
  await expect(explorer.result).toContainText('Automatic');
});

test('the aerofoil’s lift follows its incidence, and the disk and a multigrid cycle play', async ({
  explorer,
}) => {
  const { page, result } = explorer;
  await explorer.pick('15-aerofoil');
  await explorer.set('Camber ρ', 0);
  await explorer.set('Incidence τ', -5);
  await expect(result).toContainText(/Lift coefficient -0\.6/);
  for (const preset of ['15-disk', '15-2.5.1']) {
    await explorer.pick(preset);
    await explorer.open('Solution');
    await explorer.drawn();
    const player = page.getByRole('group', { name: /^Steps of/ });
    await player.getByRole('button', { name: /^Play/ }).click();
    await expect(player.getByRole('slider')).not.toHaveValue(/^[01]$/);
  }
});
