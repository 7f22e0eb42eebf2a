import type { NodeControlInput, ScenarioInput } from '@corsim/trf';
import { resultsOf } from '@corsim/txd';
import { describe, expect, test } from 'vitest';
import { simulate } from '../src/index.js';
import { checked, expectWithin, link, mean, run, sum } from './running.js';
import {
  crossroads,
  EAST,
  type Leg,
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

const over = (leg: number, pedestriansPerHour: number, node = 1) => ({ node, leg, pedestriansPerHour });

type Crosswalks = ReturnType<typeof over>[];

const junction = (
  legs: Record<number, Leg>,
  control: NodeControlInput | undefined,
  crosswalks: Crosswalks,
  seconds = 900,
) => crossroads(legs, control, { period: { crosswalks, seconds } });

const seeded = (input: ScenarioInput, seed: number, driving: 'corsim' | 'hcm' = 'corsim'): ScenarioInput => ({
  ...input,
  run: { driving, seeds: { headway: seed, vehicle: 100 + seed, traffic: 200 + seed } },
});

const volumeOf = (input: ScenarioInput, from = WEST) => run(input).results.streetLink([from, 1]).Volume;

/** The manual's mean wait of those who arrive at random. */
const uniformDelay = (cycle: number, walk: number) => (cycle - walk) ** 2 / (2 * cycle);

const delaysOf = (input: ScenarioInput) =>
  run(input)
    .results.all('crosswalk')
    .map(({ values }) => values.DelayPerPedestrian);

/** Without the north leg. */
function tee(input: ScenarioInput): ScenarioInput {
  const isKept = ({ upNode, downNode }) => upNode !== NORTH && downNode !== NORTH;
  const links = input.streets.links.filter(isKept).map(({ opposingNode, receivers, ...rest }) => ({
    ...rest,
    ...(opposingNode !== undefined && opposingNode !== NORTH && { opposingNode }),
    receivers: Object.fromEntries(Object.entries(receivers).filter(([, node]) => node !== NORTH)),
  }));
  const [first] = input.periods;
  const turns = first.turns
    .filter(isKept)
    .map((each) => (each.upNode === SOUTH ? { ...each, shares: { left: 50, right: 50 } } : each));
  return { ...input, streets: { links }, periods: [{ ...first, entries: first.entries.filter(isKept), turns }] };
}

describe('pedestrian delay', () => {
  const uneven = signal(1, LEGS, [
    [50, 'green', 'green', 'red', 'red'],
    [3, 'amber', 'amber', 'red', 'red'],
    [2, 'red', 'red', 'red', 'red'],
    [30, 'red', 'red', 'green', 'green'],
    [5, 'red', 'red', 'amber', 'amber'],
  ]);

  test('at a pretimed signal is (C − g)² / 2C of the parallel green', () => {
    const { results } = run(junction({}, uneven, [over(SOUTH, 4000), over(WEST, 2000)], 7200));
    expectWithin(results.crosswalk(0).DelayPerPedestrian, uniformDelay(90, 50), 3);
    expectWithin(results.crosswalk(1).DelayPerPedestrian, uniformDelay(90, 30), 3);
    expectWithin(results.crosswalk(0).Pedestrians, 8000, 3);
    expectWithin(results.crosswalk(1).DelayTotal, (4000 * uniformDelay(90, 30)) / 60, 5);
  });

  test('follows a later plan that lists its approaches in another order', () => {
    const later = signal(
      1,
      [SOUTH, NORTH, WEST, EAST],
      [
        [15, 'red', 'red', 'green', 'green'],
        [45, 'green', 'green', 'red', 'red'],
      ],
    );
    const input = junction({}, twoPhase, [over(SOUTH, 4000)], 60);
    input.periods.push({ seconds: 3600, controls: [later] });
    expectWithin(run(input).periods[1].crosswalk(0).DelayPerPedestrian, uniformDelay(60, 15), 5);
  });

  test.each(['green', 'leftAndRightArrows'] as const)("at a T, the main street is crossed on the stem's %s", (stem) => {
    const plan = signal(
      1,
      [WEST, EAST, SOUTH],
      [
        [37, 'green', 'green', 'red'],
        [3, 'amber', 'amber', 'red'],
        [17, 'red', 'red', stem],
        [3, 'red', 'red', 'amber'],
      ],
    );
    const delays = delaysOf(tee(junction({}, plan, [over(WEST, 4000), over(EAST, 4000), over(SOUTH, 4000)], 3600)));
    [17, 17, 37].forEach((walk, place) => expectWithin(delays[place], uniformDelay(60, walk), 5));
  });

  test('nobody sets off against a left arrow', () => {
    const plan = signal(1, LEGS, [
      [17, 'green', 'leftArrow', 'red', 'red'],
      [20, 'green', 'green', 'red', 'red'],
      [23, 'red', 'red', 'green', 'green'],
    ]);
    const [south, north] = delaysOf(junction({}, plan, [over(SOUTH, 4000), over(NORTH, 4000)], 3600));
    expectWithin(south, uniformDelay(60, 20), 5);
    expectWithin(north, uniformDelay(60, 37), 5);
  });

  test('a long all-red is a pedestrian phase, which leaves the turns alone', () => {
    const plan = signal(1, LEGS, [
      [20, 'green', 'green', 'red', 'red'],
      [3, 'amber', 'amber', 'red', 'red'],
      [15, 'red', 'red', 'red', 'red'],
      [22, 'red', 'red', 'green', 'green'],
    ]);
    const legs = { [WEST]: { flow: 900, shares: { right: 100 }, rightTurnOnRed: false } };
    const { results } = run(junction(legs, plan, [over(SOUTH, 4000)], 1800));
    expectWithin(results.crosswalk(0).DelayPerPedestrian, uniformDelay(60, 15), 5);
    expect(results.streetLink([WEST, 1]).Volume).toBe(volumeOf(junction(legs, plan, [], 1800)));
  });

  test("in mid-block, they cross on the street's red", () => {
    const period = { controls: [streetSignal(2, 37, 20)], crosswalks: [over(3, 4000, 2)], seconds: 3600 };
    expectWithin(delaysOf(street(0, [{}, {}], { period }))[0], uniformDelay(60, 20), 5);
  });

  const actuated = (side: object): NodeControlInput => {
    const serves = (...upNodes: number[]) =>
      upNodes.map((upNode) => ({ upNode, movements: ['left', 'through', 'right'] }));
    const times = { yellow: 3, redClearance: 0 };
    return {
      kind: 'actuated',
      node: 1,
      approaches: LEGS,
      phases: [
        { id: 2, serves: serves(WEST, EAST), minGreen: 30, maxGreen: 30, recall: 'min', ...times },
        { id: 4, serves: serves(SOUTH, NORTH), minGreen: 24, maxGreen: 24, ...times, ...side },
      ],
    } as NodeControlInput;
  };

  test.each([
    ['walk', { pedestrians: { walk: 7, clearance: 10 } }, 7],
    ['green, if it has no walk', {}, 24],
  ])('at an actuated signal they call the parallel phase, and go on its %s', (_, side, walk) => {
    expectWithin(delaysOf(junction({}, actuated(side), [over(WEST, 4000)], 3600))[0], uniformDelay(60, walk), 5);
    expect(run(junction({}, actuated(side), [over(WEST, 0)])).results.phase(1).Greens).toBe(0);
  });

  test('those whom no stage serves are left waiting', () => {
    const period = { controls: [streetSignal(2, 50, 7)], crosswalks: [over(3, 3600, 2)], seconds: 900 };
    const { Pedestrians, PedestriansWaiting } = run(street(0, [{}, {}], { period })).results.crosswalk(0);
    expect(Pedestrians).toBe(0);
    expectWithin(PedestriansWaiting, 180 + 900, 10);
  });
});

describe('drivers', () => {
  const turning = { flow: 1000, shares: { right: 100 }, rightTurnOnRed: false };

  describe.each(['corsim', 'hcm'] as const)('with %s driving', (driving) => {
    const flowAgainst = (perHourOfGreen: number) => {
      // The more of the green that they take, the more the chance of their number matters.
      const seconds = 1800 + 6 * perHourOfGreen;
      const input = junction({ [WEST]: turning }, twoPhase, [over(SOUTH, (perHourOfGreen * 27) / 60)], seconds);
      const runOf = (seed: number) => resultsOf(simulate(checked(seeded(input, seed, driving))));
      return mean(Array.from({ length: 10 }, (_, seed) => runOf(seed + 1).streetLink([WEST, 1]).Volume));
    };

    test("a saturated right turn has the manual's factors", () => {
      const base = flowAgainst(0);
      for (const p of [500, 1000]) expectWithin(flowAgainst(p) / base, 1 - p / 2000, 4);
    });
  });

  test('a permitted left waits for the crosswalk that it turns into, and through traffic for none', () => {
    const flow = (shares: Leg['shares'], ...crosswalks: Crosswalks) =>
      volumeOf(junction({ [WEST]: { flow: 1000, shares } }, twoPhase, crosswalks));
    const free = flow({ left: 100 });
    expect(flow({ left: 100 }, over(NORTH, 450))).toBeLessThan(0.7 * free);
    expect(flow({ left: 100 }, over(SOUTH, 450))).toBe(free);
    expect(flow({ through: 100 }, ...LEGS.map((leg) => over(leg, 450)))).toBe(flow({ through: 100 }));
  });

  test('a right turn on red waits for the crosswalk of its own leg', () => {
    const flow = (rightTurnOnRed: boolean, ...crosswalks: Crosswalks) =>
      volumeOf(junction({ [WEST]: { ...turning, flow: 1800, rightTurnOnRed } }, twoPhase, crosswalks));
    const onGreen = flow(false);
    expect(flow(true, over(WEST, 1500)) - onGreen).toBeLessThan(0.6 * (flow(true) - onGreen));
  });

  test("a crosswalk's flow takes the place of the link's class, and only for the turn across it", () => {
    const flow = (pedestrians: Leg['pedestrians'], crosswalk: Crosswalks[0]) =>
      volumeOf(junction({ [WEST]: { ...turning, pedestrians } }, twoPhase, [crosswalk]));
    expect(flow('heavy', over(SOUTH, 100))).toBe(flow('none', over(SOUTH, 100)));
    for (const other of [over(SOUTH, 0), over(NORTH, 100)])
      expect(flow('heavy', other)).toBeLessThan(0.9 * flow('none', other));
  });

  test('give way without a signal, on an entry link too, and pedestrians do not wait', () => {
    for (const crosswalk of [over(8001, 1500, 1), over(3, 1500, 2)]) {
      const { results } = run(street(1600, [{}, {}], { period: { crosswalks: [crosswalk], seconds: 900 } }));
      expect(results.streetLink([2, 3]).Volume).toBeLessThan(1300);
      expect(results.crosswalk(0).DelayTotal).toBe(0);
      expectWithin(results.crosswalk(0).Volume, 1500, 15);
    }
  });

  test.each([
    ['a signal', twoPhase],
    ['stop signs', signs('stop', [SOUTH, NORTH])],
    ['an all-way stop', signs('stop', LEGS)],
  ])('at %s are never shut out by a crowd, and their queues clear when it has gone', (_, control) => {
    const leg = { flow: 200, shares: { left: 20, through: 40, right: 40 } };
    const crowd = (perHour: number) => LEGS.map((each) => over(each, perHour));
    const input = junction(Object.fromEntries(LEGS.map((each) => [each, leg])), control, crowd(8000), 1200);
    const entries = LEGS.map((each) => ({ ...link(8000 + each, each), vehiclesPerHour: 0 }));
    input.periods.push({ seconds: 1200, crosswalks: crowd(50), entries });
    const { periods } = run(input);
    const held = (period: number) => sum(LEGS.map((each) => periods[period].streetLink([each, 1]).ContentCurrent));
    for (const each of LEGS) expect(periods[0].streetLink([each, 1]).Trips).toBeGreaterThanOrEqual(10);
    expect(held(0)).toBeGreaterThan(20);
    expect(held(1)).toBe(0);
  });
});

test('a flow holds until a later period restates it', () => {
  const input = junction({}, twoPhase, [over(SOUTH, 3600), over(WEST, 3600)]);
  input.periods.push({ seconds: 900, crosswalks: [over(WEST, 0), over(EAST, 7200)] });
  const volumes = run(input).periods.map((period) => period.all('crosswalk').map(({ values }) => values.Volume / 3600));
  expect(volumes.map((each) => each.map(Math.round))).toEqual([
    [1, 1, 0],
    [1, 0, 2],
  ]);
});
