import { describe, expect, it } from 'vitest';
import { freeway } from './freeway-builders.js';
import { arrivals, expectWithin, run } from './running.js';
import { street } from './street-builders.js';

describe('at a street entry', () => {
  const inLaneOne = (flow, lanePercents?) => {
    const input = street(flow, [{ lanes: 2, length: 100 }, { lanes: 2 }]);
    input.periods[0].entries[0].lanePercents = lanePercents;
    const seen = arrivals(input, [1, 2]);
    return seen.filter(({ lane }) => lane === 1).length / seen.length;
  };

  it('light traffic keeps right, and heavy traffic takes the lanes in turn', () => {
    expect(inLaneOne(400)).toBe(1);
    expectWithin(inLaneOne(2400), 0.5, 10);
  });

  it('coded shares hold however light the traffic', () => {
    expectWithin(inLaneOne(400, [30, 70]), 0.3, 5);
  });
});

it('counts a freeway lane under the number that it has at each place', () => {
  // All traffic stays in one lane, which is lane 1 for 1,500 ft and then lane 2.
  const added = { length: 2000, addsAndDrops: [{ kind: 'add', lane: 1, position: 1500 }] };
  const { results } = run(
    freeway(400, [added, { throughLanes: 3 }], {
      mix: { lanePercents: [100, 0] },
      freeways: { behaviour: { discretionaryMultiplier: 0.1, advantageThreshold: 1 } },
    }),
  );
  expectWithin(results.freewayLane([101, 102], 1).Volume, 400 * 0.75, 5);
  expectWithin(results.freewayLane([101, 102], 2).Volume, 400 * 0.25, 10);
});
