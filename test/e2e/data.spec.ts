import { decode, encode } from 'fast-png';
import { expect, test } from './explorer';

/** Sends the page a drop or a paste, as the browser would. */
const transfer = (page, type, { text, name }) =>
  page.evaluate(
    ([type, text, name]) => {
      const data = new DataTransfer();
      if (name) data.items.add(new File([text], name));
      else data.setData('text/plain', text);
      const settings = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(
        type === 'drop' ? new DragEvent(type, settings) : new ClipboardEvent(type, settings),
      );
    },
    [type, text, name],
  );

const rows = (count, row) => Array.from({ length: count + 1 }, (_, i) => row(i / count)).join('\n');

test('a pasted table is f(t), a broken one changes nothing, and a dropped one is a system to identify', async ({
  explorer,
}) => {
  const { page, result, sidebar } = explorer;
  await transfer(page, 'paste', { text: `t\tf\n${rows(40, (t) => `${t}\t${1 + t}`.replaceAll('.', ','))}` });
  await expect(sidebar).toContainText('41 rows of t and f');
  await expect(result).toContainText('estimated error');
  await transfer(page, 'drop', { name: 'broken.csv', text: '0,1\n1,\n2,3' });
  await expect(page.getByRole('alert')).toContainText(/[Rr]ow 2/);
  await expect(sidebar).toContainText('41 rows of t and f');
  await transfer(page, 'drop', {
    name: 'run.csv',
    text: rows(100, (t) => `${t};${t};${t - (1 - Math.exp(-5 * t)) / 5}`),
  });
  await expect(result).toContainText(/identification/i);
  await explorer.drawn();
});

test('a picture is restored and saved; it survives a reload, and is shared as a file', async ({
  explorer,
}) => {
  const { page, result, button } = explorer;
  const [width, height] = [150, 90];
  const data = new Uint8Array(3 * width * height).map(
    (_, at) => 128 + 100 * Math.sin(at / 31) * Math.cos((at * at) / 7e5),
  );
  await explorer.give('mine.png', encode({ width, height, data, channels: 3 }));
  await expect(result).toContainText('PSNR restored');
  await explorer.drawn();
  expect(decode(await explorer.saved('Save PNG'))).toMatchObject({ width, height });
  await button('Share').click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  const file = JSON.parse(await explorer.saved('Save as a file'));
  expect(decode(Buffer.from(file.data.image, 'base64')).data).toEqual(data);
  await page.reload();
  await expect(page.locator('.file-name')).toHaveText('mine.png');
  await explorer.drawn();
});

test('the noise and the parameter move the reconstruction', async ({ explorer }) => {
  const { page, result } = explorer;
  await explorer.pick('02-blur');
  await explorer.open('Regularisation');
  for (const name of ['L-curve', /cross-validation/i, /Picard/])
    await expect(page.getByRole('region', { name })).toBeVisible();
  for (const name of ['Noise δ', /α$/]) {
    const before = await result.getByText(/^error/).textContent();
    await page.getByRole('slider', { name }).press('End');
    await expect(result.getByText(/^error/)).not.toHaveText(before);
  }
});
