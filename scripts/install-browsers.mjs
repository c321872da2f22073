// Installs Chromium if there is none: from the system's packages where that is allowed, else through Playwright.
// With the argument "all" it tries Firefox and WebKit too, whose tests are skipped without them.
import { spawnSync } from 'node:child_process';
import { findChromium, findOtherBrowser } from './find-browser.mjs';

/** @param {string} packages */
const fromDebian = (packages) =>
  process.getuid?.() === 0 ? [`apt-get update -qq && apt-get install -y -qq ${packages}`] : [];

/**
 * @param {string} name
 * @param {(name: string) => string | undefined} find
 * @param {string[]} attempts
 */
function install(name, find, attempts) {
  for (const command of attempts) {
    if (find(name)) break;
    console.log(`No ${name} was found. Running: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  return find(name);
}

if (!install('Chromium', findChromium, [...fromDebian('chromium'), 'npx playwright install chromium'])) {
  console.error('Chromium could not be installed. Install it, or set CHROMIUM_PATH to its executable.');
  process.exit(1);
}

const OTHERS = { Firefox: 'firefox-esr', WebKit: 'webkit2gtk-driver xvfb xauth' };
if (process.argv[2] === 'all')
  for (const [name, packages] of Object.entries(OTHERS))
    if (!install(name, findOtherBrowser, fromDebian(`--no-install-recommends ${packages}`)))
      console.log(
        `${name} could not be installed, so its test is skipped. On Debian, it needs: ${packages}.`,
      );
