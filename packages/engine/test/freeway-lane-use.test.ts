import { describe, expect, it } from 'vitest';
import { freeway } from './freeway-builders.js';
import { expectWithin, Fleet, link, run, sightings } from './running.js';

const fleetsIn = (seen, number) => new Set(seen.filter(({ lane }) => lane === number).map(({ fleet }) => fleet));
const crossings = (seen, isLeft) => {
  const sides = new Map();
  return seen.filter(({ id, lane }) => {
    const before = sides.get(id);
    sides.set(id, isLeft(lane));
    return before !== undefined && before !== isLeft(lane);
  }).length;
};

describe('HOV lanes', () => {
  const facility = (rest) => [{ ...link(102, 103), lanes: 1, side: 'left', ...rest }];
  const input = (hov, hovViolatorPercent = 0, rest = {}) =>
    freeway(3000, [{ length: 6000 }, {}], {
      lanes: 3,
      mix: { carpoolPercent: 20, hovViolatorPercent },
      period: { hovLanes: facility(hov) },
      ...rest,
    });

  it.each([false, true])('holds only carpools (exclusive: %s)', (exclusive) => {
    const seen = sightings(input({ exclusive }), [102, 103]);
    expect(fleetsIn(seen, 3)).toEqual(new Set([Fleet.carpool]));
    if (exclusive) expect(crossings(seen, (lane) => lane === 3)).toBe(0);
  });

  it('is used by the coded shares of carpools and violators', () => {
    const used = (...given) => run(input(...given)).results.freewayLane([102, 103], 3);
    expectWithin(used({}).Volume, 600, 20);
    expectWithin(used({ usePercent: 50 }).Volume, 300, 25);
    expectWithin(used({}, 15).ViolatorVolume, 2400 * 0.15, 25);
  });

  it('opens to all and closes by period', () => {
    const change = (openTo) => [{ seconds: 180, hovLanes: facility({ openTo }) }, { seconds: 300 }];
    const { periods } = run(input({}, 0, { later: [...change('all'), ...change('none')] }));
    const volumes = periods.map((period) => period.freewayLane([102, 103], 3).Volume);
    expectWithin(volumes[2], 1000, 30);
    expect(volumes[4]).toBe(0);
  });

  it('carries a bus route', () => {
    const base = input({ openTo: 'buses' }, 0, {
      transit: { routes: [{ id: 1, nodes: [8101, 101, 102, 103, 8102] }] },
    });
    base.periods[0].busHeadways = [{ route: 1, seconds: 60 }];
    expect(fleetsIn(sightings(base, [102, 103]), 3)).toEqual(new Set([Fleet.bus]));
    expectWithin(run(base).results.busRoute(0).Trips, 15, 10);
  });
});

describe('truck lanes and barriers', () => {
  const seenWith = (section) =>
    sightings(
      freeway(3000, [{ length: 6000, ...section }, section], { lanes: 3, mix: { truckPercent: 15 } }),
      [102, 103],
    );
  const trucks = (rule, exclusive = false) => seenWith({ trucks: { rule, exclusive, lane: 1, side: 'right' } });
  const shareInLane1 = (seen) => {
    const heavy = seen.filter(({ fleet }) => fleet === Fleet.truck);
    return heavy.filter(({ lane }) => lane === 1).length / heavy.length;
  };

  it('confines restricted trucks, and draws biased ones', () => {
    expect(shareInLane1(trucks('restricted'))).toBe(1);
    expect(shareInLane1(trucks('biased'))).toBeGreaterThan(0.7);
    expect(shareInLane1(seenWith({}))).toBeLessThan(0.6);
  });

  it('keeps cars out of an exclusive truck lane', () =>
    expect(fleetsIn(trucks('restricted', true), 1)).toEqual(new Set([Fleet.truck])));

  it('lets nobody cross a barrier', () => {
    expect(crossings(seenWith({}), (lane) => lane > 1)).toBeGreaterThan(5);
    expect(crossings(seenWith({ barriers: [1] }), (lane) => lane > 1)).toBe(0);
  });
});
