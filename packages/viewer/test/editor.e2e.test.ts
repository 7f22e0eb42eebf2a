import { execFile } from 'node:child_process';
import { appendFileSync, copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { COMMAND } from '../../../tools/workspace/src/prepare.js';
import { examplePath } from './editing.js';
import { hasBrowser, PIXEL, useBrowser } from './page.js';

const whenKept = (page) => page.getByTitle('Unsaved, and kept in this browser').waitFor();
const lastStep = (page) => page.locator('[aria-label^="Undo"]').getAttribute('aria-label');
const picture = (page) =>
  page.evaluate(
    () =>
      new Promise((resolve) => {
        requestAnimationFrame(() => setTimeout(() => resolve(document.querySelector('canvas').toDataURL())));
      }),
  );

async function nudge(page, node) {
  await page.locator('#search').fill(String(node));
  await page.keyboard.press('Enter');
  await page.getByRole('application').press('ArrowRight');
}

describe.skipIf(!hasBrowser)('the editor', () => {
  const { view, edit, inFolder: path } = useBrowser();
  const read = (name) => readFileSync(path(name), 'latin1');

  it('draws, edits, undoes, saves, reopens and runs a case, with the results that the command gives', async () => {
    const { page, press, shows, download } = await edit(path('new.json'));
    await page.getByText('There is no road yet').waitFor();
    await press('Street');
    for (const points of [
      [120, 350, 700, 350],
      [400, 200, 400, 560],
    ]) {
      await page.mouse.click(points[0], points[1]);
      await page.mouse.click(points[2], points[3]);
      await page.keyboard.press('Enter');
    }
    await press('Select');
    await page.mouse.click(400, 350);
    await page.getByRole('tab', { name: 'Volumes' }).click();
    const volume = page.getByRole('tabpanel').locator('table input').nth(1);
    for (const text of ['437', '999']) {
      await volume.fill(text);
      await volume.press('Enter');
    }
    await page.keyboard.press('Control+z');
    expect(await volume.inputValue()).toBe('437');
    await page.getByRole('tab', { name: 'Control' }).click();
    await page.getByLabel('Control', { exact: true }).last().selectOption('Actuated signal');

    await whenKept(page);
    await page.reload();
    await shows('alert', 'Your unsaved work on new.json is back');
    await page.keyboard.press('Control+z');
    expect(await lastStep(page)).toMatch(/volume/i);
    await page.keyboard.press('Control+Shift+z');
    expect(existsSync(path('new.json'))).toBe(false);
    await page.keyboard.press('Control+s');
    await shows('alert', 'Saved new.json.');
    expect(JSON.parse(read('new.json')).periods[0].controls).toContainEqual(
      expect.objectContaining({ kind: 'actuated' }),
    );

    async function statistics(settle) {
      await press('Watch');
      await page.getByRole('slider').waitFor();
      await press('Multiple runs');
      await settle();
      await page.getByLabel('Number of runs').fill('2');
      await press('Run');
      return (await download('new.stats.csv')).toString('latin1');
    }
    const own = await statistics(async () => {
      await page.getByLabel('CSV').check();
      writeFileSync(path('new.cfg'), await download('Save .cfg'));
    });
    await promisify(execFile)(process.execPath, [COMMAND, 'new.json', 'runs=2', '--workers', '1'], { cwd: path() });
    expect(own).toBe(read('new.stats.csv'));
    await page.reload();
    await page.getByRole('complementary').waitFor();
    expect(await lastStep(page)).toBe('Undo');
    expect(await statistics(() => page.getByRole('checkbox', { name: 'CSV', checked: true }).waitFor())).toBe(own);
  });

  it('loses neither its own work nor another program’s', async () => {
    copyFileSync(examplePath('arterial.trf'), path('main.trf'));
    const { page, press, shows } = await edit(path('main.trf'));
    await page.getByRole('complementary').waitFor();
    writeFileSync(path('main.trf'), read('main.trf').replace('Grand Avenue: a', 'Other Avenue: a'));
    await shows('banner', 'Other Avenue');

    await nudge(page, 2);
    const patched = await picture(page);
    for (const theme of ['Dark theme', 'Light theme']) await press(theme).then(() => picture(page));
    expect(patched === (await picture(page)), 'the part that was redrawn matches the whole').toBe(true);

    // After a crash a new tab has none of the old one's memory.
    await whenKept(page);
    await page.evaluate(() => sessionStorage.clear());
    await page.reload();
    await shows('alert', 'is back');
    await expect.poll(() => page.evaluate(() => navigator.locks.query()), { timeout: 30_000 }).toHaveProperty('held.0');
    const [twin] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
    await twin.getByText('This is a copy of it').waitFor();
    await twin.close();

    appendFileSync(path('main.trf'), '\n');
    const theirs = read('main.trf');
    await shows('alert', 'has changed on disk, and you have unsaved work here');
    await press('Save');
    await shows('alert', 'It is not saved yet');
    expect(read('main.trf')).toBe(theirs);
    await press('Overwrite it');
    await shows('alert', 'Saved main.trf.');
    expect(read('main.trf')).not.toBe(theirs.slice(0, -1));
    await page.keyboard.press('Control+z');
    await press('Save');
    await expect.poll(() => read('main.trf'), { timeout: 30_000 }).toBe(theirs.slice(0, -1));
  });

  it('keeps its picture and its units through a reload, and saves to a file that the browser has picked', async () => {
    writeFileSync(path('aerial.png'), PIXEL);
    const { page, press, shows, drop } = await view(examplePath('roundabouts.json'));
    await press('Edit');
    await press('Metres');
    await drop(path('aerial.png'));
    await page.locator('.layers img').waitFor();
    await whenKept(page);
    await page.reload();
    await shows('alert', 'is back');
    await page.waitForFunction(() => document.querySelector('.layers img:not([hidden])')?.naturalWidth === 1);
    await page.getByRole('button', { name: 'Metres', pressed: true }).waitFor();

    await page.evaluate(async () => {
      const folder = await navigator.storage.getDirectory();
      const handle = await folder.getFileHandle('picked.json', { create: true });
      window.showSaveFilePicker = async () => (
        (window.showSaveFilePicker = () => Promise.reject(new DOMException('', 'AbortError'))),
        handle
      );
      window.readPicked = async () => (await handle.getFile()).text();
      window.retitle = async (title) => {
        const [text, stream] = [await readPicked(), await handle.createWritable()];
        await stream.write(JSON.stringify({ ...JSON.parse(text), about: { title: [title] } }));
        await stream.close();
      };
    });
    const picked = async () => JSON.parse(await page.evaluate(() => readPicked()));
    await press('Save');
    await shows('alert', 'Saved picked.json.');
    expect((await picked()).drawing.background.path).toBe('aerial.png');
    await page.evaluate(() => retitle('Theirs').then(() => dispatchEvent(new Event('focus'))));
    await shows('banner', 'Theirs');
    await page.locator('.layers img').waitFor();
    await nudge(page, 1);
    await page.evaluate(() => retitle('Theirs again'));
    await press('Save');
    await shows('alert', 'picked.json has changed on disk');
    expect((await picked()).about.title).toEqual(['Theirs again']);
    await press('Overwrite it');
    await shows('alert', 'Saved picked.json.');
    expect((await picked()).about.title).toEqual(['Theirs']);
  });

  it('downloads an alternative, sets work aside for another case, and says when storage is full', async () => {
    const { page, press, shows, download, drop } = await view(examplePath('roundabouts.json'));
    await page.evaluate(() => {
      window.showSaveFilePicker = undefined;
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
    });
    await press('Edit');
    await page.getByRole('complementary').waitFor();
    await nudge(page, 1);
    await shows('alert', 'Its storage is full');
    await drop(examplePath('arterial-counts.csv'));
    await shows('alert', 'arterial-counts.csv');
    await press('New');
    await press('Go back to roundabouts.json');
    await shows('alert', 'is back');
    await press('More ways to save');
    page.once('dialog', (dialog) => dialog.accept('wider'));
    const { base, edits } = JSON.parse(await download('Save as alternative…'));
    expect(base).toBe('roundabouts.json');
    expect(edits).toContainEqual({
      kind: 'set',
      path: ['drawing', 'nodes', { id: 1 }, 'x'],
      value: expect.any(Number),
    });
    await shows('banner', 'wider.json');
    await press('Compare');
    for (const name of ['roundabouts.json', 'wider.json'])
      await page.getByRole('checkbox', { name, checked: true }).waitFor();
  });
});
