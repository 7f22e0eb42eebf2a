import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildNetwork, distance, planOf } from '@corsim/geometry';
import { readScenario } from '@corsim/trf';
import { readTimeSteps } from '@corsim/txd-write';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { chromiumPath, launchOptions, NO_CHROMIUM } from '../../../tools/workspace/src/chromium.js';
import { COMMAND, ROOT } from '../../../tools/workspace/src/prepare.js';
import { startViewer } from '../../../tools/workspace/src/start-viewer.js';
import { Scene } from '../src/map/scene.js';
import { Vehicle, VEHICLE_WIDTH } from '../src/run/snapshot.js';
import { simulationSource } from '../src/run/sources.js';

if (!chromiumPath && process.env.CORSIM_REQUIRE_BROWSER === '1') throw new Error(NO_CHROMIUM);
if (!chromiumPath) process.stderr.write(`The browser tests are skipped. ${NO_CHROMIUM}\n`);

const MARKUP = '<img onerror=alert(1) src=x>';
const exampleText = readFileSync(join(ROOT, 'examples/interchange.trf'), 'utf8');

/** Three minutes of warm-up and four of traffic, from 16:30. */
function shortCase() {
  const { scenario } = readScenario(exampleText);
  scenario.run.warmUp = { mode: 'full', maxSeconds: 180, requireEquilibrium: false };
  scenario.periods = [{ ...scenario.periods[0], seconds: 240 }];
  scenario.streets.links.find(({ upNode, downNode }) => upNode === 1 && downNode === 2).name = MARKUP;
  return scenario;
}

describe.skipIf(!chromiumPath)('the viewer', () => {
  let browser, folder;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'viewer-'));
    writeFileSync(join(folder, 'short.json'), JSON.stringify(shortCase()));
    browser = await chromium.launch(launchOptions);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  async function view(...args) {
    const { url, stop } = await startViewer(...args);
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
    await page.goto(url);
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    return {
      page,
      press,
      shows: (role, hasText) => page.getByRole(role).filter({ hasText }).waitFor(),
      seek: (step) => page.getByRole('slider').fill(String(step)),
      async download(name) {
        const [file] = await Promise.all([page.waitForEvent('download'), press(name)]);
        return readFileSync(await file.path());
      },
    };
  }

  it('plays, pauses after the warm-up, steps, seeks back, aborts and keeps its messages', async () => {
    const { page, press, shows, seek, download } = await view(join(folder, 'short.json'));
    await page.getByLabel('Pause after warm-up').check();
    await page.getByLabel('Speed', { exact: true }).selectOption({ label: 'Flat out' });
    await press('Play');
    await shows('timer', /16:30:00paused · \d+ vehicles/);
    const atStart = await page.getByRole('timer').textContent();
    await press('Step');
    await page.keyboard.press('ArrowRight');
    await shows('timer', '16:30:02paused');

    await page.getByLabel('Speed', { exact: true }).selectOption({ label: 'Real time' });
    await press('Play');
    await shows('timer', /16:30:(0[3-9]|[1-5]\d)running/);
    await press('Pause');
    await shows('timer', 'paused');
    await seek(180);
    await shows('timer', atStart);
    await seek(0);
    await shows('timer', 'warm-up · 0 vehicles');
    await press('Abort');
    await page.getByRole('button', { name: 'Messages' }).click();
    await shows('log', /The run was aborted at \d+ s/);

    const found = /^information: The run was aborted at \d+ s\.\n$/;
    await page.getByLabel('Find in messages').fill('ABORT');
    expect((await download('Save messages')).toString()).toMatch(found);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await press('Copy messages');
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('aborted');
    await press('Clear messages');
    await expect.poll(() => page.getByRole('log').textContent()).toBe('');
  });

  it('selects a link on the map, keeps its name as text, and saves its results', async () => {
    const { page, press, shows, seek, download } = await view(join(folder, 'short.json'));
    await seek(420);
    await shows('timer', '16:34:00finished');
    await page.getByLabel('Find a node or link').fill('onerror');
    await page.keyboard.press('Enter');
    await press('Close the inspector');
    await seek(0);
    await shows('timer', '0 vehicles');
    await page.getByRole('img', { name: 'Map' }).click();
    await shows('complementary', `Link 1 → 2${MARKUP}`);
    expect((await download('Save the chart of volume')).subarray(1, 4).toString()).toBe('PNG');
    await press('Table');
    await shows('row', MARKUP);
    expect((await download('Save every measure as CSV')).toString()).toContain(`1,2,"${MARKUP}","street"`);
    expect(await page.locator('img[onerror]').count()).toBe(0);
    for (const panel of ['Time–space', 'Heat map']) {
      await press(panel);
      expect((await download('Save as an image')).subarray(1, 4).toString()).toBe('PNG');
    }
  });

  it('offers the examples, and points at the line and link of a broken file that is dropped on it', async () => {
    const { page, press, shows } = await view();
    await page.getByRole('button', { name: 'Arterial' }).click();
    await shows('timer', 'warm-up');
    const lines = exampleText.split('\n');
    const index = lines.findIndex((line) => /^ {3}1 {3}2.{69} 11/.test(line));
    lines[index] = `   1   2 abc${lines[index].slice(12)}`;
    await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'broken.trf'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    }, lines.join('\n'));
    await shows('log', 'broken.trf has errors');
    await press(`line ${index + 1}`);
    expect(await page.locator('[aria-current=true] mark').textContent()).toBe(' abc');
    await shows('complementary', 'Link 1 → 2');
  });

  it('lays the background image on its coordinates, and follows a vehicle that is clicked', async () => {
    const scenario = shortCase();
    const [x, y] = ['x', 'y'].map((axis) => scenario.drawing.nodes.find(({ id }) => id === 1)[axis]);
    scenario.drawing.background = {
      path: 'C:\\Maps\\Aerial.png',
      min: { x: x - 200, y: y - 100 },
      max: { x: x + 200, y: y + 100 },
    };
    const pixel = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';
    writeFileSync(join(folder, 'aerial.png'), Buffer.from(pixel, 'base64'));
    writeFileSync(join(folder, 'aerial.json'), JSON.stringify(scenario));
    const { page, shows, seek } = await view(join(folder, 'aerial.json'));
    await seek(200);
    await shows('timer', '16:30:20paused');
    await page.getByLabel('Find a node or link').fill('1');
    await page.keyboard.press('Enter');
    const map = await page.getByRole('img', { name: 'Map' }).boundingBox();
    const image = page.locator('.layers img');
    await expect.poll(async () => (await image.boundingBox()).width, { timeout: 30_000 }).toBeGreaterThan(400);
    const box = await image.boundingBox();
    expect(box.width / box.height).toBeCloseTo(2);
    expect(box.x + box.width / 2).toBeCloseTo(map.x + map.width / 2, 0);
    expect(box.y + box.height / 2).toBeCloseTo(map.y + map.height / 2, 0);

    // The page is clicked where the geometry puts a moving vehicle near the node.
    const source = simulationSource(scenario);
    while (source.step < 200) source.advance();
    const scene = new Scene(buildNetwork(planOf(scenario)));
    const snapshot = source.snapshot();
    scene.prepare(snapshot, undefined, 0, 'fleet', 1);
    const isMoving = (_, i) => snapshot.vehicles[i * VEHICLE_WIDTH + Vehicle.speed] > 5;
    const [id] = [...snapshot.ids]
      .filter(isMoving)
      .sort((a, b) => distance(scene.placeOf(a), { x, y }) - distance(scene.placeOf(b), { x, y }));
    const [place, scale] = [scene.placeOf(id), box.width / 400];
    await page.mouse.click(box.x + (place.x - x + 200) * scale, box.y + (y + 100 - place.y) * scale);
    await shows('complementary', `Vehicle ${id}Speed`);
    await page.getByLabel('Follow').check();
    await expect
      .poll(async () => (await image.boundingBox()).x, { timeout: 30_000 })
      .toBeCloseTo(box.x - (place.x - x) * scale, 0);
  });

  it('reloads a file that is saved', async () => {
    const [path, scenario] = [join(folder, 'edited.json'), shortCase()];
    writeFileSync(path, JSON.stringify(scenario));
    const { shows } = await view(path);
    await shows('timer', 'vehicles');
    writeFileSync(path, JSON.stringify({ ...scenario, about: { title: ['Second thoughts'] } }));
    await shows('banner', 'Second thoughts');
  });

  it('runs three seeds, and gets the results that the command gets from the saved .cfg', async () => {
    const { page, press, download } = await view(join(folder, 'short.json'));
    await press('Multiple runs');
    await page.getByLabel('Number of runs').fill('3');
    await page.getByLabel('CSV').check();
    await page.getByText('Freeway link').click();
    await page.getByLabel('Objects: Freeway link').selectOption('Link 101-102');
    expect(await page.getByText('Bus route').count()).toBe(0);
    await press('Close');
    await press('Multiple runs');
    writeFileSync(join(folder, 'short.cfg'), await download('Save .cfg'));
    await press('Run');
    expect((await download('short.stats.xlsx')).subarray(0, 2).toString()).toBe('PK');
    const ours = (await download('short.stats.csv')).toString();
    expect(
      spawnSync(process.execPath, [COMMAND, 'short.json', 'runs=3', '--workers', '1'], { cwd: folder }).status,
    ).toBe(0);
    expect(ours).toContain('Link 101-102');
    expect(ours).not.toContain('Link 102-103');
    expect(ours).toBe(readFileSync(join(folder, 'short.stats.csv'), 'utf8'));
  });

  it.skipIf(!hasReference)("replays CORSIM's own .ts0", async () => {
    const path = referencePath('cases/four-leg/4leg.ts0');
    const { links } = [...readTimeSteps(readFileSync(path))][199];
    const { shows, seek } = await view(path);
    await seek(200);
    await shows('timer', `paused · ${links.flatMap(({ vehicles }) => vehicles).length} vehicles`);
  });

  it.skipIf(!hasReference)("tabulates CORSIM's own .tid", async () => {
    const { page, press, shows } = await view(referencePath('cases/river-west/RiverWest789.tid'));
    await press('Table');
    await shows('columnheader', 'Speed average');
    expect(await page.getByRole('row').count()).toBeGreaterThan(100);
  });
});
