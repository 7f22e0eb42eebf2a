import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readScenario } from '@corsim/trf';
import { launch } from 'puppeteer-core';
import { expect, it, onTestFinished } from 'vitest';
import { findProgram } from '../../../tools/workspace/src/chromium.js';
import { startEditor } from '../../../tools/workspace/src/start-viewer.js';

const firefoxPath = process.env.CORSIM_FIREFOX ?? findProgram(['firefox-esr', 'firefox', 'firefox.exe']);
const NO_FIREFOX = 'No Firefox is on the PATH. Install it, or give its path in CORSIM_FIREFOX.';
if (!firefoxPath && process.env.CORSIM_REQUIRE_FIREFOX === '1') throw new Error(NO_FIREFOX);
if (!firefoxPath) process.stderr.write(`The test in Firefox is skipped. ${NO_FIREFOX}\n`);

/** Firefox's own services look up no name, so it stays off the network. */
const OFFLINE = { 'network.dns.disabled': true, 'network.proxy.type': 0 };

// Without a display Firefox has no WebGL, so this tries all but the picture of the roads.
it.skipIf(!firefoxPath)('draws, undoes, saves, reopens and runs a case in Firefox', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'firefox-'));
  const path = join(folder, 'new.json');
  const { url, token, stop } = await startEditor(path);
  onTestFinished(() => stop().then(() => rmSync(folder, { recursive: true })));
  const browser = await launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    extraPrefsFirefox: OFFLINE,
    timeout: 90_000,
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.setViewport({ width: 1200, height: 700 });
  await page.goto(`${url}#${token}`);
  const click = async (selector) => (await page.waitForSelector(selector)).click();
  const shows = (text) => page.waitForFunction((wanted) => document.body.innerText.includes(wanted), {}, text);

  await click('[aria-label="Street"]');
  for (const [x, y, toX, toY] of [
    [120, 350, 700, 350],
    [400, 200, 400, 430],
    [550, 200, 550, 430],
  ]) {
    await page.mouse.click(x, y);
    await page.mouse.click(toX, toY);
    await page.keyboard.press('Enter');
  }
  await click('[aria-label^="Undo:"]');
  await click('[aria-label="Select"]');
  await page.mouse.click(400, 350);
  await click('[role="tab"]::-p-text(Volumes)');
  await (await page.waitForSelector('[role="tabpanel"] table input')).focus();
  await page.keyboard.type('123\n');
  await page.waitForSelector('[title="Unsaved, and kept in this browser"]');
  await page.reload();
  await shows('Your unsaved work on new.json is back');
  await click('[title^="Save ("]');
  await shows('Saved new.json.');
  const { streets } = readScenario(readFileSync(path)).scenario;
  expect(streets.links.filter(({ receivers }) => receivers.left)).toHaveLength(4);

  await page.reload();
  await page.waitForSelector('.side-panel');
  await click('.run-tools button');
  await page.waitForSelector('.level-badge');
  await click('.run-tools button::-p-text(Report)');
  await click('dialog button::-p-text(Write the report)');
  const report = await (await page.waitForSelector('dialog iframe')).evaluate((frame) => frame.srcdoc);
  expect(report).toContain('Control delay');
  expect(faults).toEqual([]);
});
