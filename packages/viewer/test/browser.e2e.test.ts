import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { buildNetwork, distance, planOf } from '@corsim/geometry';
import { readTimeSteps } from '@corsim/txd-write';
import { beforeAll, describe, expect, it } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { COMMAND } from '../../../tools/workspace/src/prepare.js';
import { Scene } from '../src/map/scene.js';
import { Vehicle, VEHICLE_WIDTH } from '../src/run/snapshot.js';
import { simulationSource } from '../src/run/sources.js';
import { exampleText, interchange } from './cases.js';
import { hasBrowser, PIXEL, useBrowser } from './page.js';

const MARKUP = '<img onerror=alert(1) src=x>';

function shortCase() {
  const scenario = interchange();
  scenario.streets.links.find(({ upNode, downNode }) => upNode === 1 && downNode === 2).name = MARKUP;
  return scenario;
}

describe.skipIf(!hasBrowser)('the viewer', () => {
  const { view, inFolder } = useBrowser();
  beforeAll(() => writeFileSync(inFolder('short.json'), JSON.stringify(shortCase())));

  it('plays, pauses after the warm-up, steps, seeks back, aborts and keeps its messages', async () => {
    const { page, press, shows, seek, download } = await view(inFolder('short.json'));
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

    const found = /^information: The run was aborted at \d+ s\.\nDriving: corsim\.\n$/;
    await page.getByLabel('Find in messages').fill('ABORT');
    expect((await download('Save messages')).toString()).toMatch(found);
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await press('Copy messages');
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('aborted');
    await page.getByLabel('Find in messages').fill('');
    await press('Start again');
    await expect.poll(() => page.getByRole('log').textContent()).toMatch(/^Opened short.json: \d+ links.$/);
    await press('Clear messages');
    await expect.poll(() => page.getByRole('log').textContent()).toBe('');
  });

  it('selects a link on the map, keeps its name as text, and saves its results', async () => {
    const { page, press, shows, seek, download } = await view(inFolder('short.json'));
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
    expect((await download('Save every measure as CSV')).toString()).toContain(`1,2,${MARKUP},street`);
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
    const lines = exampleText('interchange.trf').split('\n');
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
    writeFileSync(inFolder('aerial.png'), PIXEL);
    writeFileSync(inFolder('aerial.json'), JSON.stringify(scenario));
    const { page, shows, seek } = await view(inFolder('aerial.json'));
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

    // In a narrow window the vehicle is kept in the middle of what the inspector leaves free.
    await page.setViewportSize({ width: 683, height: 400 });
    const free = (await page.getByRole('complementary').boundingBox()).x;
    await expect
      .poll(async () => (await image.boundingBox()).x + (place.x - x + 200) * scale, { timeout: 30_000 })
      .toBeCloseTo(free / 2, 0);
    expect(await page.getByRole('region', { name: 'Display' }).count()).toBe(0);

    // Three seconds on is a moment that has not been made yet.
    await seek(203);
    await shows('timer', '16:30:23paused');
    await shows('complementary', `Vehicle ${id}Speed`);
  });

  it('reloads a file that is saved', async () => {
    const [path, scenario] = [inFolder('edited.json'), shortCase()];
    writeFileSync(path, JSON.stringify(scenario));
    const { shows } = await view(path);
    await shows('timer', 'vehicles');
    writeFileSync(path, JSON.stringify({ ...scenario, about: { title: ['Second thoughts'] } }));
    await shows('banner', 'Second thoughts');
  });

  it('runs three seeds, and gets the results that the command gets from the saved .cfg', async () => {
    const { page, press, shows, download } = await view(inFolder('short.json'));
    await press('Multiple runs');
    await page.getByLabel('Number of runs').fill('3');
    await page.getByLabel('CSV').check();
    await page.getByText('Freeway link').click();
    await page.getByLabel('Objects: Freeway link').selectOption('Link 101-102');
    expect(await page.getByText('Bus route').count()).toBe(0);
    await press('Close');
    await press('Multiple runs');
    writeFileSync(inFolder('short.cfg'), await download('Save .cfg'));
    await press('Run');
    await press('Close');
    await shows('banner', 'done');
    await press('Multiple runs');
    expect((await download('short.stats.xlsx')).subarray(0, 2).toString()).toBe('PK');
    const ours = (await download('short.stats.csv')).toString();
    expect(
      spawnSync(process.execPath, [COMMAND, 'short.json', 'runs=3', '--workers', '1'], { cwd: inFolder() }).status,
    ).toBe(0);
    expect(ours).toContain('Link 101-102');
    expect(ours).not.toContain('Link 102-103');
    expect(ours).toBe(readFileSync(inFolder('short.stats.csv'), 'utf8'));

    const results = page.getByRole('region', { name: 'Results of the runs' });
    for (const format of ['Excel', 'CSV']) await page.getByLabel(format, { exact: true }).uncheck();
    await page.getByText('Earlier results, from before the settings were changed').waitFor();
    expect(await results.count()).toBe(0);
    await press('Save .cfg');
    await shows('alert', /Not saved.*format.files/);
    for (const format of ['Excel', 'CSV']) await page.getByLabel(format, { exact: true }).check();
    await results.waitFor();

    const keyMeasures = ['streetLink.Volume@77-78'];
    writeFileSync(inFolder('another.cfg'), JSON.stringify({ version: 1, keyMeasures }));
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Open .cfg')]);
    await chooser.setFiles(inFolder('another.cfg'));
    await results.waitFor({ state: 'hidden' });
    await press('Save .cfg');
    await shows('alert', /Not saved.*77-78/);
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
