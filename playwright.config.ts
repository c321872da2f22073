import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/find-browser.mjs';

const port = Number(process.env.E2E_PORT ?? 4391);

/** Tests that visit every preset, view and page, other kinds of document, and the rarer journeys. */
const LONG =
  /(every-preset|accessibility|plane|data|deployment|random-walk|truthful|other-browsers)\.spec|@long/;

/** The tests drive the built site, as `kernelscope serve` serves it. */
export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.ts',
  projects: [
    { name: 'journeys', grepInvert: LONG },
    { name: 'long', grep: LONG },
  ],
  timeout: 120_000,
  expect: { timeout: 60_000 },
  fullyParallel: true,
  workers: 2,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1440, height: 860 },
    // One test allows it. Elsewhere it would only fetch the whole site again for each.
    serviceWorkers: 'block',
    launchOptions: { executablePath: findChromium() },
  },
  webServer: { command: `node dist/node/cli.js serve --port ${port}`, port },
});
