// Firefox and WebKit as Debian packages them. Playwright drives only its own builds, so each gets a small driver.
import { spawn } from 'node:child_process';
import puppeteer from 'puppeteer-core';
import { expect } from './explorer';

export async function firefox(executablePath) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1440, height: 860 },
  });
  const page = await browser.newPage();
  return {
    go: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (path) => page.click(`xpath/${path}`),
    keys: (text) => page.keyboard.type(text),
    close: () => browser.close(),
  };
}

export async function webkit(driverPath) {
  const port = Number(process.env.E2E_PORT ?? 4391) + 100;
  const driver = spawn('xvfb-run', ['-a', '-s', '-screen 0 1500x1000x24', driverPath, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...process.env, LIBGL_ALWAYS_SOFTWARE: '1' },
  });
  const stop = () => process.kill(-driver.pid);
  const call = async (path, body, method = 'POST') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  let session;
  try {
    await expect(() => call('/status', undefined, 'GET')).toPass({ timeout: 30_000 });
    session = `/session/${(await call('/session', { capabilities: {} })).sessionId}`;
    await call(`${session}/window/rect`, { width: 1440, height: 900 });
  } catch (error) {
    stop();
    throw error;
  }
  const element = async (value) =>
    `${session}/element/${Object.values(await call(`${session}/element`, { using: 'xpath', value }))[0]}`;
  return {
    go: (url) => call(`${session}/url`, { url }),
    evaluate: (expression) => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: async (path) => call(`${await element(path)}/click`, {}),
    keys: (text) =>
      call(`${session}/actions`, {
        actions: [
          {
            type: 'key',
            id: 'keys',
            actions: [...text].flatMap((value) => [
              { type: 'keyDown', value },
              { type: 'keyUp', value },
            ]),
          },
        ],
      }),
    close: () => call(session, undefined, 'DELETE').finally(stop),
  };
}
