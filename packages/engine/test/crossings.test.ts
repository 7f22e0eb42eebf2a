import type { Crossing, ScenarioInput } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { freeway } from './freeway-builders.js';
import { expectWithin, link, mean, run, sightings, vehiclesOn } from './running.js';
import { crossroads, EAST, randomArrivals, street, streetSignal, WEST } from './street-builders.js';

const crossing = (rest: Partial<Crossing>): Crossing => ({
  id: 1,
  ...link(2, 3),
  position: 1020,
  closures: [{ atSeconds: [60], closedSeconds: 120 }],
  ...rest,
});

/** Its stop line is at 1,000 ft of the second of three links. */
const gated = (flow: number, rest: Partial<Crossing> = {}, seconds = 600, lanes = 1): ScenarioInput =>
  street(flow, [{ lanes }, { lanes }, { lanes }], { streets: { crossings: [crossing(rest)] }, period: { seconds } });

/** The second in which each vehicle is first seen beyond a place on a link. */
function passings(input: ScenarioInput, position: number, on = [2, 3] as const): number[] {
  const first = new Map<number, number>();
  for (const seen of sightings(input, on))
    if (seen.position > position + 0.1 && !first.has(seen.id)) first.set(seen.id, seen.time);
  return [...first.values()];
}

const between = (times: number[], from: number, to: number) => times.filter((time) => time > from && time <= to).length;

function closedSpans(input: ScenarioInput): number[][] {
  const spans: number[][] = [];
  run(input, (view) => {
    if (!view.frame().crossings[0].closure) return;
    if (spans.at(-1)?.[1] === view.time - 1) spans.at(-1)[1]++;
    else spans.push([view.time - 1, view.time]);
  });
  return spans;
}

describe.each(['corsim', 'hcm'] as const)('with %s driving', (driving) => {
  test('the queue at a gate is that of arithmetic, as a mean of seeds', () => {
    const [flow, closed, saturation, lost] = [600, 120, 1800, 2];
    const closures = [{ headway: 450, offset: 30, closedSeconds: closed }];
    const values = [1, 2, 3, 4, 5].map((seed) => {
      const seeds = { headway: seed, vehicle: 100 + seed, traffic: 200 + seed };
      const input = gated(flow, { closures, saturationFlow: saturation }, 1800);
      return run({ ...input, run: { ...randomArrivals, driving, seeds } }).results.crossing(0);
    });
    const of = (name: keyof (typeof values)[number]) => mean(values.map((each) => each[name]));
    const [arriving, red] = [flow / 3600, closed + lost];
    const stopped = (arriving * red) / (1 - flow / saturation);
    // The back of the queue comes to meet the traffic, by 19 ft a car against its 44 ft/s.
    expectWithin(of('QueueAtOpeningAverage'), (arriving * closed) / (1 - (arriving * 19) / 44), 15);
    expectWithin(of('VehiclesQueued') / of('Closures'), stopped, 15);
    expectWithin((60 * of('DelayTotal')) / of('Closures'), (stopped * red) / 2, 15);
  });

  test.each([1300, 1800])('a queue leaves at a saturation flow of %i', (saturationFlow) => {
    const input = { ...gated(1900, { saturationFlow }), run: { driving } };
    expectWithin(18 * between(passings(input, 1000), 195, 395), saturationFlow, 6);
  });
});

test('those who can stop do, with no hard braking, and nobody is left on the tracks', () => {
  const seen = sightings(gated(2400, { closures: [{ headway: 100, offset: 7, closedSeconds: 40 }] }, 600, 2), [2, 3]);
  const sinceFlash = (time: number) => (time + 93) % 100;
  const onTracks = seen.filter(({ position, length }) => position > 1000.1 && position - length < 1040);
  expect(onTracks.length).toBeGreaterThan(100);
  expect(onTracks.filter(({ time }) => sinceFlash(time) > 8 && sinceFlash(time) <= 40)).toEqual([]);
  expect(Math.min(...seen.map(({ acceleration }) => acceleration))).toBeGreaterThan(-22);
});

test("a train's length and speed give the time closed, and closures that overlap make one", () => {
  // 20 s of warning, 2,200 ft at 44 ft/s, and 5 s for the gates to rise.
  const closures = [{ atSeconds: [300, 10, 330], trainLength: 2200, trainMph: 30 }];
  const input = gated(0, { closures });
  expect(closedSpans(input)).toEqual([
    [10, 85],
    [300, 405],
  ]);
  expect(run(input).results.crossing(0)).toMatchObject({ Closures: 2, ClosedTimeTotal: 3, ClosedPercent: 30 });
});

test('random closures leave the road open for the share of time that a Poisson process does', () => {
  const input = gated(0, { closures: [{ perHour: 30, closedSeconds: 60 }] }, 36_000);
  expectWithin(100 - run(input).results.crossing(0).ClosedPercent, 100 * Math.exp(-0.5), 8);
});

test('both directions close together, unless it is one-way', () => {
  const stoppedBy = (oneWay: boolean) => {
    const crossings = [crossing({ ...link(WEST, 1), position: 600, oneWay })];
    const legs = { [WEST]: { flow: 600 }, [EAST]: { flow: 600 } };
    let head = NaN;
    const input = crossroads(legs, undefined, { streets: { crossings }, period: { seconds: 240 } });
    const { results } = run(input, (view) => {
      if (view.time === 150) head = vehiclesOn(view, [1, WEST]).find(({ speed }) => speed === 0)?.position;
    });
    return { head, links: results.all('crossing').map(({ id }) => [id.upNode, id.downNode]) };
  };
  expect(stoppedBy(true)).toEqual({ head: undefined, links: [[WEST, 1]] });
  // The link back starts beyond a junction that is two lanes and 20 ft wide.
  expect(stoppedBy(false).head).toBeCloseTo(44 + (880 - 600) - 20, 0);
});

test("drivers keep off the tracks while a signal's queue stands over them", () => {
  const standingOnTracks = (position: number) => {
    const crossings = [crossing({ position, closures: [{ perHour: 0 }] })];
    const period = { seconds: 900, controls: [streetSignal(3, 40, 47)] };
    const seen = sightings(street(750, [{}, {}, {}], { streets: { crossings }, period }), [2, 3]);
    return seen.filter((each) => each.speed === 0 && each.position > 1185 && each.position - each.length < 1215).length;
  };
  expect(standingOnTracks(100)).toBeGreaterThan(300);
  expect(standingOnTracks(1200)).toBe(0);
});

test('a gate just beyond a node, or an entry, holds the traffic that comes onto its link', () => {
  for (const on of [[1, 2] as const, [2, 3] as const]) {
    const times = passings(gated(900, { ...link(on[0], on[1]), position: 25 }), 5, on);
    expect(between(times, 66, 180)).toBe(0);
    expect(between(times, 180, 300)).toBeGreaterThan(40);
  }
});

test('a long closure is named as the cause of its standstill, and its queue is measured through a node and clears', () => {
  const { simulation, results } = run(gated(800, { closures: [{ atSeconds: [0], closedSeconds: 400 }] }, 1200));
  expect(simulation.standstills().map(({ cause, isOver }) => [cause, isOver])).toContainEqual(['crossing', true]);
  expect(results.crossing(0).QueueLengthMaximum).toBeGreaterThan(1500);
  expect(results.streetLink([2, 3]).ContentCurrent).toBeLessThan(12);
});

test('a drawbridge stops every lane of a freeway, and its queue clears', () => {
  const crossings = [
    crossing({ kind: 'drawbridge', ...link(102, 103), position: 2100, closures: [{ atSeconds: [60] }] }),
  ];
  const input = freeway(2000, [{}, {}, {}], { streets: { crossings } });
  const times = passings(input, 2000, [102, 103]);
  expect(between(times, 70, 300)).toBe(0);
  expect(Math.min(...sightings(input, [102, 103]).map(({ acceleration }) => acceleration))).toBeGreaterThan(-20);
  expectWithin(between(times, 60, 900), (2000 * 840) / 3600, 3);
  const { QueueAtOpeningAverage, VehiclesCaught } = run(input).results.crossing(0);
  expectWithin(QueueAtOpeningAverage, (2000 * 240) / 3600, 15);
  expect(VehiclesCaught).toBe(0);
});
