import { fileURLToPath } from 'node:url';
import { readScenario } from '@corsim/trf';
import { describe, expect, it } from 'vitest';
import { volumeOf } from '../src/editor/junction/volumes/demand.js';
import { hasBrowser, useBrowser } from './page.js';

describe.skipIf(!hasBrowser)('a junction’s panel', () => {
  const { view } = useBrowser();

  it('changes lanes, volumes, splits and offsets, and they are saved in the .trf file', async () => {
    const path = fileURLToPath(new URL('../../../examples/arterial.trf', import.meta.url));
    const { page, press, shows, download } = await view(path);
    const box = (name) => page.getByRole('textbox', { name, exact: true });
    const slider = (name) => page.getByRole('slider', { name, exact: true });
    const tab = (name) => page.getByRole('tab', { name }).click();
    const paste = (text) =>
      page.evaluate((pasted) => {
        const event = new Event('paste', { bubbles: true, cancelable: true });
        document.activeElement.dispatchEvent(Object.assign(event, { clipboardData: { getData: () => pasted } }));
      }, text);
    async function drag(handle, pixels) {
      const { x, y, width, height } = await handle.boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + pixels, y + height / 2, { steps: 2 });
    }
    await page.evaluate(() => (window.showSaveFilePicker = undefined));
    await press('Edit');
    await page.locator('.side-panel').waitFor();
    await page.locator('#search').fill('2');
    await page.keyboard.press('Enter');

    await page.getByRole('radio', { name: 'Birch southbound, lane: through and right' }).click();
    await press('Add lane');
    await page.getByRole('radio', { name: 'Birch southbound, left lane: through', checked: true }).waitFor();

    await tab('Volumes');
    await box('NBL').focus();
    await paste('50\tmany\t70');
    await shows('alert', 'NBT is “many”');
    expect(await box('NBL').inputValue()).toBe('43');
    await paste('EBT\tNBL\n950\t50\n');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.type('160');
    await page.keyboard.press('Enter');
    await page.keyboard.type('75');
    await page.keyboard.press('Tab');

    await tab('Control');
    const { width } = await page.locator('.ring-diagram').boundingBox();
    await drag(slider('Barrier after Ø2'), -0.05 * width);
    await page.mouse.up();
    await slider('End of Ø1').press('ArrowLeft');
    await expect
      .poll(() => Promise.all([1, 2, 4, 6].map((id) => box(`Split of Ø${id}`).inputValue())))
      .toEqual(['16', '44', '40', '43']);

    await press('Time-space diagram');
    const bands = page.getByRole('dialog').getByRole('status');
    const before = await bands.textContent();
    await drag(slider('Offset at Birch'), 40);
    await expect.poll(() => bands.textContent()).not.toBe(before);
    const offset = Number(await slider('Offset at Birch').getAttribute('aria-valuenow'));
    await page.mouse.up();
    await press('Close');

    const { scenario } = readScenario(await download('Save'));
    const northbound = scenario.streets.links.find(({ name, downNode }) => downNode === 2 && /NB/.test(name));
    const volumes = ['left', 'through', 'right'].map((turn) => volumeOf(scenario, 0, northbound, turn));
    expect([...volumes, volumeOf(scenario, 0, { upNode: 1, downNode: 2 }, 'through')].map(Math.round)).toEqual([
      50, 160, 75, 950,
    ]);
    expect(scenario.periods[0].controls.find(({ node }) => node === 2).coordination.yieldPoint).toBe(offset);
  });
});
