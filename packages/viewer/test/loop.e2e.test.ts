import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { COMMAND } from '../../../tools/workspace/src/prepare.js';
import { hasBrowser, useBrowser } from './page.js';

/** Two one-way streets cross at node 5. Oak Ave has most of the traffic and least of the green. */
function crossing(seconds) {
  const streets = [
    [1, 2, 'Main <script>alert(1)</script> St', 150],
    [3, 4, 'Oak Ave', 500],
  ];
  const lengths = [40, 4, 1, 20, 4, 1];
  const displays = ['green red', 'amber red', 'red red', 'red green', 'red amber', 'red red'];
  const intervals = lengths.map((length, place) => ({ seconds: length, displays: displays[place].split(' ') }));
  const links = streets.flatMap(([from, to, name]) => [
    { upNode: 8000 + from, downNode: from, lanes: 1, receivers: { through: 5 } },
    { upNode: from, downNode: 5, name, length: 1000, lanes: 1, receivers: { through: to } },
    { upNode: 5, downNode: to, name, length: 500, lanes: 1, receivers: { through: 8000 + to } },
  ]);
  const entries = streets.map(([from, , , vehiclesPerHour]) => ({
    upNode: 8000 + from,
    downNode: from,
    vehiclesPerHour,
  }));
  const controls = [{ kind: 'pretimed', node: 5, approaches: [1, 3], intervals }];
  const run = { warmUp: { mode: 'full', maxSeconds: 140 }, entryHeadways: { distribution: 'erlang', erlangShape: 1 } };
  return JSON.stringify({ run, streets: { links }, periods: [{ seconds, entries, controls }] });
}

const edits = [
  { kind: 'set', path: ['periods', 0, 'entries', { upNode: 8003, downNode: 3 }, 'vehiclesPerHour'], value: 300 },
];

describe.skipIf(!hasBrowser)('the studies in the page', () => {
  const { view, inFolder: path } = useBrowser();
  const read = (name) => readFileSync(path(name), 'latin1');
  const corsim = (...args) =>
    promisify(execFile)(process.execPath, [COMMAND, ...args, '--units', 'metric', '--workers', '1'], { cwd: path() });

  it('are those of the commands, and the levels on the map follow a new plan', async () => {
    writeFileSync(path('a.json'), crossing(420));
    writeFileSync(path('quiet.json'), JSON.stringify({ version: 1, base: 'a.json', edits }));
    writeFileSync(path('bad.json'), '{');
    const commands = Promise.all([
      corsim('report', 'a.json'),
      corsim('optimize', 'a.json', '-o', 'timed.json', '--budget', '150'),
      corsim('compare', 'a.json', 'quiet.json', '--runs', '2'),
    ]);
    const { page, press, download } = await view(path('a.json'));
    const [dialog, badge, frame] = [
      page.getByRole('dialog'),
      page.locator('.level-badge'),
      page.frameLocator('iframe'),
    ];
    const inDialog = (name) => dialog.getByRole('button', { name, exact: true }).click();
    const saved = async (name) => (await download(name)).toString('latin1');

    await press('Report');
    await inDialog('Write the report');
    await inDialog('Metres');
    await frame.getByText('km/h').first().waitFor();
    expect(await dialog.locator('iframe').getAttribute('sandbox')).not.toMatch(/script/);
    await commands;
    expect(await saved('Page')).toBe(read('a.report.html'));
    expect(await saved('Excel')).toBe(read('a.report.xlsx'));
    const row = frame.locator('section', { hasText: 'by intersection' }).locator('tbody tr').first();
    const [, delay, level] = /([\d.]+)\s*±[\d.]+\s*([A-F])/.exec(await row.innerText());
    await inDialog('Close');

    await page.keyboard.press('Control+Enter');
    await page.getByText('10 whole runs').waitFor();
    expect(await badge.textContent()).toBe(`${level}${delay} s`);

    await press('Compare');
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), inDialog('Add files')]);
    await chooser.setFiles([path('quiet.json'), path('bad.json')]);
    await dialog.getByText('bad.json was not added').waitFor();
    await dialog.getByLabel('Runs of each case').fill('2');
    await inDialog('Compare');
    expect(await saved('Page')).toBe(read('a.compare.html'));
    expect(await saved('Word')).toBe(read('a.compare.docx'));
    await inDialog('Close');

    await press('Optimise');
    await dialog.getByLabel('Budget of runs').fill('150');
    await inDialog('Optimise');
    expect(await saved('Page')).toBe(read('timed.timing.html'));
    await inDialog('Apply');
    await badge.filter({ hasText: '▼' }).waitFor();
    await page.keyboard.press('Control+z');
    await badge.filter({ hasText: `${level}${delay} s▲` }).waitFor();
  });

  it('can be cancelled, and say so if a worker cannot start', async () => {
    writeFileSync(path('long.json'), crossing(9000));
    const { page, press } = await view(path('long.json'));
    const dialog = page.getByRole('dialog');
    const workers = () => page.workers().filter((worker) => /\/worker-/.test(worker.url())).length;
    await press('Optimise');
    await dialog.getByLabel('Budget of runs').fill('99999');
    await dialog.getByRole('button', { name: 'Optimise' }).click();
    await expect.poll(workers, { timeout: 60_000 }).toBeGreaterThan(1);
    await press('Cancel');
    await expect.poll(workers, { timeout: 60_000 }).toBe(0);

    await page.route('**/worker-*.js', (route) => route.abort());
    await dialog.getByRole('button', { name: 'Optimise' }).click();
    await dialog.getByText('A worker of this page could not be started').waitFor();
  });
});
