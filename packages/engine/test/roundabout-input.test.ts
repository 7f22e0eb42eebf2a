import { applyEdits, checkScenario, renumberNodes } from '@corsim/scenario';
import { scenarioToTrf } from '@corsim/trf';
import { expect, test } from 'vitest';
import { link } from './running.js';
import { crossroads, LEGS, SOUTH, twoPhase, WEST } from './street-builders.js';

function junction(own = {}, west = {}, later = []) {
  const legs = Object.fromEntries(
    LEGS.map((leg) => [leg, { flow: 100, shares: { left: 1, through: 2 }, ...(leg === WEST && west) }]),
  );
  return crossroads(legs, { kind: 'roundabout', node: 1, ...own }, { later });
}

const fromWest = (own) => ({ approaches: [{ upNode: WEST, ...own }] });
const findingsOf = (input) => checkScenario(input).diagnostics.map(({ code, message }) => `${code} ${message}`);

test('the short form draws no message, and a later period may restate it', () => {
  expect(findingsOf(junction({}, {}, [{ seconds: 60, controls: [{ kind: 'roundabout', node: 1 }] }]))).toEqual([]);
});

test.each([
  [{ lanes: [['right'], ['left', 'through']] }, 1, 'has two lanes, but the link has only one for it'],
  [{ lanes: [['right'], ['left', 'uTurn']] }, 2, 'has a lane for "uTurn", which the link lacks'],
  [{ lanes: [['right'], ['left', 'through']], bypass: 'free' }, 2, 'has a lane for "right", which takes the bypass'],
  [{ lanes: [['right'], ['left']] }, 2, 'has no lane for "through"'],
  [{ lanes: [['left', 'through'], ['right']] }, 2, 'has lanes whose paths cross'],
])('an entry of %j on %i lanes is refused', (own, lanes, fault) => {
  expect(findingsOf(junction(fromWest(own), { lanes }))).toEqual([`9501 The entry from link (2,1) ${fault}.`]);
});

test('a bypass needs a turn to the right', () => {
  expect(findingsOf(junction(fromWest({ bypass: 'free' }), { receivers: { left: 5, through: 3 } }))).toEqual([
    '9501 Link (2,1) cannot have a bypass: it has no turn to the right.',
  ]);
});

test('a two-way left-turn lane ends before a roundabout, and draws no message', () => {
  const input = junction();
  input.streets.medians = [{ kind: 'twoWayLeftTurnLane', nodes: [WEST, 1] }];
  expect(findingsOf(input)).toEqual([]);
});

test('a roundabout cannot become a signal', () => {
  expect(findingsOf(junction({}, {}, [{ seconds: 60, controls: [twoPhase] }]))).toEqual([
    '9501 Node 1 is not the same roundabout in every period.',
  ]);
});

test('a lane that a one-lane circle cannot use, or makes take turns, draws a warning', () => {
  expect(findingsOf(junction({}, { leftPocket: { lanes: 1, length: 150 } }))).toEqual([
    '9502 Link (2,1) enters its roundabout by 1 lane, so nobody enters from lane 7.',
  ]);
  const lanes = [{ movements: ['through', 'right'] }, { movements: ['left', 'through'] }];
  expect(findingsOf(junction({}, { lanes }))).toEqual([
    expect.stringMatching(/^9502 The through movement .* takes turns/),
  ]);
});

test('a scenario with a bypass is the same when it is checked again', () => {
  const { scenario } = checkScenario(junction(fromWest({ bypass: 'yield' })));
  expect(scenario.streets.links.find(({ rightPocket }) => rightPocket)).toMatchObject(link(WEST, 1));
  expect(checkScenario(structuredClone(scenario))).toMatchObject({ scenario, diagnostics: [] });
});

test('a .trf file says that it cannot hold one', () => {
  const { diagnostics } = scenarioToTrf(checkScenario(junction()).scenario);
  expect(diagnostics.map(({ message }) => message)).toEqual(['A .trf file cannot hold the roundabout at node 1.']);
});

test('renumbering follows its approaches, and a bypass goes with its exit', () => {
  const input = junction(fromWest({ bypass: 'free' }));
  const renumbered = renumberNodes(JSON.parse(JSON.stringify(input).replaceAll(/:2\b/g, ':90002')));
  const { approaches } = renumbered.scenario.periods[0].controls[0];
  expect(approaches.find(({ bypass }) => bypass).upNode).toBeLessThan(7000);

  const edited = applyEdits(input, [{ kind: 'removeLink', link: link(1, SOUTH) }]);
  expect(edited.scenario.periods[0].controls[0].approaches.some(({ bypass }) => bypass)).toBe(false);
});
