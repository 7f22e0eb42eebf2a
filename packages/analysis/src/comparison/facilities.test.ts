import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assess } from '../report/findings.js';
import { approach, checked } from '../testing/cases.js';
import { verdicts } from './comparison-page.js';
import { compare } from './comparison.js';
import { verdictOf } from './contrast.js';
import { asPrinted, pairedDifference } from './difference.js';

const pair = (a: object, b: object, runs = 2) =>
  compare({ name: 'a', scenario: checked(a) }, [{ name: 'b', scenario: checked(b) }], { runs });

function withBuses(green: number) {
  const input = approach({ green, volume: 0, seconds: 1200 });
  const busHeadways = [{ route: 7, seconds: 67 }];
  return {
    ...input,
    transit: { routes: [{ id: 7, nodes: [8001, 1, 2, 3, 8002] }] },
    periods: [{ ...input.periods[0], busHeadways }],
  };
}

test('more green for a bus shows in its route’s travel time and in person delay', async () => {
  const comparison = await pair(withBuses(15), withBuses(50), 4);
  const [{ facilities, network }] = comparison.alternatives;
  const [, everyone, perRider, riders, route] = facilities!.map(({ difference }) => difference);
  // A bus that comes at random waits r²/2C: 14.7 s at a red of 42 s, and 0.4 s at one of 7 s. It also has to start again.
  expect(route.change).toBeLessThan(-14);
  expect(route.change).toBeGreaterThan(-28);
  expect(perRider.change).toBeCloseTo(route.change, -0.7);
  // There are only buses, and each has 25 riders.
  expect(riders.change / network.totalDelay.change).toBeCloseTo(25, -0.7);
  expect(everyone.base).toBeCloseTo(riders.base, 0);
  expect(verdicts(comparison)[0]).toContain('Route 7, travel time −');
});

test('priority that delays vehicles and spares persons is better in one way and worse in another', () => {
  const [up, down, same] = [
    [11, 12.1, 13],
    [9, 10.1, 11],
    [10, 11, 12],
  ].map((after) => pairedDifference([10, 11, 12], after));
  const network = { delayPerVehicle: up, timePerVehicle: up, leftWaiting: same } as never;
  expect([down, same].map((perPerson) => verdictOf(network, perPerson))).toEqual(['mixed', 'worse']);
});

test.each([
  ['toll-bridge', 'toll'],
  ['turn-lane', 'driveway'],
])('the waits of %s are those of its study report', async (name, kind) => {
  const input = JSON.parse(readFileSync(new URL(`../../../../examples/${name}.json`, import.meta.url), 'utf8'));
  const short = { ...input, periods: [{ ...input.periods[0], seconds: 300 }] };
  const { base, alternatives } = await pair(short, short);
  const report = await assess(checked(short), base.runs);
  const wait = kind === 'toll' ? report.tollPlazas![0].whole.wait : report.driveways![0].wait;
  expect(wait.mean).toBeGreaterThan(0);
  expect(alternatives[0].facilities!.find((each) => each.kind === kind)!.difference.base).toBeCloseTo(wait.mean, 9);
});

test('a crosswalk that only the alternative has is given for that', async () => {
  const input = approach({ seconds: 600 });
  const walked = {
    ...input,
    periods: [{ ...input.periods[0], crosswalks: [{ node: 2, leg: 3, pedestriansPerHour: 300 }] }],
  };
  const [{ kind, difference }] = (await pair(input, walked)).alternatives[0].facilities!;
  expect([kind, difference.base, difference.alternative > 5]).toEqual(['crosswalk', NaN, true]);
});

test('a change that is printed as 0.0 is not significant', () => {
  const steady = pairedDifference([10, 11, 12], [10.02, 11.021, 12.02]);
  expect([steady, asPrinted(steady, 1), asPrinted(steady, 2)].map(({ isSignificant }) => isSignificant)).toEqual([
    true,
    false,
    true,
  ]);
});
