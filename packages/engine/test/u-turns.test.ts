import { checkScenario, type NodeControlInput, type ScenarioInput, type StreetLinkInput } from '@corsim/trf';
import { describe, expect, test } from 'vitest';
import { expectWithin, link, run } from './running.js';
import { crossroads, EAST, type Leg, LEGS, NORTH, randomArrivals, signal, SOUTH, WEST } from './street-builders.js';

const gapCapacity = (flow: number, critical: number, followUp: number): number =>
  (flow * Math.exp((-flow * critical) / 3600)) / (1 - Math.exp((-flow * followUp) / 3600));

/** From the west, U-turns only. The right turn from the north leads into the same street. */
function junction(
  control: NodeControlInput | undefined,
  legs: Record<number, Leg>,
  own: Partial<StreetLinkInput> = {},
): ScenarioInput {
  const receivers = { through: EAST, uTurn: WEST };
  const west = { flow: 1600, receivers, shares: { uTurn: 1 } as Leg['shares'], ...own };
  return crossroads({ [WEST]: west, ...legs }, control, { run: randomArrivals });
}

const uTurns = (input: ScenarioInput): number => run(input).results.streetMovement([WEST, 1], 'uTurn').Volume;
const arrow = (north: 'red' | 'rightArrow'): NodeControlInput =>
  signal(1, LEGS, [
    [27, 'leftArrow', 'red', 'red', north],
    [3, 'amber', 'red', 'red', north === 'red' ? 'red' : 'amber'],
    [30, 'red', 'green', 'red', 'red'],
  ]);
const rights = (flow: number, own: Leg = {}): Record<number, Leg> => ({
  [NORTH]: { flow, shares: { right: 1 }, ...own },
});
const codesOf = (input: ScenarioInput): number[] => checkScenario(input).diagnostics.map(({ code }) => code);

describe('at a median opening', () => {
  const opening = (own: Partial<StreetLinkInput>): ScenarioInput =>
    junction(undefined, { [EAST]: { flow: 800, lanes: 2 } }, own);

  test('a U-turn gives way to the traffic that it joins, with no opposingNode', () => {
    expectWithin(uTurns(opening({ opposingNode: undefined })), gapCapacity(800, 6.4, 2.5), 15);
  });

  test("a link's own headways take the place of the manual's", () => {
    const own = { criticalHeadways: { uTurn: 4.5 }, followUpHeadways: { uTurn: 2.5 } };
    expectWithin(uTurns(opening(own)), gapCapacity(800, 4.5, 2.5), 15);
  });
});

describe('at a signal', () => {
  test('a permitted U-turn has only the gaps that are left once the opposing queue has gone', () => {
    const green = signal(1, LEGS, [
      [57, 'green', 'green', 'red', 'red'],
      [3, 'amber', 'amber', 'red', 'red'],
      [30, 'red', 'red', 'green', 'green'],
    ]);
    // The queue of a 30 s red takes 30 v / (s - v) to clear, and about one more goes as each green ends.
    const open = 60 - 2 - (30 * 800) / (4000 - 800);
    const expected = (gapCapacity(800, 6.4, 2.5) * open) / 90 + 3600 / 90;
    expectWithin(uTurns(junction(green, { [EAST]: { flow: 800, lanes: 2 } })), expected, 20);
  });

  test('a right turn on red gives way to a protected U-turn', () => {
    const onRed = (uTurning: number): { rights: number; uTurns: number } => {
      const { results } = run(junction(arrow('red'), rights(1200), { flow: uTurning } as Leg));
      return { rights: results.streetLink([NORTH, 1]).Volume, uTurns: results.streetLink([WEST, 1]).Volume };
    };
    const [alone, against] = [onRed(0), onRed(1600)];
    expectWithin(against.uTurns, uTurns(junction(arrow('red'), {})), 5);
    // The U-turns take half of each cycle.
    expectWithin(against.rights, alone.rights / 2, 20);
  });

  test('a U-turn gives way to a right-turn overlap', () => {
    const overlap = rights(1600, { rightTurnOnRed: false });
    const { results } = run(junction(arrow('rightArrow'), overlap));
    const alone = run(junction(arrow('rightArrow'), overlap, { flow: 0 } as Leg)).results;
    expectWithin(results.streetLink([NORTH, 1]).Volume, alone.streetLink([NORTH, 1]).Volume, 8);
    // A saturated stream leaves no gap, so at most one goes as each green ends.
    expect(results.streetLink([WEST, 1]).Volume).toBeLessThanOrEqual(70);
  });

  test('an arrow is warned of while the oncoming traffic has a green', () => {
    const against = (oncoming: 'green' | 'red'): NodeControlInput =>
      signal(1, LEGS, [
        [30, 'leftArrow', oncoming, 'red', 'red'],
        [30, 'green', 'green', 'red', 'red'],
      ]);
    expect(codesOf(junction(against('green'), { [EAST]: { flow: 300 } }))).toContain(9603);
    expect(codesOf(junction(against('red'), { [EAST]: { flow: 300 } }))).not.toContain(9603);
  });

  test('an overlap is warned of only while both turns have traffic and share a lane', () => {
    expect(codesOf(junction(arrow('rightArrow'), rights(300)))).toContain(9600);
    expect(codesOf(junction(arrow('red'), rights(300)))).not.toContain(9600);
    expect(codesOf(junction(arrow('rightArrow'), { [NORTH]: { flow: 300 } }))).not.toContain(9600);
    expect(codesOf(junction(arrow('rightArrow'), rights(300, { channelizedRight: {} })))).not.toContain(9600);
  });
});

test('a U-turn to the far side of a divided road is opposed by the traffic bound there', () => {
  const input = junction(
    undefined,
    { [EAST]: { flow: 500, receivers: { through: SOUTH } } },
    { opposingNode: undefined, receivers: { through: EAST, uTurn: SOUTH } },
  );
  const { scenario } = checkScenario(input);
  expect(scenario!.streets.links.find(({ receivers }) => receivers.uTurn)).toMatchObject({
    ...link(WEST, 1),
    opposingNode: EAST,
  });
});
