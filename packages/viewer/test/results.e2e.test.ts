import { writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { blockedInterchange } from './cases.js';
import { hasBrowser, useBrowser } from './page.js';

describe.skipIf(!hasBrowser)('the viewer, with a street blocked', () => {
  const { view, inFolder } = useBrowser();
  beforeAll(() => writeFileSync(inFolder('blocked.json'), JSON.stringify(blockedInterchange())));

  it('says that traffic stood, leads to it, and keeps one scale through the run', async () => {
    const { page, press, shows, seek } = await view(inFolder('blocked.json'));
    const legend = page.getByRole('group', { name: 'Legend of the links' });
    await page.getByLabel('Links', { exact: true }).selectOption({ label: 'Delay stop total' });
    await seek(240);
    await legend.filter({ hasText: 'veh-min, 16:30–16:31' }).waitFor();
    const classes = await legend.getByRole('listitem').allTextContents();
    expect(classes).toHaveLength(8);
    expect(classes.at(-1)).toMatch(/^No value: a freeway/);

    await seek(960);
    await shows('status', /on link 1 → 2 .* from 16:3[12]:\d\d, waiting for a blockage to clear/);
    await legend.filter({ hasText: '16:42–16:43' }).waitFor();
    expect(await legend.getByRole('listitem').allTextContents()).toEqual(classes);
    await press('Show on the map');
    await shows('complementary', /Link 1 → 2.*waiting for a blockage to clear/);
    await shows('timer', /16:3[67]:\d\dpaused/);
    await press('List them');
    await shows('row', /^11 → 1.*a blockage to clear on link 1 → 2/);
  });

  it('keeps its keys after a click, finds each match in turn, and draws the signal at the end of a route', async () => {
    const { page, press, shows, seek } = await view(inFolder('blocked.json'));
    await seek(190);
    await shows('timer', '16:30:10paused');
    await page.getByLabel('Speed', { exact: true }).click();
    await page.keyboard.press('Escape');
    await page.keyboard.press('ArrowRight');
    await shows('timer', '16:30:11paused');
    await page.getByLabel('Node numbers').click();
    await page.keyboard.press('Space');
    await shows('timer', 'running');
    await press('Zoom in');
    await page.keyboard.press('Space');
    await shows('timer', 'paused');
    expect(await page.getByLabel('Node numbers').isChecked()).toBe(false);

    await page.getByLabel('Find a node or link').fill('harbor eb');
    await page.keyboard.press('Enter');
    await shows('complementary', 'Link 11 → 1');
    await press('Time–space');
    await press('Start a route here');
    await page.getByLabel('Find a node or link').press('Enter');
    await shows('complementary', 'Link 1 → 2');
    await shows('banner', '2 of 4');
    await page.getByLabel('Last turn').selectOption({ label: 'Right to 7002' });

    // Node 2 ends the route, so its band is the highest thing in the plot. No trajectory has its green.
    const rowsToGreen = () =>
      page.getByRole('img', { name: 'Time-space diagram' }).evaluate((canvas) => {
        const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        const first = (test) =>
          data.findIndex((_, i) => i % 4 === 0 && i > 4 * 22 * width && test(data.subarray(i, i + 3)));
        const [plot, green] = [
          first(([r, g, b]) => r + g + b === 75),
          first(([r, g, b]) => r < 60 && g > 150 && b < 180),
        ];
        return green < 0 ? Infinity : (green - plot) / (4 * width);
      });
    await expect.poll(rowsToGreen, { timeout: 30_000 }).toBeLessThan(12);
  });

  it('names the standstill among the results of several runs', async () => {
    const { page, press, shows } = await view(inFolder('blocked.json'));
    await press('Multiple runs');
    await page.getByLabel('Number of runs').fill('2');
    await press('Run');
    await shows('region', /Traffic stood on link 1 → 2 in 2 of 2 runs: .* from 16:3[12]:\d\d, waiting for a blockage/);
    await page.getByRole('button', { name: 'Show the link' }).first().click();
    await shows('complementary', 'Link 1 → 2');
  });
});
