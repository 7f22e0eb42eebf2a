import { writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exampleText } from './cases.js';
import { hasBrowser, useBrowser } from './page.js';

describe.skipIf(!hasBrowser)("another program's file", () => {
  const { view, inFolder } = useBrowser();

  it('is imported when it is dropped, takes counts that are dropped later, and can be saved', async () => {
    const [model, counts] = ['mill-road-utdf.csv', 'mill-road-counts.csv'].map((name) => {
      writeFileSync(inFolder(name), exampleText(name));
      return inFolder(name);
    });
    const { press, shows, drop, download } = await view();
    await drop(counts);
    await shows('alert', 'need a network');
    writeFileSync(inFolder('other.csv'), exampleText('mill-road-counts.csv').replace(/(2025,\d{4},)/g, '$1Far'));
    await drop(model, inFolder('other.csv'));
    await shows('alert', /mill-road-utdf.csv was imported.*other.csv cannot be used/);
    await drop(counts);
    await shows('note', 'turning counts');
    const { periods, run } = JSON.parse(String(await download('Save as JSON')));
    expect([periods.length, run.startClock]).toEqual([4, '16:30']);
    await press('Edit');
    await press('Read it');
    await shows('log', 'Assumed: ');
  });
});
