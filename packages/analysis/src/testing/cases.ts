import { seedSequence } from '@corsim/study';
import { checkScenario } from '@corsim/scenario';

export function checked(input: object) {
  const { scenario, diagnostics } = checkScenario(input);
  if (!scenario) throw new Error(JSON.stringify(diagnostics));
  return scenario;
}

export function runsOf(count: number) {
  const seedsOf = seedSequence({ headway: 1, vehicle: 1, traffic: 1 });
  return Array.from({ length: count }, (_, place) => ({ run: place + 1, seeds: seedsOf(place + 1) }));
}

export const entry = (upNode: number, downNode: number, vehiclesPerHour: number, more = {}) => ({
  upNode,
  downNode,
  vehiclesPerHour,
  ...more,
});

export const street = (upNode: number, downNode: number, length: number, receivers: object, more = {}) => ({
  upNode,
  downNode,
  length,
  receivers,
  lanes: 1,
  ...(length > 0 && { freeFlowMph: 30, dischargeHeadway: 2 }),
  ...more,
});

/** At node 2, for the approach from node 1. */
export function signal(green: number, cycle: number) {
  const intervals = Object.entries({ green, amber: 3, red: cycle - green - 3 }).map(([display, seconds]) => ({
    seconds,
    displays: [display],
  }));
  return { kind: 'pretimed', node: 2, offset: 0, approaches: [1], intervals };
}

/** One lane from node 1 through a signal at node 2 to node 3. */
export function approach({ green = 30, cycle = 60, volume = 600, seconds = 900, length = 1000, random = false } = {}) {
  return {
    run: {
      warmUp: { mode: 'full', maxSeconds: 2 * cycle },
      entryHeadways: random ? { distribution: 'erlang', erlangShape: 1 } : { distribution: 'constant' },
    },
    streets: {
      links: [
        street(8001, 1, 0, { through: 2 }),
        street(1, 2, length, { through: 3 }),
        street(2, 3, 500, { through: 8002 }),
      ],
    },
    periods: [{ seconds, entries: [entry(8001, 1, volume)], controls: [signal(green, cycle)] }],
  };
}

const road = (upNode: number, downNode: number, length: number, throughNode: number, more = {}) => ({
  upNode,
  downNode,
  length,
  throughNode,
  throughLanes: 3,
  ...more,
});

const ramp = { kind: 'ramp', throughLanes: 1 };

/** Three lanes: 3,000 ft, an on-ramp at node 2, a gap, an off-ramp at node 3, and 3,000 ft more. */
export function rampPair({ gap = 4000, isJoined = false, truckPercent = 0 } = {}) {
  const auxiliaryLanes = isJoined
    ? [{ lane: 9, kind: 'full', length: gap }]
    : ['acceleration', 'deceleration'].map((kind) => ({ lane: 9, kind, length: 500 }));
  return {
    freeways: {
      links: [
        road(8001, 1, 0, 2),
        road(1, 2, 3000, 3),
        road(2, 3, gap, 4, { auxiliaryLanes, offRamp: { node: 6, feederLane: 9 } }),
        road(3, 4, 3000, 8002),
        road(8003, 5, 0, 2, ramp),
        road(5, 2, 800, 3, { ...ramp, receivingLane: 9 }),
        road(3, 6, 800, 8004, ramp),
      ],
    },
    periods: [
      {
        seconds: 600,
        entries: [entry(8001, 1, 3600, { truckPercent }), entry(8003, 5, 400)],
        exits: [{ upNode: 2, downNode: 3, percent: 10 }],
      },
    ],
  };
}

/** Blocks the only lane of a link for good. */
export function blocked<Input extends { streets: object }>(input: Input, event = {}) {
  const longEvents = [{ upNode: 1, downNode: 2, lane: 1, startSeconds: 30, durationSeconds: 9999, ...event }];
  return { ...input, streets: { ...input.streets, longEvents } };
}
