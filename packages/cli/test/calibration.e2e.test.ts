import { existsSync, writeFileSync } from 'node:fs';
import { checkScenario, readScenario, scenarioToTrf } from '@corsim/trf';
import { expect, test, vi } from 'vitest';
import { desk } from './command.js';

/** A mile of street with 360 veh/h, coded 45 mph. */
const ROAD = {
  run: { startClock: '07:00', warmUp: { mode: 'full', maxSeconds: 180 } },
  streets: {
    links: [
      { upNode: 8001, downNode: 1, receivers: { through: 2 } },
      { upNode: 1, downNode: 2, name: '<b>Elm', length: 2640, lanes: 2, freeFlowMph: 45, receivers: { through: 3 } },
      { upNode: 2, downNode: 3, length: 2640, lanes: 2, freeFlowMph: 45, receivers: { through: 8003 } },
    ],
  },
  periods: [{ seconds: 600, entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour: 360 }] }],
};
const TRF = scenarioToTrf(checkScenario(ROAD).scenario!).text!;

const sheet = (volume: number, speed: number) =>
  `up;down;start;end;volume;speed\n1;2;7:00;7:10;${volume};${speed}\n2;3;7:00;7:10;60;${speed}\n`;
const files = { 'road.trf': TRF, 'road.json': ROAD, 'slow.csv': sheet(60, 35), 'busy.csv': sheet(120, 44) };
const calibrate = (input: string, output: string) => [
  'calibrate',
  input,
  'slow.csv',
  '-o',
  output,
  '--runs',
  '2',
  '--budget',
  '120',
];
const speedsOf = (text: string) =>
  readScenario(text)
    .scenario!.streets.links.slice(1)
    .map(({ freeFlowMph }) => freeFlowMph);

test('a pass that rests on travel times alone says so, as when the heading of the counts is misspelt', () => {
  const { corsim } = desk({ ...files, 'typo.csv': 'up;down;start;end;volumn;travelTime\n1;2;7:00;7:10;120;42\n' });
  const { stdout, stderr } = corsim('validate', 'road.trf', 'typo.csv', '--runs', '1');
  expect(stdout).toContain('passes the 2004 tests of travel time, but no count was tested.');
  expect(stderr).toContain('("volumn") is not used');
});

test('validate names the links that fail, exits 1, and writes a page in which names are text', () => {
  const { corsim, read, list } = desk(files);
  const { status, stdout } = corsim('validate', 'road.trf', 'busy.csv', '--runs', '2', '--output', 'page.html');
  expect(status).toBe(1);
  expect(stdout).toMatch(/Link GEH +FAIL +1 of 2 +GEH under 5/);
  expect(stdout).toMatch(/Link 1-2 <b>Elm +07:00-07:10 +720 +3\d\d /);
  expect(read('page.html')).toContain('Link 1-2 (&#60;b&#62;Elm)');
  expect(read('page.html')).not.toContain('<b>Elm');
  expect(list()).toContain('page.xlsx');
});

test("validate takes an agency's thresholds, tests several days, and gives JSON", () => {
  const days = [50, 60, 72].map((volume, day) => `1,2,0,600,${volume},${day + 1} May`);
  const { corsim, read } = desk({
    ...files,
    'days.csv': ['upNode,downNode,startSeconds,endSeconds,volume,day', ...days, 'Total,,,,182'].join('\n'),
    'agency.json': { version: 1, linkGeh: 3 },
  });
  const { status, stdout, stderr } = corsim(
    ...'validate road.json days.csv --runs 2 --thresholds agency.json -o p.html --json'.split(' '),
  );
  expect([status, stderr]).toEqual([0, 'days.csv: Row 5: skipped as a total.\n']);
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({
    status: 'validated',
    passed: true,
    representativeDay: '2 May',
    thresholds: { linkGeh: 3 },
  });
  expect(result.tests.map(({ edition }: { edition: number }) => edition)).toEqual([
    2004, 2004, 2004, 2004, 2019, 2019, 2019, 2019,
  ]);
  expect(read('p.html')).toContain('GEH under 3');
});

test('calibrate changes only the columns that it lists, and after being killed resumes to the same bytes', async () => {
  const { json, start, read, path, list } = desk(files);
  const whole = json(...calibrate('road.trf', 'whole.trf'), '--workers', '2');
  const [speed] = speedsOf(read('whole.trf'));
  expect(Math.abs(speed - 36)).toBeLessThanOrEqual(2);
  expect(whole.changes).toMatchObject([1, 2].map((upNode) => ({ upNode, kind: 'speed', from: 45, to: speed })));
  expect(read('whole.trf')).toBe(TRF.replace(/^(.{64}) {2}45(?=.{9} 11)/gm, `$1  ${speed}`));

  const { child, ended } = start(...calibrate('road.trf', 'cut.trf'), '--workers', '1');
  // The file is there a moment before its first run is.
  const hasRun = () => existsSync(path('cut.trf.checkpoint')) && read('cut.trf.checkpoint').includes(']]}');
  await vi.waitUntil(hasRun, { timeout: 100_000, interval: 2 });
  child.kill('SIGKILL');
  await ended;
  expect(list()).not.toContain('cut.trf');

  const again = json(...calibrate('road.trf', 'cut.trf'), '--workers', '1');
  expect(again.resumed).toBeGreaterThan(0);
  expect({ ...again, resumed: 0, files: ['whole.trf'] }).toEqual(whole);
  expect(read('cut.trf')).toBe(read('whole.trf'));
  expect(list()).not.toContain('cut.trf.checkpoint');
});

test('scenario JSON is fitted in place of a .trf, within the bounds that are given', () => {
  const { corsim, read } = desk(files);
  const { stdout } = corsim(
    ...calibrate('road.json', 'fitted.json'),
    '--fit',
    'speed',
    '--bounds',
    'speed=40:50',
    '--workers',
    '1',
  );
  expect(stdout).toContain('45 to 40 mph (at its bound), on 1-2 2-3');
  expect(read('fitted.json')).toBe(JSON.stringify(ROAD).replaceAll(':45', ':40'));
});

test.each([
  ['validate road.trf none.csv', 1, 'Cannot read none.csv'],
  ['validate road.trf bad.csv', 1, 'bad.csv: Row 2: the case has no link 1-9. It has no node 9.'],
  ['validate road.trf slow.csv --thresholds road.json', 1, 'road.json: It has no version'],
  ['calibrate road.trf slow.csv', 2, '--output'],
  ['calibrate road.trf slow.csv -o road.trf', 2, 'road.trf is an input'],
  ['calibrate road.trf slow.csv -o a.trf --fit gaps', 2, 'The parameters are headway, lost-time'],
  ['calibrate road.trf slow.csv -o taken.trf', 1, 'taken.trf.checkpoint: It is not a checkpoint'],
])('%s is refused, and writes nothing', (line, status, message) => {
  const { corsim, list, path } = desk({ ...files, 'bad.csv': sheet(1, 1).replace('1;2;', '1;9;') });
  writeFileSync(path('taken.trf.checkpoint'), 'Notes');
  const before = list();
  expect(corsim(...line.split(' '))).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(list()).toEqual(before);
});
