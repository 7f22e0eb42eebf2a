import { describe, expect, it } from 'vitest';
import { Simulation } from '../src/index.js';
import { acceleration, deceleration, freeway, full } from './freeway-builders.js';
import { checked, rowOf } from './running.js';

function alignment(input, pair, reason) {
  const simulation = new Simulation(checked(input));
  const row = simulation
    .layout()
    .alignments.find((each) => each.link === rowOf(simulation, pair) && each.reason === reason);
  return Object.fromEntries(row.lanes);
}

const straight = { 1: 1, 2: 2, 3: 3 };

describe("lane alignment, against CORSIM's tables", () => {
  it.each([
    ['a deceleration lane', [deceleration(9)], 3, { lane: 9 }, { 9: 1 }],
    ['a shared lane', [], 3, { lane: 1 }, { 1: 1 }],
    ['two auxiliary lanes', [full(9), deceleration(10)], 3, { lane: 10, lanes: 2 }, { 10: 1, 9: 2 }],
    ['the left lane', [], 4, { lane: 4 }, { 4: 1 }],
  ])('leaves by %s', (_, auxiliaryLanes, lanes, ramp, expected) => {
    const on = auxiliaryLanes.length > 1 ? [{ at: 102, lane: 9, flow: 0 }] : [];
    const input = freeway(1000, [{}, { auxiliaryLanes }, { throughLanes: 3 }], {
      lanes,
      on,
      off: [{ at: 103, percent: 10, ...ramp }],
    });
    expect(alignment(input, [102, 103], 'linkEnd')).toEqual(straight);
    expect(alignment(input, [102, 103], 'offRamp')).toEqual(expected);
  });

  it('joins a two-lane ramp to two acceleration lanes', () => {
    const input = freeway(1000, [{}, { auxiliaryLanes: [acceleration(9), acceleration(10, 400)] }], {
      lanes: 3,
      on: [{ at: 102, lane: 10, lanes: 2, flow: 100 }],
    });
    expect(alignment(input, [402, 102], 'onRamp')).toEqual({ 1: 10, 2: 9 });
  });

  it('lines lanes up by their offset from the anchor', () => {
    const auxiliaryLanes = [full(9), full(10)];
    const input = freeway(1000, [{ receivingLane: 10 }, { throughLanes: 3, auxiliaryLanes }], { lanes: 5 });
    expect(alignment(input, [101, 102], 'linkEnd')).toEqual({ 1: 10, 2: 9, 3: 1, 4: 2, 5: 3 });
  });

  it('passes over an acceleration lane to reach a full lane', () => {
    const input = freeway(
      1000,
      [
        { receivingLane: 9 },
        { throughLanes: 3, auxiliaryLanes: [full(9)] },
        { throughLanes: 3, auxiliaryLanes: [acceleration(9), full(10)] },
      ],
      { lanes: 4, on: [{ at: 103, lane: 9, flow: 100 }] },
    );
    expect(alignment(input, [102, 103], 'linkEnd')).toEqual({ ...straight, 9: 10 });
  });

  it.each([
    ['drop', 4, { 2: 1, 3: 2, 4: 3 }],
    ['add', 3, { 1: 2, 2: 3, 3: 4 }],
  ])('renumbers after a lane %s', (kind, lanes, expected) => {
    expect(
      alignment(
        freeway(1000, [{ addsAndDrops: [{ kind, lane: 1, position: 1000 }] }], { lanes }),
        [101, 102],
        'addOrDrop',
      ),
    ).toEqual(expected);
  });
});

describe("the gravity table, against CORSIM's", () => {
  it.each([
    [5000, { 357: 10, 1642: 10 }, 751, 2390, [0.1, 0.09, 0.81], [0, 0.111, 0.889]],
    [750, { 1010: 50, 1911: 60 }, 1157, 2871, [0.5, 0.3, 0.2], [0, 0.649, 0.351]],
    [470, { 406: 20, 1573: 50 }, 1221, 2901, [0.2, 0.4, 0.4], [0, 0.617, 0.383]],
    [1500, { 956: 10, 1774: 10, 2052: 10 }, 1120, 3053, [0.1, 0.09, 0.081, 0.729], [0, 0.125, 0.101, 0.773]],
    [1500, { 956: 10, 1774: 10, 2052: 10 }, 1984, 3053, [0.1, 0.09, 0.081, 0.729], [0, 0, 0.265, 0.735]],
  ])('shares out %i veh/h with exits %j and a ramp at %i ft', (flow, exits, merge, end, mainline, ramp) => {
    const places = [0, ...Object.keys(exits).map(Number), merge, end].sort((a, b) => a - b);
    const node = (place) => 101 + places.indexOf(Number(place));
    const sections = places.slice(1).map((place, at) => ({
      length: place - places[at],
      auxiliaryLanes: places[at] === merge ? [acceleration(9, 60)] : [],
    }));
    const off = Object.entries(exits).map(([place, percent]) => ({ at: node(place), lane: 1, percent }));
    const input = freeway(flow, sections, { lanes: 3, off, on: [{ at: node(merge), lane: 9, flow: 0 }] });
    const [{ origins }] = new Simulation(checked(input)).layout().originDestinations[0];
    expect(origins).toHaveLength(2);
    [mainline, ramp].forEach((row, origin) =>
      row.forEach((share, at) => expect(Math.abs(origins[origin].shares[at] - share)).toBeLessThan(0.0025)),
    );
  });
});

it('puts a sign that would precede the freeway 1 ft into it', () => {
  const simulation = new Simulation(
    checked(freeway(1000, [{ length: 1460 }, {}], { off: [{ at: 102, lane: 1, percent: 10 }] })),
  );
  expect(simulation.layout().warningSigns).toMatchObject([
    { kind: 'offRamp', position: 1, distance: 1459, moveTo: [1], vacate: [] },
  ]);
});
