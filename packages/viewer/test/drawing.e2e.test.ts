import { writeFileSync } from 'node:fs';
import { checkScenario } from '@corsim/scenario';
import { describe, expect, it } from 'vitest';
import { hasBrowser, PIXEL, useBrowser } from './page.js';

describe.skipIf(!hasBrowser)('drawing', () => {
  const { view, inFolder } = useBrowser();

  it('makes an interchange over a picture, with the mouse and with the keys', async () => {
    const { page, press, shows, drop, download } = await view();
    const { mouse, keyboard } = page;
    const keys = async (...names) => {
      for (const name of names) await keyboard.press(name);
    };
    // Without the browser's file access, saving downloads.
    await page.evaluate(() => (window.showSaveFilePicker = undefined));
    await page.getByText('Draw a new network').click();
    await shows('status', 'Click where the street begins');

    // 100 pixels become 600 ft, so the rest of the story knows its scale.
    writeFileSync(inFolder('site.png'), PIXEL);
    await drop(inFolder('site.png'));
    await shows('status', 'To set its scale');
    await mouse.click(300, 300);
    await mouse.click(400, 300);
    await page.getByRole('textbox', { name: 'Distance between them' }).fill('600');
    await keys('Enter', '3');
    await mouse.click(70, 380);
    await mouse.dblclick(770, 380);

    await press('Street');
    await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Main St');
    await mouse.click(420, 160);
    await mouse.click(600, 560);
    await keys('Backspace');
    await mouse.click(422, 560);
    await keys('Enter', '5');
    await mouse.click(422, 382);

    // A side street of 160 pixels from the keyboard, whose end is then picked and nudged by 50 ft.
    await keys('2');
    await mouse.move(340, 220);
    await keys('ArrowUp', 'ArrowDown', 'Enter', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Enter', 'Enter');
    await keys('Escape', 'Enter', 'Shift+ArrowRight', 'Delete', 'Control+z');

    await keys('Escape');
    await mouse.move(420, 560);
    await mouse.down();
    await mouse.move(420, 580, { steps: 2 });
    await mouse.up();

    const { scenario, diagnostics } = checkScenario(JSON.parse(String(await download('Save'))));
    const feetOf = (name) =>
      scenario.streets.links.reduce((feet, link) => feet + (link.name === name ? link.length / 2 : 0), 0);
    expect(diagnostics).toEqual([]);
    expect(scenario.drawing.background.path).toBe('site.png');
    expect(scenario.periods[0].exits).toHaveLength(2);
    expect(Math.abs(feetOf('Main St') - 6 * 420)).toBeLessThan(15);
    expect(Math.abs(feetOf('Street 1') - (6 * 160 + 50))).toBeLessThan(15);
  });
});
