import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/find-chromium.mjs';

const port = Number(process.env.E2E_PORT ?? 4391);

/** These visit every preset, view and page, and the kinds of document other than an equation. */
const LONG = ['every-preset.spec.ts', 'accessibility.spec.ts', 'plane.spec.ts', 'data.spec.ts'];

/** The tests drive the built site, as `kernelscope serve` serves it. */
export default defineConfig({
  testDir: 'test/e2e',
  projects: [
    { name: 'journeys', testMatch: '*.spec.ts', testIgnore: LONG },
    { name: 'long', testMatch: LONG },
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
