import {
  applyEdits,
  checkScenario,
  type Median,
  type ScenarioInput,
  type SourceSink,
  scenarioToTrf,
} from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { randomArterial } from './random-arterial.js';
import { expectWithin, link, type Outcome, run, sightings, vehiclesOn } from './running.js';
import {
  crossroads,
  EAST,
  LEGS,
  NORTH,
  randomArrivals,
  signal,
  signs,
  SOUTH,
  street,
  WEST,
} from './street-builders.js';

const MEDIAN_LANE = 9;
const TURN_LANE: Median = { kind: 'twoWayLeftTurnLane', nodes: [1, 2] };
const [EASTBOUND, WESTBOUND] = [[1, 2] as const, [2, 1] as const];

const driveway = (value: number, own: Partial<SourceSink> = {}): SourceSink => ({
  ...link(1, 2),
  side: 'left',
  flow: [{ atSeconds: 0, value }],
  ...own,
});

/** A block of 800 ft between nodes 1 and 2, one lane each way. Each end has a street to turn left into. */
function block(flows: [number, number], sources: SourceSink[], medians?: Median[], lefts = [0, 0]): ScenarioInput {
  const road = { length: 800, freeFlowMph: 30 };
  const links = [
    [1, 2],
    [2, 1],
  ].flatMap(([from, to]) => [
    { ...link(8000 + from, 10 + from), receivers: { through: from } },
    { ...link(10 + from, from), ...road, receivers: { through: to } },
    { ...link(from, to), ...road, receivers: { through: 10 + to, left: 8020 + to }, opposingNode: 10 + to },
    { ...link(to, 10 + to), ...road, receivers: { through: 8000 + to } },
  ]);
  const entries = flows.map((vehiclesPerHour, i) => ({ ...link(8001 + i, 11 + i), vehiclesPerHour }));
  const turns = lefts.map((left, i) => ({ ...link(1 + i, 2 - i), shares: { left, through: 100 - left } }));
  return { run: randomArrivals, streets: { links, medians }, periods: [{ seconds: 1200, entries, turns, sources }] };
}

/** Ends all demand after the first period, and runs on. */
function relieved(input: ScenarioInput, seconds: number): Outcome {
  const [{ entries = [], sources = [] }] = input.periods;
  const none = {
    seconds,
    entries: entries.map((each) => ({ ...each, vehiclesPerHour: 0 })),
    sources: sources.map((each) => ({ ...each, flow: [{ atSeconds: input.periods[0].seconds!, value: 0 }] })),
  };
  return run({ ...input, periods: [input.periods[0], none] });
}

const messagesOf = (input: ScenarioInput): string[] =>
  checkScenario(input).diagnostics.map(({ code, message }) => `${code} ${message}`);

describe('a driveway', () => {
  test.each(['left', 'right'] as const)('on the %s adds and takes its flow at its own position', (side) => {
    const sources = [driveway(120, { side, position: 600 }), driveway(-180, { side, position: 300 })];
    const input = { ...block([500, 300], sources), run: {} };
    const { results } = run(input);
    expectWithin(results.driveway(0).Volume, 120, 5);
    expectWithin(results.driveway(1).Volume, 180, 5);
    expectWithin(results.streetLink(EASTBOUND).Volume, 500 + 120 - 180, 3);
    const firstSeen = new Map(
      sightings(input, EASTBOUND)
        .filter(({ time }) => time > 0)
        .reverse()
        .map((seen) => [seen.id, seen]),
    );
    const sourced = [...firstSeen.values()].filter(({ position, time }) => time > 1 && position > 100);
    expect(new Set(sourced.map(({ position }) => position))).toEqual(new Set([600]));
  });

  test.each([
    ['at a driveway', driveway(900)],
    ["at CORSIM's source", { ...driveway(3000), side: undefined }],
  ])('those who wait %s count in the network as those at an entry do, until they have gone', (_, source) => {
    const [busy, after] = relieved(block([900, 900], [source]), 9000).periods.map((each) => each.network());
    expectWithin(busy.Demand, 1800 + source.flow[0].value, 2);
    expect(busy.VehiclesWaiting).toBeGreaterThan(100);
    // A queue that grows steadily is on average at least half of its last length.
    expect(busy.WaitingTimeTotal).toBeGreaterThan((0.45 * busy.VehiclesWaiting) / 3);
    expect(after.VehiclesWaiting).toBe(0);
  });

  test('on the left of a one-way street uses the left lane, and crosses nothing', () => {
    const input = street(600, [{ lanes: 3 }], {
      period: { seconds: 600, sources: [driveway(-200, { position: 900 })] },
    });
    const last = new Map(sightings(input, [1, 2]).map((seen) => [seen.id, seen]));
    const turned = [...last.values()].filter(({ position, time }) => position < 1000 && time < 595);
    expectWithin(turned.length, 200 / 6, 10);
    // They are last seen a second before the turn, braking from 44 ft/s to 13.
    expect(turned.filter(({ lane, speed }) => lane !== 3 || speed < 13 || speed > 35)).toEqual([]);
  });

  test('just past a node still gets its vehicles', () => {
    const { results } = run({ ...block([600, 0], [driveway(-120, { side: 'right', position: 30 })]), run: {} });
    expectWithin(results.driveway(0).Volume, 120, 5);
  });

  test('a left turn into it blocks the lane, unless there is a turn lane to wait in', () => {
    const [without, withLane] = [undefined, [TURN_LANE]].map(
      (medians) => run(block([600, 900], [driveway(-120)], medians)).results,
    );
    expect(without.driveway(0).LaneBlockedPercent).toBeGreaterThan(5);
    expect(without.streetLink(EASTBOUND).StoppedVehiclesPercent).toBeGreaterThan(0);
    expect(withLane.driveway(0).LaneBlockedPercent).toBe(0);
    expect(withLane.streetLink(EASTBOUND).StoppedVehiclesPercent).toBe(0);
    expect(withLane.driveway(0).WaitingTimePerVehicle).toBeGreaterThan(1);
  });

  test('a later period changes the flow of the driveway at the same place', () => {
    const input = { ...block([300, 300], [driveway(180)]), run: {} };
    input.periods.push({
      seconds: 1200,
      sources: [driveway(0, { position: 400, flow: [{ atSeconds: 1200, value: -90 }] })],
    });
    const [, second] = run(input).periods;
    expect(second.description.driveways).toHaveLength(1);
    expectWithin(second.driveway(0).VehiclesIn, 30, 10);
    expect(second.driveway(0).VehiclesOut).toBeLessThanOrEqual(1);
  });

  test('the frames and the totals agree on who waits, comes out and turns in', () => {
    const seen = { waiting: 0, cameOut: 0, wentIn: 0, onLink: 0 };
    const { results } = run(
      block([700, 700], [driveway(400), driveway(-100, { position: 200 })], [TURN_LANE]),
      (view) => {
        if (view.time <= 0) return;
        const [out, into] = view.frame().driveways!;
        seen.waiting = out.waiting;
        seen.cameOut += Number(out.cameOut > 0);
        seen.wentIn += Number(into.wentIn > 0);
        seen.onLink = vehiclesOn(view, EASTBOUND).length;
      },
    );
    const [out, into] = [results.driveway(0), results.driveway(1)];
    expect(out.VehiclesWaiting).toBeGreaterThan(0);
    expect(seen).toEqual({
      waiting: out.VehiclesWaiting,
      cameOut: out.VehiclesOut,
      wentIn: into.VehiclesIn,
      onLink: results.streetLink(EASTBOUND).ContentCurrent,
    });
  });

  test.each([undefined, [TURN_LANE]])('left turns that face each other never lock the street (%j)', (medians) => {
    const sources = [
      driveway(-500, { position: 450 }),
      driveway(-500, { ...link(2, 1), position: 450 }),
      driveway(200, { position: 300 }),
    ];
    const { simulation, periods } = relieved(block([1500, 1500], sources, medians && [medians].flat(), [20, 20]), 2400);
    expect(periods[1].all('streetLink').filter(({ values }) => values.ContentCurrent > 0)).toEqual([]);
    expect(periods[1].driveway(2).VehiclesWaiting).toBe(0);
    expect(simulation.standstills()).toEqual([]);
  });
});

describe('a two-way left-turn lane', () => {
  /** Left turns at both ends wait at a red arrow for the whole run. The queues of the turn lane, in feet from each end. */
  function queues(lefts: number[]): number[] {
    const input = block([900, 900], [], [TURN_LANE], lefts);
    const held = (node: number) =>
      signal(
        node,
        [3 - node, 10 + node],
        [
          [400, 'throughAndRight', 'green'],
          [20, 'leftArrow', 'red'],
        ],
      );
    Object.assign(input.periods[0], { seconds: 270, controls: [held(1), held(2)] });
    input.run = { warmUp: { mode: 'none' }, intervalSeconds: 30 };
    return [EASTBOUND, WESTBOUND].map((pair) => {
      const stored = sightings(input, pair).filter(({ time, lane }) => time === 270 && lane === 7);
      return 800 - Math.min(800, ...stored.map(({ position, length }) => position - length));
    });
  }

  test('one direction can store in nearly all of it', () => {
    expect(queues([80, 0])[0]).toBeGreaterThan(650);
  });

  test('two directions share its room, and never take the same place', () => {
    const [east, west] = queues([80, 40]);
    expect(east).toBeGreaterThan(west);
    expect(west).toBeGreaterThan(150);
    expect(east + west).toBeGreaterThan(680);
    // The first 24 ft of a link are in its node.
    expect(east + west).toBeLessThanOrEqual(776);
  });

  test('nobody drives along it from far back', () => {
    const inLane = sightings(block([300, 0], [], [TURN_LANE], [30, 0]), EASTBOUND).filter(({ lane }) => lane === 7);
    expect(inLane.length).toBeGreaterThan(0);
    expect(Math.min(...inLane.map(({ position }) => position))).toBeGreaterThan(550);
  });
});

describe('a left turn from a stop sign', () => {
  function side(medians: Omit<Median, 'nodes'> | undefined, flow = 600): ScenarioInput {
    const legs = { [WEST]: { flow: 700 }, [EAST]: { flow: 700 }, [SOUTH]: { flow, shares: { left: 1 } } };
    const streets = { medians: medians && [{ ...medians, nodes: [WEST, 1, EAST] }] };
    return crossroads(legs, signs('stop', [SOUTH, NORTH]), { run: { driving: 'hcm' }, streets });
  }
  const lefts = (input: ScenarioInput): number => run(input).results.streetLink([SOUTH, 1]).Trips;

  test.each([1, 2, 3])('waits in a median that stores %i, and no more do', (storage) => {
    const counts = new Set<number>();
    const { results } = run(side({ width: 60, storage }), (view) =>
      counts.add(vehiclesOn(view, [1, WEST]).filter(({ lane }) => lane === MEDIAN_LANE).length),
    );
    expect(Math.max(...counts)).toBe(storage);
    expect(Math.abs(results.median(0).TwoStageTurns - results.streetLink([SOUTH, 1]).Trips)).toBeLessThanOrEqual(
      storage,
    );
  });

  test('is made in one stage where the median is too narrow to wait in', () => {
    expect(lefts(side({ width: 16 }))).toBe(lefts(side(undefined)));
    expect(lefts(side({}))).toBeGreaterThan(1.5 * lefts(side(undefined)));
  });

  test("has its wait in the median counted in the side street's control delay", () => {
    const input = side({}, 60);
    input.periods[0].entries!.find(({ downNode }) => downNode === WEST)!.vehiclesPerHour = 0;
    const busy = run(input).results;
    input.periods[0].entries!.find(({ downNode }) => downNode === EAST)!.vehiclesPerHour = 0;
    const delayOf = (results: Outcome['results']): number => results.streetLink([SOUTH, 1]).DelayControlPerVehicle;
    const wait = busy.median(0).WaitingTimePerVehicle;
    expect(wait).toBeGreaterThan(3);
    expect(delayOf(busy) - delayOf(run(input).results)).toBeGreaterThan(0.8 * wait);
  });

  test('goes back to one stage when a signal takes the place of the sign', () => {
    const input = side({}, 200);
    const plan = signal(1, LEGS, [
      [30, 'green', 'green', 'red', 'red'],
      [30, 'red', 'red', 'green', 'green'],
    ]);
    input.periods.push({ seconds: 600, controls: [plan] });
    const [, second] = run(input).periods;
    expect(second.median(0).TwoStageTurns).toBeLessThanOrEqual(1);
    expect(second.streetLink([SOUTH, 1]).Trips).toBeGreaterThan(25);
  });

  test('is made in two stages from an entry link too', () => {
    const input = block([500, 500], [], [TURN_LANE]);
    input.streets!.links!.push({ ...link(8009, 1), receivers: { left: 2 } });
    input.periods[0].entries!.push({ ...link(8009, 1), vehiclesPerHour: 120 });
    input.periods[0].controls = [signs('stop', [8009])];
    expectWithin(run(input).results.median(0).TwoStageTurns, 40, 8);
  });
});

// 22 has a turn that rolls over its line into a queue, 65 two driveways that ask for one place at the same moment, and
// 282 a ring of U-turns whose last room is kept for a driver in the median.
test.each([1, 2, 3, 22, 65, 282])(
  'random arterial %i keeps the invariants when overloaded, and then empties',
  (seed) => {
    const [, relieved] = run(randomArterial(seed)).periods;
    expect(relieved.all('streetLink').filter(({ values }) => values.ContentCurrent > 0)).toEqual([]);
    expect(relieved.all('driveway').filter(({ values }) => values.VehiclesWaiting > 0)).toEqual([]);
  },
);

describe('input', () => {
  test.each<[SourceSink[], Median[], RegExp]>([
    [[], [{ nodes: [1, 12] }], /^9602 A median runs between nodes 1 and 12, but the street there has no link \(1,12\)/],
    [[], [{ ...TURN_LANE, nodes: [8001, 11] }], /^9602 A two-way left-turn lane .* is an entry/],
    [[], [TURN_LANE, { nodes: [2, 1] }], /^9201 .*between nodes 2 and 1/],
    [[], [{ ...TURN_LANE, width: 14 }], /^9112 .*"width" is ignored/],
    [[driveway(50, { position: 790 })], [], /^9206 A driveway is 790 ft along link \(1,2\)/],
    [[driveway(50), driveway(-50, { position: 400 })], [], /^9201 The driveway 400 ft along the left of link \(1,2\)/],
  ])('%j and %j are reported', (sources, medians, message) => {
    expect(messagesOf(block([100, 100], sources, medians))).toContainEqual(expect.stringMatching(message));
  });

  test('a median is broken where a link is removed', () => {
    const input = block([0, 100], [driveway(50)], [{ nodes: [11, 1, 2, 12] }]);
    input.streets!.links![1].receivers = { through: 2, right: 8021 };
    input.periods[0].turns!.push({ ...link(11, 1), shares: { right: 1 } });
    const { scenario } = applyEdits(input, [{ kind: 'removeLink', link: link(1, 2) }]);
    expect(scenario!.streets.medians).toEqual([{ nodes: [11, 1] }, { nodes: [2, 12] }]);
    expect(scenario!.periods[0].sources).toEqual([]);
  });

  test('a .trf file refuses each by name', () => {
    const input = block([100, 100], [driveway(50, { position: 300 })], [TURN_LANE]);
    Object.assign(input.streets!.links![2], {
      receivers: { through: 12, left: 8022, right: 8032 },
      channelizedRight: {},
    });
    const messages = scenarioToTrf(checkScenario(input).scenario!).diagnostics.map(({ message }) => message);
    for (const name of [
      'two-way left-turn lanes',
      'channelized right turn',
      'side of a source',
      'position of a source',
    ])
      expect(messages).toContainEqual(expect.stringContaining(name));
  });
});
