import { readFileSync } from 'node:fs';
import { report } from '../harness.mjs';
import { quantile, withPage } from '../page.mjs';

const FORMATS = ['wavelet', 'nonstandard', 'low-rank', 'hodlr', 'h-matrix'];
const KERNELS = [
  '1/(t-s)',
  'exp(-(t-s)^2/0.02)',
  'cos(400*abs(t-s))/sqrt(abs(t-s))',
  'cos(1500*t*s)',
  'log(abs(t-s))',
];

await withPage(async ({ page, context, browser, address }) => {
  context.setDefaultTimeout(300_000);
  const idle = () =>
    page.waitForFunction(
      () =>
        document.querySelector('[data-study=done]') &&
        !document.querySelector(
          '[data-status=solving], [data-pending=true], [data-figure=pending], [data-drawn=false]',
        ),
    );

  /** Sets a control, and returns the milliseconds until the frame after the right pane has drawn the new matrix. */
  const change = (label, value) =>
    page.evaluate(
      async ([label, value]) => {
        const control = document.querySelector(`[aria-label="${label}"]`);
        const drawn = () => [...document.querySelectorAll('.matrix')].at(-1).dataset.shown;
        const [before, start] = [drawn(), performance.now()];
        const send = (type) => control.dispatchEvent(new Event(type, { bubbles: true }));
        Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), 'value').set.call(control, value);
        send(control.tagName === 'SELECT' ? 'change' : 'input');
        // Leaving a text hands it on at once.
        await Promise.resolve();
        send('focusout');
        while (drawn() === before || document.querySelector('[data-pending=true], [data-status=solving]'))
          await new Promise(requestAnimationFrame);
        await new Promise(requestAnimationFrame);
        return performance.now() - start;
      },
      [label, value],
    );
  const open = async () => {
    // A new tab has a process of its own, whose peak owes nothing to the work before.
    await page.close();
    page = await context.newPage();
    await page.goto(`${address}#page=compress`);
    await idle();
  };

  await open();
  for (const format of FORMATS) {
    if (format !== 'wavelet') await change('Format', format);
    const kernels = [];
    for (const kernel of KERNELS) {
      await idle();
      kernels.push(await change('Formula', kernel));
    }
    report(`${format}, N = 1,024: a new kernel, median ms`, quantile(kernels, 0.5), 1000);
    report(`${format}, N = 1,024: the slowest of five kernels, ms`, Math.max(...kernels), 1000);
    // The logarithm has no low rank to draw.
    if (format === 'low-rank') await change('Formula', KERNELS[1]);
    await idle();
    const moves = [];
    for (let k = 0; k < 24; k++) moves.push(await change('Tolerance ε', -3 - ((5 * k) % 29) / 4));
    report(`${format}, N = 1,024: a move of the tolerance, median ms`, quantile(moves, 0.5), 100);
    report(`${format}, N = 1,024: ms in nine moves of ten`, quantile(moves, 0.9));
    await change('Tolerance ε', -6);
    if (format === 'low-rank') await change('Formula', KERNELS.at(-1));
  }

  await change('Size N, value', 4096);
  for (const format of FORMATS)
    report(`${format}, N = 4,096: seconds`, (await change('Format', format)) / 1000);

  /** The most that the page’s process, with its workers, has held. Only Linux tells. */
  const peakMegabytes = async () => {
    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
    const peakOf = ({ id }) =>
      /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1] * 1.024e-3;
    return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf));
  };
  for (const format of ['hodlr', 'h-matrix']) {
    await open();
    await change('Format', format);
    report(`${format}, N = 262,144: seconds`, (await change('Size N, value', 262_144)) / 1000);
    await idle();
    if (process.platform === 'linux')
      report(`${format}, N = 262,144: peak MB of the page and its workers`, await peakMegabytes(), 1200);
  }
});
