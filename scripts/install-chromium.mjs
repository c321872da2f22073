// Installs Chromium if there is none: from the system's packages where that is allowed, else through Playwright.
import { spawnSync } from 'node:child_process';
import { findChromium } from './find-chromium.mjs';

const attempts = [
  ...(process.getuid?.() === 0 ? ['apt-get update -qq && apt-get install -y -qq chromium'] : []),
  'npx playwright install chromium',
];

for (const command of attempts) {
  if (findChromium()) break;
  console.log(`No Chromium was found. Running: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

if (!findChromium()) {
  console.error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to its executable.');
  process.exit(1);
}
