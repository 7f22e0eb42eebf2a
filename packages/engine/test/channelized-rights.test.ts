import {
  applyEdits,
  type ChannelizedRight,
  checkScenario,
  type NodeControlInput,
  type ScenarioInput,
} from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { arrivals, expectWithin, link, mean, run, sightings } from './running.js';
import {
  crossroads,
  EAST,
  type Leg,
  LEGS,
  NORTH,
  randomArrivals,
  signal,
  signs,
  SOUTH,
  twoPhase,
  WEST,
} from './street-builders.js';

/** The turn is from the south, into the traffic from the west. */
function junction(
  channelizedRight: ChannelizedRight | undefined,
  control: NodeControlInput,
  south: Leg,
  west: Leg = {},
): ScenarioInput {
  const own = { shares: { right: 1 }, rightTurnOnRed: false, channelizedRight, ...south };
  return crossroads({ [SOUTH]: own, [WEST]: west }, control, { run: randomArrivals, period: { seconds: 900 } });
}

const mainStreetOnly = signal(1, LEGS, [
  [50, 'green', 'green', 'red', 'red'],
  [10, 'green', 'green', 'red', 'red'],
]);
const right = (input: ScenarioInput) => run(input).results.streetMovement([SOUTH, 1], 'right');
const messagesOf = (input: ScenarioInput): string[] =>
  checkScenario(input).diagnostics.map(({ code, message }) => `${code} ${message}`);

function withAddedLane(input: ScenarioInput): ScenarioInput {
  input.streets!.links!.find(({ upNode, downNode }) => upNode === 1 && downNode === EAST)!.lanes = 2;
  return input;
}

describe('the control of a channel', () => {
  test.each([
    ['free', 0],
    ['yield', 0],
    ['stop', 100],
  ] as const)('%s passes a red by, and on an empty road stops %i in a hundred', (control, stopped) => {
    const input = junction({ control }, mainStreetOnly, { flow: 300 });
    const { Volume, StoppedVehiclesPercent } = right(input);
    expectWithin(Volume, 300, 10);
    expect(StoppedVehiclesPercent).toBe(stopped);
    expect(messagesOf(input).filter((text) => text.startsWith('9307'))).toEqual([]);
  });

  test('signal waits for its green', () => {
    // Half of the arrivals meet a red of 30 s, and wait for half of it.
    expect(right(junction({ control: 'signal' }, twoPhase, { flow: 200 })).DelayStopPerVehicle).toBeGreaterThan(7);
  });

  test("yield has the manual's capacity against the lane that it joins", () => {
    const input = junction({}, mainStreetOnly, { flow: 1500 }, { flow: 600 });
    input.run = { driving: 'hcm' };
    input.periods[0].seconds = 3600;
    // 5.0 s and 2.6 s: those of a minor right, less what a yield sign saves.
    const capacity = (600 * Math.exp((-600 * 5) / 3600)) / (1 - Math.exp((-600 * 2.6) / 3600));
    expectWithin(right(input).Volume, capacity, 15);
  });

  test('yield takes no turn at an all-way stop', () => {
    expect(right(junction({}, signs('stop', LEGS), { flow: 200 })).StoppedVehiclesPercent).toBe(0);
  });

  test('it holds on an entry link too', () => {
    const input = junction(undefined, mainStreetOnly, {});
    const links = input.streets!.links!.filter(({ upNode }) => upNode !== SOUTH && upNode !== 8000 + SOUTH);
    links.push({ ...link(8009, 1), receivers: { right: EAST }, rightTurnOnRed: false, channelizedRight: {} });
    const control = { ...mainStreetOnly, approaches: [WEST, EAST, 8009, NORTH] } as NodeControlInput;
    const turns = input.periods[0].turns!.filter(({ upNode }) => upNode !== SOUTH);
    const period = { seconds: 900, turns, controls: [control], entries: [{ ...link(8009, 1), vehiclesPerHour: 400 }] };
    for (const each of links) if (each.opposingNode === SOUTH) delete each.opposingNode;
    expectWithin(run({ streets: { links }, periods: [period] }).results.entry([8009, 1]).Volume, 400, 5);
  });
});

test.each([
  [50, 15],
  [150, 26],
])('a radius of %i ft is driven at %i mph', (radius, mph) => {
  const input = junction({ control: 'free', radius }, mainStreetOnly, { flow: 100, freeFlowMph: 40 });
  const last = new Map(
    sightings(input, [SOUTH, 1])
      .filter(({ position }) => position > 820)
      .map(({ id, speed }) => [id, speed]),
  );
  expectWithin((mean([...last.values()]) * 3600) / 5280, mph, 12);
});

test('the turn passes a short queue at the red, but not one that reaches beyond its mouth', () => {
  const stoppedBeside = (through: number): number =>
    right(junction({}, twoPhase, { flow: through + 60, shares: { through, right: 60 } })).StoppedVehiclesPercent;
  // The channel opens 75 ft back, so it takes four cars to shut it.
  expect(stoppedBeside(60)).toBeLessThan(10);
  expect(stoppedBeside(1200)).toBeGreaterThan(80);
});

test('an added lane is fed by the turn alone, and neither stream gives way', () => {
  const input = withAddedLane(
    junction({ control: 'free', addedLanes: 1 }, mainStreetOnly, { flow: 900 }, { flow: 1400 }),
  );
  const { results } = run(input);
  for (const from of [SOUTH, WEST]) expect(results.streetLink([from, 1]).StoppedVehiclesPercent).toBe(0);
  const inCurbLane = arrivals(input, [1, EAST]).filter(({ lane }) => lane === 1);
  expectWithin(inCurbLane.length, results.streetLink([SOUTH, 1]).Trips, 2);
});

describe('input', () => {
  test('a lane that only turns right is the channel, and needs no pocket', () => {
    const lanes = [{ movements: ['right' as const] }, {}];
    const pocketOf = (own: Leg) =>
      checkScenario(junction({}, twoPhase, own)).scenario!.streets.links.find(
        ({ channelizedRight }) => channelizedRight,
      )!.rightPocket;
    expect(pocketOf({ lanes })).toBeUndefined();
    expect(pocketOf({})).toEqual({ lanes: 1, length: 75 });
  });

  test.each([
    [{ addedLanes: 1 }, {}, /^9601 .*\(1,3\), which has only 1 lane and takes other traffic/],
    [{}, { receivers: { through: NORTH }, shares: { through: 1 } }, /^9205 .*has no right turn/],
    [{ radius: 100 }, { rightPocket: { lanes: 1, length: 60 } }, /^9206 .*is 60 ft long/],
    [{ radius: 300 }, { length: 200 }, /^9206 .*reaches 300 ft/],
  ])('%j with %j is refused', (channel, own, message) => {
    expect(messagesOf(junction(channel, twoPhase, own))).toContainEqual(expect.stringMatching(message));
  });

  test('it goes with the link that it led to', () => {
    const input = junction({}, twoPhase, { shares: { through: 1 } }, { shares: { left: 1 } });
    const { scenario } = applyEdits(input, [{ kind: 'removeLink', link: link(1, EAST) }]);
    expect(scenario!.streets.links.filter(({ channelizedRight }) => channelizedRight)).toEqual([]);
  });
});
