import { describe, expect, it } from 'vitest';
import { crossroads } from '../../analysis/src/testing/crossroads.js';
import { desk } from '../../cli/test/command.js';
import { hasBrowser, useBrowser } from './page.js';

// The side street has most of the traffic and least of the green.
const flows = { EB: [0, 150, 0], NB: [0, 450, 50] };
const links = { EB: { name: 'Main <script>alert(1)</script> St' } };
const input = crossroads({ control: 'signal', flows, links, seconds: 420 });
const edits = [
  { kind: 'set', path: ['periods', 0, 'entries', { upNode: 8003, downNode: 3 }, 'vehiclesPerHour'], value: 300 },
];

describe.skipIf(!hasBrowser)('the studies in the page', () => {
  const { view } = useBrowser();

  it('are those of the commands, and the levels on the map follow a new plan', async () => {
    const { path, start, read } = desk({
      'a.json': input,
      'quiet.json': { version: 1, base: 'a.json', edits },
      'bad.json': '{',
    });
    const commands = [
      start('report', 'a.json', '--units', 'metric', '--workers', '1'),
      start('optimize', 'a.json', '-o', 'timed.json', '--budget', '150', '--units', 'metric', '--workers', '1'),
      start('compare', 'a.json', 'quiet.json', '--runs', '2', '--units', 'metric', '--workers', '1'),
    ];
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
    for (const { ended } of commands) expect(await ended, (await ended).stderr).toMatchObject({ status: 0 });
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
    const { path } = desk({ 'a.json': crossroads({ control: 'signal', flows, seconds: 9000 }) });
    const { page, press } = await view(path('a.json'));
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
