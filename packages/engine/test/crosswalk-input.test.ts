import { expect, test } from 'vitest';
import { crossroads, EAST, LEGS, NORTH, signal, SOUTH, twoPhase, WEST } from './street-builders.js';
import { applyEdits, checkScenario } from '@corsim/scenario';
import { scenarioToTrf } from '@corsim/trf';

const over = (leg: number, node = 1, pedestriansPerHour = 100) => ({ node, leg, pedestriansPerHour });

function junction(crosswalks: ReturnType<typeof over>[], control = twoPhase) {
  return crossroads(Object.fromEntries(LEGS.map((leg) => [leg, { flow: 100 }])), control, { period: { crosswalks } });
}

const findingsOf = (input) =>
  checkScenario(input).diagnostics.map(({ code, path, message }) => `${code} ${path} ${message}`);

test.each([
  [[over(WEST, 77)], '9204 periods[0].crosswalks[0].node A crosswalk is at node 77, but no link starts or ends there.'],
  [[over(9)], '9204 periods[0].crosswalks[0].leg Node 1 has no leg to node 9 for a crosswalk to cross.'],
  [
    [over(WEST, 8002)],
    '9205 periods[0].crosswalks[0].node Node 8002 is at the edge of the network, and cannot have a crosswalk.',
  ],
  [[over(WEST), over(WEST)], '9201 periods[0].crosswalks[1] The crosswalk over leg 2 of node 1 is given twice.'],
])('%j is refused', (crosswalks, finding) => {
  expect(findingsOf(junction(crosswalks))).toEqual([finding]);
});

test('a freeway node has no crosswalk', () => {
  const links = [
    { upNode: 8050, downNode: 50, throughLanes: 2, throughNode: 51 },
    { upNode: 50, downNode: 51, throughLanes: 2, length: 2000, throughNode: 8051 },
  ];
  expect(findingsOf({ ...junction([over(51, 50)]), freeways: { links } })).toContain(
    '9205 periods[0].crosswalks[0].node Node 50 is on a freeway, and cannot have a crosswalk.',
  );
});

test('one that no interval serves is warned of, once it has pedestrians', () => {
  const split = signal(1, LEGS, [
    [30, 'green', 'red', 'red', 'red'],
    [30, 'red', 'green', 'red', 'red'],
  ]);
  const input = crossroads({ [WEST]: { flow: 100 } }, split, {
    period: { crosswalks: [over(SOUTH), over(WEST, 1, 0)] },
  });
  input.periods.push({ seconds: 600, crosswalks: [over(WEST)] });
  expect(findingsOf(input).filter((finding) => finding.startsWith('9311'))).toEqual([
    '9311 periods[1].crosswalks[0].leg The signal at node 1 never serves the crosswalk over leg 2 in period 2: no interval holds the traffic over it for a walk. Its pedestrians wait, and none crosses.',
  ]);
});

test('an actuated signal needs a phase for it, which its button then calls', () => {
  const phase = (id: number, upNodes: number[], recall: string) => ({
    id,
    recall,
    minGreen: 10,
    maxGreen: 30,
    serves: upNodes.map((upNode) => ({ upNode, movements: ['left', 'through', 'right'] })),
  });
  const codesOf = (crosswalks, ...phases) =>
    checkScenario(junction(crosswalks, { kind: 'actuated', node: 1, approaches: LEGS, phases })).diagnostics.map(
      ({ code }) => code,
    );
  const [main, side] = [phase(2, [WEST, EAST], 'min'), phase(4, [SOUTH, NORTH], 'none')];
  expect(codesOf([over(WEST)], main)).toContain(9311);
  expect(codesOf([], main, side)).toContain(9307);
  expect(codesOf([over(WEST)], main, side)).toEqual([]);
});

test('a crosswalk goes with the last link of its leg', () => {
  const legsLeft = (...links: number[][]) => {
    const edits = links.map(([upNode, downNode]) => ({ kind: 'removeLink', link: { upNode, downNode } }) as const);
    return applyEdits(junction([over(NORTH), over(WEST)]), edits).input.periods[0].crosswalks.map(({ leg }) => leg);
  };
  expect(legsLeft([NORTH, 1])).toEqual([NORTH, WEST]);
  expect(legsLeft([1, NORTH])).toEqual([NORTH, WEST]);
  expect(legsLeft([NORTH, 1], [1, NORTH])).toEqual([WEST]);
  expect(legsLeft([1, NORTH], [NORTH, 1])).toEqual([WEST]);
});

test('a .trf file cannot hold one', () => {
  const errorsOf = (input) =>
    scenarioToTrf(checkScenario(input).scenario).diagnostics.filter(({ severity }) => severity === 'error');
  expect(errorsOf(junction([over(WEST)]))).toMatchObject([{ code: 9401, message: 'A .trf file has no crosswalks.' }]);
  expect(errorsOf(crossroads({ [WEST]: { flow: 100 } }, twoPhase))).toEqual([]);
});
