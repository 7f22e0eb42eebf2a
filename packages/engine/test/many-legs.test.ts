import { readFileSync } from 'node:fs';
import { renumberNodes } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { arrivals, checked, expectWithin, Fleet, link, run, sightings, sum } from './running.js';
import { crossroads, EAST, NORTH, randomArrivals, signal, signs, SOUTH, street, WEST } from './street-builders.js';

const sixLegs = () => JSON.parse(readFileSync(new URL('../../../examples/six-legs.json', import.meta.url), 'utf8'));
const approachesOf = (input) => input.streets.links.filter(({ downNode }) => downNode === 100_000);
const pair = ({ upNode, downNode }) => [upNode, downNode] as const;

const FROM_THE_RIGHT = ['hardRight', 'right', 'rightDiagonal', 'through', 'leftDiagonal', 'left', 'hardLeft', 'uTurn'];

/** Eight two-way legs of one lane, with no coordinates, whose nodes are too large for 32 bits. */
function eightLegs(flow: number, control) {
  const centre = 2 ** 40;
  const legs = FROM_THE_RIGHT.map((_, leg) => centre + 1 + leg);
  const edge = (node: number) => node + 100;
  const receiversOf = (leg: number) =>
    Object.fromEntries(FROM_THE_RIGHT.map((turn, i) => [turn, legs[(leg + 1 + i) % 8]]));
  const entries = (vehiclesPerHour: number) => legs.map((node) => ({ ...link(edge(node), node), vehiclesPerHour }));
  const shares = Object.fromEntries(FROM_THE_RIGHT.map((turn) => [turn, 1]));
  return {
    run: randomArrivals,
    nodes: legs.map((node) => ({ id: edge(node), kind: 'boundary' })),
    streets: {
      links: legs.flatMap((node, leg) => [
        { ...link(edge(node), node), receivers: { through: centre } },
        { ...link(node, centre), length: 800, receivers: receiversOf(leg), opposingNode: legs[(leg + 4) % 8] },
        { ...link(centre, node), length: 800, receivers: { through: edge(node) } },
      ]),
    },
    periods: [
      {
        seconds: 1800,
        entries: entries(flow),
        turns: legs.map((node) => ({ ...link(node, centre), shares })),
        controls: [control(centre, legs)],
      },
      { seconds: 7200, entries: entries(0) },
    ],
  };
}

describe('the six-leg signal', () => {
  const input = sixLegs();
  const { results } = run({ ...input, periods: [{ ...input.periods[0], seconds: 7200 }] });

  test('sends each movement its coded share, and the movements add up to their link', () => {
    const { shares } = input.periods[0].turns[0];
    const tripsOf = (turn) => sum(approachesOf(input).map((each) => results.streetMovement(pair(each), turn).Trips));
    const all = sum(approachesOf(input).map((each) => results.streetLink(pair(each)).Trips));
    expectWithin(all, 2 * (2 * 560 + 4 * 340), 3);
    for (const [turn, percent] of Object.entries(shares)) {
      const expected = (all * percent) / 100;
      expect(Math.abs(tripsOf(turn) - expected), turn).toBeLessThan(3 * Math.sqrt(expected));
    }
    expect(sum(Object.keys(shares).map(tripsOf))).toBe(all);
  });

  test('counts U-turns and hard turns with the turns to their side, in the measures of the link', () => {
    const approach = pair(approachesOf(input)[0]);
    const trips = (...turns) => sum(turns.map((turn) => results.streetMovement(approach, turn).Trips));
    expect(results.streetLink(approach)).toMatchObject({
      TripsLeft: trips('left', 'hardLeft', 'uTurn'),
      TripsRight: trips('right', 'hardRight'),
    });
    const listed = results
      .all('streetMovement')
      .filter(({ id }) => id.upNode === approach[0] && id.downNode === approach[1]);
    expect(listed.map(({ id }) => id.movement).slice(4)).toEqual(['uTurn', 'hardLeft', 'hardRight']);
  });

  test('delivers each movement to its own leg, whose frames name the node that it came from', () => {
    const [first] = approachesOf(input);
    const only = { ...input.periods[0], seconds: 900, entries: input.periods[0].entries.slice(0, 1) };
    for (const [turn, leg] of Object.entries(first.receivers)) {
      const turns = only.turns.map((each) => ({ ...each, shares: { [turn]: 1 } }));
      const cameFrom = new Set();
      const { results } = run({ ...input, periods: [{ ...only, turns }] }, (view) => {
        const { count, link, previousNode } = view.frame().vehicles;
        for (let at = 0; at < count; at++)
          if (view.description.links[link[at]].upNode === 100_000) cameFrom.add(previousNode[at]);
      });
      const used = approachesOf(input).filter(({ upNode }) => results.streetLink([100_000, upNode]).Trips > 0);
      expect(
        used.map(({ upNode }) => upNode),
        turn,
      ).toEqual([leg]);
      expect([...cameFrom]).toEqual([first.upNode]);
    }
  });

  test('keeps discharging at three times its demand, and empties when that stops', () => {
    const scaled = (factor) =>
      input.periods[0].entries.map((entry) => ({ ...entry, vehiclesPerHour: factor * entry.vehiclesPerHour }));
    const periods = [
      { ...input.periods[0], seconds: 1200, entries: scaled(3) },
      { seconds: 1200 },
      { seconds: 60, entries: scaled(3) },
      { seconds: 7200, entries: scaled(0) },
    ];
    const outcome = run({ ...input, periods });
    const [filling, full] = outcome.periods.map((period) => period.network().Throughput);
    expect(full).toBeGreaterThan(2 * 560 + 4 * 340);
    expect(full).toBeGreaterThan(0.9 * filling);
    expect([outcome.results.network().VehiclesWaiting, outcome.results.streetSubnetwork().ContentCurrent]).toEqual([
      0, 0,
    ]);
  });

  test('serves the same traffic once its nodes are renumbered', () => {
    const { scenario } = renumberNodes({ ...input, periods: [{ ...input.periods[0], seconds: 7200 }] });
    expectWithin(run(scenario).results.network().DelayAllVehicles, results.network().DelayAllVehicles, 8);
  });
});

test.each([
  [
    'an all-way stop',
    (node, legs) => ({ kind: 'signs', node, approaches: legs.map((upNode) => ({ upNode, sign: 'stop' })) }),
  ],
  [
    'a signal',
    (node, legs) =>
      signal(
        node,
        legs,
        [0, 1, 2, 3].flatMap((street) =>
          [
            [20, 'green'],
            [4, 'amber'],
          ].map(([seconds, shown]) => [seconds, ...legs.map((_, leg) => (leg % 4 === street ? shown : 'red'))]),
        ),
      ),
  ],
])('eight legs at %s serve all 64 movements under overload, and then empty', (_, control) => {
  const { results, periods, notices } = run(eightLegs(400, control));
  expect(periods[0].network().VehiclesWaiting).toBeGreaterThan(50);
  expect(
    results.all('streetMovement').filter(({ id, values }) => id.downNode === 2 ** 40 && values.Trips > 5),
  ).toHaveLength(64);
  expect([results.network().VehiclesWaiting, results.streetSubnetwork().ContentCurrent]).toEqual([0, 0]);
  expect(notices.filter(({ kind }) => kind === 'missedTurn')).toEqual([]);
});

describe('a U-turn', () => {
  const turning = { flow: 1500, shares: { uTurn: 1 }, receivers: { uTurn: WEST } };
  const capacity = (opposing: number) =>
    run(
      crossroads(
        { [WEST]: { ...turning, opposingNode: EAST }, [EAST]: { flow: opposing } },
        signal(1, [WEST, EAST, SOUTH, NORTH], [[60, 'green', 'green', 'red', 'red']]),
        { run: randomArrivals },
      ),
    ).results;

  test('gives way to the opposing traffic, and does not hold it up', () => {
    const [free, opposed] = [0, 900].map(capacity);
    expect(opposed.streetLink([WEST, 1]).Volume).toBeLessThan(0.6 * free.streetLink([WEST, 1]).Volume);
    expect(opposed.streetLink([WEST, 1]).Volume).toBeGreaterThan(150);
    expectWithin(opposed.streetLink([EAST, 1]).Volume, 900, 8);
    expect(opposed.streetLink([EAST, 1]).DelayControlPerVehicle).toBeLessThan(3);
  });

  test('has the right of way over a right turn into the same street from a stop', () => {
    const delay = (flow: number) =>
      run(
        crossroads(
          { [WEST]: { ...turning, flow }, [NORTH]: { flow: 200, shares: { right: 1 } } },
          signs('stop', [NORTH]),
          { run: randomArrivals },
        ),
      ).results.streetLink([NORTH, 1]).DelayControlPerVehicle;
    expect(delay(600)).toBeGreaterThan(delay(0) + 3);
  });

  test('is made from the outer lane of a double pocket', () => {
    const leg = {
      flow: 600,
      shares: { uTurn: 1, left: 1 },
      receivers: { uTurn: WEST, left: NORTH, through: EAST },
      leftPocket: { lanes: 2, length: 300 },
    };
    const atLine = sightings(crossroads({ [WEST]: leg }), [WEST, 1]).filter(({ position }) => position > 870);
    const lanesOf = (code: number) =>
      [...new Set(atLine.filter(({ turn }) => turn === code).map(({ lane }) => lane))].sort();
    expect(lanesOf(6)).toEqual([6]);
    expect(lanesOf(0)).toContain(7);
  });
});

describe("a fleet of the scenario's own", () => {
  const options = (percent: number) => ({
    fleets: [
      { name: 'taxi', types: [{ id: 10, percent: 100 }] },
      { name: 'lorry', like: 'truck' },
    ],
    streets: { vehicleTypes: [{ id: 10, length: 19 }] },
    period: {
      entries: [
        {
          ...link(8001, 1),
          vehiclesPerHour: 1200,
          truckPercent: 10,
          fleets: [
            { name: 'taxi', percent },
            { name: 'lorry', percent: 5 },
          ],
        },
      ],
      seconds: 3600,
    },
  });

  test('takes its share from the cars, with its own types or those of the fleet that it is like', () => {
    const seen = arrivals(street(0, [{ lanes: 2 }], options(30)), [1, 2]);
    const percentOf = (holds) => (100 * seen.filter(holds).length) / seen.length;
    expectWithin(
      percentOf(({ length, fleet }) => length === 19 && fleet === Fleet.auto),
      30,
      12,
    );
    expectWithin(
      percentOf(({ length, fleet }) => length === 35 && fleet === Fleet.truck),
      15,
      18,
    );
  });

  test('has a lane to itself where one is kept for it', () => {
    const kept = { lanes: [{ fleets: ['taxi'] }, {}] };
    const seen = sightings(street(0, [{ lanes: 2 }, kept], options(30)), [2, 3]).filter(
      ({ position }) => position > 1000,
    );
    expect(new Set(seen.filter(({ lane }) => lane === 1).map(({ length }) => length))).toEqual(new Set([19]));
    const taxis = seen.filter(({ length }) => length === 19);
    expect(taxis.filter(({ lane }) => lane === 1).length).toBeGreaterThan(0.9 * taxis.length);
  });

  test('is named in the frames', () => {
    const pairs = new Set();
    run(street(0, [{ lanes: 2 }], options(30)), (view) => {
      const { count, ownFleet, fleet } = view.frame().vehicles;
      for (let at = 0; at < count; at++) pairs.add(`${ownFleet[at]} ${fleet[at]}`);
    });
    expect([...pairs].sort()).toEqual(['0 0', '0 1', '1 0', '2 1']);
  });
});

test('a street and a freeway meet at a node that is listed as an interface, whatever the ranges say', () => {
  const input = {
    nodes: [
      { id: 1, kind: 'boundary' },
      { id: 3, kind: 'interface' },
      { id: 5, kind: 'boundary' },
      { id: 8000, kind: 'internal' },
      { id: 7000, kind: 'internal' },
    ],
    streets: {
      links: [
        { ...link(1, 8000), receivers: { through: 3 } },
        { ...link(8000, 3), length: 500 },
      ],
    },
    freeways: { links: [{ ...link(3, 7000), length: 2000, throughNode: 5 }] },
    periods: [{ seconds: 1800, entries: [{ ...link(1, 8000), vehiclesPerHour: 600 }] }],
  };
  expect(checked(input).streets.links[0].freeFlowMph).toBe(0);
  expectWithin(run(input).results.freewayLink([3, 7000]).VehiclesDischargedPerHour, 600, 2);
});
