import { findOtherBrowser } from '../../scripts/find-browser.mjs';
import { expect, test } from './explorer';
import { firefox, webkit } from './other-drivers';

for (const [name, launch] of [
  ['Firefox', firefox],
  ['WebKit', webkit],
])
  test(`the main journey in ${name}`, async ({ baseURL }) => {
    const path = findOtherBrowser(name);
    test.skip(!path, `${name} is not installed, and could not be.`);
    test.slow();
    const browser = await launch(path);
    const shows = (selector, pattern) =>
      expect
        .poll(() =>
          browser
            .evaluate(
              `[...document.querySelectorAll('${selector}')].map((each) => each.value || each.textContent).join()`,
            )
            .catch(String),
        )
        .toMatch(pattern);
    const click = (label) =>
      expect(() => browser.click(`//button[normalize-space()='${label}']`)).toPass({ timeout: 30_000 });
    try {
      await browser.go(baseURL);
      await shows('[aria-label=Result]', /N = 512error 4\.0\de-6/);
      await shows('[aria-label=Solution] [data-drawn=true]', /computed/);
      await click('Matrix');
      await shows('#view', /50,704 kept/);

      await browser.click(`//textarea[@aria-label='Equation']`);
      await shows('.cm-content', /lambda/);
      await browser.evaluate(`getSelection().selectAllChildren(document.querySelector('.cm-content'))`);
      await browser.keys('u(t) = 1 + int(u(s), s, 0, t)');
      await shows('[aria-label=Result]', /^Automatic.*estimated error \d\.\de-(9|1\d)/);

      await click('Compress');
      await shows('.figures', /Stored.*measured on the whole matrix/);
      await click('Lessons');
      await click('1. What an integral equation is');
      await click('Do it for me');
      await shows('.sidebar input[type=text]', /0\.9/);
      await click('My work');
      await shows('.entry-title', /u\(t\) = 1 \+ int/);
      await browser.go('about:blank');
      await browser.go(`${baseURL}/#page=work`);
      await click('u(t) = 1 + int(u(s), s, 0, t)');
      await shows('[aria-label=Result]', /^Automatic/);
      await shows('[role=alert]', /^$/);
    } finally {
      await browser.close();
    }
  });
