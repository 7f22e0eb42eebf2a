import { simulate } from '@corsim/engine';
import { resultsOf, type Results } from '@corsim/txd';
import { describe, expect, test } from 'vitest';
import { approach, blocked, checked, entry, rampPair, runsOf, signal, street } from '../testing/cases.js';
import { assess } from './findings.js';

const findingsOf = (input: object, runs = 1) => assess(checked(input), runsOf(runs));

function expectNear(value: number, expected: number, percent: number) {
  expect(Math.abs(value / expected - 1) * 100, `${value} against ${expected}`).toBeLessThan(percent);
}

describe('at a signal', () => {
  test('even arrivals have the delay and the queue of deterministic theory', async () => {
    // With a flow ratio y of 1/3 and an effective red r of about 45 s in C = 90 s, the delay is r² / 2C(1 − y), to which
    // slowing and pulling away add a few seconds. A queue of q r / (1 − y) vehicles takes about 20 ft each.
    const { intersections, queues } = await findingsOf(approach({ green: 44, cycle: 90 }), 2);
    const { delay, volume, level } = intersections[0].peak;
    expectNear(delay.mean, 45 ** 2 / (2 * 90 * (2 / 3)) + 3, 25);
    expectNear(volume.mean, 600, 3);
    expect(level).toBe(delay.mean < 20.05 ? 'B' : 'C');
    expectNear(queues[0].mean.mean, (20 * (45 / 6)) / (2 / 3), 25);
    expect(queues[0].percentile95).toBeGreaterThanOrEqual(queues[0].mean.mean);
    expect(queues).toMatchObject([{ lanes: 'through', storage: 1000, isFull: false, fullShare: 0 }]);
  });

  test("control delay is the run's own, over the vehicles served", async () => {
    const scenario = checked(approach({ random: true }));
    const [{ seeds }] = runsOf(1);
    const own = resultsOf(simulate({ ...scenario, run: { ...scenario.run, seeds } })).streetLink([1, 2]);
    const { intersections, links } = await assess(scenario, runsOf(1));
    expect(intersections[0].whole.delay.mean).toBeCloseTo((60 * own.DelayControlTotal) / own.Trips, 0);
    expect(links[1].whole.speed.mean).toBe(own.SpeedAverage);
  });

  test("in a long queue, the delay per vehicle served is well above CORSIM's, and each has its name", async () => {
    const { intersections } = await findingsOf(approach({ green: 10, volume: 600, length: 4000 }));
    const [{ whole, corsimDelay }] = intersections[0].approaches[0].movements;
    expect(whole.delay.mean).toBeGreaterThan(1.3 * corsimDelay.mean);
  });

  test("the heat map of a link that is crossed in under a second has the catalogue's speed in each slice", async () => {
    const scenario = checked(approach({ length: 30, green: 56, volume: 200, random: true }));
    const marks: Results[] = [];
    const sink = { interval: (run) => void (run.time % 300 === 0 && marks.push(resultsOf(run))) };
    simulate({ ...scenario, run: { ...scenario.run, seeds: runsOf(1)[0].seeds } }, { sinks: [sink] });
    const [{ stretches }] = (await assess(scenario, runsOf(1))).speeds;
    expect(stretches[0].speeds).toEqual(
      [0, 1, 2].map((at) => expect.closeTo(marks[at].since(marks[at - 1], 'period').link([1, 2]).SpeedAllVehicles, 9)),
    );
  });

  test('a queue behind a blockage has its own length, and then fills its road', async () => {
    // 100 veh/h stand at about 20 ft each: some 160 ft after five minutes, and all 500 ft after about 15.
    const queueAfter = async (seconds: number) =>
      (await findingsOf(blocked(approach({ volume: 100, seconds }), { position: 500 }))).queues[0];
    const [early, late] = [await queueAfter(300), await queueAfter(1800)];
    expectNear(early.percentile95, 160, 25);
    expect(early).toMatchObject({ isFull: false, isMeanCutOff: false, isPercentileCutOff: false });
    expect(late).toMatchObject({ percentile95: 1000, isFull: true, isMeanCutOff: true, isPercentileCutOff: true });
  });

  test('so does one on an earlier link of the approach', async () => {
    const input = approach();
    input.streets.links.splice(0, 1, street(8001, 9, 0, { through: 1 }), street(9, 1, 600, { through: 2 }));
    input.periods[0].entries = [entry(8001, 9, 600)];
    const { queues } = await findingsOf(blocked(input, { upNode: 9, downNode: 1 }));
    expect(queues).toMatchObject([{ storage: 1600, percentile95: 1600, isFull: true }]);
  });

  test('demand that is held upstream is still demand downstream', async () => {
    const { links, intersections, queues } = await findingsOf(approach({ green: 15, volume: 1200 }), 2);
    for (const { demand, throughput, isShort } of links.map(({ whole }) => whole)) {
      expectNear(demand.mean, 1200, 2);
      expect([throughput.mean < 800, isShort]).toEqual([true, true]);
    }
    expect([intersections[0].peak.level, queues[0].isFull]).toEqual(['F', true]);
  });

  test('drivers who wait for a jammed exit, or miss it, are still its demand', async () => {
    const link = (upNode, downNode, more) => ({ upNode, downNode, ...more });
    const { links } = await findingsOf({
      run: { warmUp: { mode: 'full', maxSeconds: 180 } },
      freeways: {
        links: [
          link(8001, 1, { throughLanes: 3, throughNode: 2 }),
          link(1, 2, { length: 4000, throughLanes: 3, throughNode: 3, offRamp: { node: 4 } }),
          link(2, 3, { length: 1000, throughLanes: 3, throughNode: 8003 }),
          link(2, 4, { kind: 'ramp', length: 600, throughNode: 8004 }),
        ],
        incidents: [
          link(2, 4, { blockedLanes: [1], position: 400, length: 50, startSeconds: 60, durationSeconds: 1800 }),
        ],
      },
      periods: [
        { seconds: 1200, entries: [link(8001, 1, { vehiclesPerHour: 3000 })], exits: [link(1, 2, { percent: 20 })] },
      ],
    });
    const demandOf = (node) => links.find(({ downNode }) => downNode === node).whole.demand.mean;
    expectNear(demandOf(4), 600, 5);
    expectNear(demandOf(3), 2400, 5);
  });

  test('an approach that is coded as two links has the queue, storage and delay of one', async () => {
    const [one, two] = [0, 1].map(() => approach({ green: 40, cycle: 120, volume: 500, seconds: 2400 }));
    two.streets.links.splice(
      0,
      2,
      street(8001, 9, 0, { through: 1 }),
      street(9, 1, 900, { through: 2 }),
      street(1, 2, 100, { through: 3 }),
    );
    two.periods[0].entries = [entry(8001, 9, 500)];
    const [whole, split] = [await findingsOf(one), await findingsOf(two)];
    expect(split.queues[0].storage).toBe(1000);
    expectNear(split.queues[0].mean.mean, whole.queues[0].mean.mean, 20);
    expectNear(split.intersections[0].whole.delay.mean, whole.intersections[0].whole.delay.mean, 10);
  });

  test("a pocket's queue goes on past its mouth", async () => {
    const input = approach({ green: 40, cycle: 120, volume: 400 });
    input.streets.links[1] = street(1, 2, 1000, { through: 3, left: 8004 }, { leftPocket: { lanes: 1, length: 60 } });
    input.periods[0].turns = [{ upNode: 1, downNode: 2, shares: { left: 80, through: 20 } }];
    const [pocket] = (await findingsOf(input)).queues;
    expect(pocket).toMatchObject({ lanes: 'left pocket', storage: 60, isFull: true });
    // About seven come to turn in each red.
    expect(pocket.mean.mean).toBeGreaterThan(120);
  });

  test('the peak is the quarter hour of highest demand, though the queues come later', async () => {
    const input = approach();
    input.periods = [200, 800, 200].map((volume, place) => ({
      seconds: 900,
      entries: [entry(8001, 1, volume)],
      controls: [signal(place < 2 ? 40 : 5, 60)],
    }));
    const { peak, network, links } = await findingsOf(input);
    expectNear(links[2].peak.demand.mean, 800, 2);
    expect(peak).toEqual({ from: 900, to: 1800 });
    expectNear(network.peak.demand.mean, 800, 2);
    expectNear(network.whole.demand.mean, 400, 2);
  });
});

test.each([
  ['none', 'minorStop', [false, false, true]],
  ['stop', 'allWayStop', [true, true, true]],
])('with a main-road sign of %s, the HCM grades only what it should', async (sign, control, graded) => {
  const input = approach({ volume: 300 });
  input.streets.links.push(street(8004, 4, 0, { through: 2 }), street(4, 2, 500, { right: 3 }));
  input.periods[0].entries.push(entry(8004, 4, 100));
  input.periods[0].controls = [
    {
      kind: 'signs',
      node: 2,
      approaches: [
        { upNode: 1, sign },
        { upNode: 4, sign: 'stop' },
      ],
    },
  ];
  const [node] = (await findingsOf(input)).intersections;
  expect([node.control, [node, ...node.approaches].map(({ peak }) => peak.level !== undefined)]).toEqual([
    control,
    graded,
  ]);
});

describe('on a freeway', () => {
  const segmentsOf = async (options: object) => (await findingsOf(rampPair(options))).freeways[0].segments;

  test.each([
    [{ gap: 4000 }, 'basic 0 3000, merge 3000 1500, basic 4500 1000, diverge 5500 1500, basic 7000 3000'],
    [{ gap: 2000 }, 'basic 0 3000, merge 3000 1500, diverge 3500 1500, basic 5000 3000'],
    [{ gap: 2000, isJoined: true }, 'basic 0 2500, weaving 2500 3000, basic 5500 2500'],
    // With 18% of the traffic weaving, the longest weave is 4,300 ft.
    [
      { gap: 5000, isJoined: true },
      'basic 0 3000, merge 3000 1500, basic 4500 2000, diverge 6500 1500, basic 8000 3000',
    ],
  ])('ramps %o give the segments of the HCM', async (options, expected) => {
    expect((await segmentsOf(options)).map(({ kind, start, length }) => `${kind} ${start} ${length}`).join(', ')).toBe(
      expected,
    );
  });

  // The longest one-sided weave here is 4,300 ft. On two sides only 1% of the traffic weaves, and it is 5,820 ft.
  test.each([
    [5500, ['basic', 'two-sided weaving', 'basic']],
    [6100, ['basic', 'merge', 'basic', 'diverge', 'basic']],
  ])('an on-ramp on the right and an off-ramp %i ft later on the left give %s', async (gap, expected) => {
    const input = rampPair({ gap });
    Object.assign(input.freeways.links[2], {
      auxiliaryLanes: [
        { lane: 9, kind: 'acceleration', length: 500 },
        { lane: 6, kind: 'deceleration', length: 500 },
      ],
      offRamp: { node: 6, feederLane: 6 },
    });
    const [{ segments }] = (await findingsOf(input)).freeways;
    expect(segments.map(({ kind, isTwoSided }) => (isTwoSided ? `two-sided ${kind}` : kind))).toEqual(expected);
  });

  test('a merge of over 35 pc/mi/ln is at E in the 6th edition, and at F in 7.1', async () => {
    // At 30 mph, 3,500 veh/h in three lanes are 39 to the lane-mile.
    const input = rampPair();
    for (const link of input.freeways.links) link.freeFlowMph = 32;
    input.periods[0].entries = [entry(8001, 1, 3500), entry(8003, 5, 200)];
    const mergeIn = async (hcmEdition) =>
      (await assess(checked(input), runsOf(1), { hcmEdition })).freeways[0].segments[1].peak.level;
    expect([await mergeIn('6'), await mergeIn('7.1')]).toEqual(['E', 'F']);
  });

  test.each([0, 20])('density is flow over speed, with %i% of trucks counted twice', async (truckPercent) => {
    const [{ peak }] = await segmentsOf({ truckPercent });
    expectNear(peak.volume.mean, 3600, 2);
    expectNear(peak.density.mean, (3600 * (1 + truckPercent / 100)) / 3 / peak.speed.mean, 5);
  });

  test('a merge counts only the lanes beside its ramp', async () => {
    const input = rampPair();
    input.periods[0].entries = [entry(8001, 1, 10), entry(8003, 5, 600)];
    const { peak } = (await findingsOf(input)).freeways[0].segments[1];
    // Nearly all the traffic is in two lanes of 1,500 ft and one of 500 ft.
    expectNear(peak.density.mean, (610 / peak.speed.mean) * (1500 / 3500), 12);
  });
});
