import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { hasReference, referencePath } from '../../../tools/reference/src/reference.js';
import { badlyTimedCrossing, street, twoRoutes } from './cases.js';
import { desk, exampleText } from './command.js';

const headingsOf = (page: string) => [...page.matchAll(/<h2>(.*?)<\/h2>/g)].map(([, heading]) => heading);

test('a report has every section, says what it was made from, and needs no other file', () => {
  const text = exampleText('interchange.trf');
  const { corsim, read, list } = desk({ 'main.trf': text, 'my.rns': '2\n11 13 17\n19 23 29\n' });
  expect(corsim('report', 'main.trf', '--runs', '2', '--rnsfile', 'my.rns', '--title', '<b>Ours')).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(list()).toEqual(['main.report.html', 'main.report.xlsx', 'main.trf', 'my.rns']);
  const page = read('main.report.html');
  expect(headingsOf(page).join()).toBe(
    'Summary,Intersections,Queues,Freeways,Speeds,Demand and throughput,Method,Inputs and seeds',
  );
  for (const part of [
    createHash('sha256').update(text).digest('hex'),
    'Run 2: 19, 23, 29',
    `corsim ${corsim('--version').stdout.trim()}`,
  ]) {
    expect(page).toContain(part);
  }
  expect(page).not.toMatch(/<b>Ours|NaN|undefined|Infinity|<script|src=|href="[^#]/);
});

test('giving the green to the busy street is found to be better', () => {
  const retimed = badlyTimedCrossing();
  const { intervals } = retimed.periods[0].controls[0];
  [intervals[0].seconds, intervals[3].seconds] = [55, 25];
  const { json, read } = desk({ 'a.json': badlyTimedCrossing(), 'b.json': retimed });
  const { comparison, files } = json(
    'compare',
    'a.json',
    'b.json',
    '--runs',
    '4',
    '-o',
    'out/page.html',
    '--los',
    'c',
    '--vc',
    'off',
  );
  expect(files.map((path) => path.slice(-4))).toEqual(['html', 'xlsx', 'docx']);
  expect(comparison.impact.thresholds).toEqual({
    level: 'C',
    delayIncrease: 10,
    volumeOverCapacity: false,
    storagePercent: 100,
  });
  const [{ verdict, movements }] = comparison.alternatives;
  expect([verdict, movements.map(({ time }) => Math.sign(time.change))]).toEqual(['better', [-1, 1, -1, 1]]);
  expect(read(files[0])).toContain('b.json is better than a.json.');
  expect(read(files[0])).not.toMatch(/NaN|undefined|Infinity/);
});

test('a case with trips is assigned first, and one with no traffic still gives a page', () => {
  const { json, read } = desk({
    'a.json': twoRoutes({ task: 'assignAndSimulate' }),
    'b.json': street({ vehiclesPerHour: 0, seconds: 60 }),
  });
  expect(json('report', 'a.json', '--runs', '1').findings.network.whole.demand.mean / 1200).toBeCloseTo(1, 1);
  expect(read(json('report', 'b.json', '--runs', '1').files[0])).not.toMatch(/NaN|undefined|Infinity/);
});

test.each([
  ['report a.json -o a.pdf', 2, 'End its name with .html'],
  ['report trips.json', 1, 'asks for no simulation'],
  ['report bad.json', 1, 'bad.json is refused'],
  ['compare a.json short.json', 1, 'short.json runs for 60 s and a.json for 1800 s'],
  ['compare a.json a.json --against b.json', 2, 'is none of the cases'],
  ['compare a.json a.json --vc 90', 2, 'from 0 to 5, such as 0.9, or off'],
  ['compare a.json a.json --los G', 2, 'from A to F'],
  ['compare a.json a.json --runs 1', 2, 'from 2 to'],
  ['compare a.json a.json runs=5', 2, 'Write runs=5 as --runs 5'],
])('corsim %s writes nothing, and says why', (line, status, message) => {
  const files = {
    'a.json': street(),
    'bad.json': {},
    'short.json': street({ seconds: 60 }),
    'trips.json': twoRoutes(),
  };
  const { corsim, list } = desk(files);
  expect(corsim(...line.split(' '))).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(list()).toEqual(Object.keys(files));
});

test.skipIf(!hasReference)('reference: the report of a real case names the entry that was backed up in CORSIM', () => {
  const { findings } = desk().json(
    'report',
    referencePath('cases/river-west/RiverWest789.trf'),
    '--runs',
    '1',
    '-o',
    'a.html',
  );
  const short = findings.links.filter(({ kind, whole }) => kind === 'entry' && whole.isShort);
  expect(short.map(({ upNode }) => upNode)).toContain(8012);
});

test('cases of the same name are told apart by as many folders as that takes', () => {
  const { corsim, path } = desk();
  const cases = [join('am', 'x', 'a.json'), join('pm', 'x', 'a.json'), join('pm', 'y', 'a.json')];
  for (const name of cases) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), JSON.stringify(street({ seconds: 60 })));
  }
  const { base, alternatives } = JSON.parse(corsim('compare', ...cases, '--runs', '2', '--json').stdout).comparison;
  expect([base, ...alternatives].map(({ name }) => name)).toEqual([cases[0], cases[1], join('y', 'a.json')]);
});
