import { describe, expect, it } from 'vitest';
import { link, run } from './running.js';
import { crossroads, EAST, signal, signs, SOUTH, street, streetSignal, twoPhase, WEST } from './street-builders.js';

const hcm = { driving: 'hcm' } as const;
const STRANDED_SECONDS = 900;
const served = ({ results }, pair) => results.link(pair).VehiclesDischarged;
const closed = (node) => ({ ...link(8000 + node, node), vehiclesPerHour: 0 });

/** Gives the street that leaves a `crossroads` to the east a length, and a signal at its end with a cycle of 60 s. */
function throttled(input, length, green, offset) {
  Object.assign(
    input.streets.links.find(({ upNode, downNode }) => upNode === 1 && downNode === EAST),
    { length },
  );
  const plan = signal(
    EAST,
    [1, 8000 + EAST],
    [
      [green, 'green', 'green'],
      [3, 'amber', 'amber'],
      [57 - green, 'red', 'red'],
    ],
    offset,
  );
  input.periods[0].controls.push(plan);
  return input;
}

describe('with hcm driving, a jam shuts nobody out', () => {
  it.each([[[80, 40, 0, 0]], [[0, 0, 0, 0]]])(
    'though room only opens on the red, when right turns could take it all: spillback of %j',
    (spillbackPercents) => {
      const legs = {
        [WEST]: { flow: 300, geometry: { stopLineSetback: 40 } },
        [SOUTH]: { flow: 400, shares: { right: 100 } },
      };
      const later = [{ seconds: 1200 }, { seconds: 9000, entries: [WEST, SOUTH].map(closed) }];
      const streets = { behaviour: { spillbackPercents } };
      const input = crossroads(legs, twoPhase, { run: hcm, streets, period: { seconds: 600 }, later });
      const outcome = run(throttled(input, 200, 6, 28));
      const jammed = { results: outcome.periods[1] };
      // Whoever loses a green goes in the next, so in every other one of 20 cycles.
      for (const leg of [WEST, SOUTH]) expect(served(jammed, [leg, 1])).toBeGreaterThanOrEqual(10);
      expect(outcome.simulation.frame().vehicles.id.length).toBe(0);
    },
  );

  it.each([300, 410, 500])('a source gets into a queue of %i ft that stands for three minutes at a time', (length) => {
    const sources = [{ ...link(1, 2), flow: [{ atSeconds: 0, value: 30 }] }];
    const period = { seconds: 3600, controls: [streetSignal(2, 3, 174)], sources };
    const { simulation } = run(street(900, [{ length }], { run: hcm, period }));
    expect(simulation.standstills().filter(({ seconds }) => seconds >= STRANDED_SECONDS)).toEqual([]);
  });

  it('a block that left turns lock is cleared, though the room in it is kept for trucks', () => {
    const next = (node) => (node % 4) + 1;
    const before = (node) => ((node + 2) % 4) + 1;
    const corners = [1, 2, 3, 4];
    const road = { length: 250, freeFlowMph: 25, lanes: 1 };
    const links = corners.flatMap((node) => [
      { ...link(8000 + node, 10 + node), lanes: 1, receivers: { through: node } },
      { ...link(10 + node, node), ...road, receivers: { through: next(node) } },
      { ...link(before(node), node), ...road, receivers: { left: next(node), through: 20 + node } },
      { ...link(node, 20 + node), ...road, receivers: { through: 8020 + node } },
    ]);
    const entries = (vehiclesPerHour) =>
      corners.map((node) => ({ ...link(8000 + node, 10 + node), vehiclesPerHour, truckPercent: 40 }));
    const controls = corners.map((node) =>
      signal(
        node,
        [10 + node, before(node)],
        [
          [27, 'green', 'red'],
          [3, 'amber', 'red'],
          [27, 'red', 'green'],
          [3, 'red', 'amber'],
        ],
      ),
    );
    const turns = corners.map((node) => ({ ...link(before(node), node), shares: { left: 70, through: 30 } }));
    const periods = [
      { seconds: 900, entries: entries(500), turns, controls },
      { seconds: 7200, entries: entries(0) },
    ];
    const { simulation } = run({
      run: hcm,
      streets: { links, behaviour: { spillbackPercents: [0, 0, 0, 0] } },
      periods,
    });
    expect(simulation.frame().vehicles.id.length).toBe(0);
  });

  it('a yield sign with nobody to yield to fills a short block as no sign would', () => {
    const flowWith = (approaches) => {
      const input = crossroads({ [WEST]: { flow: 3600, lanes: 3 } }, signs('yield', approaches), { run: hcm });
      return served(run(throttled(input, 130, 30, 0)), [1, EAST]);
    };
    expect(flowWith([WEST])).toBeGreaterThan(0.9 * flowWith([SOUTH]));
  });
});
