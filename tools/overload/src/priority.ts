import type { ActuatedSignalInput, PhaseInput, Preemption } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { crossroads, LEGS, SATURATION_FLOW, turnShares } from './street-parts.js';
import { CLEARING_SECONDS, SPAN_SECONDS } from './trial.js';

const LENGTH = 700;
const CLEARANCE = 4;
/** East on the main street, and north on the side street. */
const ROUTES = [0, 2].map((leg, place) => ({
  id: place + 1,
  nodes: [8000 + LEGS[leg], LEGS[leg], 1, LEGS[leg + 1], 8000 + LEGS[leg + 1]],
}));

/** A crossroads whose signal runs free or by splits, with a phase for each leg. A queue jump may lead phase 2. */
function signalled(dice: Dice, hasJump: boolean): Bottleneck & { signal: ActuatedSignalInput } {
  const [lanes, cycle, isCoordinated] = [dice.between(1, 3), dice.pick(75, 100), dice.flip()];
  const main = Math.round((cycle * dice.between(50, 65)) / 100);
  const splits = [main, main, cycle - main, cycle - main];
  const clearance = { yellow: 3, redClearance: CLEARANCE - 3 };
  const phases = [2, 6, 4, 8].map((id, leg): PhaseInput => ({
    id,
    serves: [{ upNode: LEGS[leg], movements: ['left', 'through', 'right'] }],
    detectors: [{ ...link(LEGS[leg], 1), length: 40 }],
    ...{ minGreen: 8, maxGreen: splits[leg] - CLEARANCE, ...clearance },
  }));
  const timed = phases.map(({ id }, leg) => ({ phase: id, seconds: splits[leg] }));
  if (hasJump) {
    phases.push({ id: 1, serves: [], minGreen: 4, maxGreen: 6, ...clearance, queueJump: { upNode: LEGS[0], lane: 7 } });
    timed[0].seconds -= 10;
    timed.push({ phase: 1, seconds: 10 });
  }
  const signal: ActuatedSignalInput = {
    kind: 'actuated',
    node: 1,
    phases,
    ...(hasJump && {
      rings: [
        [[1, 2], [4]],
        [[6], [8]],
      ],
    }),
    ...(isCoordinated && { coordination: { cycle, splits: timed } }),
  };
  const pocket = hasJump && { rightPocket: { lanes: 1, length: 50 * dice.between(2, 8) } };
  const links = crossroads([
    { length: LENGTH, lanes, freeFlowMph: dice.pick(30, 45), ...pocket },
    { length: LENGTH, lanes: 1, freeFlowMph: 30 },
  ]);
  const flow = (leg: number): number => (0.7 * SATURATION_FLOW * (leg < 2 ? lanes : 1) * splits[leg]) / cycle;
  return {
    signal,
    label: `${lanes} lanes, ${isCoordinated ? 'coordinated' : 'free'}, a cycle of ${cycle} s`,
    network: { streets: { links } },
    demands: LEGS.map((end, leg) => demand(8000 + end, end, flow(leg))),
    truckPercent: dice.truckPercent(),
    settings: { turns: LEGS.map((end) => ({ ...link(end, 1), shares: turnShares(dice, 8) })), controls: [signal] },
  };
}

const stopped = (): Bottleneck['relief'] => ({
  busHeadways: ROUTES.map(({ id }) => ({ route: id, seconds: 2 * CLEARING_SECONDS })),
});

/** Buses on both streets ask for priority, perhaps from a near-side stop or with a queue jump from a pocket. */
export function priority(dice: Dice): Bottleneck {
  const [hasJump, hasStop, headway, most] = [dice.flip(), dice.flip(), dice.pick(60, 100, 300), dice.between(5, 20)];
  const { signal, ...base } = signalled(dice, hasJump);
  signal.priority = {
    checkIn: 100 * dice.between(2, 9),
    maxExtension: most,
    maxEarlyGreen: most,
    lockOutSeconds: dice.pick(0, 120),
  };
  const stations = hasStop ? [{ id: 1, ...link(LEGS[2], 1), setback: 60, bay: dice.flip() }] : [];
  const routes = [ROUTES[0], { ...ROUTES[1], stations: stations.map(({ id }) => id) }];
  return {
    ...base,
    label: `${base.label}, up to ${most} s for buses every ${headway} s${hasJump ? ', a queue jump' : ''}${hasStop ? ', a stop' : ''}`,
    network: { ...base.network, transit: { stations, routes } },
    settings: {
      ...base.settings,
      busDwells: stations.map(({ id }) => ({ station: id, meanSeconds: 8 })),
      busHeadways: routes.map(({ id }) => ({ route: id, seconds: headway, latenessDeviation: headway / 4 })),
    },
    relief: stopped(),
  };
}

/** Trains over the side street preempt the signal, and so do a bus route and fire engines, which are caught in its queues. */
export function preemption(dice: Dice): Bottleneck {
  const { signal, ...base } = signalled(dice, false);
  const [storage, closedSeconds] = [10 * dice.between(6, 20), dice.between(40, 90)];
  const closures = [{ headway: SPAN_SECONDS, offset: dice.between(40, SPAN_SECONDS - closedSeconds), closedSeconds }];
  const crossings = [{ id: 1, ...link(LEGS[2], 1), position: LENGTH - storage, advanceSeconds: 20, closures }];
  const byVehicles = (): Partial<Preemption> => ({ checkIn: dice.pick(300, 700), maxSeconds: dice.pick(40, 120) });
  signal.preemptions = [
    { crossing: 1, ...(dice.flip() && { exitPhases: [4, 8] }) },
    { routes: [1], ...byVehicles() },
    { fleet: 'fire', ...byVehicles() },
  ];
  return {
    ...base,
    label: `${base.label}, a track ${storage} ft away that closes for ${closedSeconds} s`,
    network: {
      fleets: [{ name: 'fire', like: 'truck' }],
      streets: { ...base.network.streets, crossings },
      transit: { routes: [ROUTES[0], { ...ROUTES[1], fleet: 'fire' }] },
    },
    settings: {
      ...base.settings,
      busHeadways: ROUTES.map(({ id }) => ({
        route: id,
        seconds: SPAN_SECONDS,
        offset: dice.between(1, SPAN_SECONDS),
      })),
    },
    relief: stopped(),
  };
}
