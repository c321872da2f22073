import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { quantile, withPage } from '../page.mjs';
import { report } from '../harness.mjs';

await withPage(async ({ page, context, address }) => {
  const idle = () =>
    page.waitForFunction(
      () =>
        document.querySelector('[data-study=done]') &&
        !document.querySelector('[data-drawn=false], [data-stale=true]'),
    );

  /** Moves λ as a drag does, and returns the milliseconds from each move to the frame after its solution is drawn. */
  const drag = (values, waitsForPicture) =>
    page.evaluate(
      async ([values, waitsForPicture]) => {
        const slider = document.querySelector('input[type=range][aria-label=λ]');
        const plot = document.querySelector('[aria-label=Solution] [data-drawn]');
        const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
        const frame = () => new Promise(requestAnimationFrame);
        const delays = [];
        for (const value of values) {
          const drawn = new Promise((resolve) => plot.once('plotly_react', resolve));
          const start = performance.now();
          setValue.call(slider, value);
          slider.dispatchEvent(new Event('input', { bubbles: true }));
          if (waitsForPicture) await drawn;
          await frame();
          delays.push(performance.now() - start);
        }
        return delays;
      },
      [values, waitsForPicture],
    );
  /** Between the example's bifurcations at λ = 0.7 and 1.4, so that every move has a picture. */
  const sweep = (count) => Array.from({ length: count }, (_, i) => 0.8 + ((i * 3) % 53) / 100);

  const files = new Set();
  context.on(
    'request',
    (request) =>
      request.url().startsWith(address) && files.add(request.url().slice(address.length) || 'index.html'),
  );
  await page.goto(address);
  await idle();
  const bytes = [...files].reduce(
    (sum, file) => sum + gzipSync(readFileSync(`dist/site/${file}`), { level: 9 }).length,
    0,
  );
  report('to the first solved picture: kB, gzipped', bytes / 1000, 760);

  await page.evaluate(() => {
    window.longest = 0;
    const note = (list) =>
      list.getEntries().forEach(({ duration }) => (window.longest = Math.max(window.longest, duration)));
    new PerformanceObserver(note).observe({ type: 'longtask' });
  });
  await page.getByRole('button', { name: 'Range of λ' }).click();
  await page.getByRole('textbox', { name: 'λ, step' }).fill('0.01');
  await page.keyboard.press('Enter');
  // Both workers have compiled their code after a few moves.
  await drag(sweep(20), true);
  const delays = await drag(sweep(40), true);
  report('the picture follows λ: median ms', quantile(delays, 0.5), 100);
  report('the picture follows λ: ms in nine moves of ten', quantile(delays, 0.9));
  await drag(sweep(120), false);
  await idle();
  report('longest task while dragging: ms (0: none over 50)', await page.evaluate(() => window.longest), 100);

  const session = await context.newCDPSession(page);
  const state = async () => {
    await idle();
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
    return { megabytes: (usedSize + backingStorageSize) / 1e6, workers: page.workers().length };
  };
  const before = await state();
  const editor = page.getByRole('textbox', { name: 'Equation', exact: true });
  for (let edit = 0; edit < 250; edit++) {
    await editor.fill(`u(t) - lambda*int(log(abs(t-s))*cos(u(s) + ${edit}/500), s, 0, 1) = f(t)`);
    await editor.blur();
    await drag([0.3 + (edit % 2) / 10], true);
  }
  const after = await state();
  report('the page before 500 edits: MB', before.megabytes);
  report('the page after them: times that', after.megabytes / before.megabytes, 1.3);
  report('workers after them, less those before', after.workers - before.workers, 0);
});
