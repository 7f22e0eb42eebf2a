import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { chromiumPath, launchOptions, NO_CHROMIUM } from '../../../tools/workspace/src/chromium.js';
import { startEditor, startViewer } from '../../../tools/workspace/src/start-viewer.js';

if (!chromiumPath && process.env.CORSIM_REQUIRE_BROWSER === '1') throw new Error(NO_CHROMIUM);
if (!chromiumPath) process.stderr.write(`The browser tests are skipped. ${NO_CHROMIUM}\n`);

export const hasBrowser = Boolean(chromiumPath);

export const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
);

/** Gives a suite a browser and a folder. `view` opens the page of `corsim view`, and `edit` that of `corsim edit`. */
export function useBrowser() {
  let browser, folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'viewer-'));
    browser = await chromium.launch(launchOptions);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function visit(start, args) {
    const { url, token, stop } = await start(...args);
    const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (request) => /^(blob|data):/.test(request.url()) || request.url().startsWith(url) || faults.push(request.url()),
    );
    onTestFinished(async () => {
      await page.close();
      await stop();
      expect(faults).toEqual([]);
    });
    await page.goto(token ? `${url}#${token}` : url);
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    return {
      page,
      press,
      shows: (role, hasText) => page.getByRole(role).filter({ hasText }).waitFor(),
      seek: (step) => page.getByRole('slider').fill(String(step)),
      /** As from a file manager, so folders can be dropped too. */
      async drop(...files) {
        const session = await page.context().newCDPSession(page);
        const data = { items: [], files, dragOperationsMask: 1 };
        for (const type of ['dragEnter', 'dragOver', 'drop'])
          await session.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
        await session.detach();
      },
      async download(name) {
        const [file] = await Promise.all([page.waitForEvent('download'), press(name)]);
        return readFileSync(await file.path());
      },
    };
  }

  return {
    view: (...args) => visit(startViewer, args),
    edit: (...args) => visit(startEditor, args),
    inFolder: (...names) => join(folder, ...names),
  };
}
