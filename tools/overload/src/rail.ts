import type { Closures, Rail, StreetLinkInput } from '@corsim/trf';
import { demand, link, type Bottleneck } from './bottleneck.js';
import type { Dice } from './dice.js';
import { basicCapacity, mainline, truckFactor } from './freeway-parts.js';
import { crossroads, LEGS, pretimed, SATURATION_FLOW, turnShares } from './street-parts.js';
import { shortLinks } from './streets.js';
import { CLEARING_SECONDS, SPAN_SECONDS } from './trial.js';

/** A closure in each span, so that every measurement has the same share of them. */
const closing = (dice: Dice, closedSeconds: number): Closures[] => [
  { headway: SPAN_SECONDS, offset: dice.between(0, SPAN_SECONDS - closedSeconds), closedSeconds },
];

/** A railway across one leg of a signal, so near that the queues of each reach the other. */
export function gate(dice: Dice): Bottleneck {
  const [lanes, storage, closed] = [dice.between(1, 3), 10 * dice.between(5, 60), dice.between(40, 150)];
  const [main, side] = [dice.between(25, 50), dice.between(15, 30)];
  const links = crossroads([
    { length: 700, lanes, freeFlowMph: dice.pick(30, 45) },
    { length: 700, lanes: 1, freeFlowMph: 30 },
  ]);
  const crossings = [{ id: 1, ...link(LEGS[0], 1), position: 700 - storage, closures: closing(dice, closed) }];
  const flow = (0.5 * SATURATION_FLOW) / (main + side + 6);
  const phases: Parameters<typeof pretimed>[2] = [
    [main, 'green', 'green', 'red', 'red'],
    [side, 'red', 'red', 'green', 'green'],
  ];
  return {
    label: `${lanes} lanes, ${storage} ft from a signal, closed for ${closed} s`,
    network: { streets: { links, crossings } },
    demands: LEGS.map((end, leg) => demand(8000 + end, end, flow * (leg < 2 ? lanes * main : side))),
    truckPercent: dice.truckPercent(),
    settings: {
      turns: LEGS.map((end) => ({ ...link(end, 1), shares: turnShares(dice, 15) })),
      controls: [pretimed(1, LEGS, phases)],
    },
  };
}

/** A drawbridge on a freeway, anywhere along its link. */
export function drawbridge(dice: Dice): Bottleneck {
  const [lanes, mph, truckPercent] = [dice.between(1, 4), dice.pick(55, 65), dice.truckPercent()];
  const [position, closed] = [100 * dice.between(1, 19), dice.between(60, 200)];
  const crossings = [{ id: 1, kind: 'drawbridge' as const, ...link(2, 3), position, closures: closing(dice, closed) }];
  const flow = lanes * basicCapacity(mph) * truckFactor(truckPercent) * (1 - closed / SPAN_SECONDS);
  return {
    label: `${lanes} lanes, ${mph} mph, ${position} ft along, closed for ${closed} s`,
    network: { streets: { crossings }, freeways: { links: mainline(lanes, mph, {}) } },
    demands: [demand(8001, 1, flow)],
    truckPercent,
    settings: {},
  };
}

/** Trains both ways through signals that may be closer than a train is long. One route may turn off at the last. */
function railLine(dice: Dice, track: Rail['track']): Bottleneck {
  const base = shortLinks(dice);
  const links = base.network.streets?.links as StreetLinkInput[];
  const signals = base.settings.controls?.map(({ node }) => node) ?? [];
  const [length, headway, dwell] = [90 * dice.between(1, 4), dice.pick(150, 300), dice.between(10, 30)];
  const end = dice.pick(20, 20, 30 + signals.length, 40 + signals.length);
  const ways = [
    [8010, 10, ...signals, end, 8000 + end],
    [8020, 20, ...signals.toReversed(), 10, 8010],
  ];
  const stations = ways.map((nodes, place) => {
    const at = dice.between(1, nodes.length - 3);
    return { id: place + 1, ...link(nodes[at], nodes[at + 1]), setback: dice.pick(0, 50) };
  });
  const rail = { track, length, ...(track === 'mixed' && { lane: dice.between(1, 2) }) };
  const routes = ways.map((nodes, place) => ({ id: place + 1, nodes, stations: [place + 1], rail }));
  return {
    ...base,
    label: `${base.label}, ${length} ft trains every ${headway} s to node ${end}`,
    network: { streets: { links }, transit: { stations, routes } },
    settings: {
      ...base.settings,
      busDwells: stations.map(({ id }) => ({ station: id, meanSeconds: dwell })),
      busHeadways: routes.map(({ id }) => ({ route: id, seconds: headway })),
    },
    relief: { busHeadways: routes.map(({ id }) => ({ route: id, seconds: 2 * CLEARING_SECONDS })) },
  };
}

export const lightRail = (dice: Dice): Bottleneck => railLine(dice, 'median');

export const tram = (dice: Dice): Bottleneck => railLine(dice, 'mixed');
