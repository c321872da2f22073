import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/**
 * The browser for the end-to-end tests: the setting CHROMIUM_PATH, else one on PATH, else Playwright's own.
 * @returns {string | undefined}
 */
export function findChromium() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  return [onPath(NAMES), chromium.executablePath()].find((path) => path && existsSync(path));
}

/** @param {string[]} names */
function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/**
 * Firefox, or the driver of WebKit, which needs a display.
 * @param {string} name
 */
export function findOtherBrowser(name) {
  return name === 'Firefox' ? onPath(['firefox-esr']) : onPath(['xvfb-run']) && onPath(['WebKitWebDriver']);
}
