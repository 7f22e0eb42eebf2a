import { checkScenario, type ScenarioInput } from '@corsim/scenario';
import { expect, test } from 'vitest';
import { street, tollRoad, weighedRoad } from './plaza-builders.js';
import { fixedPhase, fixedTime, ROUTES, withBuses } from './priority-builders.js';
import { link } from './running.js';
import { EAST, NORTH, SOUTH, twoPhase, WEST } from './street-builders.js';

const findings = (input: ScenarioInput, code: number) => {
  const { diagnostics } = checkScenario(input);
  expect(diagnostics.filter((each) => each.severity === 'error' && each.code !== code)).toEqual([]);
  return diagnostics.filter((each) => each.code === code).map(({ message, remedy }) => `${message} ${remedy}`);
};

/** A queue jump from the west, in ring 1, beside a phase of ring 2 for one movement of the same approach. */
function jumpBeside(lane: number, movement: string, route: object = {}): ScenarioInput {
  const phases = [
    { id: 1, serves: [], minGreen: 4, maxGreen: 6, queueJump: { upNode: WEST, lane } },
    fixedPhase(5, WEST, { serves: [{ upNode: WEST, movements: [movement] }] }),
    ...fixedTime().phases,
  ];
  const rings = [
    [[1], [2, 4]],
    [[5], [6, 8]],
  ];
  const input = withBuses(fixedTime({ coordination: undefined, phases, rings }), {
    transit: { routes: [{ ...ROUTES[0], ...route }] },
  });
  const pocket = { lanes: 1, length: 200 };
  const approach = input.streets.links.find(({ upNode, downNode }) => upNode === WEST && downNode === 1);
  Object.assign(approach, { lanes: 2, leftPocket: pocket, rightPocket: pocket });
  return input;
}

const turningTo = (leg: number) => ({ nodes: [8000 + WEST, WEST, 1, leg, 8000 + leg] });

test.each([
  ['straight on from the right pocket', 'left', 0, 6, {}],
  ['straight on from lane 1', 'left', 0, 1, {}],
  ['straight on from lane 1', 'right', 0, 1, {}],
  ['left from the left pocket', 'through', 0, 7, turningTo(NORTH)],
  ['left from lane 1', 'through', 1, 1, turningTo(NORTH)],
  ['right from lane 2', 'through', 1, 2, turningTo(SOUTH)],
  ['straight on from a median track', 'left', 1, 1, { rail: { track: 'median' } }],
])('a jump %s and the %s movement beside it cross %i times', (_, movement, count, lane, route) =>
  expect(findings(jumpBeside(lane, movement, route), 9308)).toHaveLength(count),
);

function crossingAt(feetToLine: number, signal): ScenarioInput {
  const input = withBuses(signal);
  const { length } = input.streets.links.find(({ upNode, downNode }) => upNode === SOUTH && downNode === 1);
  const crossings = [{ id: 1, ...link(SOUTH, 1), position: length - feetToLine - 20, closures: [{ headway: 600 }] }];
  return { ...input, streets: { ...input.streets, crossings } };
}

test('a crossing close before a signal should preempt it', () => {
  expect(findings(crossingAt(130, fixedTime()), 9544)).toEqual([
    expect.stringMatching(/130 ft before the signal at node 1/),
  ]);
  expect(findings(crossingAt(130, twoPhase), 9544)).toEqual([expect.stringMatching(/as an actuated signal/)]);
  expect(findings(crossingAt(130, fixedTime({ preemptions: [{ crossing: 1 }] })), 9544)).toEqual([]);
  expect(findings(crossingAt(500, fixedTime()), 9544)).toEqual([]);
});

test('a preemption at the wrong signal is told which signal its crossing is beside', () => {
  const signalAt = (node: number, rest = {}) => ({
    kind: 'actuated',
    node,
    phases: [fixedPhase(2, node - 1, { serves: [{ upNode: node - 1, movements: ['through'] }] })],
    ...rest,
  });
  const input = street(300, 1, {});
  input.streets.crossings = [{ id: 1, ...link(1, 2), closures: [{ headway: 600 }] }];
  input.periods[0].controls = [signalAt(2), signalAt(3, { preemptions: [{ crossing: 1 }] })];
  expect(findings(input, 9541)).toEqual([expect.stringMatching(/no leg of node 3.*beside the signal at node 2\./)]);
});

test('a station should be on a route', () => {
  const served = (stations: number[]) =>
    withBuses(fixedTime(), {
      transit: { routes: [{ ...ROUTES[0], stations }], stations: [{ id: 4, ...link(1, EAST), setback: 300 }] },
      period: { busDwells: [{ station: 4, meanSeconds: 20 }] },
    });
  expect(findings(served([]), 9312)).toEqual([expect.stringMatching(/^No route stops at station 4/)]);
  expect(findings(served([4]), 9312)).toEqual([]);
});

test('a weigh station should have trucks, in any period and of any fleet', () => {
  const countWith = (demand: object, rest = {}) => {
    const input = weighedRoad(500, {});
    const [first] = input.periods[0].entries;
    first.truckPercent = 0;
    input.periods.push({ seconds: 600, entries: [{ ...first, ...demand }] });
    return findings({ ...input, ...rest }, 9312).length;
  };
  expect(countWith({})).toBe(1);
  expect(countWith({ truckPercent: 5 })).toBe(0);
  expect(countWith({ fleets: [{ name: 'semi', percent: 5 }] }, { fleets: [{ name: 'semi', like: 'truck' }] })).toBe(0);
});

test('trucks that enter beyond a weigh station do not count', () => {
  const input = withBuses(fixedTime(), { legs: { [WEST]: { flow: 100 }, [EAST]: { flow: 100 } } });
  for (const entry of input.periods[0].entries) entry.truckPercent = entry.downNode === EAST ? 10 : 0;
  for (const each of input.streets.links) if (each.length) each.length = 3000;
  const countOn = (at: object) => findings({ ...input, weighStations: [at] }, 9312).length;
  expect([link(WEST, 1), link(1, WEST)].map(countOn)).toEqual([1, 0]);
});

test.each([
  ['crossings', /It belongs in streets\./],
  ['tollPlazas', /It belongs (at the top level or in periods\[\]|in periods\[\] or at the top level)\./],
  ['incidnets', /Did you mean "incidents"/],
  ['nonsense', /object\. The members here/],
])('freeways.%s is answered with %s', (member, remedy) => {
  const input = tollRoad(500, { booths: 2 });
  expect(findings({ ...input, freeways: { ...input.freeways, [member]: [] } }, 9009)).toEqual([
    expect.stringMatching(remedy),
  ]);
});
