import type { Crossing, Preemption, ScenarioInput } from '@corsim/scenario';
import { describe, expect, test } from 'vitest';
import { fixedPhase, fixedTime, greensOf, ROUTES, withBuses } from './priority-builders.js';
import { link, run, vehiclesOn } from './running.js';
import { crossroads, EAST, type Leg, LEGS, NORTH, randomArrivals, SOUTH, WEST } from './street-builders.js';

/** A track over the south leg, whose gate is 120 ft before the stop line. */
function atCrossing(
  preemption: Partial<Preemption> | undefined,
  rest: Partial<Crossing> = {},
  legs: Record<number, Leg> = {},
  seconds = 540,
): ScenarioInput {
  const closures = [{ atSeconds: [110], closedSeconds: 100 }];
  const crossings = [{ id: 1, ...link(SOUTH, 1), position: 780, advanceSeconds: 15, closures, ...rest }];
  const signal = fixedTime({ preemptions: preemption && [{ crossing: 1, ...preemption }] });
  return crossroads(legs, signal, { streets: { crossings }, period: { seconds }, run: { warmUp: { mode: 'none' } } });
}

const endOf = (span: string) => Number(span.split('-')[1]);

describe('a crossing', () => {
  test('has the track cleared, the parallel street served, and then the phase that has waited longest', () => {
    const { greens, states, results } = greensOf(atCrossing({}));
    // The call comes at 95 s, half way through the main street's minimum. A queue of 120 ft needs 16 s, and the gates are down at 122 s.
    expect(greens[WEST].slice(1, 3)).toEqual(['90-100', '127-210']);
    expect(greens[SOUTH][1]).toBe('105-122');
    expect(greens[NORTH][1]).toMatch(/^215-/);
    expect(states['trackClearance']).toEqual(['105-122']);
    expect(results.priority(0)).toMatchObject({ Preemptions: 1, TransferTimeAverage: expect.closeTo(10, -0.5) });
    expect(results.priority(0).PreemptionTimeTotal).toBeCloseTo(115, -0.5);
  });

  test('leaves the signal back in step within three cycles', () => {
    const { greens } = greensOf(atCrossing({}, {}, {}, 720));
    expect(greens[WEST].slice(-2)).toEqual(['540-580', '630-670']);
    expect(greens[SOUTH].at(-3)).toBe('495-535');
  });

  test('takes the entry, track clearance, dwell and exit that are given', () => {
    const trackClearance = { phases: [4, 8], seconds: 25 };
    const { greens } = greensOf(
      atCrossing({ entry: { minGreen: 0 }, delaySeconds: 2, trackClearance, dwellPhases: [2], exitPhases: [6] }),
    );
    expect(greens[WEST][1]).toBe('90-97');
    expect([greens[SOUTH][1], greens[NORTH][1]]).toEqual(['102-127', '102-127']);
    expect(greens[WEST][2]).toMatch(/^132-/);
    expect(greens[EAST][2]).toMatch(/^210-/);
  });

  test('times a walk in full, unless its entry says otherwise', () => {
    const mainGreen = (entry: Preemption['entry']) => {
      const input = atCrossing({ entry });
      const [signal] = input.periods[0].controls!;
      if (signal.kind === 'actuated') signal.phases[0].pedestrians = { walk: 7, clearance: 20, recall: true };
      return greensOf(input).greens[WEST][1];
    };
    expect([mainGreen(undefined), mainGreen({ walk: 0 }), mainGreen({ walk: 0, pedestrianClearance: 8 })]).toEqual([
      '90-117',
      '90-115',
      '90-103',
    ]);
  });

  test('keeps the track green until the gates are down, 12 s after the lights begin', () => {
    const { greens } = greensOf(atCrossing({}, { advanceSeconds: 60 }));
    expect(greens[SOUTH][0]).toBe('45-122');
  });

  test('clears the track again for a second train that is announced before the road reopens', () => {
    const closures = [{ atSeconds: [110, 220], closedSeconds: 100 }];
    expect(greensOf(atCrossing({}, { closures })).states['trackClearance']).toHaveLength(2);
  });

  test('lets limited service take turns', () => {
    const { greens } = greensOf(
      atCrossing({ limitedService: [2, 8] }, { closures: [{ atSeconds: [110], closedSeconds: 240 }] }),
    );
    const during = (spans: string[]) => spans.filter((span) => endOf(span) > 125 && endOf(span) <= 350).length;
    expect(LEGS.map((leg) => during(greens[leg]))).toEqual([2, 0, 0, 3]);
  });

  test.each(['corsim', 'hcm'] as const)('is empty of traffic when the train comes, with %s driving', (driving) => {
    // Trains come at every part of the cycle, to an approach whose queue is always over the track.
    const closures = [{ headway: 277, closedSeconds: 60 }];
    const beyondGate = (preemption?: Partial<Preemption>) => {
      const input = atCrossing(preemption, { closures }, { [SOUTH]: { flow: 900 }, [WEST]: { flow: 400 } }, 3600);
      const counts: number[] = [];
      const { results } = run({ ...input, run: { ...input.run, ...randomArrivals, driving } }, (view) => {
        if (view.frame().crossings![0].passages.some(({ elapsed }) => elapsed >= 0 && elapsed < 1))
          counts.push(vehiclesOn(view, [SOUTH, 1]).filter(({ position }) => position > 761).length);
      });
      return { counts, crossing: results.crossing(0) };
    };
    const { counts, crossing } = beyondGate({});
    expect(crossing.VehiclesCaught).toBe(0);
    expect(counts).toEqual(Array(13).fill(0));
    expect(beyondGate().counts.filter((count) => count > 0).length).toBeGreaterThan(3);
  });

  test.each(['corsim', 'hcm'] as const)(
    'that is a drawbridge, up for ten minutes, loses no turn and clears afterwards, with %s driving',
    (driving) => {
      const legs = Object.fromEntries(
        LEGS.map((leg) => [leg, { flow: 300, shares: { left: leg === NORTH ? 20 : 0, through: 80 } }]),
      );
      const input = atCrossing(
        {},
        { kind: 'drawbridge', position: 500, closures: [{ atSeconds: [110], closedSeconds: 600 }] },
        legs,
        2100,
      );
      const { results, notices } = run({ ...input, run: { ...input.run, driving } });
      expect(notices.filter(({ kind }) => kind === 'missedTurn')).toEqual([]);
      for (const leg of LEGS) expect(results.streetLink([leg, 1]).Trips).toBeGreaterThan(0.9 * 175);
    },
  );
});

describe('vehicles', () => {
  const fire = { ...ROUTES[1], fleet: 'fire' };
  function called(
    preemptions: Partial<Preemption>[],
    offsets: Record<number, number>,
    legs: Record<number, Leg> = {},
  ): ScenarioInput {
    const busHeadways = Object.entries(offsets).map(([route, offset]) => ({
      route: Number(route),
      seconds: 9000,
      offset,
    }));
    const routes = [ROUTES[0], fire].filter(({ id }) => id in offsets);
    const input = withBuses(fixedTime({ preemptions }), {
      legs,
      transit: { routes },
      period: { seconds: 540, busHeadways },
    });
    return { ...input, fleets: [{ name: 'fire' }] };
  }

  test('of an emergency fleet have their approach to themselves, and do not stop', () => {
    const { greens, results } = greensOf(called([{ fleet: 'fire' }], { 2: 100 }));
    expect(greens[WEST][1]).toBe('90-101');
    expect(greens[SOUTH][1]).toMatch(/^106-/);
    expect(greens[NORTH][1]).not.toMatch(/^106-/);
    expect(results.streetLink([SOUTH, 1])).toMatchObject({ Trips: 1, StoppedVehiclesPercent: 0, BusTrips: 0 });
  });

  test('of a fleet that is part of the traffic preempt from any approach, or from the one that is named', () => {
    const preemptions = (upNode?: number) => {
      const input = crossroads({}, fixedTime({ preemptions: [{ fleet: 'police', upNode }] }), {
        fleets: [{ name: 'police' }],
      });
      input.periods[0].entries = [WEST, SOUTH].map((leg) => ({
        ...link(8000 + leg, leg),
        vehiclesPerHour: leg === WEST ? 7 : 11,
        fleets: [{ name: 'police', percent: 100 }],
      }));
      const { results } = run(input);
      return [results.priority(0).Preemptions, ...[WEST, SOUTH].map((leg) => results.streetLink([leg, 1]).Trips)];
    };
    const [all, west, south] = preemptions();
    expect(all).toBe(west + south);
    expect(preemptions(WEST)[0]).toBe(west);
  });

  test('of a route that meets its green disturb nothing', () => {
    const { greens, results } = greensOf(called([{ routes: [1] }], { 1: 92 }));
    expect(results.priority(0).Preemptions).toBe(1);
    expect(greens[WEST].slice(1, 3)).toEqual(['90-130', '180-220']);
  });

  test('of a higher rank interrupt, and those of an equal rank wait their turn', () => {
    const stops = (rank: number) => {
      const { results } = run(
        called(
          [
            { routes: [1], rank: 2 },
            { fleet: 'fire', rank, checkIn: 600 },
          ],
          { 1: 146, 2: 141 },
        ),
      );
      expect(results.priority(0).Preemptions).toBeGreaterThanOrEqual(2);
      return [WEST, SOUTH].map((leg) => results.streetLink([leg, 1]).DelayTravelPerVehicle > 4);
    };
    expect(stops(1)).toEqual([true, false]);
    expect(stops(2)).toEqual([false, true]);
  });

  test('that come without a break give way to the calls that they keep waiting', () => {
    const phases = [fixedPhase(2, WEST), fixedPhase(4, SOUTH)];
    const signal = fixedTime({ phases, coordination: undefined, preemptions: [{ routes: [1], maxSeconds: 60 }] });
    const { greens, results } = greensOf(
      withBuses(signal, { period: { seconds: 900, busHeadways: [{ route: 1, seconds: 12 }] } }),
    );
    const reds = greens[SOUTH].slice(1).map((span, i) => Number.parseInt(span) - endOf(greens[SOUTH][i]));
    expect(reds.length).toBeGreaterThan(7);
    expect(Math.max(...reds)).toBeLessThanOrEqual(66);
    expect(results.priority(0).PreemptionMaxOuts).toBeGreaterThan(7);
  });
});
