import { describe, expect, it } from 'vitest';
import { expectWithin, link, run, ten } from './running.js';
import {
  crossroads,
  EAST,
  LEGS,
  NORTH,
  signal,
  signs,
  SOUTH,
  street,
  streetSignal,
  twoPhase,
  WEST,
} from './street-builders.js';

const served = ({ results }, pair) => results.link(pair).VehiclesDischarged;
const missed = ({ notices }, reason) =>
  notices.filter((notice) => notice.kind === 'missedTurn' && notice.reason === reason);
const phase = (id, upNode, movements, changes) => ({
  id,
  serves: [{ upNode, movements }],
  minGreen: 10,
  maxGreen: 25,
  recall: 'min',
  ...changes,
});

describe('a wait does not start again each cycle', () => {
  const noAmber = signal(
    2,
    [1],
    [
      [3, 'green'],
      [57, 'red'],
    ],
  );
  const actuated = {
    kind: 'actuated',
    node: 2,
    phases: [
      phase(2, 1, ['through'], { minGreen: 3, maxGreen: 3 }),
      { id: 4, serves: [], minGreen: 45, maxGreen: 45, recall: 'min' },
    ],
  };

  it.each([
    ['pretimed', streetSignal(2, 3, 54), 2],
    ['pretimed, with no amber', noAmber, 2],
    ['pretimed, with a lost time of 9 s', streetSignal(2, 3, 54), 9],
    ['actuated', actuated, 2],
  ])('serves all of a light flow on a green of 3 s: %s', (_, control, startupLostTime) => {
    const outcome = run(street(24, [{ startupLostTime }], { period: { seconds: 7200, controls: [control] } }));
    expectWithin(served(outcome, [1, 2]), 48, 5);
    expect(outcome.simulation.standstills()).toEqual([]);
  });

  it('lets a left turn through a stream that fills every green, though nobody jumps or lags', () => {
    const legs = { [WEST]: { flow: 4, shares: { left: 100 } }, [EAST]: { flow: 1800 } };
    const behaviour = { jumperPercents: Array(7).fill(0), laggerPercents: [0, 0, 0] };
    const outcome = run(crossroads(legs, twoPhase, { streets: { behaviour }, period: { seconds: 7200 } }));
    expect(served(outcome, [1, NORTH])).toBeGreaterThanOrEqual(7);
  });
});

describe('a movement that is no longer served', () => {
  const approach = { flow: 700, shares: { left: 40, through: 60 }, leftPocket: { lanes: 1, length: 200 } };
  const plan = (movements, more = []) => ({
    kind: 'actuated',
    node: 1,
    phases: [
      phase(2, WEST, movements),
      phase(6, EAST, ['through']),
      phase(4, SOUTH, ['through']),
      phase(8, NORTH, ['through']),
      ...more,
    ],
  });
  const banned = signal(1, LEGS, [
    [27, 'throughAndRight', 'green', 'red', 'red'],
    [3, 'amber', 'amber', 'red', 'red'],
    [30, 'red', 'red', 'green', 'green'],
  ]);
  const thenRelieved = (controls) => [
    { seconds: 600, controls, turns: [{ ...link(WEST, 1), shares: { through: 100 } }] },
    { seconds: 600, entries: [{ ...link(8000 + WEST, WEST), vehiclesPerHour: 0 }] },
  ];

  it.each([
    ['pretimed', twoPhase, banned],
    ['actuated', plan(['left', 'through']), plan(['through'])],
  ])('sends those who had chosen it another way, and says so: %s', (_, before, after) => {
    const outcome = run(
      crossroads({ [WEST]: approach }, before, { period: { seconds: 600 }, later: thenRelieved([after]) }),
    );
    expect(missed(outcome, 'served').length).toBeGreaterThan(0);
    expect(outcome.results.streetLink([WEST, 1]).TurnsMissed).toBe(
      outcome.notices.filter(({ kind, warmingUp }) => kind === 'missedTurn' && !warmingUp).length,
    );
    expect(outcome.simulation.frame().vehicles.count).toBe(0);
    expect(outcome.simulation.standstills()).toEqual([]);
  });

  it('is not counted on for the sake of one last green of the old plan, and a bus gives it up too', () => {
    const lagging = signal(1, LEGS, [
      [40, 'throughAndRight', 'green', 'green', 'green'],
      [8, 'leftArrow', 'red', 'red', 'red'],
      [22, 'red', 'red', 'red', 'red'],
    ]);
    const transit = { routes: [{ id: 1, nodes: [8000 + WEST, WEST, 1, NORTH, 8000 + NORTH], stations: [] }] };
    const period = { seconds: 600, busHeadways: [{ route: 1, seconds: 60 }] };
    const later = thenRelieved([banned]);
    later[0].busHeadways = [{ route: 1, seconds: 9000 }];
    const { simulation } = run(crossroads({ [WEST]: approach }, lagging, { transit, period, later }));
    expect(simulation.standstills()).toEqual([]);
    expect(simulation.frame().vehicles.count).toBe(0);
  });

  it('is given up after a standstill if its phase is never called', () => {
    const never = plan(['through'], [phase(1, WEST, ['left'], { recall: 'none' })]);
    const outcome = run(crossroads({ [WEST]: approach }, never, { period: { seconds: 900 }, later: thenRelieved([]) }));
    expect(outcome.simulation.standstills()[0]).toMatchObject({ cause: 'green', isOver: true });
    expect(outcome.simulation.frame().vehicles.count).toBe(0);
  });

  it('is given up for a right turn on red if nothing on its link is ever called', () => {
    const never = {
      ...plan(['through']),
      phases: [phase(2, SOUTH, ['through']), phase(4, WEST, ['left', 'through', 'right'], { recall: 'none' })],
    };
    const outcome = run(crossroads({ [WEST]: approach }, never, { period: { seconds: 900 }, later: thenRelieved([]) }));
    expect(outcome.simulation.standstills()[0]).toMatchObject({ cause: 'green', isOver: true });
    expect(outcome.simulation.frame().vehicles.count).toBe(0);
  });
});

describe('a stream with no gaps', () => {
  const road = { freeFlowMph: 45, length: 1500 };
  const even = { behaviour: { freeFlowPercents: ten(100) } };

  it.each([100, 700, 1400])('lets a bus out of a bay %i ft from the line within half a minute', (setback) => {
    const input = (flow) =>
      street(flow, [road], {
        streets: even,
        transit: {
          stations: [{ id: 70, ...link(1, 2), setback, bay: true }],
          routes: [{ id: 1, nodes: [8001, 1, 2, 8002], stations: [70] }],
        },
        period: { busDwells: [{ station: 70, meanSeconds: 15 }], busHeadways: [{ route: 1, seconds: 180 }] },
      });
    const [alone, inStream] = [0, 1500].map((flow) => run(input(flow)).results.busRoute(0));
    expect(inStream.Trips).toBeGreaterThanOrEqual(9);
    expect(inStream.TravelTime - alone.TravelTime).toBeLessThan(30);
  });

  it('lets all the cars of a driveway out', () => {
    const sources = [{ ...link(1, 2), flow: [{ atSeconds: 0, value: 120 }] }];
    expectWithin(
      served(run(street(1500, [road], { streets: even, period: { sources } })), [1, 2]),
      (1500 + 120) / 2,
      2,
    );
  });

  it('lets a driver out from behind a parked car', () => {
    const longEvents = [{ ...link(1, 2), lane: 1, startSeconds: 0, durationSeconds: 3000 }];
    const outcome = run(street(1600, [{ ...road, lanes: 2 }], { streets: { ...even, longEvents } }));
    expectWithin(served(outcome, [1, 2]), 800, 3);
    expect(outcome.simulation.standstills()).toEqual([]);
  });

  /** Node 2 is an entry's own, and the street from node 1 meets its traffic there. */
  const facingEntry = (approach, period) => ({
    streets: {
      links: [
        { ...link(8001, 1), receivers: { through: 2 } },
        { ...link(1, 2), length: 900, ...approach },
        { ...link(8002, 2), receivers: { through: 4 } },
        { ...link(2, 4), length: 500, receivers: { through: 8004 } },
      ],
    },
    periods: [
      {
        seconds: 1800,
        entries: [
          { ...link(8001, 1), vehiclesPerHour: 120 },
          { ...link(8002, 2), vehiclesPerHour: 1100 },
        ],
        ...period,
      },
    ],
  });

  it("does not hold a left turn for long at an entry's even headways", () => {
    const { results } = run(facingEntry({ receivers: { left: 8003 }, opposingNode: 8002 }));
    expectWithin(results.link([1, 2]).VehiclesDischarged, 60, 5);
    expect(results.link([1, 2]).SpeedAverage).toBeGreaterThan(20);
  });

  it('or a driver at a stop sign', () => {
    const controls = [{ ...signs('stop', [1]), node: 2 }];
    expectWithin(served(run(facingEntry({ receivers: { right: 4 } }, { controls })), [1, 2]), 60, 15);
  });
});

describe('unusual values hold the invariants', () => {
  const queue = (streets) =>
    run(street(900, [{ lanes: 2 }], { streets, period: { seconds: 900, controls: [streetSignal(2, 30, 40)] } }));

  it.each([
    ['a reaction time of 10 s', { behaviour: { laneChanging: { reactionSeconds: 10 } } }],
    ['vehicles of 3 ft', { vehicleTypes: [1, 5].map((id) => ({ id, length: 3 })) }],
  ])('with %s', (_, streets) => {
    expect(served(queue(streets), [1, 2])).toBeGreaterThan(60);
  });
});
