import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { findChromium } from '../../scripts/find-browser.mjs';

/** Builds and serves the site, and hands a page of Chromium to `use`. */
export async function withPage(use) {
  execSync('npm run --silent build:site && node scripts/install-browsers.mjs', { stdio: 'inherit' });
  const server = spawn(process.execPath, ['dist/node/cli.js', 'serve', '--port', '0']);
  const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 860 },
      serviceWorkers: 'block',
    });
    await use({ page: await context.newPage(), context, browser, address });
  } finally {
    await browser.close();
    server.kill();
  }
}

export const quantile = (values, share) =>
  values.toSorted((p, q) => p - q)[Math.floor(share * (values.length - 1))];
