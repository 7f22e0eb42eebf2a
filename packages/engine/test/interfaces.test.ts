import { expect, it } from 'vitest';
import { corridor } from './freeway-builders.js';
import { arrivals, expectWithin, link, run } from './running.js';
import { streetSignal } from './street-builders.js';

it('hands vehicles over with their identity, and their type renumbered', () => {
  const input = corridor(600, {}, 20);
  const [before, between, after] = [
    [1, 2],
    [101, 102],
    [3, 4],
  ].map((pair) => new Map(arrivals(input, pair).map((seen) => [seen.id, seen])));
  const whole = [...before.keys()].filter((id) => after.has(id));
  expect(whole.length).toBeGreaterThan(135);
  for (const id of whole) {
    const { type, driver, fleet, length } = before.get(id);
    expect(between.get(id)).toMatchObject({ type: { 1: 2, 2: 3, 5: 1 }[type], driver, fleet, length });
    expect(after.get(id)).toMatchObject({ type, driver, fleet, length });
  }
});

it('stops nobody at an interface in free flow', () => {
  const { results } = run(corridor(1500));
  expectWithin(results.streetLink([3, 4]).Volume, 1500, 3);
  expect(results.streetLink([2, 7001]).StoppedVehicles).toBe(0);
  expect(results.freewayLink([102, 7002]).SpeedAverage).toBeGreaterThan(30);
});

it("backs a signal's queue across the freeway and into the street before it", () => {
  const input = corridor(1500, { controls: [streetSignal(4, 18, 39)] });
  input.periods.push({ seconds: 900 });
  const [, jammed] = run(input).periods;
  expectWithin(jammed.streetLink([1, 2]).Volume, (60 * 18) / 1.8, 12);
  expect(jammed.freewayLink([101, 102]).SpeedAverage).toBeLessThan(10);
});

it('backs a blocked freeway into the street, and loses nobody', () => {
  const input = { ...corridor(900), run: { warmUp: { mode: 'none' } } };
  input.freeways.incidents = [
    { ...link(101, 102), blockedLanes: [1], position: 300, length: 50, startSeconds: 0, durationSeconds: 900 },
  ];
  input.periods.push({ seconds: 900, entries: [{ ...link(8001, 1), vehiclesPerHour: 0 }] });
  const { periods, results } = run(input);
  expectWithin(periods[0].streetLink([1, 2]).ContentCurrent, 600 / 18.5, 8);
  expect(results.streetLink([3, 4]).VehiclesDischarged).toBe(225);
});
