import { expect, test } from 'vitest';
import { readFieldData } from '../field/read-field-data.js';
import { localPool } from '../runs/pool.js';
import { calibrate } from '../search/calibrate.js';
import { resumable } from '../search/checkpoint.js';
import { arterial, bottleneck, scenarioOf } from '../testing/known-truth.js';
import { gaugesFor } from './gauging.js';
import { scorerOf } from './score.js';
import { surveyOf } from './survey.js';
import { validate } from './validate.js';

const field = (headings: string, ...rows: string[]) =>
  readFieldData([`up,down,start,end,${headings}`, ...rows].join('\n'));

/** Distribution 3. The usual drivers' headways vary by a third, which makes 3% of one run's saturation flow. */
const ALIKE = Array<number>(10).fill(100);

/** One lane at a signal with a 90 s cycle. */
function approach(link: object, vehiclesPerHour = 1200) {
  const intervals = Object.entries({ green: 40, amber: 3, red: 47 }).map(([display, seconds]) => ({
    seconds,
    displays: [display],
  }));
  return {
    run: { warmUp: { mode: 'full', maxSeconds: 180 }, entryHeadways: { distribution: 'constant' } },
    streets: {
      behaviour: { dischargeDistributions: [{ id: 3, lostTimePercents: ALIKE, headwayPercents: ALIKE }] },
      links: [
        { upNode: 8001, downNode: 1, lanes: 1, receivers: { through: 2 } },
        { upNode: 1, downNode: 2, lanes: 1, length: 600, receivers: { through: 3 }, ...link },
        { upNode: 2, downNode: 3, lanes: 1, length: 300, receivers: { through: 8003 } },
      ],
    },
    periods: [
      {
        seconds: 900,
        entries: [{ upNode: 8001, downNode: 1, vehiclesPerHour }],
        controls: [{ kind: 'pretimed', node: 2, approaches: [1], intervals }],
      },
    ],
  };
}

async function modelled(input: object, heading: string, runs = 3) {
  const { series } = await validate(scenarioOf(input), await field(heading, '1,2,0,900,1000'), { runs });
  return series[0].points[0].model;
}

test.each([
  [1.6, 2],
  [2.4, 2],
  [2.4, 5],
])('a headway of %f s saturates at 3600 over it, with %f s lost in starting', async (headway, startupLostTime) => {
  const flow = await modelled(
    approach({ dischargeHeadway: headway, startupLostTime, dischargeDistribution: 3 }),
    'sat flow',
  );
  expect(Math.abs((flow * headway) / 3600 - 1)).toBeLessThan(0.04);
});

test('arrivals after the queue has cleared do not lower the saturation flow', async () => {
  const flow = await modelled(approach({ dischargeHeadway: 2, dischargeDistribution: 3 }, 600), 'sat flow');
  expect(Math.abs(flow / 1800 - 1)).toBeLessThan(0.05);
});

test('queues of under five give no saturation flow, and the check says so', async () => {
  const { tests } = await validate(scenarioOf(approach({}, 150)), await field('sat flow', '1,2,0,900,1800'), {
    runs: 1,
  });
  expect(tests[0].checks).toMatchObject([{ model: NaN, passed: false, note: expect.stringMatching(/five vehicles/) }]);
});

test('a queue in vehicles holds those that arrive until it has cleared', async () => {
  // 50 s without a green at 0.1 veh/s, and those that come while the queue discharges at 0.5.
  const expected = (50 * 0.1) / (1 - 0.1 / 0.5);
  const counted = await modelled(approach({ dischargeHeadway: 2 }, 360), 'mean queue (veh)');
  expect(Math.abs(counted - expected)).toBeLessThan(1);
});

test('saturation flows alone recover the headway and leave the lost time, and can be resumed', async () => {
  let saved = '';
  const data = await field('sat flow', `1,2,0,900,${3600 / 2.4}`);
  const fit = async () => {
    const checkpoint = { lines: saved ? saved.split('\n') : [], append: (text: string) => (saved += text) };
    const pool = resumable(localPool(), { ...checkpoint, program: 'test' });
    const source = JSON.stringify(approach({ dischargeHeadway: 1.8 }));
    return { pool, ...(await calibrate(source, data, { pool })) };
  };
  const { fitted, before, after, parameters, runsMade } = await fit();
  expect(Math.abs(fitted.scenario.streets.links[1].dischargeHeadway - 2.4)).toBeLessThan(0.11);
  expect([before.passed, after.passed]).toEqual([false, true]);
  expect(parameters).toEqual([expect.stringMatching(/headway/i)]);
  expect((await fit()).pool.resumed).toBe(runsMade);
});

test.each<[string, number, number, object]>([
  ['max queue', 100, 150, { queueWithinFeet: 40 }],
  ['95th queue', 500, 600, { queueWithinPercent: 10 }],
  ['mean queue (veh)', 4, 6, { queueWithinVehicles: 1 }],
  ['sat flow', 1800, 1890, { saturationFlowWithinPercent: 3 }],
  ['delay', 10, 15, { delayWithinSeconds: 2 }],
  ['delay', 50, 60, { delayWithinPercent: 10 }],
])('a %s of %f passes up to %f, unless %o', async (heading, value, limit, thresholds) => {
  const survey = surveyOf(scenarioOf(arterial()), await field(heading, `1,2,0,900,${value}`));
  const scores = [scorerOf(survey, {})([limit]), scorerOf(survey, {})([limit + 0.1])];
  expect([...scores, scorerOf(survey, { thresholds })([limit])].map(({ passed }) => passed)).toEqual([
    true,
    false,
    false,
  ]);
});

test.each<[object, string, string, RegExp]>([
  [arterial(), 'max queue', '8001,1,0,900,100', /^Row 2: a queue .* link 8001-1 is an entry/],
  [bottleneck(), 'delay', '1,2,0,900,10', /^Row 2: a delay .* link 1-2 is a freeway link/],
  [arterial(), 'sat flow', '3,4,0,900,1800', /^Row 2: .* at a signal, but node 4 has none/],
  [arterial(), 'delay,travel time', '1,4,0,900,10,100', /^Row 2: .* 1-4 is a route/],
  [arterial(), 'delay', '1,4,0,900,10', /^Row 2: the case has no link 1-4\. .* ends at the stop line/],
])('a place that cannot have the measure is refused: %#', async (input, headings, row, message) => {
  const data = await field(headings, row);
  expect(() => surveyOf(scenarioOf(input), data)).toThrow(message);
});

test("an off-ramp's queue is followed to its gore, and not along the mainline", () => {
  const link = (upNode, downNode, more) => ({ upNode, downNode, ...more });
  const scenario = scenarioOf({
    streets: { links: [link(7001, 2, { length: 250, receivers: { through: 8002 } })] },
    freeways: {
      links: [
        link(8001, 11, { throughNode: 12 }),
        link(11, 12, { length: 2000, throughNode: 13, offRamp: { node: 14 } }),
        link(12, 13, { length: 500, throughNode: 8003 }),
        link(12, 14, { kind: 'ramp', length: 500, throughNode: 7001 }),
        link(14, 7001, { kind: 'ramp', length: 600 }),
      ],
    },
    periods: [{ seconds: 60, exits: [link(11, 12, { percent: 10 })] }],
  });
  const site = { legs: [{ road: { upNode: 7001, downNode: 2 } }] };
  const gauges = gaugesFor(scenario, [{ site, measure: 'queue95', startSeconds: 0, endSeconds: 60 }]);
  expect(gauges).toMatchObject([{ groups: [{ links: [0, 5, 4] }] }]);
});
