import type { Surveillance } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { SurveillanceProcessor, type SiteDetector, type SiteIncident } from './surveillance.js';

const SETTINGS: Surveillance = {
  timing: 'offline',
  stations: [1, 2, 3, 4],
  vehicleLength: 16,
  detectionSeconds: 1,
  algorithms: [],
  measureSeconds: 60,
  pointProcessing: true,
  estimateSections: true,
  estimationGain: 0.2,
};

/** Stations lie 2,640 ft apart. */
function loop(station: number, changes: Partial<SiteDetector> = {}): SiteDetector {
  return { row: station, station, lane: 1, kind: 'loop', length: 6, feet: 2640 * station, segment: 0, ...changes };
}

type Change = [row: number, time: number, on: boolean, speed: number];

/** Vehicles over one detector. `traffic` gives the headway, the speed and the on-time of the one that comes at a time. */
function stream(row: number, until: number, traffic: (time: number) => number[], start = 0.52): Change[] {
  const changes: Change[] = [];
  for (let time = start; time < until;) {
    const [headway, speed, onTime = 22 / speed] = traffic(time);
    changes.push([row, time, true, speed], [row, time + onTime, false, 0]);
    time += headway;
  }
  return changes;
}

function process(
  settings: Partial<Surveillance>,
  detectors: SiteDetector[],
  changes: Change[],
  seconds: number,
  incidents: SiteIncident[] = [],
  ramps: { segment: number; feet: number }[] = [],
) {
  const processor = new SurveillanceProcessor({ ...SETTINGS, ...settings }, { detectors, incidents, ramps });
  const queue = changes.toSorted((a, b) => a[1] - b[1]);
  for (let time = 1, next = 0; time <= seconds; time++) {
    while (next < queue.length && queue[next][1] <= time) processor.actuate(...queue[next++]);
    processor.advance(time);
  }
  return processor.result();
}

const near = (value: number) => expect.closeTo(value, 6);

describe('point processing', () => {
  test('gives volume, speed, headway and occupancy by lane and by station', () => {
    const changes = [...stream(1, 60, () => [2, 88]), ...stream(9, 60, () => [4, 44])];
    const { points } = process({}, [loop(1), loop(1, { row: 9, lane: 2 })], changes, 60);
    const common = { station: 1, endSeconds: 60, occupancyPercent: near(12.5) };
    expect(points).toEqual([
      { ...common, lane: 1, vehiclesPerHour: 1800, speedMph: near(60), headway: near(2) },
      { ...common, lane: 2, vehiclesPerHour: 900, speedMph: near(30), headway: near(4) },
      { ...common, vehiclesPerHour: 2700, speedMph: near(50), headway: near((29 * 2 + 14 * 4) / 43) },
    ]);
  });

  test('a single loop takes a long vehicle for a slow one, and a pair of loops does not', () => {
    const trucks = stream(1, 60, () => [4, 88, 66 / 88]);
    const speed = (kind: SiteDetector['kind']) => process({}, [loop(1, { kind })], trucks, 60).points[0].speedMph;
    expect([speed('loop'), speed('coupledLoops')]).toEqual([near(20), near(60)]);
  });

  test('polling rounds on-times, and misses what falls between polls', () => {
    const cars = stream(1, 60, () => [2, 88]);
    const [fast, slow] = [10, 2].map((pollingRate) => process({ pollingRate }, [loop(1)], cars, 60).points[0]);
    // On from 0.52 to 0.77 s, which the polls at 0.6 and 0.7 s see.
    expect(fast).toMatchObject({ vehiclesPerHour: 1800, occupancyPercent: near(10), speedMph: near(75) });
    expect(slow).toMatchObject({ vehiclesPerHour: 0, occupancyPercent: 0, speedMph: 0, headway: 0 });
  });

  test("a radar's pulses survive polling, and imply an occupancy", () => {
    const pulses = stream(1, 60, () => [2, 80, 0]);
    const { points } = process({ pollingRate: 2 }, [loop(1, { kind: 'radar', length: 0 })], pulses, 60);
    expect(points[0]).toMatchObject({ vehiclesPerHour: 1800, occupancyPercent: near(10) });
  });

  test('a vehicle from the warm-up is not counted, and a standing one fills each interval', () => {
    const changes: Change[] = [
      [1, 0.6, false, 0],
      [1, 30.6, true, 1],
    ];
    const points = process({}, [loop(1)], changes, 120).points.filter((point) => point.lane);
    expect(points.map((point) => [point.vehiclesPerHour, point.occupancyPercent])).toEqual([
      [60, near(50)],
      [0, 100],
    ]);
  });

  test('an interval of 1 s stands for a minute, and no list of stations for all of them', () => {
    const { sections } = process({ measureSeconds: 1, stations: [] }, [loop(2), loop(1)], [], 120);
    const empty = { upStation: 1, downStation: 2, density: 0, speedMph: 0, travelSeconds: 0 };
    expect(sections).toEqual([60, 120].map((endSeconds) => ({ ...empty, endSeconds })));
  });
});

describe('section estimates', () => {
  test('steady traffic gives flow over speed', () => {
    const changes = [1, 2].flatMap((row) => stream(row, 600, () => [2, 88]));
    const last = process({}, [loop(1), loop(2)], changes, 600).sections.at(-1);
    expect(last).toMatchObject({ density: near(30), speedMph: near(60), travelSeconds: near(30) });
  });

  test('traffic that leaves by a ramp is not taken for a queue', () => {
    const changes = [...stream(1, 600, () => [2, 88]), ...stream(2, 600, () => [6, 88])];
    const { sections } = process({}, [loop(1), loop(2)], changes, 600, [], [{ segment: 0, feet: 4000 }]);
    // The mean of 30 and 10 vehicles a mile.
    expect(sections.at(-1)?.density).toEqual(near(20));
  });

  test('counts reveal a queue that neither station sees', () => {
    const changes = [...stream(1, 120, () => [2, 88]), ...stream(2, 120, (time) => [time < 60 ? 2 : 6, 88])];
    // 15 vehicles, and then 30 in and 10 out; the occupancies imply 10, which takes 35 a fifth of the way down, to 30.
    expect(process({}, [loop(1), loop(2)], changes, 120).sections[1].density).toBeCloseTo(60, 6);
  });
});

describe('incident detection', () => {
  const algorithms = (['california', 'payne8', 'doubleExponential'] as const).map((kind) => ({ kind, parameters: [] }));
  const blockage = { incident: 3, segment: 0, feet: 8500, startSeconds: 1200, endSeconds: 2400 };
  const stations = [1, 2, 3, 4].map((station) => loop(station));

  /** Random traffic of 1,500 veh/h. The blockage thins it at station 4, and queues it at stations 3, 2 and 1 in turn. */
  function traffic(blocked: boolean): Change[] {
    let seed = 7;
    const spread = () => (seed = (seed * 48271) % 2147483647) / 2147483647 + 0.5;
    return [1, 2, 3, 4].flatMap((row) =>
      stream(row, 3600, (time) => {
        const reached = [0, 1860, 1560, 1260, 1220][row];
        if (!blocked || time < reached || time > 2400) return [2.4 * spread(), 88];
        return row === 4 ? [4 * spread(), 88] : [4 * spread(), 12];
      }),
    );
  }

  test.each([1, 30, 60])('evaluated every %i s, each algorithm finds a blockage within three minutes', (interval) => {
    const { detection } = process({ algorithms, detectionSeconds: interval }, stations, traffic(true), 3600, [
      blockage,
    ]);
    expect(detection.map(({ algorithm }) => algorithm)).toEqual(['california', 'payne8', 'doubleExponential']);
    for (const { incidents, alarms, falseAlarms } of detection) {
      // The queue takes 60 s to reach the station behind the blockage.
      expect(incidents[0].secondsToDetect).toBeGreaterThan(60);
      expect(incidents[0].secondsToDetect).toBeLessThanOrEqual(180);
      expect(alarms[0]).toMatchObject({ upStation: 3, downStation: 4, incident: 3 });
      expect(falseAlarms).toBe(0);
    }
  });

  test('each stays quiet without one, and an incident that changes nothing is missed', () => {
    const { detection } = process({ algorithms }, stations, traffic(false), 3600, [blockage]);
    expect(detection.map(({ alarms }) => alarms)).toEqual([[], [], []]);
    expect(detection[0].incidents).toEqual([{ incident: 3 }]);
    // Three sections, tested from the end of the first minute: each second, or each minute for smoothing.
    expect(detection.map(({ decisions }) => decisions)).toEqual([3 * 3541, 3 * 3541, 3 * 60]);
  });

  test.each([
    ['on another freeway', { segment: 1 }],
    ['that comes later', { startSeconds: 3000, endSeconds: 3100 }],
    ['that is long over', { startSeconds: 0, endSeconds: 100 }],
    ['far upstream', { feet: 100 }],
  ])('an incident %s leaves an alarm false', (_, changes) => {
    const [california] = process({ algorithms }, stations, traffic(true), 3600, [
      { ...blockage, ...changes },
    ]).detection;
    expect([california.alarms.length, california.falseAlarms]).toEqual([1, 1]);
    expect(california.incidents.filter((incident) => 'secondsToDetect' in incident)).toEqual([]);
  });

  test('a later stage is detected at once by an alarm that still sounds at the end of the run', () => {
    const stage = { ...blockage, incident: 4, startSeconds: 1800 };
    const [california] = process({ algorithms }, stations, traffic(true), 2000, [blockage, stage]).detection;
    expect([california.incidents[1], california.alarms[0].endSeconds]).toEqual([
      { incident: 4, secondsToDetect: 0 },
      2000,
    ]);
  });
});
