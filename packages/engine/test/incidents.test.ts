import { describe, expect, it } from 'vitest';
import { freeway } from './freeway-builders.js';
import { expectWithin, link, mean, run, sum, sightings, vehiclesOn } from './running.js';

const MILE = 5280;
const miles = Array(4).fill({ length: MILE });
const blockage = {
  ...link(104, 105),
  position: 500,
  length: 200,
  blockedLanes: [1],
  rubberneckLanes: [2, 3],
  rubberneckPercent: 50,
  startSeconds: 1200,
  durationSeconds: 1200,
};

function study(flow, traffic = 1) {
  const queue = new Map();
  const input = freeway(flow, miles, {
    lanes: 3,
    run: { seeds: { headway: 1, vehicle: traffic, traffic } },
    freeways: { incidents: [blockage] },
    period: { seconds: 1200 },
    later: [{ seconds: 300 }, { seconds: 900 }, { seconds: 600 }, { seconds: 300 }],
  });
  const outcome = run(input, (view) => {
    if (view.time % 20 !== 0) return;
    const all = [0, 1, 2, 3].flatMap((mile) =>
      vehiclesOn(view, [101 + mile, 102 + mile]).map(({ position, speed }) => ({
        speed,
        back: (3 - mile) * MILE + 500 - position,
      })),
    );
    const length = Math.max(0, ...all.filter(({ speed }) => speed < 55).map(({ back }) => back));
    queue.set(view.time, { length, vehicles: all.filter(({ back }) => back >= 0 && back <= length).length });
  });
  return { ...outcome, queue };
}

describe('a published study of one lane in three blocked for 20 minutes', () => {
  it('has no queue at 3,000 veh/h', () => {
    const { periods } = study(3000);
    expectWithin(periods[2].freewayLink([104, 105]).VehiclesDischarged * 4, 3000, 3);
    expect(periods[2].freewayLink([103, 104]).SpeedAverage).toBeGreaterThan(50);
  });

  it('passes about 3,250 of 4,000 veh/h, behind a shock wave, and then clears', () => {
    const runs = [1, 2, 3].map((seed) => study(4000, seed));
    const [{ periods, queue }] = runs;
    const passed = mean(runs.map((each) => each.periods[2].freewayLink([104, 105]).VehiclesDischarged * 4));
    expectWithin(passed, 3250, 15);
    const late = [2300, 2320, 2340, 2360, 2380, 2400].flatMap((time) => runs.map((each) => each.queue.get(time)));
    const length = mean(late.map((each) => each.length));
    const queuedDensity = mean(late.map((each) => each.vehicles)) / (length / MILE);
    const throughout = mean(
      runs.map((each) => 3 * sum([1, 2].map((i) => each.periods[i].freewayLink([104, 105]).VehiclesDischarged))),
    );
    const waveMph = (4000 - throughout) / (queuedDensity - 4000 / periods[0].freewayLink([102, 103]).SpeedAverage);
    expect(length).toBeGreaterThan(1500);
    expectWithin(length / MILE, (waveMph * (2350 - 1200)) / 3600, 15);
    expect(queue.get(3300).length).toBe(0);
  });
});

describe('incidents', () => {
  const zone = { ...link(102, 103), position: 1000, length: 500, durationSeconds: 900 };
  const passed = (incidents) =>
    run(freeway(4400, [{}, {}], { freeways: { incidents } })).results.freewayLink([102, 103]).VehiclesDischarged;
  const rubberneck = (rubberneckPercent) => ({ ...zone, rubberneckLanes: [1, 2], rubberneckPercent });

  it('lets nobody into a blocked lane, or past a blocked road', () => {
    const inZone = sightings(
      freeway(1500, [{}, {}], { freeways: { incidents: [{ ...zone, blockedLanes: [1] }] } }),
      [102, 103],
    ).filter(({ position, time }) => position > 1001 && position < 1500 && time < 900);
    expect(new Set(inZone.map(({ lane }) => lane))).toEqual(new Set([2]));
    expect(
      passed([
        { ...zone, blockedLanes: [1] },
        { ...zone, blockedLanes: [2] },
      ]),
    ).toBe(0);
  });

  it('loses capacity to rubbernecking, and takes the largest factor where zones overlap', () => {
    expect(passed([rubberneck(90)])).toBeLessThan(0.9 * passed([]));
    expect(passed([rubberneck(90), rubberneck(20)])).toBe(passed([rubberneck(90)]));
  });
});

describe('surveillance', () => {
  const watched = (incidents, timing = 'online') => {
    const detectors = [500, 2300].flatMap((position, at) =>
      [1, 2].map((lane) => ({ ...link(102, 103), kind: 'loop', length: 6, lane, position, station: at + 1 })),
    );
    const algorithms = ['california', 'payne8', 'doubleExponential'].map((kind) => ({ kind }));
    const surveillance = [{ timing, stations: [1, 2], algorithms, pointProcessing: true, estimateSections: true }];
    const { simulation, results } = run(
      freeway(3200, [{}, {}], { freeways: { detectors, incidents, surveillance }, period: { seconds: 1800 } }),
    );
    return { ...simulation.surveillance()[0], results };
  };

  it.each(['online', 'offline'])('finds a blockage within five minutes, %s', (timing) => {
    const { detection } = watched(
      [{ ...link(102, 103), position: 1400, length: 100, blockedLanes: [1], startSeconds: 900, durationSeconds: 600 }],
      timing,
    );
    expect(detection).toHaveLength(3);
    for (const { algorithm, incidents } of detection)
      expect(incidents[0].secondsToDetect, algorithm).toBeLessThanOrEqual(300);
  });

  it('stays quiet without one, and measures the traffic', () => {
    const { detection, points, sections, results } = watched([]);
    expect(detection.map(({ alarms }) => alarms.length)).toEqual([0, 0, 0]);
    expectWithin(mean(points.filter(({ lane }) => lane === undefined).map((point) => point.vehiclesPerHour)), 3200, 2);
    expectWithin(mean(sections.map(({ density }) => density)), results.freewayLink([102, 103]).DensityPerLane, 20);
  });
});
