import { describe, expect, it } from 'vitest';
import { freeway } from './freeway-builders.js';
import { link, mean, run, sightings, ten, type Sighting } from './running.js';
import { street } from './street-builders.js';

/** The shortest time between one vehicle's lane changes. */
function closestChanges(seen: Sighting[]) {
  const last = new Map<number, { lane: number; changedAt: number }>();
  let closest = Infinity;
  for (const { id, lane, time } of seen) {
    const before = last.get(id) ?? { lane, changedAt: -Infinity };
    if (lane !== before.lane) closest = Math.min(closest, time - before.changedAt);
    last.set(id, { lane, changedAt: lane === before.lane ? before.changedAt : time });
  }
  return closest;
}

describe('street lane changing', () => {
  /** One lane opens into three, and everyone turns left from the third. */
  const acrossThree = (laneChanging) =>
    street(400, [{}, { lanes: [{}, {}, { movements: ['left'] }], receivers: { left: 8003, through: 8002 } }], {
      streets: { behaviour: { laneChanging } },
      period: { seconds: 600, turns: [{ ...link(2, 3), shares: { left: 100 } }] },
    });
  const changes = (laneChanging) =>
    run(
      street(1800, [{ lanes: 2, length: 4000 }], {
        streets: { behaviour: { laneChanging } },
        period: { seconds: 600 },
      }),
    ).results.streetLink([1, 2]).LaneChangesTotal;

  it.each([3, 6])('spaces needed changes by a duration of %i s', (durationSeconds) => {
    expect(closestChanges(sightings(acrossThree({ durationSeconds }), [2, 3]))).toBe(durationSeconds);
  });

  it('changes by choice less when only a very close leader matters, or when changes must be far apart', () => {
    expect(changes({ minHeadway: 0.1, maxHeadway: 3 })).toBeLessThan(changes({ minHeadway: 3, maxHeadway: 10 }));
    expect(changes({ successiveChangeSeconds: 60 })).toBeLessThan(changes({}));
  });

  /** The share that reach the end of the first block in lane 2, from which they turn left two blocks later. */
  const earlyShare = (laneChanging, receivers = { through: 4 }) => {
    const blocks = [{ lanes: 2 }, { lanes: 2, length: 400, receivers }, { lanes: [{}, { movements: ['left'] }] }];
    Object.assign(blocks[2], { length: 400, receivers: { left: 8003, through: 8002 } });
    if ('right' in receivers) Object.assign(blocks[1], { lanes: [{ movements: ['right'] }, { movements: ['right'] }] });
    const input = street(300, blocks, {
      streets: { behaviour: { laneChanging } },
      period: { seconds: 900, turns: [{ ...link(3, 4), shares: { left: 100 } }] },
    });
    return mean(sightings(input, [1, 2]).flatMap(({ position, lane }) => (position > 1250 ? [lane - 1] : [])));
  };

  it('gets into lane for a turn only once it is in sight', () => {
    expect(earlyShare({})).toBeGreaterThan(0.95);
    expect(earlyShare({ lookAheadDistance: 50 })).toBeLessThan(0.7);
    expect(earlyShare({ lookAheadPercents: ten(10).with(0, 910) })).toBeLessThan(0.7);
  });

  it('gets into lane for a second turn only if it knows two', () => {
    expect(earlyShare({ knowTwoTurnsPercent: 100 }, { right: 4 })).toBeGreaterThan(0.95);
    expect(earlyShare({ knowTwoTurnsPercent: 0 }, { right: 4 })).toBeLessThan(0.7);
  });

  it('uses an empty bus bay at the corner as a right-turn pocket', () => {
    const lanesAtLine = (turnPocket) => {
      const input = street(400, [{ receivers: { right: 8003, through: 8002 } }], {
        transit: { stations: [{ id: 1, ...link(1, 2), setback: 30, bay: true, capacity: 2, turnPocket }] },
        period: {
          seconds: 600,
          turns: [{ ...link(1, 2), shares: { through: 50, right: 50 } }],
          busDwells: [{ station: 1, meanSeconds: 20 }],
        },
      });
      return new Set(
        sightings(input, [1, 2]).flatMap(({ position, turn, lane }) => (position > 1300 && turn === 2 ? [lane] : [])),
      );
    };
    expect(lanesAtLine(true)).toEqual(new Set([7]));
    expect(lanesAtLine(false)).toEqual(new Set([1]));
  });
});

describe('freeway drivers and vehicles', () => {
  const merge = (freeways) =>
    freeway(3200, [{}, { auxiliaryLanes: [{ lane: 9, kind: 'acceleration', length: 300 }] }], {
      on: [{ at: 102, lane: 9, flow: 500 }],
      freeways,
    });
  const secondsOnAccelerationLane = (behaviour) =>
    sightings(merge({ behaviour }), [102, 103]).filter(({ lane }) => lane === 9).length;
  const cars = (change) => ({ vehicleTypes: [1, 2].map((id) => ({ id, ...change })) });

  it.each([2, 5])('spaces lane changes by %i s', (laneChangeSeconds) => {
    const input = freeway(900, [{}, {}], {
      lanes: 4,
      off: [{ at: 103, lane: 1, percent: 100 }],
      freeways: { behaviour: { laneChangeSeconds } },
    });
    expect(closestChanges(sightings(input, [102, 103]))).toBe(laneChangeSeconds);
  });

  it('merges sooner with bold drivers, and with drivers who yield', () => {
    expect(secondsOnAccelerationLane({ gapAcceptance: 1 })).toBeLessThan(
      secondsOnAccelerationLane({ gapAcceptance: 6 }),
    );
    expect(secondsOnAccelerationLane({ yieldingPercent: 100 })).toBeLessThan(
      secondsOnAccelerationLane({ yieldingPercent: 0 }),
    );
  });

  it('starts to speed up more slowly with a longer lag, and never faster than the jerk limit allows', () => {
    const firstSecond = (freeways) => {
      const seen = sightings(freeway(200, [{ freeFlowMph: 30 }, {}], { lanes: 1, freeways }), [102, 103]);
      const first = new Map(
        seen
          .filter(({ acceleration }) => acceleration > 0)
          .reverse()
          .map((each) => [each.id, each]),
      );
      return [...first.values()].filter(({ position }) => position < 100).map(({ acceleration }) => acceleration);
    };
    const ratio =
      mean(firstSecond({ behaviour: { accelerationLag: 0.6 } })) /
      mean(firstSecond({ behaviour: { accelerationLag: 0.2 } }));
    expect(ratio).toBeCloseTo((1 - 0.6) / (1 - 0.2), 1);
    expect(Math.max(...firstSecond(cars({ jerkLimit: 1 })))).toBeLessThanOrEqual(1);
  });

  it('brakes for a blockage in proportion to the normal deceleration', () => {
    const braking = (normalDeceleration) => {
      const incident = {
        ...link(101, 102),
        blockedLanes: [1],
        position: 2000,
        length: 50,
        startSeconds: 0,
        durationSeconds: 900,
      };
      const input = freeway(60, [{}], {
        lanes: 1,
        run: { warmUp: { mode: 'none' } },
        freeways: { ...cars({ normalDeceleration }), incidents: [incident] },
      });
      return Math.min(
        ...sightings(input, [101, 102])
          .filter(({ id }) => id === 1)
          .map(({ acceleration }) => acceleration),
      );
    };
    expect(braking(4) / braking(8)).toBeCloseTo(0.5, 1);
  });
});
