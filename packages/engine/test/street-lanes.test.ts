import { describe, expect, it } from 'vitest';
import { arrivals, expectWithin, Fleet, link, mean, run, sightings, ten } from './running.js';
import {
  crossroads,
  EAST,
  LEGS,
  NORTH,
  randomArrivals,
  signal,
  SOUTH,
  street,
  streetSignal,
  twoPhase,
  WEST,
} from './street-builders.js';

const APPROACH = [WEST, 1];
const shares = { left: 20, through: 50, right: 30 };
const percentTurning = (results, pair, movement) =>
  (100 * results.streetMovement(pair, movement).VehiclesDischarged) / results.streetLink(pair).VehiclesDischarged;

describe('turn shares', () => {
  it('realises the coded weights', () => {
    const { results } = run(
      crossroads({ [WEST]: { flow: 1200, lanes: 3, shares: { left: 2, through: 5, right: 3 } } }, undefined, {
        period: { seconds: 7200 },
      }),
    );
    for (const [movement, percent] of Object.entries(shares))
      expectWithin(percentTurning(results, APPROACH, movement), percent, 10);
  });

  it('interpolates shares that vary in time, and holds the last', () => {
    const profile = [
      { atSeconds: 0, shares: { through: 100 } },
      { atSeconds: 1800, shares: { right: 100 } },
    ];
    const input = crossroads({ [WEST]: { flow: 900 } }, undefined, { later: [{ seconds: 900 }] });
    input.periods[0].turns[0] = { ...link(WEST, 1), profile };
    const { periods } = run(input);
    expectWithin(percentTurning(periods[0], APPROACH, 'right'), 50, 15);
    expect(percentTurning(periods[1], APPROACH, 'right')).toBeGreaterThan(98);
  });

  it('bars a vehicle type from a turn with a multiplier of 0', () => {
    const input = crossroads({ [WEST]: { flow: 600, shares } }, undefined, {
      period: { turnMultipliers: [{ ...link(WEST, 1), vehicleType: 2, percents: { right: 0 } }] },
    });
    input.periods[0].entries[0].truckPercent = 30;
    expect(new Set(arrivals(input, [1, SOUTH]).map(({ fleet }) => fleet))).toEqual(new Set([Fleet.auto]));
  });

  const twoNodes = (options) => {
    const input = crossroads(
      { [WEST]: { flow: 400 }, [SOUTH]: { flow: 200, shares: { right: 100 } } },
      twoPhase,
      options,
    );
    input.streets.links.find((each) => each.upNode === 1 && each.downNode === EAST).receivers.right = 8009;
    input.periods[0].turns.push({ ...link(1, EAST), shares: { through: 50, right: 50 } });
    return input;
  };

  it('turns by the movement that brought a vehicle onto the link', () => {
    const conditionalTurns = [{ ...link(1, EAST), after: { through: { through: 100 }, right: { right: 100 } } }];
    const { results } = run(twoNodes({ period: { conditionalTurns } }));
    expectWithin(results.streetMovement([1, EAST], 'right').Volume, 200, 4);
    expectWithin(results.streetMovement([1, EAST], 'through').Volume, 400, 4);
  });

  it('routes through an interchange by origin and destination', () => {
    const trips = (node, movement) => ({
      interchange: 1,
      origin: link(node, 1),
      destinations: [{ ...link(1, EAST), movement, percent: 100 }],
    });
    const { results } = run(
      twoNodes({
        streets: { interchanges: [{ id: 1, links: [link(WEST, 1), link(SOUTH, 1), link(1, EAST)] }] },
        period: { interchangeTrips: [trips(WEST, 'right'), trips(SOUTH, 'through')] },
      }),
    );
    expectWithin(results.streetMovement([1, EAST], 'right').Volume, 400, 4);
    expectWithin(results.streetMovement([1, EAST], 'through').Volume, 200, 4);
  });

  it('sends traffic down a diagonal', () => {
    const input = street(800, [{ lanes: 2, receivers: { through: 8002, diagonal: 8003 }, diagonalSide: 'right' }], {
      period: { turns: [{ ...link(1, 2), shares: { through: 70, diagonal: 30 } }] },
    });
    expectWithin(percentTurning(run(input).results, [1, 2], 'diagonal'), 30, 20);
  });
});

describe('lanes', () => {
  it.each([
    [
      'pockets',
      { lanes: 1, leftPocket: { lanes: 1, length: 200 }, rightPocket: { lanes: 1, length: 200 } },
      { left: 7, through: 1, right: 6 },
    ],
    [
      'channelised lanes',
      { lanes: [{ movements: ['right'] }, { movements: ['through'] }, { movements: ['left'] }] },
      { left: 3, through: 2, right: 1 },
    ],
  ])('discharges each movement from its own lane, with %s', (_, leg, lanes) => {
    const { results } = run(crossroads({ [WEST]: { flow: 600, shares, ...leg } }, twoPhase));
    for (const [movement, lane] of Object.entries(lanes)) {
      const turned = results.streetMovement(APPROACH, movement).VehiclesDischarged;
      expectWithin(turned, 3 * shares[movement], 30);
      expect(results.streetLane(APPROACH, lane).VehiclesDischargedTotal).toBe(turned);
    }
  });

  it('blocks through traffic when a pocket overflows', () => {
    const control = signal(1, LEGS, [
      [15, 'green', 'green', 'green', 'green'],
      [75, 'throughAndRight', 'red', 'red', 'red'],
    ]);
    const delay = (length) =>
      run(
        crossroads(
          { [WEST]: { flow: 600, shares: { left: 30, through: 70 }, leftPocket: { lanes: 1, length } } },
          control,
        ),
      ).results.streetMovement(APPROACH, 'through').DelayTravelPerVehicle;
    expect(delay(40)).toBeGreaterThan(delay(400) + 10);
  });

  it('empties a lane that a later period closes', () => {
    const later = [
      { seconds: 60, streetOperations: [{ ...link(2, 3), lanes: [{}, { movements: [] }] }] },
      { seconds: 600 },
    ];
    const { periods } = run(street(900, [{ lanes: 2 }, { lanes: 2 }], { period: { seconds: 600 }, later }));
    expect(periods[0].streetLane([2, 3], 2).VehiclesDischargedTotal).toBeGreaterThan(30);
    expect(periods[2].streetLane([2, 3], 2).VehiclesDischargedTotal).toBe(0);
    expectWithin(periods[2].streetLink([2, 3]).Volume, 900, 5);
  });

  it('feeds the lane that the alignment or a connection names', () => {
    const entered = (block) => new Set(arrivals(street(200, [block, { lanes: 3 }]), [2, 3]).map(({ lane }) => lane));
    expect(entered({ alignment: { lane: 1, receivingLane: 3 } })).toEqual(new Set([3]));
    expect(entered({ connections: [{ lane: 1, toNode: 3, toLanes: [2] }] })).toEqual(new Set([2]));
  });

  it('keeps other vehicles out of a carpool lane', () => {
    const entries = [{ ...link(8001, 1), vehiclesPerHour: 1200, carpoolPercent: 25 }];
    const reserved = { lanes: [{}, { reservedFor: 'carpools' }, {}] };
    const seen = sightings(street(0, [reserved, reserved], { period: { entries } }), [2, 3]);
    expect(new Set(seen.filter(({ lane }) => lane === 2).map(({ fleet }) => fleet))).toEqual(new Set([Fleet.carpool]));
  });

  it('changes lane less when drivers tolerate shorter headways', () => {
    const changes = (laneChanging) =>
      run(
        street(1400, [{ lanes: 2, length: 4000 }], { run: randomArrivals, streets: { behaviour: { laneChanging } } }),
      ).results.streetLink([1, 2]).LaneChangesTotal;
    expect(changes({ minHeadway: 0.1, maxHeadway: 0.5 })).toBeLessThan(0.5 * changes({}));
  });
});

describe('speeds', () => {
  it("cruises at each driver's percentage of the free-flow speed", () => {
    const freeFlowPercents = [55, 65, 75, 85, 95, 105, 115, 125, 135, 145];
    const seen = sightings(street(60, [{}], { streets: { behaviour: { freeFlowPercents } } }), [1, 2]).filter(
      ({ position }) => position > 600,
    );
    expect(seen.length).toBeGreaterThan(300);
    for (const { speed, driver } of seen) expectWithin(speed, 0.44 * freeFlowPercents[driver - 1], 3);
  });

  it.each([
    ['left', NORTH, 'leftTurnSpeed'],
    ['right', SOUTH, 'rightTurnSpeed'],
  ])('turns %s faster with a higher turning speed', (movement, leg, name) => {
    const speed = (limit) =>
      mean(
        arrivals(
          crossroads({ [WEST]: { flow: 120, shares: { [movement]: 100 } } }, undefined, {
            streets: { behaviour: { [name]: limit } },
          }),
          [1, leg],
        ).map((seen) => seen.speed),
      );
    // A vehicle is first seen up to a second after the turn, at up to 12 ft/s² more.
    for (const limit of [13, 26]) expect(Math.abs(speed(limit) - limit - 5)).toBeLessThanOrEqual(7);
  });

  it("adds up a section's links", () => {
    const streets = {
      sections: [{ id: 1, links: [link(1, 2), link(2, 3)] }],
      behaviour: { freeFlowPercents: ten(100) },
    };
    const section = run(street(600, [{}, {}, {}], { streets })).results.section(0);
    expectWithin(section.TravelDistanceTotal, 300 * 0.5, 2);
    expectWithin(section.TravelTimePerVehicle, 60, 3);
  });
});

describe('spillback', () => {
  const blocked = (percent) => {
    const input = crossroads({ [WEST]: { flow: 900 }, [SOUTH]: { flow: 500 } }, twoPhase, {
      streets: { behaviour: { spillbackPercents: Array(4).fill(percent) } },
    });
    input.periods[0].controls.push(
      signal(
        EAST,
        [1, 8003],
        [
          [10, 'green', 'green'],
          [110, 'red', 'green'],
        ],
      ),
    );
    return run(input);
  };

  it('limits the flow upstream to that of the bottleneck', () => {
    const { periods } = run(street(1200, [{}, { length: 300 }], { period: { controls: [streetSignal(3, 15, 42)] } }));
    expectWithin(periods[0].streetLink([1, 2]).Volume, (60 * 15) / 1.8, 12);
  });

  it('holds up the cross street only if drivers enter a full intersection', () => {
    const [polite, rude] = [blocked(0), blocked(100)];
    expectWithin(polite.results.streetLink([SOUTH, 1]).Volume, 500, 4);
    expect(rude.results.streetLink([SOUTH, 1]).Volume).toBeLessThan(450);
    expect(rude.notices.some(({ kind }) => kind === 'spillbackStarted')).toBe(true);
  });
});
