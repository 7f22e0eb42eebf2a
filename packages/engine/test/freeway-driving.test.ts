import { describe, expect, it } from 'vitest';
import { acceleration, deceleration, freeway, full } from './freeway-builders.js';
import { arrivals, expectWithin, Fleet, link, mean, run, sightings, ten } from './running.js';

const volume = (results, pair) => results.freewayLink(pair).VehiclesDischarged * (3600 / results.seconds);
const capacity = (behaviour, section = {}, rest = {}) =>
  volume(
    run(freeway(6000, [section, section], { freeways: { behaviour }, period: { seconds: 600 }, ...rest })).results,
    [102, 103],
  ) / 2;
const sameSpeed = { freeFlowPercents: ten(100) };

describe('a basic freeway', () => {
  it('carries about 2,200 veh/h a lane', () => expectWithin(capacity({}), 2200, 5));

  it('admits one vehicle a lane in each minimum entry headway', () =>
    expectWithin(capacity({ minEntryHeadway: 2.4 }), 1500, 3));

  it.each([
    ['sensitivity', { sensitivities: ten(2) }, {}, 10, 2],
    ['constant', { sensitivities: ten(1.5), pittConstant: 60 }, {}, 60, 1.5],
  ])("is limited by Pitt's spacing with a large %s", (_, behaviour, section, constant, sensitivity) => {
    const speed = (65 * 5280) / 3600;
    expectWithin(
      capacity({ ...sameSpeed, ...behaviour }, section),
      (3600 * speed) / (15.5 + constant + sensitivity * speed),
      10,
    );
  });

  it("falls to Pitt's limit, less the drop that follows a breakdown, with a link's multiplier", () => {
    // Entry ignores the multiplier, so the link breaks down. Twice 1 s allows 1,588 veh/h at 65 mph.
    const flow = capacity({ ...sameSpeed, sensitivities: ten(1) }, { sensitivityPercent: 200 });
    expect(flow).toBeLessThan(1588);
    expect(flow).toBeGreaterThan(0.8 * 1588);
  });

  it.each([2, 10])('gives the same flow and speed with %i steps a second', (freewayStepsPerSecond) => {
    const [fine, coarse] = [freewayStepsPerSecond, 1].map((steps) =>
      run(freeway(3000, [{}], { run: { freewayStepsPerSecond: steps }, period: { seconds: 600 } })),
    );
    expectWithin(volume(fine.results, [101, 102]), 3000, 2);
    expectWithin(
      fine.results.freewayLink([101, 102]).SpeedAverage,
      coarse.results.freewayLink([101, 102]).SpeedAverage,
      3,
    );
    expectWithin(fine.simulation.vehicleUpdates, coarse.simulation.vehicleUpdates * freewayStepsPerSecond, 5);
  });

  it("cruises at each driver's percentage of the free-flow speed", () => {
    const freeFlowPercents = [82, 86, 90, 94, 98, 102, 106, 110, 114, 118];
    const seen = sightings(freeway(120, [{}], { freeways: { behaviour: { freeFlowPercents } } }), [101, 102]).filter(
      ({ position }) => position > 1500,
    );
    expect(seen.length).toBeGreaterThan(200);
    for (const { speed, driver } of seen) expectWithin(speed, 0.9533 * freeFlowPercents[driver - 1], 2);
  });

  it('splits an entry among its lanes as coded', () => {
    const seen = arrivals(freeway(1200, [{}], { mix: { lanePercents: [80, 20] } }), [101, 102]);
    expectWithin(seen.filter(({ lane }) => lane === 1).length / seen.length, 0.8, 8);
  });

  it.each([[{ discretionaryMultiplier: 0.05 }], [{ advantageThreshold: 0.95 }]])(
    'changes lane less with %j',
    (behaviour) => {
      const changes = (given) =>
        run(freeway(2400, [{ length: 9000 }], { freeways: { behaviour: given } })).results.freewayLink([101, 102])
          .LaneChangesTotal;
      expect(changes(behaviour)).toBeLessThan(0.8 * changes({}));
    },
  );
});

describe('grades and curves', () => {
  const climb = (rest = {}) => {
    const freeways = { vehicleTypes: [{ id: 5, fleetPercents: { truck: 100 } }] };
    const seen = sightings(
      freeway(60, [{ gradePercent: 4, length: 9900 }, { gradePercent: 4 }], {
        mix: { truckPercent: 100 },
        freeways,
        ...rest,
      }),
      [102, 103],
    );
    return mean(seen.map(({ speed }) => speed));
  };

  it('slows a loaded truck to the crawl speed of the tables', () => expectWithin(climb(), 47, 4));

  it('takes the crawl speed from performance tables of your own', () => {
    // 3 - v / 30 = 4 × 0.25 at 60 ft/s.
    const performance = {
      maxAcceleration: Array(7).fill(Array.from({ length: 12 }, (_, at) => 3 - at / 3)),
      gradeAcceleration: Array(7).fill(Array(12).fill(0.25)),
    };
    expectWithin(climb({ performance }), 60, 2);
  });

  it.each([0.16, 0.3])('holds a curve to the speed that a side friction of %f allows', (friction) => {
    const curve = { curveRadius: 500, superelevationPercent: 6, pavement: 'wetAsphalt' };
    const behaviour = { ...sameSpeed, friction: { wetAsphalt: friction } };
    const { results } = run(freeway(600, [curve, curve], { freeways: { behaviour } }));
    expectWithin(results.freewayLink([102, 103]).SpeedAverage, Math.sqrt(15 * 500 * (0.06 + friction)), 2);
  });
});

describe('ramps', () => {
  it.each([
    ['right', 9],
    ['left', 6],
  ])('merges and diverges on the %s', (_, lane) => {
    const { results } = run(
      freeway(2000, [{}, { auxiliaryLanes: [acceleration(lane)] }, { auxiliaryLanes: [deceleration(lane)] }, {}], {
        on: [{ at: 102, lane, flow: 600 }],
        off: [{ at: 104, lane, percent: 25 }],
        period: { seconds: 1800 },
      }),
    );
    expectWithin(volume(results, [103, 104]), 2600, 2);
    expectWithin(volume(results, [104, 204]), 650, 12);
    expect(results.freewayLink([102, 103]).SpeedAverage).toBeGreaterThan(50);
  });

  it('weaves over a full auxiliary lane', () => {
    const freewayTrips = [
      { origin: 101, destination: 103, percent: 25 },
      { origin: 102, destination: 103, percent: 0 },
    ];
    const { results } = run(
      freeway(2400, [{}, { length: 1500, auxiliaryLanes: [full(9)] }, {}], {
        on: [{ at: 102, lane: 9, flow: 600 }],
        off: [{ at: 103, lane: 9, percent: 20 }],
        period: { seconds: 1800, freewayTrips },
      }),
    );
    const weave = results.freewayLink([102, 103]);
    expectWithin(volume(results, [103, 203]), 600, 12);
    expect(weave.LaneChangesTotal).toBeGreaterThan(0.9 * 600);
    expect(weave.ExitsMissed).toBeLessThan(10);
  });

  it('carries traffic over a connector to another freeway', () => {
    const input = freeway(2000, [{ auxiliaryLanes: [deceleration(9)] }, {}], {
      off: [{ at: 102, lane: 9, percent: 30 }],
      period: { seconds: 1800 },
    });
    input.freeways.links.at(-1).throughNode = 502;
    input.freeways.links.push(
      { ...link(202, 502), kind: 'ramp', length: 600, throughLanes: 1, throughNode: 503, receivingLane: 9 },
      { ...link(8501, 501), throughLanes: 2, throughNode: 502 },
      { ...link(501, 502), length: 2000, throughLanes: 2, throughNode: 503 },
      { ...link(502, 503), length: 2000, throughLanes: 2, throughNode: 8503, auxiliaryLanes: [acceleration(9)] },
    );
    input.periods[0].entries.push({ ...link(8501, 501), vehiclesPerHour: 1000 });
    expectWithin(volume(run(input).results, [502, 503]), 1600, 5);
  });

  it('misses more exits when the sign comes late', () => {
    const missed = (signDistance) =>
      run(
        freeway(5400, [{ length: 5000, offRamp: { node: 202, feederLane: 1, signDistance } }, {}], {
          lanes: 3,
          off: [{ at: 102, lane: 1, percent: 15 }],
        }),
      ).results.freewayLink([101, 102]).ExitsMissed;
    expect(missed(4000)).toBeLessThan(5);
    expect(missed(150)).toBeGreaterThan(20);
  });

  it('moves traffic away from a slow merge in anticipation', () => {
    const inLane1 = (belowMph) =>
      arrivals(
        freeway(1800, [{}, { auxiliaryLanes: [acceleration(9)], anticipation: { belowMph, distance: 1500 } }], {
          on: [{ at: 102, lane: 9, flow: 900 }],
        }),
        [102, 103],
      ).filter(({ lane }) => lane === 1).length;
    expect(inLane1(70)).toBeLessThan(0.9 * inLane1(1));
  });
});

describe('lane adds and drops', () => {
  it('limits the flow to what the remaining lanes carry', () => {
    const dropped = (flow) =>
      volume(
        run(
          freeway(flow, [{}, { addsAndDrops: [{ kind: 'drop', lane: 3, position: 1500 }] }, { throughLanes: 2 }], {
            lanes: 3,
          }),
        ).results,
        [103, 104],
      );
    expectWithin(dropped(3000), 3000, 2);
    expectWithin(dropped(6000), 4400, 15);
  });

  it('spreads into an added lane', () => {
    const { results } = run(
      freeway(3800, [{ addsAndDrops: [{ kind: 'add', lane: 3, position: 500 }] }, { throughLanes: 3, length: 5000 }]),
    );
    expect(results.freewayLane([102, 103], 3).Volume).toBeGreaterThan(300);
  });
});

describe('exit shares', () => {
  const exit = (period, rest = {}) =>
    freeway(2400, [{ auxiliaryLanes: [deceleration(9)] }, {}], {
      off: [{ at: 102, lane: 9, percent: 20 }],
      period,
      ...rest,
    });

  it('follows a profile', () => {
    const exits = [
      {
        ...link(101, 102),
        profile: [
          { atSeconds: 0, percent: 0 },
          { atSeconds: 900, percent: 40 },
        ],
      },
    ];
    const { periods } = run(exit({ exits, seconds: 1800 }));
    expectWithin(volume(periods[0], [102, 202]), 2400 * 0.2, 15);
  });

  it('keeps a vehicle type off a ramp with a multiplier of 0', () => {
    const exitMultipliers = [3, 4, 5, 6].map((vehicleType) => ({ ...link(101, 102), vehicleType, percent: 0 }));
    expect(
      new Set(arrivals(exit({ exitMultipliers }, { mix: { truckPercent: 20 } }), [102, 202]).map(({ fleet }) => fleet)),
    ).toEqual(new Set([Fleet.auto]));
  });

  it('obeys a fixed origin-destination share', () => {
    expectWithin(
      volume(
        run(exit({ seconds: 1800, freewayTrips: [{ origin: 101, destination: 102, percent: 45 }] })).results,
        [102, 202],
      ),
      1080,
      10,
    );
  });
});
