import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { hasBrowser, useBrowser } from './page.js';

const entry = { upNode: 8001, downNode: 1 };
const automated = {
  fleets: [{ name: 'robots', automation: {} }],
  streets: {
    links: [
      { ...entry, lanes: 2, receivers: { through: 2 } },
      { upNode: 1, downNode: 2, length: 600, lanes: 2, receivers: { through: 8002 } },
    ],
  },
  periods: [
    { seconds: 300, entries: [{ ...entry, vehiclesPerHour: 2400, fleets: [{ name: 'robots', percent: 50 }] }] },
  ],
};

/** On the map, clear of the legend. */
async function limePixels(page) {
  const picture = await page.screenshot({ clip: { x: 300, y: 250, width: 700, height: 200 } });
  return page.evaluate(
    async (bytes) => {
      const pen = new OffscreenCanvas(700, 200).getContext('2d')!;
      pen.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0);
      const { data } = pen.getImageData(0, 0, 700, 200);
      return data.filter((green, at) => at % 4 === 1 && green > 220 && data[at - 1] < 190 && data[at + 1] < 110).length;
    },
    [...picture],
  );
}

describe.skipIf(!hasBrowser)('the viewer', () => {
  const { view, inFolder } = useBrowser();

  it('starts with the driving asked for, runs again with another, and colours automated vehicles', async () => {
    writeFileSync(inFolder('a.json'), JSON.stringify(automated));
    const { page, seek, download } = await view(inFolder('a.json'));
    await page.goto(`${page.url()}#hcm`);
    await page.reload();
    const choice = page.getByLabel('Driving', { exact: true });
    expect(await choice.locator('option:checked').textContent()).toBe('hcm');
    await page.getByText('Automated', { exact: true }).waitFor();
    await seek(100);
    await expect.poll(() => limePixels(page), { timeout: 10_000 }).toBeGreaterThan(10);
    await page.getByText('Messages').first().click();
    expect(String(await download('Save messages'))).toContain('Driving: hcm.');
    await choice.selectOption({ index: 0 });
    await expect.poll(() => choice.locator('option:checked').textContent()).toBe('The case’s: corsim');
  });
});
