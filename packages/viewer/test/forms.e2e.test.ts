import { writeFileSync } from 'node:fs';
import { checkScenario } from '@corsim/scenario';
import { describe, expect, it } from 'vitest';
import { town } from '../src/editor/forms/testing/cases.js';
import { hasBrowser, useBrowser } from './page.js';

describe.skipIf(!hasBrowser)('forms', () => {
  const { view, inFolder } = useBrowser();

  it('change a link, several at once, a later period and the case, in metres and from the keyboard', async () => {
    const { input } = town();
    const links = input.streets.links
      .slice(0, 3)
      .map((link) => ({ ...link, receivers: { through: link.receivers.through } }));
    const first = {
      streets: { links },
      periods: [{ seconds: 1800, entries: input.periods[0].entries.slice(0, 1) }],
      drawing: { nodes: input.drawing.nodes.slice(0, 3) },
    };
    writeFileSync(inFolder('main.json'), JSON.stringify(first));
    const { page, press, shows, drop, download } = await view();
    await page.evaluate(() => (window.showSaveFilePicker = undefined));
    const box = (name) => page.getByRole('textbox', { name, exact: true });
    const open = (name) => page.getByRole('button', { name: new RegExp(`^${name}`), expanded: false }).click();
    async function type(name, text, key = 'Enter') {
      await box(name).fill(text);
      await box(name).press(key);
    }
    await page.getByText('Draw a new network').waitFor();
    await drop(inFolder('main.json'));
    await press('Edit');

    await open('Periods');
    await press('Split into quarter hours');
    await page.getByRole('searchbox', { name: 'Find a setting' }).fill('lane closures');
    await open('Lane closures');
    await press('Add lane closure');
    await page.keyboard.type('edge to');
    await page.keyboard.press('Enter');
    await type('Duration', '-5');
    await shows('alert', 'It must be more than 0 s.');
    await box('Duration').press('Escape');
    expect(await box('Duration').inputValue()).toBe('300');
    await page.getByRole('button', { name: /^Go to Main St eastbound/ }).click();

    // Looking at a length in metres, and going through its box, leaves it as it was.
    await press('Metres');
    expect(await box('Length').first().inputValue()).toBe('274.3');
    await box('Length').first().press('Tab');
    await page.getByRole('combobox', { name: 'Period' }).selectOption({ index: 1 });
    await type('Entry flow', '900', 'Tab');
    await press('Whole street');
    expect(await box('Free-flow speed').getAttribute('placeholder')).toBe('Mixed');
    await type('Free-flow speed', '80.5');
    await type('Lanes', '1');
    await page.keyboard.press('Control+z');

    await open('More Grade');
    await type('Discharge headway', '19');
    await page.locator('.form-row').getByText('outside the usual').first().waitFor();
    await shows('tooltip', 'Default: 1.8 s');
    await press('Reset discharge headway to 1.8 s');

    const saved = JSON.parse(String(await download('Save')));
    expect(checkScenario(saved).diagnostics).toEqual([]);
    expect(saved.streets.links).toEqual([links[0], { ...links[1], freeFlowMph: 50 }, { ...links[2], freeFlowMph: 50 }]);
    expect(saved.streets.longEvents).toMatchObject([{ upNode: 1, downNode: 2, lane: 1, durationSeconds: 300 }]);
    expect(saved.periods.map(({ entries }) => entries)).toEqual(
      [600, 900].map((vehiclesPerHour) => [{ upNode: 8001, downNode: 1, vehiclesPerHour, truckPercent: 4 }]),
    );
  });
});
