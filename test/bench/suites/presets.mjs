import { PRESETS, report } from '../harness.mjs';
import { quantile, withPage } from '../page.mjs';

await withPage(async ({ page, address }) => {
  /** From the start of a visit to its first picture, and the solve's time as the status bar gives it, in seconds. */
  const visit = async (hash) => {
    await page.goto('about:blank');
    await page.goto(address + hash);
    const drawn = await page.waitForFunction(
      () =>
        document
          .querySelector('#view[data-status=solved] .card')
          ?.querySelector('[data-drawn=true], .matrix[data-pending=false], .images canvas') &&
        performance.now(),
      null,
      { timeout: 120_000 },
    );
    const [figure, unit] = (await page.getByTitle('To assemble and solve').innerText()).split(/\s/);
    return { appears: (await drawn.jsonValue()) / 1000, solve: Number(figure) / (unit === 'ms' ? 1000 : 1) };
  };

  const openings = [];
  for (let run = 0; run < 5; run++) openings.push((await visit('')).appears);
  const opening = quantile(openings, 0.5);
  report('the opening example appears: s', opening);
  const ratios = [];
  for (const { id } of PRESETS) {
    const { appears, solve } = await visit(`#preset=${id}`);
    ratios.push({ id, ratio: appears / (solve + opening) });
  }
  report(
    'a preset, times its solve plus that: median',
    quantile(
      ratios.map(({ ratio }) => ratio),
      0.5,
    ),
  );
  for (const { id, ratio } of ratios.sort((p, q) => q.ratio - p.ratio).slice(0, 5))
    report(`the same for ${id}`, ratio, 2);
});
