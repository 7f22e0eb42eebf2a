import { describe, expect, it } from 'vitest';
import { acceleration, corridor, freeway } from './freeway-builders.js';
import { expectWithin, link, run } from './running.js';

const loops = (up, position) => [1, 2].map((lane) => ({ ...link(up, up + 1), lane, position }));
function metered(
  strategy,
  { flow = 2000, detectors = [], ramp = { flow: 1500 }, meter = {}, period = {}, ...rest } = {},
) {
  const auxiliaryLanes = ramp.lanes ? [acceleration(9), acceleration(10, 500)] : [acceleration(9)];
  return freeway(flow, [{}, { auxiliaryLanes }], {
    on: [{ at: 102, lane: 9, ...ramp }],
    freeways: { detectors: detectors.map((each) => ({ ...each, kind: 'loop', length: 6 })) },
    period: { seconds: 1800, meters: [{ node: 402, strategy, detectors, ...meter }], ...period },
    ...rest,
  });
}
const obedient = (results) => {
  const { VehiclesDischarged, RedRunners, VehiclesBypassed } = results.meter(0);
  return ((VehiclesDischarged - RedRunners - VehiclesBypassed) * 3600) / results.seconds;
};
const clockTime = (headway, vehiclesPerGreen = 1) => ({ kind: 'clockTime', headway, vehiclesPerGreen });

describe('a clock-time meter', () => {
  it.each([
    [4, 1],
    [4.5, 1],
    [6, 1],
    [12, 1],
    [8, 2],
  ])('passes 3600 / %f s times %i a green', (headway, each) => {
    expectWithin(obedient(run(metered(clockTime(headway, each))).results), (each * 3600) / headway, 3);
  });

  it('is run by about 5% of drivers', () => {
    const meter = run(metered(clockTime(6), { flow: 0, period: { seconds: 7200 } })).results.meter(0);
    expectWithin(meter.RedRunners / meter.VehiclesDischarged, 0.05, 40);
  });

  it('waits for its onset and changes its rate by period', () => {
    const later = [
      { seconds: 900 },
      { seconds: 900, meters: [{ node: 402, strategy: clockTime(10), startSeconds: 1500 }] },
    ];
    const { periods } = run(
      metered(clockTime(5), { ramp: { flow: 1000 }, meter: { startSeconds: 600 }, period: { seconds: 600 }, later }),
    );
    expectWithin(periods[0].freewayLink([402, 102]).VehiclesDischarged, 1000 / 6, 3);
    expectWithin(obedient(periods[1]), 720, 3);
    expectWithin(obedient(periods[2]), 360, 3);
  });

  it('lets carpools by in an HOV lane', () => {
    const input = metered(clockTime(10), {
      ramp: { flow: 500, lanes: 2, lane: 10 },
      period: { hovLanes: [{ ...link(302, 402), lanes: 1, side: 'left' }] },
    });
    Object.assign(input.periods[0].entries[1], { carpoolPercent: 40, hovViolatorPercent: 0 });
    expectWithin(run(input).results.meter(0).VehiclesBypassed, 100, 25);
  });

  it('backs its queue into the street', () => {
    const input = freeway(1000, [{}, { auxiliaryLanes: [acceleration(9)] }], {
      on: [{ at: 102, lane: 9, flow: 0 }],
      period: { meters: [{ node: 402, strategy: clockTime(10) }] },
      later: [{ seconds: 900 }],
    });
    Object.assign(
      input.freeways.links.find(({ upNode }) => upNode === 8302),
      { upNode: 7001, length: 100 },
    );
    input.streets = { links: corridor(0).streets.links.slice(0, 3) };
    input.periods[0].entries[1] = { ...link(8001, 1), vehiclesPerHour: 900 };
    const street = run(input).periods[1].streetLink([1, 2]);
    expectWithin(street.Volume, 360 / 0.95, 8);
    expect(street.SpeedAverage).toBeLessThan(5);
  });
});

describe('a responsive meter', () => {
  const upstream = loops(101, 1500);

  it('releases the capacity that the mainline leaves', () => {
    expectWithin(
      obedient(
        run(metered({ kind: 'demandCapacity', laneCapacity: 1500 }, { flow: 2400, detectors: upstream })).results,
      ),
      600,
      6,
    );
  });

  it.each([
    [50, 6],
    [75, 12],
  ])(
    'takes the headway of the lowest speed threshold above the traffic, %i mph being the second',
    (belowMph, headway) => {
      const thresholds = [
        { belowMph: 80, headway: 6 },
        { belowMph, headway: 12 },
      ];
      expectWithin(
        obedient(run(metered({ kind: 'speed', thresholds }, { detectors: upstream.slice(0, 1) })).results),
        3600 / headway,
        3,
      );
    },
  );

  // Occupancy is flow × (15.5 + 6 ft) / speed: about 2% and 9.5%.
  it.each([
    [600, 12],
    [2900, 6],
  ])('meters by occupancy at %i veh/h', (flow, rate) => {
    const strategy = {
      kind: 'occupancy',
      thresholds: [
        { belowPercent: 5, rate: 12 },
        { belowPercent: 15, rate: 6 },
      ],
      minRate: 3,
    };
    expectWithin(obedient(run(metered(strategy, { flow, detectors: upstream })).results), 60 * rate, 3);
  });

  it.each([9, 10])('holds the occupancy downstream at %i% with ALINEA', (targetOccupancyPercent) => {
    const { periods } = run(
      metered(
        { kind: 'alinea', targetOccupancyPercent },
        { detectors: loops(102, 2000), period: { seconds: 900 }, later: [{ seconds: 1800 }] },
      ),
    );
    expectWithin(
      (periods[1].detector(0).OccupancyPercent + periods[1].detector(1).OccupancyPercent) / 2,
      targetOccupancyPercent,
      5,
    );
  });

  it('follows a strategy of your own', () => {
    const meteringStrategies = { 402: { initialHeadway: 4, headway: () => 9 } };
    expectWithin(obedient(run(metered(clockTime(4)), undefined, { meteringStrategies }).results), 400, 3);
  });
});
