import { type ActuatedSignalInput, applyEdits, checkScenario, type ScenarioInput } from '@corsim/scenario';
import { scenarioToTrf } from '@corsim/trf';
import { expect, test } from 'vitest';
import { fixedPhase, fixedTime, ROUTES, withBuses } from './priority-builders.js';
import { checked, link } from './running.js';
import { EAST, NORTH, SOUTH, twoPhase, WEST } from './street-builders.js';

/** With route 1, a fleet that never comes and, if it preempts, a crossing on the south leg. */
function caseOf(signal: Partial<ActuatedSignalInput>): ScenarioInput {
  const input = withBuses(fixedTime(signal), {
    legs: Object.fromEntries([WEST, EAST, SOUTH, NORTH].map((leg) => [leg, { flow: 100 }])),
  });
  const crossings = [{ id: 1, ...link(SOUTH, 1), position: 780, advanceSeconds: 15, closures: [{ headway: 600 }] }];
  const preempts = signal.preemptions?.some(({ crossing }) => crossing);
  return { ...input, fleets: [{ name: 'fire' }], streets: { ...input.streets, ...(preempts && { crossings }) } };
}

const withJump = (queueJump: object, id = 1): Partial<ActuatedSignalInput> => ({
  coordination: undefined,
  phases: [
    { id, serves: [], minGreen: 4, maxGreen: 6, queueJump: { upNode: WEST, ...queueJump } },
    ...fixedTime().phases,
  ],
});
const rigid = fixedTime().phases.map((phase) => ({ ...phase, minGreen: 40 }));

test.each<Partial<ActuatedSignalInput>>([
  { priority: {} },
  { preemptions: [{ crossing: 1 }, { routes: [1] }] },
  withJump({}),
])('the short form is enough, and draws no warning (%#)', (signal) =>
  expect(checkScenario(caseOf(signal)).diagnostics).toEqual([]),
);

test.each<[string, RegExp, Partial<ActuatedSignalInput>]>([
  ['priority.routes[0].route', /no transit route 5/, { priority: { routes: [{ route: 5 }] } }],
  ['priority.routes[0].phase', /no phase 3/, { priority: { routes: [{ route: 1, phase: 3 }] } }],
  ['priority.routes[0].phase', /does not serve its movement/, { priority: { routes: [{ route: 1, phase: 4 }] } }],
  ['priority.checkOut', /checks in 100 ft before/, { priority: { checkIn: 100, checkOut: 200 } }],
  [
    'priority.routes[0].route',
    /preempts the signal too/,
    { priority: { routes: [{ route: 1 }] }, preemptions: [{ routes: [1] }] },
  ],
  ['priority', /no route asks for it/, { priority: {}, preemptions: [{ routes: [1] }] }],
  ['priority.maxExtension', /are both 0/, { priority: { maxExtension: 0, maxEarlyGreen: 0 } }],
  ['priority', /no time to take/, { priority: {}, phases: rigid }],
  ['phases[0].queueJump.lane', /has no lane 3/, withJump({ lane: 3 })],
  ['phases[0].queueJump.upNode', /No route comes by link \(3,1\)/, withJump({ upNode: EAST })],
  ['phases[0].queueJump.upNode', /with phase 8, whose through movement from node 5 crosses/, withJump({}, 3)],
  ['preemptions[0]', /has no cause/, { preemptions: [{}] }],
  ['preemptions[0].routes', /has "crossing" and "routes"/, { preemptions: [{ crossing: 1, routes: [1] }] }],
  ['preemptions[0].crossing', /no crossing 7/, { preemptions: [{ crossing: 7 }] }],
  [
    'preemptions[0].crossing',
    /may need 45 s .* gives it 35 s/,
    { preemptions: [{ crossing: 1, trackClearance: { seconds: 30 } }] },
  ],
  ['preemptions[0].checkIn', /no effect/, { preemptions: [{ crossing: 1, checkIn: 500 }] }],
  ['preemptions[0].fleet', /no fleet "police"/, { preemptions: [{ fleet: 'police' }] }],
  ['preemptions[0].fleet', /No vehicle of fleet "fire" enters/, { preemptions: [{ fleet: 'fire' }] }],
  ['preemptions[0].upNode', /does not come from node 3/, { preemptions: [{ routes: [1], upNode: EAST }] }],
  ['preemptions[0].trackClearance', /has no phases/, { preemptions: [{ routes: [1], trackClearance: {} }] }],
  [
    'preemptions[0].exitPhases',
    /2 and 4 .* cannot be green together/,
    { preemptions: [{ routes: [1], exitPhases: [2, 4] }] },
  ],
  [
    'preemptions[0].limitedService',
    /has both/,
    { preemptions: [{ routes: [1], dwellPhases: [2], limitedService: [2] }] },
  ],
])('a fault at %s is reported as %s', (member, message, signal) => {
  expect(checkScenario(caseOf(signal)).diagnostics).toMatchObject([
    { path: `periods[0].controls[0].${member}`, message: expect.stringMatching(message) },
  ]);
});

test('a pretimed signal with priority is told how to have it', () => {
  const { diagnostics } = checkScenario(withBuses({ ...twoPhase, priority: {} }));
  expect(diagnostics).toMatchObject([
    { remedy: expect.stringMatching(/actuated signal with its splits and "recall": "max"/) },
  ]);
});

test.each([
  [[{ node: NORTH, seconds: 10 }], /does not come to node 5/],
  [
    [
      { node: 1, seconds: 50 },
      { node: EAST, seconds: 40 },
    ],
    /due at node 3 after 40 s/,
  ],
])('time points must follow their route (%#)', (schedule, message) => {
  const { diagnostics } = checkScenario(withBuses(fixedTime(), { transit: { routes: [{ ...ROUTES[0], schedule }] } }));
  expect(diagnostics[0].message).toMatch(message);
});

test('a preemption goes with its crossing or its approach, and a queue jump with its link', () => {
  const phases = [fixedPhase(2, WEST), fixedPhase(4, NORTH, { queueJump: { upNode: SOUTH } })];
  const preemptions = [{ crossing: 1 }, { routes: [1] }, { fleet: 'fire', upNode: SOUTH }];
  const { input } = applyEdits(caseOf({ phases, preemptions }), [{ kind: 'removeLink', link: link(SOUTH, 1) }]);
  const [signal] = input.periods[0].controls;
  expect(signal.preemptions).toEqual([{ routes: [1] }]);
  expect(signal.phases[1]).toEqual(fixedPhase(4, NORTH));
});

test('a .trf file refuses each by name', () => {
  const input = withBuses(fixedTime({ ...withJump({}), priority: {}, preemptions: [] }), {
    transit: { routes: [{ ...ROUTES[0], schedule: [] }] },
    period: { busHeadways: [{ route: 1, seconds: 300, meanLateness: 20 }] },
  });
  const refused = scenarioToTrf(checked(input)).diagnostics.map(({ message }) => message);
  for (const what of [
    'transit signal priority',
    'preemption',
    'a queue jump',
    "a route's time points",
    'buses that leave late',
  ])
    expect(refused).toContain(`A .trf file cannot hold ${what}.`);
});
