import { mkdirSync, writeFileSync } from 'node:fs';
import { simulate } from '@corsim/engine';
import { readScenario } from '@corsim/trf';
import { createIntervalSink, createTimeStepSink } from '@corsim/txd-write';
import { describe, expect, it } from 'vitest';
import { exampleText, interchange } from './cases.js';
import { hasBrowser, PIXEL, useBrowser } from './page.js';

/** By ending, the binary files of a minute's run. */
function recordingOf(scenario) {
  const pieces = {};
  const open = (ending) => ({ write: (bytes) => (pieces[ending] ??= []).push(bytes.slice()) });
  const periods = [{ ...scenario.periods[0], seconds: scenario.run.intervalSeconds }];
  simulate({ ...scenario, periods }, { sinks: [createTimeStepSink(open), createIntervalSink(open)] });
  return (ending) => Buffer.concat(pieces[ending]);
}

describe.skipIf(!hasBrowser)('files dropped on the viewer', () => {
  const { view, inFolder } = useBrowser();
  const write = (name, content) => (writeFileSync(inFolder(name), content), inFolder(name));

  it('leave the run alone unless they belong to it, and say so', async () => {
    const scenario = interchange();
    scenario.drawing.background = { path: 'Site.png', min: { x: 0, y: 0 }, max: { x: 9000, y: 9000 } };
    const { page, shows, seek, drop } = await view(write('main.json', JSON.stringify(scenario)));
    await seek(200);
    await shows('timer', '16:30:20paused');
    const [own, foreign] = [scenario, readScenario(exampleText('corridor.trf')).scenario].map(recordingOf);
    for (const [name, content, answer] of [
      [
        'other.tid',
        foreign('.tid'),
        /other.tid cannot be replayed with main.json. It has a link .*, which this case lacks/,
      ],
      ['other.ts0', foreign('.ts0'), /other.ts0 cannot be replayed .* which this case lacks/],
      ['noise.ts0', 'not a recording at all', /noise.ts0 cannot be replayed .* corrupt/],
      ['late.ts1', '', /late.ts1 cannot be replayed .* continues a .ts0/],
      ['notes.txt', 'Count the ramp again.', /notes.txt was not opened. This is neither/],
      ['package.json', '{"name": "x"}', /package.json was not opened.*Open it to see its errors/],
      ['tsis.cfg', '[Options]', /tsis.cfg is not used. It is probably from TSIS/],
      ['torn.png', 'x', /torn.png is not shown: it cannot be read as a picture/],
      ['photo.png', PIXEL, 'photo.png is the background, in the place of Site.png.'],
    ]) {
      await drop(write(name, content));
      await shows('alert', answer);
      expect(await page.getByRole('timer').textContent()).toContain('16:30:20paused');
    }

    write('main.json', JSON.stringify({ ...scenario, about: { title: ['Saved again'] } }));
    await shows('banner', 'Saved again');
    await shows('timer', 'warm-up · 0 vehicles');
    expect(await page.locator('.layers img:visible').count()).toBe(1);

    const whole = own('.ts0');
    await drop(write('cut.ts0', whole.subarray(0, Math.floor(whole.length / 2) + 1)), write('main.tid', own('.tid')));
    await shows('alert', 'Replaying cut.ts0.The results are those of main.tid.');
    await seek(59);
    await shows('log', 'cut off');
    await shows('timer', /failed · \d+ vehicles/);
  });

  it('are offered one at a time if they are several cases, and a namesake starts afresh', async () => {
    for (const folder of ['a', 'b', 'empty']) mkdirSync(inFolder(folder));
    const far = interchange();
    for (const node of far.drawing.nodes) node.x += 500_000;
    write('a/site.json', JSON.stringify(interchange()));
    write('a/site.out', 'A report.');
    write('b/site.json', JSON.stringify(far));
    const { page, press, shows, drop } = await view();
    await drop(inFolder('empty'));
    await shows('alert', 'There is no .trf file or scenario JSON in empty.');
    await drop(inFolder('a'), inFolder('b'));
    await shows('alert', 'These are 2 cases');
    await press('a/site.json');
    await shows('timer', 'warm-up');
    await page.getByRole('button', { name: 'Messages' }).click();
    await page.getByLabel('Find in messages').fill('nothing says this');

    const hasNodeNumbers = () =>
      page.getByRole('img', { name: 'Map' }).evaluate((canvas) => {
        const { width, height } = canvas;
        return canvas
          .getContext('2d')
          .getImageData(0, 0, width, height / 2)
          .data.some(Boolean);
      });
    await drop(inFolder('b'));
    await shows('log', 'Opened site.json');
    await shows('timer', 'warm-up');
    expect(await page.getByLabel('Find in messages').inputValue()).toBe('');
    expect(await hasNodeNumbers()).toBe(true);

    await press('Examples');
    await press('Back to site.json');
    await shows('timer', 'warm-up');
    await press('Examples');
    await page.getByRole('button', { name: 'Arterial' }).click();
    await shows('banner', 'arterial.trf');
  });
});
