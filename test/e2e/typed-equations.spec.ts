import { expect, test } from './explorer';

test('a typed Caputo problem goes to auto, asks for its condition, and lets three methods race', async ({
  explorer,
}) => {
  const { page, card, result } = explorer;
  await explorer.type('Equation', 'D(u, 0.5)(t) = -u(t)');
  await expect(page.getByRole('alert')).toContainText(/condition is missing/);
  await explorer.type('Conditions', 'u(0) = 1');
  await expect(result).toContainText(/Automatic.*estimated error \d\.\de-(9|1\d)/);
  await expect(explorer.sidebar).toContainText(/Marched over \d+ panels.*graded towards t = 0/);

  await page.getByRole('combobox', { name: 'Method' }).selectOption('graded-collocation');
  await page.getByLabel('Compare Hybrid collocation').check();
  await page.getByLabel('Compare Jacobi spectral collocation').check();
  const errors = card('Error against N');
  await expect(errors).toContainText(/Graded collocation: slope −(2\.9|3\.0)\d, theory −3/);
  await expect(errors).toContainText(/Hybrid collocation: slope.*Jacobi spectral collocation: slope/);
  await explorer.set('Grading r', 1);
  await expect(errors).toContainText(/Graded collocation: slope −0\.[45]\d, theory −0\.5/);
  await explorer.open('Mesh');
  await expect(card('Mesh')).toContainText('32 cells');
});

test('Bratu’s equation shows its second solution, its spectrum, and its fold', async ({ explorer }) => {
  const { page, card } = explorer;
  await page.getByRole('combobox', { name: 'Example' }).selectOption('bratu');
  await explorer.settled();
  await page.getByRole('button', { name: 'Find other solutions' }).click();
  await expect(card('Solution')).toContainText(/1 other solution found.*solution 2/);
  await explorer.open('Spectrum');
  await expect(card('Eigenvalues of the operator')).toContainText('1/λ = 1');
  await explorer.set('λ', 4);
  await expect(page.getByRole('alert')).toContainText(/fold at about 87\.8%/);
});
