import { expect, it } from 'vitest';
import { expectWithin, link, run, sum } from './running.js';
import { street, streetSignal } from './street-builders.js';

/** A one-way block 1, 2, 3, 4. At each corner a street comes in, and one in five vehicles leaves. */
function block() {
  const corners = [1, 2, 3, 4];
  const next = (node) => (node % 4) + 1;
  const road = { length: 200, freeFlowMph: 30, lanes: 1 };
  const links = corners.flatMap((node) => [
    { ...link(8010 + node, 10 + node), lanes: 1, receivers: { through: node } },
    { ...link(10 + node, node), ...road, receivers: { through: next(node) } },
    { ...link(node, next(node)), ...road, receivers: { left: next(next(node)), through: 8020 + next(node) } },
  ]);
  const entries = corners.map((node) => ({ ...link(8010 + node, 10 + node), vehiclesPerHour: 1500 }));
  const turns = corners.map((node) => ({ ...link(node, next(node)), shares: { left: 80, through: 20 } }));
  return { streets: { links }, periods: [{ seconds: 1200, entries, turns }, { seconds: 600 }] };
}

it('keeps traffic moving round a block that fills, since drivers give up their turn to leave it', () => {
  const late = run(block()).periods[1];
  const sides = [1, 2, 3, 4].map((node) => late.link([node, (node % 4) + 1]));
  for (const side of sides) expect(side.VehiclesDischarged).toBeGreaterThan(10);
  expect(sum(sides.map((side) => side.TurnsMissed))).toBeGreaterThan(0);
});

it("charges a signal's control delay on the links that its queue reaches back to", () => {
  const delay = (lengths) => {
    const controls = [streetSignal(lengths.length + 1, 40, 77)];
    const blocks = lengths.map((length) => ({ length }));
    const { results } = run(street(500, blocks, { period: { controls } }));
    return sum(lengths.map((_, i) => results.streetLink([i + 1, i + 2]).DelayControlPerVehicle));
  };
  expectWithin(delay([900, 100]), delay([1000]), 10);
});
