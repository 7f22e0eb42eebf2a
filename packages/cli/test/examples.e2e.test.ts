import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { badlyTimedCrossing } from './cases.js';
import { desk, example } from './command.js';

test.each(readdirSync(example('.')).filter((name) => /\.(trf|json)$/.test(name)))(
  '%s runs to its end with no warning and with every invariant holding',
  (name) => {
    const result = desk().json(example(name), '--check-invariants');
    const { periods } = name.endsWith('.json')
      ? JSON.parse(readFileSync(example(name), 'utf8'))
      : { periods: [{ seconds: 3600 }] };
    const seconds = periods.reduce((total, period) => total + period.seconds, 0);
    expect(result).toMatchObject({ status: 'simulated', seconds, diagnostics: [] });
  },
);

test('the interchange is below capacity, and its freeway carries the coded demand', () => {
  const { backedUpEntries, freeways } = desk().json(example('interchange.trf'));
  expect(backedUpEntries).toEqual([]);
  // 7,875 veh/h in the mean, over 10,800 ft; the ramps take away and add about the same.
  expect(Math.abs(freeways.vehicleMiles / ((7875 * 10_800) / 5280) - 1)).toBeLessThan(0.08);
});

test('the arterial runs a bus every 6 minutes one way and every 10 the other', () => {
  const { corsim, read } = desk();
  corsim(example('arterial.trf'), 'out', '--out-dir', '.');
  const [, eastbound, westbound] = /BUS ROUTE STATISTICS[^]*?^ +1 +(\d+) .*\r\n +2 +(\d+) /m.exec(
    read('arterial.out'),
  )!;
  expect(Math.abs(Number(eastbound) - 10)).toBeLessThanOrEqual(1);
  expect(Math.abs(Number(westbound) - 6)).toBeLessThanOrEqual(1);
});

test("the corridor's worst link is the one with the crash", () => {
  expect(desk().json(example('corridor.trf')).worstLinks[0]).toMatchObject({ upNode: 5, downNode: 6 });
});

test('the stalled truck raises an alarm between the stations on either side of it', () => {
  const { corsim, read } = desk();
  corsim(example('incident-detection.json'), 'out', '--out-dir', '.');
  expect(read('incident-detection.out')).toMatch(/^ +(CALIFORNIA|PAYNE 8) +2 +3 +\d+ +\d+ +1\r$/m);
});

test('max-pressure control halves the delay of a badly timed plan, and serves as many vehicles', () => {
  const { json } = desk({ 'a.json': badlyTimedCrossing() });
  const fixed = json('a.json').streets;
  const adaptive = json('a.json', `rte=${example('extensions/max-pressure.js')}`, '--check-invariants').streets;
  expect(adaptive.delayHours).toBeLessThan(0.5 * fixed.delayHours);
  // 1,000 veh/h for half an hour.
  expect(Math.abs(adaptive.trips - 500)).toBeLessThan(20);
});

test('the variable speed limit is posted after the crash, and holds traffic before the queue to 45 mph', () => {
  const { corsim, read } = desk({
    'a.cfg': {
      version: 1,
      measures: { freewayLink: ['SpeedAverage'] },
      objects: { freewayLink: ['4-5'] },
      format: { files: ['csv'], granularity: ['interval'], statistics: [] },
    },
  });
  const rte = `rte=${example('extensions/speed-limit.js')}`;
  const { stderr } = corsim(example('corridor.trf'), rte, 'runs=1', '--config', 'a.cfg', '--out-dir', '.');
  const posted = Number(/at (\d+) s: 45 mph on \(4,5\)/.exec(stderr)![1]);
  const rows = read('corridor.stats.interval.csv').trim().split('\r\n').slice(1);
  const mph = Object.fromEntries(rows.map((row) => row.split(',').slice(-2).map(Number)));
  expect(mph[posted - 60]).toBeGreaterThan(52);
  expect(mph[posted + 60]).toBeLessThan(47);
});
