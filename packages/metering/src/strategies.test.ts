import { describe, expect, test } from 'vitest';
import { createStrategy, type DetectorReading, type MeterReadings } from './index.js';

function readings(detectors: Partial<DetectorReading>[], meteredLanes = 1): MeterReadings {
  const usual = { count: 20, vehiclesPerHour: 1200, speedMph: 60, occupancyPercent: 10 };
  return { seconds: 60, meteredLanes, detectors: detectors.map((detector) => ({ ...usual, ...detector })) };
}

test('a clock-time meter ignores the traffic', () => {
  const meter = createStrategy({ kind: 'clockTime', headway: 7.5, vehiclesPerGreen: 2 });
  expect([meter.initialHeadway, meter.headway(readings([{ occupancyPercent: 90 }]))]).toEqual([7.5, 7.5]);
});

test.each([
  [[1700, 1700], 1, 6],
  [[1800, 1600], 2, 12],
  [[500, 500], 1, 2],
  [[2000, 2000], 1, 20],
  [[2300, 2100], 1, 20],
])('demand/capacity, with %j veh/h in lanes of 2,000 and %i metered, gives %i s', (flows, lanes, headway) => {
  const meter = createStrategy({ kind: 'demandCapacity', laneCapacity: 2000 });
  const detectors = flows.map((vehiclesPerHour) => ({ vehiclesPerHour }));
  expect(meter.headway(readings(detectors, lanes))).toBe(headway);
});

describe('speed control', () => {
  const thresholds = [
    { belowMph: 50, headway: 4 },
    { belowMph: 35, headway: 10 },
  ];
  const meter = createStrategy({ kind: 'speed', thresholds });

  test('takes the lowest threshold that the first detector is below', () => {
    const headways = [55, 50, 40, 20].map((speedMph) => meter.headway(readings([{ speedMph }, { speedMph: 5 }])));
    expect(headways).toEqual([2, 2, 4, 10]);
  });

  test('tells an empty road from a standstill', () => {
    const headway = (occupancyPercent: number) =>
      meter.headway(readings([{ count: 0, speedMph: 0, occupancyPercent }]));
    expect([headway(0), headway(100)]).toEqual([2, 10]);
  });
});

describe('occupancy control', () => {
  const thresholds = [
    { belowPercent: 15, rate: 15 },
    { belowPercent: 25, rate: 10 },
  ];

  test('steps down as the mean occupancy rises', () => {
    const meter = createStrategy({ kind: 'occupancy', thresholds, minRate: 4 });
    const headways = [10, 20, 40].map((occupancyPercent) => meter.headway(readings([{}, { occupancyPercent }])));
    expect([meter.initialHeadway, ...headways]).toEqual([4, 4, 6, 15]);
  });

  test('never closes the ramp', () => {
    const meter = createStrategy({ kind: 'occupancy', thresholds, minRate: 0 });
    expect(meter.headway(readings([{ occupancyPercent: 80 }]))).toBe(60);
  });
});

describe('ALINEA', () => {
  const settings = { kind: 'alinea', initialRate: 15, minRate: 3, gain: 1, targetOccupancyPercent: 20 } as const;

  test('settles on the rate that gives the target occupancy', () => {
    const meter = createStrategy(settings);
    let headway = meter.initialHeadway;
    // Occupancy is 16% from the mainline and half a point for each ramp vehicle a minute, so 8 a minute is right.
    for (let minute = 0; minute < 30; minute++) {
      headway = meter.headway(readings([{ occupancyPercent: 16 + 0.5 * (60 / headway) }]));
    }
    expect(headway).toBeCloseTo(60 / 8, 5);
  });

  test('does not wind up at either limit', () => {
    const meter = createStrategy(settings);
    const headways = [90, 90, 17, 0, 0, 0, 30].map((occupancyPercent) =>
      meter.headway(readings([{ occupancyPercent }])),
    );
    expect(headways.map((headway) => Math.round(60 / headway))).toEqual([3, 3, 6, 26, 30, 30, 20]);
  });

  test('keeps its rate when it has no detector to read', () => {
    expect(createStrategy(settings).headway(readings([]))).toBe(4);
  });
});

test('bad settings are refused by name', () => {
  expect(() => createStrategy({ kind: 'demandCapacity', laneCapacity: NaN })).toThrow(/laneCapacity .* given NaN/);
  expect(() => createStrategy({ kind: 'fuzzy' } as never)).toThrow('no metering strategy "fuzzy"');
});
